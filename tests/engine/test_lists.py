"""The public doors to classes, subgroups and series."""

import pytest

from permscope import Cancelled, Group, InputError, NotAMember, Perm, Progress

S4 = Group.parse("S4")


def orders(groups):
    return [group.order() for group in groups]


def test_the_lists_of_the_symmetric_group_on_four_points():
    classes = S4.conjugacy_classes()
    assert (len(classes), classes[0].representative) == (5, Perm())
    assert sorted((c.representative.order(), c.size) for c in classes) == [
        (1, 1),
        (2, 3),
        (2, 6),
        (3, 8),
        (4, 6),
    ]
    assert (len(S4.subgroup_classes()), sum(c.size for c in S4.subgroup_classes())) == (11, 30)
    assert sorted(orders(S4.normal_subgroups())) == [1, 4, 12, 24]
    assert orders(S4.derived_series()) == orders(S4.chief_series()) == [24, 12, 4, 1]
    assert orders(S4.lower_central_series()) == [24, 12]
    assert orders(map(S4.sylow_subgroup, (2, 3, 5))) == [8, 3, 1]
    assert [S4.colourings(k) for k in range(4)] == [0, 1, 5, 15]


def test_the_trivial_group_has_one_of_each():
    trivial = Group([])
    lists = trivial.conjugacy_classes(), trivial.subgroup_classes(), trivial.normal_subgroups()
    series = trivial.derived_series(), trivial.lower_central_series(), trivial.chief_series()
    assert [len(each) for each in (*lists, *series)] == [1] * 6
    assert orders([trivial.centre(), trivial.sylow_subgroup(2), trivial.normal_closure([])]) == [1, 1, 1]
    assert trivial.colourings(5) == 1


def test_subgroups_keep_the_groups_notation():
    quaternions = Group.parse("Q8")
    assert sorted(map((centre := quaternions.centre()).label, centre.elements())) == ["1", "−1"]
    residues = Group.parse("Z_12")
    [found] = (c.representative for c in residues.subgroup_classes() if c.representative.order() == 3)
    assert sorted(map(found.label, found.elements())) == ["0", "4", "8"]


def test_closures_intersections_and_conjugators_take_text():
    assert orders(map(S4.normal_closure, ("(1,2)(3,4)", "<(1,2,3)>", Perm("(1,2)"), []))) == [4, 12, 24, 1]
    assert S4.intersection("<(1,2), (3,4), (5,6)>").order() == 4
    by = S4.conjugator("(1,2,3)", "(2,4,3)")
    assert by.inverse() * Perm("(1,2,3)") * by == Perm("(2,4,3)")
    assert Group.parse("A4").conjugator("(1,2,3)", "(1,3,2)") is None
    assert Group.parse("A4").conjugator("<(1,2,3)>", Group(["(1,3,2)"])) is not None
    with pytest.raises(InputError, match="not one of each"):
        S4.conjugator("(1,2)", "<(1,2)>")
    with pytest.raises(NotAMember):
        S4.normal_closure("(4,5)")


@pytest.mark.parametrize("wrong", [0, 1, 4, 91, True, "2", 2.0, 10**40])
def test_only_a_prime_has_a_sylow_subgroup(wrong):
    with pytest.raises(InputError, match="a prime"):
        S4.sylow_subgroup(wrong)


def test_an_endless_list_starts_at_once_and_can_be_cancelled():
    group = Group([Perm.from_cycles([[2 * i, 2 * i + 1]]) for i in range(60)])
    for listed in group.conjugacy_classes(), group.normal_subgroups():
        assert len(listed[:100]) == 100
        with Progress() as watcher, pytest.raises(Cancelled):
            watcher.cancel()
            len(listed)
        assert len(listed[:200]) == 200
