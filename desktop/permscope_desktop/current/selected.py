"""The thing that was last selected in any view. It is not saved."""

from PySide6.QtCore import QObject, Signal

from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.document.recipes import Pick


class Selected(QObject):
    """With no `selection`, the picked map is meant. `is_asked` once the person has chosen either."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.selection: Selection | None = None
        self.is_asked = False
        self._group: object = None
        self._pick: Pick | None = None

    def follow(self, group: object, pick: Pick | None, suggested: bool = False) -> None:
        """Another group or map ends the selection."""
        if group is not self._group or pick != self._pick:
            self.is_asked = group is self._group and None not in (group, pick) and not suggested
            self.selection, self._group, self._pick = None, group, pick

    def select(self, selection: Selection | None) -> None:
        self.selection, self.is_asked = selection, True
        self.changed.emit()

    def dismiss(self) -> None:
        if self.is_asked:
            self.is_asked = False
            self.changed.emit()
