"""The field for the subgroup that the views of cosets share."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.questions import used_names
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.subgroup import (
    ChosenSubgroup,
    SuggestedSubgroup,
    read_subgroup,
    suggest_subgroups,
)
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel
from permscope_desktop.widgets.controls import Field, Remark, column, heading, push_button, row
from permscope_desktop.widgets.copying import MENU_BUTTON_STYLE
from permscope_desktop.widgets.plain import without_mnemonic

_MEANING = "Generators, a listed set such as {(1), (1 2)}, or the name of a subgroup."


class SubgroupField(QWidget):
    """It edits `node.elements.subgroup`, and `chosen` has what that reads as.

    While the field is empty, it shows the `hint` and `chosen` is idle; or, if it `starts_suggested`,
    `chosen` has the first suggestion.
    """

    def __init__(self, context: Context, hint: str = "", starts_suggested: bool = False) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._hint, self._starts_suggested = hint, starts_suggested
        self.chosen: Channel[ChosenSubgroup] = context.channel()
        self._suggestions: Channel[tuple[SuggestedSubgroup, ...]] = context.channel()
        self.field = Field("Subgroup H", "")
        self.button = push_button("Choose", "Subgroups worth trying, and those that you have named.")
        self.button.setStyleSheet(MENU_BUTTON_STYLE)
        self.menu = QMenu(self.button)
        self.button.setMenu(self.menu)
        self.remark = Remark()
        line = row(heading("Subgroup H", _MEANING), (self.field, 1), self.button)
        self.setLayout(column(line, self.remark, spacing=4))
        self.field.textEdited.connect(lambda text: self._document.change(State.with_elements, subgroup=text))
        self.menu.aboutToShow.connect(self._fill_menu)
        self.chosen.changed.connect(self._show)
        self._suggestions.changed.connect(self._ask)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self.field.show_text(self._document.state.node.elements.subgroup)
        self._suggestions.follow(self._analysis.proven, suggest_subgroups)
        self._ask()

    def _ask(self) -> None:
        node, suggestions = self._document.state.node, self._suggestions.result
        self.button.setEnabled(bool(suggestions or node.names))
        lead_in = "" if self._starts_suggested else "none; try "
        self.field.setPlaceholderText(lead_in + clipped(suggestions[0].text, 80) if suggestions else "")
        if (text := node.elements.subgroup).strip():
            names = used_names(node.names, text)
            self.chosen.follow(self._analysis.proven, read_subgroup, names, text, delay=TYPING_PAUSE)
        elif self._starts_suggested and suggestions:
            self.chosen.follow(self._analysis.proven, read_subgroup, (), suggestions[0].text)
        elif self._starts_suggested:
            self.chosen.share_fate(self._suggestions)
        else:
            self.chosen.clear()
        self._show()

    def _show(self) -> None:
        chosen = self.chosen.result
        if chosen is None:
            self.remark.explain_own(self.chosen, self._hint)
        elif self.field.text().strip():
            self.remark.say(f"{chosen.facts} {chosen.note}".strip(), "warning" if chosen.note else "")
        else:
            self.remark.say(f"{chosen.facts} This one is an example: type or choose any other.", "")

    def _fill_menu(self) -> None:
        self.menu.clear()
        named = [SuggestedSubgroup(each.name, "Named by you") for each in self._document.state.node.names]
        for each in (*named, *(self._suggestions.result or ())):
            title = without_mnemonic(f"{clipped(each.text, 40)}\t{each.title}")
            self.menu.addAction(title, partial(self._choose, each.text))

    def _choose(self, text: str) -> None:
        self._document.change(State.choosing_in_elements, subgroup=text)
