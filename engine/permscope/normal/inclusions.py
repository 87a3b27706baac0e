"""Which normal subgroups lie directly inside which."""

from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup, seeded
from permscope.normal.subgroups import FoundNormal
from permscope.points import Ints

_PROBES = 3


def covers(subgroups: Sequence[PermGroup]) -> list[tuple[int, int]]:
    """The places (lower, upper) of the pairs with none of the others between. All are normal in one group."""
    places = sorted(range(len(subgroups)), key=lambda place: subgroups[place].order())
    tests, inside, pairs = dict[int, Ints](), dict[int, set[int]](), []
    for done, upper in enumerate(places):
        progress.current().report("Finding the inclusions", done, len(places))
        large, held = subgroups[upper], inside.setdefault(upper, set())
        tests[upper] = _telling_rows(large)
        for lower in reversed(places[:done]):
            index, rest = divmod(large.order(), subgroups[lower].order())
            if index > 1 and not rest and lower not in held and large.holds(tests[lower]):
                pairs.append((lower, upper))
                held |= inside[lower] | {lower}
    return sorted(pairs)


def _telling_rows(normal: PermGroup) -> Ints:
    """Their normal closure is the subgroup. Random ones come first, as the likeliest to be missing."""
    seeds = normal.seeds() if isinstance(normal, FoundNormal) else normal.rows
    return np.concatenate([normal.sampler()(_PROBES, seeded()), seeds])
