"""Drives the window as a person does, by clicks and keys."""

import time

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from permscope_desktop.shell.exporting import outline, snapshot_of, with_pictures

CONTROL = Qt.KeyboardModifier.ControlModifier


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window

    @property
    def tab(self):
        """The title of the one in front."""
        return self.window.tabs.tab.title

    @property
    def overview(self):
        return self.window.pages["Overview"].panel

    @property
    def map(self):
        return self.window.pages["Map"].panel

    @property
    def chain(self):
        return self.window.pages["Chain"].panel

    def wait(self):
        """Until all is computed. The typing is over, so no job need wait for more of it."""
        jobs, deadline = self.window.jobs, time.monotonic() + 30
        while jobs.busy:
            assert time.monotonic() < deadline, "The window is still busy."
            for channel in jobs.channels:
                if channel._timer.remainingTime() > 0:
                    channel._timer.start(0)
            self.qtbot.wait(2)
        QApplication.processEvents()

    def click(self, widget, place=None):
        assert widget.isVisible() and widget.isEnabled()
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=place or widget.rect().center())
        self.wait()

    def press(self, widget, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(widget, key, modifier)
        self.wait()

    def type(self, widget, text):
        assert widget.isVisible()
        self.qtbot.keyClick(widget, Qt.Key.Key_A, CONTROL)
        self.qtbot.keyClicks(widget, text)
        self.wait()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.qtbot.keyClick(self.window.editor.edit, Qt.Key.Key_A, CONTROL)
        self.press(self.window.editor.edit, Qt.Key.Key_V, CONTROL)

    def choose(self, menu, entry):
        actions = (
            {a.text().replace("&", ""): a for a in self.window.menuBar().actions()}[menu].menu().actions()
        )
        next(action for action in actions if action.text().replace("&", "").startswith(entry)).trigger()
        self.wait()

    def submenu(self, title):
        """The entries of a submenu of File."""
        menu = self.window.menuBar().actions()[0].menu()
        menu.aboutToShow.emit()
        return next(a for a in menu.actions() if a.text().replace("&", "").startswith(title)).menu().actions()

    @property
    def box(self):
        """The message that is showing, if any."""
        return next((box for box in self.window.findChildren(QMessageBox) if box.isVisible()), None)

    def answer(self, button):
        self.click(self.box.button(QMessageBox.StandardButton[button]))
        self.window.activateWindow()
        self.wait()

    def turn_to(self, tabs, title):
        place = [tabs.tabText(i) for i in range(tabs.count())].index(title)
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(place).center())

    def click_row(self, view, *rows):
        index = view.rootIndex()
        for row in rows:
            index = view.model().index(row, 0, index)
        view.scrollTo(index)
        name = index.data()  # the click may take the row away
        self.click(view.viewport(), view.visualRect(index).center())
        return name

    def pick(self, *rows):
        """Clicks an orbit, or a system of an orbit, and gives its name."""
        return self.click_row(self.window.pickers.orbits.tree, *rows)

    def enter_image(self, row, text):
        table = self.window.pickers.images.table
        self.click_row(table, row)
        self.type(QApplication.focusWidget(), text)
        self.press(QApplication.focusWidget(), Qt.Key.Key_Return)
        self.wait()

    @property
    def report(self):
        return with_pictures(outline(snapshot_of(self.window.analysis)), self.window)

    @property
    def order(self):
        return spaced(self.window.header.order.text()).removeprefix("Order ")

    @property
    def kernel_and_image(self):
        """Their orders, from the cards or from the line above a picture."""
        if self.map.views.kernel.isVisible():
            briefs = self.map.views.kernel, self.map.views.image
            return tuple(spaced(brief.label.text()).rpartition("order ")[2] for brief in briefs)
        assert self.map.kernel.isVisible()
        return spaced(self.map.kernel.order_label.text()), spaced(self.map.image.order_label.text())

    @property
    def notice(self):
        """What the Map tab says in place of a map."""
        assert self.map.notice.isVisible()
        return self.map.notice.text()


def spaced(text):
    return text.replace("\u202f", " ")
