from permscope._native.cayley import ElementGraph
from permscope._native.types import Ints, Watcher

class MarkedGroup:
    """A group with a sequence of marked elements, and colours that depend on nothing else."""

    @staticmethod
    def unmarked(
        graph: ElementGraph, features: Ints, maps: Ints, partitions: Ints, progress: Watcher
    ) -> MarkedGroup:
        """Each row has an entry for each element: a number, an image, or a label of its part."""

    @property
    def depth(self) -> int:
        """The number of marks."""

    @property
    def element(self) -> int:
        """The last mark."""

    @property
    def certificate(self) -> int:
        """A hash of the colours and of the subgroup that the marks generate."""

    @property
    def is_whole(self) -> bool:
        """Whether the marks generate the group."""

    def marked(
        self, element: int, thorough: bool, like: MarkedGroup | None, progress: Watcher
    ) -> MarkedGroup | None:
        """With one more mark. None if it is to be `like` another, and is seen to differ."""

    def inner_orbits(self) -> Ints:
        """The least element of each orbit, under some of the inner automorphisms that fix the marks."""

    def choice(self, cosets: Ints) -> int:
        """What to mark next: an element whose colour leaves few choices, in a coset that the marks miss."""

    def candidate(self, like: MarkedGroup, orbits: Ints | None, settled: list[int]) -> int | None:
        """An element with the colour that the other's last mark had, outside the orbits of the `settled`."""

    def map_to(self, other: MarkedGroup) -> Ints | None:
        """The isomorphism from marks that generate to the other's, if there is one. It uses no hash."""

def joined_orbits(orbits: Ints, row: Ints) -> Ints:
    """Each element is joined with its entry in the row. An orbit is known by its least element."""
