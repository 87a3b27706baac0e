"""Two cards on the current group as a whole: its properties, and the links between its orbits."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from permscope.formats.structure_text import yes_or_no
from permscope.structure.properties import is_solvable
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.properties import PROPERTIES, SOLVABLE
from permscope_desktop.current.context import Context
from permscope_desktop.features.structure.compute.commutation import INVARIANTS, NILPOTENT
from permscope_desktop.features.structure.compute.links import link_sentences
from permscope_desktop.features.structure.compute.parts import Structure
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import Remark, column, heading
from permscope_desktop.widgets.property_list import PropertyList


class PropertiesCard(PropertyList):
    def __init__(self, context: Context, structure: Channel[Structure]) -> None:
        super().__init__(context, is_narrow=True)
        self.add("Solvable", SOLVABLE, structure, _solvable, is_own=False)
        for question in (NILPOTENT, *PROPERTIES, INVARIANTS):
            self.ask(question)


class LinksCard(QFrame):
    """It shows only for a group with several orbits."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._sentences: Channel[tuple[str, ...]] = context.channel()
        self.text = Remark(limit=20_000)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setAccessibleName("How the orbits are linked")
        area.setWidget(self.text)
        area.setMinimumHeight(6 * self.fontMetrics().height())
        for widget in (area.viewport(), self.text):
            widget.setAutoFillBackground(False)
        meaning = "What an element does to one orbit can limit what it does to another."
        layout = column(heading(area.accessibleName(), meaning), area, spacing=3)
        layout.setContentsMargins(12, 8, 4, 6)
        self.setObjectName("card")
        self.setLayout(layout)
        self.hide()
        self._sentences.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._sentences.follow(self._analysis.proven, _links)

    def _show(self) -> None:
        channel = self._sentences
        if channel.result is None:
            self.text.explain(channel)
        else:
            self.text.say("\n".join(channel.result), "")
        if channel.phase is not Phase.BUSY:
            self.setVisible(channel.requested and channel.result != ())


def _links(proven: Proven) -> tuple[str, ...]:
    return link_sentences(proven.explored.group, proven.explored.geometry)


def _solvable(structure: Structure) -> str:
    return yes_or_no(is_solvable(structure.top.factors))
