"""All the homomorphisms from one group to another, up to conjugacy in the target."""

from collections.abc import Iterator
from contextlib import suppress

from permscope import progress
from permscope.chains.closure import is_abelian
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows
from permscope.homomorphisms.by_actions import action_classes
from permscope.homomorphisms.by_centralisers import CentraliserSearch, fitting_classes
from permscope.homomorphisms.by_numbers import numbered_classes, numbered_target
from permscope.homomorphisms.chain_relations import chain_program
from permscope.homomorphisms.cutting import cut_down
from permscope.homomorphisms.found_class import HomomorphismClass, MapFamily, Source
from permscope.homomorphisms.generators import short_sequence, subnormal_sequence
from permscope.homomorphisms.program import RelationProgram
from permscope.homomorphisms.transitive import QUICKLY_PRESENTED, needs_no_search
from permscope.homomorphisms.word_relations import word_program
from permscope.normal.series import derived_series
from permscope.perm import row_order
from permscope.points import Ints
from permscope.presented.enumeration import NotDecided, enumerate_cosets
from permscope.subgroups.numbering import MOST_ELEMENTS

__all__ = ["HomomorphismClass", "homomorphism_classes"]

_QUICKLY_NUMBERED = 50_000  # elements; a larger giant goes by actions
_SLOWLY_NUMBERED = 150_000
_QUICKLY_LISTED = 1 << 23  # entries of the rows to try
_FEW_COSETS = 5_000
_SHORT_SERIES = 3

_Classes = Iterator[HomomorphismClass]


def homomorphism_classes(source: Source, target: PermGroup) -> _Classes:
    """The trivial map comes first."""
    progress.current().report("Finding the homomorphisms")
    yield HomomorphismClass(MapFamily(source, target), 1, identity_rows(len(source.names), target.degree))
    if target.order() > 1:
        classes = _by_best_method(source, target)
        next(classes, None)  # every method starts with the trivial map
        yield from classes


def _by_best_method(source: Source, target: PermGroup) -> _Classes:
    cut = cut_down(source, target) if isinstance(source, PermGroup) else source
    if isinstance(cut, PermGroup) and cut.order() == 1:
        return iter(())
    if target.order() > _QUICKLY_NUMBERED and giant_index(target) and _suits_actions(cut, target):
        return action_classes(source, cut, target)
    if target.order() > _SLOWLY_NUMBERED and _suits_classes(cut, target):
        return CentraliserSearch(MapFamily(source, target), _short_program(cut)).classes()
    numbered = target.kept(numbered_target)
    program = _short_program(cut) if numbered else _program_for_large(cut, target)
    if program is None or not program.levels:
        return iter(())
    if numbered:
        return numbered_classes(source, program, numbered)
    return CentraliserSearch(MapFamily(source, target), program).classes()


def _suits_actions(source: Source, giant: PermGroup) -> bool:
    """A large group's relators are long, so its images are better tried, if they are few."""
    if not isinstance(source, PermGroup) or source.order() <= QUICKLY_PRESENTED:
        return True
    return needs_no_search(source, len(giant.moved_places)) or not _has_few_images(
        source.kept(short_sequence), giant
    )


def _suits_classes(source: Source, target: PermGroup) -> bool:
    """Whether a target that could be numbered has few classes, and the source a generator with few images."""
    if not isinstance(source, PermGroup) or target.order() > MOST_ELEMENTS:
        return False
    short = source.kept(short_sequence)
    if len(short) > 2 or target.kept(derived_series)[-1].order() == 1:
        return False
    return _has_few_images(short, target, min(_QUICKLY_LISTED, target.order() * target.degree // 8))


def _short_program(source: Source) -> RelationProgram:
    if isinstance(source, PermGroup):
        return chain_program(source, source.kept(short_sequence))
    return word_program(source.presentation)


def _program_for_large(source: Source, target: PermGroup) -> RelationProgram | None:
    """Generators that normalise the earlier ones need no listing, but many of them lead into dead ends."""
    if not isinstance(source, PermGroup):
        with suppress(NotDecided):
            if 0 not in source.invariants:
                limit = min(_FEW_COSETS, progress.current().coset_limit)
                source = enumerate_cosets(source.presentation, (), limit).action
    if not isinstance(source, PermGroup):
        return _short_program(source)
    if source.order() == 1:
        return None
    subnormal = subnormal_sequence(source)
    if len(subnormal) > _SHORT_SERIES and not is_abelian(target):
        short = source.kept(short_sequence)
        if len(short) < len(subnormal) and _has_few_images(short, target):
            return chain_program(source, short)
    return chain_program(source, subnormal)


def _has_few_images(generators: Ints, target: PermGroup, most: int = _QUICKLY_LISTED) -> bool:
    entries = 0
    for row in generators[1:]:
        for each in fitting_classes(target, row_order(row)):
            if (entries := entries + each.size * target.degree) > most:
                return False
    return True
