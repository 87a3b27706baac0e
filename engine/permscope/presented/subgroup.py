"""Subgroups of a presented group. The coset table answers everything; no presentation is needed."""

from collections.abc import Sequence
from math import inf

import numpy as np

from permscope.chains.rows import orbit_roots
from permscope.errors import InputError
from permscope.lazy import once
from permscope.presented.abelian import abelian_invariants
from permscope.presented.coset_table import CosetTable
from permscope.presented.enumeration import enumerate_cosets
from permscope.presented.group import PresentedGroup, Size
from permscope.presented.presentation import Presentation
from permscope.presented.reidemeister import Rewriter, rewriting_steps
from permscope.presented.tietze import Simplifier
from permscope.word import Word

_LONGEST_WORD = 100_000
_SIMPLIFIED_UP_TO = 30_000  # steps of rewriting, for the sake of few generators


class PresentedSubgroup:
    """Given by words. A subclass may give the table instead, and the words are then found from it."""

    def __init__(self, parent: PresentedGroup, words: Sequence[Word] | None = None) -> None:
        self.parent = parent
        for word in words or ():
            parent.presentation.require_names(word)
        if words is not None:
            vars(self).update(words=tuple(words))

    @once
    def table(self) -> CosetTable:
        if self._has_infinite_index:
            raise InputError("The subgroup has infinite index, so it has no coset table.")
        return enumerate_cosets(self.parent.presentation, list(map(self._writable, self.words)))

    def _writable(self, word: Word) -> Word:
        """In a finite group, a word that is too long to write out has a short equal."""
        if sum(abs(exponent) for _, exponent in word) <= _LONGEST_WORD:
            return word
        table = self.parent.table_if_finite()
        return word if table is None else table.representative(table.trace(word))

    @once
    def _has_infinite_index(self) -> bool:
        """True is proven: the words miss a map onto the integers, or are trivial in an infinite group."""
        whole = self.parent.presentation
        if not any(self.words):
            return self.parent.order() == inf
        return 0 in abelian_invariants(Presentation(whole.names, (*whole.relators, *self.words)))

    def index(self) -> Size:
        return inf if self._has_infinite_index else len(self.table)

    def order(self) -> Size:
        if not any(self.words):
            return 1
        if self.index() == inf:
            raise InputError("The order of a subgroup of infinite index is not decided here.")
        return self._order_from_index()

    def _order_from_index(self) -> Size:
        order = self.parent.order()
        return inf if order == inf else int(order) // int(self.index())

    def contains(self, word: Word) -> bool:
        return not word or word in self.words or self.table.trace(word) == 0

    @once
    def words(self) -> tuple[Word, ...]:
        if (regular := self.parent.table_if_finite()) is not None:
            return self._few_words(regular)
        if rewriting_steps(self.table) <= _SIMPLIFIED_UP_TO:
            return self.presented.words
        return tuple(self.table.schreier_generator(*step) for step in self.table.schreier_steps())

    def _few_words(self, regular: CosetTable) -> tuple[Word, ...]:
        """Each is the least element that the earlier ones do not generate."""
        members = np.flatnonzero(regular.images_of(0, self.table.columns) == 0)
        words: list[Word] = []
        roots = np.arange(len(regular), dtype=np.int32)
        while len(missing := members[roots[members] > 0]):
            words.append(regular.representative(int(missing[0])))
            roots = orbit_roots(regular.row(regular.path(int(missing[0])))[np.newaxis], roots)
        return tuple(words)

    @once
    def presented(self) -> "SubgroupPresentation":
        return SubgroupPresentation(self.table)


def with_table(parent: PresentedGroup, table: CosetTable) -> PresentedSubgroup:
    subgroup = PresentedSubgroup(parent)
    vars(subgroup).update(table=table, _has_infinite_index=False)
    return subgroup


class SubgroupPresentation:
    """`group` is the subgroup on new generators, which stand for `words` of the parent."""

    def __init__(self, table: CosetTable) -> None:
        self._parent, self._rewriter = table.presentation, Rewriter(table)
        self._simple = Simplifier(len(self._rewriter.steps), self._rewriter.relators())
        kept = self._simple.generators
        self._number = {generator: place for place, generator in enumerate(kept)}
        stem = next((stem for stem in "hkuv" if f"{stem}1" not in self._parent.places), "w")
        self._names = Presentation(tuple(f"{stem}{place + 1}" for place in range(len(kept))))
        self.words = tuple(table.schreier_generator(*self._rewriter.steps[generator]) for generator in kept)
        self.group = PresentedGroup(
            Presentation(self._names.names, tuple(map(self._word, self._simple.relators)))
        )

    def _word(self, letters: Sequence[int]) -> Word:
        return self._names.word(2 * self._number[letter >> 1] + (letter & 1) for letter in letters)

    def rewrite(self, word: Word) -> Word:
        """A word of the parent that lies in the subgroup, in the new generators."""
        return self._word(self._simple.translate(self._rewriter.rewrite(self._parent.letters(word))))
