"""A Sylow subgroup for each prime, as links. The card shows them while nothing is selected."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.features.subgroups.compute.sylow import SylowRow, SylowSurvey, summary_lines, survey_of
from permscope_desktop.features.subgroups.detail_list import DetailList
from permscope_desktop.features.subgroups.polling import poll
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import Remark, column, heading


class SylowLinks(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self._survey: Channel[SylowSurvey] = context.channel()
        self._rows: Channel[tuple[SylowRow, ...]] = context.channel()
        self._shown: tuple[object, ...] = ()
        self._is_wanted = False
        self.list, self.remark = DetailList(context), Remark()
        self.list.setAccessibleName("A Sylow subgroup for each prime")
        self.setLayout(column(heading("Sylow subgroups"), (self.list, 1), self.remark, spacing=2))
        poll(self._rows, self._refresh)
        for signal in (self._survey.changed, self._rows.changed, context.changed):
            signal.connect(self._refresh)

    def want(self, is_wanted: bool) -> None:
        """No search goes on behind a selection. What it has found is kept."""
        if is_wanted != self._is_wanted:
            self._is_wanted = is_wanted
            self._refresh()

    def _refresh(self) -> None:
        self._survey.follow(self._analysis.proven, survey_of)
        if self._is_wanted:
            self._rows.follow(self._survey, SylowSurvey.finish)
        else:
            self._rows.clear()
        survey = self._survey.result
        rows = survey.rows if survey else ()
        if survey and (survey, rows) != self._shown:
            self._shown = survey, rows
            self.list.show_lines(summary_lines(rows), survey.explored.writer)
        self.remark.explain_own(self._rows)
        self.remark.setVisible(self._rows.phase is not Phase.DONE)
        self.setVisible(bool(rows))
