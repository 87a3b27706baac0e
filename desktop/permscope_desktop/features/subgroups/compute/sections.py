"""The lattice and the lists of subgroups in the report. Each is bounded in length, and in time."""

from collections.abc import Iterator
from dataclasses import replace

from permscope.normal.subgroups import normal_subgroups
from permscope.numbers import grouped
from permscope.subgroups.classes import is_within_reach, subgroup_classes
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import names_of_list
from permscope_desktop.compute.lattice.node_names import with_names
from permscope_desktop.compute.lattice.titles import in_brief
from permscope_desktop.compute.patience import for_at_most
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.document.lattice_entries import DRAWING, LatticeEntries
from permscope_desktop.features.subgroups.compute.catalogue import (
    MOST_CLASSES,
    SubgroupCatalogue,
    SubgroupSurvey,
    arranged,
)
from permscope_desktop.features.subgroups.compute.characteristic import (
    characteristic_note,
    with_characteristic,
)
from permscope_desktop.features.subgroups.compute.details import read_selection, surroundings
from permscope_desktop.features.subgroups.compute.entries import ENTRY_COLUMNS, describe_traits
from permscope_desktop.features.subgroups.compute.inclusions import chart
from permscope_desktop.features.subgroups.compute.sylow import SYLOW_COLUMNS, SylowSurvey
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Heading, Paragraph, TextTable, as_far_as_it_goes

SECONDS = 3
"""What each search is given, in a group that is not small."""

_SMALL_ORDER = 500
_MOST_SOUGHT = 400
_PAINTER = "permscope_desktop.widgets.pictures.lattice.picture:on_paper"
_OUT_OF_TIME = "The report does not wait for the rest. The Subgroups tab finds it."


def list_blocks(explored: Explored, chosen: LatticeEntries) -> Iterator[Block]:
    has_classes = is_within_reach(explored.group)
    if has_classes:
        yield Heading("Classes of subgroups")
        yield from as_far_as_it_goes(_catalogue_blocks, explored, chosen, False, True)
    yield Heading("Normal subgroups")
    yield from as_far_as_it_goes(_catalogue_blocks, explored, chosen, True, not has_classes)
    if explored.group.order() > 1:
        yield Heading("Sylow subgroups")
        yield from as_far_as_it_goes(_sylow_blocks, explored)
    yield from as_far_as_it_goes(_selection_blocks, explored, chosen)


def _patience(explored: Explored) -> float | None:
    return None if explored.group.order() <= _SMALL_ORDER else SECONDS


def _catalogue(explored: Explored, only_normal: bool) -> SubgroupCatalogue:
    """Of a list that the tab has finished, all is counted."""
    survey = SubgroupSurvey(explored, only_normal)
    is_known = (
        explored.group.found(normal_subgroups) if only_normal else explored.group.found(subgroup_classes)
    ).is_complete
    with for_at_most(_patience(explored)):
        return survey.finish(MOST_CLASSES if is_known else _MOST_SOUGHT)
    return replace(survey.so_far(), shortfall=f"This list is partial. {_OUT_OF_TIME}")


def _catalogue_blocks(
    explored: Explored, chosen: LatticeEntries, only_normal: bool, has_picture: bool
) -> Iterator[Block]:
    catalogue = with_characteristic(_catalogue(explored, only_normal))
    yield Paragraph(
        f"{catalogue.headline}. {catalogue.shortfall}".strip() if catalogue.entries else catalogue.shortfall
    )
    if only_normal and catalogue.entries:
        yield Paragraph(f"Of these: {catalogue.characteristic_count}.")
    if has_picture and catalogue.is_drawn(DRAWING * (chosen.form == DRAWING)):
        drawn = arranged(catalogue, chosen.folding)
        groups = [entry.family.representative for entry in drawn.entries]
        names_of_list(groups)
        yield Figure(_PAINTER, (with_names(chart(drawn), groups), _caption(drawn)))
    entries = [catalogue.entries[place] for place in catalogue.matching(chosen)]
    if len(entries) < len(catalogue.entries):
        order = f"of order {grouped(wanted)}" if (wanted := catalogue.wanted_order(chosen)) else ""
        filters = " and ".join(filter(None, (catalogue.wanted_trait(chosen), order)))
        yield Paragraph(
            f"Only those that are {filters} are listed{'' if entries else ', and there is none'}."
        )
    names = names_of_list(entry.family.representative for entry in entries[: PAGE.rows])
    yield from PAGE.table(
        [*ENTRY_COLUMNS, "Name"],
        entries,
        lambda entry: [
            in_brief(explored, entry.subgroup),
            *entry.cells[1:],
            names[entry.family.representative],
        ],
    )


def _caption(catalogue: SubgroupCatalogue) -> str:
    if catalogue.only_normal:
        return "The normal ones only."
    return (
        "Conjugates share a node." if catalogue.total > len(catalogue.entries) else "Each has its own node."
    )


def _sylow_blocks(explored: Explored) -> Iterator[Block]:
    survey = SylowSurvey(explored)
    with for_at_most(_patience(explored)):
        survey.finish()
    names = names_of_list(row.subgroup.group for row in survey.rows[: PAGE.rows] if row.subgroup)
    yield from PAGE.table(
        [*SYLOW_COLUMNS, "Name"],
        survey.rows,
        lambda row: [*row.cells("not found"), names[row.subgroup.group] if row.subgroup else ""],
    )
    yield from map(
        Paragraph, dict.fromkeys(row.problem or _OUT_OF_TIME for row in survey.rows if row.count is None)
    )


def _selection_blocks(explored: Explored, chosen: LatticeEntries) -> Iterator[Block]:
    selection, lines = read_selection(explored, chosen.selected), []
    if not selection.subgroups:
        return
    first = selection.subgroups[0]
    if len(selection.subgroups) == 1:
        yield Heading(f"The selected subgroup {first.subgroup.listed}")
        yield Paragraph(
            f"{first.sizes}. {capitalised(describe_traits(first.traits))}".strip().rstrip(".") + "."
        )
        if sentence := characteristic_note(explored, first.subgroup.group).sentence:
            yield Paragraph(sentence)
    else:
        yield Heading("The two selected subgroups")
    with for_at_most(_patience(explored)):
        lines = list(surroundings(selection).lines)
    rows = [(name.text, value.text) for name, value in zip(lines[::2], lines[1::2], strict=True)]
    yield TextTable((), rows) if rows else Paragraph(_OUT_OF_TIME)
