from itertools import count

import pytest
from PySide6.QtCore import QModelIndex

from permscope_desktop.widgets import lazy_tree
from permscope_desktop.widgets.lazy_tree import PAGE_ROWS, Cell, LazyTreeModel, Row


@pytest.fixture
def model(qapp, monkeypatch):
    monkeypatch.setattr(lazy_tree, "PAGE_SECONDS", 60)
    return LazyTreeModel(("Number", "Remark"), qapp)


def numbered(numbers):
    return (Row((Cell(str(number)),)) for number in numbers)


def test_an_endless_top_level_comes_in_pages(model):
    model.set_rows(numbered(count()))
    assert model.rowCount() == PAGE_ROWS
    model.fetchMore(QModelIndex())
    assert model.index(model.rowCount() - 1, 0).data() == str(2 * PAGE_ROWS - 1)


def test_an_inner_list_offers_more_until_it_ends(model, qtmodeltester):
    total = 2 * PAGE_ROWS
    model.set_rows([Row((Cell("list"),), lambda: numbered(range(total)), total, tag="mine")])
    top = model.index(0, 0)
    assert model.hasChildren(top) and model.rowCount(top) == 0
    model.fetchMore(top)
    qtmodeltester.check(model)
    offer = model.index(PAGE_ROWS, 0, top)
    assert model.offers_more(offer) and offer.siblingAtColumn(1).data() == f"{PAGE_ROWS} not shown"
    model.show_more(offer)
    assert [model.index(row, 0, top).data() for row in range(model.rowCount(top))] == [
        *map(str, range(total))
    ]
    assert model.tag_at(model.index(5, 1, top)) == "mine"


def test_slow_rows_make_short_pages(model, monkeypatch):
    monkeypatch.setattr(lazy_tree, "PAGE_SECONDS", -1)
    model.set_rows(numbered(count()))
    assert 0 < model.rowCount() < 10
