"""Words in named generators."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain, count, islice
from operator import index
from string import ascii_lowercase

from permscope import notation
from permscope.checks import unexpected
from permscope.errors import LimitReached
from permscope.numbers import decimal

Syllable = tuple[str, int]

_MAX_SYLLABLES = 10_000_000


class Word:
    """A freely reduced product of powers of generators. It iterates as `(name, exponent)` pairs."""

    __slots__ = ("_syllables",)

    def __init__(self, syllables: Iterable[Syllable] | str = ()) -> None:
        if not isinstance(syllables, Iterable):
            raise unexpected("a word's text, or its (name, exponent) pairs", syllables)
        self._syllables = _reduced(
            notation.parse_word(syllables) if isinstance(syllables, str) else syllables
        )

    def __iter__(self) -> Iterator[Syllable]:
        return iter(self._syllables)

    def __len__(self) -> int:
        return letter_count(self)

    def __bool__(self) -> bool:
        return bool(self._syllables)

    def __mul__(self, other: "Word | str") -> "Word":
        return (
            Word(chain(self, Word(other) if isinstance(other, str) else other))
            if isinstance(other, Word | str)
            else NotImplemented
        )

    def __pow__(self, exponent: int) -> "Word":
        exponent = index(exponent)
        if len(self._syllables) <= 1:
            return Word((name, power * exponent) for name, power in self)
        if len(self._syllables) * abs(exponent) > _MAX_SYLLABLES:
            raise LimitReached(f"The word would have more than {_MAX_SYLLABLES:,} factors.")
        return Word((self if exponent > 0 else self.inverse())._syllables * abs(exponent))

    def inverse(self) -> "Word":
        return Word((name, -exponent) for name, exponent in reversed(self._syllables))

    def __eq__(self, other: object) -> bool:
        return self._syllables == other._syllables if isinstance(other, Word) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._syllables)

    def __str__(self) -> str:
        return "*".join(name if power == 1 else f"{name}^{decimal(power)}" for name, power in self) or "1"

    def __repr__(self) -> str:
        return f"Word({str(self)!r})"


def mirrored(word: Word) -> Word:
    """The same product, written for the other order of multiplication."""
    return Word(reversed(list(word)))


def letter_count(word: Word) -> int:
    """`len(word)`, which Python cannot return from 2⁶³ on."""
    return sum(abs(exponent) for _, exponent in word)


def _reduced(syllables: Iterable[Syllable]) -> tuple[Syllable, ...]:
    result: list[Syllable] = []
    for syllable in syllables:
        try:
            name, exponent = syllable
            exponent = index(exponent)
        except (TypeError, ValueError):
            name = ""
        if not (isinstance(name, str) and name):
            raise unexpected("a name and a whole exponent, such as ('a', 2)", syllable)
        if result and result[-1][0] == name:
            exponent += result.pop()[1]
        if exponent:
            result.append((name, exponent))
    return tuple(result)


def default_names(number: int, taken: Collection[str] = ()) -> list[str]:
    """Names for unnamed generators: letters, without the identity's `e`, or g1, g2, … for many."""
    letters = [letter for letter in ascii_lowercase if letter != "e" and letter not in taken]
    if number <= len(letters):
        return letters[:number]
    return list(islice((name for n in count(1) if (name := f"g{n}") not in taken), number))
