"""The selected class: its members, its centraliser, and the ways on from it."""

from PySide6.QtWidgets import QWidget

from permscope.numbers import grouped
from permscope.points import MAX_POINTS
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.questions import Centraliser
from permscope_desktop.document.recipes import ElementClass, Found
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.chosen_class import (
    ChosenClass,
    ChosenElement,
    describe_class,
    moves_of,
)
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import caption, column, push_button, row
from permscope_desktop.widgets.copying import ValueLabel, as_shown
from permscope_desktop.widgets.name_label import FoundNameLabel
from permscope_desktop.widgets.plain import tooltip

_HINT = "Select a class for its members and its centraliser."
_MEMBERS = ("Members", "The conjugates of the element.")
_CENTRALISER = ("Centraliser", "Generators of the subgroup of all that commute with the element.")
_ACTION = "Show how the group permutes this class by conjugation, on the Map tab."


class ClassPane(QWidget):
    def __init__(self, context: Context, chosen: Channel[ChosenElement | None]) -> None:
        super().__init__()
        self._context, self._chosen = context, chosen
        self._class: Channel[ChosenClass] = context.channel()
        self._moves: Channel[str] = context.channel()
        self.title, self.moves = ValueLabel("The selected class"), ValueLabel("Its moves")
        self.title.setFont(fonts.scaled_font(bold=True))
        self.moves.setFont(fonts.mono_font())
        self._moves_line = QWidget()
        self._moves_line.setLayout(row(caption("Moves"), (self.moves, 1)))
        self.members = LineTable(context, "The members of the class", [_MEMBERS], wide=(0,))
        self.generators = LineTable(context, "The generators of the centraliser", [_CENTRALISER], wide=(0,))
        self.explore_button = push_button("Explore centraliser", "Make the centraliser the current group.")
        self.map_button = push_button("Act on the class", _ACTION)
        self.centraliser_name = FoundNameLabel(context, "Name of the centraliser", "Centraliser ≅ ")
        self.centraliser_name.setMaximumWidth(fonts.scaled(280))
        top = row((self.title, 1), self.centraliser_name, self.explore_button, self.map_button)
        self.setLayout(column(top, self._moves_line, (row((self.members, 1), (self.generators, 1)), 1)))
        self.explore_button.clicked.connect(self._explore)
        self.map_button.clicked.connect(self._show_map)
        chosen.changed.connect(self._refresh)
        self._class.changed.connect(self._show)
        self._moves.changed.connect(self._show_moves)
        self._show()
        self._show_moves()

    def _refresh(self) -> None:
        chosen = self._chosen
        if chosen.phase is Phase.DONE and chosen.value is None:
            self._class.clear()
        else:
            self._class.follow(chosen, describe_class)
        if chosen.value and chosen.value.explored.vocabulary.is_puzzle:
            self._moves.follow(chosen, moves_of)
        else:
            self._moves.clear()

    def _show(self) -> None:
        found, is_busy = self._class.result, self._class.phase is Phase.BUSY
        self.members.show_source(found.members if found else None, is_busy)
        self.generators.show_source(found.generators if found else None, is_busy)
        self.centraliser_name.show_group(found.centraliser if found else None)
        is_too_large = found is not None and found.size > MAX_POINTS
        self.explore_button.setEnabled(found is not None)
        self.map_button.setEnabled(found is not None and not is_too_large)
        limit = f"The class is too large: an action can have {grouped(MAX_POINTS)} points."
        self.map_button.setToolTip(tooltip(limit if is_too_large else _ACTION))
        theme.set_tone(self.title, "" if found else "error" if self._class.phase is Phase.FAILED else "muted")
        if found is None:
            text = self._class.own_message or _HINT
            self.title.show_value(text, text)
        else:
            self.title.show_value(found.title, as_shown(found.chosen.element, found.chosen.explored.writer))
        if not is_busy:
            self.members.lines.set_title(0, found.members_title if found else _MEMBERS[0])
            self.generators.lines.set_title(0, found.centraliser_title if found else _CENTRALISER[0])

    def _show_moves(self) -> None:
        text = self._moves.result or self._moves.own_message
        self.moves.show_value(text, text)
        self._moves_line.setVisible(bool(text))

    def _explore(self) -> None:
        if found := self._class.result:
            self._context.document.change(State.exploring, Found(Centraliser(found.chosen.text)))

    def _show_map(self) -> None:
        if found := self._class.result:
            self._context.document.change(State.with_pick, ElementClass(found.chosen.text))
            self._context.topic_wanted.emit(Topic.MAP)
