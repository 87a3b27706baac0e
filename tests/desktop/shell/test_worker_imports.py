import subprocess
import sys

import pytest

pytestmark = pytest.mark.slow

APPLICATION = """
import sys, threading
from pathlib import Path
from PySide6.QtWidgets import QApplication
from permscope.formats.examples import examples
from permscope_desktop.shell.menus import sharing
from permscope_desktop.shell.warm_up import warm_up
from permscope_desktop.shell.window import MainWindow

def note(event, arguments):
    is_qt = event == "import" and arguments[0].startswith(("PySide6", "pyqtgraph", "permscope_desktop"))
    if is_qt and threading.current_thread() is not threading.main_thread():
        print(arguments[0])

def wait():
    application.processEvents()
    while window.jobs.busy:
        application.processEvents()

report = Path(sys.argv[1])
sys.addaudithook(note)
application = QApplication([])
window = MainWindow()
window.show()
window.files.open_example(examples()[0])
wait()
{act}
wait()
window.shut_down()
print("done")
"""

ACTS = {
    "tabs": "for page in window.pages.values():\n"
    "    window.tabs.setCurrentWidget(page); wait(); assert page.panel",
    "lesson": "window.lessons.offer.click(); wait(); assert window.lessons.is_open()",
    "report": "sharing.ask_for_path = lambda *arguments: arguments[-1](report)\n"
    "menu = window.findChild(sharing.Sharing).export_menu\n"
    "menu.aboutToShow.emit(); menu.actions()[1].trigger()\n"
    "while not report.exists(): wait()",
    "warm-up": "warm_up(window)\nwhile 'permscope_desktop.shell.exporting' not in sys.modules: wait()",
}


@pytest.mark.parametrize("act", ACTS.values(), ids=ACTS)
def test_no_worker_imports_a_module_that_uses_qt(act, tmp_path):
    """PySide crashes when two threads meet in a class that is being built."""
    command = [sys.executable, "-c", APPLICATION.format(act=act), tmp_path / "report.pdf"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert done.stdout.split() == ["done"], done.stderr
