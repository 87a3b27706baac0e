"""The current group's conjugacy classes: a first page soon, and then all."""

from PySide6.QtCore import QObject, Signal

from permscope_desktop.current.context import Context
from permscope_desktop.features.elements.compute.class_list import ClassList, completed, first_classes
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Remark


class ClassFinder(QObject):
    changed = Signal()

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._first: Channel[ClassList] = context.channel()
        self._all: Channel[ClassList] = context.channel()
        self._first.changed.connect(lambda: self._all.follow(self._first, completed))
        self._all.changed.connect(self.changed)
        context.changed.connect(lambda: self._first.follow(context.analysis.proven, first_classes))

    @property
    def best(self) -> Channel[ClassList]:
        """The first page stays if the search for the rest fails or is cancelled."""
        return self._all if self._all.result else self._first

    def explain(self, remark: Remark) -> None:
        """Says why not all are there yet."""
        if self._first.result and self._all.phase is Phase.BUSY:
            remark.say("The rest are being found…")
        else:
            remark.explain(self._all, NO_GROUP)
