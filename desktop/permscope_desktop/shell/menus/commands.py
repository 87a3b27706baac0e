"""The menus, as a table, and what their entries do."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QMessageBox

from permscope.formats.examples import examples, presented_examples
from permscope.numbers import decimal
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.document.recent import clear_recent, recent_files
from permscope_desktop.document.recipes import (
    ALL_AUTOMORPHISMS,
    INNER_AUTOMORPHISMS,
    OUTER_AUTOMORPHISMS,
    ByConjugation,
    Recipe,
)
from permscope_desktop.document.state import State
from permscope_desktop.features.lessons.catalogue import TITLES
from permscope_desktop.features.lessons.host import Lessons
from permscope_desktop.shell.files.opening import Files
from permscope_desktop.shell.files.recovery import Recovery, describe
from permscope_desktop.shell.manual import topics
from permscope_desktop.shell.menus.budget import ask_for_budget
from permscope_desktop.shell.menus.field_keys import editing_actions
from permscope_desktop.shell.menus.sharing import Sharing
from permscope_desktop.shell.tabs import Tabs
from permscope_desktop.widgets import keys
from permscope_desktop.widgets.messages import tell
from permscope_desktop.widgets.plain import without_mnemonic


@dataclass(frozen=True)
class Command:
    text: str
    run: Callable[[], object]
    shortcut: str = ""
    enabled: Callable[[], bool] = lambda: True


@dataclass(frozen=True)
class Submenu:
    """Its entries are listed afresh each time that its menu opens."""

    text: str
    entries: Callable[[], list[Command]]


class Commands(QObject):
    def __init__(
        self,
        window: QMainWindow,
        tabs: Tabs,
        analysis: Analysis,
        files: Files,
        recovery: Recovery,
        library: Callable[[], object],
        gallery: Callable[[], object],
        compare: Callable[[], object],
        lessons: Lessons,
    ) -> None:
        super().__init__(window)
        self._window, self._tabs = window, tabs
        self._analysis = analysis
        self._document = analysis.document
        self._files = files
        self._recovery = recovery
        self._library, self._gallery, self._compare = library, gallery, compare
        self._lessons = lessons
        self._actions: list[tuple[QAction, Command]] = []
        self._sharing = Sharing(window, analysis)
        self._build_menus()
        analysis.changed.connect(self._enable)
        lessons.changed.connect(self._enable)
        analysis.jobs.activity_changed.connect(self._enable)

    def _menus(self) -> dict[str, list[Command | Submenu | QAction | None]]:
        """None is a separator."""
        jobs, lessons = self._analysis.jobs, self._lessons
        return {
            "&File": [
                Command("&New", self._files.new, "Ctrl+N"),
                Command("&Open…", self._files.ask_and_open, "Ctrl+O"),
                Submenu("Open &recent", self._recent),
                Submenu("Reco&ver unsaved work", self._orphans),
                None,
                Command("&Save", self._files.save, "Ctrl+S"),
                Command("Save &as…", self._files.save_as, "Ctrl+Shift+S"),
                self._sharing.export_menu.menuAction(),
                None,
                Command("&Quit", self._window.close, "Ctrl+Q"),
            ],
            "&Edit": [
                *self._undo_and_redo(),
                None,
                *editing_actions(self._window),
                None,
                Command("Copy &order", self._copy_order, "Ctrl+Shift+C", lambda: self._order() is not None),
                *(menu.menuAction() for menu in self._sharing.copy_menus),
            ],
            "&Group": [
                Command("Go to &parent", self._go_up, "Alt+Up", lambda: bool(self._document.state.route)),
                None,
                self._exploring("Explore the &automorphisms, Aut(G)", ALL_AUTOMORPHISMS),
                self._exploring("Explore the &inner automorphisms, Inn(G)", INNER_AUTOMORPHISMS),
                self._exploring("Explore the &outer automorphisms, Out(G)", OUTER_AUTOMORPHISMS),
                Command("Map to Aut(&G) by conjugation", self._map_by_conjugation, "", self._has_group),
                None,
                Command("Is it i&somorphic to…", self._compare),
                Command("All &homomorphisms to…", self._compare),
                None,
                Command("&Cancel computing", jobs.cancel, "Esc", lambda: jobs.is_awaited),
                Command("&Resume computing", jobs.resume, "F5", lambda: jobs.can_resume),
                Command("&Memory budget…", partial(ask_for_budget, self._window, jobs)),
            ],
            "E&xamples": [
                Command("&Library of groups…", self._library, "Ctrl+L"),
                Command("Puzzle &gallery…", self._gallery, "Ctrl+G"),
                None,
                *(Command(each.title, partial(self._files.open_example, each)) for each in examples()),
                None,
                *(Command(e.title, partial(self._files.open_example, e)) for e in presented_examples()),
            ],
            "&Lessons": [
                *(Command(title, partial(lessons.open, key)) for key, title in TITLES.items()),
                Command("&Open a lesson file…", lessons.ask_and_open),
                None,
                Command("&Next page", partial(lessons.turn, 1), "Alt+Right", lessons.is_open),
                Command("&Previous page", partial(lessons.turn, -1), "Alt+Left", lessons.is_open),
                Command("&Go to the lesson", lessons.focus, "F6", lessons.is_open),
                Command("&Close the lesson", lessons.close, "", lessons.is_open),
            ],
            "&Help": [
                Command("Help on this &tab", lambda: self._open_manual(self._tabs.tab.manual), "F1"),
                Command("&Manual", partial(self._open_manual, topics.CONTENTS)),
                Command("&Getting started", partial(self._open_manual, topics.GETTING_STARTED)),
                Command("&Keys", partial(self._open_manual, topics.KEYS)),
                None,
                Command("&About Permscope", self._about),
            ],
        }

    def _undo_and_redo(self) -> tuple[QAction, QAction]:
        history = self._document.history
        undo, redo = history.createUndoAction(self, "&Undo"), history.createRedoAction(self, "&Redo")
        undo.setShortcuts(QKeySequence.StandardKey.Undo)
        again = [*QKeySequence.keyBindings(QKeySequence.StandardKey.Redo), *keys.bound("Ctrl+Y")]
        redo.setShortcuts(list({key.toString(): key for key in again}.values()))
        return undo, redo

    def _recent(self) -> list[Command]:
        entries = [
            Command(
                f"&{number}  {_literal(f'{path.name}  ({path.parent})')}", partial(self._files.open, path)
            )
            for number, path in enumerate(recent_files(), 1)
        ]
        return [*entries, Command("&Clear this list", clear_recent)] if entries else []

    def _orphans(self) -> list[Command]:
        recovery = self._recovery
        return [
            Command(_literal(describe(each)), partial(recovery.recover, each)) for each in recovery.orphans()
        ]

    def _build_menus(self) -> None:
        for title, entries in self._menus().items():
            menu = self._window.menuBar().addMenu(title)
            for entry in entries:
                if entry is None:
                    menu.addSeparator()
                elif isinstance(entry, QAction):
                    menu.addAction(entry)
                elif isinstance(entry, Submenu):
                    menu.aboutToShow.connect(partial(_refill, menu.addMenu(entry.text), entry))
                else:
                    self._actions.append((_add(menu, entry), entry))

    def _enable(self) -> None:
        for action, command in self._actions:
            action.setEnabled(command.enabled())

    def _order(self) -> int | None:
        if self._analysis.source.is_outdated:
            return None
        proven, verdict = self._analysis.proven.result, self._analysis.verdict.result
        if verdict and isinstance(verdict.order, int):
            return verdict.order
        return proven.summary.order if proven else None

    def _copy_order(self) -> None:
        if order := self._order():
            QApplication.clipboard().setText(decimal(order))

    def _has_group(self) -> bool:
        return self._analysis.current.result is not None

    def _exploring(self, text: str, recipe: Recipe) -> Command:
        return Command(text, partial(self._document.change, State.exploring, recipe), "", self._has_group)

    def _map_by_conjugation(self) -> None:
        self._document.change(State.with_pick, ByConjugation())
        self._tabs.choose(Topic.MAP)

    def _go_up(self) -> None:
        self._document.change(State.at, self._document.state.route[:-1])

    def _open_manual(self, link: str) -> None:
        from permscope_desktop.shell.manual.viewer import Viewer  # slow to import

        (self._window.findChild(Viewer) or Viewer(self._window)).open(link)

    def _about(self) -> None:
        from permscope_desktop.shell.menus.about import about_text  # slow to import

        box = tell(self._window, "About Permscope", about_text(), QMessageBox.Icon.NoIcon)
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)


def _add(menu: QMenu, command: Command) -> QAction:
    action = menu.addAction(command.text)
    action.setShortcuts(keys.bound(command.shortcut))
    action.triggered.connect(lambda: command.run())
    return action


def _refill(menu: QMenu, submenu: Submenu) -> None:
    menu.clear()
    for command in submenu.entries():
        _add(menu, command)
    menu.setEnabled(not menu.isEmpty())


def _literal(text: str) -> str:
    return without_mnemonic(clipped(text, 100)).replace("\t", " ")
