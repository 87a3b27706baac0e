"""No finite group may be called infinite.

The enumeration of a finite group closes first, as a rule, so that the proof of infinity is never asked.
Here it is asked directly, or the enumeration has no room.
"""

from contextlib import suppress
from functools import cache
from math import inf
from random import Random

import pytest
from sympy import Matrix

from oracles import gap, groups
from oracles.presentations import E6, H4, M12, for_gap, random_word, triangle
from permscope import FpGroup, Group, LimitReached, Progress
from permscope.numbers import prime_powers
from permscope.presented import infinite, low_index
from permscope.presented.abelian import invariants_of

pytestmark = pytest.mark.slow

# Without its last relator, each of these is infinite. Some of those are too long for the search to use.
BARELY_FINITE = [
    "<a,b | a^2, b^2, (ab)^150>",
    "<a,b | a^2, b^2, (ab)^1008>",
    "<a,b | a^2, b^3, (ab)^7, [a,b]^8>",
    "<a,b | a^2, b^3, (ab)^6, [a,b]^60>",
    "<a,b | a^3, b^3, (ab)^3, (ab^-1)^120>",
    "<a,b | a^4, b^2, (ab)^4, (a^2b)^70>",
    "<a,b | [a,b], a^12, b^840>",
    "<a,b | b^2, a^b = a^-1, a^360>",
    "<a,b | a^8 = b^2, a^b = a^-1>",
    "<a,b | a^2 = b^3 = (ab)^5>",
]


def random_presentations(seed, count):
    rng = Random(seed)
    for _ in range(count):
        powers = [f"{name}^{rng.randint(2, 6)}" for name in "ab"]
        words = [f"({random_word('ab', rng, rng.randint(2, 5))})^{rng.randint(1, 4)}" for _ in range(2)]
        yield f"<a,b | {', '.join(powers[: rng.randint(1, 2)] + words[: rng.randint(1, 2)])}>"


@cache
def sorted_by_enumeration():
    """The presentations whose enumeration closes soon, and the others."""
    finite, rest = [], []
    for text in dict.fromkeys(random_presentations(1, 250)):
        try:
            FpGroup.parse(text)._core._enumerate(2000)
            finite.append(text)
        except LimitReached:
            rest.append(text)
    return finite, rest


@cache
def finite_presentations():
    small = [group for group in map(Group, groups.of_every_kind(2, 28)) if group.order() < 200]
    listed = [str(FpGroup.from_group(group)) for group in small if len(group.generators) <= 3]
    spherical = [triangle(2, 3, 4), triangle(2, 3, 5), triangle(2, 2, 12), H4, E6, M12]
    return [*BARELY_FINITE, *spherical, *listed, *sorted_by_enumeration()[0]]


@pytest.mark.parametrize("longest", [0, low_index._LONGEST], ids=["unpruned", "pruned"])
def test_no_subgroup_of_a_finite_group_maps_onto_the_integers(monkeypatch, longest):
    """Unpruned, the search offers tables that break the relators."""
    monkeypatch.setattr(low_index, "_LONGEST", longest)
    monkeypatch.setattr(infinite, "_SEARCH_WORK", 1500)
    assert len(finite_presentations()) > 100
    for text in finite_presentations():
        group = FpGroup.parse(text)._core
        assert 0 not in group.invariants, text
        assert infinite.infinite_by_subgroups(group.presentation) is None, text


@pytest.mark.parametrize("text", BARELY_FINITE)
def test_an_enumeration_with_no_room_decides_nothing(text):
    group = FpGroup.parse(text)
    for question in (group.order, group.subgroup([]).index):
        with Progress(coset_limit=4), pytest.raises(LimitReached, match="Not decided"):
            question()
    with Progress(coset_limit=4), suppress(LimitReached):
        assert group.subgroup(["ab"]).index() < inf
    assert group.order() < inf


def test_the_free_rank_is_that_of_the_matrix():
    rng = Random(3)
    for _ in range(300):
        width = rng.randint(1, 6)
        rows = [[rng.randint(-4, 4) for _ in range(width)] for _ in range(rng.randint(1, width))]
        rows += [[2 * a - 3 * b for a, b in zip(*rng.choices(rows, k=2), strict=True)] for _ in range(2)]
        words = [tuple(x for i, e in enumerate(row) for x in [2 * i + (e < 0)] * abs(e)) for row in rows]
        assert invariants_of(width, words).count(0) == width - Matrix(rows).rank(), rows


@gap.needs_gap
def test_gap_finds_the_subgroup_that_a_proof_names(monkeypatch):
    monkeypatch.setattr(infinite, "_LARGEST_INDEX", 6)
    script = []
    for text in sorted_by_enumeration()[1]:
        group = FpGroup.parse(text)
        proof = infinite.infinite_by_subgroups(group._core.presentation)
        if proof and proof.index <= 6:
            powers = [p**e for n in proof.invariants if n for p, e in prime_powers(n)]
            wanted = sorted([0] * proof.invariants.count(0) + powers)
            script.append(
                f"{for_gap(group)} G := F / R;; Print(ForAny(LowIndexSubgroupsFpGroup(G, {proof.index}), "
                f'H -> IndexInWholeGroup(H) = {proof.index} and AbelianInvariants(H) = {wanted}), "\\n");'
            )
    assert len(script) > 30 and gap.values([], "\n".join(script)) == [True] * len(script)
