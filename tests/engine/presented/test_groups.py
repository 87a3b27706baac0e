from math import inf
from random import Random
from threading import Timer

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracles import gap, groups
from oracles.presentations import E6, H4, M12, for_gap, random_word, triangle
from permscope import Cancelled, FpGroup, Group, InputError, LimitReached, Progress, Word
from permscope.formats.examples import examples
from permscope.numbers import prime_powers

pytestmark = pytest.mark.slow

A5 = FpGroup.parse(triangle(2, 3, 5))


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("<|>", 1),
        ("<a | a>", 1),
        ("<a,b | a^2, (a*b)^3, a*b^2*a*b^-1>", 1),
        ("<a,b | a^2, b^2, b^5>", 2),
        ("<a,b | a^2 = b^3 = (ab)^5>", 2280),
        ("<a,b | a^120, b^120, [a,b]>", 14400),
        ("<a,b | a^2, b^2, (ab)^20000>", 40000),
        ("<a | a^1000000000000, a^36>", 4),
        ("<a,b,c,d,e | ab=c, bc=d, cd=e, de=a, ea=b>", 11),
        (triangle(2, 3, 5), 60),
        (M12, 95040),
        (H4, 14400),
        (E6, 51840),
    ],
)
def test_known_orders(text, order):
    assert FpGroup.parse(text).order() == order


@pytest.mark.parametrize(
    "text",
    [
        "<a|>",
        "<a,b | [a,b]>",
        "<a,b | a^2, b^3>",
        "<a,b | a^2, b^2>",
        *map(triangle, [2, 3, 2, 2, 5], [3, 3, 3, 4, 5], [6, 3, 7, 5, 5]),
    ],
)
def test_infinite_groups_are_proven_so(text):
    assert FpGroup.parse(text).order() == inf


def test_the_limit_decides_nothing_and_can_be_raised():
    group = FpGroup.parse(H4)
    with Progress(coset_limit=5000), pytest.raises(LimitReached, match="Not decided"):
        group.order()
    assert group.order() == 14400


def test_higmans_group_is_not_decided():
    """It is infinite, but has no proper subgroup of finite index."""
    group = FpGroup.parse("<a,b,c,d | a^b = a^2, b^c = b^2, c^d = c^2, d^a = d^2>")
    with Progress(coset_limit=10_000), pytest.raises(LimitReached, match="Not decided"):
        group.order()
    with Progress(coset_limit=10**8) as progress, pytest.raises(Cancelled):
        Timer(0.2, progress.cancel).start()
        group.order()


@gap.needs_gap
def test_invariants_and_indices_match_gap():
    rng, script, ours = Random(7), [], []
    while len(ours) < 120:
        relators = [f"({random_word('abc', rng, rng.randint(1, 4))})^{rng.randint(1, 4)}" for _ in range(5)]
        group = FpGroup.parse(f"<a,b,c | {', '.join(relators[: rng.randint(3, 5)])}>")
        words = [Word(random_word("abc", rng, rng.randint(1, 3))) for _ in range(rng.randint(1, 2))]
        try:
            with Progress(coset_limit=1000):
                index = all(words) and (subgroup := group.subgroup(words)).index()
        except LimitReached:
            continue
        if index and index <= 60:
            ours.append([index, invariants(group), invariants(subgroup.presentation()[0])])
            script.append(
                f"{for_gap(group)} G := F / R;; H := Subgroup(G, List([{', '.join(map(str, words))}], "
                "w -> MappedWord(w, GeneratorsOfGroup(F), GeneratorsOfGroup(G))));; "
                'Print([Length(CosetTable(G, H)[1]), AbelianInvariants(G), AbelianInvariants(H)], "\\n");'
            )
    assert ours == gap.values([], "\n".join(script))


def invariants(group):
    found = group._core.invariants
    return sorted([0] * found.count(0) + [p**e for n in found if n for p, e in prime_powers(n)])


def check_presentation(group):
    presented = FpGroup.from_group(group)
    assert list(presented.generators) == list(group.generators)
    assert not any(map(group.evaluate, presented.relators))
    return presented


@given(groups.generator_lists(6))
def test_a_presentation_of_a_permutation_group(generators):
    group = Group(generators)
    assert FpGroup.parse(str(check_presentation(group))).order() == group.order()


@pytest.mark.parametrize(
    "generators",
    [groups.symmetric(8), groups.psl2(31), groups.wreath(groups.symmetric(3), groups.symmetric(4))],
)
def test_a_presentation_level_by_level(generators):
    group = Group(generators)
    assert check_presentation(group).order() == group.order()


def test_a_presentation_of_the_cube():
    assert check_presentation(Group.parse(examples()[-1].text))._core.invariants == (2,)


def test_small_groups_get_textbook_presentations():
    assert str(FpGroup.from_group(Group({"r": "(1,2,3,4)", "s": "(2,4)"}))) == "<r, s | r^4, s^2, (r*s)^2>"


@given(st.randoms(use_true_random=True), st.integers(1, 30))
def test_rewriting_and_the_table_give_one_normal_form(rng, length):
    group, word = A5._core, Word(random_word("ab", rng, length))
    assert group.rewriting.is_complete
    assert group.presentation.word(group.rewriting.reduce(group.presentation.letters(word))) == A5.reduce(
        word
    )
    assert len(A5.random_element(rng)) <= 10


def test_normal_forms_in_infinite_groups():
    plane = FpGroup.parse("<a,b | [a,b]>")
    assert str(plane.reduce("b^3*a*b^-1*a^-4")) == "a^-3*b^2"
    assert len(plane.random_element()) <= 12
    assert not FpGroup.parse(triangle(3, 3, 3).replace("(a*b)^3", "")).reduce("a*b^3*a^2")
    with pytest.raises(LimitReached, match="Not decided"):
        FpGroup.parse("<a,b | b^-1*a^2*b = a^3>").reduce("b*a^5*b")


def test_subgroups():
    modular = FpGroup.parse("<a,b | a^2, b^3>")
    free = modular.subgroup(["[a,b]", "[a,b^-1]"])
    assert (free.index(), free.order(), "(ab)^6" in free, "ab" in free) == (6, inf, True, False)
    own, _ = free.presentation()
    assert (len(own.generators), own.relators) == (2, ())
    assert FpGroup.parse("<a,b|>").subgroup(["a"]).index() == inf
    assert (A5.subgroup("ab").order(), A5.subgroup([]).index()) == (5, 60)
    assert "a^1000000000000000000" in A5.subgroup("b")
    with pytest.raises(InputError, match="No generator is called"):
        A5.subgroup(["c"])
