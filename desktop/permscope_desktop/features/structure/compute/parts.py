"""A group taken apart, as finished values."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import log

from permscope.chains.group import PermGroup
from permscope.numbers import rough
from permscope.structure.splits import Factor
from permscope.structure.tree import describe_factors, grouped_factors
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document.recipes import Cosets, Pick, Route, Suborbits

HEADERS = ("Group", "Order", "Factors", "Name")
_OF: dict[type, str] = {
    Cosets: " of a subgroup",
    Suborbits: " (orbits of a point's stabiliser in a normal subgroup)",
}


@dataclass(frozen=True, eq=False)
class Part:
    """A group of the tree. `route` leads to it from the top, and `pick` splits it into `children`.

    The image comes first, and a trivial kernel is left out. `problem` says why a chosen split was not used.
    """

    path: str
    route: Route
    group: PermGroup
    title: str
    factors: tuple[Factor, ...]
    factor_text: str
    pick: Pick | None = None
    acts_on: str = ""
    children: tuple["Part", ...] = ()
    is_chosen: bool = False
    problem: str = ""
    geometry: Geometry | None = None
    writer: ElementWriter = PLAIN_WRITER

    def __iter__(self) -> Iterator["Part"]:
        yield self
        for child in self.children:
            yield from child

    def towards(self, path: str) -> list["Part"]:
        """The parts from this one down to `path`, as far as they exist."""
        below = next((child for child in self.children if path.startswith(child.path)), None)
        return [self, *(below.towards(path) if below else ())]

    @property
    def story(self) -> str:
        """What becomes of it."""
        if not self.factors:
            return "It holds only the identity, so it has no factors."
        if not self.children:
            if len(self.factors) == 1:
                return f"It is the simple group {self.factors[0].name}."
            return "It is abelian, so its factors are the primes in its order."
        action = f"Its action on {self.acts_on}{_OF.get(type(self.pick), '')}"
        if len(self.children) == 1:
            return f"{action} loses nothing: the kernel is trivial."
        image, kernel = (rough(child.group.order(), 12) for child in self.children)
        return f"{action} has an image of order {image} and a kernel of order {kernel}."


@dataclass(frozen=True)
class FactorShare:
    """The copies of one factor in the leaf at `path`, as a stretch of 0…1."""

    path: str
    factor: Factor
    text: str
    start: float
    width: float


@dataclass(frozen=True, eq=False)
class Structure:
    top: Part
    shares: tuple[FactorShare, ...]
    problems: tuple[str, ...]


def shares_of(top: Part) -> Iterator[FactorShare]:
    """In the order of the leaves, so that every part is one stretch."""
    start, whole = 0.0, log(top.group.order())
    for leaf in (part for part in top if not part.children):
        for factor, times in grouped_factors(leaf.factors):
            width = times * log(factor.order) / whole
            yield FactorShare(leaf.path, factor, describe_factors([factor] * times), start, width)
            start += width
