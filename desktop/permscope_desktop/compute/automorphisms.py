"""Aut(G) and Out(G) as groups to explore, on points and generators that depend on G alone."""

from typing import TYPE_CHECKING, NamedTuple

from permscope.chains.group import PermGroup
from permscope.chains.least_generators import least_generators
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.map import Map
from permscope.terms import Terms
from permscope_desktop.compute.automorphism_terms import AutomorphismTerms, GeneratorArrows
from permscope_desktop.compute.coset_terms import ImageCosets
from permscope_desktop.compute.element_points import ElementPoints
from permscope_desktop.compute.writing import ElementWriter

if TYPE_CHECKING:
    from permscope.isomorphism.automorphisms import GroupAutomorphisms


class WrittenAutomorphisms(NamedTuple):
    group: PermGroup
    terms: Terms
    points: ElementPoints | None


def automorphisms_of(group: PermGroup) -> "GroupAutomorphisms":
    from permscope.isomorphism.automorphisms import automorphisms  # slow to import

    return group.kept(automorphisms)


def automorphism_group(group: PermGroup, vocabulary: Vocabulary) -> WrittenAutomorphisms:
    """`vocabulary` is that of G."""
    found, writer = automorphisms_of(group), ElementWriter(vocabulary)
    terms = AutomorphismTerms(found, GeneratorArrows(group, writer))
    return WrittenAutomorphisms(group.kept(_on_least_generators), terms, ElementPoints(found, writer))


def outer_group(group: PermGroup, vocabulary: Vocabulary) -> WrittenAutomorphisms:
    """Its elements are the cosets of Inn. If that is trivial, it is Aut(G) itself."""
    whole = automorphism_group(group, vocabulary)
    if automorphisms_of(group).inner_order == 1:
        return whole
    phi = group.kept(_modulo_inner)
    above = Vocabulary(whole.group.generators, terms=whole.terms, right_to_left=vocabulary.right_to_left)
    return WrittenAutomorphisms(phi.image(), ImageCosets(phi, "Inn", ElementWriter(above)), None)


def _on_least_generators(group: PermGroup) -> PermGroup:
    """A document names the generators, and all that is built from them, so the search's own will not do."""
    found = automorphisms_of(group).group
    generators = {f"aut{number}": perm for number, perm in enumerate(least_generators(found), 1)}
    return PermGroup.generated_by(generators, found.points, found.order())


def _modulo_inner(group: PermGroup) -> Map:
    from permscope.normal.quotient import quotient_map  # slow to import

    return quotient_map(group.kept(_on_least_generators), automorphisms_of(group).conjugation.image())
