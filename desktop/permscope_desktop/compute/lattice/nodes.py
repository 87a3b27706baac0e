"""The nodes of a lattice, and the room that they need. Lengths are pixels at the usual size of text."""

from dataclasses import dataclass
from enum import StrEnum

from permscope.numbers import rough

LINE_HEIGHT = 15.0
MARK_WIDTH = 12.0
SIDE_PADDING, END_PADDING = 6.0, 3.0

_NARROW = frozenset("()[]⟨⟩,;:. \u202f-'|ijlrt⁰¹²³⁴⁵⁶⁷⁸⁹")
_NARROW_WIDTH, _WIDE_WIDTH = 4.9, 7.9


class Trait(StrEnum):
    """What a subgroup may be. A document's filter holds the value."""

    NORMAL = "normal"
    CHARACTERISTIC = "characteristic"
    SYLOW = "Sylow"
    MAXIMAL = "maximal"
    CENTRAL = "central"
    FRATTINI = "Frattini"
    ABELIAN = "abelian"
    CYCLIC = "cyclic"


MARKED = (Trait.SYLOW, Trait.MAXIMAL, Trait.CENTRAL, Trait.FRATTINI)
"""These have a mark beside the label. A normal subgroup has another shape, and a characteristic one a second rim."""


@dataclass(frozen=True)
class LatticeNode:
    """It stands for `count` conjugate subgroups. Where its `lines` do not fit, it shows `brief`."""

    order: int
    lines: tuple[str, ...]
    brief: str
    count: int = 1
    traits: frozenset[Trait] = frozenset()
    tip: str = ""

    @property
    def marks(self) -> list[Trait]:
        return [trait for trait in MARKED if trait in self.traits]

    @property
    def multiple(self) -> str:
        return f" ×{rough(self.count, 6)}" if self.count > 1 else ""

    def label(self, is_brief: bool) -> tuple[str, ...]:
        return (self.brief,) if is_brief else self.lines

    def room(self, is_brief: bool) -> complex:
        """Its width and height."""
        lines = self.label(is_brief)
        width = max(map(text_width, lines)) + text_width(self.multiple) + MARK_WIDTH * len(self.marks)
        return complex(width + 2 * SIDE_PADDING, LINE_HEIGHT * len(lines) + 2 * END_PADDING)


def text_width(text: str) -> float:
    """An estimate, since a worker has no fonts. The picture fits the real text into it."""
    return sum(_NARROW_WIDTH if letter in _NARROW else _WIDE_WIDTH for letter in text)
