"""Normal subgroups, chief factors and radicals, held against GAP's."""

from collections import Counter
from functools import reduce
from itertools import pairwise

from oracles import gap, groups
from oracles.groups import afresh
from permscope import Perm
from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.normal.chief import chief_series
from permscope.normal.radical import radical, radical_quotient
from permscope.normal.subgroups import normal_subgroups

_ORDERS = """[Collected(List(NormalSubgroups(G), Size)), List(ChiefSeries(G), Size),
             Size(SolvableRadical(G))]"""


def described(expression, seconds=120):
    """For each group in a GAP list, its generators and what `found` should give."""
    for generators, (orders, series, radical_order) in gap.answers(expression, _ORDERS, seconds):
        factors = sorted(upper // lower for upper, lower in pairwise(series))
        yield generators, (dict(orders), factors, radical_order)


def power(generators, count):
    return reduce(groups.direct, [generators] * count)


def disguised(generators, rng):
    """With renamed points, a fixed one at times, and other generators, some of them redundant."""
    generators = [*generators, Perm()]
    for place in list(range(len(generators))) * 3:
        others = [Perm(), *generators[:place], *generators[place + 1 :]]
        generators[place] *= groups.random_product(others, rng, 3)
    spare = [groups.degree_of(generators) + 1] * rng.randrange(2)
    return groups.disguised(generators, rng, 0, spare)


def checked_normal_subgroups(group):
    """Each is normal, has the order that it claims, and comes once."""
    listed, by_order = list(normal_subgroups(group)), {}
    for normal in listed:
        assert normal.domain is group.domain and group.holds(normal.rows)
        assert afresh(normal).order() == normal.order() and is_normal(group, normal)
        assert not any(other.holds(normal.rows) for other in by_order.setdefault(normal.order(), []))
        by_order[normal.order()].append(normal)
    return listed


def checked_chief_factors(group):
    series = chief_series(group)
    assert series[0] is group and series[-1].order() == 1
    for upper, lower in pairwise(series):
        assert afresh(lower).order() == lower.order() and is_normal(group, lower) and upper.holds(lower.rows)
    return sorted(upper.order() // lower.order() for upper, lower in pairwise(series))


def checked_radical_order(group):
    phi, kernel = radical_quotient(group), radical(group)
    assert len(phi.target) <= group.degree and is_normal(group, kernel)
    assert phi.kernel().order() == kernel.order() and kernel.holds(phi.kernel().rows)
    image = PermGroup(phi.target, (group.names, phi.act(group.rows)))
    assert image.order() * kernel.order() == group.order()
    assert (phi.act(phi.lift_rows(image.rows)) == image.rows).all()
    return kernel.order()


def found(group):
    """How many normal subgroups have each order, the chief factors' orders, and the radical's."""
    orders = Counter(normal.order() for normal in checked_normal_subgroups(group))
    return dict(orders), checked_chief_factors(group), checked_radical_order(group)
