"""The nodes of a lattice, and the room that they need. Lengths are pixels at the usual size of text."""

from dataclasses import dataclass
from enum import StrEnum

from permscope.numbers import rough, subscript

LINE_HEIGHT = 15.0
MARK_WIDTH = 12.0
SIDE_PADDING, END_PADDING = 6.0, 3.0

_NARROW = frozenset("()[]⟨⟩,;:. \u202f-'|ijlrt⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉")
_NARROW_WIDTH, _WIDE_WIDTH = 4.9, 7.9
_FIRST_PRODUCT, _FIRST_NUMBERED, _FIRST_LONG = 8, 16, 64  # orders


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
"""These have a mark beside the label. A normal subgroup has another shape, a characteristic one two rims."""


@dataclass(frozen=True)
class LatticeNode:
    """It stands for `count` conjugate subgroups. Where its `lines` do not fit, it shows `brief`.

    If it `awaits_name` it keeps room for one, which is the same once it has its `name`. That is a line
    of its own, unless the node `is_flat`.
    """

    order: int
    lines: tuple[str, ...]
    brief: str
    count: int = 1
    traits: frozenset[Trait] = frozenset()
    tip: str = ""
    awaits_name: bool = False
    name: str = ""
    is_flat: bool = False

    @property
    def marks(self) -> list[Trait]:
        return [trait for trait in MARKED if trait in self.traits]

    @property
    def multiple(self) -> str:
        return f" ×{rough(self.count, 6)}" if self.count > 1 else ""

    def label(self, is_brief: bool) -> tuple[str, ...]:
        """A name that is too long is cut short, or where brief gives way to the order."""
        name, room = self.name * self.awaits_name, self._text_room(is_brief)
        if is_brief:
            return (name if name and text_width(name) <= room else self.brief,)
        while len(name) > 2 and text_width(self._headed(name)[0]) > room:
            name = f"{name[:-2]}…"
        return self._headed(name)

    def room(self, is_brief: bool) -> complex:
        """Its width and height."""
        width = self._text_room(is_brief) + text_width(self.multiple) + MARK_WIDTH * len(self.marks)
        lines = 1 if is_brief else len(self._headed(self._likely_name(False)))
        return complex(width + 2 * SIDE_PADDING, LINE_HEIGHT * lines + 2 * END_PADDING)

    def _headed(self, name: str) -> tuple[str, ...]:
        if not name:
            return self.lines
        if not self.is_flat:
            return name, *self.lines
        first, *rest = self.lines
        return f"{name} {first}" if first.startswith("⟨") else f"{first}: {name}", *rest

    def _text_room(self, is_brief: bool) -> float:
        name = self._likely_name(is_brief)
        return max(map(text_width, (name, self.brief) if is_brief else self._headed(name)))

    def _likely_name(self, is_brief: bool) -> str:
        """As long as the names of its order tend to be."""
        if not self.awaits_name:
            return ""
        if self.order < _FIRST_PRODUCT or (Trait.CYCLIC in self.traits and self.order < _FIRST_LONG):
            return f"C{subscript(self.order)}"
        if self.order < _FIRST_NUMBERED and Trait.ABELIAN not in self.traits:
            return "D₄" if self.order % 3 else "Dic₃"
        if self.order < _FIRST_NUMBERED or is_brief:
            return "C₂×C₆"
        return "C₄⋊C₄ [16,4]" if self.order < _FIRST_LONG else "(C₂×C₄)⋊C₄ [64,4]"


def text_width(text: str) -> float:
    """An estimate, since a worker has no fonts. The picture fits the real text into it."""
    return sum(_NARROW_WIDTH if letter in _NARROW else _WIDE_WIDTH for letter in text)
