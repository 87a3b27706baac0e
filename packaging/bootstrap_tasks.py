"""What `bootstrap.py` can do."""

import os
import subprocess

import environment
import prerequisites
from environment import PYTHON, ROOT

NO_DISPLAY = 69  # the exit status of `permscope` when it cannot open a window
CUBE = ROOT / "resources" / "examples" / "rubiks-cube.txt"
IN_PARALLEL = ["--numprocesses=logical", "--maxprocesses=4", "--dist=loadfile"]  # a file shares its caches


def run(arguments: list[str]) -> int:
    _prepare(set())
    status = _call("permscope_desktop", *arguments)
    if status != NO_DISPLAY or len(arguments) > 1:
        return status
    prerequisites.say(f"Here is the report on {arguments[0] if arguments else 'the cube'} instead.\n")
    return _call("permscope_desktop", "report", *(arguments or [str(CUBE)]))


def test(arguments: list[str]) -> int:
    _prepare({"test"})
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.chdir(ROOT)
    if arguments == ["--quick"]:
        arguments = [*IN_PARALLEL, "-m", "not slow"]
    return _call("pytest", *(arguments or IN_PARALLEL))


def setup(_arguments: list[str]) -> int:
    _prepare({"test", "lint"})
    return 0


def _prepare(extras: set[str]) -> None:
    prerequisites.install_missing_packages()
    environment.ensure(extras)


def _call(module: str, *arguments: str) -> int:
    status = subprocess.call([PYTHON, "-P", "-m", module, *arguments])
    return status if status >= 0 else 128 - status  # as a shell reports death by a signal


TASKS = {"run": run, "test": test, "setup": setup}
