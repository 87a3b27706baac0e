"""The puzzle in small, beside every tab, with whatever is selected lit up."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.features.puzzle.line_breaks import unbroken
from permscope_desktop.features.puzzle.net_view import NetCanvas
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Remark, column, row
from permscope_desktop.widgets.plain import tooltip

_MEANING = "Select an orbit, a block, a base point, a strong generator or a kernel, and it lights up here."


class SmallNet(QFrame):
    """It shows only while the typed group has geometry, and the large net is not on show."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._gives_way = False
        self.net = NetCanvas()
        self.net.scene.captions = False
        self.net.setAccessibleName("The selection on the puzzle")
        self.title, self.words = Remark(limit=48), Remark(limit=110)
        self.title.setFont(fonts.scaled_font(bold=True))
        self.words.setFont(fonts.scaled_font(0.92))
        self.words.setAlignment(Qt.AlignmentFlag.AlignTop)
        for part in (self.net, self.words):
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        layout = row((self.net, 3), (column(self.title, (self.words, 1), spacing=2), 2), spacing=6)
        layout.setContentsMargins(5, 5, 6, 5)
        self.setLayout(layout)
        self.setObjectName("card")
        self.setMinimumHeight(fonts.scaled(76))
        self.setToolTip(tooltip(_MEANING))
        self.hide()
        analysis.light.changed.connect(self._show)

    def give_way(self, gives_way: bool) -> None:
        self._gives_way = gives_way
        self._show()

    def _show(self) -> None:
        channel = self._analysis.light
        if light := channel.result:
            if light.layout is not self.net.puzzle:
                self.net.show_layout(light.layout)
            self.net.scene.position, self.net.scene.lit = light.position, frozenset(light.lit) or None
            self.title.say(light.title, "")
            effect, *cycles = light.words.split("\n")
            self.words.say("\n".join([effect, *map(unbroken, cycles)]))
        elif channel.phase is not Phase.BUSY:
            self.net.scene.lit = None
            self.title.say("")
            self.words.explain_own(channel)
        self.net.update()
        self.setVisible(channel.value is not None and not self._gives_way)
