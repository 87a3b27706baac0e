from random import Random

import pytest

from oracles import gap, groups, small_groups
from permscope.chains.group import PermGroup
from permscope.naming import catalogue_index
from permscope.naming.catalogue_number import catalogue_number
from permscope.textbook.catalogue import MAX_SMALL_ORDER, listed_small_group, small_group_count


def test_a_sample_of_the_catalogue_in_disguise():
    rng = Random(1)
    insoluble = [(60, 5), (120, 5), (120, 34), (168, 42), (240, 89), (240, 90)]
    for order, number in [*small_groups.sample(150, rng), *insoluble, (1, 1), (255, 1)]:
        assert catalogue_number(small_groups.disguised_small_group(order, number, rng)) == (order, number)


def test_the_ends_of_the_catalogue():
    assert catalogue_number(PermGroup.generated_by([])) == (1, 1)
    assert catalogue_number(PermGroup.generated_by([], points=[1, 2])) == (1, 1)
    assert catalogue_number(groups.disguised(groups.dihedral(128))) is None


def test_a_subgroup_that_has_only_a_table():
    assert catalogue_number(PermGroup.generated_by(groups.symmetric(6)).stabiliser([2, 5])) == (24, 12)


def test_the_index_tells_all_groups_of_an_order_apart():
    lines = [line.split() for line in catalogue_index.stored_lines()]
    counts = list(map(small_group_count, range(1, MAX_SMALL_ORDER + 1)))
    assert list(map(len, lines)) == [len(set(line)) for line in lines] == counts
    for line in lines:
        alone = [entry for entry in line if entry.endswith(":")]
        assert not {entry.split(":")[0] + ":" for entry in line if entry not in alone} & set(alone)


@pytest.mark.parametrize("order", [1, 32, 60, 64, 100, 147, 168, 243, 255])
def test_the_index_is_what_the_code_derives(order):
    """If this fails, run packaging/derive_catalogue_index.py."""
    assert catalogue_index.derived_line(order) == catalogue_index.stored_lines()[order - 1]


def test_other_fingerprints_give_no_number(monkeypatch):
    monkeypatch.setattr(catalogue_index, "_plain", lambda group: "0")
    with pytest.raises(RuntimeError, match="other colours"):
        catalogue_index.indexed_number(listed_small_group(8, 3))


def test_no_index_is_derived_from_fingerprints_that_two_groups_share(monkeypatch):
    monkeypatch.setattr(catalogue_index, "_plain", lambda group: "0")
    monkeypatch.setattr(catalogue_index, "_deep", lambda group: "0")
    with pytest.raises(RuntimeError, match="same fingerprints"):
        catalogue_index.derived_line(4)


@gap.needs_gap
def test_against_gap():
    listed = "Filtered(AllTransitiveGroups(NrMovedPoints, [8, 9, 12]), G -> Size(G) < 256)"
    rng, cases = Random(2), list(gap.answers(listed, "IdGroup(G)"))
    assert len(cases) == 188
    for generators, expected in cases:
        assert list(catalogue_number(small_groups.scrambled(generators, rng))) == expected
