"""The views within a tab. Each is built from a `Context` of its own, when it is first shown."""

from collections.abc import Iterable

from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.context import Context
from permscope_desktop.widgets.lazy_page import LazyPage


class ViewTabs(QTabWidget):
    """A view is its title, its "module:Class" in the `package`, and its tooltip."""

    def __init__(
        self, context: Context, name: str, package: str, views: Iterable[tuple[str, str, str]]
    ) -> None:
        super().__init__()
        self.document = context.document
        self.pages: dict[str, LazyPage] = {}
        self.setAccessibleName(name)
        for title, panel, tip in views:
            self.pages[title] = page = LazyPage(context.analysis, f"{package}.{panel}")
            page.context.topic_wanted.connect(context.topic_wanted)
            self.setTabToolTip(self.addTab(page, title), tip)
        self._refresh()
        self.currentChanged.connect(self._note_turn)
        context.changed.connect(self._refresh)

    def wanted(self) -> str:
        """The title that the document asks for. An unknown one means the first view."""
        raise NotImplementedError

    def remember(self, title: str) -> None:
        raise NotImplementedError

    def _wanted_page(self) -> LazyPage:
        return self.pages.get(self.wanted(), next(iter(self.pages.values())))

    def _refresh(self) -> None:
        self.setCurrentWidget(self._wanted_page())

    def _note_turn(self, place: int) -> None:
        if self.widget(place) is not self._wanted_page():
            self.remember(self.tabText(place))
