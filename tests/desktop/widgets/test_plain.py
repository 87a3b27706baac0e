from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QLabel

from permscope_desktop.widgets import plain


def rendered(markup):
    document = QTextDocument()
    document.setHtml(markup)
    return document.toPlainText()


def test_markup_stays_text(qapp):
    text = "<b>a</b> & <a, b>"
    assert rendered(plain.tooltip(text)) == text
    assert plain.label(text).textFormat() == Qt.TextFormat.PlainText


def test_a_long_tooltip_fits_a_screen(qapp):
    for text in ("1234," * 100_000, "x" * 5000):
        lines = rendered(plain.tooltip(text)).splitlines()
        assert len(lines) < 20 and max(map(len, lines)) <= 100 and lines[-1].endswith("…")


def test_an_elided_label_copies_all_its_text(qtbot, qapp):
    label = plain.ElidedLabel("point " * 500)
    qtbot.addWidget(label)
    label.resize(120, 20)
    label.show()
    assert QLabel.text(label).endswith("…") and len(QLabel.text(label)) < 40
    qtbot.keyClick(label, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert qapp.clipboard().text() == label.text() == "point " * 500
