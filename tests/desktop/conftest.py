import threading

import pytest
from PySide6.QtCore import QSettings, QStandardPaths

from permscope_desktop.jobs.pool import Jobs


@pytest.fixture(autouse=True)
def private_settings(tmp_path_factory, monkeypatch):
    QStandardPaths.setTestModeEnabled(True)
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    folder = tmp_path_factory.mktemp("settings")
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    monkeypatch.setattr("permscope_desktop.shell.files.recovery.recovery_folder", lambda: folder / "recovery")


@pytest.fixture(autouse=True)
def no_leaked_threads(monkeypatch):
    """A test closes every pool that it makes, and leaves no thread of its own."""
    before, open_pools = set(threading.enumerate()), set()
    make, close = Jobs.__init__, Jobs.close

    def watched_make(jobs, *args):
        make(jobs, *args)
        open_pools.add(jobs)

    def watched_close(jobs):
        close(jobs)
        if jobs.active_threads == 0:
            open_pools.discard(jobs)

    monkeypatch.setattr(Jobs, "__init__", watched_make)
    monkeypatch.setattr(Jobs, "close", watched_close)
    yield
    assert not open_pools
    assert not [thread for thread in set(threading.enumerate()) - before if not thread.daemon]


@pytest.fixture
def newcomer(qtbot, qapp, caplog):
    """A person at an empty window, just as it opens."""
    yield from _at_a_window(qtbot, qapp, caplog, "Overview")


@pytest.fixture
def user(qtbot, qapp, caplog, monkeypatch):
    """A person at an empty window that has put the Map tab in front, which spares computing an overview.

    A map opens on its cards, and is drawn only when that is asked for.
    """
    monkeypatch.setattr("permscope_desktop.features.map.compute.views.DRAWN_UNASKED", 0)
    yield from _at_a_window(qtbot, qapp, caplog, "Map")


def _at_a_window(qtbot, qapp, caplog, tab):
    """No job may meet a fault of the program's own."""
    from desktop.user import User
    from permscope_desktop.current.context import Topic
    from permscope_desktop.shell.window import MainWindow
    from permscope_desktop.widgets import theme

    theme.apply(qapp)
    window = MainWindow()
    if tab == "Map":
        window.tabs.turn_to(Topic.MAP)
    assert window.tabs.tab.title == tab
    qtbot.addWidget(window, before_close_func=lambda window: window.document.mark_saved())
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    yield User(qtbot, window)
    window.shut_down()
    assert not [
        record for record in caplog.get_records("call") if record.name == "permscope_desktop.jobs.pool"
    ]
