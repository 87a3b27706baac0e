"""The View menu: the size of the text, the theme, the left column, and keys that go to each part."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from permscope_desktop.shell.focus import focus_on, tab_stops
from permscope_desktop.widgets import fonts, keys, theme

_SIZES = (80, 90, 100, 115, 130, 150, 175, 200)  # per cent of the system's
_DIGITS = 9  # Ctrl+0 is for the size of the text, so a later tab goes by its first letter
_THEMES = {"": "As the &system", "light": "&Light", "dark": "&Dark"}
_SIZE, _THEME, _LEFT = "view/text_size", "view/theme", "view/left_column"


class ViewMenu(QMenu):
    def __init__(self, window: QWidget) -> None:
        super().__init__("&View", window)
        self._larger = self._add("&Larger text", partial(self._step, 1), "Ctrl++", "Ctrl+=")
        self._smaller = self._add("&Smaller text", partial(self._step, -1), "Ctrl+-")
        self._add("&Usual text size", partial(self._set_size, 100), "Ctrl+0")
        themes, group = self.addMenu("&Theme"), QActionGroup(self)
        self._themes = {name: themes.addAction(text) for name, text in _THEMES.items()}
        for name, action in self._themes.items():
            group.addAction(action).setCheckable(True)
            action.triggered.connect(lambda _=False, name=name: theme.choose(name))
        self._themes[""].setChecked(True)
        self._left = QAction("Left &column", self, checkable=True, checked=True)
        self._left.setShortcuts(keys.bound("F9"))
        self.addAction(self._left)

    def add_places(self, left: QWidget, inputs: dict[tuple[str, str], QWidget], tabs: QTabWidget) -> None:
        """The inputs are the parts of the left column, by their entry's text and key."""
        self._left.toggled.connect(left.setVisible)
        self.addSeparator()
        for (text, key), part in inputs.items():
            self._add(text, partial(self._go_to_input, part), key)
        self.addSeparator()
        for place in range(tabs.count()):
            title, go = tabs.tabText(place), partial(self._go_to_tab, tabs, place)
            if place < _DIGITS:
                self._add(f"&{place + 1}  {title}", go, f"Ctrl+{place + 1}")
            else:
                self._add(f"{place + 1}  &{title}", go, f"Ctrl+Shift+{title[0]}")

    def show_left_column(self) -> None:
        self._left.setChecked(True)

    def save(self) -> None:
        settings = QSettings()
        settings.setValue(_SIZE, fonts.text_size())
        settings.setValue(_THEME, next(name for name, action in self._themes.items() if action.isChecked()))
        settings.setValue(_LEFT, "shown" if self._left.isChecked() else "hidden")

    def restore(self) -> None:
        settings = QSettings()
        self._set_size({str(size): size for size in _SIZES}.get(str(settings.value(_SIZE)), 100))
        if (name := str(settings.value(_THEME))) and name in _THEMES:
            self._themes[name].trigger()
        self._left.setChecked(settings.value(_LEFT) != "hidden")

    def _add(self, text: str, run: Callable[[], None], *shortcuts: str) -> QAction:
        action = self.addAction(text)
        action.setShortcuts(keys.bound(*shortcuts))
        action.triggered.connect(lambda: run())
        return action

    def _step(self, by: int) -> None:
        self._set_size(_SIZES[_SIZES.index(fonts.text_size()) + by])

    def _set_size(self, size: int) -> None:
        fonts.set_text_size(size)
        self._larger.setEnabled(size < _SIZES[-1])
        self._smaller.setEnabled(size > _SIZES[0])

    def _go_to_input(self, part: QWidget) -> None:
        self.show_left_column()
        self._focus(part)

    def _go_to_tab(self, tabs: QTabWidget, place: int) -> None:
        tabs.setCurrentIndex(place)
        self._focus(tabs)

    def _focus(self, part: QWidget) -> None:
        if first := next(tab_stops(part), None):
            focus_on(first, Qt.FocusReason.ShortcutFocusReason)
