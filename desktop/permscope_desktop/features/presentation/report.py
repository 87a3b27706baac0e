"""The report's account of a presentation and of what was entered on the Presentation tab."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, PermscopeError
from permscope.formats.outline import Block, Heading, Listing, Outline, Paragraph, Section, Table
from permscope.numbers import grouped
from permscope_desktop.compute.naming import describe_words
from permscope_desktop.compute.presented import OrderVerdict, Presented, decide, limited, size_text
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.presentation_entries import PresentationEntries
from permscope_desktop.document.state import State
from permscope_desktop.export.limits import MAX_ROWS
from permscope_desktop.features.presentation import compute
from permscope_desktop.features.working.report import working_blocks

_MAX_COLUMNS = 14
_MAX_TEXT = 6000


@dataclass(frozen=True, eq=False)
class PresentedSnapshot:
    """Stands for a `Snapshot` while the current group is the presented one."""

    title: str
    state: State
    source: TypedGroup

    def outline(self) -> Outline:
        notes = [Paragraph(f"Line {note.line}: {note.message}") for note in self.source.reading.notes]
        typed = [_listing(self.state.text.strip()), *notes[:MAX_ROWS]]
        blocks = list(presentation_blocks(self.source, self.state))
        sections = [Section("Generators", typed), Section("Presentation", blocks)]
        if walk := working_blocks(self.source.root, self.state):
            sections.append(Section("Working", walk))
        return Outline(self.title, sections)


def presentation_blocks(source: TypedGroup, state: State, group: PermGroup | None = None) -> Iterator[Block]:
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
    return limited(subject, limit, lambda subject: list(_as_far_as_it_goes(blocks, subject, *args)))


def _as_far_as_it_goes(blocks: Callable[..., Iterable[Block]], *args: object) -> Iterator[Block]:
    try:
        yield from blocks(*args)
    except Cancelled:
        raise
    except PermscopeError as error:
        yield Paragraph(f"This has no answer. {error}")


def _presented(presented: Presented, sheet: PresentationEntries) -> Iterator[Block]:
    yield _listing(presented.text)
    verdict = decide(presented)
    order = ". ".join(filter(None, [size_text(verdict.order), verdict.reason]))
    yield Table((), [("Order", order), ("Abelianisation", clipped(verdict.invariants, 600))])
    yield from _as_far_as_it_goes(_word, verdict, sheet)
    yield from _as_far_as_it_goes(_subgroup, verdict, sheet)
    yield from _as_far_as_it_goes(_map, presented, sheet)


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
        yield from _as_far_as_it_goes(lambda: _reply(compute.check_member(facts, sheet.member)))
    if cosets := compute.list_cosets(facts):
        header, rows = cosets.header[:_MAX_COLUMNS], range(min(len(cosets.table), MAX_ROWS))
        yield Table(header, [[cosets.cell(row, column) for column in range(len(header))] for row in rows])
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


def _map(source: Presented | PermGroup, sheet: PresentationEntries) -> Iterator[Block]:
    if not sheet.map.images:
        return
    yield Heading(f"The map to {clipped(sheet.map.target.strip(), 200) or 'permutations'}")
    yield Table(("Generator", "Image"), [(n, clipped(t, 600)) for n, t in sheet.map.images[:MAX_ROWS]])
    facts = compute.find_map(source, sheet.map)
    yield Paragraph("These images define a homomorphism.")
    yield Table((), [("Image", facts.image), ("Kernel", facts.kernel)])
    yield from _as_far_as_it_goes(lambda: [_listing(f"Kernel = {compute.kernel_generators(facts)}")])
    if sheet.mapped.strip():
        yield Paragraph(f"{'Lifting' if sheet.backwards else 'Mapping'} {clipped(sheet.mapped, 200)}:")
        yield from _reply(compute.translate(facts, sheet.mapped, sheet.backwards))


def _reply(reply: compute.Reply) -> Iterator[Block]:
    if reply.text:
        yield _listing(reply.text)
    yield Paragraph(reply.remark)


def _listing(text: str) -> Block:
    return Listing(clipped(text, _MAX_TEXT))
