import subprocess
import sys

LAUNCH = """
import sys
from PySide6.QtWidgets import QApplication
import permscope_desktop.cli, permscope_desktop.shell.app
from permscope_desktop.shell.window import MainWindow

application = QApplication([])
window = MainWindow()
window.show()
application.processEvents()
print(*sys.modules)
window.shut_down()
"""

LATER = (
    *(f"permscope.{name}" for name in ("sections", "sylow", "normal", "conjugacy", "subgroups")),
    *(f"permscope.{name}" for name in ("isomorphism", "homomorphisms", "naming")),
    *(f"permscope_desktop.features.{name}" for name in ("elements", "structure", "subgroups")),
    "permscope_desktop.widgets.pictures.lattice",
    "permscope_desktop.compute.lattice.layout",
)


def test_the_launch_leaves_classes_and_subgroups_for_later():
    done = subprocess.run(
        [sys.executable, "-c", LAUNCH], capture_output=True, text=True, timeout=60, check=False
    )
    loaded = done.stdout.split()
    assert "permscope_desktop.features.overview.tab" in loaded, done.stderr
    assert [name for name in loaded if name.startswith(LATER)] == []


def test_a_large_map_builds_no_picture(newcomer):
    newcomer.paste("S6")
    newcomer.turn_to(newcomer.window.tabs, "Map")
    assert [title for title, page in newcomer.map.views.pages.items() if page.panel] == []
