"""Every way to prove a level must pass exactly the complete tables."""

from random import Random

import pytest

from oracles import groups
from permscope import Group, progress
from permscope._native.level import level_of
from permscope._native.table import Table
from permscope.chains import proof, schreier, suborbits
from permscope.points import identity_row


def on_all_points(layer, rng):
    schreier.check_schreier_generators(layer, identity_row(layer.table.degree))


def on_test_points(layer, rng):
    layer.require_closed_orbit()
    schreier.check_schreier_generators(layer, schreier.test_points(layer))


def by_suborbits(layer, rng):
    layer.require_closed_orbit()
    assert suborbits.check(layer, float("inf"), rng)


@pytest.fixture(params=[on_all_points, on_test_points, by_suborbits, proof._check])
def method(request, monkeypatch):
    monkeypatch.setattr(proof, "_check", request.param)


def cases():
    rng = Random(4)
    yield from (groups.assorted(rng, 1 + number % 2) for number in range(40))
    yield from (groups.M24, groups.psl2(13), groups.affine(31), groups.affine(31, 5), groups.dihedral(24))
    yield groups.diagonal([groups.cycle(1, 6)], [groups.cycle(1, 12)])
    yield groups.diagonal(groups.dihedral(5), groups.dihedral(15))


def spoiled(table, rng):
    """Tables that lack a level, or all the later ones, or the labels of one but the first."""
    levels = table.levels
    for depth in rng.sample(range(len(levels)), min(4, len(levels))):
        weak = level_of(levels[depth].point, levels[depth].generators[:1], progress.current())
        for kept in ((), levels[depth + 1 :], (weak, *levels[depth + 1 :])):
            if (less := Table(table.degree, (*levels[:depth], *kept))).order < table.order:
                yield less


@pytest.mark.usefixtures("method")
def test_complete_tables_pass_and_spoiled_ones_give_a_witness():
    rng = Random(5)
    for generators in cases():
        group = Group(generators)._core
        assert proof.missing_element(group.probable_table, group.rows, rng) is None
        for table in spoiled(group.table, rng):
            witness = proof.missing_element(table, group.rows, rng)
            assert group.table.contains(witness)
            assert not table.contains(witness)


@pytest.mark.usefixtures("method")
def test_a_table_passes_only_if_its_labels_generate_no_more():
    rng = Random(6)
    for generators in cases():
        group = Group(generators)._core
        for table in spoiled(group.table, rng):
            labels = Group([group.decode(row) for level in table.levels for row in level.generators])
            passes = proof.missing_element(table, group.rows[:0], rng) is None
            assert passes == (labels._core.probable_order() == table.order)


@pytest.mark.usefixtures("method")
def test_the_proof_completes_an_empty_table():
    group = Group(groups.M24)._core
    assert proof.proven_table(Table(24, ()), group.rows, group.point_order, Random(7)).order == 244_823_040


@pytest.mark.usefixtures("starved")
def test_levels_that_are_proven_are_not_proven_again(monkeypatch):
    passed, check = [], proof._check

    def watched(layer, rng):
        check(layer, rng)
        passed.append(layer.table.levels)

    monkeypatch.setattr(proof, "_check", watched)
    table = Group(groups.symmetric(8))._core.table
    assert table.order == 40320
    assert len(passed) == len(set(passed))
    assert {table.levels[depth:] for depth in range(len(table))} <= set(passed)
