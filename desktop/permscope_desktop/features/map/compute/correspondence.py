"""The correspondence theorem: H ↦ φ(H) matches the subgroups that hold the kernel with those of the image.

It keeps inclusions, indices and conjugacy, so it also matches the two lattices of classes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.numbers import rough
from permscope.subgroups.classes import is_within_reach, subgroup_classes
from permscope.subgroups.lattice import SubgroupLattice, subgroup_lattice
from permscope_desktop.compute.arcs import Numbers
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.layout import LatticeLayout, lay_out_lattice
from permscope_desktop.compute.lattice.nodes import LatticeNode, Trait
from permscope_desktop.compute.lattice.title_lines import title_lines
from permscope_desktop.compute.lattice.titles import TitledSubgroup, titled
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.map.compute.fibres import kernel_letter
from permscope_desktop.features.map.compute.lattice_pairs import facing, lay_out_twins

MOST_SOURCE_CLASSES, MOST_IMAGE_CLASSES = 40, 100

_MOST_ELEMENTS = 5_000  # of a source whose subgroups are all sought
_MOST_SPREAD = 12
_MOST_COMPARED = 12
_LETTERS = 44
_IMAGE = "φ(G)"

_Key = tuple[int, int]
"""A class, and the number of a conjugate. Where conjugates share a node, that is 0."""


class LatticeSide(NamedTuple):
    """Node i stands for `subgroups[i]`, which a field reads from `texts[i]`."""

    layout: LatticeLayout
    subgroups: Sequence[TitledSubgroup]
    texts: Sequence[str]

    @property
    def groups(self) -> list[PermGroup]:
        return [subgroup.group for subgroup in self.subgroups]


@dataclass(frozen=True, eq=False)
class Correspondence:
    """`images` has the image's node for each node of the source, and `preimages` the other way round.

    Unless it `is_whole`, the source's lattice has only the subgroups that hold the kernel.
    """

    source: LatticeSide
    image: LatticeSide
    images: Sequence[int]
    preimages: Sequence[int]
    is_whole: bool
    letter: str

    @property
    def caption(self) -> str:
        theorem = (
            f"The subgroups that hold the kernel {self.letter} match those of the image one to one, with the "
            "same inclusions and indices. This is the correspondence theorem."
        )
        return theorem + " The whole lattice of G is too large to draw." * (not self.is_whole)

    def describe(self, node: int) -> str:
        """What becomes of a node of the source."""
        partner = self.preimages[self.images[node]]
        own, image = _mention(self.source, node), _mention(self.image, self.images[node])
        count = self.source.layout.nodes[node].count
        if partner == node:
            others = f" Each has {rough(count, 9)} conjugates, which match too." * (count > 1)
            return f"{own} holds {self.letter}, and is the full preimage of {image}.{others}"
        conjugate = "a conjugate of " * (self.image.layout.nodes[self.images[node]].count > 1)
        return (
            f"{own} does not hold {self.letter}. It maps onto {conjugate}{image}, "
            f"as does {_mention(self.source, partner)}."
        )


def _mention(side: LatticeSide, node: int) -> str:
    subgroup = side.subgroups[node]
    return f"{clipped(subgroup.listed, _LETTERS)} (order {rough(subgroup.group.order(), 9)})"


class _Chart:
    """The nodes of a lattice: one for each subgroup if it `is_spread`, and else one for each class."""

    def __init__(self, lattice: SubgroupLattice, is_spread: bool) -> None:
        self._lattice, self._is_spread = lattice, is_spread
        sizes = [family.size if is_spread else 1 for family in lattice.classes]
        self._keys = [(place, number) for place, size in enumerate(sizes) for number in range(size)]

    def sort_levels(self, places: Numbers) -> list[int]:
        """Numbers the nodes of each order by these places, and gives their former numbers."""
        sizes = [self._lattice.classes[place].order for place, _ in self._keys]
        order = sorted(range(len(sizes)), key=lambda node: (sizes[node], places[node]))
        self._keys = [self._keys[node] for node in order]
        return order

    def node_of(self, subgroup: PermGroup) -> int:
        return self._node(self._lattice.locate(subgroup))

    def _node(self, key: _Key) -> int:
        return self._keys.index((key[0], key[1] * self._is_spread))

    def subgroups(self, explored: Explored) -> list[TitledSubgroup]:
        """For a class, the member that a book would name."""
        found: list[TitledSubgroup] = []
        for place, number in self._keys:
            progress.current().report("Listing the subgroups", len(found), len(self._keys))
            family = self._lattice.classes[place]
            numbers = [number] if self._is_spread else range(min(family.size, _MOST_COMPARED))
            members = (titled(explored, family.conjugate(each)) for each in numbers)
            found.append(min(members, key=lambda member: member.key))
        return found

    def nodes(self, explored: Explored, subgroups: Sequence[TitledSubgroup], top: str) -> list[LatticeNode]:
        """`top` is what the whole group is called."""
        nodes = []
        for subgroup, (place, _) in zip(subgroups, self._keys, strict=True):
            order, size = subgroup.group.order(), self._lattice.classes[place].size
            lines = (top,) if subgroup is subgroups[-1] else title_lines(explored, subgroup.title)
            traits = frozenset([Trait.NORMAL] * (size == 1))
            count = 1 if self._is_spread else size
            nodes.append(LatticeNode(order, lines, rough(order, 6), count, traits, awaits_name=order > 1))
        return nodes

    def edges(self) -> list[tuple[int, int]]:
        return [(lower, upper) for upper, key in enumerate(self._keys) for lower in self._below(key)]

    def _below(self, key: _Key) -> list[int]:
        if self._is_spread:
            return sorted(map(self._node, self._lattice.members_below(*key)))
        return sorted(self._node((place, 0)) for place in self._lattice.below(key[0]))


def find_correspondence(result: MapSummary) -> Correspondence:
    explored, phi, target = result.explored, result.picked.phi, result.explored.image(result.picked)
    lower = _lattice_within(target.group, MOST_IMAGE_CLASSES)
    if lower is None:
        raise LimitReached(
            f"The lattices are drawn for an image with up to {MOST_IMAGE_CLASSES} classes of subgroups, "
            "and this one has too many. Pick a map with a smaller image."
        )
    is_sought = result.kernel.order > 1 and result.source.order <= _MOST_ELEMENTS
    upper = _lattice_within(explored.group, MOST_SOURCE_CLASSES) if is_sought else None
    is_spread = sum(family.size for family in (upper or lower).classes) <= _MOST_SPREAD
    below = _Chart(lower, is_spread)
    images, letter = below.subgroups(target), kernel_letter(result)
    lifted = [titled(explored, phi.preimage_of(subgroup.group)) for subgroup in images]
    if upper is None:
        twins = lay_out_twins(
            below.nodes(explored, lifted, "G"), below.nodes(target, images, _IMAGE), below.edges()
        )
        source, image = map(_side, (explored, target), twins, (lifted, images))
        same = range(len(lifted))
        return Correspondence(source, image, same, same, result.kernel.order == 1, letter)
    above = _Chart(upper, is_spread)
    preimages = [above.node_of(subgroup.group) for subgroup in lifted]
    partners = dict(zip(preimages, lifted, strict=True))
    subgroups = [partners.get(node, own) for node, own in enumerate(above.subgroups(explored))]
    whole = lay_out_lattice(above.nodes(explored, subgroups, "G"), above.edges())
    order = below.sort_levels(whole.centres.real[preimages])
    preimages, images = [preimages[node] for node in order], [images[node] for node in order]
    part = lay_out_lattice(below.nodes(target, images, _IMAGE), below.edges())
    image = _side(target, facing(part, whole.centres.real[preimages]), images)
    arrivals = [below.node_of(phi.image_of(subgroup.group)) for subgroup in subgroups]
    return Correspondence(_side(explored, whole, subgroups), image, arrivals, preimages, True, letter)


def _side(explored: Explored, layout: LatticeLayout, subgroups: Sequence[TitledSubgroup]) -> LatticeSide:
    texts = [explored.writer.without_words.subgroup(subgroup.generators) for subgroup in subgroups]
    return LatticeSide(layout, subgroups, texts)


def _lattice_within(group: PermGroup, most: int) -> SubgroupLattice | None:
    if is_within_reach(group) and group.found(subgroup_classes).whole_within(most) is not None:
        return subgroup_lattice(group)
    return None
