from dataclasses import fields

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics, QPalette

from permscope_desktop.widgets import fonts, plain, theme

pytestmark = pytest.mark.slow


@pytest.fixture
def dress(qapp, monkeypatch):
    def dress(name):
        monkeypatch.setenv("PERMSCOPE_THEME", name)
        theme.apply(qapp)

    yield dress
    monkeypatch.undo()
    theme.apply(qapp)


def contrast(first, second):
    """The ratio that the Web Content Accessibility Guidelines define."""

    def luminance(colour):
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.getRgbF()[:3]]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    low, high = sorted([luminance(first), luminance(second)])
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize("name", ["light", "dark"])
def test_every_colour_can_be_read(qapp, dress, name):
    dress(name)
    assert theme.is_dark() == (name == "dark")
    for role in (QPalette.ColorRole.Window, QPalette.ColorRole.Base):
        ground = qapp.palette().color(role)
        for field in fields(theme.Colours):
            assert contrast(getattr(theme.colours(), field.name), ground) >= 4.5, field.name
    card = qapp.palette().color(QPalette.ColorRole.Base)
    assert min(contrast(theme.category(number), card) for number in range(theme.CATEGORY_COUNT)) >= 3


def test_follows_the_system_unless_overridden(qapp, dress):
    dress("")
    qapp.styleHints().colorSchemeChanged.emit(Qt.ColorScheme.Dark)
    assert theme.is_dark()
    dress("light")
    qapp.styleHints().colorSchemeChanged.emit(Qt.ColorScheme.Dark)
    assert not theme.is_dark()


def test_a_toned_label_changes_with_the_theme(qtbot, dress):
    dress("light")
    label = plain.label("kernel")
    qtbot.addWidget(label)
    theme.set_tone(label, "kernel")
    label.show()
    dress("dark")
    assert label.palette().color(label.foregroundRole()) == theme.colours().kernel


def test_icon_and_font(qapp):
    assert not theme.app_icon().pixmap(32).isNull()
    metrics = QFontMetrics(fonts.mono_font())
    assert metrics.horizontalAdvance("iii") == metrics.horizontalAdvance("WWW")
