"""The version-1 files were saved by the first release, and the expected values are the ones that it gave."""

import json
import shutil
from pathlib import Path

import pytest

from permscope import load, load_puzzle
from permscope.formats.puzzle_files import saved_layout
from permscope_desktop.compute.explored import as_puzzle
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.autosave import orphans
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import ElementClass, Image
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.lessons.compute.progress import Attempt, LessonProgress
from permscope_desktop.features.lessons.compute.reading import read_lesson
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.positions import stand
from permscope_desktop.features.registry import known_names
from permscope_desktop.shell.files import recovery

HERE = Path(__file__).parent
FACELETS = "DRLUUBFBRBLURRLRUBLRDDFDLFUFUFFDBRDUBRUFLLFDDBFLUBLRBD"
POSITION = (
    "122320004200042000424550204445133351333513335100021333524454244542445400055"
    "333301111011110111103333315114102251022510225024453334425524255242552425514"
)


def explored(state, route=None):
    resolver = Resolver()
    root = resolver.read(state.text, state.right_to_left, state.puzzle).root
    return resolver.explore(root, state.route if route is None else route)


def position(state):
    here = explored(state)
    return stand(Board(as_puzzle(here), here.whole), state.play.painting, state.play.moves).position


def generators(key):
    return [f"{name} = {move}" for name, move in saved_layout(key=key).moves.items()]


@pytest.fixture
def opened(tmp_path):
    def read(key=None, version=1, more=(), **fields):
        puzzle = {"text": [*generators(key), *more], "puzzle": {"kind": "gallery", "key": key}} if key else {}
        document = {"format": "permscope", "version": version, **puzzle, **fields}
        (tmp_path / "old.permscope").write_text(json.dumps(document))
        return read_work(tmp_path / "old.permscope").state

    return read


@pytest.mark.parametrize("name", ["version-1-moves", "version-2"])
def test_a_document_keeps_its_position_and_its_groups(name):
    state = read_work(HERE / f"{name}.permscope").state
    shown = position(state)
    assert "".join(str(shown[point]) for point in range(1, 151)) == POSITION
    assert [explored(state, node.route).group.order() for node in state.nodes[1:]] == [8, 1, 768]
    scope = explored(state, ()).scope(state.nodes[0].names)
    assert [scope.read(name).order() for name in "SK"] == [8, 2]
    assert explored(state).scope().find(state.node.question).order() == 64


def test_an_upgraded_document_is_saved_in_the_present_version(tmp_path):
    write_work(tmp_path / "new.permscope", read_work(HERE / "version-1-moves.permscope").state)
    expected = (HERE / "version-2.permscope").read_text().replace('"version": 2', '"version": 3')
    assert (tmp_path / "new.permscope").read_text() == expected


@pytest.mark.parametrize(
    ("key", "old", "new"),
    [
        ("cube3", "M'UM (R U)3 x3  // as typed", "M'UM (R U)3 x3  // as typed"),
        ("cube4", "[M2, U]\nE' S2 // M", "[m2, U]\ne' s^2 // M"),
        ("cube7", '"M"2 RM\'', "m2 R m'"),
        ("cube5", "M Q E2 // M", "m Q e2 // M"),
        ("cube5", "U23Rw", "U23 Rw"),
        ("cube3", "(R U)3x F", "(R U)3 x F"),
        ("cube3", "(R U)x3 (R U) x3 [R, U]x2", "(R U) x^3 (R U) x^3 [R, U] x2"),
        ("cube3", FACELETS, " ".join(FACELETS)),
        ("skewb", "UR' UL", "U R' U L"),
    ],
)
def test_typed_moves_are_respelt_only_if_they_must_be(opened, key, old, new):
    assert opened(key, play={"moves": old}).play.moves == new
    assert opened(key, 2, play={"moves": old}).play.moves == old


def test_generators_keep_their_names(opened):
    assert opened("cube5", more=["m = U", "E = R"], play={"moves": "M E m"}).play.moves == "2-4L E m"
    presented = opened(text=["<x, y | x^3, y^2, (xy)^2>"], play={"moves": "(x y)x2"})
    assert presented.play.moves == "(x y) x2"


def test_a_cube_is_known_when_it_was_pasted_or_its_text_is_half_typed(opened):
    assert opened(text=generators("cube5"), play={"moves": "M"}).play.moves == "m"
    assert opened("cube5", more=["a = (1,"], play={"moves": "M"}).play.moves == "m"


