"""Measures the window, and prints a Markdown table: `xvfb-run -a python tests/benchmarks/window.py`.

Name some of launch, probable, gaps, cancel, big, zoom and soak to run only those. Each measurement has a
process of its own. Memory is read from /proc, so this needs Linux.
"""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from statistics import median

TESTS = Path(__file__).parent.parent
LAUNCHES = 21

EMPTY_WINDOW = """
import os, pyqtgraph as pg
app = pg.mkQApp()
window = pg.PlotWidget()
window.resize(1280, 720)
window.show()
while not window.windowHandle().isExposed():
    app.processEvents()
window.repaint()
os._exit(0)
"""

# An installed program starts from cached bytecode.
WRITE_BYTECODE = """
import importlib, pkgutil, numpy.ma, permscope, permscope_desktop
for package in permscope, permscope_desktop:
    for module in pkgutil.walk_packages(package.__path__, package.__name__ + "."):
        module.name.endswith("__main__") or importlib.import_module(module.name)
"""

CUBE_WINDOW = """
import os
from permscope_desktop import cli
from permscope_desktop.shell import process
with process.starting():  # as in cli.main, which would come too late for the next lines
    from permscope_desktop.shell import app, window
def look(shown):
    if shown.analysis.map.result and shown.windowHandle().isExposed():
        shown.repaint()
        os._exit(0)
def show(shown):
    shown.setVisible(True)
    shown.startTimer(2)
window.MainWindow.show, window.MainWindow.timerEvent = show, lambda shown, _: look(shown)
cli.main([])
"""


def python(cache, *arguments):
    """Runs with settings and recovery files of its own, and gives the seconds taken."""
    with tempfile.TemporaryDirectory() as home:
        places = {"XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home, "PYTHONPATH": str(TESTS)}
        places |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], env=os.environ | places, check=True)
        return time.perf_counter() - start


def launch(run):
    pairs = [(run("-c", CUBE_WINDOW), run("-c", EMPTY_WINDOW)) for _ in range(LAUNCHES + 1)]
    ours, empty = map(median, zip(*pairs[1:], strict=True))
    result = f"{ours:.2f} s, {ours / empty:.2f}× an empty window ({empty:.2f} s)"
    print(f"| Launch to the cube's results | {result} | 1.5× |", flush=True)


PARTS = {
    "probable": ["psl2-100003", "cube11"],
    "gaps": ["engine", "python", "tabs"],
    "cancel": ["all"],
    "big": ["psl2-100003", "sym200", "5,000 digits", "2^8"],
    "zoom": ["Z_1000", "D500", "A7"],
    "soak": ["2000", "6000"],
}


def main(parts):
    print("| Measure | Result | Target |\n|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as cache:
        run = partial(python, cache)
        run("-c", WRITE_BYTECODE)
        for part in parts or ["launch", *PARTS]:
            if part == "launch":
                launch(run)
            for case in PARTS[part] if part != "launch" else ():
                run("-m", "benchmarks.window_trials", part, case)
    print(f"\nLoad average at the end: {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main(sys.argv[1:])
