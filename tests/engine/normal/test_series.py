"""The derived and central series, and the abelian invariants."""

from functools import reduce

import pytest

from oracles import groups, libraries, sylow
from permscope.chains.group import PermGroup
from permscope.normal import lower_central, series
from permscope.normal.invariants import abelian_invariants

pytestmark = pytest.mark.slow


def orders(terms):
    return [term.order() for term in terms]


@pytest.fixture(scope="module")
def known():
    some = "Concatenation(AllSmallGroups([1, 16, 24]), List([1..40], i -> TransitiveGroup(16, 31 * i)))"
    cases = f"Concatenation({some}, AllSmallGroups(81), {sylow.listed(groups.of_every_kind(2, 35))})"
    return list(sylow.answered(cases, sylow.SERIES))


def assert_agreement(cases):
    for group, answer in cases:
        fresh = PermGroup(group.domain, (group.names, group.rows))
        assert sylow.checked_series(fresh) == answer, dict(group.generators)


@libraries.needs_libraries
def test_series_agree_with_gap(known):
    assert_agreement(known)


@libraries.needs_libraries
def test_the_proof_finds_every_term_without_random_members(known, monkeypatch):
    random_members = lower_central._random_members

    def only_generators(group, normal):
        first, *rest = random_members(group, normal)
        return [first, *(rows[:0] for rows in rest)]

    monkeypatch.setattr(lower_central, "_random_members", only_generators)
    assert_agreement(known[::2])


@libraries.needs_libraries
def test_series_do_not_rest_on_luck(known, starved):
    assert_agreement(known[::10])


def test_a_sylow_subgroup_of_s64_has_class_32():
    group = PermGroup.generated_by(reduce(groups.wreath, [groups.symmetric(2)] * 6))
    assert series.nilpotency_class(group) == 32
    assert orders(series.upper_central_series(group)) == orders(series.lower_central_series(group))[::-1]
    assert (len(series.derived_series(group)), abelian_invariants(group)) == (7, [2] * 6)


def test_the_upper_central_series_of_a_huge_group_stops_at_its_hypercentre():
    group = PermGroup.generated_by(groups.direct(groups.symmetric(30), groups.dihedral(48)))
    assert orders(series.upper_central_series(group)) == [1, 2, 4, 8, 16]
    assert series.nilpotency_class(group) is None


def test_factors_of_high_rank():
    group = PermGroup.generated_by(reduce(groups.direct, [groups.dihedral(8)] * 24))
    assert orders(series.lower_central_series(group)) == [16**24, 4**24, 2**24, 1]
    assert orders(series.upper_central_series(group)) == [1, 2**24, 4**24, 16**24]


def test_invariants_are_prime_powers():
    group = PermGroup.generated_by(reduce(groups.direct, ([groups.cycle(1, n)] for n in (8, 12, 18, 2))))
    assert abelian_invariants(group) == [2, 2, 3, 4, 8, 9]
