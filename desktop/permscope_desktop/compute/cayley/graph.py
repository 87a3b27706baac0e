"""The Cayley graph of a small group, in the most readable of many layouts and generating sets."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice
from typing import NamedTuple
from zlib import crc32

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.perm import Perm
from permscope_desktop.compute.arcs import Edges, Numbers, Places
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.cayley.generators import Generators, extended, generating_sets, without_repeats
from permscope_desktop.compute.cayley.measures import Readability, clear_bends, measure, spaced, uncluttered
from permscope_desktop.compute.cayley.placing import (
    as_rosette,
    edges_of,
    in_clusters,
    in_rings,
    in_the_plane,
    polygon,
)
from permscope_desktop.compute.cayley.products import (
    Numbering,
    Products,
    label_all,
    multiply_all,
    require_order,
)
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.wording import clipped, counted

GRAPH_LIMIT = 200
MOST_GENERATORS = 8
STYLES = {
    "plane": "Without crossings",
    "rings": "Nested rings",
    "clusters": "Clusters of cosets",
    "rosette": "Rosette",
}

_PLACINGS = {"plane": in_the_plane, "rings": in_rings, "rosette": as_rosette}
_FINALISTS = 5
_OWN_BONUS = 0.2
"""The group's own generators are kept unless others draw clearly better."""
_NO_ARROWS = 0.7
"""Involutions alone make few edges, but show no element's order."""


class LegendEntry(NamedTuple):
    """The edges of one generator."""

    label: str
    is_involution: bool


@dataclass(frozen=True, eq=False)
class CayleyLayout:
    """Node i is `elements[i]`, and the identity is 0. An edge of kind k leads from x to x·`generators[k]`.

    `cosets` numbers the left coset of each node, if a subgroup was given. `key` is the same whenever the same
    graph is laid out in the same way, whatever the elements are called.
    """

    elements: tuple[Perm, ...]
    labels: tuple[str, ...]
    generators: tuple[Perm, ...]
    legend: tuple[LegendEntry, ...]
    edges: Edges
    kinds: Numbering
    places: Places
    bends: Numbers
    cosets: Numbering | None
    operator: str
    caption: str
    key: str

    def with_moved(self, moved: Mapping[int, complex]) -> "CayleyLayout":
        places = np.array([moved.get(node, place) for node, place in enumerate(self.places)], dtype=complex)
        return replace(self, places=places, bends=clear_bends(places, self.edges))

    def readability(self) -> Readability:
        return measure(self.places, self.edges, self.bends)


class _Candidate(NamedTuple):
    generators: Generators
    style: str
    places: Places


_chosen: Cache[_Candidate] = Cache(32)


def lay_out_cayley(
    explored: Explored,
    generators: Sequence[Perm] | None = None,
    subgroup: PermGroup | None = None,
    style: str = "",
) -> CayleyLayout:
    """`generators` and a `style` from `STYLES` are chosen if left out. A `subgroup` gives clusters."""
    require_order(explored.group, GRAPH_LIMIT, "Cayley graph")
    products = multiply_all(explored.group, explored.right_to_left)
    labels = label_all(explored, products.elements)
    members = None if subgroup is None else products.members(subgroup)
    own = without_repeats(products, map(products.number, explored.group.generators.values()))
    typed = None if generators is None else without_repeats(products, map(products.number, generators))
    if typed and len(typed) > MOST_GENERATORS:
        raise LimitReached(f"A Cayley graph is drawn with up to {MOST_GENERATORS} generators.")
    best = _choose(products, own, typed, members, style)
    edges, kinds = edges_of(products, best.generators)
    places, bends = uncluttered(best.places, edges)
    cosets = None if members is None else products.left_cosets(members)
    names = [clipped(labels[g], 30) for g in best.generators]
    are_involutions = [bool(products.inverses[g] == g) for g in best.generators]
    notes = [_generators_note(products, best.generators, names)]
    if generators is not None and len(best.generators) < len(generators):
        notes.append("The identity, repeats and inverses are left out.")
    if cosets is not None:
        notes.append(f"Shaded: the {counted(int(cosets.max()) + 1, 'left coset')} of the subgroup.")
    if style and style != best.style:
        notes.append(f"No layout “{STYLES.get(style, style)}” was found, so this is the best of the others.")
    key = repr((edges.tolist(), best.style, cosets is not None and cosets.tolist()))
    return CayleyLayout(
        products.elements,
        labels,
        tuple(products.elements[g] for g in best.generators),
        tuple(map(LegendEntry, names, are_involutions)),
        edges,
        kinds,
        places,
        bends,
        cosets,
        explored.writer.operator,
        " ".join(notes),
        f"{crc32(key.encode()):08x}",
    )


