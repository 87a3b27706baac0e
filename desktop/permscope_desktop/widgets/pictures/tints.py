"""Fills on which the theme's text can be read."""

from PySide6.QtGui import QColor, QPalette

from permscope_desktop.widgets import theme


def blend(colour: QColor, share: float) -> QColor:
    """The card's colour with this share of `colour` mixed in."""
    return mix(theme.surface(QPalette.ColorRole.Base), colour, share)


def mix(ground: QColor, colour: QColor, share: float) -> QColor:
    pairs = ((colour.red(), ground.red()), (colour.green(), ground.green()), (colour.blue(), ground.blue()))
    red, green, blue = (round(share * own + (1 - share) * other) for own, other in pairs)
    return QColor(red, green, blue)


def distinct_tints(count: int) -> list[QColor]:
    """The theme's categories while they last. Then a wheel of hues, lighter and darker in turn."""
    if count <= theme.CATEGORY_COUNT:
        return [blend(theme.category(number), 0.34 if theme.is_dark() else 0.42) for number in range(count)]
    lightness, saturation = ((0.25, 0.18), 0.55) if theme.is_dark() else ((0.76, 0.87), 0.75)
    return [
        QColor.fromHslF((0.58 + 0.92 * number / count) % 1, saturation, lightness[number % 2 * (count <= 64)])
        for number in range(count)
    ]
