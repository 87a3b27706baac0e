from collections.abc import Sequence

from permscope._native.table import Table
from permscope._native.types import Ints, Watcher

class ElementGraph:
    """The `order` elements that the rows generate, told apart on a `base`, as numbers. It never changes."""

    def __init__(self, rows: Ints, base: Sequence[int] | Ints, order: int, progress: Watcher) -> None: ...
    @property
    def order(self) -> int: ...
    @property
    def generators(self) -> list[int]:
        """The element that each of the rows is."""

    @property
    def needed(self) -> list[int]:
        """The generators that the earlier ones do not generate."""

    @property
    def classes(self) -> Ints:
        """For each element, its least conjugate."""

    @property
    def class_sizes(self) -> Ints: ...
    @property
    def orders(self) -> Ints: ...
    @property
    def powers(self) -> Ints:
        """Three maps x → xᵏ. For x of order m, k is the least prime p in m, the least prime not in m, and
        the part of m that is prime to p."""

    @property
    def fusion(self) -> Ints:
        """For each x, a hash of the exponents k for which xᵏ is conjugate to x."""

    def rows(self, table: Table, numbers: Ints, progress: Watcher) -> Ints:
        """The table is the group's, with the same base."""

    def commutators(self, element: int) -> Ints:
        """[x, element] for each x."""

    def cosets(self, numbers: Ints, progress: Watcher) -> tuple[Ints, list[int]]:
        """For the subgroup H that they generate: the least element of each Hx, and a few that generate H."""
