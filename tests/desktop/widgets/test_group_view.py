import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QLabel

from permscope.chains.group import PermGroup
from permscope.formats.reader import read_group
from permscope.maps.blocks import BlockAction
from permscope.perm import Perm
from permscope_desktop.compute.summary import summarise
from permscope_desktop.widgets.group_view import GroupView

LEFT = Qt.MouseButton.LeftButton


def symmetric(degree):
    return PermGroup.generated_by([Perm.from_cycles([range(1, degree + 1)]), Perm("(1,2)")])


@pytest.fixture
def view(qtbot):
    view = GroupView("Kernel", "kernel")
    qtbot.addWidget(view)
    view.resize(440, 380)
    view.show()
    view.show_summary(summarise(symmetric(8), base=(3, 1, 2)))
    return view


def copied(qtbot, widget):
    qtbot.keyClick(widget, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    return QApplication.clipboard().text()


def click_row(qtbot, tree, index):
    tree.scrollTo(index)
    qtbot.mouseClick(tree.viewport(), LEFT, pos=tree.visualRect(index).center())


def open_menu(widget):
    middle = widget.rect().center()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, middle, widget.mapToGlobal(middle))
    QApplication.sendEvent(widget, event)
    return QApplication.activePopupWidget()


def choose(qtbot, menu, title):
    action = next(action for action in menu.actions() if action.text().replace("&", "") == title)
    qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def test_every_value_copies(qtbot, view):
    assert view.order_label.text() == "40\u202f320"
    assert copied(qtbot, view.order_label) == "40320"
    assert copied(qtbot, view.prime_label) == "2⁷ · 3² · 5 · 7"
    assert copied(qtbot, view.base_label).startswith("3, 1, 2, ")
    for label in (view.title_label, view.generator_count):
        assert PermGroup.generated_by(read_group(copied(qtbot, label)).generators).order() == 40320
    click_row(qtbot, view.generator_list, view.generator_model.index(0, 0))
    assert Perm(copied(qtbot, view.generator_list)) == view.summary.strong_generators[0].perm
    choose(qtbot, open_menu(view.order_label), "Copy with grouped digits")
    assert QApplication.clipboard().text() == "40\u202f320"


def test_a_long_order_is_shortened_but_copies_in_full(qtbot, view):
    view.show_summary(summarise(symmetric(60)))
    assert QLabel.text(view.order_label).endswith("(82 digits)")
    assert int(copied(qtbot, view.order_label)) == view.summary.order


def test_images_show_only_with_a_map(qtbot, view):
    assert view.generator_list.isColumnHidden(2)
    group = PermGroup.generated_by([Perm("(1,3)(2,4)")])
    view.show_summary(summarise(group, phi=BlockAction(group, [(1, 2), (3, 4)])))
    click_row(qtbot, view.generator_list, view.generator_model.index(0, 2))
    assert copied(qtbot, view.generator_list) == "(1,2)"


def test_any_level_leads_to_its_stabiliser(qtbot, view):
    requests = []
    view.stabiliser_requested.connect(requests.append)
    qtbot.mouseClick(view.stabiliser_button, LEFT)
    click_row(qtbot, view.chain_tree, view.chain_model.index(1, 0))
    qtbot.keyClick(view.stabiliser_button, Qt.Key.Key_Space)
    qtbot.keyClick(view.chain_tree, Qt.Key.Key_Down)
    choose(qtbot, open_menu(view.chain_tree), "Explore stabiliser of 3, …, 2")
    assert requests == [(3,), (3, 1), (3, 1, 2)]


def test_the_keyboard_reaches_every_coset_representative(qtbot, view):
    cycle = Perm.from_cycles([range(1, 151)])
    view.show_summary(summarise(PermGroup.generated_by([cycle])))
    tree = view.chain_tree
    for _ in range(30):
        qtbot.keyClick(tree, Qt.Key.Key_End)
        qtbot.keyClick(tree, Qt.Key.Key_Return)
    assert tree.currentIndex().siblingAtColumn(0).data() == "1 ↦ 150"
    assert Perm(copied(qtbot, tree)) == cycle.inverse()


def test_only_a_current_result_can_be_explored(qtbot, view):
    requests = []
    view.explore_requested.connect(lambda: requests.append("explore"))
    qtbot.mouseClick(view.explore_button, LEFT)
    view.set_stale(True)
    assert view.stale_label.isVisible() and view.order_label.isVisible()
    qtbot.mouseClick(view.explore_button, LEFT)
    view.show_message("<b>Pick</b> an orbit.")
    assert view.message_label.isVisible() and not view.order_label.isVisible()
    qtbot.mouseClick(view.explore_button, LEFT)
    assert requests == ["explore"]


def test_the_trivial_group_and_the_group_card(qtbot):
    view = GroupView("Group", "group")
    qtbot.addWidget(view)
    view.show()
    view.show_summary(summarise(PermGroup.generated_by([Perm()])))
    assert (view.order_label.text(), view.base_label.text()) == ("1", "empty")
    assert not view.explore_button.isVisible() and not view.stabiliser_button.isVisible()
