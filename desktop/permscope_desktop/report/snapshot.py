"""The results that an exported report is written from."""

from collections.abc import Mapping
from dataclasses import dataclass

from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.presented import Presented
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.document.state import State


@dataclass(frozen=True, eq=False)
class Snapshot:
    """The finished results of the window's analysis at the moment of export. Workers may read it."""

    title: str
    state: State
    source: TypedGroup
    current: Explored | Presented
    map: MapSummary | None
    map_problem: str
    unsaved: Mapping[str, object]

    @property
    def explored(self) -> Explored:
        """For a tab that needs permutations, whose sections are asked for only when there are some."""
        assert isinstance(self.current, Explored)
        return self.current
