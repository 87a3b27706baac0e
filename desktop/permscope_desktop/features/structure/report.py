"""The report's section on structure."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.formats.structure_text import describe_transitivity, yes_or_no
from permscope.numbers import rough
from permscope.structure.properties import Properties, properties
from permscope.structure.splits import Factor
from permscope.structure.tree import describe_factors
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import names_of_list
from permscope_desktop.compute.lattice.titles import in_brief, titled
from permscope_desktop.compute.patience import REPORT_SECONDS, within
from permscope_desktop.compute.properties import PROPERTIES, Property
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.structure.compute.commutation import INVARIANTS, NILPOTENT
from permscope_desktop.features.structure.compute.links import link_sentences
from permscope_desktop.features.structure.compute.parts import HEADERS, FactorShare, Part, Structure
from permscope_desktop.features.structure.compute.series import SERIES, SERIES_HEADERS, SeriesKind, SeriesTerm
from permscope_desktop.features.structure.compute.splitting import take_apart
from permscope_desktop.report.element_orders import order_blocks
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Heading, Paragraph, Section, TextTable
from permscope_desktop.report.snapshot import Snapshot

_SERIES_DIGITS = 12


def sections(snapshot: Snapshot) -> Iterator[Section]:
    blocks: list[Block]
    shares: tuple[FactorShare, ...]
    try:
        structure = take_apart(snapshot.explored, snapshot.state.node.splits)
    except LimitReached as error:  # it must not cost the rest of the report
        shares, blocks = (), [Paragraph(f"Not found. {error}")]
    else:
        shares, blocks = structure.shares, list(_structure(structure))
    for kind in SERIES:
        blocks += _series(snapshot.explored, kind)
    orders = order_blocks(snapshot.explored.group)
    yield Section("Structure", [*blocks, Figure(f"{__package__}.factor_shares:on_paper", shares, 3), *orders])


def property_rows(factors: Sequence[Factor], facts: Properties) -> list[tuple[str, str]]:
    return [
        ("Composition factors", describe_factors(factors)),
        ("Abelian", yes_or_no(facts.abelian)),
        ("Solvable", yes_or_no(facts.solvable)),
        ("Transitive", describe_transitivity(facts.transitivity)),
        ("Primitive", yes_or_no(facts.primitive)),
        ("Regular", yes_or_no(facts.regular)),
    ]


def _structure(structure: Structure) -> Iterator[Block]:
    top = structure.top
    subgroups = [(each.name, str(each.answer(top.group))) for each in PROPERTIES if each.recipe]
    more = [(each.name, _answer(each, top.group)) for each in (NILPOTENT, INVARIANTS)]
    yield TextTable((), property_rows(top.factors, properties(top.group, top.factors)) + more + subgroups)
    yield from map(Paragraph, structure.problems)
    if top.children:
        yield from _tree(top)
    if sentences := link_sentences(top.group, top.geometry):
        yield Heading("How the orbits are linked")
        yield from map(Paragraph, sentences)


def _answer(question: Property, group: PermGroup) -> str:
    try:
        return str(within(REPORT_SECONDS, question.answer, group))
    except LimitReached as error:
        return f"Not found. {error}"


def _series(explored: Explored, kind: SeriesKind) -> list[Block]:
    def row(names: dict[PermGroup, str], term: SeriesTerm) -> list[str]:
        order = term.group.order()
        is_proper = 1 < order < explored.group.order()
        name = in_brief(explored, titled(explored, term.group)) if is_proper else term.alias
        return [term.symbol, rough(order, _SERIES_DIGITS), term.factor, names[term.group], name]

    def blocks() -> list[Block]:
        series = kind.find(explored.group)
        names = names_of_list(term.group for term in series.terms[: PAGE.rows])
        table = PAGE.table((*SERIES_HEADERS, "Subgroup"), series.terms, partial(row, names))
        return [Paragraph(f"{kind.meaning} {series.verdict}"), *table]

    try:
        return [Heading(kind.title), *within(REPORT_SECONDS, blocks)]
    except LimitReached as error:
        return [Heading(kind.title), Paragraph(f"Not found. {error}")]


def _tree(top: Part) -> Iterator[Block]:
    """A large tree loses its deepest levels."""
    depths = sorted(len(part.path) for part in top)
    too_deep = next(islice(depths, PAGE.rows, None), depths[-1] + 1)
    parts = [part for part in top if len(part.path) < too_deep]
    names = names_of_list(part.group for part in parts)
    rows = [
        (
            "·\u00a0\u00a0" * len(part.path) + part.title,
            rough(part.group.order()),
            part.factor_text,
            names[part.group],
        )
        for part in parts
    ]
    yield Paragraph("Under each group, one step further in, stand an image and its kernel.")
    yield TextTable(HEADERS, rows)
    if len(rows) < len(depths):
        yield Paragraph(f"… and {counted(len(depths) - len(rows), 'more group')} further in.")
