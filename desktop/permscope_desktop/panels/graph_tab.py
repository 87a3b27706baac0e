"""The points of the current group as a graph, coloured by the picked blocks."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from permscope.points import Point
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.compute.wording import capitalised, points_text
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Points
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.plots.graph_layout import GraphPicture, layout_graph
from permscope_desktop.plots.orbit_graph import OrbitGraph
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
        self._picture.follow(self._analysis.current, _lay_out, blocks, base)

    def _show(self) -> None:
        if picture := self._picture.result:
            self.graph.show_picture(picture)
        elif self._picture.phase is not Phase.BUSY:
            self.graph.show_message(self._picture.message or NO_GROUP)
        base = self._context.document.state.node.base
        chosen = f" It starts with {points_text(base, 12)}." if base else ""
        self.remark.say(f"Click points to choose the base of the chain.{chosen}")


def _lay_out(explored: Explored, blocks: tuple[Points, ...], base: Points) -> GraphPicture:
    picture, geometry = layout_graph(explored.group, blocks or None, base), explored.geometry
    if geometry is None:
        return picture
    dots = (
        replace(dot, description=f"{dot.description}\n{capitalised(geometry.name([dot.point]))}")
        for dot in picture.dots
    )
    return replace(picture, dots=tuple(dots))
