"""The report's account of a presentation and of what was entered on the Presentation tab."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from permscope.formats.presentations.report import stated_order
from permscope.numbers import decimal, grouped
from permscope.presented.group import PresentedGroup
from permscope.wording import cut_after
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.naming import describe_words
from permscope_desktop.compute.patience import REPORT_SECONDS, for_at_most
from permscope_desktop.compute.presented import OrderVerdict, Presented, decide, limited
from permscope_desktop.compute.presented_names import presented_name
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.presentation_entries import PresentationEntries
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation import compute, low_index
from permscope_desktop.report.group import name_rows
from permscope_desktop.report.limits import MAX_TYPED, PAGE
from permscope_desktop.report.outline import (
    Block,
    Heading,
    Listing,
    Paragraph,
    Section,
    TextTable,
    as_far_as_it_goes,
)
from permscope_desktop.report.snapshot import Snapshot

_MAX_COLUMNS = 14
_LONGEST = 2_000


def sections(snapshot: Snapshot) -> Iterator[Section]:
    group = snapshot.current if isinstance(snapshot.current, Explored) else None
    yield Section("Presentation", list(_blocks(snapshot.source, snapshot.state, group)))


def presentation_table(group: PresentedGroup) -> TextTable:
    invariants = (
        cut_after(", ".join(map(decimal, group.invariants)), _LONGEST) or "none: the group is perfect"
    )
    order, reason = stated_order(group)
    rows = [
        ("Presentation", cut_after(str(group.presentation), _LONGEST)),
        ("Abelian invariants", invariants + " (0 is an infinite factor)" * (0 in group.invariants)),
        ("Order", grouped(order) if isinstance(order, int) else f"{order}\n{reason}"),
        *name_rows(presented_name(group)),
    ]
    return TextTable((), rows)


def _blocks(source: TypedGroup, state: State, group: Explored | None) -> Iterator[Block]:
    """For the typed presentation, if there is one, and for the current permutation `group`."""
    if isinstance(source.root, Presented):
        yield from _tried(source.root, state.coset_limit, _presented, state.at(()).node.sheet)
    if group is not None and state.node.sheet != PresentationEntries():
        yield Heading("A presentation of the permutation group")
        yield from _tried(
            group, state.coset_limit, lambda g: [_listing(str(compute.present_group(g).presentation))]
        )
        yield from _tried(group, state.coset_limit, _map, state.node.sheet)


def _tried(subject: object, limit: int, blocks: Callable[..., Iterable[Block]], *args: object) -> list[Block]:
    return limited(subject, limit, lambda subject: list(as_far_as_it_goes(blocks, subject, *args)))


def _presented(presented: Presented, sheet: PresentationEntries) -> Iterator[Block]:
    yield presentation_table(presented.group)
    verdict = decide(presented)
    yield from as_far_as_it_goes(_word, verdict, sheet)
    yield from as_far_as_it_goes(_subgroup, verdict, sheet)
    yield from as_far_as_it_goes(_low_index, verdict, sheet)
    yield from as_far_as_it_goes(_map, presented, sheet)


def _word(verdict: OrderVerdict, sheet: PresentationEntries) -> Iterator[Block]:
    if sheet.word.strip():
        yield Heading(f"The word {clipped(sheet.word, 200)}")
        yield from _reply(compute.reduce_word(verdict, sheet.word))


def _subgroup(verdict: OrderVerdict, sheet: PresentationEntries) -> Iterator[Block]:
    yield Heading(f"The cosets of {describe_words(sheet.subgroup, 200)}")
    facts = compute.find_subgroup(verdict, sheet.subgroup)
    yield Paragraph(facts.text)
    if sheet.member.strip():
        yield Paragraph(f"Membership of {clipped(sheet.member, 200)}:")
        yield from as_far_as_it_goes(lambda: _reply(compute.check_member(facts, sheet.member)))
    if cosets := compute.list_cosets(facts):
        header, rows = cosets.header[:_MAX_COLUMNS], range(min(len(cosets.table), PAGE.rows))
        yield TextTable(header, [[cosets.cell(row, column) for column in range(len(header))] for row in rows])
        if (len(rows), header) != (len(cosets.table), cosets.header):
            yield Paragraph(f"This is the start of a table of {grouped(len(cosets.table))} cosets.")
    if sheet.presents_subgroup:
        listed = compute.present_subgroup(facts)
        yield Paragraph(f"The subgroup has a presentation with {listed.summary}:")
        yield _listing("\n".join(listed.lines))
        if sheet.included.strip():
            yield Paragraph(
                f"{'Lifting' if sheet.rewriting else 'Including'} {clipped(sheet.included, 200)}:"
            )
            yield from _reply(compute.include(facts, sheet.included, sheet.rewriting))


def _low_index(verdict: OrderVerdict, sheet: PresentationEntries) -> Iterator[Block]:
    if not (sheet.lists_subgroups or sheet.largest_index.strip()):
        return
    yield Heading("Subgroups of low index")
    page, names = low_index.first_page(verdict, sheet.largest_index), tuple[str, ...]()
    with for_at_most(REPORT_SECONDS):
        while not page.is_finished:
            page = low_index.with_next_index(page)
    shown = replace(page, entries=page.entries[: PAGE.rows])
    with for_at_most(REPORT_SECONDS):
        names = low_index.name_quotients(shown)
    yield Paragraph(page.summary + " The search for more was given up." * (not page.is_finished))
    yield TextTable(tuple(low_index.COLUMNS), shown.rows(names))
    if len(shown.entries) < len(page.entries):
        yield Paragraph(f"These are the first {len(shown.entries)} classes.")


def _map(source: Presented | Explored, sheet: PresentationEntries) -> Iterator[Block]:
    if not sheet.map.images:
        return
    yield Heading(f"The map to {clipped(sheet.map.target.strip(), 200) or 'permutations'}")
    yield TextTable(("Generator", "Image"), [(n, clipped(t, 600)) for n, t in sheet.map.images[: PAGE.rows]])
    facts = compute.find_map(source, sheet.map)
    yield Paragraph("These images define a homomorphism.")
    yield TextTable((), [("Image", facts.image), ("Kernel", facts.kernel)])
    yield from as_far_as_it_goes(lambda: [_listing(f"Kernel = {compute.kernel_generators(facts)}")])
    if sheet.mapped.strip():
        yield Paragraph(f"{'Lifting' if sheet.backwards else 'Mapping'} {clipped(sheet.mapped, 200)}:")
        yield from _reply(compute.translate(facts, sheet.mapped, sheet.backwards))


def _reply(reply: compute.Reply) -> Iterator[Block]:
    if reply.text:
        yield _listing(reply.text)
    yield Paragraph(reply.remark)


def _listing(text: str) -> Block:
    return Listing(clipped(text, MAX_TYPED))
