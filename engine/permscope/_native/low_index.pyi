from permscope._native.types import Ints, Watcher

class TableSearch:
    """The coset tables of `index` rows, the least of each class. It serves one thread at a time.

    A row of `turns` is the start and the end of a rotated relator in `letters`; those that begin with a
    letter start at its `first_turn`. A row of `powers` is the start, the end and the exponent of the root
    of a relator that is tested on complete tables only.
    """

    work: int
    """What is left of it. The search ends early when it runs out."""

    def __init__(
        self, width: int, index: int, letters: Ints, turns: Ints, first_turn: Ints, powers: Ints, work: int
    ) -> None: ...
    @property
    def table(self) -> Ints:
        """A row for each coset. It changes as the search goes on."""

    @property
    def most_rows(self) -> int:
        """That any table has had so far."""

    def advance(self, progress: Watcher) -> int:
        """To the next table, and gives the index of its subgroup in its normaliser. At the end it gives 0."""
