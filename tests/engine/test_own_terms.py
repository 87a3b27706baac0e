"""`Group.element` and `Group.label`, and a group's own terms in other arguments."""

import copy
import pickle

import pytest

from permscope import Group, InputError, NotAMember, Perm, load


def test_elements_are_read_and_written_in_the_groups_terms():
    group = Group.parse("Z_24")
    assert group.element("15").order() == 8
    assert group.label(group.element("15") ** 2) == "6"
    assert (group.element("1").order(), group.evaluate("1").order()) == (24, 1)


def test_without_terms_they_are_cycles():
    group = Group(["(1,2,3)"])
    assert group.label(group.element("a^2")) == "(1,3,2)"
    assert Group.parse("Q8").label(Perm("(1,2)")) == "(1,2)"


def test_an_element_is_one_member():
    with pytest.raises(NotAMember):
        Group.parse("A4").element("(1,2)")
    with pytest.raises(InputError, match="one element"):
        Group.parse("Q8").element("i, j")


def test_subgroups_and_kernels_inherit_the_terms():
    square = Group.parse("D4")
    kernel = square.block_action([[1, 3], [2, 4]]).kernel()
    assert sorted(map(kernel.label, kernel.elements())) == ["e", "r²", "r²s", "s"]
    assert square.centraliser("r").element("r^3") == square.element("r") ** 3
    with pytest.raises(NotAMember, match="r is not in"):
        kernel.element("r")
    image = square.restriction([1, 2, 3, 4]).image()
    assert image.label(square.element("r")) == "(1,2,3,4)"


@pytest.mark.parametrize("clone", [copy.copy, copy.deepcopy, lambda g: pickle.loads(pickle.dumps(g))])
def test_copies_keep_the_terms(clone):
    group = Group.parse("Q8 x Z3")
    subgroup = clone(group.centraliser("(i, 0)"))
    assert subgroup.order() == 12
    assert subgroup.label(group.element("(-i, 2)")) == "(−i, 2)"


def test_a_loaded_group_has_them(tmp_path):
    (path := tmp_path / "units.txt").write_text("U(20)")
    assert load(path).element("3").order() == 4


def test_other_arguments_take_terms_and_names_where_they_are_no_permutations():
    quaternions, residues = Group.parse("Q8"), Group.parse("Z12")
    assert "-k" in quaternions
    assert quaternions.evaluate(quaternions.word("k")) == quaternions.element("k")
    assert quaternions.coset_action(["-1"]).image().order() == 4
    phi = residues.coset_action("<4>")
    assert (phi("6").order(), phi.kernel().label(residues.element("8"))) == (2, "8")
    assert Group.parse("GL(2,3)").normaliser("Q8").order() == 48
    with pytest.raises(InputError):
        residues.evaluate("4")


def test_a_pair_is_no_cycle_in_a_product_but_one_is_the_identity_in_a_cyclic_group():
    pairs = Group.parse("Z4 x Z4")
    assert pairs.coset_action("<(1,2)>").image().order() == 4
    assert pairs.evaluate("(1,2)") == Perm("(1,2)")
    assert pairs.label("(5,6,7,8)") == "(0,1)"
    assert Group.parse("Z12").coset_action("<1>").image().order() == 12
