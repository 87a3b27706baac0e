"""A group's name, as a label or as a cell of a list. The tooltip says what it means, and Copy gives ASCII."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy

from permscope_desktop.compute.group_names import NAME_SECONDS, Nameable, in_full, name_tip
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.plain import tooltip

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

NAME_MEANING = (
    "What the group is, up to isomorphism. A name that fits several groups has its catalogue number."
)
NO_NAME = "No name was found in the time that a name is given."

_LEAST_WIDTH = 16


class NameLabel(ValueLabel):
    """It is empty while there is no name, and then Tab passes over it."""

    def __init__(self, what: str, prefix: str = "≅ ") -> None:
        super().__init__(what)
        self._prefix = prefix
        self.show_name(None)

    def take_spare_room(self) -> None:
        """Its width does not depend on the name, so nothing beside it moves."""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setMinimumWidth(fonts.scaled(_LEAST_WIDTH))

    def show_name(self, name: "GroupName | None") -> None:
        if name and (text := in_full(name)):
            self.show_value(self._prefix + text, name.plain or text, name_tip(name))
        else:
            self.show_value("", "")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if self.text() else Qt.FocusPolicy.NoFocus)


class FoundNameLabel(NameLabel):
    """It is given a group, and fills in the name when that is found."""

    def __init__(self, context: Context, what: str, prefix: str = "≅ ") -> None:
        super().__init__(what, prefix)
        self._group: Nameable | None = None
        self._finder = NameFinder(context.channel(background=True), NAME_SECONDS)
        self._finder.arrived.connect(self._fill_in)

    def show_group(self, group: Nameable | None) -> None:
        if group != self._group:
            self._group = group
            self._finder.want([] if group is None else [group])
            self._fill_in()

    def _fill_in(self) -> None:
        self.show_name(None if self._group is None else self._finder.name(self._group))


def name_cell(finder: NameFinder, subject: Nameable | None, role: int) -> str | None:
    """What a model gives for a cell that shows the name."""
    if subject is None or role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
        return None
    name, is_awaited = finder.name(subject), finder.is_awaited(subject)
    if role == Qt.ItemDataRole.ToolTipRole:
        return tooltip(name_tip(name) or ("" if is_awaited else NO_NAME))
    return in_full(name) or ("…" if is_awaited else "\N{EN DASH}")
