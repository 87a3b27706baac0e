"""The results that a report is written from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from permscope.errors import LimitReached
from permscope.formats.outline import Block
from permscope.lazy import once
from permscope_desktop.compute.orders import MapSummary, Proven
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.compute.summary import GroupSummary, summarise
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.state import State
from permscope_desktop.features.puzzle.compute.solutions import Solution
from permscope_desktop.features.structure.compute.parts import Structure
from permscope_desktop.features.structure.compute.splitting import take_apart


@dataclass(frozen=True, eq=False)
class Snapshot:
    """The finished results at the moment of export. Workers may read it."""

    title: str
    state: State
    source: TypedGroup
    proven: Proven
    map: MapSummary | None
    map_problem: str
    solution: Solution | None = None
    walk_pictures: Sequence[Block] = ()

    @staticmethod
    def of(analysis: Analysis) -> "Snapshot | None":
        """None until the results agree with the text."""
        source, proven, picked = analysis.source.result, analysis.proven.result, analysis.map
        if source is None or proven is None:
            return None
        state, solution = analysis.document.state, cast(Solution | None, analysis.unsaved.get("solution"))
        return Snapshot(analysis.title, state, source, proven, picked.result, picked.message, solution)

    @once
    def structure(self) -> Structure | str:
        """Or the limit that it reached, which must not cost the rest of the report."""
        try:
            return take_apart(self.proven.explored, self.state.node.splits)
        except LimitReached as error:
            return str(error)

    def summary(self) -> GroupSummary:
        """The current group, on the chosen base and with images under the picked map."""
        phi = self.map.picked.phi if self.map else None
        return summarise(self.proven.explored.group, self.state.node.base, phi)
