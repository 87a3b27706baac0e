"""Tables whose cells are typed into. As in every other field, each key goes straight to the document."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Field, as_card
from permscope_desktop.widgets.image_table import ImageTable
from permscope_desktop.widgets.lazy_list import Index

_Hint = QAbstractItemDelegate.EndEditHint


class _LiveCells(QStyledItemDelegate):
    def __init__(self, table: QTableView) -> None:
        super().__init__(table)
        self._table = table
        self.opened_with = ""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        self.opened_with = index.data()
        field = Field(self._table.accessibleName(), "")
        field.setParent(parent)
        field.textEdited.connect(self._commit)
        return field

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The model drops spaces at the ends, which must not be taken from under the cursor."""
        if isinstance(editor, QLineEdit) and editor.text().strip() != index.data():
            editor.setText(index.data())

    def _commit(self) -> None:
        self.commitData.emit(self.sender())


class TypedTable(QTableView):
    """A click edits a cell, Enter goes on to the next, and Esc brings back what the cell had."""

    def __init__(self) -> None:
        super().__init__()
        self._cells = _LiveCells(self)
        self.setItemDelegate(self._cells)
        self.clicked.connect(self._open)

    def _open(self, index: QModelIndex) -> None:
        if self.state() != QTableView.State.EditingState:
            self.edit(index)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        index = self.currentIndex()
        super().closeEditor(editor, hint)
        below = index.siblingAtRow(index.row() + 1)
        if hint == _Hint.RevertModelCache:
            self.model().setData(index, self._cells.opened_with)
        elif hint == _Hint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)


def image_view(model: ImageTable) -> QTableView:
    table = as_card(TypedTable())
    table.setModel(model)
    table.setAccessibleName("Generator images")
    table.setFont(fonts.mono_font())
    table.setWordWrap(False)
    table.setTabKeyNavigation(False)
    table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    table.horizontalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 9)
    return table
