"""The log of unexpected errors: one file of bounded size, which also takes a native crash's stack."""

import faulthandler
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from PySide6.QtCore import QStandardPaths

LIMIT = 500_000  # bytes


def log_path() -> Path:
    folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(folder, "errors.log")


class Log:
    """Never raises: Permscope must run on a full or read-only disk."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file: BinaryIO | None = None
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = path.open("a+b", buffering=0)
        self.write("")

    def catch_crashes(self) -> None:
        """Not on Windows, where faulthandler calls the handled exceptions of file dialogs fatal."""
        if self._file and sys.platform != "win32":
            faulthandler.enable(self._file)

    def write(self, text: str) -> bool:
        """Whether it was written. Older entries give way in place, since faulthandler holds the file open."""
        if self._file is None:
            return False
        entry = text.encode(errors="backslashreplace")[-LIMIT // 2 :]
        try:
            size = self._file.seek(0, os.SEEK_END)
            if size + len(entry) > LIMIT:
                self._file.seek(size - LIMIT // 2)
                entry = self._file.read(LIMIT // 2) + entry
                self._file.truncate(0)
            self._file.write(entry)
        except OSError:
            return False
        return True

    def close(self) -> None:
        if self._file:
            self._file.close()
            self._file = None
