from random import Random

import pytest

from oracles import groups
from permscope import Group, InputError, LimitReached, NotAMember, Puzzle
from permscope.chains import group as group_module
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup
from permscope.normal import quotient
from permscope.normal.quotient import quotient_map
from permscope.perm import row_order, row_power


def some_normal_subgroups(group):
    for row in group.sampler()(3, Random(1)):
        order = row_order(row)
        for divisor in (d for d in (1, 2, 3) if order % d == 0):
            yield normal_closure(group, row_power(row, order // divisor)[None])
        yield normal_closure(group, row[None])


@pytest.mark.parametrize("most_cosets", [1, quotient.MOST_COSETS])
def test_the_kernel_is_the_normal_subgroup(monkeypatch, most_cosets):
    monkeypatch.setattr(quotient, "MOST_COSETS", most_cosets)
    for seed in range(40):
        group = PermGroup.generated_by(groups.assorted(Random(seed)))
        for normal in some_normal_subgroups(group) if group.order() < 10**12 else ():
            phi = quotient_map(group, normal)
            assert not any(map(phi.apply, normal.generators.values()))
            images = Group([phi.apply(perm) for perm in group.generators.values()])
            assert images.order() * normal.order() == group.order()


def test_the_cube_modulo_the_superflip_acts_on_few_points():
    cube = Puzzle.from_gallery("cube3").group
    phi = quotient_map(cube._core, cube.centre()._core)
    assert phi.image().order() * 2 == cube.order()
    assert len(phi.target) < 400


def test_a_large_abelian_quotient_acts_on_few_points():
    group = Group.parse(" x ".join(["S3"] * 20))
    phi = quotient_map(group._core, group.derived_series()[1]._core)
    assert phi.image().order() == 2**20
    assert len(phi.target) <= 120


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_points_are_part_of_the_file_format(monkeypatch, seed):
    monkeypatch.setattr(group_module, "_SEED", seed)
    small = Group(["(1,2,3,4)", "(1,2)"])
    large = Group(["(1,2)", "(1,3,5,7,9)(2,4,6,8,10)", "(1,3)(2,4)"])
    images = [
        list(map(str, quotient_map(group._core, normal._core).image().generators.values()))
        for group, normal in ((small, small.normal_closure("(1,2)(3,4)")), (large, large.centre()))
    ]
    assert images == [
        ["(1,2)(3,4)(5,6)", "(1,3)(2,5)(4,6)"],
        [
            "(6,7)(11,12)(18,21)(20,22)",
            "(1,2,3,4,5)(6,8,10,14,18)(7,9,13,17,21)(11,15,19,20,24)(12,16,23,22,25)",
            "(1,2)(8,11)(9,12)(15,20)(16,22)(18,24)(21,25)",
        ],
    ]


def test_what_has_no_quotient_is_refused(monkeypatch):
    group = PermGroup.generated_by(groups.symmetric(4))
    with pytest.raises(InputError, match="not normal"):
        quotient_map(group, Group(["(1,2)"])._core)
    with pytest.raises(NotAMember):
        quotient_map(group, Group(["(5,6)"])._core)
    monkeypatch.setattr(quotient, "MOST_POINTS", 50)
    cyclic = Group.parse("C202")
    with pytest.raises(LimitReached, match="order 101, and no action of it on at most 50 points"):
        quotient_map(cyclic._core, cyclic.sylow_subgroup(2)._core)