def test_every_field_that_takes_moves_is_respelt(opened):
    one = ("subgroup", "centraliser", "normaliser", "normal closure")
    two = ("intersection", "conjugate elements", "conjugate subgroups")

    def fields(text):
        names = [{"name": "H", "definition": {"kind": "normaliser", "text": text}}]
        cosets = {"kind": "cosets", "text": text, "names": names}
        root = {
            "pick": cosets,
            "splits": [["k", cosets]],
            "actions": [{"kind": kind, "text": text} for kind in ("element class", "subgroup class")],
            "names": names,
            "questions": [{"kind": kind, "text": text} for kind in one]
            + [{"kind": kind, "text": text, "other": text} for kind in two]
            + [{"kind": "set stabiliser", "text": "M"}],
            "entries": {"mapped": text, "name": "M"},
        }
        image = {"route": [{"kind": "image", "pick": cosets}], "entries": {"mapped": "(M E)"}}
        restriction = {
            "route": [{"kind": "kernel", "pick": cosets}],
            "pick": {"kind": "orbits", "points": [1]},
            "entries": {"mapped": text, "backwards": True},
        }
        working = {"walk": "sift", "inputs": [["element", text]]}
        return {"nodes": [root, image, restriction], "member": text, "working": working}

    old, new = opened("cube4", **fields("M U")), opened("cube4", 2, **fields("m U"))
    assert (old, old.working) == (new, new.working)


def test_words_in_the_usual_notation_stay_so(opened):
    assert opened("cube4", member="e").member == "id"
    state = opened("cube3", member="[RU2R, F]*U")
    vocabulary = explored(state).vocabulary
    assert vocabulary.read(state.member).elements == vocabulary.read("(R U2 R)' F' R U2 R F U").elements


def test_explored_groups_stay_apart_and_subgroups_keep_their_names(opened):
    routes = [[], *([{"kind": "subgroup", "text": text}] for text in ("<M>", "<m>"))]
    state = opened("cube4", nodes=[{"route": route} for route in routes], route=routes[1])
    assert (state.route, len({node.route for node in state.nodes})) == ((Subgroup("<m> "),), 3)
    names = [{"name": name, "definition": {"kind": "subgroup", "text": "U"}} for name in "mE"]
    state = opened(
        "cube4", nodes=[{"names": names, "questions": [{"kind": "subgroup", "text": "<M, E, m>"}]}]
    )
    assert state.node.question == Subgroup("<2-3L, E, m>")


def test_indented_generators_stay_apart(opened, tmp_path):
    assert explored(opened(text=["(1,2,3)", "  (4,5,6)"])).group.order() == 9
    assert load(tmp_path / "old.permscope").order() == 9
    assert explored(opened(version=2, text=["(1,2,3)", "  (4,5,6)"])).group.order() == 3


def test_moves_of_a_file_that_were_taken_for_rotations_stay_outside_the_group():
    path = HERE / "version-1-file-rotations.permscope"
    state = read_work(path).state
    assert explored(state).group.order() == load_puzzle(path).position_count() == 2
    assert [piece.name for piece in explored(state).layout.pieces] == ["A 1", "A 2", "A 3", "A 4"]
    assert position(state) == {2: 0, 3: 1, 1: 2, 4: 3}


def test_an_autosave_of_version_1_is_recovered_with_its_meaning(user):
    folder = recovery.recovery_folder()
    folder.mkdir()
    shutil.copy(HERE / "version-1-moves.permscope", folder)
    user.window.remember()
    user.window.recovery.recover(*orphans(folder))
    user.wait()
    assert user.window.document.state == read_work(HERE / "version-2.permscope").state


def lesson(version, pages):
    return read_lesson(
        f'format = "permscope-lesson"\nversion = {version}\ntitle = "T"\n{pages}', known_names()
    )


def test_a_lesson_of_version_1_keeps_its_meaning():
    text = "\n".join(generators("cube4"))
    pages = f"""
        [[page]]
        title = "One"
        generators = '''{text}'''
        pick = {{ kind = "element class", text = "M2" }}
        walk = "sift"
        walk_inputs = [["element", "M2"]]
        [[page]]
        title = "Two"
        route = [{{ kind = "kernel", pick = {{ kind = "cosets", text = "<M2, U>" }} }}]
        [page.goal]
        ask = "Go on."
        route = [{{ kind = "image", pick = {{ kind = "element class", text = "M2" }} }}]
    """
    old, new = lesson(1, pages), lesson(2, pages.replace("M2", "m2"))
    assert (old.pages, old.scenes) == (new.pages, new.scenes)
    assert old.pages[1].goal.route == (Image(ElementClass("m2")),)


def test_an_upgraded_lesson_keeps_its_generators_and_its_answers():
    pages = '[[page]]\ntitle = "P"\ngenerators = "(1,2,3)\\n  (4,5,6)"\n'
    pages += '[page.question]\nkind = "order"\nask = "Order?"\n'
    records = LessonProgress(lesson(2, pages)).amend(
        Attempt("9", True, "9")
    )  # filed under the text as written
    progress = LessonProgress(lesson(1, pages))
    progress.take_up(records)
    assert progress.attempts[0].right == "9"
