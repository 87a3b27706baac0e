"""The classes of an abelian group are its elements."""

from collections.abc import Iterator

from permscope.chains.group import PermGroup
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.points import Ints, identity_row


class _CentralClass(ConjugacyClass):
    """The digits of its number choose one representative from each level."""

    size = 1

    def __init__(self, group: PermGroup, number: int) -> None:
        self.group, self._number = group, number

    @property
    def row(self) -> Ints:
        row, rest = identity_row(self.group.degree), self._number
        for level in self.group.table.levels:
            if not rest:
                break
            rest, digit = divmod(rest, level.size)
            row = row.take(level.representative(level.orbit[digit]))
        return row


def abelian_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    return (_CentralClass(group, number) for number in range(group.order()))
