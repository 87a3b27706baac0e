"""Each kind of question accepts exactly the answers that a count of all elements accepts."""

from itertools import combinations, permutations, product
from math import factorial

import pytest

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.maps.blocks import BlockAction
from permscope.maps.restriction import Restriction
from permscope.perm import Perm
from permscope.quiz.claims import IsBase, IsMember
from permscope.quiz.counting import FactorsQuestion, Order, read_number
from permscope.quiz.elements import FailingRelator, GeneratingSet, ImageOf, PreimageOf, StrongGenerators
from permscope.quiz.points import Base, BlockSystemQuestion, Orbit
from permscope.quiz.question import Setting, Wrong, listed


def group_of(*cycles):
    return PermGroup.generated_by([Perm(each) for each in cycles])


def plain(*cycles):
    group = group_of(*cycles)
    return Setting(group, group.generators)


def closure(perms):
    found = {Perm()}
    while more := {x * y for x in found for y in perms} - found:
        found |= more
    return found


def reason(question, setting, text):
    try:
        question.check(setting, text)
    except Wrong as wrong:
        return str(wrong)
    return None


def fixing(perms, points):
    return {perm for perm in perms if all(perm(point) == point for point in points)}


PAIRS = group_of("(1,4,6,3)(2,5)", "(1,3)(4,6)")
ALL = sorted(closure(list(PAIRS.generators.values())), key=str)
DIAGONALS = Setting(PAIRS, PAIRS.generators, lambda: Restriction(PAIRS, [2, 5], relabel=False))
BLOCKS = Setting(PAIRS, PAIRS.generators, lambda: BlockAction(PAIRS, [[1, 6], [2, 5], [3, 4]]))
SUBSETS = [perms for size in (1, 2, 3) for perms in combinations(ALL, size)]


def test_any_generating_set():
    for question, subgroup in (
        (GeneratingSet(ask="", of="kernel"), fixing(ALL, [2, 5])),
        (GeneratingSet(ask="", fixing=(1,)), fixing(ALL, [1])),
        (GeneratingSet(ask="", fixing_sets=((1, 6),)), {g for g in ALL if g(1) in (1, 6)}),
    ):
        for perms in SUBSETS:
            assert (reason(question, DIAGONALS, listed(perms)) is None) == (closure(perms) == subgroup)


@pytest.mark.parametrize("base", [(1, 3), (2, 1), (1, 6, 2)])
def test_any_strong_generating_set(base):
    for perms in SUBSETS:
        strong = all(closure(fixing(perms, base[:k])) == fixing(ALL, base[:k]) for k in range(len(base)))
        assert (reason(StrongGenerators(ask="", base=base), DIAGONALS, listed(perms)) is None) == strong


def test_any_base_and_only_the_orbit():
    for points in (points for size in (1, 2, 3, 4) for points in permutations(range(1, 7), size)):
        is_base, text = len(fixing(ALL, points)) == 1, listed(points)
        assert (reason(Base(ask=""), DIAGONALS, text) is None) == is_base
        assert (IsBase(ask="", points=points).answer(DIAGONALS) == "yes") == is_base
        suits = is_base and points[0] in (2, 5)
        assert (reason(Base(ask="", first_in=(2, 5)), DIAGONALS, text) is None) == suits
        assert (reason(Orbit(ask="", point=3), DIAGONALS, text) is None) == (set(points) == {1, 3, 4, 6})


def test_any_preimage_and_only_the_image():
    for perm in ALL:
        swaps = perm(1) in (3, 4)
        assert (reason(PreimageOf(ask="", element="(1,3)"), BLOCKS, str(perm)) is None) == swaps
        assert (reason(ImageOf(ask="", element=str(perm)), BLOCKS, "(3 1)") is None) == swaps
    with pytest.raises(InputError, match="in cycles"):
        ImageOf(ask="", element="a").check(BLOCKS, "a")


def test_any_failing_relator():
    group = group_of("(1,2,3,4)", "(1,2,3)")
    setting = Setting(group, group.generators, images={"a": Perm("(5,6)"), "b": Perm("(5,6)")})
    for word in (word for length in range(1, 8) for word in product("ab", repeat=length)):
        value = Perm()
        for letter in word:
            value *= group.generators[letter]
        fails = not value and len(word) % 2 == 1
        assert (reason(FailingRelator(ask=""), setting, "*".join(word)) is None) == fails


def test_any_block_system():
    hexagon, question = plain("(1,2,3,4,5,6)"), BlockSystemQuestion(ask="", points=(1,))
    assert reason(question, hexagon, "{1,4 | 2,5 | 3,6}") is None
    assert reason(question, hexagon, "{6,4,2},{1,3,5}") is None
    assert "not invariant" in reason(question, hexagon, "{1,2 | 3,4 | 5,6}")
    assert "3 is in no block" in reason(question, hexagon, "{1,4 | 2,5}")
    assert "Every group" in reason(question, hexagon, "{1,2,3,4,5,6}")
    assert "share a block" in reason(BlockSystemQuestion(ask="", points=(1, 4)), hexagon, "{1,3,5 | 2,4,6}")


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        (GeneratingSet(ask="", of="kernel"), "a", "is not in the kernel: it maps to (2,5)"),
        (GeneratingSet(ask="", of="kernel"), "b", "These generate a subgroup of order 2, not 4."),
        (GeneratingSet(ask="", fixing_sets=((1, 6),)), "b", "takes {1,6} to {3,4}"),
        (Base(ask=""), "1, 6", "The stabiliser of these points still has order 2"),
        (StrongGenerators(ask="", base=(1, 3)), "a, b", "not strong"),
        (Order(ask="", of="kernel"), "3", "has to divide the group's order, 8"),
        (Order(ask="", element="a"), "2", "too small"),
        (IsMember(ask="", element="(2,5)"), "Yes", "not the identity"),
    ],
)
def test_reasons(question, text, expected):
    assert expected in reason(question, DIAGONALS, text)


def test_numbers():
    for text in ("20160", "20 160", "20,160", "8!/2", "2⁶ · 3² · 5 · 7", "2**6*315", "2^6 x 315"):
        assert read_number(text) == factorial(8) // 2
    for text in ("", "four", "3/2", "1/0", "2,5", "9^999999", "99999999!^0", "-1", "2 3"):
        with pytest.raises(InputError):
            read_number(text)


def test_composition_factors():
    question, s4 = FactorsQuestion(ask=""), plain("(1,2,3,4)", "(1,2)")
    for text in ("2, 3, 2, 2", "C2^3 x C3", "Z₃ · 2³", "A3 2^3"):
        assert reason(question, s4, text) is None
    assert "No simple group has order 4" in reason(question, s4, "4, 3, 2")
    assert "more often" in reason(question, s4, "2, 3")
    assert "multiply to 3" in reason(question, s4, "2^3")
    assert reason(question, plain("(1,2)(3,4)", "(1,7)(2,3,6,5)"), "PSL(3, 2)") is None
    a8 = plain("(1,2,3)", "(2,3,4,5,6,7,8)")
    assert [reason(question, a8, name) is None for name in ("a_8", "L4(2)", "PSL(3,4)")] == [
        True,
        True,
        False,
    ]


def test_the_hint_for_an_order_suits_what_is_asked():
    assert "cycles" in Order(ask="", element="a*b").usual_hint()
    assert "stabiliser" in Order(ask="").usual_hint()
