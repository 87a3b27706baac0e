"""The Cayley table and graph in the window, by mouse and keys."""

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication

from desktop.features.elements.test_tab import view
from desktop.user import CONTROL, spaced
from permscope import Perm
from permscope_desktop.document.cayley_entries import QUOTIENT, SUBGROUP
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.report.outline import Outline, Picture, TextTable
from permscope_desktop.report.text import as_text
from permscope_desktop.widgets.pictures.tints import distinct_tints

pytestmark = pytest.mark.slow

LEFT, NO_BUTTON, NO_KEY = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
A4, D4 = "(1,2,3), (2,3,4)", "(1,2,3,4), (1,3)"


def enter(user, field, text):
    QApplication.clipboard().setText(text)
    field.selectAll()
    user.press(field, Qt.Key.Key_V, CONTROL)


def pixel(plot, place):
    plot.canvas.grab()
    return plot.canvas.mapFromScene(plot.view.mapViewToScene(QPointF(place.real, place.imag)))


def move(user, plot, point, buttons=NO_BUTTON):
    user.qtbot.wait(15)  # pyqtgraph drops moves that come faster
    port = plot.canvas.viewport()
    event = QMouseEvent(QEvent.Type.MouseMove, point, port.mapToGlobal(point), NO_BUTTON, buttons, NO_KEY)
    QApplication.sendEvent(port, event)


def drag(user, plot, start, end):
    user.qtbot.mousePress(plot.canvas.viewport(), LEFT, pos=start)
    for point in ((start + end) / 2, end):
        move(user, plot, point, LEFT)
    user.qtbot.mouseRelease(plot.canvas.viewport(), LEFT, pos=end)
    user.wait()


def scroll(plot, point, notches):
    port, turn = plot.canvas.viewport(), QPoint(0, 120 * notches)
    phase = Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(
        port, QWheelEvent(point, port.mapToGlobal(point), QPoint(), turn, NO_BUTTON, NO_KEY, phase, False)
    )


def test_a4_in_s4_gives_a_quotient_in_one_click_and_d4_a_witness(user):
    shown = view(user, "Cayley table", State("S4"))
    assert len(shown.plot.table) == 24 and not shown.buttons[QUOTIENT].isEnabled()
    enter(user, shown.subgroup.field, A4)
    assert shown.plot.table.block == 12 and shown.plot.caption.text().startswith("H is normal")
    user.click(shown.buttons[QUOTIENT])
    user.click(shown.copy_button)
    assert QApplication.clipboard().text() == "∘\tH\t(1,2)H\nH\tH\t(1,2)H\n(1,2)H\t(1,2)H\tH\n"
    enter(user, shown.subgroup.field, D4)
    assert shown.plot.table.witness and "no quotient" in shown.plot.caption.text()
    assert not shown.buttons[QUOTIENT].isEnabled() and not shown.buttons[QUOTIENT].isChecked()
    enter(user, shown.subgroup.field, "(1,9")
    assert shown.subgroup.remark.property("tone") == "error" and shown.plot.table.block == 0


