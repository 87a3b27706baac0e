"""The public names are those of docs/api.md, and wrong arguments are refused at the call."""

import builtins
import copy
import pickle
import re
from pathlib import Path
from random import Random

import numpy as np
import pytest

import permscope
from permscope import FpGroup, Group, InputError, NotAHomomorphism, Perm, Progress, Word, load_puzzle

PAGE = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
WHEELS = Path(__file__).parent / "formats" / "puzzle_files" / "wheels.tws"
SQUARE = Group({"r": "(1,2,3,4)", "s": "(2,4)"})
A4 = FpGroup.parse("<a,b | a^2, b^3, (ab)^3>")
HALVES = SQUARE.block_action([[1, 3], [2, 4]])
SYSTEM = next(SQUARE.block_systems())


def code_under(heading):
    """The text in backticks in one section of the page."""
    section = PAGE.split(f"\n## {heading}")[1].split("\n## ")[0]
    return " ".join(re.findall(r"`([^`\n]+)`", section))


def attributes(*values):
    """Those without an underscore, but for what every tuple or exception has."""
    inherited = {*dir(Exception)}
    return {
        name
        for value in values
        for name in {*dir(value)} - inherited - {*dir(()) * hasattr(value, "__getitem__")}
        if not name.startswith("_")
    }


def test_the_exported_names_are_those_of_the_page():
    code = " ".join(re.findall(r"`([^`\n]+)`", PAGE))
    named = set(re.findall(r"(?<![.\w])(?:[A-Z]\w\w+|load\w*)", code)) - {*dir(builtins)}
    assert set(permscope.__all__) == named
    found = {name for name, value in vars(permscope).items() if callable(value) and name[0] != "_"}
    assert found == set(permscope.__all__)


def test_the_attributes_are_those_of_the_page():
    def listed(*headings):
        return set(re.findall(r"(?<!math)(?<!random)\.([a-z_]+)", " ".join(map(code_under, headings))))

    chain, factor = SQUARE.chain(), SQUARE.composition_factors()[0]
    assert attributes(Perm(), Word()) == listed("Values")
    parts = SYSTEM, chain, chain.levels[0], factor, SQUARE.conjugacy_classes()[0], SQUARE.normal_subgroups()
    assert attributes(SQUARE, HALVES, SQUARE.identify(), *parts) == listed("Groups", "Homom")
    assert attributes(load_puzzle(WHEELS)) == listed("Puzzles")
    assert attributes(A4, A4.subgroup([])) == listed("Presented")

    # The engine's own modules and the window use these; the page leaves them private.
    internal = {"cancelled", "check", "coset_limit", "memory_budget", "report", "require_memory", "stop_flag"}
    assert attributes(Progress(), Progress().status) - internal == listed("Progress")
    errors = [kind("") for name in permscope.__all__ if is_error(kind := getattr(permscope, name))]
    assert attributes(*errors) - {"message", "length"} == listed("Errors") - {"cancel"}


def is_error(kind):
    return isinstance(kind, type) and issubclass(kind, Exception)


TAKERS = [
    *(Perm, Perm.from_cycles, Perm.from_mapping, Perm("(1,2)"), Word, Group, Group.parse, FpGroup.parse),
    *(SQUARE.random_element, SQUARE.homomorphism, SQUARE.block_action, SQUARE.restriction, SQUARE.chain),
    *(SQUARE.stabiliser, SQUARE.centraliser, SQUARE.normaliser, SQUARE.coset_action, SQUARE.word),
    *(SQUARE.element, SQUARE.label, SQUARE.intersection, SQUARE.normal_closure),
    *(SQUARE.sylow_subgroup, SQUARE.colourings, lambda wrong: SQUARE.conjugator("r", wrong)),
    *(SQUARE.homomorphisms, SQUARE.isomorphism, A4.homomorphisms, A4.low_index_subgroups),
    *(HALVES, HALVES.preimage, HALVES.then, SYSTEM.refines, Progress),
    *(A4.random_element, A4.homomorphism, A4.subgroup, A4.reduce),
    lambda images: SQUARE.homomorphism(images, A4),
    lambda moves: load_puzzle(WHEELS, moves),
    lambda limit: Progress(coset_limit=limit),
]


@pytest.mark.parametrize("wrong", [-5, 1.5, [None], [[1.5, 2]], b"ab", object()], ids=type)
def test_a_wrong_argument_is_an_input_error(wrong):
    for call in TAKERS:
        with pytest.raises(InputError):
            call(wrong)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Word([("a", 1.5)]),
        lambda: Perm.from_cycles(["(1,2)"]),
        lambda: Perm.from_cycles([{1, 5, 3}]),
        lambda: Perm.from_mapping({1: 2, "1": 1, 2: 1}),
        lambda: Group({1: "(1,2)", "1": "(2,3)"}),
        lambda: SQUARE.homomorphism({"(1,2)", "()"}),
    ],
)
def test_what_would_be_a_guess_is_refused(call):
    with pytest.raises(InputError):
        call()


def test_an_exponent_is_whole_and_never_overflows():
    with pytest.raises(TypeError):
        Word("a") ** 1.5
    assert str(Word([("a", np.int64(2**62))]) ** np.int64(4)) == f"a^{2**64}"


def test_a_point_is_the_same_in_every_form():
    swap = Perm("(1,2)")
    assert Perm.from_cycles([["1", "2"]]) == Perm.from_mapping({"2": 1, 1: "2"}) == swap
    assert Perm.from_cycles(iter([iter([1, 2])])) == swap
    assert {type(point) for point in Perm.from_cycles(np.array([[1, 2]])).support()} == {int}
    assert swap("1") == swap(np.int32(1)) == 2
    assert Perm.from_mapping({3: 1, 1: 2, 2: 3}) == Perm("(1,2,3)")
    assert SQUARE.random_element(Random(5)) in SQUARE


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_groups_and_errors_are_copied_after_use(duplicate):
    assert (SQUARE.order(), A4.order()) == (duplicate(SQUARE).order(), duplicate(A4).order()) == (8, 12)
    assert duplicate(SQUARE).generators == SQUARE.generators
    assert duplicate(A4).relators == A4.relators
    with pytest.raises(NotAHomomorphism) as caught:
        SQUARE.homomorphism(["(1,2,3)", "()"])
    assert duplicate(caught.value).relator == caught.value.relator


def test_the_rest_is_its_own_copy_and_says_that_it_is_not_pickled():
    for value in HALVES, SQUARE.chain(), SQUARE.chain().levels[0], A4.subgroup("a"), load_puzzle(WHEELS):
        assert copy.deepcopy(value) is copy.copy(value) is value
        with pytest.raises(TypeError, match="cannot be pickled"):
            pickle.dumps(value)
