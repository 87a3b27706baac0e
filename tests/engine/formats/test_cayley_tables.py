"""Cayley tables: typed, from spreadsheets, in LaTeX and in Group Explorer's files."""

import json

import pytest

from permscope import InputError, load
from permscope.formats.opening import open_file, read_permutations

NAMES = ["e", "r", "r^2", "f", "rf", "r^2f"]
TABLE = [[(x + (y if x < 3 else -y)) % 3 + 3 * ((x < 3) != (y < 3)) for y in range(6)] for x in range(6)]
BODY = [[NAMES[entry] for entry in row] for row in TABLE]
ROWS = [[name, *row] for name, row in zip(NAMES, BODY, strict=True)]


def lines(rows, between=" ", form="{}"):
    return "".join(form.format(between.join(row)) + "\n" for row in rows)


def explorer(table=TABLE, elements=None, doctype="<!DOCTYPE groupexplorerml>"):
    rows = "".join(f"<row> {' '.join(map(str, row))} </row>\n" for row in table)
    listed = "".join(elements or (f'<element text="{name}"><mi>?</mi></element>' for name in NAMES))
    return (
        f'{doctype}\n<group>\n<name text="S_3"><mi>S</mi></name><multtable>\n{rows}</multtable>\n'
        f'<generators list="1 3"/><representation>{listed}</representation></group>'
    )


