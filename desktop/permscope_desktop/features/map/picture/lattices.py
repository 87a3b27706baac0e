"""How the two lattices of the correspondence theorem are lit, on screen and on paper."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.lattice.node_names import with_names
from permscope_desktop.features.map.compute.correspondence import Correspondence
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets.pictures.lattice.drawing import LatticeLights
from permscope_desktop.widgets.pictures.lattice.picture import LatticePicture
from permscope_desktop.widgets.pictures.paper import photograph


def lights_of(found: Correspondence, node: int | None) -> tuple[LatticeLights, LatticeLights]:
    """Of the source and of the image, with this node of the source selected."""
    own, kernel = [] if node is None else [node], found.preimages[0]
    above = dict.fromkeys(found.preimages, "image") | {kernel: "kernel"}
    below = {found.images[each]: tone for each, tone in above.items()}
    return (
        LatticeLights(own, tags={kernel: found.letter}, wanted=found.preimages, tones=above),
        LatticeLights([found.images[each] for each in own], tones=below),
    )


def on_paper(found: Correspondence, parent: QWidget) -> Picture | None:
    """The source's alone, which has the image's in it."""
    plot = LatticePicture(parent)

    def show() -> None:
        plot.show_lattice(with_names(found.source.layout, found.source.groups), found.caption)
        plot.light(lights_of(found, None)[0])

    return photograph(plot, 520, show, found.caption)
