"""Sylow subgroups and series beside GAP's."""

from random import Random

from oracles import gap, groups
from oracles.groups import afresh
from permscope.chains.closure import is_normal
from permscope.chains.rows import conjugates
from permscope.normal import series
from permscope.normal.invariants import abelian_invariants
from permscope.numbers import prime_powers
from permscope.sylow.count import sylow_count, sylow_normaliser
from permscope.sylow.normaliser import normalised
from permscope.sylow.subgroup import sylow_subgroup

COUNTS = "List(PrimeDivisors(Size(G)), p -> Index(G, Normalizer(G, SylowSubgroup(G, p))))"
SERIES = """[List(DerivedSeries(G), Size), Reversed(Set(LowerCentralSeries(G), Size)),
             Set(UpperCentralSeries(G), Size), AbelianInvariants(G)]"""


def answered(expression, question, seconds=120):
    """Each group of a GAP list on disguised generators, with GAP's answer to a question about G."""
    rng = Random(16)
    for given, answer in gap.answers(expression, question, seconds):
        points = range(1, groups.degree_of(given) + rng.choice([1, 1, 3]))
        yield groups.disguised(given, rng, rng.randrange(2), points), answer


def listed(cases):
    return f"[{','.join(map(gap.group, cases))}]"


def checked_counts(group):
    """For each prime, after checking the subgroup, its normaliser and the way back from a conjugate."""
    counts, rng = [], Random(2)
    for prime, exponent in prime_powers(group.order()):
        sylow, normaliser = sylow_subgroup(group, prime), sylow_normaliser(group, prime)
        assert sylow.domain is normaliser.domain is group.domain
        assert sylow.order() == afresh(sylow).order() == prime**exponent
        assert normaliser.order() == afresh(normaliser).order()
        assert group.holds(normaliser.rows) and normaliser.holds(sylow.rows) and is_normal(normaliser, sylow)
        other = conjugates(sylow.rows, group.sampler()(1, rng)[0])
        back = normalised(group, sylow, prime).carrier(other)
        assert group.table.contains(back) and sylow.holds(conjugates(other, back))
        counts.append(sylow_count(group, prime))
    return counts


def checked_series(group):
    found = [
        series.derived_series(group),
        series.lower_central_series(group),
        series.upper_central_series(group),
    ]
    for terms in found:
        assert all(term.order() == afresh(term).order() and is_normal(group, term) for term in terms)
    lower = found[1]
    assert series.nilpotency_class(group) == (len(lower) - 1 if lower[-1].order() == 1 else None)
    return [*([term.order() for term in terms] for terms in found), abelian_invariants(group)]
