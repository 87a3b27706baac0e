"""The report's section on the automorphisms."""

from collections.abc import Iterator

from permscope.numbers import rough
from permscope_desktop.compute.automorphism_counts import (
    AUT,
    ONLY_ORDERS,
    OPENED,
    AutomorphismTally,
    count_if_quick,
    with_group_names,
)
from permscope_desktop.compute.automorphisms import automorphism_group
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.patience import REPORT_SECONDS, for_at_most
from permscope_desktop.compute.wording import capitalised, clipped
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Paragraph, Section, TextTable, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot

_SECONDS = 3.0
_LETTERS = 160


def automorphism_sections(snapshot: Snapshot) -> Iterator[Section]:
    """Of a large group, only if the left has counted them."""
    explored, shown = snapshot.explored, snapshot.unsaved.get(OPENED)
    known = shown if isinstance(shown, AutomorphismTally) and shown.group is explored.group else None
    yield Section("Automorphisms", list(as_far_as_it_goes(_blocks, explored, known)))


def _blocks(explored: Explored, known: AutomorphismTally | None) -> Iterator[Block]:
    tally = known or count_if_quick(explored.group, _SECONDS)
    if tally is None:
        return
    generators = []
    with for_at_most(REPORT_SECONDS):
        tally = with_group_names(tally)
        if not tally.obstacle:
            whole, terms, _ = automorphism_group(explored.group, explored.vocabulary)
            generators = [(name, terms.label(perm) or "") for name, perm in whole.generators.items()]
    yield Paragraph(f"{capitalised(tally.split)}.")
    if tally.obstacle:
        yield Paragraph(f"{ONLY_ORDERS} {tally.obstacle}")
    yield TextTable(
        ("Group", "Order"), [(tally.title(part), rough(order)) for part, order in tally.orders.items()]
    )
    yield from PAGE.table(
        (f"Generator of {AUT}", "Automorphism"),
        generators,
        lambda pair: (pair[0], clipped(pair[1], _LETTERS)),
        "{} = {}",
    )
