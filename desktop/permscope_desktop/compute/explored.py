"""A group as the document has it: with its terms, its order of products and its puzzle."""

from dataclasses import dataclass, replace

from permscope.chains.group import PermGroup
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.puzzles.layout import Layout
from permscope.puzzles.plain import plain_layout
from permscope.puzzles.puzzle import StickerPuzzle, fits
from permscope.terms import Terms
from permscope_desktop.compute.element_points import ElementPoints
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.picks import PickedMap
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.summary import GroupSummary, summarise
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.notations import TERMS
from permscope_desktop.document.questions import Names
from permscope_desktop.document.recipes import Blocks, Orbits, Partition, Points, Suborbits


@dataclass(frozen=True, eq=False)
class Explored:
    """A group. Its point `i` stands for `blocks[i - 1]`, if it came from an action on blocks.

    `whole` is the typed group or the image that it is a subgroup of, if it is not one itself.
    `trail` names the steps that led to it. A group of automorphisms has `element_points`.
    """

    group: PermGroup
    blocks: tuple[Points, ...] = ()
    geometry: Geometry | None = None
    whole: PermGroup | None = None
    trail: tuple[str, ...] = ()
    terms: Terms | None = None
    right_to_left: bool = False
    notation: str = TERMS
    element_points: ElementPoints | None = None

    @once
    def writer(self) -> ElementWriter:
        groups = (self.whole, self.group) if self.whole else (self.group,)
        return ElementWriter(self.vocabulary, groups, self.notation)

    def write(self, element: Perm, most: int | None = 60) -> str:
        """An element as the document shows it, cut short after about `most` points, or in full."""
        return self.writer.write(element, most)

    def captions(self) -> dict[str, str]:
        """For each generator that the group's own terms may have a word for."""
        generators = self.group.generators if self.terms else {}
        return {name: self.writer.caption(name, perm) for name, perm in generators.items()}

    def multiply(self, first: Perm, second: Perm) -> Perm:
        """The product that the document writes as `first*second`."""
        return second * first if self.right_to_left else first * second

    @property
    def layout(self) -> Layout | None:
        """The puzzle whose stickers its points are."""
        return self.geometry.layout if self.geometry and not self.geometry.blocks else None

    @once
    def vocabulary(self) -> Vocabulary:
        """A subgroup's own generators come last, and so win over moves of the same name."""
        generators = {**(self.whole or self.group).generators, **self.group.generators}
        return Vocabulary(
            generators,
            self.layout,
            self.geometry is not None,
            terms=self.terms,
            right_to_left=self.right_to_left,
        )

    def scope(self, names: Names = ()) -> Scope:
        return Scope(self.group, names, self.vocabulary, writer=self.writer)

    def summary(self, base: Points = (), phi: Map | None = None) -> GroupSummary:
        return replace(summarise(self.group, base, phi), geometry=self.geometry, writer=self.writer)

    def image(self, picked: PickedMap) -> "Explored":
        pick, geometry = picked.pick, self.geometry
        if not isinstance(pick, Orbits):
            geometry = (
                geometry.on_blocks(picked.blocks)
                if geometry and isinstance(pick, Blocks | Partition)
                else None
            )
        return Explored(
            picked.phi.image(),
            self.blocks if isinstance(pick, Orbits | Suborbits) else picked.blocks,
            geometry,
            terms=picked.terms,
            right_to_left=self.right_to_left,
            notation=self.notation,
            element_points=self.element_points if isinstance(pick, Orbits) else picked.element_points,
        )

    def acted_on(self, picked: PickedMap) -> str:
        """Such as "the corners" or "the 8 whole corners". It is empty if the puzzle has no name for it."""
        if self.geometry and isinstance(picked.pick, Orbits):
            return self.geometry.name(picked.phi.image().points)
        if self.geometry and isinstance(picked.pick, Blocks | Partition):
            return self.geometry.name_blocks(picked.blocks)
        return ""

    def subgroup(self, group: PermGroup) -> "Explored":
        return replace(self, group=group, whole=self.whole or self.group)


def as_puzzle(explored: Explored) -> StickerPuzzle:
    group, layout = explored.group, explored.layout
    return StickerPuzzle(layout if layout and fits(layout, group) else plain_layout(group), group)
