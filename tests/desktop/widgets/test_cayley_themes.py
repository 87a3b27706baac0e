"""The Cayley table and graph as exported, in both themes and at a larger size of text."""

import re

import numpy as np
import pytest
from PySide6.QtGui import QImage, QPalette

from permscope_desktop.compute.cayley.graph import lay_out_cayley
from permscope_desktop.compute.cayley.table import tabulate
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.cayley.graph import CayleyGraph
from permscope_desktop.widgets.pictures.cayley.table import CayleyTablePlot
from permscope_desktop.widgets.pictures.tints import distinct_tints


@pytest.fixture
def plots(qtbot, qapp):
    theme.choose("light")
    explored, table, graph = Resolver().read("Q8").root, CayleyTablePlot(), CayleyGraph()
    for plot in (table, graph):
        qtbot.addWidget(plot)
        plot.resize(900, 900)
        plot.show()
    table.show_table(tabulate(explored))
    graph.show_layout(lay_out_cayley(explored))
    qapp.processEvents()
    yield table, graph
    fonts.set_text_size(100)
    theme.choose("")


def contrast(*colours):
    """As the Web Content Accessibility Guidelines define it."""
    parts = np.array([colour.getRgbF()[:3] for colour in colours])
    light = np.where(parts < 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4) @ (
        0.2126,
        0.7152,
        0.0722,
    )
    return (light.max() + 0.05) / (light.min() + 0.05)


def test_exports_have_every_label_and_the_themes_colours(plots):
    assert [plot.as_svg().decode().count(">−k<") for plot in plots] == [10, 1]
    for name in ("dark", "light"):
        theme.choose(name)
        for plot in plots:
            image = QImage.fromData(plot.as_png())
            assert image.size() == 2 * plot.picture_size()
            assert image.pixel(1, 1) == theme.surface(QPalette.ColorRole.Base).rgb()
        tints = [tint for count in (10, 24, 200) for tint in distinct_tints(count)]
        assert min(contrast(theme.colours().point, tint) for tint in tints) > 4.5


def test_labels_grow_with_the_text(plots, qapp):
    def size(plot):
        return float(re.search(r'font-size="([0-9.]+)"[^<]*>−k<', plot.as_svg().decode())[1])

    before = list(map(size, plots))
    fonts.set_text_size(150)
    qapp.processEvents()
    assert all(size(plot) > 1.2 * old for plot, old in zip(plots, before, strict=True))
