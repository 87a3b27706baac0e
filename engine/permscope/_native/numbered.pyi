from collections.abc import Sequence

from permscope._native.table import Table
from permscope._native.types import Ints, Watcher

class NumberedGroup:
    """The elements of a complete table as the numbers from 0, the identity. It serves one thread at a time.

    It holds a row for each product of representatives above the level `split`, and for each from there down.
    """

    def __init__(self, table: Table, split: int, progress: Watcher) -> None: ...
    @property
    def orders(self) -> Ints:
        """Of each element."""

    def rows(self, numbers: Sequence[int] | Ints) -> Ints: ...
    def numbers(self, rows: Ints) -> list[int]:
        """The rows have to be members."""

    def spanned(self, numbers: Sequence[int], progress: Watcher) -> tuple[int, list[int]]:
        """The order of what they generate, and those of them that the earlier ones do not generate."""

    def elements(self, numbers: Sequence[int], progress: Watcher) -> Ints:
        """All that they generate."""
