import re
import shutil
import subprocess
import threading
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QImage, QTextDocument
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QMessageBox, QWidget

from permscope.formats.reader import read_group
from permscope.perm import Perm
from permscope_desktop.compute import resolver
from permscope_desktop.widgets import copying

pytestmark = pytest.mark.slow

SQUARE = "r = (1,2,3,4)\ns = (1,3)"
MARKUP = "<b>x</b>"


def entry(menu, title):
    menu.aboutToShow.emit()
    return next(action for action in menu.actions() if action.text().replace("&", "").startswith(title))


def follow(user, menu, *titles):
    for title in titles[:-1]:
        menu = entry(menu, title).menu()
    action = entry(menu, titles[-1])
    assert action.isEnabled()
    action.trigger()
    menu.close()
    user.wait()
    return QApplication.clipboard().text()


def bar(user, title):
    return next(a for a in user.window.menuBar().actions() if a.text().replace("&", "") == title).menu()


def context_menu(widget):
    middle = widget.rect().center()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, middle, widget.mapToGlobal(middle))
    QApplication.sendEvent(widget, event)
    return QApplication.activePopupWidget()


def save_as(user, path):
    (dialog,) = [d for d in user.window.findChildren(QFileDialog) if d.isVisible()]
    dialog.fileSelected.emit(str(path))
    dialog.close()
    user.wait()


def export(user, title, path):
    follow(user, bar(user, "File"), "Export", title)
    save_as(user, path)


