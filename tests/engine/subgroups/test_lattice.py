"""The lattice against brute force and GAP, both from a census and by searches."""

import pytest
from hypothesis import example, given, settings

from oracles import brute, groups
from oracles.lattices import assert_same_lattice, lattices
from oracles.libraries import needs_libraries
from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached, NotAMember
from permscope.subgroups import carriers, census, inclusions, numbering
from permscope.subgroups.classes import subgroup_classes
from permscope.subgroups.lattice import _SearchedLattice, subgroup_lattice

pytestmark = pytest.mark.slow

SAMPLE = """Concatenation(
  List([1, 8, 16, 18, 24, 32, 36, 48, 54, 60, 72, 96, 100], n -> SmallGroup(n, Random(1, NrSmallGroups(n)))),
  List([6, 8, 9, 10], n -> Random(AllTransitiveGroups(NrMovedPoints, n, Size, [20..200]))),
  [SL(2,5), SymmetricGroup(5), PSL(2,8), AlternatingGroup(6), PrimitiveGroup(8, 4),
   DirectProduct(AlternatingGroup(5), Group((1,2,3)))])"""


def searched_lattice(group):
    return _SearchedLattice(group, list(subgroup_classes(group)))


@pytest.fixture(scope="module")
def sample():
    return list(lattices(SAMPLE))


def all_subgroups(group, degree):
    everything, found = brute.elements(group, degree), {frozenset(brute.closure([], degree)): []}
    waiting = list(found)
    for subgroup in waiting:
        rest = everything - subgroup
        while rest:
            generators = [*found[subgroup], min(rest)]
            rest -= {brute.times(member, generators[-1]) for member in subgroup}
            if (larger := frozenset(brute.closure(generators, degree))) not in found:
                found[larger] = generators
                waiting.append(larger)
    return set(found)


def assert_by_brute_force(lattice, degree):
    members = {
        (place, number): subgroup
        for place, each in enumerate(lattice.classes)
        for number, subgroup in enumerate(each.conjugates())
    }
    sets = {key: frozenset(brute.elements(subgroup, degree)) for key, subgroup in members.items()}
    assert len(set(sets.values())) == len(sets) and set(sets.values()) == all_subgroups(lattice.group, degree)
    for key, subgroup in members.items():
        inside = [other for other in sets if sets[other] < sets[key]]
        maximal = [other for other in inside if not any(sets[other] < sets[upper] for upper in inside)]
        assert lattice.members_below(*key) == maximal
        assert lattice.locate(subgroup) == key
    whole = sets[len(lattice.classes) - 1, 0]
    for place, each in enumerate(lattice.classes):
        own = sets[place, 0]
        keeping = {
            g for g in whole if all(brute.times(brute.inverse(g), brute.times(h, g)) in own for h in own)
        }
        assert brute.elements(each.normaliser(), degree) == keeping
    tops = [elements for (place, _), elements in sets.items() if place in lattice.maximal]
    assert sets[lattice.frattini, 0] == whole.intersection(*tops)


@pytest.mark.parametrize("make", [subgroup_lattice, searched_lattice])
@settings(max_examples=20)
@given(generators=groups.generator_lists(6).filter(lambda some: PermGroup.generated_by(some).order() <= 48))
@example(generators=groups.alternating(5))
def test_every_subgroup_and_inclusion_is_as_brute_force_has_it(make, generators):
    assert_by_brute_force(make(PermGroup.generated_by(generators)), 6)


@needs_libraries
def test_a_census_agrees_with_gap(sample):
    for known in sample:
        lattice = subgroup_lattice(known.group())
        assert lattice.is_listed
        assert_same_lattice(lattice, known)


@needs_libraries
def test_lifted_classes_and_searched_inclusions_agree_with_gap(sample, monkeypatch):
    real = census.numbering
    for known in sample:
        if 1 < len(known.classes) <= 30:
            group = known.group()
            monkeypatch.setattr(
                census, "numbering", lambda some, group=group: None if some is group else real(some)
            )
            lattice = subgroup_lattice(group)
            assert not lattice.is_listed
            assert_same_lattice(lattice, known)


@needs_libraries
def test_a_smaller_action_stands_in_for_the_group(sample, monkeypatch):
    monkeypatch.setattr(numbering, "_FEW_ENTRIES", 0)
    for known in sample[:-3]:
        assert_same_lattice(subgroup_lattice(known.group()), known)


def test_the_maximal_subgroups_of_s8_and_of_a_group_with_hundreds():
    lattice = subgroup_lattice(PermGroup.generated_by(groups.symmetric(8)))
    assert [lattice.classes[place].order for place in lattice.maximal] == [
        336,
        384,
        720,
        1152,
        1440,
        5040,
        20160,
    ]
    lattice = subgroup_lattice(PermGroup.generated_by(groups.psl2(19)))
    tops = [(lattice.classes[place].order, lattice.classes[place].size) for place in lattice.maximal]
    assert tops == [(18, 190), (20, 171), (60, 57), (60, 57), (171, 20)]
    assert len(lattice.members_below(len(lattice.classes) - 1, 0)) == 495


def test_a_subgroup_on_other_points_is_located_and_an_outsider_refused():
    lattice = subgroup_lattice(PermGroup.generated_by(groups.alternating(5)))
    place, number = lattice.locate(PermGroup.generated_by([Perm("(2,4,5)")]))
    assert lattice.classes[place].conjugate(number).contains(Perm("(2,4,5)"))
    with pytest.raises(NotAMember):
        lattice.locate(PermGroup.generated_by([Perm("(1,2)")]))
    with pytest.raises(IndexError):
        lattice.members_below(place, 10)


def test_a_partial_list_has_no_lattice(monkeypatch):
    monkeypatch.setattr(census, "MOST_CLASSES", 10)
    with pytest.raises(LimitReached, match="more than 10 classes"):
        subgroup_lattice(PermGroup.generated_by(groups.symmetric(4)))


def test_searches_stop_at_their_limits(monkeypatch):
    monkeypatch.setattr(inclusions, "MOST_CONJUGATES", 8)
    monkeypatch.setattr(carriers, "MOST_CONJUGATES", 8)
    lattice = searched_lattice(PermGroup.generated_by(groups.alternating(5)))
    assert lattice.above(7) == (8,)
    with pytest.raises(LimitReached, match="too many to compare"):
        lattice.above(0)
    with pytest.raises(LimitReached, match="first 8 conjugates"):
        list(lattice.classes[1].conjugates())
