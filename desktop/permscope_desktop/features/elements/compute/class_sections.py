"""The classes, the fixed points and the colourings in the report, as the tab has them."""

from collections.abc import Collection, Iterator, Mapping

from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.patience import REPORT_SECONDS, within
from permscope_desktop.compute.point_meanings import book_points
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.document.element_entries import ElementEntries
from permscope_desktop.features.elements.compute.chosen_class import describe_class, moves_of, read_element
from permscope_desktop.features.elements.compute.class_lines import (
    CLASS_COLUMNS,
    SORTABLE,
    arranged,
    describe_shortfall,
    headlines_of,
    last_column,
)
from permscope_desktop.features.elements.compute.class_list import SMALL_GROUP, all_classes
from permscope_desktop.features.elements.compute.colourings import (
    COLOURING_COLUMNS,
    CycleIndex,
    count_colourings,
    describe_points,
    work_out,
)
from permscope_desktop.features.elements.compute.fixed_points import (
    FIXED_COLUMNS,
    POINT_COLUMNS,
    PointLines,
    count_fixed,
)
from permscope_desktop.features.elements.compute.lines import LineSource, rows_value
from permscope_desktop.report.limits import MAX_TYPED, PAGE
from permscope_desktop.report.outline import Block, Heading, Paragraph, Section, TextTable, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot


def class_sections(snapshot: Snapshot) -> Iterator[Section]:
    explored, entries = snapshot.explored, snapshot.state.node.elements
    is_wanted = entries.view == "Classes" or entries.class_sort or entries.class_order or entries.class_of
    if is_wanted or explored.group.order() <= SMALL_GROUP:
        blocks = [
            *as_far_as_it_goes(_classes, explored, entries),
            *as_far_as_it_goes(_chosen, explored, entries),
        ]
        yield Section("Conjugacy classes", blocks)
    if entries.view == "Fixed points" or entries.point is not None:
        yield Section("Fixed points", list(as_far_as_it_goes(_fixed_points, explored)))
    if entries.view == "Colourings" or entries.colours.strip():
        yield Section("Colourings", list(as_far_as_it_goes(_colourings, snapshot)))


def _table(columns: Mapping[str, str], lines: LineSource, shown: Collection[str] = ()) -> Iterator[Block]:
    kept = [(number, title) for number, title in enumerate(columns) if not shown or title in shown]

    def cells(place: int) -> list[str]:
        values = lines.line(place).values
        return [values[number].text for number, _ in kept]

    return PAGE.table([title for _, title in kept], range(len(lines)), cells)


def _classes(explored: Explored, entries: ElementEntries) -> Iterator[Block]:
    classes = within(REPORT_SECONDS, all_classes, explored)
    said = headlines_of(classes)
    if said.warning:
        yield Paragraph(f"{said.count}. {said.warning}")
    else:
        yield Paragraph(f"{said.count}. The class equation is {said.equation}.")
        yield Paragraph(f"Element orders: {clipped(said.orders, MAX_TYPED)}.")
    lines = arranged(classes, entries.class_order, entries.class_sort, entries.class_descending)
    if entries.class_order:
        which = "These" if len(lines) else "None of them"
        yield Paragraph(f"{which} have elements of order {PAGE.order(entries.class_order)}.")
    yield from _table(CLASS_COLUMNS, lines, [*SORTABLE, last_column(classes)])


def _chosen(explored: Explored, entries: ElementEntries) -> Iterator[Block]:
    if entries.class_of and (chosen := read_element(explored, entries.class_of)):
        yield Heading("The selected class")
        found = within(REPORT_SECONDS, describe_class, chosen)
        rows = [
            ("Element", found.name),
            (found.members_title, rows_value(explored, found.members.rows, rest=found.members.rest).text),
            (found.centraliser_title, rows_value(explored, found.generators.rows, "<>").text),
        ]
        yield TextTable((), rows + ([("Moves", moves_of(chosen))] if explored.vocabulary.is_puzzle else []))


def _fixed_points(explored: Explored) -> Iterator[Block]:
    points = PointLines(explored)
    yield Paragraph(points.summary)
    yield from _table(POINT_COLUMNS, points)
    yield Heading("Burnside's count of the orbits")
    fixed = count_fixed(within(REPORT_SECONDS, all_classes, explored))
    yield Paragraph(fixed.working or describe_shortfall(fixed.classes))
    yield from _table(FIXED_COLUMNS, fixed)


def _colourings(snapshot: Snapshot) -> Iterator[Block]:
    explored, state = snapshot.explored, snapshot.state
    yield Paragraph(describe_points(explored, book_points(snapshot.source, state.route)))
    found = within(REPORT_SECONDS, count_colourings, explored, state.node.elements.colours)
    yield TextTable(
        (), [(f"Colourings with {counted(found.colours, 'colour')}", PAGE.main_order(found.count))]
    )
    yield Heading("The working")
    lines = work_out(within(REPORT_SECONDS, CycleIndex, explored), found)
    yield TextTable((), [("Burnside's count", lines.working), ("Cycle index", lines.index.text)])
    yield from _table(COLOURING_COLUMNS, lines)
