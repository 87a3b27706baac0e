"""Files that would take far more memory parsed than they take on disk."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest

from permscope.errors import InputError, LimitReached
from permscope.formats import bounded_json, document
from permscope.notation.source import MAX_CHARACTERS
from permscope_desktop.document import storage
from permscope_desktop.document.play import Painting, Play
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work

pytestmark = pytest.mark.slow

DOCUMENT = '{"format": "permscope", "version": 1, "text": [], "nodes": ['
LESSON = 'format = "permscope-lesson"\nversion = 1\ntitle = "x"\npage = ['


def filled(path, head, item, count=20_000_000):
    path.write_text(f"{head}{item * count}0]}}")
    return path


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on memory")
@pytest.mark.parametrize("item", ["{},", "[],", "0, "])
def test_the_report_refuses_in_one_line_under_a_cap(tmp_path, item):
    code = (
        "import resource, runpy; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); "
        "runpy.run_module('permscope_desktop', run_name='__main__')"
    )
    command = [sys.executable, "-c", code, "report", filled(tmp_path / "x.permscope", DOCUMENT, item)]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, capture_output=True, text=True, check=False, env=environment)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2 and "x.permscope is too large" in line


@pytest.mark.parametrize(
    ("name", "head", "item", "count", "reason"),
    [
        ("x.permscope", DOCUMENT, "{},", 20_000_000, "1,500,000 lists, objects and keys"),
        ("x.toml", LESSON, "[],", 20_000_000, "1,048,576 characters"),
        ("x.toml", "[", "a . 'b'.", 5000, "more than 100 parts"),
    ],
    ids=["document", "lesson", "deep key"],
)
def test_the_window_refuses_in_one_line(user, tmp_path, name, head, item, count, reason):
    user.window.files.open(filled(tmp_path / name, head, item, count))
    user.wait()
    (line,) = user.box.text().splitlines()
    assert reason in line


def test_empty_nodes_within_the_limit_are_refused_undecoded(tmp_path, monkeypatch):
    monkeypatch.delattr(storage, "decode")
    with pytest.raises(InputError, match=r"nodes\[1\].route"):
        read_work(filled(tmp_path / "x.permscope", DOCUMENT, "{},", 1000))


def test_the_most_lines_that_a_file_can_hold_open(tmp_path):
    write_work(path := tmp_path / "x.permscope", State("\n" * 100))
    line = '    "",\n'
    more = (MAX_CHARACTERS - path.stat().st_size) // len(line)
    path.write_bytes(path.read_text().replace(line, line * (more + 1), 1).encode())
    assert len(read_work(path).state.text) == 100 + more


def test_a_text_of_brackets_is_only_text(tmp_path):
    write_work(path := tmp_path / "x.permscope", state := State('\\"{},[]:' * 2_000_000))
    assert read_work(path).state == state


def test_a_painting_of_the_most_points_is_within_the_limits(tmp_path):
    write_work(path := tmp_path / "x.permscope", State(play=Play(Painting(1_000_000, ((1, 2),)))))
    content = path.read_text().replace("[1, 2]", ",".join(["[1, 2]"] * 1_000_000))
    assert len(document.read_document(path, content).rest["play"]["painting"]["shown"]) == 1_000_000


def test_nothing_is_saved_that_would_not_open(tmp_path, monkeypatch):
    monkeypatch.setattr(bounded_json, "MAX_STRUCTURES", 50 - document._MORE_STRUCTURES)
    write_work(path := tmp_path / "x.permscope", state := State("(1,2)"))
    with pytest.raises(LimitReached, match="too large"):
        write_work(path, replace(state, play=Play(Painting(2, ((1, 2),) * 50))))
    assert read_work(path).state == state
