"""The button that lets an undecided coset enumeration go further."""

from PySide6.QtWidgets import QPushButton

from permscope.numbers import grouped
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.state import State
from permscope_desktop.widgets.plain import tooltip

_GROWTH = 4
_MOST_COSETS = 2**31


class GoOnButton(QPushButton):
    """Raises the coset limit."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._document = analysis.document
        self.setToolTip(tooltip("Try again with a higher coset limit. No limit is enough for every group."))
        self.clicked.connect(lambda: self._document.change(State.with_coset_limit, self._next))
        self.hide()

    @property
    def _next(self) -> int:
        return min(_GROWTH * max(self._document.state.coset_limit, 1), _MOST_COSETS)

    def offer(self, is_undecided: bool) -> None:
        self.setText(f"Go on to {grouped(self._next)} cosets")
        self.setVisible(is_undecided and self._document.state.coset_limit < _MOST_COSETS)
