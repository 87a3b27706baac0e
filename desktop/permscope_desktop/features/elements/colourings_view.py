"""How many ways there are to colour the points, and the working."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.point_meanings import book_points
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.colourings import (
    COLOURING_COLUMNS,
    USUAL_COLOURS,
    ColouringCount,
    ColouringLines,
    CycleIndex,
    count_in,
    describe_points,
    index_of,
    work_out,
)
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import NO_GROUP, Field, Remark, column, heading, row
from permscope_desktop.widgets.copying import ValueLabel

_COLOURS = "Two colourings count as one if an element turns one into the other. A colour may go unused."
_WORKING = "Burnside's lemma: the answer is the mean number of colourings that an element keeps."
_INDEX = (
    "The mean of one term for each element, with xₙ for each n-cycle. Put the number of colours for each x."
)


class ColouringsView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._about: Channel[str] = context.channel()
        self._index: Channel[CycleIndex] = context.channel()
        self._found: Channel[ColouringCount] = context.channel()
        self._lines: Channel[ColouringLines] = context.channel()
        self.colours = Field("Number of colours", str(USUAL_COLOURS))
        self.colours.setFixedWidth(fonts.scaled(90))
        self.answer = ValueLabel("Number of colourings")
        self.answer.setFont(fonts.scaled_font(1.25, bold=True))
        self.about, self.remark = Remark(limit=400), Remark(limit=400)
        self.working, self.index = ValueLabel("The working"), ValueLabel("The cycle index")
        self.table = LineTable(context, "The working, by cycle type", COLOURING_COLUMNS.items(), (0, 3, 4))
        self.setLayout(
            column(
                row(
                    heading("Colours", _COLOURS), self.colours, (self.answer, 1), (self.remark, 1), spacing=12
                ),
                self.about,
                row(heading("Burnside's count", _WORKING), (self.working, 1), spacing=12),
                row(heading("Cycle index", _INDEX), (self.index, 1), spacing=12),
                (self.table, 1),
            )
        )
        self.colours.textEdited.connect(lambda text: self._document.change(State.with_elements, colours=text))
        self._about.changed.connect(lambda: self.about.say(self._about.result or ""))
        self._index.changed.connect(self._show_count)
        self._found.changed.connect(self._show_count)
        self._lines.changed.connect(self._show_working)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        analysis, state = self._analysis, self._document.state
        self.colours.show_text(text := state.node.elements.colours)
        self._about.follow(analysis.current, describe_points, book_points(analysis.source.value, state.route))
        self._index.follow(analysis.proven, index_of)
        self._found.follow(analysis.proven, count_in, text, delay=TYPING_PAUSE if text else 0)
        self._show_count()

    def _show_count(self) -> None:
        found = self._found.result
        self.answer.setVisible(found is not None)
        self.remark.setVisible(found is None)
        if found is None:
            self.remark.explain(self._found, NO_GROUP)
            self._lines.share_fate(self._found)
        else:
            self.answer.show_value(found.headline, found.count, f"{found.headline}\nCopy gives every digit.")
            self._lines.follow(self._index, work_out, found)
        self._show_working()

    def _show_working(self) -> None:
        index, lines = self._index.result, self._lines.result
        self.table.show_source(lines, self._lines.phase is Phase.BUSY)
        self.index.show_value(index.text if index else "", index.whole_text if index else "")
        working = lines.working if lines else self._lines.message if self._found.result else ""
        if self._found.result and self._index.phase is Phase.FAILED:
            working = f"The working is out of reach. {working}"
        self.working.show_value(working, working)
