"""A proof that a group is infinite: a subgroup of finite index that maps onto the integers."""

from collections.abc import Iterator
from dataclasses import dataclass

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.maps.cosets import coset_rows
from permscope.numbers import grouped
from permscope.presented.abelian import invariants_of
from permscope.presented.coset_table import CosetTable
from permscope.presented.low_index import classes_of_index
from permscope.presented.presentation import Presentation
from permscope.presented.reidemeister import Rewriter, rewriting_steps

_LARGEST_INDEX = 16
_SEARCH_WORK = 100_000  # for each index
_LARGEST_CORE = 1_400
_REWRITING_WORK = 150_000


@dataclass(frozen=True)
class Infinite:
    """`invariants` are the abelian invariants of a subgroup of that index. One of them is 0."""

    index: int
    invariants: tuple[int, ...]

    def __str__(self) -> str:
        rank = self.invariants.count(0)
        quotient = "the infinite cyclic group" if rank == 1 else f"the free abelian group of rank {rank}"
        subject = "It" if self.index == 1 else f"A subgroup of index {grouped(self.index)}"
        return f"{subject} maps onto {quotient}."


def infinite_by_subgroups(presentation: Presentation) -> Infinite | None:
    """A bounded search. None says nothing."""
    work = _REWRITING_WORK
    for table in _candidates(presentation):
        if (steps := rewriting_steps(table)) <= work:
            work -= steps
            rewriter = Rewriter(table)
            if 0 in (invariants := invariants_of(len(rewriter.steps), rewriter.relators())):
                return Infinite(len(table), tuple(invariants))
    return None


def _candidates(presentation: Presentation) -> Iterator[CosetTable]:
    """The subgroups of small index, and their cores."""
    seen = set()
    for index in range(2, _LARGEST_INDEX + 1):
        progress.current().report("Looking for a proof that the group is infinite", index, _LARGEST_INDEX)
        for table, _ in classes_of_index(presentation, index, _SEARCH_WORK):
            yield table
            if index < table.action.order() <= _LARGEST_CORE:
                core = CosetTable(presentation, coset_rows(table.action, PermGroup.generated_by([])))
                if (key := core.columns.tobytes()) not in seen:
                    seen.add(key)
                    yield core
