"""The tables of a step, one above the other."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QTableView, QWidget

from permscope_desktop.features.working.compute.frames import Sheet
from permscope_desktop.features.working.model import SheetModel
from permscope_desktop.widgets.controls import as_card, column, heading

_WIDEST_COLUMN = 240
_ROWS_WISHED = 10


class SheetView(QWidget):
    point_clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.title, self.model, self.table = heading(""), SheetModel(self), as_card(QTableView())
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        table, line = self.table, self.fontMetrics().height() + 4
        table.setModel(self.model)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setTabKeyNavigation(False)
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        table.setMinimumHeight(2 * line + 12)
        table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(line)
        table.verticalHeader().setDefaultSectionSize(line)
        header = table.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(_ROWS_WISHED * 3)
        self.setLayout(column(self.title, (table, 1), spacing=2))
        table.clicked.connect(self._report)
        table.activated.connect(self._report)

    def show_sheet(self, sheet: Sheet) -> None:
        if sheet == self.model.sheet:
            return
        self.title.setText(sheet.title)
        self.table.setAccessibleName(sheet.title)
        if sheet.rows[:1] != self.model.sheet.rows[:1]:
            self.table.scrollToTop()
        self.model.show_sheet(sheet)
        header = self.table.horizontalHeader()
        header.setStretchLastSection(False)
        self.table.resizeColumnsToContents()
        for place in range(len(sheet.columns) - 1):
            header.resizeSection(place, min(header.sectionSize(place) + 8, _WIDEST_COLUMN))
        header.resizeSection(len(sheet.columns) - 1, header.sectionSizeHint(len(sheet.columns) - 1))
        header.setStretchLastSection(True)

    def show_change(self) -> None:
        if self.model.sheet.changed:
            self.table.scrollTo(self.model.index(self.model.sheet.focus, 0))

    def _report(self, index: QModelIndex) -> None:
        if points := self.model.sheet.points:
            self.point_clicked.emit(points[index.row()])


class Sheets(QWidget):
    point_clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.views: list[SheetView] = []
        self._column = column()
        self.setLayout(self._column)

    def show_sheets(self, sheets: Sequence[Sheet]) -> None:
        while len(self.views) < len(sheets):
            self.views.append(view := SheetView())
            view.point_clicked.connect(self.point_clicked)
            self._column.addWidget(view)
        for place, view in enumerate(self.views):
            view.setVisible(place < len(sheets))
        for view, sheet in zip(self.views, sheets, strict=False):
            view.show_sheet(sheet)
            self._column.setStretchFactor(view, 3 + min(max(len(sheet.rows), 2), _ROWS_WISHED))
        self._column.activate()
        for view in self.views:
            view.show_change()
