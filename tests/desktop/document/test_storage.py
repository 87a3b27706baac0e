import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar, get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from permscope import InputError, PermscopeError, load, load_puzzle
from permscope.formats.document import Damage
from permscope_desktop import cli
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document import state as s
from permscope_desktop.document.codec import decode, encode
from permscope_desktop.document.play import Painting, Play
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.document.walk_place import WalkPlace

VERSION_1 = Path(__file__).with_name("version-1.permscope")
KERNEL, IMAGE = r.Kernel(r.Blocks((1, 3))), r.Image(r.Orbits((1, "α", 10**30)))
NAMES = (q.Named("H", q.Subgroup("<a>")), q.Named("K", q.Normaliser("H")))
ACTIONS = (r.Sets("2"), r.Tuples("3"), r.ElementClass("a"), r.Suborbits("<a>"), r.SubgroupClass("H"))
QUESTIONS = (
    *(kind("1") for kind in (q.SetStabiliser, q.Automorphisms)),
    *(kind("a") for kind in (q.Centraliser, q.NormalClosure)),
    *(kind("a", "b") for kind in (q.Intersection, q.ConjugateElements, q.ConjugateSubgroups)),
    q.OrbitMaps("1", "2"),
)
WITH_SUBGROUPS = s.GroupNode(
    (r.Derived(),),
    r.Cosets("K", NAMES),
    splits=(("", r.Cosets("<a>")),),
    actions=ACTIONS,
    names=NAMES,
    questions=QUESTIONS,
)
STATE_1 = (
    s.State(f"A square, and more\na = (1,2,3,4)\nb = (1,3)\nc = (β,{10**30})(α,β)\n")
    .with_pick(r.Partition("{1,3 | 2,4}"))
    .with_pick(r.Images((("a", "(1,2)"), ("b", "()"), ("c", "()"))))
    .at((IMAGE, r.Stabiliser((2,)), q.Subgroup("<(1,3)>")))
    .at((KERNEL,))
    .with_base((3, "β"))
)
STATE_1 = (
    replace(STATE_1, nodes=(*STATE_1.nodes, WITH_SUBGROUPS))
    .at((r.Centre(), r.Found(q.Centraliser("H"), NAMES[:1])))
    .at((KERNEL,))
)
STATE_1 = replace(STATE_1, play=Play(Painting(7, ((1, 2), (2, "α"))), "[a, b] c'", True, ("a",), True, (3,)))


def test_a_version_1_document_opens():
    assert read_work(VERSION_1).state == STATE_1
    assert read_work(VERSION_1).state.working == WalkPlace("sift", (("element", "a*b"),), 2, 1)


def test_a_version_1_document_with_a_puzzle_opens():
    path = VERSION_1.with_name("version-1-puzzle.permscope")
    assert read_work(path).state.puzzle == s.PuzzleFile(
        "Set BEAD 3 1\nSolved\nBEAD\n1 1 2\nEnd\nMove A\nBEAD\n2 3 1\nEnd\n", "beads.tws"
    )
    puzzle = load_puzzle(path)
    assert (puzzle.group.order(), puzzle.position_count()) == (6, 3)


@pytest.mark.parametrize(
    ("puzzle", "reason"),
    [
        ({"kind": "gallery", "key": "cube99"}, "no puzzle “cube99”"),
        ({"kind": "gallery", "key": 3}, "puzzle"),
        ({"kind": "file", "source": "Set A 2 1\nMove B\nA\n1 1\nEnd"}, "puzzle cannot be read. Line 4"),
        ([], "puzzle must be"),
    ],
)
def test_a_damaged_puzzle_is_refused(tmp_path, puzzle, reason):
    path = tmp_path / "damaged.permscope"
    path.write_text(json.dumps({"format": "permscope", "version": 1, "text": ["(1,2)"], "puzzle": puzzle}))
    for read in (read_work, load_puzzle):
        with pytest.raises(InputError, match=reason):
            read(path)


