"""The lines about a selected subgroup: headings, values to copy, and links to other subgroups."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence, QPalette
from PySide6.QtWidgets import QFrame, QListView, QMenu

from permscope.perm import Perm
from permscope_desktop.compute.group_names import in_full, known_name, name_tip
from permscope_desktop.compute.wording import clipped
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.features.subgroups.compute.details import DetailLine
from permscope_desktop.widgets import copying, fonts, theme
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.plain import tooltip

_Role = Qt.ItemDataRole
_LINK_LETTERS, _VALUE_LETTERS = 60, 500
_FOLLOWING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)


class DetailList(QListView):
    followed = Signal(object)
    """Passes the `TitledSubgroup` that a link leads to."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._finder = NameFinder(context.channel(background=True))
        self._finder.arrived.connect(self.scheduleDelayedItemsLayout)
        self.rows = LazyList(self)
        self.lines: Sequence[DetailLine] = ()
        self._writer = PLAIN_WRITER
        self.setModel(self.rows)
        self.setAccessibleName("About the selection")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWordWrap(True)
        self.setSpacing(1)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(self._follow)

    def show_lines(self, lines: Sequence[DetailLine], writer: ElementWriter) -> None:
        if lines != self.lines:
            self.lines, self._writer = lines, writer
            self._finder.want(line.target.group for line in lines if line.target and line.shows_name)
            self.rows.show_rows(len(lines), self._describe)

    def _describe(self, row: int, role: int) -> Any:
        line = self.lines[row]
        name = known_name(line.target.group) if line.target and line.shows_name else None
        if role == _Role.DisplayRole:
            text = f"{in_full(name)}: {line.target.listed}" if line.target and in_full(name) else line.text
            return clipped(text, _LINK_LETTERS if line.target else _VALUE_LETTERS)
        if role == _Role.ToolTipRole and not line.is_heading:
            return tooltip(
                "\n".join(
                    filter(None, (line.text, name_tip(name), "Click to select it." * bool(line.target)))
                )
            )
        if role == _Role.FontRole and line.is_heading:
            return fonts.scaled_font(0.92, bold=True)
        if role == _Role.SizeHintRole and line.is_heading:
            return QSize(0, self.fontMetrics().height() * 4 // 3)
        if role == _Role.TextAlignmentRole and line.is_heading:
            return Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom
        if role == _Role.ForegroundRole and (line.is_heading or line.target):
            return theme.colours().muted if line.is_heading else theme.surface(QPalette.ColorRole.Link)
        return None

    def _follow(self, index: QModelIndex) -> None:
        if index.isValid() and (target := self.lines[index.row()].target):
            self.followed.emit(target)

    def _subject(self) -> copying.Subject | None:
        if not self.currentIndex().isValid():
            return None
        line = self.lines[self.currentIndex().row()]
        if line.target:
            return copying.as_shown(copying.Perms(line.target.generators), self._writer)
        if line.value is None:
            return line.text
        return copying.as_shown(
            line.value if isinstance(line.value, Perm) else copying.Perms(line.value), self._writer
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            if (subject := self._subject()) is not None:
                copying.copy(self, subject)
        elif event.key() in _FOLLOWING:
            self._follow(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if (subject := self._subject()) is not None:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            copying.add_copy_actions(menu, subject)
            menu.popup(event.globalPos())
