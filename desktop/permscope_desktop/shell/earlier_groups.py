"""Tells an edit of the generators from another group, and sets aside what was explored in the earlier one."""

from collections import deque
from dataclasses import dataclass
from itertools import islice

from PySide6.QtCore import QObject, Signal

from permscope.formats.reader import Reading
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Route
from permscope_desktop.document.steps import common_ends
from permscope_desktop.jobs.pool import Phase

_PARTS_COMPARED = 200
_TEXTS_KEPT = 200


@dataclass(frozen=True, eq=False)
class _Version:
    """A text that could be read, with the hashes of its generators or relators."""

    text: str
    parts: frozenset[int]

    @staticmethod
    def of(text: str, source: TypedGroup) -> "_Version":
        reading = source.reading
        parts = reading.generators.values() if isinstance(reading, Reading) else reading.presentation.relators
        return _Version(text, frozenset(map(hash, islice(parts, _PARTS_COMPARED))))

    def is_edit_of(self, old: "_Version") -> bool:
        """It keeps half of the old generators or relators, or half of it is the old text's start and end."""
        if old.parts and 2 * len(self.parts & old.parts) >= len(old.parts):
            return True
        return 2 * sum(common_ends(old.text, self.text)) >= max(len(old.text), len(self.text))


class EarlierGroups(QObject):
    """Marks an explored group as `earlier` while the text is no edit of any in which it was known.

    The typed group then becomes the current one, until the text is changed back. A marked group that the
    person visits, and that applies, belongs to the present text too.
    """

    replaced = Signal()
    """The text has become another group altogether."""

    def __init__(self, analysis: Analysis, parent: QObject) -> None:
        super().__init__(parent)
        self._analysis, self._document = analysis, analysis.document
        self._known_in: dict[Route, deque[_Version]] = {}
        self._source: TypedGroup | None = None
        self._version: _Version | None = None
        self._left: Route = ()
        self._left_in: set[frozenset[int]] = set()
        """The generators or relators of each text in which the group that was left had been known."""
        self._document.loaded.connect(self._start_afresh)
        self._document.saved.connect(self._trust_saved)
        analysis.changed.connect(self._follow)

    def _start_afresh(self) -> None:
        self._known_in, self._version, self._left = {}, None, ()

    def _trust_saved(self) -> None:
        """A new text that is saved before it is read, as a lesson's scene is, comes with its own groups."""
        if self._analysis.source.phase is Phase.BUSY:
            self._start_afresh()

    def _follow(self) -> None:
        source, state = self._analysis.source.result, self._document.state
        if source is not None and source is not self._source:
            last, self._source, self._version = self._version, source, _Version.of(state.text, source)
            self._sort_groups(self._version)
            if last and not self._version.is_edit_of(last):
                self.replaced.emit()
        elif source is not None and state.node.earlier and self._analysis.current.result:
            way = {state.route[:length] for length in range(len(state.route) + 1)}
            self._document.amend(state.with_earlier({n.route for n in state.nodes if n.earlier} - way))
        if self._version:
            self._note_groups(self._version, is_present=source is not None)

    def _note_groups(self, version: _Version, is_present: bool) -> None:
        """While the text is ahead of the results, only a group that is new can be said to belong to them."""
        for node in self._document.state.nodes:
            if node.route and not node.earlier and (is_present or node.route not in self._known_in):
                known = self._known_in.setdefault(node.route, deque(maxlen=_TEXTS_KEPT))
                if not known or known[0] is not version:
                    known.appendleft(version)

    def _sort_groups(self, version: _Version) -> None:
        state, earlier = self._document.state, set[Route]()
        for node in state.nodes:
            known = self._known_in.get(node.route)
            if not any(map(version.is_edit_of, known)) if known else node.earlier:
                earlier.add(node.route)
        route, routes = state.route, {node.route for node in state.nodes}
        if route in earlier:
            self._left_in = {known.parts for known in self._known_in.get(route, ())}
            self._left, route = route, ()
        elif self._left not in earlier and (route or version.parts in self._left_in):
            self._left, route = (), route or (self._left if self._left in routes else ())
        self._document.amend(state.with_earlier(earlier).at(route))
