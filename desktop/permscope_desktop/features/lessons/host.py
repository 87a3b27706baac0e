"""The window's way to lessons. It loads the rest of this package when one is first wanted."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QFileInfo, QObject, QSettings, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QTabWidget, QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.features.lessons.catalogue import LESSON_SUFFIX, TITLES, TOUR
from permscope_desktop.features.lessons.records import LessonRecords, LessonSource
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import link_button
from permscope_desktop.widgets.messages import tell
from permscope_desktop.widgets.plain import tooltip

if TYPE_CHECKING:
    from permscope_desktop.features.lessons.compute.progress import LessonProgress
    from permscope_desktop.features.lessons.compute.reading import KnownNames
    from permscope_desktop.features.lessons.course import Course
    from permscope_desktop.features.lessons.stage import Guard

_OFFERED = "lessons/tour_offered"


class Lessons(QObject):
    built = Signal(QWidget, QWidget)
    """Passes the panel and the cover, once, for the window to place."""
    changed = Signal()
    noted = Signal(str, str)
    """Passes news for the banner, and its tone."""
    used = Signal(object)
    """Passes the path of a lesson file that was opened."""

    def __init__(
        self,
        window: QWidget,
        analysis: Analysis,
        tabs: QTabWidget,
        guard: "Guard",
        names: Callable[[], "KnownNames"],
    ) -> None:
        super().__init__(window)
        self.course: Course | None = None
        self.offer = link_button("New here? Take the tour")
        self.offer.setCursor(Qt.CursorShape.PointingHandCursor)
        self.offer.setToolTip("Five minutes. It is also in the Lessons menu.")
        self.offer.hide()
        self.offer.clicked.connect(lambda: self.open(self._offered))
        self.reading: Channel[LessonProgress] = Channel(analysis.jobs)
        self.reading.changed.connect(self._read)
        self._window, self._analysis, self._tabs, self._guard, self._names = (
            window,
            analysis,
            tabs,
            guard,
            names,
        )
        self._source: LessonSource = TOUR
        self._offered: LessonSource = TOUR
        self._records = LessonRecords(self)
        self._records.failed.connect(lambda text: self.noted.emit(text, "warning"))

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

    def open(self, source: LessonSource) -> None:
        from permscope_desktop.features.lessons.compute.reading import load_lesson

        self._source = source
        self.reading.clear()
        self.reading.run(load_lesson, source, self._names(), self._records.read(source))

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
                self.used.emit(self._source)
        elif self.reading.phase is Phase.FAILED:
            tell(self._window, "Cannot open the lesson", self.reading.message)

    def _build(self) -> "Course":
        from permscope_desktop.features.lessons.course import Course

        self.course = course = Course(self._analysis, self._guard, self._tabs, self._records, self)
        course.changed.connect(self.changed)
        course.noted.connect(self.noted)
        self.built.emit(course.panel, course.cover)
        self.changed.emit()
        return course
