"""The colours of the cosets: Paul Tol's "light" scheme, which suits colour-blind readers and dark letters."""

from PySide6.QtGui import QColor

from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.tints import blend, mix

_FEW = ("#77aadd", "#eedd88", "#44bb99", "#ee8866", "#ffaabb", "#bbcc33", "#99ddff", "#aaaa00")
_RAMP = ("#99ddff", "#44bb99", "#bbcc33", "#eedd88", "#ee8866", "#ffaabb")
_DARK_INK, _LIGHT_INK = "#11161f", "#e6e9ef"


def coset_colours(count: int) -> list[QColor]:
    """The kernel is blue. If the others are many, they run through the rest of the scheme in order."""
    if count <= len(_FEW):
        return [*map(QColor, _FEW[:count])]
    colours = [QColor(_FEW[0])]
    for coset in range(count - 1):
        step, share = divmod(coset * (len(_RAMP) - 1) / (count - 2) * (1 - 1e-9), 1)
        colours.append(mix(QColor(_RAMP[int(step)]), QColor(_RAMP[int(step) + 1]), share))
    return colours


def uncoloured() -> QColor:
    return blend(theme.colours().muted, 0.16)


def ink_on(fill: QColor) -> QColor:
    brightness = 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF()
    return QColor(_DARK_INK if brightness > 0.45 else _LIGHT_INK)
