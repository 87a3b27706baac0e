"""Permutations and lists of groups, as exercises write them."""

import pytest

from permscope import Perm
from permscope.errors import InputError
from permscope.formats.reader import read_group
from permscope.formats.vocabulary import Vocabulary


def generators(text, right_to_left=False):
    return [str(perm) for perm in read_group(text, right_to_left).generators.values()]


@pytest.mark.parametrize(
    ("text", "left_to_right", "right_to_left"),
    [
        ("1 2 3 4 5 / 2 4 1 5 3", "(1,2,4,5,3)", "(1,2,4,5,3)"),
        ("1,2,3/2,3,1", "(1,2,3)", "(1,2,3)"),
        ("(1 2 3 / 2 3 1)(1 2)", "(2,3)", "(1,3)"),
        ("(1,2,3)(4,5) times (6,7,8,9,10)", "(1,2,3)(4,5)(6,7,8,9,10)", "(1,2,3)(4,5)(6,7,8,9,10)"),
        ("(1 2) times (2 3) times (3 4)", "(1,4,3,2)", "(1,2,3,4)"),
    ],
)
def test_the_editor_and_the_fields_read_alike(text, left_to_right, right_to_left):
    for order, expected in ((False, left_to_right), (True, right_to_left)):
        assert generators(text, order) == [expected]
        assert Vocabulary({}, right_to_left=order).element(text) == Perm(expected)


@pytest.mark.parametrize("between", [", ", "\n"])
def test_several_pairs_of_rows_are_several_generators(between):
    assert generators(f"1 2 3 / 2 3 1{between}1 2 3 / 2 1 3") == ["(1,2,3)", "(1,2)"]


@pytest.mark.parametrize("text", ["1 2 3 / 2 2 1", "1 2 3 / 2 1"])
def test_rows_that_do_not_match_are_refused(text):
    with pytest.raises(InputError, match="the lower row holds the points of the upper row"):
        read_group(text)


def test_times_stays_a_name_where_it_is_one():
    assert generators("times = (2,3)\nb = (1,2) times (1,2)") == ["(2,3)", "(1,3)"]
    assert read_group("(now times then)").points == ("now", "then", "times")


def test_times_multiplies_a_groups_own_letters():
    reading = read_group("Q8")
    vocabulary = Vocabulary(reading.generators, terms=reading.terms)
    assert vocabulary.element("i times j") == vocabulary.element("k")


@pytest.mark.parametrize("text", ["A_4, D_4 in S_4", "S_7, A_7", "Z_24; Z_18", "D4, Q8", "A5, PSL(2, 7)"])
def test_one_group_is_no_title_of_the_next_on_its_line(text):
    with pytest.raises(InputError, match="are two groups"):
        read_group(text)


@pytest.mark.parametrize("text", ["S3\nSym(3)", "S3\nD3", "S3\n(1,2,3), (1,2)"])
def test_a_name_is_still_the_title_of_what_defines_it(text):
    reading = read_group(text)
    assert (reading.title, reading.group().order()) == ("S3", 6)
