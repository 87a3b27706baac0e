"""Two fields, one on each side of the map. Typing in either fills in the other."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QPushButton, QWidget

from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context
from permscope_desktop.document.questions import Subgroup, used_names
from permscope_desktop.document.recipes import Image, subgroup_recipe
from permscope_desktop.document.state import State
from permscope_desktop.features.map.compute.translation import Answer, translate
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.controls import Field, MovesButton, Remark, caption, column, heading, row
from permscope_desktop.widgets.copying import CopyButton, CopyMenu, Subject, as_shown

_HINT = "Type an element, a sequence of moves, or a subgroup <x, y> on either side."


class TwoWayField(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._answer: Channel[Answer] = context.channel()
        self.source = Field("In the group", "type here to map")
        self.image = Field("In the image", "type here to lift")
        self._typed, self._filled = self.source, self.image
        self.remark = Remark()
        self.explore_source, self.explore_image = QPushButton("Explore"), QPushButton("Explore")
        self.copy_button = CopyButton("Copy result", "the result", lambda: self._value_in(self._filled))
        self.moves_button = MovesButton("the lift")
        self.moves_button.toggled.connect(self._refresh)
        image_title = heading("In the image")
        theme.set_tone(image_title, "image")
        left = row(heading("In the group"), (self.source, 1), self.explore_source)
        right = row(image_title, (self.image, 1), self.explore_image)
        below = row((self.remark, 1), self.moves_button, self.copy_button)
        self.setLayout(column(row((left, 1), caption("⇄"), (right, 1)), below, spacing=4))
        for field in (self.source, self.image):
            field.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            field.customContextMenuRequested.connect(partial(self._open_menu, field))
        self.source.textEdited.connect(partial(self._type, False))
        self.image.textEdited.connect(partial(self._type, True))
        self.explore_source.clicked.connect(self._explore_source)
        self.explore_image.clicked.connect(self._explore_image)
        self._answer.changed.connect(self._show)
        context.changed.connect(self._refresh)
        self._show()

    def _value_in(self, field: Field) -> Subject | None:
        answer = self._answer.result
        if answer is None:
            return None
        if field is self._typed:
            return as_shown(answer.asked, answer.writers[0])
        return as_shown(answer.found, answer.writers[1], answer.text)

    def _open_menu(self, field: Field, place: QPoint) -> None:
        menu = field.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        copies = CopyMenu("Copy as", partial(self._value_in, field), menu)
        copies.setEnabled(self._answer.result is not None)
        menu.addSeparator()
        menu.addMenu(copies)
        menu.popup(field.mapToGlobal(place))

    def _type(self, backwards: bool, text: str) -> None:
        self._context.document.change(State.with_entries, mapped=text, backwards=backwards and bool(text))

    def _refresh(self) -> None:
        entries = self._context.document.state.node.entries
        self._typed, self._filled = (
            (self.image, self.source) if entries.backwards else (self.source, self.image)
        )
        self._typed.show_text(entries.mapped)
        if text := self._typed.text().strip():
            forwards = self._typed is self.source
            names = used_names(self._context.document.state.node.names, text)
            request = (text, forwards, names, self.moves_button.isChecked())
            self._answer.follow(self._analysis.map, translate, *request, delay=TYPING_PAUSE)
        else:
            self._answer.clear()
        self._fill()

    def _fill(self) -> None:
        self._filled.show_text(self._answer.result.text if self._answer.result else "")

    def _show(self) -> None:
        answer = self._answer.result
        self._fill()
        self.copy_button.setEnabled(answer is not None)
        for button in (self.explore_source, self.explore_image):
            button.setVisible(answer is not None and answer.is_subgroup)
        if self._answer.phase is not Phase.BUSY:
            current = self._analysis.current.value
            applies = self._is_lift(answer) or (self.moves_button.isChecked() and answer is None)
            self.moves_button.setVisible(applies and current is not None and current.writer.offers_moves)
        if answer is None:
            self.remark.explain(self._answer, _HINT)
        else:
            self.remark.say(answer.remark, "")
            self._light(answer)

    def _is_lift(self, answer: Answer | None) -> bool:
        return answer is not None and not answer.is_subgroup and self._typed is self.image

    def _light(self, answer: Answer) -> None:
        if mapped := self._analysis.map.result:
            title, subject = (
                ("As typed", answer.asked) if self._typed is self.source else ("Lifted", answer.found)
            )
            self._analysis.select(Selection(title, subject, mapped.source.geometry))

    def _explore_source(self) -> None:
        document = self._context.document
        document.change(
            State.exploring, subgroup_recipe(Subgroup(self.source.text()), document.state.node.names)
        )

    def _explore_image(self) -> None:
        if result := self._analysis.map.result:
            recipes = (Image(result.picked.pick), Subgroup(self.image.text()))
            self._context.document.change(State.exploring, *recipes)
