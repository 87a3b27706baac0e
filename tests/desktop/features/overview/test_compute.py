from itertools import combinations

import pytest

from permscope.chains.group import PermGroup
from permscope.formats.reader import read_group
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.features.overview.compute.facts import cyclic_generator
from permscope_desktop.features.overview.compute.ideas import PROPOSERS, try_out
from permscope_desktop.features.overview.compute.identity import first_weak_level, judge_strength


def group_of(text):
    return read_group(text).group()


def ideas_for(text, right_to_left=False):
    explored = Resolver().read(text, right_to_left).root
    ideas = (idea for propose in PROPOSERS for idea in try_out(explored, propose))
    return {idea.title: (idea.kernel_order, idea.image_order) for idea in ideas}


def test_cyclic_and_strong_agree_with_their_definitions():
    elements = list(group_of("(1,2,3)\n(1,2)\n(4,5,6,7)").elements())[::2]
    for pair in combinations(elements, 2):
        group = PermGroup.generated_by(pair)
        generator = cyclic_generator(group)
        if any(element.order() == group.order() for element in group.elements()):
            assert group.contains(generator) and generator.order() == group.order()
        else:
            assert generator is None
        chain = group.chain()
        inside = ([g for g in pair if all(g(p) == p for p in chain.base[:n])] for n in range(len(chain.base)))
        orders = [PermGroup.generated_by(each).order() for each in inside]
        assert (first_weak_level(group, chain) is None) == (orders == [level.order for level in chain.levels])


def test_strength_depends_on_the_base():
    weak = judge_strength(group_of("(1,2,3,4)\n(1,2)"))
    assert "not strong for the base 1, 2, 3" in weak and weak.endswith("orders 6, 2, 1.")
    assert "are strong for the base 1, 2." in judge_strength(group_of("D4"))
    assert "not strong for the base 2, 1" in judge_strength(group_of("D4"), (2, 99))


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize(
    ("text", "title", "orders"),
    [
        ("S4", "The sign", (12, 2)),
        ("S4", "Modulo the second derived subgroup", (4, 6)),
        ("S4", "On pairs of points", (1, 24)),
        ("A4", "Onto the abelianisation", (4, 3)),
        ("D4", "On 2 blocks of 2, like {1, 3}", (4, 2)),
        ("Q8", "Modulo the centre", (2, 4)),
        ("GL(2,3)", "Modulo the centre", (2, 24)),
        ("Z_12", "On the cosets of <6>", (2, 6)),
        ("Z2 x Z4", "On the cosets of <(1,0)>", (2, 4)),
        ("(1,2)\n(3,4,5)", "On the orbit of 3 (3 points)", (2, 3)),
    ],
)
def test_a_map_is_offered_with_its_orders(text, title, orders, right_to_left):
    assert ideas_for(text, right_to_left)[title] == orders


def test_no_map_is_offered_that_does_not_apply():
    assert ideas_for("()") == {}
    assert list(ideas_for("M24")) == ["On pairs of points"]


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("Z4 x Z4", 16),
        ("Z2 x Z3", 6),
        ("Z6 x Z4", 24),
        ("S3 x Z3", 18),
        ("C2 wr C2", 8),
        ("GL(2,3)", 48),
        ("S4/V4", 6),
    ],
)
def test_the_sign_has_two_values_whatever_the_terms_make_of_a_pair(text, order, right_to_left):
    assert ideas_for(text, right_to_left)["The sign"] == (order // 2, 2)
