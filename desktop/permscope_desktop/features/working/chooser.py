"""The choice of a walk, and its inputs."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QComboBox, QLabel, QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.document import Document
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.features.working.compute.algorithms.cosets import COSETS
from permscope_desktop.features.working.compute.registry import WALKS
from permscope_desktop.widgets.controls import Field, caption, row

_NEEDS_PERMUTATIONS = "This walk needs permutations. On the Presentation tab, explore an action on cosets."


class Chooser(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._working = WalkPlace()
        self.walks = QComboBox()
        self.walks.setAccessibleName("Walk")
        self.walks.setMaxVisibleItems(len(WALKS))
        for entry in WALKS.values():
            self.walks.addItem(entry.title, entry.key)
        most = max(len(entry.inputs) for entry in WALKS.values())
        self.fields = [Field(f"Input {place + 1}", "") for place in range(most)]
        self._labels: list[QLabel] = [caption("") for _ in range(most)]
        layout = row(self.walks)
        for place, field in enumerate(self.fields):
            layout.addWidget(self._labels[place])
            layout.addWidget(field, 100)
            field.textEdited.connect(partial(self._type, place))
        layout.addStretch(1)
        self.setLayout(layout)
        self.walks.activated.connect(self._choose)

    def offer_all(self, has_permutations: bool) -> None:
        model = self.walks.model()
        assert isinstance(model, QStandardItemModel)
        for place, key in enumerate(WALKS):
            offered = has_permutations or key == COSETS
            model.item(place).setEnabled(offered)
            model.item(place).setToolTip("" if offered else _NEEDS_PERMUTATIONS)

    def show_working(self, working: WalkPlace, used: Mapping[str, str]) -> None:
        """An empty field shows, in grey, the text that is `used` for it."""
        self._working = working
        self.walks.setCurrentIndex(self.walks.findData(working.walk))
        inputs = WALKS[working.walk].inputs if working.walk in WALKS else ()
        for place, (label, field) in enumerate(zip(self._labels, self.fields, strict=True)):
            label.setVisible(place < len(inputs))
            field.setVisible(place < len(inputs))
        for each, label, field in zip(inputs, self._labels, self.fields, strict=False):
            label.setText(each.label)
            field.setAccessibleName(each.label)
            field.setPlaceholderText(clipped(used.get(each.name, ""), 200))
            field.show_text(dict(working.inputs).get(each.name, ""))

    def _choose(self) -> None:
        if self.walks.currentData() != self._working.walk:
            self._document.change(State.with_working, WalkPlace(self.walks.currentData()))

    def _type(self, place: int, text: str) -> None:
        working = self._working
        name = WALKS[working.walk].inputs[place].name
        self._document.change(State.with_working, working.with_input(name, text))
