from permscope._native.table import Table
from permscope._native.types import Ints, Watcher

def ranked_row(table: Table, rank: int) -> Ints: ...
def power_ranks(table: Table, row: Ints, count: int) -> Ints:
    """The ranks of a member's first powers, from the identity."""

def class_numbers(table: Table, generators: Ints, progress: Watcher) -> tuple[Ints, Ints, Ints]:
    """The orbits under conjugation: the orbit of each rank, and each orbit's least rank and size."""
