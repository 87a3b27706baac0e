"""Representatives that serve for the left and the right cosets of a subgroup at once.

In a double coset HgH there are as many left cosets as right ones, and each left one meets each right one.
So any elements with distinct left cosets and distinct right cosets extend to a common transversal: if gH is
new, then so is the right coset of some gh.
"""

from collections.abc import Callable
from random import Random
from threading import Lock
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.cosets import least_inverses
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.perm import Perm, encode_all
from permscope.points import as_ints, identity_row


class CosetPair(NamedTuple):
    """`place` is that of the `element` among the preferred ones. `are_equal` says whether gH = Hg."""

    element: Perm
    place: int | None
    are_equal: bool


class CommonTransversal:
    """Found as far as it is asked for: from the first `count` that `preferred` gives, and then at random.

    The subgroup is on the group's domain. Threads may share it, and a cancelled search is taken up again.
    """

    def __init__(
        self, group: PermGroup, subgroup: PermGroup, preferred: Callable[[int], Perm], count: int
    ) -> None:
        self._group, self._subgroup, self._preferred, self._count = group, subgroup, preferred, count
        self._index = group.order() // subgroup.order()
        self._base, self._identity = as_ints(group.table.base), identity_row(group.degree)
        self._pairs: list[CosetPair] = []
        self._left: set[bytes] = set()
        self._right: set[bytes] = set()
        self._tried, self._lock = 0, Lock()

    def __getitem__(self, number: int) -> CosetPair:
        if not 0 <= number < self._index:
            raise IndexError(number)
        with self._lock:
            while len(self._pairs) <= number:
                progress.current().report("Listing the cosets", len(self._pairs), number + 1)
                self._try_another()
                self._tried += 1
            return self._pairs[number]

    def _try_another(self) -> None:
        place, rng = self._tried if self._tried < self._count else None, Random(self._tried)
        element = self._group.random_element(rng) if place is None else self._preferred(place)
        if (left := self._left_coset(element)) in self._left:
            return
        while (right := self._left_coset(element.inverse())) in self._right:
            if place is not None:
                return
            element *= self._subgroup.random_element(rng)
        row = encode_all([element], self._group.domain)[0]
        self._pairs.append(
            CosetPair(element, place, self._subgroup.holds(conjugates(self._subgroup.rows, row)))
        )
        self._left.add(left)
        self._right.add(right)

    def _left_coset(self, element: Perm) -> bytes:
        """The same for all the elements of gH, and for no others."""
        progress.current().check()
        rows = encode_all([element], self._group.domain)
        least = least_inverses(self._subgroup.table, self._identity, rows, progress.current())
        return np.take(least[0], self._base).tobytes()
