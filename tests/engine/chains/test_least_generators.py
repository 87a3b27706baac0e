from hypothesis import given, settings
from hypothesis import strategies as st

from permscope.chains.group import PermGroup
from permscope.chains.least_generators import least_generators
from permscope.chains.rows import stack
from permscope.points import Domain

DEGREE = 5


def by_definition(group):
    def needed(perms):
        kept = []
        for perm in perms:
            if not group.subgroup(kept).contains(perm):
                kept.append(perm)
        return kept

    ascending = sorted(group.elements(), key=lambda perm: list(map(perm, group.points)))
    return needed(needed(ascending)[::-1])[::-1]


@settings(max_examples=25, deadline=None)
@given(st.lists(st.permutations(range(DEGREE)), max_size=3))
def test_they_are_the_least_elements_that_are_needed(rows):
    group = PermGroup(Domain.numbered(DEGREE), ("abc"[: len(rows)], stack(rows, DEGREE)))
    found = least_generators(group)
    assert found == by_definition(group)
    assert group.subgroup(found).order() == group.order()
