"""Fewer generators still generate."""

from functools import reduce

import pytest

from oracles import groups
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup


@pytest.mark.parametrize(
    ("generators", "most"),
    [(groups.symmetric(9) * 20, 8), (reduce(groups.direct, [groups.symmetric(2)[:1]] * 20), 20)],
)
def test_they_give_the_whole_group(generators, most):
    group = PermGroup.generated_by(generators)
    rows = few_generators(group, 2)
    assert len(rows) <= most and group.holds(rows)
    assert PermGroup.generated_by(list(map(group.decode, rows))).order() == group.order()
