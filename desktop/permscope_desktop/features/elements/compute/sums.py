"""Sums of any length, written to fit a line."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from permscope.numbers import shortened

T = TypeVar("T")

_EXACT_DIGITS = 24
_SMALL_DIVISOR = 10**9
_MEAN_LETTERS = 56


def in_sum(number: int) -> str:
    """A long number keeps its start, since "≈" cannot stand inside a sum."""
    return shortened(number, _EXACT_DIGITS, "start")


def short_sum(terms: Sequence[T], write: Callable[[T], str], letters: int) -> str:
    """Past about this many letters it keeps its first terms, and its last if that is short."""
    texts, last = list[str](), write(terms[-1])
    for place in range(len(terms) - 1):
        text, end = write(terms[place]), [last] * (3 * len(last) < letters)
        if texts and len(" + ".join([*texts, text, *end])) > letters:
            return " + ".join([*texts, "…", *end])
        texts.append(text)
    return " + ".join([*texts, last])


def written_mean(terms: Sequence[T], write: Callable[[T], str], total: int, divisor: int) -> str:
    """Such as "(1×4 + 1×0) ÷ 2 = 4 ÷ 2 = 2". Large numbers leave no room for the terms."""
    end = f"{in_sum(total)} ÷ {in_sum(divisor)} = {in_sum(total // divisor)}"
    if divisor >= _SMALL_DIVISOR:
        return f"The sum of the products, over the group's order: {end}"
    return f"({short_sum(terms, write, _MEAN_LETTERS)}) ÷ {in_sum(divisor)} = {end}"
