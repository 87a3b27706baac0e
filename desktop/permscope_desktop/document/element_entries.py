"""What was entered on the Elements tab. Part of the file format (see `codec`)."""

from dataclasses import dataclass, field

from permscope.points import Point
from permscope_desktop.document.cayley_entries import CayleyEntries

_NO_CAYLEY = CayleyEntries()


@dataclass(frozen=True)
class ElementEntries:
    """`view` is the title of the view in front, and `sort` that of the table's column, if one is sorted by.

    `x` and `y` are the calculator's texts. `subgroup` serves every view that shows cosets.
    `class_of` is a member of the selected class, and `class_order` the one element order on show, or 0.
    `point` is the one whose stabiliser is selected, and `colours` the typed number of colours.
    The `bookmarks` are saved, but moving one is no change to the work.
    """

    view: str = field(default="Table", compare=False)
    sort: str = ""
    descending: bool = False
    x: str = ""
    y: str = ""
    subgroup: str = ""
    cayley: CayleyEntries = _NO_CAYLEY
    class_sort: str = ""
    class_descending: bool = False
    class_order: int = 0
    class_of: str = field(default="", compare=False)
    point: Point | None = field(default=None, compare=False)
    colours: str = ""

    @property
    def bookmarks(self) -> tuple[object, ...]:
        return self.view, self.class_of, self.point

    @property
    def texts(self) -> tuple[str, ...]:
        return self.x, self.y, self.subgroup, self.cayley.generators, self.colours
