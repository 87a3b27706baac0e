from permscope._native.types import Ints, Watcher

class SubspaceOrbits:
    """The subspaces of dimension `rank` that have been met, numbered from 0. It holds up to `most`."""

    def __init__(self, matrices: Ints, prime: int, rank: int, most: int) -> None: ...
    @property
    def count(self) -> int: ...
    def new_orbits(self, bases: Ints, progress: Watcher) -> list[tuple[int, int]] | None:
        """The place and the orbit's length of each basis whose orbit had not been met.

        None if that makes too many subspaces.
        """

    def action(self, progress: Watcher) -> Ints:
        """Each matrix as a permutation of the subspaces."""
