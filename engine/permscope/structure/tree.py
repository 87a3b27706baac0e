"""A group split again and again. By Jordan–Hölder the leaves hold the same factors whatever the splits."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.maps.map import Map
from permscope.numbers import superscript
from permscope.structure.splits import Factor, Split, is_cyclic, usual_split

Path = tuple[Literal["kernel", "image"], ...]
Chooser = Callable[[Path, PermGroup], Map | None]


@dataclass(frozen=True, eq=False)
class StructureNode:
    """A leaf has no map, and is abelian or simple. `split` is None too where a chooser gave the map."""

    path: Path
    group: PermGroup
    factors: tuple[Factor, ...]  # from the top of a composition series down
    split: Split | None = None
    map: Map | None = None
    kernel: "StructureNode | None" = None
    image: "StructureNode | None" = None

    def __iter__(self) -> Iterator["StructureNode"]:
        """This node and all below it, each image before its kernel."""
        yield self
        for child in self.image, self.kernel:
            yield from child or ()


def decompose(group: PermGroup, choose: Chooser = lambda path, group: None, path: Path = ()) -> StructureNode:
    progress.current().report("Taking the group apart")
    split = None
    if (phi := choose(path, group)) is None:
        if isinstance(found := usual_split(group), tuple):
            return StructureNode(path, group, found)
        split, phi = found, found.map(group)
    image = decompose(phi.image(), choose, (*path, "image"))
    kernel = decompose(phi.kernel(), choose, (*path, "kernel"))
    return StructureNode(path, group, image.factors + kernel.factors, split, phi, kernel, image)


def grouped_factors(factors: Iterable[Factor]) -> list[tuple[Factor, int]]:
    """Each factor with how often it occurs, the largest first."""
    return sorted(Counter(factors).items(), key=lambda item: (-item[0].order, item[0].name))


def describe_factors(factors: Iterable[Factor]) -> str:
    """Such as `A12 · A8 · 3⁷ · 2¹²`. A cyclic factor goes by its order."""

    def power(factor: Factor, times: int) -> str:
        name = str(factor.order) if is_cyclic(factor) else factor.name
        return name + superscript(times) if times > 1 else factor.name

    return " · ".join(power(*item) for item in grouped_factors(factors)) or "none"
