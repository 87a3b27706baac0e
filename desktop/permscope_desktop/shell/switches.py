"""The header's two choices for the whole document: how elements are shown, and the order of products."""

from PySide6.QtWidgets import QComboBox, QWidget

from permscope_desktop.compute.wording import capitalised, direction
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.notations import CYCLES, TERMS, WORDS
from permscope_desktop.document.state import State
from permscope_desktop.widgets.controls import row
from permscope_desktop.widgets.plain import tooltip

_NOTATION = (
    "How elements are shown: in the group's own terms if it has any, as cycles, or as words in the "
    "generators. Every field reads all three."
)
_ORDER = (
    "The order of every product. From left to right, a*b is a, then b, and (1,2)(2,3) is (1,3,2). "
    "From right to left it is b, then a, and (1,2,3).\n"
    "A puzzle's moves and pasted code always run from left to right."
)


class DocumentSwitches(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis, self._document = analysis, analysis.document
        self._offered: list[tuple[str, str]] = []
        self.notation = _choice("Show elements as", _NOTATION)
        self.order = _choice("Order of multiplication", _ORDER)
        self.order.addItems([f"Products {direction(right_to_left)}" for right_to_left in (False, True)])
        self.setLayout(row(self.notation, self.order, spacing=6))
        self.notation.activated.connect(self._choose_notation)
        self.order.activated.connect(lambda place: self._document.change(State.with_direction, bool(place)))
        analysis.changed.connect(self._refresh)
        self._refresh()

    def _choose_notation(self, place: int) -> None:
        self._document.change(State.with_notation, self._offered[place][1])

    def _refresh(self) -> None:
        analysis, state = self._analysis, self._document.state
        current, mapped = analysis.current.value, analysis.map.value
        self.notation.setVisible(current is not None)
        self.order.setCurrentIndex(state.right_to_left)
        if current is None:
            return
        has_terms = bool(current.terms or (mapped and mapped.picked.terms))
        # Without terms, cycles are the default, and choosing them must not hide the next group's terms.
        offered = [("own terms", TERMS), ("cycles", CYCLES)] if has_terms else [("cycles", TERMS)]
        moves = "moves, left to right" if state.right_to_left else "moves"
        offered.append((moves if current.vocabulary.is_puzzle else "words", WORDS))
        if offered != self._offered:
            self._offered = offered
            self.notation.clear()
            self.notation.addItems([capitalised(title) for title, _ in offered])
        places = {notation: place for place, (_, notation) in enumerate(offered)}
        self.notation.setCurrentIndex(places.get(state.notation, 0))


def _choice(name: str, meaning: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(tooltip(meaning))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    return box
