"""Which normal subgroups lie directly inside which."""

from collections.abc import Sequence

from permscope import progress
from permscope.chains.group import PermGroup


def covers(subgroups: Sequence[PermGroup]) -> list[tuple[int, int]]:
    """The places (lower, upper) of the pairs with none of the others between. All are on one domain."""
    places = sorted(range(len(subgroups)), key=lambda place: subgroups[place].order())
    inside: dict[int, set[int]] = {}
    pairs = []
    for done, upper in enumerate(places):
        progress.current().report("Finding the inclusions", done, len(places))
        large, inside[upper] = subgroups[upper], set()
        for lower in reversed(places[:done]):
            small = subgroups[lower]
            is_candidate = small.order() < large.order() and large.order() % small.order() == 0
            if is_candidate and lower not in inside[upper] and large.holds(small.rows):
                pairs.append((lower, upper))
                inside[upper] |= inside[lower] | {lower}
    return sorted(pairs)
