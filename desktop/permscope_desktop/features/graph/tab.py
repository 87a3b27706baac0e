"""The points of the current group as a graph, coloured by the picked blocks."""

from PySide6.QtWidgets import QWidget

from permscope.points import Point
from permscope_desktop.compute.wording import points_text
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.graph.compute.layout import GraphPicture, layout_explored
from permscope_desktop.features.graph.orbit_graph import OrbitGraph
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column


class GraphTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._picture: Channel[GraphPicture] = context.channel()
        self.graph = OrbitGraph(self)
        self.remark = Remark()
        self.setLayout(column((self.graph, 1), self.remark))
        self.graph.point_clicked.connect(self._toggle)
        self._picture.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _toggle(self, point: Point) -> None:
        self._context.document.change(State.toggling_base_point, point)

    def _refresh(self) -> None:
        mapped = self._analysis.map.result
        blocks = mapped.picked.blocks if mapped else ()
        base = self._context.document.state.node.base
        self._picture.follow(self._analysis.current, layout_explored, blocks, base)

    def _show(self) -> None:
        if picture := self._picture.result:
            self.graph.show_picture(picture)
        elif self._picture.phase is not Phase.BUSY:
            self.graph.show_message(self._picture.message or NO_GROUP)
        base = self._context.document.state.node.base
        chosen = f" It starts with {points_text(base, 12)}." if base else ""
        self.remark.say(f"Click points to choose the base of the chain.{chosen}")
