"""Questions that are answered by a number, or by composition factors."""

import re
from abc import abstractmethod
from collections import Counter
from dataclasses import dataclass
from math import factorial, prod
from typing import ClassVar

from permscope.errors import InputError
from permscope.notation.source import quote
from permscope.numbers import decimal, prime_powers, rough
from permscope.quiz.question import AboutGroup, Setting, Wrong
from permscope.structure.simple_orders import linear_order, simple_names
from permscope.structure.splits import Factor
from permscope.structure.tree import decompose, describe_factors

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(f"{_RAISED}₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)
_THOUSANDS = re.compile(r"(?<![\d^])\d{1,3}(?:[\s,]\d{3})+(?!\d)")
_TERM = re.compile(r"\s*(\d{1,4000})\s*(!?)\s*(?:\^\s*(\d{1,6})\s*)?")
_FACTOR = re.compile(r"((?:[^\s,*·×^()]|\([^()]*\))+)(?:\s*\^\s*(\d{1,6}))?[\s,*·×]*")
_MOST_BITS = 1_000_000


def _with_carets(text: str) -> str:
    return re.sub(f"[{_RAISED}]+", r"^\g<0>", text).translate(_LOWERED).replace("**", "^").strip()


def read_number(text: str) -> int:
    """Digits, perhaps in threes, or a product of powers and factorials with divisions, such as `8!/2`."""
    text = _THOUSANDS.sub(lambda found: re.sub(r"\D", "", found[0]), _with_carets(text))
    pieces, above, below = re.split(r"([*·×x/])", f"*{text}")[1:], 1, 1
    for sign, piece in zip(pieces[::2], pieces[1::2], strict=True):
        if not (term := _TERM.fullmatch(piece)):
            raise InputError("Type a whole number, or a product such as 2^3 * 5 or 6!/2.")
        base, exponent = int(term[1]), int(term[3] or 1)
        bits = base.bit_length() * (base if term[2] else 1) * max(exponent, 1)
        if bits + above.bit_length() + below.bit_length() > _MOST_BITS:
            raise InputError("That number is too large to check.")
        value = (factorial(base) if term[2] else base) ** exponent
        above, below = (above, below * value) if sign == "/" else (above * value, below)
    if not below or above % below:
        raise InputError("That is not a whole number.")
    return above // below


@dataclass(frozen=True, kw_only=True)
class _Number(AboutGroup):
    form = "a number, or a product such as 2^3 * 5"

    @abstractmethod
    def value(self, setting: Setting) -> int: ...

    def multiple(self, setting: Setting) -> int:
        """What the value has to divide, or 0."""
        return 0

    def answer(self, setting: Setting) -> str:
        return decimal(self.value(setting))

    def check(self, setting: Setting, text: str) -> None:
        typed, value = read_number(text), self.value(setting)
        if typed == value:
            return
        multiple = self.multiple(setting)
        if typed and multiple != value and multiple % typed:
            raise Wrong(f"It has to divide the group's order, {rough(multiple)}; {rough(typed)} does not.")
        raise Wrong(f"{rough(typed)} is too {'small' if typed < value else 'large'}.")


@dataclass(frozen=True, kw_only=True)
class Order(_Number):
    kind: ClassVar[str] = "order"
    advice = "A group's order is an orbit's length times the stabiliser's order, and |kernel| · |image|."
    element: str = ""

    def usual_hint(self) -> str:
        of_element = "An element's order is the least common multiple of the lengths of its cycles."
        return of_element if self.element else self.advice

    def value(self, setting: Setting) -> int:
        return (self.read(setting, self.element) if self.element else self.subject(setting)).order()

    def multiple(self, setting: Setting) -> int:
        return 0 if self.element else setting.group.order()


@dataclass(frozen=True, kw_only=True)
class OrbitCount(_Number):
    kind: ClassVar[str] = "number of orbits"
    advice = "Follow a point under all generators, then start again at a point that you have not met."

    def value(self, setting: Setting) -> int:
        return len(self.subject(setting).orbits())


@dataclass(frozen=True, kw_only=True)
class FactorsQuestion(AboutGroup):
    kind: ClassVar[str] = "composition factors"
    form = "names or orders, such as A5, 3, 2^4"
    advice = "The factors of a group are those of a kernel together with those of the image."

    def answer(self, setting: Setting) -> str:
        return describe_factors(decompose(self.subject(setting)).factors)

    def check(self, setting: Setting, text: str) -> None:
        true, typed = Counter(decompose(self.subject(setting)).factors), Counter[Factor]()
        for name, times in _read_factors(text):
            typed[_identify(name, list(true))] += times
        for factor, times in typed.items():
            if times != true[factor]:
                how = "more" if times < true[factor] else "less"
                raise Wrong(f"{factor.name} is a factor, but {how} often than you have it.")
        if missing := true - typed:
            order = prod(factor.order**times for factor, times in missing.items())
            raise Wrong(f"These are right, but factors whose orders multiply to {rough(order)} are missing.")


def _read_factors(text: str) -> list[tuple[str, int]]:
    text, place, found = _with_carets(text), 0, []
    while place < len(text) and text.lower() != "none":
        if not (match := _FACTOR.match(text, place)):
            raise InputError(f"Cannot read {quote(text[place:])}. List the factors as in A5, 3, 2^4.")
        found += [(match[1], int(match[2] or 1))] * (match[1] not in ("x", "and"))
        place = match.end()
    return found


def _identify(name: str, factors: list[Factor]) -> Factor:
    """A factor goes by any of its usual names, or by its order."""
    plain = re.sub(r"[\s_]", "", name).upper()
    order = _order_named(plain)
    for factor in factors:
        twins = (
            order == 20160
            and not plain.isdecimal()
            and (plain in ("PSL(3,4)", "L3(4)")) == (factor.name == "A8")
        )
        if plain == factor.name.upper() or (order == factor.order and not twins):
            return factor
    if order and order < 10**12 and prime_powers(order) != ((order, 1),) and not simple_names(order):
        raise Wrong(f"No simple group has order {rough(order)}, so {name} is not a composition factor.")
    if re.fullmatch(r"S\d+", plain):
        raise Wrong(f"{name} is not simple: the even permutations form a normal subgroup.")
    raise Wrong(f"{quote(name)} is not one of the composition factors.")


def _order_named(name: str) -> int | None:
    if match := re.fullmatch(r"([CZ]?)(\d{1,100})", name):
        order = int(match[2])
        if match[1] and order % 4 == 0:
            raise Wrong(f"{name} is not simple: a cyclic factor has prime order.")
        return order
    if match := re.fullmatch(r"A(?:LT)?\(?(\d{1,3})\)?", name):
        return factorial(int(match[1])) // 2
    if match := re.fullmatch(r"PSL\((\d),(\d{1,4})\)", name) or re.fullmatch(r"L(\d)\((\d{1,4})\)", name):
        return linear_order(int(match[1]), int(match[2])) if min(map(int, match.groups())) > 1 else None
    return 2 if name == "S2" else None
