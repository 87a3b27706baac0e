from permscope._native.table import Table
from permscope._native.types import Ints, Watcher

def cycle_keys(rows: Ints, roots: Ints) -> list[int]:
    """For each row, a hash of its cycle types on the orbits that `roots` names."""

def small_power(row: Ints, exponent: int) -> Ints: ...

class CycleTree:
    """Searches for a member x of a complete table. One thread uses it at a time.

    A search gives None once it has made about `budget` look-ups.
    """

    def __init__(self, table: Table, row: Ints) -> None: ...
    def centraliser(self, budget: int, progress: Watcher) -> tuple[Ints, list[int]] | None:
        """Its generators, and the lengths of its basic orbits. They shorten the later searches."""

    def reaches(self, row: Ints, budget: int, progress: Watcher) -> bool | None:
        """Whether x is conjugate to this member."""