def test_the_engine_reads_the_typed_group_in_its_direction(capsys):
    assert str(load(VERSION_1).generators["c"]) == f"({10**30},α,β)"
    assert cli._report(VERSION_1, as_json=True) == 0
    assert json.loads(capsys.readouterr().out)["order"] == "24"


def test_a_document_is_known_under_any_name(tmp_path):
    (tmp_path / "mailed.json").write_text(VERSION_1.read_text("utf-8"), "utf-16")
    assert read_work(tmp_path / "mailed.json").state == STATE_1


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.text(), st.from_type(r.Route), st.from_type(r.Pick), st.booleans())
def test_every_state_reads_back(tmp_path_factory, text, route, pick, direction):
    state = s.State(f"{text}\r\0\ud800", right_to_left=direction).at(route).with_pick(pick)
    state = state.with_base((10**3999 + 1, "7"))
    path = tmp_path_factory.getbasetemp() / "any.permscope"
    write_work(path, state)
    assert read_work(path).state == state


def test_each_kind_has_its_own_tag():
    for union in (r.Pick, r.Recipe, s.SavedPuzzle, q.Question):
        assert len({each.kind for each in get_args(union)}) == len(get_args(union))


def test_new_fields_and_kinds_need_no_change_to_the_codec():
    @dataclass(frozen=True)
    class Lens:
        kind: ClassVar[str] = "lens"
        zoom: float = 1.0

    @dataclass(frozen=True)
    class Later:
        pick: r.Pick | Lens
        shown: tuple[bool, ...] = ()

    assert decode(Later, {"pick": {"kind": "blocks", "block": [1]}}) == Later(r.Blocks((1,)))
    assert decode(Later, encode(Later(Lens(2.5), (True,)))) == Later(Lens(2.5), (True,))
    with pytest.raises(Damage, match=r"shown\[0\] must be true or false"):
        decode(Later, {"pick": {"kind": "lens"}, "shown": [1]})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 4, "text": 5}, "newer Permscope, in format version 4"),
        ({"version": True}, "version must be a whole number"),
        ({"format": "other"}, "not a Permscope document"),
        ({"text": ["a", 1]}, "text[1] must be a string"),
        ({"colour": 1}, "has a field “colour”"),
        ({"nodes": []}, "route leads to none"),
        ({"nodes": [{}, {}]}, "nodes[1].route is that of an earlier node"),
        ({"nodes": [{"route": [{"kind": "subgroup", "text": ""}]}]}, "nodes[0] has no parent"),
        ({"nodes": [{"base": [1, True]}]}, "nodes[0].base[1] must be a whole number or a string"),
        ({"nodes": [{"pick": {"kind": "twist"}}]}, "nodes[0].pick.kind is “twist”"),
        ({"nodes": [{"pick": {"kind": "blocks"}}]}, "nodes[0].pick.block is missing"),
        ({"nodes": [{"pick": {"kind": "images", "texts": [["a"]]}}]}, "texts[0] must have 2 entries"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, change, message):
    path = tmp_path / "x.permscope"
    path.write_text(json.dumps({"format": "permscope", "version": 1, "text": [], **change}))
    with pytest.raises(InputError) as caught:
        read_work(path)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{\n "format": "permscope",\n "text": [', "Line 3, column 11: .* damaged"),
        ("", "damaged"),
        ("[" * 100_000, "nested too deeply"),
        ("1" * 5000, "too many digits"),
        ('{"text": [], "text": []}', "stands twice"),
    ],
    ids=range(5),
)
def test_broken_json_is_refused(tmp_path, content, message):
    (tmp_path / "x.permscope").write_text(content)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "x.permscope")


@pytest.mark.parametrize("length", [2000, 200_000])
def test_a_save_that_runs_out_of_room_leaves_the_old_file(tmp_path, length):
    resource = pytest.importorskip("resource")
    path, limits = tmp_path / "x.permscope", resource.getrlimit(resource.RLIMIT_FSIZE)
    write_work(path, STATE_1)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        with pytest.raises(PermscopeError, match="Cannot write"):
            write_work(path, s.State("x" * length))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert read_work(path).state == STATE_1
    assert list(tmp_path.iterdir()) == [path]
