import re
from importlib.resources import files
from pathlib import Path

import pytest

from permscope.errors import InputError
from permscope_desktop.features.lessons.catalogue import TITLES
from permscope_desktop.features.lessons.compute.marking import Marker
from permscope_desktop.features.lessons.compute.reading import installed_lesson, open_lesson
from permscope_desktop.features.registry import known_names

NAMES = known_names()
HEAD = 'format = "permscope-lesson"\nversion = 1\ntitle = "T"\n'
PAGE = f'{HEAD}[[page]]\ntitle = "P"\nexample = "square"\n'
ASK = f'{PAGE}[page.question]\nask = "?"\n'


def near_misses(kind, answer):
    """Wrong answers that can be read."""
    if answer in ("yes", "no"):
        return ["no" if answer == "yes" else "yes"]
    return {
        "order": [f"{answer} * 2", "0"],
        "number of orbits": [f"{answer}0"],
        "composition factors": [f"{answer}, 2", answer.rpartition("·")[0]],
        "orbit": [answer.rpartition(",")[0]],
        "base": [answer.rpartition(",")[0] or "[]"],
        "block system": [answer.replace("|", ","), answer.replace("|", ",", 1)],
        "failing relator": [f"({answer})^2", f"{answer}*a"],
        "generators": [answer.rpartition(", ")[0] or "()"],
        "strong generators": [answer.rpartition(", ")[0] or "()"],
    }.get(kind, [f"{answer}*(1,2)", "()"])


def test_the_catalogue_lists_every_file():
    assert {file.name for file in (files("permscope_resources") / "lessons").iterdir()} == {
        f"{key}.toml" for key in TITLES
    }


@pytest.mark.parametrize("key", TITLES)
def test_every_question_accepts_the_engines_answer_and_refuses_a_wrong_one(key):
    lesson, marker = installed_lesson(key, NAMES), Marker()
    assert lesson.title == TITLES[key]
    for page, scene in zip(lesson.pages, lesson.scenes, strict=True):
        marker.rehearse(page, scene)
        if question := page.question:
            answer = marker.answer(question, scene.state)
            assert marker.mark(question, scene.state, answer).is_right, page.title
            for wrong in [*near_misses(question.kind, answer), "<b>?"]:
                mark = marker.mark(question, scene.state, wrong)
                assert not mark.is_right and mark.reason, (page.title, wrong)
        if goal := page.goal:
            aim = scene.reaching(goal).state
            assert marker.has_reached(goal, aim, aim) and not marker.has_reached(goal, aim, scene.state)


@pytest.mark.parametrize(
    ("key", "title", "answer"),
    [
        ("restriction", "Restricting an element", "(3,4)"),
        ("restriction", "Strong generators of the kernel", "b, a^2"),
        ("blocks", "Exercise: a block stabiliser", "(2,5)(3,4), (1,6)(3,4)"),
        ("blocks", "The first block stabiliser", "1536"),
        ("blocks", "Down the chain", "256"),
        ("blocks", "The kernel is reached", "2^6"),
        ("blocks", "A base for the kernel", "[3,2,1,4,7,5]"),
        (
            "blocks",
            "Strong generators of the kernel",
            "(1,10)(2,9)(3,11)(5,6), (1,10)(2,9)(5,6)(7,8), (1,10)(4,12)(7,8)(13,14), "
            "(4,12)(13,14), (7,8)(13,14), (5,6)(13,14)",
        ),
        (
            "blocks",
            "The image of order 168",
            "(1,2)(3,4), (1,7)(2,3,6,5), (2,4)(5,7), (3,6)(4,7), (3,7)(4,6)",
        ),
        ("images", "The kernel as a stabiliser", "<b, a^2>"),
        ("images", "Exercise: other images", "no"),
        ("images", "A relator that fails", "bbb"),
        ("images", "Exercise: other generators", "yes"),
        ("cube", "Corners and edges are linked", "no"),
        ("cube", "The whole cube", "A8, A12, 3^7, 2^12"),
        ("cube", "Count the positions", "43,252,003,274,489,856,000"),
        ("cube", "Count the positions", "8!/2 * 12!/2 * 3^7 * 2^12"),
    ],
)
def test_the_textbook_answers_are_right(key, title, answer):
    lesson = installed_lesson(key, NAMES)
    number = [page.title for page in lesson.pages].index(title)
    assert Marker().mark(lesson.pages[number].question, lesson.scenes[number].state, answer).reason == ""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_manuals_lesson_opens(tmp_path, encoding):
    manual = (Path(__file__).parents[4] / "docs" / "lessons.md").read_text("utf-8")
    path = tmp_path / "lesson.toml"
    path.write_text(re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1], encoding, newline="\r\n")
    lesson, _ = open_lesson(path, NAMES)
    assert Marker().answer(lesson.pages[-1].question, lesson.scenes[-1].state) == "(1,4)(2,5)(3,6)"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", 'start with format = "permscope-lesson"'),
        (HEAD, "at least one page"),
        (PAGE.replace("= 1", "= 4"), "newer Permscope"),
        (f"{PAGE}text = “a”", "line 7, column 8). TOML needs straight quotes"),
        (f'{PAGE}[[page]]\ntitle = "Q"\ntxet = "a"', "Page 2, which starts on line 7: it has a field “txet”"),
        (f'{PAGE}tab = "Maps"', "must be one of Overview, Map, Elements, Chain"),
        (f'{PAGE}walk = "stroll"', "must be one of orbit"),
        (f"{PAGE}text = 2020-01-01", "text must be a string"),
        (PAGE.replace("square", "../x"), "must be one of square"),
        (PAGE.replace('example = "square"', 'generators = "a = (1,2"'), "in “generators”: Line 1"),
        (f'{PAGE}pick = {{ kind = "partition", text = "1,2|3,4" }}', "in “pick”: The partition is not"),
        (f'{PAGE}[page.goal]\nask = "?"', "needs a route, a pick or a tab"),
        (f'{ASK}kind = "orbit"', "question.point is missing"),
        (f'{ASK}kind = "orbit"\npoint = 9', "9 is not one of"),
        (f'{ASK}kind = "order"\nof = "kernel"', "the page has no pick"),
        (f'{ASK}kind = "order"\nof = "kernal"', "group, kernel or image"),
        (f'{ASK}kind = "strong generators"\nbase = [1]', "is not a base"),
        (f'{ASK}kind = "block system"\npoints = [1, 2]', "no such block system"),
        (f"{HEAD}x = {'[' * 5000}", "nested too deeply"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_mistake_is_reported_with_its_place_and_cause(tmp_path, text, message):
    path = tmp_path / "lesson.toml"
    path.write_text(text, "utf-8")
    with pytest.raises(InputError, match=re.escape(message)):
        open_lesson(path, NAMES)
