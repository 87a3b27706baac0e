"""The report's sections on the picked map, its kernel and its image."""

from collections.abc import Iterator

from permscope.numbers import shortened
from permscope_desktop.compute.group_names import in_full, name_within, names_of_list
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.patience import REPORT_SECONDS, within
from permscope_desktop.compute.summary import with_preimages
from permscope_desktop.document.map_views import LATTICES, MAP_STYLES
from permscope_desktop.features.map.compute.correspondence import find_correspondence
from permscope_desktop.features.map.compute.stages import PictureNames
from permscope_desktop.features.map.compute.subject import prepare_picture
from permscope_desktop.features.map.compute.views import view_in_front
from permscope_desktop.report.group import block_legend, group_blocks
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Paragraph, Section, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot

_PICTURES = "permscope_desktop.features.map.picture"


def sections(snapshot: Snapshot) -> Iterator[Section]:
    if result := snapshot.map:
        yield Section("Map", [*_map(result), *_picture(result, snapshot.state.node.map_view)])
        yield Section("Kernel", group_blocks(result.kernel))
        yield Section("Image", group_blocks(with_preimages(result.image, result.picked.phi)))
    elif snapshot.map_problem:
        yield Section("Map", [Paragraph(f"The picked map has no result. {snapshot.map_problem}")])


def _map(result: MapSummary) -> Iterator[Block]:
    group, kernel, image = (shortened(s.order) for s in (result.source, result.kernel, result.image))
    yield Paragraph(f"{result.picked.title}. {result.picked.remark}".rstrip())
    yield Paragraph(f"|group| = |kernel| × |image|: {group} = {kernel} × {image}.")
    names = [in_full(name_within(each.group)) for each in (result.kernel, result.source, result.image)]
    if all(names):
        yield Paragraph("Kernel, group and image: {} ↪ {} ↠ {}.".format(*names))
    phi, header = result.picked.phi, ("Generator", "Image")
    generators = list(phi.source.generators.items())
    yield from PAGE.table(
        header,
        generators,
        lambda g: (g[0], result.image.writer.definition(g[0], phi.apply(g[1]), PAGE.points)),
        "{} ↦ {}",
    )
    yield from block_legend(result.picked.blocks)


def _picture(result: MapSummary, chosen: str) -> Iterator[Block]:
    """In the style that the tab has, or else in the one that it opens on."""
    style = view_in_front(result, chosen if chosen in MAP_STYLES else "")
    if style in MAP_STYLES:
        groups = (result.source.group, result.kernel.group, result.image.group, result.picked.codomain)
        names = PictureNames.of(name_within(group) if group else None for group in groups)
        yield Figure(f"{_PICTURES}.plot:on_paper", (prepare_picture(result, style), names))
    if chosen == LATTICES:
        yield from as_far_as_it_goes(_lattice, result)


def _lattice(result: MapSummary) -> Iterator[Block]:
    found = within(REPORT_SECONDS, find_correspondence, result)
    names_of_list(found.source.groups)
    yield Figure(f"{_PICTURES}.lattices:on_paper", found)
