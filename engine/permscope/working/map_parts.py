"""What the walks about homomorphisms share: numbers for blocks, names for elements, and tables of them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from permscope import progress
from permscope.chains.chain import Chain
from permscope.chains.group import PermGroup
from permscope.numbers import subscript
from permscope.perm import Perm
from permscope.points import Point
from permscope.working.steps import Row, StepTable, so_far

_Move = tuple[int, Point, Point, int]
"""A block's number i, b[i], that point's image, and the number of the image's block."""


class GeneratorImages(StepTable):
    """A row is a generator's name, the generator and its image."""


@dataclass(frozen=True)
class Preimage:
    """If `image`, which is that of `g`, is not `wanted`, then nothing maps to `wanted`."""

    wanted: Perm
    g: Perm
    image: Perm
    kernel_order: int


class NumberedBlocks:
    """π has the number of each point's block, or 0 for a point in none. b has a point of each block."""

    def __init__(self, group: PermGroup, blocks: Sequence[Sequence[Point]]) -> None:
        self.group, self.blocks = group, dict(enumerate(blocks, 1))
        self.b = {i: block[0] for i, block in self.blocks.items()}
        self.pi = dict.fromkeys(group.points, 0) | {p: i for i, block in self.blocks.items() for p in block}
        self._pi_rows = list(self.pi.items())

    def image(self, perm: Perm) -> Perm:
        progress.current().check()
        return Perm.from_mapping({i: self.pi[perm(b)] for i, b in self.b.items()})

    def generator_images(self) -> Iterator[tuple[str, Perm, _Move | None, StepTable]]:
        """Each generator's name, its image, the first block that it moves, and the table up to it."""
        rows: list[Row] = []
        for name, perm in self.group.generators.items():
            rows.append((name, perm, image := self.image(perm)))
            moves = ((i, b, perm(b), self.pi[perm(b)]) for i, b in self.b.items())
            move = next((move for move in moves if move[0] != move[3]), None)
            yield name, image, move, GeneratorImages(rows=so_far(rows), changed=[(len(rows) - 1, 2)])


class Namer:
    """The group's generators keep their names. Any other element becomes s1, s2, … when it is first met."""

    def __init__(self, group: PermGroup) -> None:
        self._names = {perm: name for name, perm in reversed(list(group.generators.items()))}
        self._fresh = (name for number in count(1) if (name := f"s{number}") not in group.generators)

    def name(self, perm: Perm) -> str:
        progress.current().check()
        if perm not in self._names:
            self._names[perm] = next(self._fresh)
        return self._names[perm]

    def named(self, perms: Iterable[Perm]) -> Mapping[str, Perm]:
        return {self.name(perm): perm for perm in perms}


def indexed(letter: str, number: int) -> str:
    """Such as α₁."""
    return letter + subscript(number)


def order_below(chain: Chain, depth: int) -> int:
    """The order of the stabiliser of the first `depth` base points."""
    return chain.levels[depth].order if depth < len(chain.levels) else 1


def generators_below(chain: Chain, depth: int) -> tuple[Perm, ...]:
    return chain.levels[depth].generators if depth < len(chain.levels) else ()


def in_column(column: int, rows: Iterable[int]) -> tuple[tuple[int, int], ...]:
    """For `StepTable.changed`."""
    return tuple((row, column) for row in rows)
