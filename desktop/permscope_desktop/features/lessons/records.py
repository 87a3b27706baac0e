"""Where the progress in lessons is kept: in the settings, written at once, so that a crash loses nothing."""

import os
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal

from permscope_desktop.document.fingerprint import fingerprint

LessonSource = str | Path
"""A key of the catalogue, or a file."""

_UNFINISHED = "lessons/unfinished"


class LessonRecords(QObject):
    """Named texts for each lesson. Until `start`, they last only as long as the window."""

    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._lasting = False
        self._working = True
        self._unwritten: dict[str, dict[str, str]] = {}

    def start(self) -> None:
        self._lasting = True

    def read(self, source: LessonSource) -> dict[str, object]:
        settings = QSettings()
        settings.beginGroup(group := _group(source))
        stored = {key: settings.value(key) for key in settings.childKeys()} if self._lasting else {}
        return stored | self._unwritten.get(group, {})

    def write(self, source: LessonSource, records: Mapping[str, str]) -> None:
        group = _group(source)
        self._unwritten.setdefault(group, {}).update(records)
        if self._store({f"{group}/{key}": text for key, text in self._unwritten[group].items()}):
            del self._unwritten[group]

    def erase(self, source: LessonSource) -> None:
        self._unwritten.pop(group := _group(source), None)
        self._store({group: None})

    def unfinished(self) -> str:
        """The key or the path of the lesson that was open when Permscope stopped, if any."""
        return str(QSettings().value(_UNFINISHED) or "") if self._lasting else ""

    def set_unfinished(self, source: LessonSource | None) -> None:
        self._store({_UNFINISHED: None if source is None else str(source)})

    def _store(self, values: Mapping[str, str | None]) -> bool:
        """None removes."""
        if not self._lasting:
            return False
        settings = QSettings()
        for key, value in values.items():
            if value is None:
                settings.remove(key)
            elif settings.value(key) != value:
                settings.setValue(key, value)
        settings.sync()
        was_working, self._working = self._working, settings.status() != QSettings.Status.AccessError
        if was_working and not self._working:
            self.failed.emit(f"Your progress in lessons cannot be saved in {settings.fileName()}.")
        return self._working


def _group(source: LessonSource) -> str:
    name = fingerprint(os.fsencode(os.path.realpath(source)))[:20] if isinstance(source, Path) else source
    return f"progress/{name}"
