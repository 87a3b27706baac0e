from itertools import islice

import numpy as np
import pytest
from sympy import divisor_count, divisor_sigma

from oracles.libraries import needs_libraries
from oracles.lifted_subgroups import check_groups, described, lifted, outlines
from permscope import Group, progress
from permscope._native.subspaces import SubspaceOrbits
from permscope._native.syllables import derivatives, values
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, LimitReached
from permscope.maps.restriction import Restriction
from permscope.search.problems import conjugating_subgroups
from permscope.subgroups import lifting_orbits
from permscope.subgroups.census import census_of
from permscope.subgroups.lattice import subgroup_lattice
from permscope.subgroups.lifting import MOST_KERNEL_FACTORS, lifted_subgroup_classes

pytestmark = pytest.mark.slow


def named(text):
    return PermGroup.generated_by(list(Group.parse(text).generators.values()))


def solvable(group):
    return lifted_subgroup_classes(group, None, ())


@needs_libraries
def test_library_groups_agree_with_gap():
    small = "Concatenation(AllSmallGroups([1, 16, 24, 27]), List([3, 28, 29], i -> SmallGroup(48, i)))"
    numbers = [[6, 13], [8, 41], [8, 48], [9, 20], [10, 11], [10, 34]]
    transitive = f"List({numbers}, x -> TransitiveGroup(x[1], x[2]))"
    primitive = "AllPrimitiveGroups(NrMovedPoints, [5, 9, 16], Size, [1..960])"
    perfect = "[PerfectGroup(IsPermGroup, 120), PerfectGroup(IsPermGroup, 1344, 2)]"
    count = 0
    for group, expected in described(f"Concatenation({small}, {transitive}, {primitive}, {perfect})"):
        classes = list(lifted(group))
        assert outlines(classes) == expected
        for each in classes[count % 3 :: 3]:
            check_groups(each)
        count += 1
    assert count > 60


@pytest.mark.parametrize("text", ["S4 wr C2", "C5 wr S3", "GL(2,3) x C3", "Q8 x Q8", "C9 x C27", "AGL(1,16)"])
def test_solvable_groups_agree_with_the_census(text):
    group = named(text)
    census, classes = census_of(group), list(solvable(group))
    listed = list(census.classes())
    places = [census.locate(each.representative)[0] for each in classes]
    assert sorted(places) == list(range(len(listed)))
    assert [each.size for each in classes] == [listed[place].size for place in places]


def test_a_kernel_that_is_less_than_the_radical(starved):
    group = named("S4 x D4")
    phi = Restriction(group, group.orbits()[0])
    classes = list(lifted(group, phi))
    assert outlines(classes) == outlines(census_of(group).classes())
    for each in classes[::7]:
        check_groups(each)


def test_an_affine_group_of_a_million_elements():
    """A subgroup of order m or 1009 m for each m that divides 1008, and only the first kind is not normal."""
    classes = list(solvable(named("AGL(1,1009)")))
    divisors = [m for m in range(1, 1009) if 1008 % m == 0]
    expected = [(m, 1009 if m > 1 else 1) for m in divisors] + [(1009 * m, 1) for m in divisors]
    assert sorted((each.order, each.size) for each in classes) == sorted(expected)
    for each in classes[::9]:
        check_groups(each)


def test_a_group_whose_census_is_dear_is_lifted_and_keeps_its_inclusions():
    lattice = subgroup_lattice(named("AGL(1,467)"))
    assert not lattice.is_listed and subgroup_lattice(named("AGL(1,47)")).is_listed
    orders = [each.order for each in lattice.classes]
    assert orders == [1, 2, 233, 466, 467, 2 * 467, 233 * 467, 466 * 467]
    below = [(), (0,), (0,), (1, 2), (0,), (1, 4), (2, 4), (3, 5, 6)]
    assert list(map(lattice.below, range(8))) == below


def test_representatives_have_few_generators():
    cyclic, whole = (next(solvable(named(text))).representative for text in ("C4 x C9 x C5", "AGL(2,3)"))
    assert (len(cyclic.rows), len(whole.rows)) == (1, 2)


def test_a_dihedral_group_on_ten_thousand_points():
    classes = list(solvable(named("D10000")))
    assert sum(each.size for each in classes) == divisor_count(10_000) + divisor_sigma(10_000)


def test_the_first_of_a_long_list_are_distinct_and_the_same_each_time():
    first, again = (list(islice(solvable(named("S4 wr S4")), 2000)) for _ in range(2))
    assert first[0].order == first[0].group.order() and len(first) == 2000
    assert [(each.order, each.size) for each in first] == [(each.order, each.size) for each in again]
    for place in range(1900, 1999, 9):
        one, other = first[place].representative, first[place + 1].representative
        check_groups(first[place])
        assert np.array_equal(one.rows, again[place].representative.rows)
        assert conjugating_subgroups(first[0].group, one, other) is None


def test_a_partial_list_of_the_image_is_lifted_before_its_limit_is_raised():
    group = named("A5 x C2")
    phi = Restriction(group, group.orbits()[0])

    def tops():
        yield next(each for each in census_of(phi.image()).classes() if each.order == 60)
        raise LimitReached("No more.")

    found = group.found(lambda _: lifted_subgroup_classes(group, phi, tops())).first(10)
    assert [each.order for each in found.items] == [120, 60] and found.shortfall == "No more."


def test_too_many_subgroups_to_compare(monkeypatch):
    monkeypatch.setattr(lifting_orbits, "MOST_COMPARED", 20)
    found = named("AGL(1,16)").found(solvable).first(100)
    assert found.items and "more than 20 subgroups" in found.shortfall


def test_too_long_a_kernel():
    group = named("\n".join(f"({2 * i + 1},{2 * i + 2})" for i in range(MOST_KERNEL_FACTORS + 1)))
    with pytest.raises(LimitReached, match="at most 100 composition factors"):
        next(solvable(group))


def test_cancelling_and_the_memory_budget():
    group = named("S4 wr S4")
    with progress.Progress() as watcher:
        classes = solvable(group)
        next(classes)
        watcher.cancel()
        with pytest.raises(Cancelled):
            next(classes)
    with progress.Progress(memory_budget=20_000), pytest.raises(progress.OverBudget):
        next(solvable(group))


def test_the_compiled_loops_check_what_they_are_given():
    word, watcher = np.array([[[2, 1]]], dtype=np.int32), progress.current()
    units = np.ones((2, 1, 1), dtype=np.int32)
    with pytest.raises(IndexError):
        values(word, np.zeros((2, 1), dtype=np.int32), watcher)
    with pytest.raises(IndexError):
        derivatives(word, units, 3, watcher)
    with pytest.raises(IndexError):
        SubspaceOrbits(3 * units, 3, 1, 10)
    with pytest.raises(ValueError, match="entries"):
        SubspaceOrbits(units, 3, 1, 10).new_orbits(np.ones((1, 1, 2), dtype=np.int32), watcher)
