from math import factorial

import pytest

from permscope.chains.group import PermGroup
from permscope.maps.blocks import BlockAction
from permscope.numbers import rough, shortened
from permscope.perm import Perm
from permscope_desktop.compute.summary import summarise
from permscope_desktop.widgets.chain_tree import ChainTreeModel, StrongGeneratorModel
from permscope_desktop.widgets.lazy_tree import PAGE_ROWS


@pytest.fixture
def square():
    return PermGroup.generated_by([Perm("(1,2,3,4)"), Perm("(1,3)")])


def shown(qapp, model_type, summary):
    model = model_type(qapp)
    model.show_summary(summary)
    return model


def children(model, parent):
    model.fetchMore(parent)
    return [model.index(row, 0, parent) for row in range(model.rowCount(parent))]


def value(model, index):
    return model.subject_at(index.siblingAtColumn(1))


def test_summary(square):
    summary = summarise(square, base=(2, 1), phi=BlockAction(square, [(1, 3), (2, 4)]))
    assert (summary.order, summary.order_text, summary.prime_text) == (8, "8", "2³")
    assert (summary.base, summary.orbit_lengths) == ((2, 1), (4, 2))
    for generator in summary.strong_generators:
        assert generator.image == Perm("()" if generator.perm(1) in (1, 3) else "(1,2)")


def test_orders_of_any_size():
    assert shortened(88179840) == rough(88179840, 12) == "88\u202f179\u202f840"
    assert shortened(10**5000 + 7).replace("\u202f", " ") == "100 000 000 … 000 000 007 (5 001 digits)"
    assert rough(factorial(2000), 12) == "≈ 3.32 × 10⁵⁷³⁵"


@pytest.mark.parametrize("model_type", [ChainTreeModel, StrongGeneratorModel])
def test_models_keep_qts_rules(qapp, qtmodeltester, square, model_type):
    model = shown(qapp, model_type, summarise(square, base=(1, 3, 2)))
    qtmodeltester.check(model)
    model.show_summary(None)
    assert model.rowCount() == 0


def test_each_level_tells_the_truth(qapp, square):
    model = shown(qapp, ChainTreeModel, summarise(square, base=(1, 3, 2)))
    expected = [(1, {1, 2, 3, 4}, 2), (3, {3}, 2), (2, {2, 4}, 1)]
    assert model.rowCount() == 3
    for depth, (base_point, points, stabiliser_order) in enumerate(expected):
        point, orbit, order, generators, cosets = children(model, model.index(depth, 0))
        assert value(model, point).points == (base_point,)
        assert set(value(model, orbit).points) == points
        assert value(model, order) == stabiliser_order
        perms = [value(model, row) for row in children(model, generators)]
        assert PermGroup.generated_by(perms).order() == len(points) * stabiliser_order
        assert {value(model, row)(base_point) for row in children(model, cosets)} == points
        assert model.fixed_points(cosets) == (1, 3, 2)[: depth + 1]


def test_a_long_orbit_is_paged_and_elided(qapp):
    cycle = Perm.from_cycles([range(1, 1001)])
    model = shown(qapp, ChainTreeModel, summarise(PermGroup.generated_by([cycle])))
    rows = children(model, children(model, model.index(0, 0))[-1])
    assert len(rows) <= PAGE_ROWS + 1 and model.offers_more(rows[-1])
    assert rows[1].siblingAtColumn(1).data().endswith("…")
    assert value(model, rows[1]) == cycle
