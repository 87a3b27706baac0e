import pytest

import permscope.formats.book.reader  # noqa: F401  (imported late, it would keep what a test patches)
from permscope import InputError, Perm
from permscope.formats.fields import read_element
from permscope.formats.presentations import read_presentation
from permscope.formats.puzzle_files import read_puzzle
from permscope.formats.reader import read_group
from permscope.notation.moves import parse_moves
from permscope.notation.symbols import MAX_SYMBOLS, Counting, first_past_limit
from permscope.notation.words import parse_word
from permscope.points import MAX_POINTS

pytestmark = pytest.mark.slow

HALF = MAX_SYMBOLS // 2
REFUSAL = "more names and symbols than the limit of 4,000,000"


def forbid(monkeypatch, *readers):
    for reader in readers:
        monkeypatch.setattr(f"permscope.{reader}", lambda *_, **__: pytest.fail("a slow reader was entered"))


@pytest.mark.parametrize(
    ("read", "start", "unit", "times", "end"),
    [
        pytest.param(read_group, "a = (1,2)\nb = ", "a*", HALF, "a", id="a word"),
        pytest.param(read_group, "a = (1,2)\nb = ", "a", MAX_SYMBOLS, "", id="names run together"),
        pytest.param(read_group, "(", "p,", HALF, "q)", id="named points"),
        pytest.param(read_group, "(p,", "1,", HALF, "2)", id="numbers beside a name"),
        pytest.param(read_group, "", "1→2, ", HALF // 2 + 1, "", id="arrows"),
        pytest.param(read_presentation, "<a | ", "a*", HALF, "a>", id="a presentation"),
        pytest.param(
            read_presentation, "F := FreeGroup(1); G := F / [", "F.1*", HALF // 2, "F.1];", id="GAP"
        ),
        pytest.param(lambda text: parse_moves(text, "R"), "", "()", HALF, "R", id="moves"),
        pytest.param(parse_word, "", "a*", HALF, "a", id="a free word"),
        pytest.param(lambda text: read_element(text, {}), "", "(1,2)*", HALF, "()", id="a field"),
        pytest.param(read_puzzle, "Set P 2 1\nScramble s\n", "2 1\n", HALF, "End", id="ksolve"),
    ],
)
def test_too_many_symbols_are_refused_before_reading(read, start, unit, times, end, monkeypatch):
    forbid(monkeypatch, "notation.source.plain", "formats.puzzle_files.ksolve._KsolveReader")
    with pytest.raises(InputError, match=REFUSAL) as caught:
        read(start + unit * times + end)
    assert "\n" not in str(caught.value)


def test_the_limit_is_exact():
    assert first_past_limit("a " * MAX_SYMBOLS, Counting.OUTSIDE_CYCLES) is None
    assert first_past_limit("a " * MAX_SYMBOLS + "b", Counting.OUTSIDE_CYCLES) == 2 * MAX_SYMBOLS


@pytest.mark.parametrize(
    ("start", "unit", "end"), [("(", "1,", "2)"), ("[", "1, ", "2]"), ("", "(1 2)", ""), ("# ", "a,", "")]
)
def test_numeric_brackets_and_comments_are_one_symbol(start, unit, end):
    assert first_past_limit(start + unit * (HALF + 1) + end, Counting.OUTSIDE_CYCLES) is None


def test_a_table_does_not_hide_a_long_word():
    with pytest.raises(InputError, match=REFUSAL):
        read_group('name,permutation\na,"(p,' + "1," * HALF + '2)"')


def rotation_table(points):
    return "point,a\n" + "".join(f"{point},{point % points + 1}\n" for point in range(1, points + 1))


def test_a_table_may_have_a_row_for_every_point():
    [perm] = read_group("A long cycle\n" + rotation_table(MAX_POINTS)).generators.values()
    assert perm == Perm.from_cycles([range(1, MAX_POINTS + 1)])


def test_a_longer_table_is_refused_before_reading(monkeypatch):
    forbid(monkeypatch, "formats.tables.reader._Table")
    with pytest.raises(InputError, match="more rows than the limit of 1,000,000 points") as caught:
        read_group(rotation_table(MAX_POINTS + 1))
    assert caught.value.line == MAX_POINTS + 2


@pytest.mark.parametrize("row", [7, 25_000])
@pytest.mark.parametrize("cell", ["", "-1", "2.5"])
def test_a_bad_row_of_a_long_table_is_named(row, cell):
    with pytest.raises(InputError, match="one point under each heading") as caught:
        read_group(rotation_table(30_000).replace(f"\n{row},{row + 1}\n", f"\n{row},{cell}\n"))
    assert caught.value.line == row + 1