def _generators_note(products: Products, generators: Generators, names: list[str]) -> str:
    used = f"Generator{'s' * (len(names) != 1)}: {',  '.join(names) or 'none'}."
    order = len(products.generated(generators))
    if order == len(products):
        return used
    return f"{used} That gives a subgroup of order {order} only, so the graph falls into its left cosets."


def _choose(
    products: Products, own: Generators, typed: Generators | None, members: Numbering | None, style: str
) -> _Candidate:
    def search() -> _Candidate:
        sets = _sets_to_try(products, own, members) if typed is None else [typed]
        return _best(products, _candidates(products, sets, members, style), own)

    subgroup = None if members is None else members.tobytes()
    return _chosen.get((products.table.tobytes(), own, typed, subgroup, style), search)


def _sets_to_try(products: Products, own: Generators, members: Numbering | None) -> list[Generators]:
    """With a subgroup, the sets begin with its generators, so that cosets hang together, unless too long."""
    start: Generators = ()
    if members is not None:
        inside = [g for g in own if g in members]
        fewest = members[list(next(generating_sets(products.among(members))))].tolist()
        start = min(extended(products, (), [*inside, *fewest]), tuple(fewest), key=len)
    sets = [extended(products, start, own), *islice(generating_sets(products, start), _effort(products))]
    if start and min(map(len, sets)) > 3:
        sets += _sets_to_try(products, own, None)[:2]
    return list({frozenset(each): each for each in reversed(sets)}.values())[::-1]


def _effort(products: Products) -> int:
    return 4 if len(products) <= 32 else 3 if len(products) <= 64 else 1


def _candidates(
    products: Products, sets: list[Generators], members: Numbering | None, style: str
) -> list[_Candidate]:
    """Those of the style, or else all."""
    wanted = [style] if style in STYLES else ["clusters"] if members is not None else list(STYLES)
    for styles in (wanted, list(STYLES)):
        found: list[_Candidate] = []
        for each in styles:
            is_slow = each == "rosette" or (each == "clusters" and len(products) > 32)
            if is_slow and (any(c.style == "plane" for c in found) or (found and len(products) <= 12)):
                break
            found += [_Candidate(s, each, p) for s in sets for p in _placings(products, s, members, each)]
        if found:
            return found
    return [_Candidate(sets[0], "rings", 2.5 * polygon(len(products)))]


def _placings(
    products: Products, generators: Generators, members: Numbering | None, style: str
) -> Iterator[Places]:
    edges = edges_of(products, generators)[0]
    if style == "clusters":
        subgroups = _generated_by_some(products, generators) if members is None else [members]
        options: Iterator[Places] = (
            places
            for each in subgroups
            for places in in_clusters(products, edges, each, _cluster_shape(products, generators, each))
        )
    else:
        options = _PLACINGS[style](products, generators)
    return (places for option in options if (places := spaced(option, edges)) is not None)


def _generated_by_some(products: Products, generators: Generators) -> list[Numbering]:
    """The largest proper subgroups that one generator gives, or all but one."""
    parts = [*combinations(generators, 1), *combinations(generators, max(len(generators) - 1, 0))]
    found = {frozenset(each.tolist()): each for each in map(products.generated, [*parts, generators])}
    proper = [each for each in found.values() if 1 < len(each) < len(products)]
    return sorted(proper, key=len, reverse=True)[: 1 if len(generators) > 3 else 2]


def _cluster_shape(products: Products, generators: Generators, members: Numbering) -> Places:
    """The subgroup's own picture, if the generators that lie in it generate it."""
    inside = tuple(members.tolist().index(g) for g in generators if g in members)
    subgroup = products.among(members)
    if len(members) < 4 or len(subgroup.generated(inside)) < len(members):
        return polygon(len(members))
    return _best(subgroup, _candidates(subgroup, [inside], None, ""), inside).places


def _best(products: Products, candidates: list[_Candidate], own: Generators) -> _Candidate:
    """All are measured roughly, and the best few again with their arrows bent."""

    def cost(candidate: _Candidate, exactly: bool) -> float:
        progress.current().check()
        edges = edges_of(products, candidate.generators)[0]
        found = measure(candidate.places, edges, clear_bends(candidate.places, edges) if exactly else None)
        is_own = set(candidate.generators) <= set(own)
        is_plain = all(products.inverses[g] == g for g in candidate.generators)
        bias = -_OWN_BONUS if is_own else _NO_ARROWS * is_plain
        return found.cost + 0.2 * len(candidate.generators) + bias

    finalists = sorted(candidates, key=lambda each: cost(each, False))[:_FINALISTS]
    return min(finalists, key=lambda each: cost(each, True))
