"""Direct products, which act on their factors' points side by side, and wreath products."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate
from math import prod

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.notation.brackets import inside, split_outside
from permscope.notation.source import plain
from permscope.perm import Perm, decode, encode, encode_all
from permscope.points import MAX_POINTS, Domain, Ints, identity_row
from permscope.terms import BookGroup, Terms
from permscope.textbook.operands import Operand
from permscope.word import default_names
from permscope.wording import in_words

MAX_FACTORS = 1000
_MAX_GENERATORS = 10_000
_MAX_ENTRIES = 50_000_000
_MOST_DESCRIBED = 4


class TupleTerms(Terms):
    """Such as (1,2) or (r²s, (1,2,3)). Factor k has the points from `starts[k]`, counted from 0."""

    def __init__(self, factors: Sequence[Operand]) -> None:
        self._factors = factors
        self.starts = list(accumulate((len(factor.book.points) for factor in factors), initial=0))
        self.domain = Domain.numbered(self.starts[-1])
        self.is_additive = all(factor.is_additive for factor in factors)

    def embedded(self, parts: Iterable[tuple[int, Perm]]) -> Perm:
        """From the elements in some of the factors."""
        row = identity_row(len(self.domain))
        for place, part in parts:
            start, end = self.starts[place : place + 2]
            row[start:end] = encode_all([part], self._factors[place].group.domain)[0] + start
        return decode(row, self.domain)

    def label(self, element: Perm) -> str | None:
        row, labels = encode(element, self.domain), []
        if row is None:
            return None
        for factor, start, end in zip(self._factors, self.starts, self.starts[1:], strict=False):
            part = row[start:end] - np.int32(start)
            if part.max() >= end - start or not (label := factor.label(decode(part, factor.group.domain))):
                return None
            labels.append(label)
        return f"({(',' if all(map(str.isdigit, labels)) else ', ').join(labels)})"

    def element(self, text: str) -> Perm | None:
        entries = inside(plain(text))
        parts = split_outside(entries or "", ",")
        if not entries or len(parts) != len(self._factors):
            return None
        return self.embedded(enumerate(map(Operand.element, self._factors, parts)))


def check_factors(factors: Sequence[Operand]) -> None:
    if len(factors) > MAX_FACTORS:
        raise InputError(f"A product may have up to {MAX_FACTORS:,} factors.")
    books = [factor.book for factor in factors]
    _check_size(sum(len(book.generators) for book in books), sum(len(book.points) for book in books))


def direct_product(title: str, factors: Sequence[Operand]) -> BookGroup:
    check_factors(factors)
    books = [factor.book for factor in factors]
    terms = TupleTerms(factors)
    named = [(name, k, perm) for k, factor in enumerate(factors) for name, perm in factor.letters.items()]
    uses = Counter(name for name, _, _ in named)
    terms.names = {name: terms.embedded([(k, perm)]) for name, k, perm in named if uses[name] == 1}
    listed = [(name, k, perm) for k, book in enumerate(books) for name, perm in book.generators.items()]
    perms = [terms.embedded([(k, perm)]) for _, k, perm in listed]
    generators = dict(zip((name for name, _, _ in listed), perms, strict=True))
    if len(generators) < len(perms) or any(terms.names.get(name, p) != p for name, p in generators.items()):
        generators = dict(zip(default_names(len(perms), terms.names), perms, strict=True))
    ranges = [
        f"{start + 1}{f' to {end}' * (end > start + 1)} for {book.title}"
        for book, start, end in zip(books, terms.starts, terms.starts[1:], strict=False)
    ]
    shown = in_words(ranges) if len(ranges) <= _MOST_DESCRIBED else f"{', '.join(ranges[:2])}, and so on"
    points_are = f"The points are those of the factors, side by side: {shown}."
    orders = [book.order or 0 for book in books]
    return BookGroup(title, generators, terms.domain.labels, points_are, terms, prod(orders) or None)


class WreathTerms(Terms):
    """(x, y, z; h) is the product of (x, y, z), which acts inside the blocks, and h, which permutes them."""

    def __init__(self, bottom: Operand, top: Operand) -> None:
        self._top, self._size, self._count = top, len(bottom.book.points), len(top.book.points)
        self.base = TupleTerms([bottom] * self._count)

    def lifted(self, element: Perm) -> Perm:
        blocks: Ints = encode_all([element], self._top.group.domain)[0] * np.int32(self._size)
        return decode(np.add.outer(blocks, identity_row(self._size)).ravel(), self.base.domain)

    def label(self, element: Perm) -> str | None:
        if (row := encode(element, self.base.domain)) is None:
            return None
        blocks = row.reshape(self._count, self._size) // np.int32(self._size)
        if (blocks != blocks[:, :1]).any():
            return None
        top = decode(blocks[:, 0].copy(), self._top.group.domain)
        entries = self.base.label(self._top.multiply(element, self.lifted(top).inverse()))
        label = self._top.label(top)
        return f"{entries[:-1]}; {label})" if entries and label else None

    def element(self, text: str) -> Perm | None:
        parts = split_outside(inside(plain(text)) or "", ";")
        if len(parts) != 2 or (base := self.base.element(f"({parts[0]})")) is None:
            return None
        return self._top.multiply(base, self.lifted(self._top.element(parts[1])))


def wreath_product(bottom: Operand, top: Operand) -> BookGroup:
    """There is a copy of `bottom` for each point of `top`."""
    size, count = len(bottom.book.points), len(top.book.points)
    leaders = sorted(set(top.group.roots.tolist()))
    _check_size(len(leaders) * len(bottom.book.generators) + len(top.book.generators), size * count)
    terms = WreathTerms(bottom, top)
    perms = [terms.base.embedded([(k, perm)]) for k in leaders for perm in bottom.book.generators.values()]
    perms += map(terms.lifted, top.book.generators.values())
    points_are = (
        f"The points are {count:,} block{'s' * (count > 1)} of {size:,}, numbered block by block. A copy of "
        f"{bottom.title} acts inside each, and {top.title} permutes the blocks as it does its own points."
    )
    generators = dict(zip(default_names(len(perms)), perms, strict=True))
    order = (bottom.book.order or 0) ** count * (top.book.order or 0)
    title = f"{bottom.title} ≀ {top.title}"
    return BookGroup(title, generators, terms.base.domain.labels, points_are, terms, order or None)


def _check_size(generators: int, points: int) -> None:
    progress.current().check()
    for count, limit, what in (
        (points, MAX_POINTS, "points"),
        (generators, _MAX_GENERATORS, "generators"),
        (generators * points, _MAX_ENTRIES, "generators times points"),
    ):
        if count > limit:
            raise InputError(f"This product needs at least {count:,} {what}; the limit is {limit:,}.")
