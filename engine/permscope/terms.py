"""The elements of a group in its own terms, such as residues or matrices, and the groups that have them."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from permscope.perm import Perm
from permscope.points import Point


class Terms(ABC):
    """Between the permutations of one group and single elements as a book writes them.

    Terms are made for one order of multiplication, and in that order they multiply as the book's elements do.
    So from right to left, the permutation of a product `x y` is that of `y`, then that of `x`.
    """

    names: Mapping[str, Perm] = MappingProxyType({})
    """Letters that words may use besides the generators' names, such as r and s, or i, j and k."""

    is_additive = False
    """Whether the operation is written with +."""

    @abstractmethod
    def label(self, element: Perm) -> str | None:
        """One line that a field reads back. None if the permutation is not in the group."""

    @abstractmethod
    def element(self, text: str) -> Perm | None:
        """None unless the whole text has the form of one element: products and powers are the caller's.

        A text of that form that is not in the group raises `InputError`, which says why.
        """


@dataclass(frozen=True)
class BookGroup:
    """A group from a textbook, in a faithful action. `points_are` is a sentence that says what it acts on.

    Without `terms`, its elements are written as cycles. `order` is known by a theorem, if it is given.
    """

    title: str
    generators: Mapping[str, Perm]
    points: tuple[Point, ...]
    points_are: str = ""
    terms: Terms | None = None
    order: int | None = None
