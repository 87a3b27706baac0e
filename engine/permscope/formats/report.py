"""An analysis as JSON, with nothing shortened."""

import json
from dataclasses import asdict
from typing import TYPE_CHECKING

from permscope.formats.analysis import GroupAnalysis, MapOrders, OrbitSummary, StructureSummary
from permscope.formats.name_json import name_json
from permscope.numbers import decimal, prime_powers
from permscope.puzzles.counting import PositionCounts
from permscope.structure.tree import grouped_factors

if TYPE_CHECKING:
    from permscope.naming.names import GroupName


def as_json(analysis: GroupAnalysis, name: "GroupName | None" = None) -> str:
    """Orders are decimal strings, because most readers of JSON round large numbers."""
    chain = analysis.group.chain()
    report = {
        "title": analysis.title,
        "notes": [{"message": n.message, "line": n.line, "column": n.column} for n in analysis.notes],
        "generators": {name: str(perm) for name, perm in analysis.group.generators.items()},
        **(
            {"terms": dict(zip(analysis.group.names, analysis.labels, strict=True))}
            if analysis.labels
            else {}
        ),
        **({"right_to_left": True} if analysis.right_to_left else {}),
        "name": name_json(name),
        "degree": analysis.group.degree,
        "order": decimal(analysis.order),
        "prime_powers": prime_powers(analysis.order),
        "base": chain.base,
        "strong_generators": [str(perm) for perm in chain.strong_generators],
        "chain": [
            {
                "point": level.point,
                "orbit_length": level.orbit_length,
                "stabiliser_order": decimal(level.stabiliser_order),
            }
            for level in chain.levels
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
