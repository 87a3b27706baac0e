"""What is said of a pairing, in the words that the window and the report both use."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from permscope.numbers import rough
from permscope.perm import Perm
from permscope_desktop.compute.codomains import ITSELF
from permscope_desktop.features.inputs.compare.listing import MapListing, MapRow
from permscope_desktop.features.inputs.compare.pairing import Pairing


@dataclass(frozen=True)
class MapCounts:
    """None for what is not known."""

    all: int | None
    onto: int | None
    one_to_one: int | None
    classes: int | None


@dataclass(frozen=True)
class IsomorphismAnswer:
    """`images` are those of the generators under an isomorphism, if there is one."""

    text: str
    images: tuple[Perm, ...] | None = None


def judge(pairing: Pairing) -> IsomorphismAnswer:
    from permscope.isomorphism.compare import compare  # slow to import

    (own, other), target = pairing.titles, pairing.target.group
    if pairing.order is None:
        return IsomorphismAnswer(
            f"Whether they are isomorphic is not decided, since the order of {own} is not."
        )
    if pairing.order == inf:
        size = f"{other} has order {rough(target.order())}"
        return IsomorphismAnswer(f"Not isomorphic: {own} is infinite, and {size}.")
    if other == ITSELF:
        identity = tuple(pairing.permutations.generators.values())
        return IsomorphismAnswer(f"{own} is isomorphic to itself.", identity)
    found = compare(pairing.permutations, target)
    if found.map is None:
        return IsomorphismAnswer(f"Not isomorphic: {found.reason_for(own, other)}")
    images = tuple(map(found.map.apply, pairing.permutations.generators.values()))
    return IsomorphismAnswer(f"{own} is isomorphic to {other}.", images)


def count_maps(pairing: Pairing) -> MapCounts:
    from permscope.homomorphisms.counting import count_homomorphisms  # slow to import

    found = count_homomorphisms(pairing.group, pairing.target.group)
    return MapCounts(found.all, found.onto, found.one_to_one, found.classes)


def counts_in(listing: MapListing) -> MapCounts | None:
    """If the list has every map."""
    if not listing.is_complete or listing.only_onto or listing.only_one_to_one:
        return None
    rows = listing.rows
    one_to_one = None if listing.pairing.order is None else _maps([row for row in rows if row.is_one_to_one])
    return MapCounts(_maps(rows), _maps([row for row in rows if row.is_onto]), one_to_one, len(rows))


def rules_out(counts: MapCounts | None, listing: MapListing) -> bool:
    """Whether no map can pass the filters."""
    if counts is None:
        return False
    return (listing.only_onto and counts.onto == 0) or (listing.only_one_to_one and counts.one_to_one == 0)


def total_text(listing: MapListing, counts: MapCounts | None) -> str:
    own, other = listing.pairing.titles
    return f"{own} → {other}: {number_text(listing, counts)}"


def number_text(listing: MapListing, counts: MapCounts | None) -> str:
    if counts and counts.all is not None:
        return f"{count_text(counts.all)} homomorphism{'s' * (counts.all != 1)}"
    return f"at least {count_text(max(1, _maps(listing.rows)))}"


def count_text(count: int | None, digits: int = 12) -> str:
    return "?" if count is None else rough(count, digits)


def explain_trivial(pairing: Pairing) -> str:
    """For a pairing that has no other map."""
    return f"Only the trivial map. {_obstacle(pairing)}".rstrip()


def explain_none_onto(pairing: Pairing) -> str:
    return _obstacle(pairing) or "None is onto."


def _obstacle(pairing: Pairing) -> str:
    from permscope.homomorphisms.reasons import why_only_trivial  # slow to import

    own, other = pairing.titles
    return why_only_trivial(pairing.group, pairing.target.group, own, own if other == ITSELF else other)


def partial_text(listing: MapListing, counts: MapCounts | None) -> str:
    is_filtered = listing.only_onto or listing.only_one_to_one
    total = (
        f"of {count_text(counts.classes)} rows" if counts and counts.classes and not is_filtered else "rows"
    )
    return f"Only the first {count_text(len(listing.rows))} {total}."


def none_text(listing: MapListing) -> str:
    """For a complete list that the filters have left empty."""
    if listing.only_one_to_one and listing.pairing.order is None:
        return "None is known to be one-to-one, since the order of the group is not decided."
    kinds = ["onto"] * listing.only_onto + ["one-to-one"] * listing.only_one_to_one
    return f"None is {' and '.join(kinds)}."


def _maps(rows: Sequence[MapRow]) -> int:
    return sum(row.size for row in rows)
