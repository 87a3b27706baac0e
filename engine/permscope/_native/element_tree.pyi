from permscope._native.types import Ints, Watcher

class ElementTree:
    """Members of a group with this base, numbered as they are met. Once it is grown, threads may share it.

    Each is a root, or an earlier one conjugated by a letter; or else, without `conjugating`, times a letter.
    """

    def __init__(self, letters: Ints, base: Ints, conjugating: bool) -> None: ...
    @property
    def count(self) -> int: ...
    @property
    def letters(self) -> Ints: ...
    @property
    def base(self) -> Ints: ...
    @property
    def roots(self) -> Ints: ...
    @property
    def keys(self) -> Ints:
        """Each element's base images."""

    @property
    def moves(self) -> Ints:
        """How each letter permutes the elements."""

    def add(self, row: Ints, size: int, progress: Watcher) -> None:
        """A new root, and the rest of its orbit, which has this size."""

    def images(
        self,
        nodes: Ints,
        points: Ints,
        progress: Watcher,
        letters: Ints | None = None,
        roots: Ints | None = None,
    ) -> Ints:
        """Of the points under each element, or under what it becomes with other letters and roots."""

    def find(self, keys: Ints) -> Ints:
        """The number of the element with each row of base images, or -1."""
