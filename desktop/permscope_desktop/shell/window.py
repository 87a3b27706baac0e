"""The main window. It only places the panels."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QPushButton, QSplitter, QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.document.document import Document
from permscope_desktop.document.recent import note_recent
from permscope_desktop.features.inputs.editor import GeneratorEditor
from permscope_desktop.features.inputs.explored import ExploredTree
from permscope_desktop.features.inputs.pickers import Pickers
from permscope_desktop.features.lessons.host import Lessons
from permscope_desktop.features.puzzle.gallery import Gallery
from permscope_desktop.features.puzzle.small_net import SmallNet
from permscope_desktop.features.registry import known_names
from permscope_desktop.jobs.pool import Jobs
from permscope_desktop.shell.earlier_groups import EarlierGroups
from permscope_desktop.shell.files.drops import Drops
from permscope_desktop.shell.files.layout import restore_layout, save_layout
from permscope_desktop.shell.files.opening import Files
from permscope_desktop.shell.files.recovery import Recovery
from permscope_desktop.shell.focus import move_focus
from permscope_desktop.shell.header import Header
from permscope_desktop.shell.menus.budget import restore_budget
from permscope_desktop.shell.menus.commands import Commands
from permscope_desktop.shell.menus.field_keys import MenuKeys
from permscope_desktop.shell.menus.undo_keys import UndoKeys
from permscope_desktop.shell.menus.view_menu import ViewMenu
from permscope_desktop.shell.outdated import OutdatedNotice
from permscope_desktop.shell.status import StatusBar
from permscope_desktop.shell.tab_turner import TabTurner
from permscope_desktop.shell.tabs import Tabs
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import column, row
from permscope_desktop.widgets.messages import Banner
from permscope_desktop.widgets.scroller import Scroller

if TYPE_CHECKING:
    from permscope_desktop.features.inputs.library.dialog import Library

_LESSON_HEIGHT = 146
_LEAST_SIZE = (480, 320)  # whatever the font: parts that have too little room scroll


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self._remembering = False
        self.jobs = Jobs(self)
        self.document = Document(self)
        self.analysis = Analysis(self.document, self.jobs, self)
        self.files = Files(self, self.analysis)
        self.recovery = Recovery(self.files, self.analysis)
        self.library_button = QPushButton("Library of groups…")
        self.gallery_button = QPushButton("Puzzle gallery…")
        self.tabs = Tabs(self.analysis)
        self.pages = self.tabs.pages
        self.lessons = Lessons(self, self.analysis, self.tabs, self.files.guard, known_names)
        dialogs = self._open_library, self._open_gallery
        self.commands = Commands(
            self, self.tabs, self.analysis, self.files, self.recovery, *dialogs, self._compare, self.lessons
        )
        self.view_menu = ViewMenu(self)
        self.menuBar().insertMenu(self.menuBar().actions()[2], self.view_menu)
        self.banner = Banner()
        self.editor = GeneratorEditor(self.analysis)
        self.pickers = Pickers(self.analysis)
        self.small_net = SmallNet(self.analysis)
        self.explored = ExploredTree(self.analysis)
        self.header = Header(self.analysis)
        self.status = StatusBar(self.jobs)
        self.setStatusBar(self.status)
        self._arrange()
        results = (self.header.details, self.tabs, self.pickers, self.small_net, self.explored)
        self.outdated = OutdatedNotice(self.analysis, self.header.crumbs, results)
        self.setMinimumSize(*_LEAST_SIZE)
        self.resize(1280, 720)
        Drops(self, self.files)
        turner = TabTurner(self.tabs, self.analysis, self.lessons.is_open)
        EarlierGroups(self.analysis, self).replaced.connect(turner.leave_map)
        UndoKeys(self, self.document)
        self._connect()
        MenuKeys(self)
        self.document.load(self.document.state)

    @cached_property
    def gallery(self) -> Gallery:
        gallery = Gallery(self.jobs, self)
        gallery.chosen.connect(self.files.open_puzzle)
        gallery.file_wanted.connect(self.files.ask_and_open)
        return gallery

    @cached_property
    def library(self) -> "Library":
        from permscope_desktop.features.inputs.library.dialog import Library  # slow to import

        library = Library(self.jobs, self)
        library.chosen.connect(lambda text: self.files.open_text(text, kept=True))
        return library

    def remember(self) -> None:
        """Turns on what outlasts the window: layout, memory budget, recent files, autosave and lessons."""
        self._remembering = True
        self.view_menu.restore()
        restore_layout(self)
        restore_budget(self.jobs)
        self.files.used.connect(note_recent)
        self.recovery.start()
        self.lessons.remember()

    def shut_down(self) -> None:
        """Asks nothing. Unsaved work stays in its autosave."""
        if self._remembering:
            self._remembering = False
            save_layout(self)
            self.view_menu.save()
        self.recovery.close()
        self.jobs.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.files.is_at_risk():
            event.ignore()
            self.files.guard(self._give_up_and_close)
        else:
            self.shut_down()
            super().closeEvent(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self._whole, forwards)

    def _give_up_and_close(self) -> None:
        self.document.mark_saved()
        self.close()

    def _open_library(self) -> None:
        self.library.open()

    def _open_gallery(self) -> None:
        self.gallery.open()

    def _compare(self) -> None:
        self.view_menu.show_left_column()
        self.pickers.start_comparing()

    def _connect(self) -> None:
        inputs: dict[tuple[str, str], QWidget] = {
            ("&Generators", "Ctrl+E"): self.editor,
            ("Choice of &map", "Ctrl+M"): self.pickers,
            ("&Explored groups", "Ctrl+Shift+E"): self.explored,
        }
        self.view_menu.add_places(self._left, inputs, self.tabs)
        self.editor.cosets_wanted.connect(lambda: self.tabs.choose(Topic.ELEMENTS))
        self.files.noted.connect(self.banner.say)
        self.files.scrambles.opened.connect(lambda: self.tabs.turn_to(Topic.PUZZLE))
        self.recovery.noted.connect(self.banner.say)
        self.document.changed.connect(self._show_title)
        self.document.saved.connect(self._show_title)
        self.document.fate_changed.connect(self._show_title)
        self.document.saved.connect(self.banner.hide)
        self.document.loaded.connect(self._start_afresh)
        self.files.example_opened.connect(lambda: self.tabs.turn_to(Topic.MAP))
        self.tabs.currentChanged.connect(lambda: self.small_net.give_way(self.tabs.tab.topic is Topic.PUZZLE))
        self.pickers.compare.context.topic_wanted.connect(self.tabs.choose)
        self.tabs.comparison_wanted.connect(self._compare)
        self.library_button.clicked.connect(self._open_library)
        self.tabs.library_wanted.connect(self._open_library)
        self.gallery_button.clicked.connect(self._open_gallery)
        self.lessons.built.connect(self._place_lesson)
        self.lessons.changed.connect(self._follow_lesson)
        self.lessons.noted.connect(self.banner.say)
        self.lessons.used.connect(self.files.used)
        self.files.lesson_wanted.connect(self.lessons.open)

    def _place_lesson(self, panel: QWidget, cover: QWidget) -> None:
        self._above.addWidget(cover, 1)
        self._right.addWidget(panel)
        height = min(fonts.scaled(_LESSON_HEIGHT), 2 * self._right.height() // 5)
        self._right.setStretchFactor(0, 1)
        self._right.setSizes([self._right.height() - height, height])

    def _follow_lesson(self) -> None:
        """A question may cover the results, and the pickers, which show orbits and blocks."""
        course = self.lessons.course
        covered = course is not None and course.is_covering
        self._results.setHidden(covered)
        self.pickers.setHidden(covered)
        if course:
            course.cover.setVisible(covered)
            course.panel.setVisible(self.lessons.is_open())

    def _arrange(self) -> None:
        """From the outside in, since Qt styles a widget and all within it again whenever it gets a parent."""
        whole, left, results = column(), column(), column()
        self._whole, self._left = Scroller(whole), Scroller(left)
        self.setCentralWidget(self._whole)
        whole.addWidget(columns := _splitter("columns", Qt.Orientation.Horizontal))
        columns.setContentsMargins(12, 10, 12, 0)
        self._right = _splitter("", Qt.Orientation.Vertical)
        self._results, above = QWidget(), QWidget()
        width = min(fonts.scaled(350), max(320, min(1280, self.screen().availableSize().width()) // 3))
        _fill(columns, {self._left: width, self._right: 1})
        columns.setStretchFactor(1, 1)
        left.addWidget(inputs := _splitter("inputs", Qt.Orientation.Vertical))
        _fill(inputs, {self.editor: 300, self.pickers: 230, self.small_net: 160, self.explored: 95})
        self._right.addWidget(above)
        self._above = column(self.banner, (self._results, 1))
        above.setLayout(self._above)
        self._results.setLayout(results)
        self.header.title_row.addLayout(row(self.lessons.offer, self.library_button, self.gallery_button))
        results.addWidget(self.header)
        results.addWidget(self.tabs, 1)

    def _show_title(self) -> None:
        name = self.document.name.replace("[*]", "[*][*]")  # Qt's place for the modified mark
        self.setWindowTitle(f"{name or 'Untitled'}[*] – Permscope")
        self.setWindowModified(self.document.modified)

    def _start_afresh(self) -> None:
        self.banner.hide()
        if not self.document.state.text:
            self.view_menu.show_left_column()
        self.editor.edit.setFocus()


def _splitter(name: str, orientation: Qt.Orientation) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=10)
    splitter.setObjectName(name)
    splitter.setStyleSheet("QSplitter::handle { image: none; }")
    return splitter


def _fill(splitter: QSplitter, sizes: dict[QWidget, int]) -> None:
    for widget in sizes:
        splitter.addWidget(widget)
    splitter.setSizes(list(sizes.values()))
