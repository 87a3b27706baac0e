"""What was chosen for the Cayley table and graph. Part of the file format (see `codec`)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

QUOTIENT, SUBGROUP = "quotient", "subgroup"


@dataclass(frozen=True)
class CayleyEntries:
    """`table` is `QUOTIENT`, `SUBGROUP`, or empty for the group's. Empty `generators` or `layout` are chosen.

    `moved` has the number, x and y of each dragged node. It holds for the layout whose key is `drawing`.
    """

    table: str = ""
    generators: str = ""
    layout: str = ""
    drawing: str = ""
    moved: tuple[tuple[int, float, float], ...] = ()

    def moved_in(self, drawing: str) -> Mapping[int, complex]:
        return {node: complex(x, y) for node, x, y in self.moved if drawing == self.drawing}

    def moving(self, drawing: str, node: int, place: complex) -> "CayleyEntries":
        places = sorted({**self.moved_in(drawing), node: place}.items())
        moved = tuple((each, round(at.real, 3), round(at.imag, 3)) for each, at in places)
        return replace(self, drawing=drawing, moved=moved)
