"""The generator editor: highlighted text, with errors and notes marked in place."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QPushButton, QWidget

from permscope.errors import Ambiguous, InputError
from permscope.formats.indentation import APART, JOINED
from permscope.formats.presentations import PresentationReading
from permscope.formats.reader import Reading
from permscope.notation.source import Note, edited
from permscope_desktop.compute.presented import Presented, describe_size
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.compute.wording import clipped, counted, direction
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.notations import CYCLES
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.choices import ChoiceList
from permscope_desktop.features.inputs.exercises import Lead, find_leads, may_have_leads
from permscope_desktop.features.inputs.understood import Understood
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import Remark, caption, column, heading, row
from permscope_desktop.widgets.plain import ElidedLabel, tooltip
from permscope_desktop.widgets.text_view import TextView, excerpt, is_editable

_NOTES_MARKED = 50
# The notes that come last may be cut off.
_RANKS = {**dict.fromkeys([*JOINED, APART], -2), "overlap": -1, "skipped": 1, "title": 2}
_OTHER_READINGS = {
    (True, False): "Read it as a new generator",
    (True, True): "Read each such line as a new generator",
    (False, False): "Join it to the line above",
    (False, True): "Join each such line to the one above",
}


def _with_other_reading(reading: Reading | PresentationReading) -> Note | None:
    return next((note for note in reading.notes if note.otherwise and note.topic != "overlap"), None)


class GeneratorEditor(QWidget):
    cosets_wanted = Signal()

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._text = ""
        self._marked: object = None
        self.edit = TextView("Generators")
        self.edit.setPlaceholderText(
            "A name:  Z_12, D4, U(8), GL(2,3)\nGenerators:  a = (1,2,3,4)\nA presentation:  <a,b | a^2, b^3>"
        )
        self.excerpt = TextView("The start of each generator")
        self.excerpt.setReadOnly(True)
        self._too_long = caption("Too long to edit here. File > New starts again.", wrap=True)
        self.summary = Remark()
        self.understood = Understood()
        self.points = Remark(limit=130)
        self.choices, self.leads = ChoiceList(), ChoiceList()
        self.leads.setAccessibleName("The groups that the text speaks of")
        self._leads: Channel[tuple[Lead, ...]] = Channel(analysis.jobs)
        self.presentation = Remark(limit=160)
        self.presentation.setFont(fonts.mono_font())
        self.remark = Remark()
        self.direction_button = QPushButton()
        self.direction_button.setToolTip(
            tooltip("(1,2)(2,3) is (1,3,2) from the left, (1,2,3) from the right.")
        )
        self.other_reading_button = QPushButton(_OTHER_READINGS[True, False])
        self.other_reading_button.setToolTip(tooltip("Changes only the indentation. Undo takes it back."))
        self.order = ElidedLabel()
        theme.set_tone(self.order, "muted")
        self.order.setToolTip(tooltip("The order of every product in the document. The header changes it."))
        title = heading(
            "Generators", "A group's name, permutations or matrices that make it, or a presentation."
        )
        text = ((self.edit, 1), (self.excerpt, 1), self._too_long)
        reading = (
            self.summary,
            self.understood,
            self.points,
            self.presentation,
            self.remark,
            self.choices,
            self.leads,
            row(self.direction_button, None),
            row(self.other_reading_button, None),
        )
        self.setLayout(column(row(title, None, self.order), *text, *reading, spacing=4))
        self.direction_button.clicked.connect(self._turn)
        self.other_reading_button.clicked.connect(self._read_otherwise)
        self.choices.chosen.connect(self._mean)
        self.leads.chosen.connect(self._follow_lead)
        self._leads.changed.connect(self._show_leads)
        analysis.document.loaded.connect(self._rewind)
        self._replace_text("")
        self.edit.overflowed.connect(lambda text: analysis.document.change(State.with_text, text))
        self.edit.textChanged.connect(self._typed)
        analysis.changed.connect(self._refresh)
        self._refresh()

    def _typed(self) -> None:
        text = self.edit.toPlainText()
        if text != self._text:
            self._text = text
            self._analysis.document.change(State.with_text, text)

    def _turn(self) -> None:
        document = self._analysis.document
        document.change(State.with_direction, not document.state.right_to_left)

    def _read_otherwise(self) -> None:
        """The edits are for the text that was read, so a click during further typing does nothing."""
        source = self._analysis.source.result
        if source and (note := _with_other_reading(source.reading)):
            self._analysis.document.change(State.reread, edited(self._text, note.otherwise))

    def _mean(self, text: str) -> None:
        """As for another reading, a click during further typing does nothing."""
        if self._analysis.source.phase is Phase.FAILED:
            self._analysis.document.change(State.reread, text)
            self.edit.setFocus()

    def _show_leads(self) -> None:
        leads = self._leads.result or ()
        self.leads.show_choices(tuple((lead.description, lead.subgroup or lead.group) for lead in leads))
        if self._analysis.source.phase is Phase.FAILED:
            self._show_error()

    def _show_error(self) -> None:
        source = self._analysis.source
        kept = "\nThe results are for the last text that could be read." if source.value else ""
        if self._leads.result:
            self.remark.say(f"This names more than one group. Choose what to open.{kept}", "warning")
        else:
            self.remark.say(f"{source.error}{kept}", "error")

    def _follow_lead(self, text: str) -> None:
        lead = next(
            (each for each in self._leads.result or () if text == (each.subgroup or each.group)), None
        )
        if lead and lead.subgroup:
            self._analysis.document.change(State.reread_with_cosets, lead.group, lead.subgroup)
            self.cosets_wanted.emit()
        elif lead:
            self._analysis.document.change(State.reread, lead.group)
        self.edit.setFocus()

    def _rewind(self) -> None:
        self._refresh()
        self.edit.moveCursor(QTextCursor.MoveOperation.Start)

    def _refresh(self) -> None:
        text = self._analysis.document.state.text
        if text != self._text:
            self._replace_text(text)
        source = self._analysis.source
        state = self._analysis.document.state
        self.order.setText(f"products run {direction(state.right_to_left)}")
        if may_have_leads(text):
            self._leads.run(find_leads, text, state.right_to_left, delay=TYPING_PAUSE)
        else:
            self._leads.clear()
        outcome = (source.phase, source.error, source.value, state.notation)
        if outcome == self._marked:
            return
        self._marked = outcome
        self.edit.setExtraSelections([])
        self.choices.show_choices(source.error.choices if isinstance(source.error, Ambiguous) else ())
        if source.result is not None:
            self._show_reading(source.result)
        elif source.phase is Phase.FAILED:
            self._hide_reading()
            self._show_error()
            self._mark_error(source.error)
        elif source.phase is not Phase.BUSY or source.value is None:
            self._hide_reading()
            self.remark.explain(source, "Results follow as you type.")

    def _replace_text(self, text: str) -> None:
        self._text, editable = text, is_editable(text)
        if editable:
            self.edit.replace_text(text)
        self.excerpt.setPlainText("" if editable else excerpt(text))
        self.edit.setHidden(not editable)
        for widget in (self.excerpt, self._too_long):
            widget.setHidden(editable)

    def _hide_reading(self) -> None:
        buttons = self.direction_button, self.other_reading_button
        for widget in (self.summary, self.understood, self.points, self.presentation, *buttons):
            widget.hide()
        self.remark.show()

    def _show_direction(self, reading: Reading | PresentationReading) -> None:
        other = direction(not self._analysis.document.state.right_to_left)
        self.direction_button.setText(f"Multiply from {other}")
        self.direction_button.setVisible(any(note.topic == "overlap" for note in reading.notes))

    def _show_other_reading(self, reading: Reading | PresentationReading) -> None:
        note = _with_other_reading(reading)
        self.other_reading_button.setVisible(note is not None)
        if note:
            self.other_reading_button.setText(_OTHER_READINGS[note.topic in JOINED, len(note.otherwise) > 1])

    def _show_understood(self, source: TypedGroup) -> None:
        reading = source.reading
        if isinstance(reading, Reading):
            size = (
                f"{counted(len(reading.generators), 'generator')} on {counted(len(reading.points), 'point')}"
            )
        else:
            size = describe_size(reading.presentation)
        self.summary.say(f"Read as {size}:")
        self.summary.show()
        self.points.say(reading.points_are if isinstance(reading, Reading) else "")
        self.points.setVisible(bool(self.points.text()))
        labels = () if self._analysis.document.state.notation == CYCLES else source.labels
        self.understood.show_generators(reading.generators if isinstance(reading, Reading) else {}, labels)
        self.presentation.say(
            clipped(source.root.text, 2000) if isinstance(source.root, Presented) else "", ""
        )
        self.presentation.setVisible(isinstance(source.root, Presented))

    def _show_reading(self, source: TypedGroup) -> None:
        reading = source.reading
        notes = sorted(reading.notes, key=lambda note: _RANKS.get(note.topic, 0))[:_NOTES_MARKED]
        lines = [f"Line {note.line}: {note.message}" if note.line else note.message for note in notes]
        choices = [note for note in notes if note.topic != "title"]
        self._show_understood(source)
        self.remark.say("\n".join(lines), "warning" if choices else "muted")
        self.remark.setVisible(bool(lines))
        self._show_direction(reading)
        self._show_other_reading(reading)
        colour = theme.colours().warning
        self.edit.setExtraSelections(
            [self.edit.mark(n.line, n.column or 1, 1, colour) for n in choices if n.line]
        )

    def _mark_error(self, error: Exception | None) -> None:
        if isinstance(error, InputError) and error.line is not None:
            mark = self.edit.mark(error.line, error.column or 1, error.length, theme.colours().error)
            self.edit.setExtraSelections([mark])
