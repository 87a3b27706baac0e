"""A group in a report: its name, size, generators, its base, strong generators and stabiliser chain."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from permscope.chains.group import PermGroup
from permscope.numbers import format_prime_powers, grouped, prime_powers
from permscope.perm import Perm
from permscope_desktop.compute.group_names import in_full, name_within, other_names
from permscope_desktop.compute.naming import braced
from permscope_desktop.compute.summary import GroupSummary, StrongGenerator
from permscope_desktop.compute.wording import points_text
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document.recipes import Points
from permscope_desktop.report.limits import PAGE, Limits
from permscope_desktop.report.outline import Block, Heading, Paragraph, TextTable

if TYPE_CHECKING:
    from permscope.naming.names import GroupName


def group_blocks(summary: GroupSummary) -> list[Block]:
    chain = list(chain_blocks(summary, PAGE)) or [Paragraph("This group holds only the identity.")]
    return [size_table(summary.group, PAGE), *chain]


def size_table(group: PermGroup, limits: Limits) -> TextTable:
    order = limits.main_order(group.order())
    if sum(exponent for _, exponent in prime_powers(group.order())) > 1:
        order += f"\n= {format_prime_powers(group.order())}"
    sizes = [("Order", order), ("Points", grouped(group.degree)), ("Orbits", grouped(len(group.orbits())))]
    return TextTable((), [*name_rows(name_within(group)), *sizes])


def name_rows(name: "GroupName | None") -> list[tuple[str, str]]:
    return [("Name", in_full(name))] if in_full(name) else []


def name_blocks(name: "GroupName | None") -> Iterator[Block]:
    """The name with all that is told of it."""
    if name:
        called = f"The group is {in_full(name)}." if in_full(name) else ""
        yield Paragraph(" ".join(filter(None, (called, name.meaning, other_names(name)))))


def perm_table(
    header: Sequence[str],
    perms: Mapping[str, Perm],
    limits: Limits = PAGE,
    writer: ElementWriter = PLAIN_WRITER,
) -> Iterator[Block]:
    return limits.table(
        header, list(perms.items()), lambda p: (p[0], writer.definition(*p, limits.points)), "{} = {}"
    )


def chain_blocks(summary: GroupSummary, limits: Limits) -> Iterator[Block]:
    def generator_row(generator: StrongGenerator) -> Sequence[str]:
        most, partners = limits.points_of(summary.group.degree), (generator.image, generator.preimage)
        written = (summary.partner_writer.write(perm, most) for perm in partners if perm is not None)
        return [generator.name, summary.writer.write(generator.perm, most), *written]

    def level_row(depth: int) -> Sequence[str]:
        at = summary.chain.levels[depth]
        return str(depth + 1), str(at.point), grouped(at.orbit_length), limits.order(at.stabiliser_order)

    if summary.base:
        yield from (Heading("Base"), Paragraph(limits.listed(summary.base)), Heading("Strong generators"))
        header = ["Name", "Strong generator"]
        header += ["Image"] * summary.has_images + ["A preimage"] * summary.has_preimages
        yield from limits.table(header, summary.strong_generators, generator_row, "{1}")
        yield Heading("Stabiliser chain")
        header = ["Level", "Base point", "Basic orbit", "Stabiliser's order"]
        yield from limits.table(header, range(len(summary.base)), level_row)


def block_legend(blocks: Sequence[Points]) -> Iterator[Block]:
    if blocks:
        pairs = [f"{n} = {braced(block)}" for n, block in enumerate(blocks[: PAGE.rows + 1], 1)]
        yield Paragraph(f"The points stand for blocks: {points_text(pairs, PAGE.rows)}")
