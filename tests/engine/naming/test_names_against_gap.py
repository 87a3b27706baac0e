"""What the names claim, checked by GAP in one run."""

from random import Random

import pytest

from oracles import gap
from oracles.typed import numbered_generators, typed
from permscope.naming import search, small_names, splitting
from permscope.naming.catalogue_number import catalogue_number
from permscope.naming.names import name_group
from permscope.naming.quotients import quotient_action
from permscope.normal.subgroups import normal_subgroups
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group_count

pytestmark = [gap.needs_gap, pytest.mark.slow]

PREAMBLE = """
Splits := function(G, N)
    if IsSolvableGroup(N) then return ComplementClassesRepresentatives(G, N) <> []; fi;
    return ForAny(ConjugacyClassesSubgroups(G), c ->
        Size(c[1]) = Index(G, N) and IsTrivial(Intersection(c[1], N)));
end;;
Fitting := {G, n, h} -> Filtered(NormalSubgroups(G), N ->
    Size(N) = n[1] and IdGroup(N) = n and IdGroup(G / N) = h);;
Twisted := {G, n, h} -> ForAny(Fitting(G, n, h), N ->
    ForAny(ComplementClassesRepresentatives(G, N), H -> not IsNormal(G, H)));;
Claims := rec(
    direct := {G, n, h} -> IdGroup(DirectProduct(SmallGroup(n), SmallGroup(h))) = IdGroup(G),
    split := {G, n, h} -> ForAny(Fitting(G, n, h), N -> Splits(G, N)),
    frobenius := {G, n, h} -> ForAny(Fitting(G, n, h), N -> Splits(G, N) and ForAll(N, x ->
        x = One(G) or IsSubset(N, Centralizer(G, x)))),
    nonsplit := {G, n, h} -> Fitting(G, n, h) <> [] and not ForAny(Fitting(G, n, h), N -> Splits(G, N)),
    only := {G, n, h} -> Number(AllSmallGroups(Size(G)), K -> Twisted(K, n, h)) = 1);;
"""
CATALOGUE = [(n, k + 1) for n in range(1, MAX_SMALL_ORDER + 1) for k in range(small_group_count(n))]


def recipe_claims(number, most_for_only):
    for recipe in small_names._lines()[number[0]][number[1] - 1].split(";"):
        kinds = [recipe.split()[0].replace("-", "")] + ["only"] * (
            "only" in recipe and number[0] <= most_for_only
        )
        parts = ", ".join(str(list(part)) for part in small_names.part_numbers(recipe))
        for kind in kinds if parts and kinds[0] != "wreath" else ():
            yield f"Claims.{kind}(SmallGroup({list(number)}), {parts})", True


def read_back(plain, number):
    return f"IdGroup({gap.group(numbered_generators(plain))})", list(number)


def catalogue_claims(numbers, most_for_only=21):
    for number in numbers:
        yield from recipe_claims(number, most_for_only)
        if not (plain := small_names.small_description(number).plain).startswith("SmallGroup"):
            yield read_back(plain, number)


def searched_claims(numbers):
    """The search for large groups, on small ones."""
    for number in numbers:
        group = typed("SmallGroup({},{})".format(*number))
        with pytest.MonkeyPatch.context() as patch:
            smaller = lambda part, order=number[0]: catalogue_number(part) if part.order() < order else None  # noqa: E731
            patch.setattr(search, "catalogue_number", smaller)
            found = search.NameSearch().describe(group)
        assert found.order == number[0]
        if found.reads_back:
            yield read_back(found.plain, number)


def complement_claims(texts):
    for group in map(typed, texts):
        for normal in group.found(normal_subgroups).first(8).items[2:]:
            question = "Splits({}, {})".format(*(gap.group(g.generators.values()) for g in (group, normal)))
            verdict = splitting.splits(group, normal, quotient_action(group, normal), lambda _: True)
            if verdict is not None:
                yield question, verdict
            if splitting.transversal_complement(group, normal):
                yield question, True


def large_claims(texts):
    for group in map(typed, texts):
        found = name_group(group)
        assert found.is_exact
        pair = group.generators.values(), numbered_generators(found.plain)
        yield "IdGroup({}) = IdGroup({})".format(*map(gap.group, pair)), True


def wrong(claims):
    answers = gap.values([question for question, _ in claims], PREAMBLE)
    return [claim for claim, answer in zip(claims, answers, strict=True) if claim[1] != answer]


def test_gap_agrees_with_every_claim():
    rng = Random(17)
    small = [number for number in CATALOGUE if number[0] <= 16]
    splits = list(complement_claims(["GL(2,3)", "SmallGroup(32,8)", "SL(2,5)", "C4 wr C3"]))
    assert {verdict for _, verdict in splits} == {True, False}
    claims = [
        *catalogue_claims([*small, (21, 1), (54, 11), (48, 28), (32, 50), *rng.sample(CATALOGUE, 4)]),
        *searched_claims([(16, 8), (20, 3), (24, 12), (72, 40), (120, 5), *rng.sample(small, 10)]),
        *splits,
        *large_claims(["D65 x C2", "S4 x D6", "GL(2,5)", "S3 wr C3"]),
    ]
    assert wrong(claims) == []


def test_the_extraspecial_groups_have_their_signs():
    signs = {
        (32, 49): "2₊¹⁺⁴",
        (32, 50): "2₋¹⁺⁴",
        (128, 2326): "2₊¹⁺⁶",
        (128, 2327): "2₋¹⁺⁶",
        (125, 4): "5₋¹⁺²",
    }
    assert {number: small_names.small_description(number).text for number in signs} == signs
    assert name_group(typed("[[1,1,0],[0,1,0],[0,0,1]], [[1,0,0],[0,1,1],[0,0,1]] mod 7")).full == "7₊¹⁺²"
