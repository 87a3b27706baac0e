"""The generators of a group, each with the image typed for it."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, Signal

from permscope_desktop.document.recipes import Images
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.lazy_list import Index

_DISPLAY = Qt.ItemDataRole.DisplayRole
_EDIT = Qt.ItemDataRole.EditRole
_ROOT = QModelIndex()


class ImageTable(QAbstractTableModel):
    """Images typed for names that the group has lost are kept, in case the names come back."""

    edited = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._names: tuple[str, ...] = ()
        self._texts: dict[str, str] = {}
        self._captions: dict[str, str] = {}

    def show_images(self, names: tuple[str, ...], images: Images) -> None:
        texts = dict(images.texts)
        if (names, texts) != (self._names, self._texts):
            self.beginResetModel()
            self._names, self._texts = names, texts
            self.endResetModel()

    def caption_from(self, captions: Channel[dict[str, str]]) -> None:
        """Has the rows headed by what the channel says of each generator, in place of its bare name."""

        def show() -> None:
            self._captions = captions.result or {}
            if self._names:
                self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self._names) - 1)

        captions.changed.connect(show)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._names)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role != _DISPLAY:
            return None
        if orientation != Qt.Orientation.Vertical:
            return "Image"
        name = self._names[section]
        return f" {self._captions.get(name, name)} ↦ "

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if index.isValid() else super().flags(index)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if index.isValid() and role in (_DISPLAY, _EDIT):
            return self._texts.get(self._names[index.row()], "")
        return None

    def setData(self, index: Index, value: Any, role: int = _EDIT) -> bool:
        if not index.isValid() or role != _EDIT:
            return False
        name, text = self._names[index.row()], str(value).strip()
        if text != self._texts.get(name, ""):
            self._texts = {key: typed for key, typed in {**self._texts, name: text}.items() if typed}
            self.dataChanged.emit(index, index)
            self.edited.emit(Images(tuple(self._texts.items())))
        return True
