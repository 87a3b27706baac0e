"""A group in the report: its order, strong generators and stabiliser chain."""

from collections.abc import Iterator, Sequence
from functools import partial

from permscope.formats.outline import Block, Heading, Paragraph, Table
from permscope.numbers import grouped, shortened
from permscope.perm import elide
from permscope_desktop.compute.summary import GroupSummary, StrongGenerator
from permscope_desktop.compute.wording import clipped, points_text
from permscope_desktop.export.limits import MAX_POINTS, points_shown, table

_MAX_DIGITS = 600


def group_blocks(summary: GroupSummary) -> Iterator[Block]:
    facts = [
        ("Order", shortened(summary.order, _MAX_DIGITS)),
        ("Prime powers", clipped(summary.prime_text, _MAX_DIGITS)),
        ("Points", grouped(summary.group.degree)),
        ("Base", points_text(summary.base, MAX_POINTS) or "empty"),
    ]
    yield Table((), facts)
    if not summary.strong_generators:
        yield Paragraph("This group holds only the identity.")
        return
    yield Heading("Strong generators")
    header = ["Name", "Strong generator"]
    header += ["Image"] * summary.has_images + ["A preimage"] * summary.has_preimages
    row = partial(_strong_generator, points_shown(summary.group.degree))
    yield from table(header, summary.strong_generators, row)
    yield Heading("Stabiliser chain")
    yield from table(
        ("Level", "Base point", "Basic orbit's length", "Stabiliser's order"),
        list(enumerate(summary.chain.levels, 1)),
        lambda at: (
            str(at[0]),
            str(at[1].point),
            grouped(at[1].orbit_length),
            shortened(at[1].stabiliser_order),
        ),
    )


def _strong_generator(most: int, generator: StrongGenerator) -> Sequence[str]:
    perms = (generator.perm, generator.image, generator.preimage)
    return [generator.name, *(elide(perm, most) for perm in perms if perm is not None)]
