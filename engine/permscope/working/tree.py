"""A Schreier tree that only grows, so that its size is a snapshot of it."""

from collections.abc import Iterator, Mapping

from permscope import progress
from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Syllable, Word
from permscope.working.steps import Edge, Row, Rows, StepTable, Tick, TreePicture, so_far, whole_row

_IDENTITY = Perm.from_cycles(())


class OrbitTable(StepTable):
    """A row is a point, the generator that reached it, the point that it came from, and its word."""

    root: Point


class SchreierTree:
    """`points` is the orbit in the order found. `edges[i]` leads to `points[i + 1]`."""

    def __init__(self, root: Point, generators: Mapping[str, Perm]) -> None:
        self.root = root
        self.generators = dict(generators)
        self.names = tuple(generators)
        self.points = [root]
        self.edges: list[Edge] = []
        self.place = {root: 0}
        # Each point's last run of one generator and where that starts, so a^1000 is one step to trace.
        self._runs: dict[Point, tuple[Point, Syllable]] = {}

    def __len__(self) -> int:
        return len(self.points)

    def __contains__(self, point: Point) -> bool:
        return point in self.place

    def add(self, edge: Edge) -> None:
        start, (name, power) = self._runs.get(edge.source, (edge.source, ("", 0)))
        run = (start, (name, power + 1)) if name == edge.name else (edge.source, (edge.name, 1))
        self._runs[edge.target] = run
        self.place[edge.target] = len(self.points)
        self.points.append(edge.target)
        self.edges.append(edge)

    def extend(self, name: str, generator: Perm) -> None:
        """Takes one more generator, and closes the orbit again. Old representatives stay."""
        self.generators[name] = generator
        self.names = (*self.names, name)
        self.close(len(self))

    def close(self, known: int = 0) -> "SchreierTree":
        """Grows it unseen. The first `known` points need only the last generator."""
        watcher = progress.current()
        for place, point in enumerate(self.points):
            watcher.check()
            for name in self.names[-1:] if place < known else self.names:
                if (image := self.generators[name](point)) not in self.place:
                    self.add(Edge(point, name, image))
        return self

    def has_edge(self, edge: Edge) -> bool:
        return edge.target != self.root and self.edges[self.place[edge.target] - 1] == edge

    def path(self, point: Point) -> list[Edge]:
        edges = []
        while point != self.root:
            edges.append(self.edges[self.place[point] - 1])
            point = edges[-1].source
        return edges[::-1]

    def word(self, point: Point) -> Word:
        """The word that takes the root to `point`."""
        return Word(reversed(list(self._syllables_back(point))))

    def representative(self, point: Point) -> Perm:
        element, watcher = _IDENTITY, progress.current()
        for name, power in self._syllables_back(point):
            watcher.check()
            factor = self.generators[name] if power == 1 else self.generators[name] ** power
            element = factor if element is _IDENTITY else factor * element
        return element

    def table(self, changed: Point | None = None, columns: int = 4) -> OrbitTable:
        cells = () if changed is None else whole_row(self.place[changed], columns)
        return OrbitTable(self.root, rows=Rows(len(self), self._row), changed=cells)

    def picture(self, newest: Edge | None = None, traced: Point | None = None) -> TreePicture:
        return TreePicture(self.root, so_far(self.edges), self.names, self.path, self._both, newest, traced)

    def _syllables_back(self, point: Point) -> Iterator[Syllable]:
        while point != self.root:
            point, syllable = self._runs[point]
            yield syllable

    def _both(self, point: Point) -> tuple[Word, Perm]:
        return self.word(point), self.representative(point)

    def _row(self, place: int) -> Row:
        if place == 0:
            return self.root, Tick.NONE, Tick.NONE, Word()
        edge = self.edges[place - 1]
        return edge.target, edge.name, edge.source, self.word(edge.target)
