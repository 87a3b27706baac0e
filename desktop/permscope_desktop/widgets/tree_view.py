"""The view for a lazy tree: copying, a context menu, and rows that offer more."""

from collections.abc import Callable

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import (
    QFrame,
    QMenu,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeView,
    QWidget,
)

from permscope_desktop.widgets import copying, fonts, theme
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_SELECTED = QStyle.StateFlag.State_Selected
_ON_THE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextSingleLine
_ELIDE = Qt.TextElideMode.ElideRight
_MARGIN = 3
_NARROWEST_LETTER = 3


class CellPainter(QStyledItemDelegate):
    """Qt's own painter enters the model seven times a cell, and must win the GIL each time."""

    def __init__(
        self, cell_at: Callable[[Index], Cell], write: Callable[[Index, Cell], str], view: QWidget
    ) -> None:
        super().__init__(view)
        self._cell_at, self._write = cell_at, write
        self._mono = fonts.mono_font()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, room = self._cell_at(index), option.rect.adjusted(_MARGIN, 0, -_MARGIN, 0)
        if option.state & _SELECTED:
            painter.fillRect(option.rect, option.palette.highlight())
            ink = option.palette.highlightedText().color()
        else:
            ink = getattr(theme.colours(), cell.tone) if cell.tone else option.palette.text().color()
        painter.setPen(ink)
        painter.setFont(self._mono if cell.mono else option.font)
        text = self._write(index, cell)[: room.width() // _NARROWEST_LETTER + 1]
        painter.drawText(room, _ON_THE_LINE, painter.fontMetrics().elidedText(text, _ELIDE, room.width()))


class LazyTreeView(QTreeView):
    menu_opening = Signal(object)
    """Passes the context menu of the current row, for more actions."""

    def __init__(self, model: LazyTreeModel, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._model = model
        self.setModel(model)
        self.setItemDelegate(CellPainter(model.cell_at, self.rewrite, self))
        self.setObjectName("values")
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setIndentation(14)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(self._show_more)

    def rewrite(self, index: Index, cell: Cell) -> str:
        return self._model.rewrite(index, cell)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        if event.matches(QKeySequence.StandardKey.Copy):
            if (subject := self._model.subject_at(index)) is not None:
                copying.copy(self, self._model.as_shown(index, subject))
        elif event.key() in _ENTER and self._model.offers_more(index):
            self._show_more(index)
        elif event.key() in _ENTER:
            row = index.siblingAtColumn(0)
            self.setExpanded(row, not self.isExpanded(row))
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self.setCurrentIndex(self.indexAt(event.pos()))
        if not self.currentIndex().isValid():
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if (subject := self._model.subject_at(self.currentIndex())) is not None:
            copying.add_copy_actions(menu, self._model.as_shown(self.currentIndex(), subject))
        self.menu_opening.emit(menu)
        if menu.isEmpty():
            menu.deleteLater()
        else:
            menu.popup(event.globalPos())

    def _show_more(self, index: QModelIndex) -> None:
        if self._model.offers_more(index):
            position, parent = index.row(), index.parent()
            self._model.show_more(index)
            self.setCurrentIndex(self._model.index(position, 0, parent))
