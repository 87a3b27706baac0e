from collections.abc import Sequence

from permscope._native.numbered import NumberedGroup
from permscope._native.types import Watcher

class CensusFull(Exception):
    """One more class would pass a limit."""

class SubgroupCensus:
    """Classes are known by their places in the order of finding. It shares its group's one thread.

    `residual` generates the perfect residual. `key_mask` shortens the keys, which can only cost time.
    """

    def __init__(
        self,
        numbered: NumberedGroup,
        generators: Sequence[int],
        residual: Sequence[int],
        most_classes: int,
        most_subgroups: int,
        progress: Watcher,
        key_mask: int = ...,
    ) -> None: ...
    @property
    def classes(self) -> int:
        """How many are known."""

    @property
    def extended(self) -> int:
        """How many have been extended. When all have, the list is complete."""

    def advance(self, work: int, progress: Watcher) -> None:
        """Goes on for about so many products. After any error it can go on again."""

    def orders_and_sizes(self, start: int) -> list[tuple[int, int]]: ...
    def representative(self, place: int) -> list[int]:
        """Its generators."""

    def normaliser(self, place: int, progress: Watcher) -> list[int]: ...
    def locate(self, generators: Sequence[int], progress: Watcher) -> tuple[int, int] | None:
        """A subgroup's class, if it is known, and an element that takes the representative to it."""
