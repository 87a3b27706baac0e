"""The Cayley graph of the group, with its generators and its layout to choose."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox

from permscope_desktop.compute.cayley.graph import STYLES, CayleyLayout
from permscope_desktop.current.context import Context
from permscope_desktop.document.cayley_edits import choosing_layout, moving_node, resetting_nodes
from permscope_desktop.document.questions import used_names
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.cayley_view import CayleyView
from permscope_desktop.features.elements.compute.cayley import as_dragged, find_graph
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Field, column, heading, push_button, row
from permscope_desktop.widgets.pictures.cayley.graph import CayleyGraph
from permscope_desktop.widgets.plain import tooltip

_HINT = "Click or drag a node. Scroll to zoom, double-click to fit."


class CayleyGraphView(CayleyView):
    def __init__(self, context: Context) -> None:
        super().__init__(context, "Give a subgroup to gather and colour the nodes by its left cosets.")
        self._layout: Channel[CayleyLayout] = context.channel()
        self._dragged: Channel[CayleyLayout] = context.channel()
        self.plot = CayleyGraph(self)
        self.plot.is_editable = True
        self.generators = Field("Generators of the Cayley graph", "automatic")
        self.styles = QComboBox()
        self.styles.setAccessibleName("Layout")
        self.styles.setToolTip(tooltip("The automatic layout has the fewest crossings and the most room."))
        for key, name in {"": "Automatic layout", **STYLES}.items():
            self.styles.addItem(name, key)
        self.reset_button = push_button("Reset nodes", "Put the dragged nodes back.")
        title = heading("Generators", "Elements with commas between them. Each gets a colour of arrow.")
        above = row((column(row(title, (self.generators, 1)), None), 2), (self.subgroup, 3), spacing=16)
        below = row((self.readout, 1), self.styles, self.reset_button)
        self.setLayout(column(above, (self.plot, 1), below, top=6))
        self.generators.textEdited.connect(self._type)
        self.styles.activated.connect(
            lambda: self._document.change(choosing_layout, self.styles.currentData())
        )
        self.reset_button.clicked.connect(lambda: self._document.change(resetting_nodes))
        self.plot.node_moved.connect(self._move)
        self.plot.node_selected.connect(self._select_node)
        self._layout.changed.connect(self._follow_drags)
        self._dragged.changed.connect(self._show)
        self.subgroup.chosen.changed.connect(self._refresh)
        context.changed.connect(self._refresh)

    def _type(self, text: str) -> None:
        self._document.change(State.with_elements, cayley=replace(self._entries, generators=text))

    def _move(self, node: int, place: complex) -> None:
        if self.plot.graph:
            self._document.change(moving_node, self.plot.graph.key, node, place)

    def _refresh(self) -> None:
        text, style = self._entries.generators, self._entries.layout
        self.generators.show_text(text)
        self.styles.setCurrentIndex(max(0, self.styles.findData(style)))
        names = used_names(self._document.state.node.names, text)
        self._ask(
            self._layout, find_graph, names, text, style, delay=TYPING_PAUSE * self.generators.hasFocus()
        )
        self._follow_drags()

    def _follow_drags(self) -> None:
        self._dragged.follow(self._layout, as_dragged, self._entries)
        self._show()

    def _show(self) -> None:
        layout = self._dragged.result
        if layout and (layout is not self.plot.graph or not self.plot.has_picture):
            self.plot.show_layout(layout)
        elif not layout and (self._dragged.phase is not Phase.BUSY or not self.plot.has_picture):
            self.plot.show_message(self._dragged.message or NO_GROUP)
        laid_out = self._layout.result
        self.reset_button.setEnabled(bool(laid_out and self._entries.moved_in(laid_out.key)))
        self._tell()

    def _select_node(self, node: int | None) -> None:
        if node is not None and (layout := self._dragged.result):
            self._select(layout.labels[node], layout.elements[node])
        self._tell()

    def _tell(self) -> None:
        node, is_shown = self.plot.selected, self.plot.has_picture
        self._read_out(self.plot.describe(node) if is_shown and node is not None else "", _HINT * is_shown)
