"""Shows that freezing dropped nothing: loads all modules and plugins, and uses the tabs, exports and manual.

It runs in place of the command when PERMSCOPE_SELF_TEST names a folder, which gets the pictures and exports.
"""

import logging
import sys
import time
import traceback
from importlib import import_module
from importlib.metadata import distribution
from pathlib import Path

import contents
from PySide6.QtCore import QEventLoop, QLibraryInfo, QPluginLoader, Qt, QTimer
from PySide6.QtGui import QAction, QImage, QTextDocument
from PySide6.QtWidgets import QApplication, QFileDialog

from permscope.formats.examples import examples
from permscope_desktop.features.registry import TABS
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.shell.manual import topics
from permscope_desktop.shell.manual.viewer import Viewer
from permscope_desktop.shell.menus.sharing import Sharing
from permscope_desktop.shell.window import MainWindow
from permscope_desktop.widgets import theme

_PATIENCE_SECONDS = 120
_SIGNATURES = {".png": b"\x89PNG", ".svg": b"<svg", ".pdf": b"%PDF", ".html": b"<html"}


class Faults(logging.Handler):
    """Keeps the exceptions that Qt and the job pool would only print."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.seen: list[str] = []
        logging.getLogger().addHandler(self)
        sys.excepthook = lambda _kind, error, _trace: self.seen.extend(traceback.format_exception(error))

    def emit(self, record: logging.LogRecord) -> None:
        self.seen.append(self.format(record))


def main(folder: Path) -> int:
    folder.mkdir(parents=True, exist_ok=True)
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    app = QApplication(["permscope"])
    theme.apply(app)
    faults = Faults()
    try:
        if getattr(sys, "frozen", False):
            _load_own_files()
            _load_plugins()
        _use_the_window(folder)
    except Exception:
        faults.seen.append(traceback.format_exc())
    print("\n".join(faults.seen) or f"The self-test passed on {app.platformName()}.")
    return 1 if faults.seen else 0


def _load_own_files() -> None:
    modules, data = contents.own_files()
    _require(bool(modules and data), "The list of Permscope's files is missing.")
    for module in modules:
        import_module(module)
    for path in (Path(str(distribution("permscope").locate_file(name))) for name in data):
        _require(path.is_file(), f"{path} is missing.")
        if path.suffix in (".png", ".svg", ".jpg", ".jpeg", ".gif", ".webp"):
            _require(not QImage(str(path)).isNull(), f"Qt cannot read {path}.")


def _load_plugins() -> None:
    folder = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
    present = {contents.plugin_name(path): path for path in folder.glob("*/*")}
    for name in contents.GUI_PLUGINS:
        _require(name in present, f"Qt's plugin {name} is missing from {folder}.")
        loader = QPluginLoader(str(present[name]))
        _require(loader.load(), loader.errorString())


def _use_the_window(folder: Path) -> None:
    window = MainWindow()
    try:
        window.files.open_example(next(e for e in examples() if e.key == "rubiks-cube"))
        window.show()
        _settle(window)
        exported: set[str] = set()
        for title, page in window.pages.items():
            window.tabs.setCurrentWidget(page)
            _settle(window)
            _require(page.panel is not None, f"The tab {title} did not open.")
            window.grab().save(str(folder / f"{title}.png"))
            for action in _exports(window):
                if action.isEnabled() and action.text() and action.text() not in exported:
                    exported.add(action.text())
                    _export(window, action, folder / f"export-{len(exported)}")
        _read_the_manual(window, folder)
        missing = set(_SIGNATURES) - {path.suffix for path in folder.glob("export-*")}
        _require(not missing, f"Nothing was exported as {missing}.")
    finally:
        window.shut_down()
        window.hide()


def _read_the_manual(window: MainWindow, folder: Path) -> None:
    (help_on_tab,) = (each for each in window.findChildren(QAction) if each.shortcut().toString() == "F1")
    help_on_tab.trigger()
    (viewer,) = window.findChildren(Viewer)
    for link in (topics.CONTENTS, *(tab.manual for tab in TABS), topics.GETTING_STARTED):
        viewer.open(link)
        page = viewer.browser.document()
        _require(link.startswith(viewer.browser.source().fileName()), f"The manual lacks {link}.")
        _require(page.blockCount() > 10, f"The manual's {link} is empty.")
    picture = page.resource(QTextDocument.ResourceType.ImageResource.value, "images/window.png")
    _require(picture is not None and not picture.isNull(), "The manual has no pictures.")
    viewer.grab().save(str(folder / "Manual.png"))
    viewer.close()


def _exports(window: MainWindow) -> list[QAction]:
    (sharing,) = window.findChildren(Sharing)
    sharing.export_menu.aboutToShow.emit()
    return sharing.export_menu.actions()


def _export(window: MainWindow, action: QAction, stem: Path) -> None:
    action.trigger()
    (dialog,) = (found for found in window.findChildren(QFileDialog) if found.isVisible())
    path = stem.with_suffix(f".{dialog.defaultSuffix()}").resolve()
    path.unlink(missing_ok=True)
    dialog.fileSelected.emit(str(path))
    dialog.reject()
    _settle(window)
    signature = _SIGNATURES.get(path.suffix, b"")
    _require(path.is_file() and signature in path.read_bytes(), f"{action.text()!r} failed.")


def _settle(window: MainWindow) -> None:
    loop, deadline, quiet_looks = QEventLoop(), time.monotonic() + _PATIENCE_SECONDS, 0
    while quiet_looks < 3:
        _require(time.monotonic() < deadline, "The window stayed busy.")
        QTimer.singleShot(50, loop.quit)
        loop.exec()
        quiet_looks = 0 if window.jobs.busy else quiet_looks + 1
    failures = [channel.message for channel in window.jobs.channels if channel.phase is Phase.FAILED]
    _require(not failures, "\n".join(failures))


def _require(holds: bool, complaint: str) -> None:
    if not holds:
        raise AssertionError(complaint)
