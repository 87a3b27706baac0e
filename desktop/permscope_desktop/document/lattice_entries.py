"""What was chosen on the Subgroups tab, apart from its questions. Part of the file format (see `codec`)."""

from dataclasses import dataclass, field

LATTICE, NORMAL, SYLOW, SEARCH = VIEW_TITLES = "Lattice", "Normal", "Sylow", "Search"
DRAWING, LIST = "drawing", "list"
FOLDED, SPREAD = "folded", "spread"


@dataclass(frozen=True)
class LatticeEntries:
    """An empty `view`, `form` or `folding` is chosen to suit the group. `view` is a bookmark.

    The filter asks for a `trait`, and for an `order` in decimal digits.
    `selected` has one subgroup or two, each as its generators in cycles.
    """

    view: str = field(default="", compare=False)
    form: str = ""
    folding: str = ""
    trait: str = ""
    order: str = ""
    selected: tuple[str, ...] = ()