def test_the_mouse_and_the_keys_tell_a_product_in_the_documents_order(user):
    shown = view(user, "Cayley table", State("S3"))
    move(user, shown.plot, pixel(shown.plot, 2.5 + 1.5j))
    assert shown.readout.text() == "(1,2) · (1,3) = (1,2,3)"
    user.window.document.change(State.with_direction, True)
    user.wait()
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Return):
        user.press(shown.plot, key)
    assert shown.readout.text() == "(1,2) · (1,3) = (1,3,2)"
    assert user.window.analysis.selected.selection.subject == Perm("(1,3,2)")
    user.press(shown.plot, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == shown.plot.table.as_text()


def test_a_zoomed_table_keeps_its_headings_and_follows_the_keys(user):
    plot = view(user, "Cayley table", State("S6")).plot
    whole = plot.view.viewRect()
    assert whole.contains(QPointF(0, 0)) and whole.contains(QPointF(720, 720))
    scroll(plot, pixel(plot, 400 + 400j), 14)
    seen, tints = plot.view.viewRect(), distinct_tints(720)
    assert seen.height() < 15 and seen.top() > 300
    row, column = int(seen.center().y()), int(seen.center().x())
    corner, image = pixel(plot, complex(column, row)) + QPoint(3, 3), plot.canvas.grab().toImage()
    assert image.pixel(corner) == tints[plot.table.products.table[row, column]].rgb()
    assert (image.pixel(2, corner.y()), image.pixel(corner.x(), 2)) == (tints[row].rgb(), tints[column].rgb())
    assert 0 < plot.as_svg().count(b"<text") < 3000
    user.press(plot, Qt.Key.Key_Down)
    assert plot.current == (0, 0) and plot.view.viewRect().contains(QPointF(0, 0))
    user.press(plot, Qt.Key.Key_Home)
    assert plot.view.viewRect().height() == pytest.approx(whole.height())
    assert b"<text" not in plot.as_svg()


def test_past_the_limit_the_table_offers_what_fits(user):
    shown = view(user, "Cayley table", State("S7"))
    assert "up to 2 520 elements" in spaced(shown.plot.message_label.text()).replace(",", " ")
    assert not shown.plot.has_picture and not shown.copy_button.isEnabled()
    enter(user, shown.subgroup.field, "(1,2,3,4,5,6,7), (1,2,3)")
    assert "Press “Quotient G/H” or “H alone”" in shown.plot.message_label.text()
    user.click(shown.buttons[QUOTIENT])
    assert shown.plot.has_picture and len(shown.plot.table) == 2
    enter(user, shown.subgroup.field, A4)
    user.click(shown.buttons[SUBGROUP])
    assert shown.plot.has_picture and len(shown.plot.table) == 12
    assert "up to 200 elements" in view(user, "Cayley graph").plot.message_label.text()


def test_a_dragged_node_is_saved_undone_and_reset(user, tmp_path):
    shown, document = view(user, "Cayley graph", State("D4")), user.window.document
    plot, home = shown.plot, shown.plot.graph.places.copy()
    assert not shown.reset_button.isEnabled()
    drag(user, plot, pixel(plot, home[1]), pixel(plot, home[1] + 1.5 + 1j))
    moved = plot.graph.places.copy()
    assert abs(moved - home - (1.5 + 1j) * (np.arange(8) == 1)).max() < 0.05
    assert document.history.undoText() == "move of a node"
    write_work(tmp_path / "d4.permscope", document.state)
    user.choose("Edit", "Undo")
    assert (plot.graph.places == home).all()
    document.load(read_work(tmp_path / "d4.permscope").state)
    assert (view(user, "Cayley graph").plot.graph.places == moved).all()
    user.click(shown.reset_button)
    assert (plot.graph.places == home).all() and not shown.reset_button.isEnabled()


def test_the_background_pans_and_a_click_or_the_keys_select_and_move(user):
    shown = view(user, "Cayley graph", State("D4"))
    plot, state, before = shown.plot, user.window.document.state, shown.plot.view.viewRect()
    drag(user, plot, pixel(plot, 0), pixel(plot, 1))
    assert plot.view.viewRect().left() < before.left() - 0.5 and user.window.document.state == state
    user.click(plot.canvas.viewport(), pixel(plot, plot.graph.places[1]))
    assert shown.readout.text() == "r · r = r²;   r · s = rs"
    assert user.window.analysis.selected.selection.subject == plot.graph.elements[1]
    user.press(plot, Qt.Key.Key_2)
    assert plot.graph.labels[plot.selected] == "rs"
    place = plot.graph.places[plot.selected]
    user.press(plot, Qt.Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    assert plot.graph.places[plot.selected] == pytest.approx(place + 0.25, abs=0.001)


def test_the_graph_follows_its_generators_layout_and_subgroup(user):
    shown = view(user, "Cayley graph", State("A4"))
    enter(user, shown.generators, "(1,2,4), (1,3)(2,4)")
    assert shown.plot.graph.legend == (("(1,2,4)", False), ("(1,3)(2,4)", True))
    planar = shown.plot.graph.key
    user.press(shown.styles, Qt.Key.Key_End)
    assert (
        user.window.document.state.node.elements.cayley.layout == "rosette" and shown.plot.graph.key != planar
    )
    enter(user, shown.subgroup.field, "(1,2,4)")
    assert shown.plot.graph.cosets.max() == 3
    user.press(shown.plot, Qt.Key.Key_Space)
    assert set(shown.readout.text().split("its coset is {")[1][:-1].split(", ")) == {
        "()",
        "(1,2,4)",
        "(1,4,2)",
    }
    user.type(shown.generators, "(1,2)")
    assert shown.plot.message_label.text() == "The generator (1,2) is not in the group."


def test_the_report_writes_out_small_tables_and_draws_the_rest(user):
    def sections(state):
        user.window.document.load(state)
        user.wait()
        return {each.heading: each for each in user.report.sections if each.heading.startswith("Cayley")}

    found = sections(State("S4").with_elements(subgroup=A4))
    kinds = [type(block) for section in found.values() for block in section.blocks]
    assert [kind for kind in kinds if kind in (Picture, TextTable)] == [Picture, TextTable, Picture]
    assert "·       H  (1,2)H" in as_text(Outline("", [found["Cayley table"]]))
    assert not sections(State("S5"))
