from permscope._native.census import SubgroupCensus
from permscope._native.types import Watcher

class MaximalSubgroups:
    """It shares the one thread of its census, which has to be complete."""

    def __init__(self, census: SubgroupCensus, progress: Watcher) -> None: ...
    def of(self, place: int, progress: Watcher) -> tuple[list[int], list[int]]:
        """The classes of a representative's maximal subgroups, and the elements that carry to each."""
