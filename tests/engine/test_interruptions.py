"""A list that is interrupted begins again and skips what is known, so its order must never change."""

from contextlib import suppress

import pytest

from permscope import Cancelled, Group, Progress
from permscope.progress import OverBudget

pytestmark = pytest.mark.slow


class Cancelling(Progress):
    """After so many checks."""

    def __init__(self, allowed):
        super().__init__()
        self.allowed = allowed

    def check(self):
        self.allowed -= 1
        if self.allowed < 0:
            self.cancel()
        super().check()


class Refusing(Progress):
    """It refuses one request for memory, as a budget does that is too small for the largest alone."""

    def __init__(self, allowed):
        super().__init__()
        self.allowed = allowed

    def require_memory(self, size, purpose):
        self.allowed -= 1
        if self.allowed == -1:
            raise OverBudget(purpose)


def described(items):
    return [repr((each.size, each.representative) if hasattr(each, "size") else each) for each in items]


@pytest.mark.parametrize("interrupting", [Cancelling, Refusing])
@pytest.mark.parametrize(
    "text, listing",
    [
        ("PSL(3,2) wr S3", Group.conjugacy_classes),
        ("S4 wr S4", Group.conjugacy_classes),
        ("M12 x A5", Group.conjugacy_classes),
        ("S3 wr S4 x A5", Group.normal_subgroups),
        ("S6", Group.subgroup_classes),
        ("Z5 wr D5 x S6", Group.subgroup_classes),
    ],
)
def test_interruptions_change_no_list(text, listing, interrupting):
    generators = Group.parse(text).generators
    expected = described(listing(Group(generators))[:30])
    for first in range(4):
        found = listing(Group(generators))
        for power in range(10):
            with interrupting(first + 2**power - 1), suppress(Cancelled, OverBudget):
                found[:20]
        assert described(found[:30]) == expected


def test_a_small_budget_does_not_choose_another_method():
    """The budget is too small to list M11, and large enough to begin a walk through the whole group."""
    group = Group.parse("M11 wr S2")
    classes = group.conjugacy_classes()
    with Progress(memory_budget=100_000), pytest.raises(OverBudget):
        len(classes)
    assert (len(classes), sum(each.size for each in classes)) == (65, group.order())
