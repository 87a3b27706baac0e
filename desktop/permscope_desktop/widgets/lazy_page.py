"""A page that costs nothing until it is shown, and nothing while it is hidden."""

import sys
from pkgutil import resolve_name

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Context
from permscope_desktop.widgets.controls import column
from permscope_desktop.widgets.scroller import Scroller


class LazyPage(QWidget):
    """Its `panel`, named as "module:Class", is imported and built from the `context` when first shown."""

    def __init__(self, analysis: Analysis, panel_name: str) -> None:
        super().__init__()
        self.panel: QWidget | None = None
        self._name = panel_name
        self.context = Context(analysis, self)
        self._column = column(top=8)
        self.setLayout(column(Scroller(self._column)))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.panel is None:
            self._build()
        self._set_active(self.panel is not None)

    def _build(self) -> None:
        """A fault is reported here. Raised through Qt, it would free half a panel mid-layout, and crash."""
        try:
            self.panel = panel = resolve_name(self._name)(self.context)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
            return
        self._column.addWidget(panel)
        panel.show()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # a minimised window goes on working
            self._set_active(False)

    def _set_active(self, active: bool) -> None:
        self.context.set_active(active)
