"""The memory budget of a computation: asked for in a dialog, and kept from one run to the next."""

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QInputDialog, QSpinBox, QWidget

from permscope_desktop.jobs.pool import Jobs

_KEY = "computing/memory_megabytes"
_MEGABYTE = 2**20
_LEAST, _MOST = 16, 2**20


def restore_budget(jobs: Jobs) -> None:
    saved = str(QSettings().value(_KEY))
    if saved.isdecimal() and _LEAST <= float(saved) <= _MOST:
        jobs.set_memory_budget(int(saved) * _MEGABYTE)


def ask_for_budget(window: QWidget, jobs: Jobs) -> None:
    def keep(megabytes: int) -> None:
        QSettings().setValue(_KEY, megabytes)
        jobs.set_memory_budget(megabytes * _MEGABYTE)

    dialog = QInputDialog(window)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle("Memory budget")
    dialog.setLabelText("Stop a computation that needs more than this many MB:")
    dialog.setIntRange(_LEAST, _MOST)
    dialog.setIntStep(256)
    dialog.setIntValue(jobs.memory_budget // _MEGABYTE)
    for box in dialog.findChildren(QSpinBox):
        box.setAccessibleName("Memory budget in MB")
    dialog.intValueSelected.connect(keep)
    dialog.open()
