"""Every shortcut is handed thousands of levels that are wrong, and may accept none."""

from functools import cache
from math import inf
from random import Random

import numpy as np
import pytest

from oracles import gap, groups, starving
from permscope import Group, NotAHomomorphism, Perm, progress
from permscope._native.level import level_of
from permscope._native.table import Table
from permscope.chains import build, proof, regular, schreier, suborbits
from permscope.chains.bound import order_bound
from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.layer import Incomplete, layers_of
from permscope.chains.rows import orbit_roots

pytestmark = pytest.mark.slow

CASES = groups.of_every_kind(12, 420)


def missing(table):
    """A product that the first level lacks, by Schreier's lemma itself: every label, at every point."""
    level, labels = table.levels[0], build.all_labels(table)
    products = (label[level.representative(point)] for point in level.orbit for label in labels)
    return next((row for row in products if not table.contains(row)), None)


def met_while_building(group, count, rng):
    """The tables that a proof meets after a starved start. In each, only the first level can be wrong."""
    table = starving.starved_table(count, group.rows, group.point_order, rng)
    while True:
        for depth in reversed(range(len(table))):
            yield (rest := build.cut(table, depth)[1])
            if (witness := missing(rest)) is not None:
                break
        else:
            if (witness := next((row for row in group.rows if not table.contains(row)), None)) is None:
                return
        table = build.extended(table, witness[np.newaxis], group.point_order, rng)


def over_small_stabilisers(group, rng):
    """A level with labels to spare, over a part of the stabiliser, for a base point in any orbit."""
    for _ in range(6):
        point = int(rng.choice(group.moved_places))
        order = build.starting_with([point], group.point_order)
        _, stabiliser = build.cut(build.rebased(group.table, order, rng), 1)
        part = build.uniform_sampler(stabiliser)(rng.randrange(3), rng)
        below = proof.proven_table(Table(group.degree, ()), part, order, rng)
        labels = np.concatenate([group.sampler()(rng.randint(1, 3), rng), group.rows[: rng.randrange(8)]])
        if (level := level_of(point, labels, progress.current())).size > 1:
            yield Table(group.degree, (level, *below.levels))


@cache
def tables():
    """Some of the right ones, and all the wrong ones."""
    rng, found = Random(1), []
    for group in map(PermGroup.generated_by, CASES):
        for count in starving.RATIONS.values():
            found += met_while_building(group, count, rng)
        found += over_small_stabilisers(group, rng)
    right, wrong = [], []
    for table in {table.levels: table for table in found}.values():
        (right if missing(table) is None else wrong).append(table)
    return right[::6], wrong


def on_points(choose):
    def accepts(layer, rng):
        layer.require_closed_orbit()
        schreier.check_schreier_generators(layer, choose(layer))
        return True

    return accepts


def by_suborbits(layer, rng):
    layer.require_closed_orbit()
    return suborbits.check(layer, inf, rng)


def as_regular_subgroup(layer, rng):
    """The claim that the level's own labels generate one."""
    return regular.is_proof(build.cut(layer.table, 1)[0], layer)


def accepted(shortcut, some):
    rng, count = Random(2), 0
    for table in some:
        *_, layer = layers_of(table)
        try:
            count += shortcut(layer, rng)
        except Incomplete as failure:
            assert not table.contains(failure.witness)
    return count


@pytest.mark.parametrize(
    "shortcut", [on_points(schreier.test_points), by_suborbits], ids=["points", "suborbits"]
)
def test_a_shortcut_accepts_just_the_right_levels(shortcut):
    right, wrong = tables()
    assert len(right) > 3000 and len(wrong) > 5000
    assert accepted(shortcut, wrong) == 0
    assert accepted(shortcut, right) == len(right)


@pytest.mark.parametrize("shortcut", [regular.check, as_regular_subgroup])
def test_no_wrong_level_has_a_regular_normal_subgroup(shortcut):
    right, wrong = tables()
    assert accepted(shortcut, wrong) == 0
    assert accepted(shortcut, right) > 100


def moved_roots(rows, layer):
    return np.flatnonzero(np.bincount(orbit_roots(rows), minlength=layer.table.degree) > 1)


@pytest.mark.parametrize(
    "starts",
    [
        lambda layer: [
            *layer.labels_and_below[:, layer.table.base].flat,
            *moved_roots(layer.generators, layer),
        ],
        lambda layer: moved_roots(layer.labels_and_below, layer),
    ],
    ids=["without the orbits of spare labels", "without the images of the base"],
)
def test_the_wrong_levels_expose_too_few_test_points(starts):
    def too_few(layer):
        roots = layer.below.roots
        return np.flatnonzero(np.isin(roots, roots[[*layer.table.base, *starts(layer)]])).astype(np.int32)

    assert accepted(on_points(too_few), tables()[1]) > 0


@cache
def gaps_orders():
    """Of each group, its derived subgroup, and the normal closure of its first generator."""
    ask = "ask := {G, x} -> List([G, DerivedSubgroup(G), NormalClosure(G, Group(x))], Size);;"
    return gap.values((f"ask({gap.group(case)}, {case[0]})" for case in CASES), ask)


@gap.needs_gap
@pytest.mark.usefixtures("starved")
def test_orders_and_closures_are_right_in_the_end():
    for case, expected in zip(CASES, gaps_orders(), strict=True):
        group = PermGroup.generated_by(case)
        found = [group, derived_subgroup(group), normal_closure(group, group.rows[:1])]
        assert [each.order() for each in found] == expected, case


@gap.needs_gap
@pytest.mark.usefixtures("starved")
def test_no_incomplete_table_meets_the_bound():
    """A starved sample of a stabiliser fixes too much, and so suggests false links between orbits."""
    rng, met = Random(3), 0
    for case, (order, *_) in zip(CASES, gaps_orders(), strict=True):
        bound = order_bound(PermGroup.generated_by(case).rows, proof._order, rng)
        assert bound % order == 0, case
        met += bound == order
    assert met > 100


@gap.needs_gap
@pytest.mark.usefixtures("starved")
def test_only_homomorphisms_are_accepted():
    """The images are those of a restriction, but for one that is a power of the right one."""
    rng, questions, ours = Random(4), [], []
    for case in CASES[:140]:
        group = Group(case)
        images = list(map(group.restriction(rng.choice(group.orbits())), case))
        images[-1] **= rng.randint(1, 3)
        mapped = f"GroupHomomorphismByImages({gap.group(case)}, {gap.group(images)}, %s, %s) <> fail"
        questions.append(mapped % tuple(f"[{','.join(map(str, perms))}]" for perms in (case, images)))
        try:
            ours.append(group.homomorphism(images) is not None)
        except NotAHomomorphism:
            ours.append(False)
    assert ours == gap.values(questions) and 20 < sum(ours) < 120


def test_an_orbit_that_only_a_spare_label_moves():
    c, t = groups.cycle(1, 1009), Perm("(1010,1011)")
    group = Group([c**196 * t, c**42, c**816, c**190 * t, c**947, c**496 * t])
    assert (group.order(), t in group, group.stabiliser([1]).order()) == (2018, True, 2)
    assert sorted(factor.order for factor in group.composition_factors()) == [2, 1009]
    with pytest.raises(NotAHomomorphism):
        Group([c**e for e in (196, 42, 816, 190, 947, 496)]).homomorphism([t, "()", "()", t, "()", t])
