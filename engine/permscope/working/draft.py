"""A stabiliser chain as a textbook keeps it: a Schreier tree on named generators for each base point."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from math import prod

from permscope import progress
from permscope.perm import Perm
from permscope.points import Point
from permscope.working.map_parts import indexed
from permscope.working.steps import Count, Row, Rows, StepTable, TreePicture, so_far, whole_row
from permscope.working.tree import SchreierTree

_MOST_LISTED = 40
_BYTES_A_POINT = 300


class ChainTable(StepTable):
    """A row is a level from 1, its base point, its generators, its orbit's length, and the orbit's start."""

    is_complete: bool = True


class GeneratorTable(StepTable):
    """A row is a name and its permutation."""


class Draft:
    """Each level starts with those of the generators that fix the earlier base points.

    It is a chain of their group once they are a strong generating set. Depths count from 0.
    Until it `is_complete`, its points need not be a base.
    """

    def __init__(
        self, base: Iterable[Point], generators: Mapping[str, Perm], is_complete: bool = True
    ) -> None:
        self.is_complete = is_complete
        self.strong = list(generators.items())
        self.trees: list[SchreierTree] = []
        self._names = (name for number in count(1) if (name := indexed("s", number)) not in generators)
        self._rows: Sequence[Row] | None = None
        fixing = {name: perm for name, perm in generators.items() if perm}
        for point in base:
            self.trees.append(SchreierTree(point, fixing).close())
            self._check_memory()
            fixing = {name: perm for name, perm in fixing.items() if perm(point) == point}

    @property
    def base(self) -> tuple[Point, ...]:
        return tuple(tree.root for tree in self.trees)

    @property
    def lengths(self) -> tuple[int, ...]:
        return tuple(map(len, self.trees))

    @property
    def order(self) -> int:
        return prod(self.lengths)

    def generators(self, depth: int) -> Mapping[str, Perm]:
        return self.trees[depth].generators if depth < len(self.trees) else {}

    def adopt(self, perm: Perm, depths: Iterable[int]) -> str:
        """Makes `perm` a generator of these levels, and gives its name."""
        name = next((name for name, known in self.strong if known == perm), None)
        if name is None:
            name = next(self._names)
            self.strong.append((name, perm))
        for depth in depths:
            self.trees[depth].extend(name, perm)
        self._check_memory()
        self._rows = None
        return name

    def splice(self, start: int, stop: int, *trees: SchreierTree) -> None:
        self.trees[start:stop] = trees
        self._rows = None

    def table(self, *depths: int) -> ChainTable:
        if self._rows is None:
            levels = [(tree.names, so_far(tree.points)) for tree in self.trees]
            self._rows = Rows(len(levels), lambda depth: _row(depth, *levels[depth]))
        changed = [cell for depth in depths for cell in whole_row(depth, 5)]
        return ChainTable(rows=self._rows, changed=changed, is_complete=self.is_complete)

    def tables(self, *depths: int, new: str = "") -> tuple[StepTable, ...]:
        """The chain with these levels marked, and the generators with the one named `new` marked."""
        changed = whole_row([name for name, _ in self.strong].index(new), 2) if new else ()
        return self.table(*depths), GeneratorTable(rows=so_far(self.strong), changed=changed)

    def picture(self, depth: int = 0) -> TreePicture | None:
        """The tree of this level, or of the last."""
        return self.trees[min(depth, len(self.trees) - 1)].picture() if self.trees else None

    def _check_memory(self) -> None:
        progress.current().require_memory(_BYTES_A_POINT * sum(self.lengths), "Showing the chain's trees")


def _row(depth: int, names: tuple[str, ...], orbit: Sequence[Point]) -> Row:
    return Count(depth + 1), orbit[0], names, Count(len(orbit)), tuple(orbit[:_MOST_LISTED])
