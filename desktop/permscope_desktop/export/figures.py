"""The pictures of a report: laid out on a worker, then drawn for white paper on the UI thread."""

from dataclasses import dataclass
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from permscope.formats.outline import Picture
from permscope.structure.properties import OrderCounts, element_orders
from permscope_desktop.compute.summary import GroupSummary, summarise
from permscope_desktop.export.snapshot import Snapshot
from permscope_desktop.features.chain.orbit_lengths import OrbitLengths
from permscope_desktop.features.graph.compute.layout import GraphPicture, layout_graph
from permscope_desktop.features.graph.orbit_graph import OrbitGraph
from permscope_desktop.features.structure.compute.parts import FactorShare
from permscope_desktop.features.structure.element_orders import ElementOrders
from permscope_desktop.features.structure.factor_shares import FactorShares
from permscope_desktop.features.working.compute.drawing import StepDrawing
from permscope_desktop.features.working.report import last_drawing
from permscope_desktop.features.working.step_picture import StepPicture
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.themed import ThemedPlot

Plot = TypeVar("Plot", bound=ThemedPlot)

_DRAWN_WIDTH = 800
_PAGE_WIDTH = 600


@dataclass(frozen=True, eq=False)
class Layouts:
    graph: GraphPicture
    summary: GroupSummary
    shares: tuple[FactorShare, ...]
    orders: OrderCounts
    walk: StepDrawing | None


def lay_out(snapshot: Snapshot) -> Layouts:
    group, base = snapshot.proven.explored.group, snapshot.state.node.base
    blocks = snapshot.map.picked.blocks if snapshot.map else ()
    shares = () if isinstance(snapshot.structure, str) else snapshot.structure.shares
    graph = layout_graph(group, blocks or None, base)
    walk = last_drawing(snapshot.proven.explored, snapshot.state)
    return Layouts(graph, summarise(group, base), shares, element_orders(group), walk)


def draw(layouts: Layouts, parent: QWidget) -> list[Picture]:
    with theme.on_paper():
        graph, lengths = _unseen(OrbitGraph(parent), 500), _unseen(OrbitLengths(parent), 300)
        graph.show_picture(layouts.graph)
        lengths.show_summary(layouts.summary)
        shares, orders = _unseen(FactorShares(parent), 60), _unseen(ElementOrders(parent), 260)
        shares.show_shares(layouts.shares)
        orders.show_counts(layouts.orders)
        captions: dict[ThemedPlot, str] = {graph: graph.meaning}
        captions |= {plot: plot.caption.text() for plot in (lengths, shares, orders)}
        pictures = [_picture(plot, caption) for plot, caption in captions.items() if plot.has_picture]
    for plot in captions:
        plot.hide()
        plot.deleteLater()
    return pictures


def draw_walk(drawing: StepDrawing | None, parent: QWidget) -> list[Picture]:
    if drawing is None or not drawing.nodes:
        return []
    rows = max(node.y for node in drawing.nodes)
    with theme.on_paper():
        plot = _unseen(StepPicture(parent), min(100 + int(60 * rows), 560))
        plot.show_step(drawing)
        plot.setAccessibleName(drawing.title)
        picture = _picture(plot, drawing.caption)
    plot.hide()
    plot.deleteLater()
    return [picture]


def _unseen(plot: Plot, height: int) -> Plot:
    plot.setWindowFlag(Qt.WindowType.Tool)
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.canvas.setFixedSize(_DRAWN_WIDTH, height)
    plot.show()
    return plot


def _picture(plot: ThemedPlot, caption: str) -> Picture:
    height = plot.canvas.height() * _PAGE_WIDTH // _DRAWN_WIDTH
    return Picture(plot.as_png(), _PAGE_WIDTH, height, f"{plot.accessibleName()}. {caption}".strip())
