"""The holder of the current state, its history and its file."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import Concatenate, ParamSpec

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from permscope_desktop.document.fingerprint import Fate, fate_of
from permscope_desktop.document.state import State
from permscope_desktop.document.steps import UndoStep, describe

P = ParamSpec("P")

_UNDO_LIMIT = 1000


class Document(QObject):
    """Every change goes through `change`; `load` starts another piece of work.

    `origin` is the file that the work came from, of any kind; `path` is the document that Save writes.
    `fingerprint` is that of the origin when it was last read or written, if that is known.
    """

    changed = Signal()
    loaded = Signal()
    saved = Signal()
    fate_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._state = State()
        self._kept: State | None = self._state
        self.origin: Path | None = None
        self.path: Path | None = None
        self.fingerprint = ""
        self._fate = Fate.SAME
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_LIMIT)
        # Listeners hear of a step once the stack has finished with it.
        self.history.indexChanged.connect(self._announce)
        self._announced = self._state

    @property
    def state(self) -> State:
        return self._state

    @property
    def name(self) -> str:
        return self.origin.name if self.origin else ""

    @property
    def modified(self) -> bool:
        """Whether the window has anything that cannot be had again, as of the last `check_file`."""
        if self._kept is None or self._fate is not Fate.SAME:
            return True
        return self._state != self._kept or self._state.working.inputs != self._kept.working.inputs

    def check_file(self) -> Fate:
        """Looks at what has become of the origin."""
        fate = fate_of(self.origin, self.fingerprint) if self.origin and self.fingerprint else Fate.SAME
        if fate is not self._fate:
            self._fate = fate
            self.fate_changed.emit()
        return fate

    def change(self, edit: Callable[Concatenate[State, P], State], *args: P.args, **kwargs: P.kwargs) -> None:
        """Applies an edit that can be undone, as in `change(State.with_base, (1, 3))`."""
        state = edit(self._state, *args, **kwargs)
        if state.working != self._state.working:
            self._state = self._state.with_working(state.working)
        if state != self._state:
            self.history.push(_Change(self, state, describe(edit, self._state, state, time.monotonic())))
        elif state.node.bookmarks != self._state.node.bookmarks:
            self._state = state
        self._announce()

    def amend(self, state: State) -> None:
        """Adds what follows from the last edit. It is no step of its own, and is undone with that edit."""
        if state != self._state:
            self._state = state
            self._announce()

    def prepare(self, state: State) -> None:
        """Amends untouched work on the program's own account: nothing to undo, and nothing to save."""
        if not self.history.count() and not self.modified and self.path is None:
            self._state = self._kept = state
            self._announce()

    def load(
        self,
        state: State,
        origin: Path | None = None,
        path: Path | None = None,
        kept: bool = True,
        fingerprint: str = "",
    ) -> None:
        """`kept` says whether the state can be had again without saving it."""
        self._state = self._announced = state
        self._kept, self.origin, self.path = state if kept else None, origin, path
        self.fingerprint, self._fate = fingerprint, Fate.SAME
        self.history.clear()
        self.loaded.emit()
        self.changed.emit()

    def mark_saved(self, path: Path | None = None, fingerprint: str = "") -> None:
        """Without a path, the changes are given up."""
        self._kept, self.fingerprint, self._fate = self._state, fingerprint, Fate.SAME
        if path:
            self.origin = self.path = path
        self.history.setClean()
        self.saved.emit()

    def _announce(self) -> None:
        if self._state is not self._announced:
            self._announced = self._state
            self.changed.emit()


class _Change(QUndoCommand):
    def __init__(self, document: Document, state: State, step: UndoStep) -> None:
        super().__init__(step.name)
        self._document, self._old, self._new, self._step = document, document.state, state, step

    def id(self) -> int:
        return 1

    def redo(self) -> None:
        self._document._state = self._new.with_working(self._document.state.working)

    def undo(self) -> None:
        self._document._state = self._old.with_working(self._document.state.working)

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not (isinstance(other, _Change) and other._step.continues(self._step)):
            return False
        self._new, self._step = other._new, other._step
        self.setObsolete(self._new == self._old)
        return True
