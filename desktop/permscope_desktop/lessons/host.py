"""The window's way to lessons. It loads the rest of this package when one is first wanted."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QFileInfo, QObject, QSettings, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QTabWidget, QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.keeping.files import LESSON_SUFFIX, Files
from permscope_desktop.keeping.lesson_records import LessonRecords, Source
from permscope_desktop.lessons.catalogue import TITLES, TOUR
from permscope_desktop.widgets.controls import link_button
from permscope_desktop.widgets.messages import tell
from permscope_desktop.widgets.plain import tooltip

if TYPE_CHECKING:
    from permscope_desktop.lessons.course import Course
    from permscope_desktop.lessons.progress import Progress

_OFFERED = "lessons/tour_offered"


class Lessons(QObject):
    built = Signal(QWidget, QWidget)
    """Passes the panel and the cover, once, for the window to place."""
    changed = Signal()
    resumed = Signal(str)
    finished = Signal(str)

    def __init__(self, window: QWidget, analysis: Analysis, files: Files, tabs: QTabWidget) -> None:
        super().__init__(window)
        self.course: Course | None = None
        self.offer = link_button("New here? Take the tour")
        self.offer.setCursor(Qt.CursorShape.PointingHandCursor)
        self.offer.setToolTip("Five minutes. It is also in the Lessons menu.")
        self.offer.hide()
        self.offer.clicked.connect(lambda: self.open(self._offered))
        self.reading: Channel[Progress] = Channel(analysis.jobs)
        self.reading.changed.connect(self._read)
        self._window, self._analysis, self._files, self._tabs = window, analysis, files, tabs
        self._source: Source = TOUR
        self._offered: Source = TOUR
        self._records = LessonRecords(self)
        self._records.failed.connect(files.noted)
        files.lesson_wanted.connect(self.open)

    def is_open(self) -> bool:
        return self.course is not None and self.course.lesson is not None

    def remember(self) -> None:
        """Keeps progress from now on, and offers the lesson that was open when Permscope stopped."""
        self._records.start()
        self.offer_tour_once()
        name = self._records.unfinished()
        if name in TITLES or QFileInfo(name).isFile():
            self._offered = name if name in TITLES else Path(name)
            self.offer.setText("Continue your lesson")
            self.offer.setToolTip(tooltip(TITLES.get(name, name)))
            self.offer.show()

    def offer_tour_once(self) -> None:
        settings = QSettings()
        self.offer.setHidden(settings.contains(_OFFERED))
        settings.setValue(_OFFERED, True)

    def open(self, source: Source) -> None:
        from permscope_desktop.lessons.reading import load_lesson

        self._source, tabs = source, tuple(map(self._tabs.tabText, range(self._tabs.count())))
        self.reading.clear()
        self.reading.run(load_lesson, source, tabs, self._records.read(source))

    def ask_and_open(self) -> None:
        kinds = f"Lessons (*{LESSON_SUFFIX});;All files (*)"
        if name := QFileDialog.getOpenFileName(self._window, "Open a lesson", "", kinds)[0]:
            self.open(Path(name).absolute())

    def turn(self, by: int) -> None:
        if self.course:
            self.course.turn(by)

    def focus(self) -> None:
        if self.course:
            self.course.panel.focus()

    def close(self) -> None:
        if self.course:
            self.course.close()

    def _read(self) -> None:
        if progress := self.reading.result:
            self.offer.hide()
            (self.course or self._build()).start(self._source, progress)
            if isinstance(self._source, Path):
                self._files.used.emit(self._source)
        elif self.reading.phase is Phase.FAILED:
            tell(self._window, "Cannot open the lesson", self.reading.message)

    def _build(self) -> "Course":
        from permscope_desktop.lessons.course import Course

        self.course = course = Course(self._analysis, self._files, self._tabs, self._records, self)
        course.changed.connect(self.changed)
        course.resumed.connect(self.resumed)
        course.finished.connect(self.finished)
        self.built.emit(course.panel, course.cover)
        self.changed.emit()
        return course
