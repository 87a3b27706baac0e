"""The report's section on the group that the current one is compared with."""

from collections.abc import Iterator
from contextlib import suppress

from permscope.errors import LimitReached
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.patience import REPORT_SECONDS, for_at_most, within
from permscope_desktop.compute.presented import decide, limited
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.inputs.compare import answers
from permscope_desktop.features.inputs.compare.listing import COLUMNS, MARKS, MapListing, name_images
from permscope_desktop.features.inputs.compare.pairing import Pairing, TargetRequest, pair_up
from permscope_desktop.report.outline import Block, Paragraph, Section, TextTable, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot

_ROWS = 12
_SECONDS = REPORT_SECONDS / 2  # for each of several searches


def sections(snapshot: Snapshot) -> Iterator[Section]:
    request = TargetRequest.of(snapshot.state, snapshot.title)
    if request.text:
        blocks = limited(snapshot, snapshot.state.coset_limit, _tried, request)
        yield Section(f"Maps to {clipped(' '.join(request.text.split()), 40)}", blocks)


def _tried(snapshot: Snapshot, request: TargetRequest) -> list[Block]:
    return list(as_far_as_it_goes(_blocks, snapshot, request))


def _blocks(snapshot: Snapshot, request: TargetRequest) -> Iterator[Block]:
    current = snapshot.current
    pairing = within(
        _SECONDS, pair_up, current if isinstance(current, Explored) else decide(current), request
    )
    yield from _verdict(pairing)
    listing = MapListing(pairing)
    with suppress(LimitReached), for_at_most(_SECONDS):
        listing.extend(_ROWS)
    counts = answers.counts_in(listing)
    with suppress(LimitReached), for_at_most(_SECONDS):
        counts = counts or answers.count_maps(pairing)
    kinds = {"onto": counts.onto, "one-to-one": counts.one_to_one} if counts else {}
    known = "".join(f", {answers.count_text(n)} {kind}" for kind, n in kinds.items() if n is not None)
    yield Paragraph(f"{answers.total_text(listing, counts)}{known}.")
    if counts and counts.all == 1:
        with suppress(LimitReached):
            yield Paragraph(within(_SECONDS, answers.explain_trivial, pairing))
    with for_at_most(_SECONDS):
        name_images(pairing, listing.rows)
    if listing.rows:
        yield TextTable(list(COLUMNS), [row.cells(longest_name=60) for row in listing.rows])
        rest = "" if listing.is_complete else answers.partial_text(listing, counts)
        yield Paragraph(f"A row stands for maps that are conjugate in the target. {MARKS} {rest}".rstrip())


def _verdict(pairing: Pairing) -> Iterator[Block]:
    try:
        answer = within(_SECONDS, answers.judge, pairing)
    except LimitReached as error:
        yield Paragraph(f"Whether they are isomorphic is not decided. {error}")
        return
    shown = ", ".join(pairing.describe(answer.images, 24)) if answer.images else ""
    yield Paragraph(f"{answer.text} One isomorphism is {clipped(shown, 600)}." if shown else answer.text)
