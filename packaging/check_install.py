"""Installs Permscope from a wheel and from a git URL, and runs each install far from the checkout.

Run it with the Python of .venv. The wheel is built from a source archive, to check that as well.
The git URL gives the last commit, without any uncommitted changes.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from environment import PINS, ROOT, program

CUBE_ORDER = "43252003274489856000"
LISTS = """
from permscope import Group
from permscope.chains.group import PermGroup
from permscope.subgroups.lattice import subgroup_lattice

parse = Group.parse
print(*(len(parse(name).conjugacy_classes()) for name in ("SL(2,5)", "M24")))
print(sum(each.size for each in parse("AGL(2,13)").conjugacy_classes()))
print(len(parse("S4").normal_subgroups()), parse("S5").sylow_subgroup(2).order())
print(len(subgroup_lattice(PermGroup.generated_by(parse("S5").generators)).maximal))
print(len(parse("S4 wr S4").subgroup_classes()[:50]))
"""
LIST_ANSWERS = ["9", "26", "4429152", "4", "8", "4", "50"]
LOAD_COMPILED = """
import importlib, sys
for name in sys.argv[1:]:
    importlib.import_module(f"permscope._native.{name}")
"""
PIP = ("-m", "pip", "--quiet", "--disable-pip-version-check")


def main() -> None:
    os.environ.pop("PYTHONPATH", None)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name).resolve()
        output(scratch, sys.executable, "-m", "venv", "venv")
        python = program(scratch / "venv", "python")
        for source in (str(build_wheel(scratch)), f"git+{ROOT.as_uri()}"):
            output(scratch, python, *PIP, "install", "-c", PINS, source)
            check(scratch)
            output(scratch, python, *PIP, "uninstall", "--yes", "permscope")
            print(f"Runs when installed from {source}", flush=True)


def build_wheel(scratch: Path) -> Path:
    build_archive = "import sys, setuptools.build_meta as backend; backend.build_sdist(sys.argv[1])"
    output(ROOT, sys.executable, "-c", build_archive, scratch)
    (archive,) = scratch.glob("*.tar.gz")
    output(scratch, sys.executable, *PIP, "wheel", "--no-deps", "--no-build-isolation", archive)
    (wheel,) = scratch.glob("*.whl")
    return wheel


def check(scratch: Path) -> None:
    python, permscope = (program(scratch / "venv", name) for name in ("python", "permscope"))
    resources = check_data(scratch, "permscope_resources", "resources")
    check_data(scratch, "permscope_manual", "docs")
    show = "from permscope_desktop.shell.manual.pages import *\n"
    show += "print(ascii(as_html(read('README.md').decode())))"
    require("<table" in output(scratch, python, "-c", show), "The manual's contents did not open.")

    cube = resources / "examples" / "rubiks-cube.txt"
    order = json.loads(output(scratch, permscope, "report", cube, "--json"))["order"]
    require(order == CUBE_ORDER, f"The cube's order came out as {order}.")

    show = "import permscope; print(permscope.Group.parse('8T23').order())"
    require(output(scratch, python, "-c", show).strip() == "48", "The catalogue gave a wrong group.")

    compiled = output(ROOT / "engine/permscope/_native", "git", "ls-tree", "--name-only", "HEAD").split()
    output(scratch, python, "-c", LOAD_COMPILED, *(name[:-4] for name in compiled if name.endswith(".pyx")))
    counts = output(scratch, python, "-c", LISTS).split()
    require(counts == LIST_ANSWERS, f"The classes and subgroups came out as {counts}.")

    picture = scratch / "window.png"
    picture.unlink(missing_ok=True)
    output(scratch, permscope, cube, "--screenshot", picture)
    require(picture.read_bytes().startswith(b"\x89PNG"), "The screenshot is no PNG.")


def check_data(scratch: Path, package: str, source: str) -> Path:
    """Gives the installed folder, which must hold every committed file of the source folder."""
    locate = f"import {package} as package; print(package.__path__[0])"
    folder = Path(output(scratch, program(scratch / "venv", "python"), "-c", locate).strip())
    require(folder.is_relative_to(scratch), f"{package} comes from {folder}.")
    committed = output(ROOT / source, "git", "ls-tree", "-r", "--name-only", "HEAD").splitlines()
    missing = [name for name in committed if not (folder / name).exists()]
    require(not missing, f"These files of {source} were not installed: {missing}")
    return folder


def output(folder: Path, *command: str | Path) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600)
    require(done.returncode == 0, f"{done.stdout}{done.stderr}\nFailed: {' '.join(map(str, command))}")
    return done.stdout


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(complaint)


if __name__ == "__main__":
    main()
