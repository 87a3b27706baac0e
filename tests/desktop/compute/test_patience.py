"""A list that the memory budget stopped is whole once the budget is raised."""

import pytest

from permscope import progress
from permscope.conjugacy import classes
from permscope.normal import subgroups
from permscope_desktop.compute.element_orders import require_classes
from permscope_desktop.compute.quotients import list_quotients
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.features.elements.compute import class_list


@pytest.mark.parametrize(
    ("module", "search", "shortfall"),
    [
        (class_list, "conjugacy_classes", lambda explored: class_list.all_classes(explored).ranked.shortfall),
        (classes, "conjugacy_classes", lambda explored: require_classes(explored.group)),
        (subgroups, "normal_subgroups", lambda explored: list_quotients(explored, 50).shortfall),
    ],
)
def test_the_budget_leaves_no_partial_list_behind(monkeypatch, module, search, shortfall):
    whole, explored = getattr(module, search), Resolver().read("S4").root

    def greedy(group):
        yield next(items := whole(group))
        if progress.current().memory_budget < 2**30:
            raise progress.OverBudget("Too much.")
        yield from items

    monkeypatch.setattr(module, search, greedy)
    with progress.Progress(2**29), pytest.raises(progress.OverBudget):
        shortfall(explored)
    with progress.Progress(2**30):
        assert not shortfall(explored)
