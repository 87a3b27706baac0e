"""What was entered on the Elements tab. Part of the file format (see `codec`)."""

from dataclasses import dataclass, field

from permscope_desktop.document.cayley_entries import CayleyEntries

_NO_CAYLEY = CayleyEntries()


@dataclass(frozen=True)
class ElementEntries:
    """`view` is the title of the view in front, and `sort` that of the table's column, if one is sorted by.

    `x` and `y` are the calculator's texts. `subgroup` serves every view that shows cosets.
    `view` is a bookmark: it is saved, but turning to another is no change to the work.
    """

    view: str = field(default="Table", compare=False)
    sort: str = ""
    descending: bool = False
    x: str = ""
    y: str = ""
    subgroup: str = ""
    cayley: CayleyEntries = _NO_CAYLEY

    @property
    def texts(self) -> tuple[str, ...]:
        return self.x, self.y, self.subgroup, self.cayley.generators
