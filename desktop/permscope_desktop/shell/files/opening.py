"""New, Open and Save, and the question that guards unsaved work."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from permscope.formats.examples import Example
from permscope.formats.puzzle_files.naming import generator_text
from permscope.formats.puzzle_files.scrambles import NotAPuzzle
from permscope.puzzles.gallery import GalleryEntry
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.fingerprint import Fate, fingerprint_of
from permscope_desktop.document.state import GalleryPuzzle, State
from permscope_desktop.document.storage import Work, read_work
from permscope_desktop.features.lessons.catalogue import LESSON_SUFFIX
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.shell.files.saving import DOCUMENTS, Outcome, Saver
from permscope_desktop.shell.files.scrambles import ScrambleOpener
from permscope_desktop.widgets.messages import tell

_Button = QMessageBox.StandardButton
_PUZZLES = "Puzzle files (*.def *.tws *.json *.g)"
_TABLES = "Group Explorer files and Cayley tables (*.group *.csv *.tsv *.txt)"
_SCRAMBLES = "Scramble files (*.scr *.txt *.json)"
_LESSONS = f"Lessons (*{LESSON_SUFFIX})"
_FATES = {Fate.GONE: "was deleted or moved", Fate.CHANGED: "was changed by another window or program"}


class Files(QObject):
    used = Signal(object)
    """Passes the path of a file that was opened or saved."""
    noted = Signal(str)
    lesson_wanted = Signal(object)
    example_opened = Signal()

    def __init__(self, window: QWidget, analysis: Analysis) -> None:
        super().__init__(window)
        self._window = window
        self._analysis = analysis
        self._document = analysis.document
        self.reading: Channel[Work] = Channel(analysis.jobs)
        self.reading.changed.connect(self._file_read)
        self.scrambles = ScrambleOpener(window, analysis)
        self.scrambles.noted.connect(self.noted)
        self._saver = Saver(window, self._document)
        self._saver.used.connect(self.used)
        self._saver.noted.connect(self.noted)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """On coming back from another program, the modified mark and autosave learn what it did."""
        if event.type() == QEvent.Type.WindowActivate:
            self._document.check_file()
        return False

    def new(self) -> None:
        self.guard(partial(self._load, State()))

    def open_text(self, text: str, kept: bool = False) -> None:
        self.guard(partial(self._load, State(text), kept))

    def open_puzzle(self, entry: GalleryEntry) -> None:
        state = State(generator_text(entry.layout()), puzzle=GalleryPuzzle(entry.key))
        self.guard(partial(self._start, state))

    def open_example(self, example: Example) -> None:
        self.guard(partial(self._start_example, example))

    def open(self, path: Path) -> None:
        """The open work is given up only once the file has been read. A scramble file joins it."""
        self.reading.clear()
        self.scrambles.stop()
        if path.name.lower().removesuffix(".txt").endswith(LESSON_SUFFIX):
            self.lesson_wanted.emit(path.absolute())
        else:
            self.reading.run(read_work, path.absolute())

    def ask_and_open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self._window,
            "Open",
            str(self._saver.folder()),
            f"All files (*);;{DOCUMENTS};;{_TABLES};;{_PUZZLES};;{_SCRAMBLES};;{_LESSONS}",
        )
        if name:
            self.open(Path(name))

    def save(self) -> None:
        self._save(self._document.path)

    def save_as(self) -> None:
        self._save(None)

    def is_at_risk(self) -> bool:
        """Whether dropping the open work would lose something, with the file as it is now."""
        _finish_composing()
        self._document.check_file()
        return self._document.modified

    def guard(self, go_on: Callable[[], object], stay: Callable[[], object] = lambda: None) -> None:
        """Calls `go_on` once the work is saved or given up, and otherwise `stay`."""
        if not self.is_at_risk():
            go_on()
            return
        buttons = _Button.Save | _Button.Discard | _Button.Cancel
        box = tell(self._window, "Unsaved work", self._question(), QMessageBox.Icon.Question, buttons)
        box.setDefaultButton(_Button.Save)

        def answered(answer: int) -> None:
            if answer == _Button.Save.value:
                self._save(self._document.path, lambda saved: go_on() if saved else stay())
            elif answer == _Button.Discard.value:
                go_on()
            else:
                stay()

        box.finished.connect(answered)

    def _question(self) -> str:
        name = self._document.name
        if fate := _FATES.get(self._document.check_file()):
            return f"“{name}” {fate}, so this window may have the only copy of your work. Save it first?"
        what = "the changes to" if self._document.path else "your work on"  # an import is never written
        return f"Save {what} “{name}” first?" if name else "Save your work first?"

    def _save(self, path: Path | None, outcome: Outcome = lambda _: None) -> None:
        _finish_composing()
        self._saver.save(path, outcome)

    def _start(self, state: State, images: tuple[str, ...] = ()) -> None:
        self._load(state)
        self._analysis.suggest_pick(images)

    def _start_example(self, example: Example) -> None:
        self._start(State(example.text), example.images)
        self.example_opened.emit()

    def _load(self, state: State, kept: bool = True) -> None:
        self.reading.clear()
        self._document.load(state, kept=kept)

    def _file_read(self) -> None:
        if work := self.reading.result:
            self.guard(partial(self._show, work))
        elif isinstance(refusal := self.reading.error, NotAPuzzle):
            self.scrambles.open(refusal)
        elif self.reading.phase is Phase.FAILED:
            tell(self._window, "Cannot open the file", self.reading.message)

    def _show(self, work: Work) -> None:
        if self._document.path == work.path and fingerprint_of(work.path) != work.fingerprint:
            self.open(work.path)  # it was saved over in answer to the question
            return
        self.reading.clear()
        path = work.path if work.is_document else None
        self._document.load(work.state, work.path, path, fingerprint=work.fingerprint)
        if work.state.puzzle and not work.is_document:
            self._analysis.suggest_pick()
        self.used.emit(work.path)
        self.noted.emit("\n".join(work.notes))


def _finish_composing() -> None:
    """What an input method shows in a field is not part of its text until then."""
    QGuiApplication.inputMethod().commit()
