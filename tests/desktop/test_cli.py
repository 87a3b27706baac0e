import io
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from permscope_desktop.shell import terminal

pytestmark = pytest.mark.slow

COMMAND = [sys.executable, "-m", "permscope_desktop"]
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's displays, devices or signals")


@pytest.fixture(autouse=True)
def square(tmp_path, monkeypatch):
    """A folder to work in, with square.txt and no display."""
    monkeypatch.chdir(tmp_path)
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    Path("square.txt").write_text("α = (1,2,3,4)\nb = (2,4)\n", encoding="utf-8")


def permscope(*arguments, stdout=subprocess.PIPE, **variables):
    return subprocess.run(
        [*COMMAND, *arguments],
        stdout=stdout,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env={**os.environ, "PYTHONIOENCODING": "utf-8", **variables},
        timeout=60,
    )


def test_a_report_counts_the_positions_of_a_puzzle_file():
    Path("ring.tws").write_text(
        "Set P 3 1\nMove a\nP\n2 1 3\nEnd\nMove b\nP\n1 3 2\nEnd\nMove y\nP\n2 3 1\nEnd"
    )
    printed = permscope("report", "ring.tws").stdout
    assert "Positions that look different  6\n  Up to rotations of the whole   2\n" in printed
    assert "Positions" not in permscope("report", "square.txt").stdout


def test_version():
    assert re.fullmatch(r"permscope \d+\.\d+\S*\n", permscope("--version").stdout)


def test_help_names_both_commands():
    assert re.search(r"--screenshot.*report FILE", permscope("--help").stdout, re.DOTALL)


def test_a_report_imports_no_qt():
    done = permscope("report", "square.txt", "--json", PYTHONPROFILEIMPORTTIME="1")
    assert (done.returncode, json.loads(done.stdout)["order"]) == (0, "8")
    assert "permscope.formats.report" in done.stderr
    assert "PySide6" not in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["report", "bad.txt"], "bad.txt: Line 2, column"),
        (["report", "bad.txt", "--json"], "bad.txt: Line 2, column"),
        (["report", "absent.txt"], "absent.txt"),
        (["report", "."], "permscope: "),
        (["report"], "FILE"),
        (["absent.txt"], "absent.txt"),
        (["--json"], "--json"),
    ],
)
def test_bad_input_exits_2_and_names_the_cause(arguments, cause):
    Path("bad.txt").write_text("a = (1,2)\nb = (1,2,2)\n")
    done = permscope(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(("encoding", "power", "name"), [("utf-8", "2³", "α"), ("ascii", "2^3", r"\u03b1")])
def test_a_report_suits_the_terminal(encoding, power, name):
    text = permscope("report", "square.txt", PYTHONIOENCODING=encoding).stdout
    assert f"= {power}\n" in text
    assert f"{name} = (1,2,3,4)" in text
    assert f"Name    {'D4' if encoding == 'ascii' else 'D₄'}\n" in text


def test_control_characters_stay_text():
    stream = io.StringIO()
    terminal.write("a\x1b[2Jb\n", stream)
    assert stream.getvalue() == "a\\x1b[2Jb\n"


@linux_only
def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    done = permscope("report", "square.txt", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, "")


@linux_only
def test_a_full_disk_is_an_error():
    with Path("/dev/full").open("w") as full:
        done = permscope("report", "square.txt", stdout=full)
    assert done.returncode == 1
    assert re.fullmatch(r"permscope: Could not write the output: .*\n", done.stderr)


@linux_only
def test_ctrl_c_prints_no_traceback():
    Path("long.txt").write_text("".join(f"({point},{point + 1})" for point in range(1, 20000, 2)))
    with subprocess.Popen(
        [*COMMAND, "report", "long.txt", "--json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.read(1)  # the report overfills the pipe, so the command is still running
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (-signal.SIGINT, b"")


@linux_only
@pytest.mark.parametrize("variables", [{}, {"QT_QPA_PLATFORM": "xcb"}])
def test_without_a_display_the_window_command_says_so(variables):
    done = permscope(**variables)
    assert done.returncode == 69
    assert "display" in done.stderr
    assert "permscope report FILE" in done.stderr


@linux_only
def test_a_screenshot_needs_no_display(tmp_path):
    done = permscope("square.txt", "--screenshot", "out.png", XDG_CONFIG_HOME=str(tmp_path))
    assert done.returncode == 0, done.stderr
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")


def test_a_workbook_is_to_be_saved_as_csv():
    Path("table.xlsx").write_bytes(b"PK\x03\x04\0\0xl/workbook.xml")
    done = permscope("report", "table.xlsx")
    assert done.returncode == 2
    assert "Save the sheet as CSV" in done.stderr
