from collections.abc import Sequence

from permscope._native.numbered import NumberedGroup
from permscope._native.types import Ints, Watcher

class RowTrial:
    """A row for each step of a program. It serves one thread at a time."""

    def __init__(self, steps: Ints, degree: int) -> None: ...
    def values(self, steps: Sequence[int] | Ints) -> Ints: ...
    def passing(self, start: int, end: int, candidates: Ints, progress: Watcher) -> Ints:
        """The places of the candidates for the step `start` that pass every test before `end`.

        The values stay those of the last candidate.
        """

class NumberedSearch:
    """Depth first through the images that pass, one from each orbit of the earlier images' centraliser.

    A level is its first step, its end, whether all images that pass lie in one coset of that centraliser,
    and the numbers to try. These, and the tests, must be invariant under conjugation.
    """

    def __init__(
        self,
        group: NumberedGroup,
        generators: Ints,
        steps: Ints,
        levels: Sequence[tuple[int, int, bool, Ints]],
        outputs: Ints,
        progress: Watcher,
    ) -> None: ...
    @property
    def is_over(self) -> bool: ...
    def advance(self, most: int, progress: Watcher) -> Ints:
        """What a moment's work finds: for each class its size and the outputs. Cancelling ends the search."""