@pytest.fixture
def square(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    return user


def test_the_map_and_its_cards_copy(square):
    text = follow(square, square.map.copy_button.menu(), "GAP")
    assert "# Point 2 of the image is the block {2, 4}" in text
    assert text.endswith("phi := GroupHomomorphismByImages(G, H, [r, s], [(1,2), ()]);;")
    assert follow(square, bar(square, "Edit"), "Copy map as", "GAP") == text
    assert follow(square, square.map.image.copy_button.menu(), "Plain") == "r = (1,2)\ns = ()"
    assert "sub<Sym(4) | s1, s2>" in follow(square, context_menu(square.map.kernel), "Copy as Magma")
    assert follow(square, bar(square, "Edit"), "Copy group as", "Plain") == SQUARE


def test_a_generator_copies_as_it_was_read(user):
    user.paste("r = [2,3,1]")
    menu = context_menu(user.window.editor.understood.viewport())
    assert follow(user, menu, "Copy as SymPy") == "Permutation([[1, 2, 3]], size=4)"


def test_nothing_is_offered_without_a_group(user):
    assert not entry(bar(user, "Edit"), "Copy map as").isEnabled()
    assert not entry(entry(bar(user, "File"), "Export").menu(), "Analysis as PDF").isEnabled()


def test_the_two_way_field_copies(square):
    field = square.map.two_way
    assert not field.copy_button.isEnabled()
    square.type(field.source, "r^3")
    assert follow(square, field.copy_button.menu(), "Magma") == "Sym(2)!(1,2)"
    assert follow(square, context_menu(field.source), "Copy as", "GAP") == "(1,4,3,2)"
    square.type(field.source, "<r>")
    assert follow(square, field.copy_button.menu(), "GAP").endswith("G := Group([a]);;")


def test_a_large_value_is_written_on_a_worker_and_the_latest_copy_wins(user):
    large, threads = Perm.from_cycles([range(1, 30_000)]), []
    watched = replace(copying.PLAIN, write=lambda perm: threads.append(threading.get_ident()) or str(perm))
    copying.copy(user.map, large, watched)
    user.wait()
    assert QApplication.clipboard().text() == str(large)
    assert threads != [threading.get_ident()]
    copying.copy(user.map, large)
    copying.copy(user.map, 7)
    user.wait()
    assert QApplication.clipboard().text() == "7"


def test_the_cards_pair_each_strong_generator(square):
    phi = square.window.analysis.map.result.picked.phi
    assert square.map.kernel.generator_model.index(0, 2).data() == "↦ ()"
    generator, lift = (square.map.image.generator_model.index(0, column).data() for column in (1, 2))
    assert not square.map.image.generator_list.isColumnHidden(2)
    assert phi.apply(Perm(lift.removeprefix("↤ "))) == Perm(generator)


@pytest.fixture
def marked_up(user, monkeypatch):
    """No text reads as this group, but a file format could give it."""
    generators = {MARKUP: Perm.from_cycles([[1, 2, 3, MARKUP]]), "s": Perm("(1,3)")}
    reading = replace(read_group(SQUARE), generators=generators, points=(1, 2, 3, MARKUP), title=MARKUP)
    monkeypatch.setattr(resolver, "read_group", lambda *_, **__: reading)
    user.paste(f"# {MARKUP}\n{SQUARE}")
    user.pick(0, 0)
    return user


def test_markup_stays_text_in_labels_and_tooltips(marked_up):
    for tab in ("Chain", "Graph", "Map"):
        marked_up.turn_to(marked_up.window.tabs, tab)
    widgets = marked_up.window.findChildren(QWidget)
    rich = [w.toolTip() for w in widgets]
    rich += [w.text() for w in widgets if isinstance(w, QLabel) and w.textFormat() != Qt.TextFormat.PlainText]
    assert any("&lt;b&gt;x" in text for text in rich)
    assert not [text for text in rich if MARKUP in text]


def test_the_html_report(marked_up, tmp_path):
    export(marked_up, "Analysis as HTML", tmp_path / "a.html")
    page, document = (tmp_path / "a.html").read_text("utf-8"), QTextDocument()
    document.setHtml(page)
    assert "<b>" not in page and "http" not in page
    assert "(1,<wbr>3)" in page
    assert page.count('src="data:image/png;base64,') == 7
    assert all(f'alt="{name}' in page for name in ("Cayley table", "Cayley graph", "Lattice of subgroups"))
    assert document.toPlainText().startswith(MARKUP)
    for words in ("Stabiliser chain", "2 blocks of 2", "8 = 4 × 2", "A preimage", f"(1,2,3,{MARKUP})"):
        assert words in document.toPlainText()


@pytest.mark.skipif(shutil.which("pdftotext") is None, reason="Poppler is not installed")
def test_the_pdf_report_follows_the_route(marked_up, tmp_path):
    marked_up.click(marked_up.map.kernel.explore_button)
    export(marked_up, "Analysis as PDF", tmp_path / "a.pdf")
    text = " ".join(
        subprocess.check_output(["pdftotext", "-layout", tmp_path / "a.pdf", "-"], text=True).split()
    )
    assert text.startswith(MARKUP)
    assert "Kernel on blocks like {1, 3}" in text and "Order 4" in text


@pytest.mark.skipif(shutil.which("pdftotext") is None, reason="Poppler is not installed")
def test_the_pdf_breaks_no_point_in_two(user, tmp_path):
    user.paste(str(Perm.from_cycles([range(100_000, 100_150)])))
    export(user, "Analysis as PDF", tmp_path / "a.pdf")
    text = subprocess.check_output(["pdftotext", "-raw", "-l", "1", tmp_path / "a.pdf", "-"], text=True)
    assert "SmallGroup(150,4)" in text
    text = text.replace("SmallGroup(150,4)", "")
    assert {len(number) for number in re.findall(r"[(,](\d+)", text)} == {6}


def test_the_trivial_group_has_a_report(user, tmp_path):
    user.paste("()")
    export(user, "Analysis as HTML", tmp_path / "a.html")
    assert "holds only the identity" in (tmp_path / "a.html").read_text("utf-8")


def test_pictures_export(marked_up, tmp_path):
    marked_up.turn_to(marked_up.window.tabs, "Graph")
    graph = marked_up.window.pages["Graph"].panel.graph
    follow(marked_up, context_menu(graph), "Export as SVG")
    save_as(marked_up, tmp_path / "a.svg")
    texts = [node.text for node in ElementTree.parse(tmp_path / "a.svg").iter() if node.tag.endswith("text")]
    assert {MARKUP, "s", "1", "2"} <= set(texts)
    marked_up.turn_to(marked_up.window.tabs, "Chain")
    export(marked_up, "Basic orbit lengths as PNG", tmp_path / "a.png")
    image = QImage(str(tmp_path / "a.png"))
    assert len({image.pixel(x, image.height() * 3 // 4) for x in range(image.width())}) > 1


def test_a_failed_export_says_why(square, tmp_path):
    export(square, "Analysis as HTML", tmp_path / MARKUP / "a.html")
    box = square.window.findChild(QMessageBox)
    assert MARKUP in box.text() and box.textFormat() == Qt.TextFormat.PlainText
    assert not list(tmp_path.iterdir())
    box.close()
