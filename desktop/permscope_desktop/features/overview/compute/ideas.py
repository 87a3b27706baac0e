"""Maps worth trying. Each is a pick like any other, and is offered only where it is cheap and not trivial."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from permscope.actions.blocks import block_systems
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.numbers import prime_powers
from permscope.perm import Perm
from permscope.search.problems import centre
from permscope.structure.cycle_types import cycle_type
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.naming import braced, describe_blocks
from permscope_desktop.compute.picks import PickedMap
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.document.recipes import Blocks, Cosets, Images, Orbits, Pick, Points, Sets

_OF_A_KIND = 2
_MOST_COSETS = 500
_MOST_PAIRED = 30
_MOST_WRITTEN = 20_000  # points in the generators of a subgroup, which a pick holds as text


@dataclass(frozen=True)
class Idea:
    title: str
    meaning: str
    pick: Pick
    kernel_order: int
    image_order: int


@dataclass(frozen=True)
class _Proposal:
    """Without a title, it is named after what it acts on."""

    pick: Pick
    meaning: str
    title: str = ""


Proposer = Callable[[Explored], Iterator[_Proposal]]


def try_out(explored: Explored, propose: Proposer) -> tuple[Idea, ...]:
    """The orders are those of the very map that the pick gives."""
    ideas = []
    try:
        for proposal in islice(propose(explored), _OF_A_KIND):
            picked = Resolver().map(explored, proposal.pick)
            image = picked.phi.image().order()
            title = proposal.title or _title(explored, picked)
            ideas.append(Idea(title, proposal.meaning, proposal.pick, explored.group.order() // image, image))
    except LimitReached:  # then it is not cheap
        pass
    return tuple(ideas)


def _title(explored: Explored, picked: PickedMap) -> str:
    if pieces := explored.acted_on(picked):
        return f"On {pieces}"
    if isinstance(picked.pick, Orbits):
        return f"On the orbit of {picked.pick.points[0]} ({counted(len(picked.phi.target), 'point')})"
    return f"On {describe_blocks(picked.blocks)}, like {braced(picked.blocks[0], 3)}"


def _moved_orbits(group: PermGroup) -> list[Points]:
    return [orbit for orbit in group.orbits() if len(orbit) > 1]


def _on_orbits(explored: Explored) -> Iterator[_Proposal]:
    if len(orbits := _moved_orbits(explored.group)) > 1:
        for orbit in orbits:
            yield _Proposal(Orbits(orbit[:1]), "Keeps only what each element does to this orbit.")


def _on_blocks(explored: Explored) -> Iterator[_Proposal]:
    orbits = _moved_orbits(explored.group)[:_OF_A_KIND]
    for orbit in orbits:
        for system in islice(block_systems(explored.group, orbit), _OF_A_KIND // len(orbits)):
            yield _Proposal(Blocks(tuple(system[0])), "Keeps only how each element moves whole blocks.")


def _sign(explored: Explored) -> Iterator[_Proposal]:
    odd = {name: cycle_type(perm).sign == "odd" for name, perm in explored.group.generators.items()}
    if any(odd.values()):
        swap = explored.writer.cycles(Perm("(1,2)"))  # in a product, (1,2) itself would be a pair
        pick = Images(tuple((name, swap if is_odd else "()") for name, is_odd in odd.items()))
        yield _Proposal(pick, "Its kernel is the even permutations of the points.", "The sign")


def _cosets(explored: Explored, subgroup: PermGroup, title: str, meaning: str) -> Iterator[_Proposal]:
    group = explored.group
    if subgroup.order() > 1 and 1 < group.order() // subgroup.order() <= _MOST_COSETS:
        generators = dict.fromkeys(perm for perm in subgroup.generators.values() if perm)
        if len(generators) * group.degree <= _MOST_WRITTEN:
            yield _Proposal(Cosets(explored.writer.subgroup(generators)), meaning, title)


def _abelianisations(explored: Explored) -> Iterator[_Proposal]:
    if explored.group.degree > _MOST_WRITTEN:
        return
    derived = derived_subgroup(explored.group)
    meaning = "The largest abelian quotient. Its kernel is the derived subgroup."
    yield from _cosets(explored, derived, "Onto the abelianisation", meaning)
    if 1 < explored.group.order() // derived.order() <= _MOST_COSETS // 2:
        second = derived_subgroup(derived)
        if second.order() < derived.order():
            meaning = "Its kernel is the derived subgroup of the derived subgroup."
            yield from _cosets(explored, second, "Modulo the second derived subgroup", meaning)


def _modulo_centre(explored: Explored) -> Iterator[_Proposal]:
    """The order of the centre is at most the product of the orbits' lengths, which spares most searches."""
    group, most = explored.group, _MOST_COSETS
    for orbit in _moved_orbits(group):
        most = min(most * len(orbit), group.order())
    if most == group.order():
        meaning = "Its image is the group of inner automorphisms."
        yield from _cosets(explored, centre(group), "Modulo the centre", meaning)


def _on_cosets(explored: Explored) -> Iterator[_Proposal]:
    """Of the first generator that has few. In a cyclic group, of a subgroup of prime order."""
    group = explored.group
    for perm in islice(filter(None, group.generators.values()), 4):
        if (order := perm.order()) == group.order():
            perm = perm ** (order // prime_powers(order)[0][0])
        if perm and group.order() // perm.order() <= _MOST_COSETS:
            title = f"On the cosets of <{clipped(explored.write(perm, 12), 20)}>"
            meaning = "Its kernel is the largest normal subgroup inside this subgroup."
            yield from _cosets(explored, group.subgroup([perm]), title, meaning)
            return


def _on_pairs(explored: Explored) -> Iterator[_Proposal]:
    if 4 <= len(explored.group.moved_places) <= _MOST_PAIRED:
        yield _Proposal(Sets("2"), "The same elements, as they move the pairs.", "On pairs of points")


PROPOSERS: tuple[Proposer, ...] = (
    _on_orbits,
    _on_blocks,
    _sign,
    _abelianisations,
    _modulo_centre,
    _on_cosets,
    _on_pairs,
)
