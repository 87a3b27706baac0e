"""Save and Save as, which never replace unasked what another window or program has written."""

import os
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from PySide6.QtCore import QFileInfo, QObject, Signal
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from permscope.errors import PermscopeError
from permscope.formats.document import SUFFIX
from permscope_desktop.document.document import Document
from permscope_desktop.document.fingerprint import Fate
from permscope_desktop.document.recent import recent_files
from permscope_desktop.document.storage import write_work
from permscope_desktop.widgets.messages import tell

DOCUMENTS = f"Permscope documents (*{SUFFIX})"

Outcome = Callable[[bool], object]
"""Hears whether the work was saved, once every question has been answered."""

_Role = QMessageBox.ButtonRole


class Saver(QObject):
    used = Signal(object)
    noted = Signal(str)

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    def folder(self) -> Path:
        last = self._document.origin or next(iter(recent_files()), None)
        return last.parent if last else Path()

    def save(self, path: Path | None, outcome: Outcome) -> None:
        """Without a path, asks for one."""
        path = path or self._ask_where()
        if path is None:
            outcome(False)
        elif self._is_origin(path) and self._document.check_file() is Fate.CHANGED:
            self._ask_which(path, outcome)
        else:
            outcome(self._write(path))

    def _is_origin(self, path: Path) -> bool:
        with suppress(OSError, ValueError):
            return self._document.origin is not None and path.samefile(self._document.origin)
        return False

    def _ask_where(self) -> Path | None:
        """The name always ends in the suffix, so that no other kind of file is overwritten."""
        origin = self._document.origin
        path = self.folder() / f"{origin.stem if origin else 'group'}{SUFFIX}"
        while name := QFileDialog.getSaveFileName(self._window, "Save as", str(path), DOCUMENTS)[0]:
            if name.lower().endswith(SUFFIX):
                return Path(name).absolute()
            path = Path(f"{name}{SUFFIX}").absolute()
            if not QFileInfo.exists(str(path)):  # else the dialog has yet to ask about replacing it
                return path
        return None

    def _ask_which(self, path: Path, outcome: Outcome) -> None:
        text = (
            f"Another window or program has changed “{path.name}” since you opened or saved it.\n\n"
            f"Keep both saves your work beside it, as “{_beside(path).name}”. "
            "Replace loses the other changes."
        )
        box = tell(self._window, "The file has changed", text, buttons=QMessageBox.StandardButton.Cancel)
        both = box.addButton("&Keep both", _Role.AcceptRole)
        replace = box.addButton("&Replace", _Role.DestructiveRole)
        box.setDefaultButton(both)
        both.setFocus()

        def answered() -> None:
            if box.clickedButton() is both:
                outcome(self._keep_both(path))
            else:
                outcome(box.clickedButton() is replace and self._write(path))

        box.finished.connect(answered)

    def _keep_both(self, path: Path) -> bool:
        other = _beside(path)
        if saved := self._write(other):
            self.noted.emit(f"Saved as “{other.name}”, and left “{path.name}” as it was.")
        return saved

    def _write(self, path: Path) -> bool:
        try:
            written = write_work(path, self._document.state)
        except PermscopeError as error:
            advice = "No file was changed, and your work is still open. Try Save as, in another place."
            tell(self._window, "Cannot save", f"{error}\n\n{advice}")
            return False
        self._document.mark_saved(path, written)
        self.used.emit(path)
        return True


def _beside(path: Path) -> Path:
    """The first name such as "cube (2).permscope" that is free."""
    names = (path.with_name(f"{path.stem} ({number}){SUFFIX}") for number in count(2))
    return next(name for name in names if not os.path.lexists(name))
