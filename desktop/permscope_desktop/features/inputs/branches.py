"""What stands below the orbits in the list of maps: a heading with rows of its own."""

from abc import ABC, abstractmethod
from typing import Any

from PySide6.QtCore import Qt

from permscope_desktop.document.recipes import Pick, Recipe

DETAIL = Qt.ItemDataRole.UserRole
"""The role of the fainter text that follows a row's name."""
IS_LINK = Qt.ItemDataRole.UserRole + 1
"""The role that says whether a click leads to another group."""


def check_state(on: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if on else Qt.CheckState.Unchecked


class MapBranch(ABC):
    """The model sets `length`, and `picked`, which is the row of the document's pick."""

    def __init__(self) -> None:
        self.length = 1
        self.picked: int | None = None

    @abstractmethod
    def want(self, more: bool) -> None:
        """It was opened, or for `more` its row of status was clicked."""

    @abstractmethod
    def heading(self, role: int) -> str | None: ...

    @abstractmethod
    def data(self, row: int, role: int) -> Any: ...

    @abstractmethod
    def pick_at(self, row: int) -> Pick | None: ...

    def recipe_at(self, row: int) -> Recipe | None:
        return None
