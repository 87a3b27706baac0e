"""An analysis as text for people, which shortens long lists, or as JSON, which does not."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from functools import partial
from typing import TypeVar

from permscope.formats.analysis import (
    Analysis,
    MapOrders,
    OrbitSummary,
    Points,
    StructureSummary,
    SystemSummary,
)
from permscope.formats.position_text import position_rows, rotation_remarks
from permscope.formats.structure_text import describe_transitivity, yes_or_no
from permscope.notation.source import Note
from permscope.numbers import decimal, format_prime_powers, grouped, prime_powers, shortened
from permscope.perm import elide
from permscope.puzzles.counting import PositionCounts
from permscope.structure.tree import describe_factors, grouped_factors

MAX_ROWS = 40
MAX_POINTS = 60

_order = partial(shortened, keep="start")

_Item = TypeVar("_Item")


def as_json(analysis: Analysis) -> str:
    """Orders are decimal strings, because most readers of JSON round large numbers."""
    report = {
        "title": analysis.title,
        "notes": [{"message": n.message, "line": n.line, "column": n.column} for n in analysis.notes],
        "generators": {name: str(perm) for name, perm in analysis.generators.items()},
        "degree": analysis.degree,
        "order": decimal(analysis.order),
        "prime_powers": prime_powers(analysis.order),
        "base": analysis.base,
        "strong_generators": [str(perm) for perm in analysis.strong_generators],
        "chain": [
            {
                "point": level.point,
                "orbit_length": level.orbit_length,
                "stabiliser_order": decimal(level.stabiliser_order),
            }
            for level in analysis.levels
        ],
        "orbits": [_orbit_json(orbit) for orbit in analysis.orbits],
        "further_orbits": analysis.further_orbits,
        "fixed_points": analysis.fixed_points,
        **_structure_json(analysis.structure),
        **({"puzzle": _puzzle_json(analysis.counts)} if analysis.counts else {}),
    }
    return json.dumps(report, indent=2) + "\n"


def _puzzle_json(counts: PositionCounts) -> dict[str, object]:
    return {
        "positions": decimal(counts.positions),
        "rotations": decimal(counts.rotations),
        "rotations_are": counts.certainty,
        "positions_up_to_rotation": decimal(counts.up_to_rotation),
        "exact": counts.is_exact,
    }


def _structure_json(structure: StructureSummary | None) -> dict[str, object]:
    if structure is None:
        return {"composition_factors": None, "properties": None}
    factors = [
        {"name": factor.name, "order": decimal(factor.order), "multiplicity": times}
        for factor, times in grouped_factors(structure.factors)
    ]
    return {"composition_factors": factors, "properties": asdict(structure.properties)}


def _orbit_json(orbit: OrbitSummary) -> dict[str, object]:
    return {
        "points": orbit.points,
        **_orders_json(orbit.restriction),
        "block_systems": [
            {"blocks": each.blocks, **_orders_json(each.action)} for each in orbit.block_systems
        ],
        "more_block_systems": orbit.more_block_systems,
    }


def _orders_json(orders: MapOrders) -> dict[str, str]:
    return {"image_order": decimal(orders.image), "kernel_order": decimal(orders.kernel)}


def as_text(analysis: Analysis) -> str:
    generators = list(analysis.generators.items())
    sections = [
        list(_summary(analysis)),
        _section("Puzzle", _puzzle(analysis.counts) if analysis.counts else []),
        notes_section(analysis.notes),
        _section(
            "Generators (products run left to right)",
            _rows(generators, lambda pair: f"{pair[0]} = {elide(pair[1], MAX_POINTS)}"),
        ),
        _section("Base", [_points(analysis.base)] if analysis.base else []),
        _section("Strong generators", _rows(analysis.strong_generators, lambda g: elide(g, MAX_POINTS))),
        _section("Stabiliser chain", _chain_table(analysis)),
        *(_orbit_section(number, orbit) for number, orbit in enumerate(analysis.orbits, 1)),
        _section("Further orbits, not analysed", _rows(analysis.further_orbits, _points)),
        _section("Fixed points", [_points(analysis.fixed_points)] if analysis.fixed_points else []),
        _section("Structure", _structure(analysis.structure)),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _summary(analysis: Analysis) -> Iterator[str]:
    if analysis.title:
        yield analysis.title
    yield f"Order   {grouped(analysis.order)}"
    if sum(exponent for _, exponent in prime_powers(analysis.order)) > 1:
        yield f"      = {format_prime_powers(analysis.order)}"
    yield f"Points  {grouped(analysis.degree)}"
    orbits = len(analysis.orbits) + len(analysis.further_orbits) + len(analysis.fixed_points)
    yield f"Orbits  {grouped(orbits)}"


def _puzzle(counts: PositionCounts) -> list[str]:
    rows = position_rows(counts, grouped)
    width = max(len(name) for name, _ in rows)
    return [*(f"{name:{width}}  {value}" for name, value in rows), *rotation_remarks(counts)]


def _structure(structure: StructureSummary | None) -> list[str]:
    if structure is None:
        return ["Not found: the computation reached a limit."]
    facts = structure.properties
    return [
        f"Composition factors  {describe_factors(structure.factors)}",
        f"Abelian              {yes_or_no(facts.abelian)}",
        f"Solvable             {yes_or_no(facts.solvable)}",
        f"Transitive           {describe_transitivity(facts.transitivity)}",
        f"Primitive            {yes_or_no(facts.primitive)}",
        f"Regular              {yes_or_no(facts.regular)}",
    ]


def notes_section(notes: Sequence[Note]) -> list[str]:
    return _section("Notes on the input", _rows(notes, lambda note: f"Line {note.line}: {note.message}"))


def _chain_table(analysis: Analysis) -> list[str]:
    if not analysis.levels:
        return []
    table = [("level", "base point", "basic orbit", "stabiliser's order")] + [
        (str(number), str(level.point), grouped(level.orbit_length), _order(level.stabiliser_order))
        for number, level in enumerate(analysis.levels[:MAX_ROWS], 1)
    ]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)) for row in table] + _rest(len(analysis.levels), MAX_ROWS)


def _orbit_section(number: int, orbit: OrbitSummary) -> list[str]:
    lines = [_points(orbit.points), f"Restriction: {_orders(orbit.restriction)}"]
    for system in orbit.block_systems:
        shape = f"{grouped(len(system.blocks))} blocks of {grouped(len(system.blocks[0]))}"
        lines += [f"{shape}: {_orders(system.action)}", f"  {_partition(system)}"]
    if not orbit.block_systems:
        lines.append("Primitive: it has no block system but the trivial ones.")
    if orbit.more_block_systems:
        lines.append(f"These are only the first {len(orbit.block_systems)} block systems found.")
    return _section(f"Orbit {number}: {grouped(len(orbit.points))} points", lines)


def _partition(system: SystemSummary) -> str:
    shown = system.blocks[: max(1, MAX_POINTS // len(system.blocks[0]))]
    return "{" + " | ".join([*map(_points, shown), *_rest(len(system.blocks), len(shown))]) + "}"


def _orders(orders: MapOrders) -> str:
    return f"image of order {_order(orders.image)}, kernel of order {_order(orders.kernel)}"


def _points(points: Points) -> str:
    return ", ".join([*map(str, points[:MAX_POINTS]), *_rest(len(points), MAX_POINTS)])


def _rows(items: Sequence[_Item], write: Callable[[_Item], str]) -> list[str]:
    return [*map(write, items[:MAX_ROWS]), *_rest(len(items), MAX_ROWS)]


def _rest(count: int, shown: int) -> list[str]:
    return [f"… and {grouped(count - shown)} more"] if count > shown else []


def _section(heading: str, lines: list[str]) -> list[str]:
    return [heading, *(f"  {line}" for line in lines)] if lines else []
