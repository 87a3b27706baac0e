"""What the two Cayley views share: the subgroup's field, a line that reads out the picture, and selecting."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QWidget

from permscope.perm import Perm
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context
from permscope_desktop.document.cayley_entries import CayleyEntries
from permscope_desktop.features.elements.subgroup_field import SubgroupField
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.plain import ElidedLabel


class CayleyView(QWidget):
    def __init__(self, context: Context, hint: str) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self.subgroup = SubgroupField(context, hint)
        self.readout = ElidedLabel()

    @property
    def _entries(self) -> CayleyEntries:
        return self._document.state.node.elements.cayley

    def _ask(self, channel: Channel[Any], work: Callable[..., object], *args: object, delay: int = 0) -> None:
        """For `work(explored, subgroup, *args)`. A subgroup that cannot be read counts as none."""
        proven, chosen = self._analysis.proven, self.subgroup.chosen
        if proven.result is None:
            channel.share_fate(proven)
        elif chosen.phase in (Phase.BUSY, Phase.CANCELLED):
            channel.share_fate(chosen)
        else:
            channel.run(work, proven.result.explored, chosen.result, *args, delay=delay)

    def _read_out(self, text: str, hint: str) -> None:
        self.readout.setText(text or hint)
        theme.set_tone(self.readout, "" if text else "muted")

    def _select(self, label: str, element: Perm) -> None:
        if proven := self._analysis.proven.result:
            self._analysis.select(Selection(label, element, proven.explored.geometry))
