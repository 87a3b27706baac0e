"""Bringing back the work of windows that were never closed."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.autosave import Autosave, Orphan, Slot, orphans, recovery_folder
from permscope_desktop.document.storage import Work, read_work
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.shell.files.opening import Files

_WHERE = "File > Recover unsaved work"


def describe(orphan: Orphan) -> str:
    return f"{orphan.origin.name if orphan.origin else 'Untitled'}, {orphan.time:%d %b %Y %H:%M:%S}"


class Recovery(QObject):
    """Does nothing until `start`."""

    noted = Signal(str)

    def __init__(self, files: Files, analysis: Analysis) -> None:
        super().__init__(files)
        self._files = files
        self._document = analysis.document
        self._autosave: Autosave | None = None
        self._claimed: Slot | None = None
        self._reading: Channel[Work] = Channel(analysis.jobs)
        self._reading.changed.connect(self._read)

    def start(self) -> None:
        self._autosave = Autosave(self._document, recovery_folder())
        self._autosave.failed.connect(self.noted)

    def flush(self) -> None:
        if self._autosave:
            self._autosave.flush()

    def close(self) -> None:
        self._let_go()
        if self._autosave:
            self._autosave.close()

    def orphans(self) -> list[Orphan]:
        return orphans(self._autosave.folder) if self._autosave else []

    def recover_newest(self) -> None:
        if found := self.orphans():
            self.recover(found[0])

    def mention(self) -> None:
        if self.orphans():
            self.noted.emit(f"Permscope stopped with unsaved work. It is under {_WHERE}.")

    def recover(self, orphan: Orphan) -> None:
        self._let_go()
        slot = Slot(orphan.path)
        if slot.claim() and slot.path.exists():
            self._claimed = slot
            self._reading.run(read_work, slot.path)
        else:
            slot.release()
            self.noted.emit("Another window has recovered that work.")

    def _let_go(self) -> None:
        if self._claimed:
            self._claimed.release()
        self._claimed = None
        self._reading.clear()

    def _read(self) -> None:
        slot, work = self._claimed, self._reading.result
        if slot and work:
            self._files.guard(partial(self._show, slot, work), self._let_go)
        elif slot and self._reading.phase is Phase.FAILED:
            kept = slot.set_aside()
            self.noted.emit(
                f"Unsaved work could not be recovered, and is kept in {kept}. {self._reading.message}"
            )

    def _show(self, slot: Slot, work: Work) -> None:
        self._claimed = None
        self._files.reading.clear()
        if self._autosave:
            self._autosave.adopt(slot)
        self._document.load(work.state, slot.origin(), kept=False, fingerprint=slot.fingerprint())
        more = f" There is more under {_WHERE}." if self.orphans() else ""
        self.noted.emit(f"This work was recovered after Permscope stopped. Save it to keep it.{more}")
