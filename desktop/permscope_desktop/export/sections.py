"""What an exported report says. A new section is one function and one row of `SECTIONS`."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from permscope import progress
from permscope.formats.outline import Block, Listing, Outline, Paragraph, Section
from permscope.formats.reader import Reading
from permscope.numbers import shortened
from permscope.perm import Perm, elide
from permscope_desktop.compute.naming import braced, describe_recipe
from permscope_desktop.compute.summary import with_preimages
from permscope_desktop.compute.wording import clipped, points_text
from permscope_desktop.document.recipes import Points
from permscope_desktop.export.group import group_blocks
from permscope_desktop.export.limits import MAX_POINTS, MAX_ROWS, table
from permscope_desktop.export.snapshot import Snapshot
from permscope_desktop.features.graph.report import orbit_blocks
from permscope_desktop.features.presentation.report import presentation_blocks
from permscope_desktop.features.puzzle.report import puzzle_blocks
from permscope_desktop.features.structure.report import structure_blocks
from permscope_desktop.features.subgroups.report import subgroup_blocks
from permscope_desktop.features.working.report import working_blocks

_MAX_TYPED = 6000


def outline(snapshot: Snapshot, pictures: Sequence[Block] = ()) -> Outline:
    """Sections with nothing to say are left out."""
    sections = []
    for done, (heading, provide) in enumerate(SECTIONS):
        progress.current().report("Writing the report", done, len(SECTIONS))
        sections.append(Section(heading, list(provide(snapshot))))
    sections.append(Section("Pictures", pictures))
    return Outline(snapshot.title, [section for section in sections if section.blocks])


def _typed(snapshot: Snapshot) -> Iterator[Block]:
    reading = snapshot.source.reading
    yield Listing(clipped(snapshot.state.text.strip(), _MAX_TYPED))
    if isinstance(reading, Reading):
        yield Paragraph("This is read as follows. Products run left to right: a*b is a, then b.")
        yield from table(("Name", "Generator"), list(reading.generators.items()), _named)
    for note in reading.notes[:MAX_ROWS]:
        yield Paragraph(f"Line {note.line}: {note.message}")


def _route(snapshot: Snapshot) -> Iterator[Block]:
    if route := snapshot.state.route:
        steps = list(enumerate([snapshot.title, *map(describe_recipe, route)]))
        yield from table(("Step", "Group"), steps, lambda step: (str(step[0]), step[1]))
        yield Paragraph("The rest of this report is about the last of these groups. Its generators are:")
        generators = list(snapshot.proven.explored.group.generators.items()) or [("", Perm())]
        yield from table(("Name", "Generator"), generators, _named)
        yield from _legend(snapshot.proven.explored.blocks)


def _group(snapshot: Snapshot) -> Iterator[Block]:
    return group_blocks(snapshot.summary())


def _structure(snapshot: Snapshot) -> Iterable[Block]:
    found = snapshot.structure
    return [Paragraph(f"Not found. {found}")] if isinstance(found, str) else structure_blocks(found)


def _map(snapshot: Snapshot) -> Iterator[Block]:
    if snapshot.map_problem:
        yield Paragraph(f"The picked map has no result. {snapshot.map_problem}")
    if result := snapshot.map:
        group, kernel, image = (shortened(s.order) for s in (result.source, result.kernel, result.image))
        yield Paragraph(f"{result.picked.title}. {result.picked.remark}".rstrip())
        yield Paragraph(f"|group| = |kernel| × |image|: {group} = {kernel} × {image}.")
        phi = result.picked.phi
        generators = list(phi.source.generators.items())
        yield from table(("Generator", "Image"), generators, lambda g: _named((g[0], phi.apply(g[1]))))
        yield from _legend(result.picked.blocks)


def _kernel(snapshot: Snapshot) -> Iterable[Block]:
    return group_blocks(snapshot.map.kernel) if snapshot.map else ()


def _image(snapshot: Snapshot) -> Iterable[Block]:
    return group_blocks(with_preimages(snapshot.map.image, snapshot.map.picked.phi)) if snapshot.map else ()


def _puzzle(snapshot: Snapshot) -> Iterable[Block]:
    return puzzle_blocks(snapshot.proven.explored, snapshot.state.play, snapshot.solution)


SECTIONS: tuple[tuple[str, Callable[[Snapshot], Iterable[Block]]], ...] = (
    ("Generators", _typed),
    ("Presentation", lambda s: presentation_blocks(s.source, s.state, s.proven.explored.group)),
    ("Explored route", _route),
    ("Group", _group),
    ("Orbits and blocks", lambda snapshot: orbit_blocks(snapshot.proven.explored.group)),
    ("Structure", _structure),
    ("Map", _map),
    ("Kernel", _kernel),
    ("Image", _image),
    ("Subgroups", lambda snapshot: subgroup_blocks(snapshot.proven.explored, snapshot.state.node)),
    (
        "Working",
        lambda snapshot: [*working_blocks(snapshot.proven.explored, snapshot.state), *snapshot.walk_pictures],
    ),
    ("Puzzle", _puzzle),
)


def _named(pair: tuple[str, Perm]) -> Sequence[str]:
    return pair[0], elide(pair[1], MAX_POINTS)


def _legend(blocks: Sequence[Points]) -> Iterator[Block]:
    if blocks:
        pairs = [f"{n} = {braced(block)}" for n, block in enumerate(blocks[: MAX_ROWS + 1], 1)]
        yield Paragraph(f"The points stand for blocks: {points_text(pairs, MAX_ROWS)}")
