"""In versions 1 and 2 no group had terms, and only the editor's cycles could run from the right."""

import json
from pathlib import Path

import pytest

from permscope import load
from permscope.formats.reader import read_group
from permscope.formats.upgrading import upgraded_text
from permscope.perm import Perm
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.recipes import Image
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.lessons.compute.marking import Marker
from permscope_desktop.features.lessons.compute.reading import read_lesson
from permscope_desktop.features.registry import known_names

HERE = Path(__file__).parent


@pytest.fixture(params=[1, 2])
def opened(request, tmp_path):
    def read(text, **fields):
        path, head = tmp_path / "old.permscope", {"format": "permscope", "version": request.param}
        path.write_text(json.dumps({**head, "text": text.split("\n"), **fields}))
        state, resolver = read_work(path).state, Resolver()
        root = resolver.read(state.text, state.right_to_left).root
        assert dict(load(path).generators) == dict(root.group.generators)
        return state, resolver.explore(root, state.route)

    return read


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1", "()"),
        ("(1)", "()"),
        ("a*1", "(1,2,3,4)"),
        ("a^-1 * 1", "(1,4,3,2)"),
        ("(1,3)(2,4)", "(1,3)(2,4)"),
    ],
)
def test_one_stays_the_identity(opened, typed, meant):
    state, here = opened("Z4", member=typed)
    assert here.terms and here.vocabulary.element(state.member) == Perm(meant)


@pytest.mark.parametrize(
    ("group", "typed", "meant"),
    [
        ("Z4", "[2,1]", "(1,2)"),
        ("Z4", "(a)2", "(1,3)(2,4)"),
        ("Z4", "[[1,3],[2,4]]", "(1,3)(2,4)"),
        ("PSL(2,5)", "[[1,2],[3,4]]", "(1,2)(3,4)"),
    ],
)
def test_what_the_terms_would_misread_becomes_cycles(opened, group, typed, meant):
    state, here = opened(group, member=typed)
    assert here.vocabulary.element(state.member) == Perm(meant)


def test_a_lesson_of_version_2_keeps_its_permutations():
    page = '[[page]]\ntitle = "P"\ngenerators = "(Z2 x Z3)"'
    lesson = read_lesson(f'format = "permscope-lesson"\nversion = 2\ntitle = "T"\n{page}', known_names())
    assert Resolver().read(lesson.scenes[0].state.text).root.group.order() == 3


def test_one_stays_the_identity_in_subgroups_and_images(opened):
    images = {"kind": "images", "texts": [["a", "1"]]}
    route = [{"kind": "subgroup", "text": "<1, a^2>"}]
    state, here = opened("Z4", nodes=[{"pick": images, "images": images}, {"route": route}], route=route)
    assert here.group.order() == 2
    assert state.nodes[0].pick == state.nodes[0].images
    assert Resolver().explore(Resolver().read("Z4").root, (Image(state.nodes[0].pick),)).group.order() == 1


@pytest.mark.parametrize("group", ["C12", "Z12"])
def test_a_subgroup_keeps_its_own_letters(opened, group):
    route = [{"kind": "subgroup", "text": "a^3"}]
    state, here = opened(group, nodes=[{}, {"route": route}], route=route, member="a^2")
    assert here.vocabulary.element(state.member).order() == 2


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("a = (1,2)(2,3)\nb = (3,4)\nc = a*b", "(1,2,4,3)"),
        ("a = (1,2)(2,3)*(3,4)", "(1,2,4,3)"),
        ("a = (1,2)(2,3,4)^2\nb = a*(1,5)", "(1,2,4,3,5)"),
        ("a = (1 2) (2 x)(x 4)\nb = [a, a*(1,2)]^1*a", None),
    ],
)
def test_words_in_the_editor_still_run_from_the_left(opened, text, last):
    _, here = opened(text, right_to_left=True)
    a, *_ = generators = list(here.group.generators.values())
    if last is None:
        other = a * Perm("(1,2)")
        assert a == Perm("(x,4)(2,x)(1,2)")
        assert generators[-1] == a.inverse() * other.inverse() * a * other * a
    else:
        assert generators[-1] == Perm(last)


@pytest.mark.parametrize(
    ("member", "meant"), [("(1,2)(2,3)", "(1,3,2)"), ("ab", "(1,2,4,3)"), ("a^b", "(1,2,4)")]
)
def test_fields_still_run_from_the_left(opened, member, meant):
    state, here = opened("a = (1,2)(2,3)\nb = (3,4)", right_to_left=True, member=member)
    assert here.group.generators["a"] == Perm("(1,2,3)")
    assert here.vocabulary.element(state.member) == Perm(meant)


def test_a_document_that_cannot_tell_stays_as_it_was_typed(opened):
    state, _ = opened("a = (1,2)(2,3)\nb = (3,4)", right_to_left=True, member="(1 2)(3 4)")
    assert (state.text, state.right_to_left) == ("a = (1,2)(2,3)\nb = (3,4)", True)


def test_a_version_3_document_opens_and_is_saved_as_it_was(tmp_path):
    state, resolver = read_work(HERE / "version-3.permscope").state, Resolver()
    here = resolver.explore(resolver.read(state.text, state.right_to_left).root, state.route, state.notation)
    assert (here.group.order(), here.right_to_left, here.notation) == (4, True, "cycles")
    assert here.write(here.vocabulary.element(state.member)) == "(1,3)"
    write_work(tmp_path / "new.permscope", state)
    assert (tmp_path / "new.permscope").read_text("utf-8") == (HERE / "version-3.permscope").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(("version", "order", "given"), [(2, "1", "a = (1,2,3,4,5,6)"), (3, "6", "a = 1")])
def test_a_lesson_is_marked_in_the_terms_of_its_version(version, order, given):
    page = '[[page]]\ntitle = "P"\ngenerators = "Z6"\nquestion = { kind = "order", ask = "?", element = "1" }'
    lesson = read_lesson(
        f'format = "permscope-lesson"\nversion = {version}\ntitle = "T"\n{page}', known_names()
    )
    assert Marker().mark(lesson.pages[0].question, lesson.scenes[0].state, order).is_right
    assert Marker().givens(lesson.scenes[0].state) == given


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    ("text", "title", "order"),
    [("S_7, A_7", "S_7", 2520), ("# two\nZ_24; Z_18", "Z_24", 18), ("A_4, D_4 in S_4", "A_4", 8)],
)
def test_the_first_of_two_names_on_a_line_stays_the_title(text, title, order, version):
    reading = read_group(upgraded_text(text, version))
    assert (reading.title, reading.group().order()) == (title, order)
    assert upgraded_text(text, 3) == text
