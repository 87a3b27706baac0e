"""From a pick to its homomorphism."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, islice

from permscope.actions.blocks import block_systems, finest_partition
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAHomomorphism
from permscope.formats.fields import read_elements, read_partition
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.blocks import BlockAction
from permscope.maps.by_images import by_images
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.numbers import shortened
from permscope.perm import Perm
from permscope.points import Point
from permscope.terms import Terms
from permscope_desktop.compute.actions import build_action
from permscope_desktop.compute.automorphism_terms import conjugation_formula
from permscope_desktop.compute.automorphisms import automorphism_group, automorphisms_of
from permscope_desktop.compute.codomains import read_codomain
from permscope_desktop.compute.coset_terms import ImageCosets
from permscope_desktop.compute.element_points import ElementPoints
from permscope_desktop.compute.listed_maps import map_of
from permscope_desktop.compute.naming import braced, describe_blocks
from permscope_desktop.compute.subgroups import Scope, require_points
from permscope_desktop.compute.typed_groups import MapTarget, read_target, typed_images
from permscope_desktop.compute.wording import clipped, counted, points_text
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.notations import CYCLES, TERMS
from permscope_desktop.document.recipes import (
    Action,
    Blocks,
    ByConjugation,
    Images,
    Orbits,
    Partition,
    Pick,
    Points,
    Quotient,
    ToGroup,
)

_MOST_IN_COSET = 24


@dataclass(frozen=True, eq=False)
class PickedMap:
    """Point `i` of the image stands for `blocks[i - 1]`, if there are blocks.

    `terms` are those of the image, if it has any. `codomain` is a group that holds the image, if the map was
    given one, and then `terms` are its terms too.
    """

    pick: Pick
    phi: Map
    title: str
    remark: str = ""
    blocks: tuple[Points, ...] = ()
    terms: Terms | None = None
    codomain: PermGroup | None = None
    element_points: ElementPoints | None = None


def build_map(
    group: PermGroup, pick: Pick, vocabulary: Vocabulary | None = None, notation: str = TERMS
) -> PickedMap:
    """`notation` is that of the elements in an error."""
    vocabulary = vocabulary or Vocabulary(group.generators)
    if isinstance(pick, Orbits):
        return _restriction(group, pick)
    if isinstance(pick, Action):
        return _action(group, pick, vocabulary)
    if isinstance(pick, Quotient):
        return _quotient(group, pick, vocabulary)
    if isinstance(pick, ByConjugation):
        return _conjugation(group, pick, vocabulary)
    if isinstance(pick, ToGroup):
        target = read_codomain(Scope(group, pick.names, vocabulary), pick.target)
        return _to_target(pick, map_of(group, vocabulary, target, pick), target)
    if isinstance(pick, Images):
        return _map_by_images(group, pick, vocabulary, notation)
    blocks = _system_with(group, pick.block) if isinstance(pick, Blocks) else _typed_blocks(group, pick.text)
    return PickedMap(pick, BlockAction(group, blocks), f"Action on {describe_blocks(blocks)}", blocks=blocks)


def suggest_pick(group: PermGroup, images: Sequence[str]) -> Pick | None:
    """A map worth seeing first: the given images, else the first of several orbits, else a block system."""
    if images:
        return Images(tuple(zip(group.generators, images, strict=False)))
    orbits = [orbit for orbit in group.orbits() if len(orbit) > 1]
    if len(orbits) != 1:
        return Orbits(orbits[0][:1]) if orbits else None
    system = next(iter(block_systems(group, orbits[0])), None)
    return None if system is None else Blocks(tuple(system[0]))


@dataclass(frozen=True)
class Offer:
    partition: Partition
    description: str


def offer_partition(group: PermGroup, text: str) -> Offer | None:
    """The finest invariant partition that joins the typed sets, on their orbits, unless it was typed."""
    typed = _typed_blocks(group, text)
    covered = set(chain.from_iterable(_orbits_through(group, list(chain.from_iterable(typed)))))
    blocks = [block for block in finest_partition(group, typed) if block[0] in covered]
    if set(map(frozenset, blocks)) == set(map(frozenset, typed)):
        return None
    written = " | ".join(",".join(map(str, block)) for block in blocks)
    return Offer(Partition(f"{{{written}}}"), describe_blocks(blocks))


def _action(group: PermGroup, pick: Action, vocabulary: Vocabulary) -> PickedMap:
    phi, title, remark, name = build_action(group, pick, vocabulary)
    return PickedMap(pick, phi, title, remark, terms=_coset_terms(phi, name, vocabulary) if name else None)


def _conjugation(group: PermGroup, pick: ByConjugation, vocabulary: Vocabulary) -> PickedMap:
    found, (whole, terms, points) = automorphisms_of(group), automorphism_group(group, vocabulary)
    reach = (
        "all of Aut(G)" if found.outer_order == 1 else f"of index {shortened(found.outer_order)} in Aut(G)"
    )
    remark = (
        f"Each g goes to the automorphism {conjugation_formula(vocabulary.right_to_left)}. "
        f"The kernel is the centre. The image is Inn(G), the inner automorphisms, which is {reach}."
    )
    return PickedMap(
        pick, found.conjugation, "Map to Aut(G)", remark, terms=terms, codomain=whole, element_points=points
    )


def picked_normal(group: PermGroup, pick: Quotient) -> PermGroup:
    return group.subgroup(read_elements(pick.text, {}).perms)


def _quotient(group: PermGroup, pick: Quotient, vocabulary: Vocabulary) -> PickedMap:
    from permscope.normal.quotient import MOST_COSETS, quotient_map  # slow to import

    with ElementWriter(vocabulary).naming_outsiders():
        normal = picked_normal(group, pick)
    phi = quotient_map(group, normal)
    if normal.order() == 1:
        return PickedMap(pick, phi, "Map onto G/N", "G/N is the group itself.", terms=vocabulary.terms)
    if group.order() == normal.order():
        points = "G/N has one element, the coset N."
    elif group.order() // normal.order() <= MOST_COSETS:
        points = f"G/N permutes the {len(phi.target)} cosets of N, numbered from N itself."
    else:
        points = f"G/N permutes {counted(len(phi.target), 'point')}: cosets of subgroups that hold N."
    terms = None if "N" in vocabulary.generators else _coset_terms(phi, "N", vocabulary)
    return PickedMap(pick, phi, "Map onto G/N", points, terms=terms)


def _coset_terms(phi: Map, name: str, vocabulary: Vocabulary) -> Terms | None:
    """A quotient is written in cosets, unless their representatives would be long cycles."""
    is_short = phi.source.degree <= _MOST_IN_COSET and not vocabulary.is_puzzle
    return ImageCosets(phi, name, ElementWriter(vocabulary)) if vocabulary.terms or is_short else None


def _restriction(group: PermGroup, pick: Orbits) -> PickedMap:
    """An edit may have left some of the ticked points unmoved. The other orbits still count."""
    ticked = set(pick.points)
    points = [p for orbit in group.orbits() if len(orbit) > 1 and not ticked.isdisjoint(orbit) for p in orbit]
    unmoved = ticked.difference(points)
    lost = points_text([point for point in pick.points if point in unmoved], 4)
    if not points:
        raise InputError(f"The ticked orbits are gone: no generator moves {lost} now.")
    title = f"Restriction to {counted(len(points), 'point')}" + (
        f" (nothing moves {lost} now)" if lost else ""
    )
    return PickedMap(pick, Restriction(group, points, relabel=False), title)


def _typed_blocks(group: PermGroup, text: str) -> tuple[Points, ...]:
    return tuple(map(tuple, read_partition(text, group.domain.index)))


def _orbits_through(group: PermGroup, points: Sequence[Point]) -> list[Points]:
    require_points(group, points)
    wanted = set(points)
    return [orbit for orbit in group.orbits() if not wanted.isdisjoint(orbit)]


def _system_with(group: PermGroup, block: Points) -> tuple[Points, ...]:
    blocks = tuple(tuple(b) for b in finest_partition(group, [block]) if len(b) > 1)
    if set(block) not in map(set, blocks) or not set(block) <= set(group.points):
        raise InputError(f"The picked set {braced(block)} is not a block for these generators.")
    return blocks


def read_images(group: PermGroup, pick: Images, vocabulary: Vocabulary) -> list[Perm]:
    """In the order of the generators."""
    own = _target(pick, vocabulary) or vocabulary.with_generators(group.generators)
    return typed_images(group.names, pick.texts, own.element)


def _target(pick: Images, vocabulary: Vocabulary) -> MapTarget | None:
    return read_target(pick.target, vocabulary.right_to_left) if pick.target.strip() else None


def _map_by_images(group: PermGroup, pick: Images, vocabulary: Vocabulary, notation: str) -> PickedMap:
    """Images are shown in the target's terms, or in the group's if they are typed in those or as words."""
    images, terms = read_images(group, pick, vocabulary), vocabulary.terms
    in_cycles = any(
        "(" in text.replace("()", "") and not vocabulary.has_terms(text) for _, text in pick.texts
    )
    if target := _target(pick, vocabulary):
        terms = target.vocabulary.terms
    elif terms and (in_cycles or any(terms.label(image) is None for image in images)):
        terms = None
    try:
        phi = by_images(group, images)
    except NotAHomomorphism as error:
        shown = Vocabulary({}, terms=terms, right_to_left=vocabulary.right_to_left)
        writer = ElementWriter(shown, notation=CYCLES if notation == CYCLES else TERMS)
        raise NotAHomomorphism(_witness(error, writer), error.relator, error.relator_image) from None
    if target is None:
        return PickedMap(pick, phi, "Map given by generator images", terms=terms)
    return _to_target(pick, phi, target)


def _to_target(pick: Images | ToGroup, phi: Map, target: MapTarget) -> PickedMap:
    order, terms = phi.image().order(), target.vocabulary.terms
    if (index := target.group.order() // order) > 1:
        remark = f"It is not onto: the image has index {shortened(index)} in the target."
    elif order == phi.source.order():
        remark = "It is onto and one-to-one: an isomorphism."
    else:
        remark = "It is onto."
    return PickedMap(pick, phi, f"Map to {target.title}", remark, terms=terms, codomain=target.group)


def _witness(error: NotAHomomorphism, writer: ElementWriter) -> str:
    clashes: PermGroup = error.images_of_identity
    generators = points_text([writer.write(perm, 30) for perm in islice(clashes.generators.values(), 7)], 6)
    relator = clipped(str(writer.in_order(error.relator)), 600).replace("*", " * ")  # so that it can wrap
    return (
        f"Not a homomorphism: {relator} is the identity in the group, "
        f"but its image is {writer.write(error.relator_image, 60)}.\n"
        f"The images of the identity form a normal subgroup of order {shortened(clashes.order())}, "
        f"generated by {generators}."
    )
