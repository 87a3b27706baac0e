"""What reading a group's text gives."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass

from permscope.chains.group import PermGroup
from permscope.notation.source import Note
from permscope.perm import Perm
from permscope.points import Point
from permscope.terms import Terms

PERMUTATIONS_MARK = "# permutations"
"""As a line of a text, it has the text read as nothing else."""


@dataclass(frozen=True)
class Reading:
    """`points` has every point that the text mentions, fixed ones too, in ascending order.

    `terms`, `points_are` and `order` are those of a `BookGroup`.
    """

    generators: Mapping[str, Perm]
    points: tuple[Point, ...]
    title: str | None
    notes: tuple[Note, ...]
    _: KW_ONLY
    terms: Terms | None = None
    points_are: str = ""
    order: int | None = None

    def group(self) -> PermGroup:
        return PermGroup.generated_by(self.generators, self.points, self.order)


class BookReading(Reading):
    """Of a text that is not read as permutations."""
