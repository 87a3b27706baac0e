"""Asking where an export goes, and writing it whole or not at all."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from permscope_desktop.document.storage import write_atomically

_LONGEST_NAME = 60


def ask_for_path(parent: QWidget, title: str, suffix: str, chosen: Callable[[Path], object]) -> None:
    """Offers a file named after `title`."""
    kind = suffix.upper()
    dialog = QFileDialog(parent, f"Export as {kind}", filter=f"{kind} files (*.{suffix})")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    words = "".join(c if c.isalnum() or c in "'-" else " " for c in title[:_LONGEST_NAME]).split()
    dialog.selectFile(f"{' '.join(words) or 'Group'}.{suffix}")
    dialog.fileSelected.connect(lambda name: chosen(Path(name)))
    dialog.open()


def write_file(path: Path, data: bytes) -> str:
    """Returns a sentence for the status bar."""
    write_atomically(path, data)
    return f"Exported {path.name}"
