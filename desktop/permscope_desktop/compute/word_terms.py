"""The elements of a finite presented group, as words in its generators."""

from permscope.perm import Perm
from permscope.presented.group import PresentedGroup
from permscope.terms import Terms


class WordTerms(Terms):
    """For the group's action on its own elements, whose generators are inverted from right to left."""

    def __init__(self, group: PresentedGroup, right_to_left: bool) -> None:
        self._group, self._right_to_left = group, right_to_left
        self.names = {name: self._turned(perm) for name, perm in group.regular.generators.items()}

    def label(self, element: Perm) -> str | None:
        if not self._group.regular.contains(element):
            return None
        return str(self._group.as_word(self._turned(element)))

    def element(self, text: str) -> Perm | None:
        return Perm() if text.strip() == "1" else None

    def _turned(self, perm: Perm) -> Perm:
        return perm.inverse() if self._right_to_left else perm
