"""What the walks about homomorphisms share: names for the elements that turn up, and tables of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import count

from permscope import progress
from permscope.chains.chain import Chain
from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope.working.steps import StepTable

_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class GeneratorImages(StepTable):
    """A row is a generator's name, the generator and its image."""


@dataclass(frozen=True)
class Preimage:
    """If `image`, which is that of `g`, is not `wanted`, then nothing maps to `wanted`."""

    wanted: Perm
    g: Perm
    image: Perm
    kernel_order: int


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
    return letter + str(number).translate(_SUBSCRIPT)


def order_below(chain: Chain, depth: int) -> int:
    """The order of the stabiliser of the first `depth` base points."""
    return chain.levels[depth].order if depth < len(chain.levels) else 1


def generators_below(chain: Chain, depth: int) -> tuple[Perm, ...]:
    return chain.levels[depth].generators if depth < len(chain.levels) else ()


def in_column(column: int, rows: Iterable[int]) -> tuple[tuple[int, int], ...]:
    """For `StepTable.changed`."""
    return tuple((row, column) for row in rows)