HTML = ["<i>e</i>", "r", "<i>r</i><sup>2</sup>", "f", "rf", "r<sup>2</sup>f"]
MATHML = [
    "<mi>e</mi>",
    "r",
    "<msup><mi>r</mi> <mn>2</mn></msup>",
    "f",
    "rf",
    "<msup><mi>r</mi><mn>2</mn></msup>f",
]
FORMS = {
    "spaces": lines([["*", *NAMES], *ROWS]),
    "no corner": lines([NAMES, *ROWS]),
    "no headings": lines(BODY),
    "column headings": lines([NAMES, *BODY]),
    "rows in another order": lines([["∘", *NAMES], *ROWS[::-1]]),
    "title and rule": f"The triangle\n# turns first\n· | {' '.join(NAMES)}\n--+-----\n{lines(ROWS)}",
    "markdown": lines([["", *NAMES], ["---"] * 7, *ROWS], " | ", "| {} |"),
    "csv": "Triangle,,,\n" + lines([["", *NAMES], *ROWS], ",", "{},,"),
    "quoted": lines([["*", *NAMES], *ROWS], '";"', '"{}"'),
    "tsv": lines([["op", *NAMES], *ROWS], "\t"),
    "latex": "\\begin{tabular}{c|cccccc}\n"
    + lines([["\\cdot", *NAMES], *ROWS], "$ & $", "${}$ \\\\ \\hline")
    + "\\end{tabular}",
    "xml": explorer(),
    "mathml": explorer(elements=[f"<element>{name}</element>" for name in MATHML]),
    "json": json.dumps({"shortName": "S_3", "multtable": TABLE, "representations": [HTML]}),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("right_to_left", [False, True])
def test_every_entry_is_the_product(form, right_to_left):
    reading = read_permutations(FORMS[form], right_to_left)
    assert reading.group().order() == 6 and len(reading.points) == 3
    assert list(reading.generators) == ["r", "f"]
    perms = list(map(reading.terms.element, NAMES))
    assert [[reading.terms.label(y * x if right_to_left else x * y) for y in perms] for x in perms] == BODY
    assert reading.terms.element("r²") == perms[2]


@pytest.mark.parametrize("form", ["csv", "xml", "json"])
def test_an_opened_file_becomes_text_that_reads_the_same(form, tmp_path):
    path = tmp_path / "triangle.group"
    path.write_text(FORMS[form], encoding="utf-8")
    text, group = open_file(path).text, load(path)
    assert "multtable" not in text
    assert group.generators == read_permutations(text).generators == read_permutations(FORMS[form]).generators
    assert group.label(group.element("f*r")) == "r^2f"


def test_names_may_hold_spaces_and_commas_and_the_identity_may_come_last():
    reading = read_permutations(
        'op,half turn,"no, none"\nhalf turn,"no, none",half turn\n"no, none",half turn,"no, none"'
    )
    assert list(map(reading.terms.label, reading.group().elements())) == ["no, none", "half turn"]


@pytest.mark.parametrize(
    ("text", "words", "place"),
    [
        (
            "* e a b c d\ne e a b c d\na a e c d b\nb b d e a c\nc c b d e a\nd d c a b e",
            "a·(a·b) = a·c = d, but (a·a)·b = e·b = b",
            (3, 5),
        ),
        ("* e a\ne e a\na a a", "a stands twice in the row of a, as a·e = a·a = a", (3, 5)),
        ("* e a\ne e a\na e a", "e stands twice in the column of e", (3, 3)),
        ("* a b c\na a c b\nb c b a\nc b a c", "no identity. Only a has a·a = a, but a·b = c", (2, 5)),
        ("+ 0 1 2\n0 0 1 2\n1 1 2 3\n2 2 3 4", "“3” is not among the elements", (3, 7)),
        ("* e a b\ne e a b\na a b\nb b e a", "This row has 2 entries", (3, 1)),
        ("* e a b\ne e a b\na a b e", "no row for “b”", (1, 7)),
        ("* e a b\ne e a b\na a b e\na b e a", "Two rows are headed “a”", (4, 1)),
        (explorer([[0, 1], [1, 1]]), "1 stands twice", (5, None)),
        (explorer([[0, 1], [1, 2]]), "“2” is no element", (5, None)),
        (explorer()[:150], "A row has", (4, None)),
        (explorer(doctype='<!DOCTYPE group [<!ENTITY x "y">]>'), "declares entities", (1, None)),
        ('{"multtable": [0]}', "list of rows", (1, None)),
        ('{"multtable": [[0]', "JSON is damaged", (1, 19)),
    ],
)
def test_a_table_that_is_no_group_gets_its_witness(text, words, place):
    with pytest.raises(InputError) as caught:
        read_permutations(text)
    assert words in caught.value.message
    assert (caught.value.line, caught.value.column) == place


@pytest.mark.parametrize("corner", ["+", ""])
@pytest.mark.parametrize("right_to_left", [False, True])
def test_rows_that_read_as_permutations_stay_so_and_gain_their_names(corner, right_to_left):
    rows = [[corner, *"012345"], *([str(x), *map(str, row)] for x, row in enumerate(TABLE))]
    reading = read_permutations(lines(rows, ","), right_to_left)
    assert [[g(y) for y in range(6)] for g in reading.generators.values()] == TABLE
    one, three = map(reading.terms.element, "13")
    assert reading.terms.label(three * one if right_to_left else one * three) == "4"


def test_lists_of_images_are_no_table():
    reading = read_permutations("0 1 2 3\n1 0 3 2\n2 3 0 1\n3 2 1 0")
    assert reading.terms is None and reading.points == (0, 1, 2, 3)


def test_a_note_tells_of_a_table_that_was_read_as_permutations():
    assert "put ∘ in its corner" in read_permutations("* () (12)\n() () (12)\n(12) (12) ()").notes[-1].message
    assert read_permutations("∘ () (12)\n() () (12)\n(12) (12) ()").terms


def test_numbered_rows_that_are_no_group_get_the_witness_in_a_note():
    reading = read_permutations(",0,1,2\n0,0,2,1\n1,2,1,0\n2,1,0,2")
    assert reading.terms is None and "no identity" in reading.notes[-1].message


def test_a_large_table_is_read():
    rows = [
        ["∘", *map(str, range(300))],
        *([str(x), *(str((x + y) % 300) for y in range(300))] for x in range(300)),
    ]
    reading = read_permutations(lines(rows))
    assert (reading.group().order(), len(reading.points)) == (300, 3 + 4 + 25)
