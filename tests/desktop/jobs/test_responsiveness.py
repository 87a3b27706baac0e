import threading
import time
from itertools import accumulate

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QInputDialog, QSpinBox

from desktop.soak import soak
from permscope import progress
from permscope.actions.blocks import block_systems
from permscope.chains import group
from permscope.progress import DEFAULT_MEMORY_BUDGET
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.state import State
from permscope_desktop.features.chain import tab
from permscope_desktop.features.inputs.compute import list_orbits, list_systems
from permscope_desktop.jobs.pool import Jobs
from permscope_desktop.shell.menus.budget import restore_budget

pytestmark = pytest.mark.slow

S5 = "a = (1,2,3,4,5)\nb = (1,2)"


def held_back(work, release):
    def slow(*args):
        while not release.is_set():
            progress.current().report("Proving the order", 1, 4)
            time.sleep(0.001)
        return work(*args)

    return slow


def test_the_probable_order_is_marked_until_it_is_proven(user, qtbot, monkeypatch):
    release, header = threading.Event(), user.window.header
    monkeypatch.setattr(group, "proven_table", held_back(group.proven_table, release))
    user.window.document.load(State(S5))
    qtbot.waitUntil(lambda: header.primes.text() == "checking… Proving the order (25%)")
    assert header.order.text() == "Probable order 120"
    qtbot.waitUntil(lambda: user.window.pickers.orbits.model.rowCount() == 3)  # with the two branches
    user.press(user.window, Qt.Key.Key_Escape)
    assert header.order.text() == "Probable order 120"
    assert header.primes.text().startswith("not checked: Cancelled")
    release.set()
    user.press(user.window, Qt.Key.Key_F5)
    assert (header.order.text(), header.primes.text()) == ("Order 120", "= 2³ · 3 · 5")


def test_a_raised_budget_restarts_the_stopped_job_and_is_remembered(user, qtbot):
    user.window.jobs.set_memory_budget(100)
    user.paste(S5)
    assert user.order == "unknown"
    assert "Raise it under Group > Memory budget" in user.window.header.primes.text()
    user.choose("Group", "Memory budget")
    field = user.window.findChild(QInputDialog).findChild(QSpinBox)
    user.type(field, "4096")
    user.press(field, Qt.Key.Key_Return)
    assert user.order == "120"
    assert restored_budget() == 4096 * 2**20


@pytest.mark.parametrize("saved", ["lots", "-5", "0", "9" * 5000, ["1", "2"]], ids=range(5))
def test_a_damaged_budget_gives_the_default(qapp, saved):
    QSettings().setValue("computing/memory_megabytes", saved)
    assert restored_budget() == DEFAULT_MEMORY_BUDGET


def restored_budget():
    jobs = Jobs()
    restore_budget(jobs)
    jobs.close()
    return jobs.memory_budget


def test_a_tab_is_built_and_computes_only_while_shown(user, qtbot, monkeypatch):
    release, orders, window = threading.Event(), [], user.window

    def summarise(proven, *args, work=tab.on_base):
        orders.append(proven.summary.order)
        return held_back(work, release)(proven, *args)

    monkeypatch.setattr(tab, "on_base", summarise)
    user.paste(S5)
    assert user.chain is None
    window.tabs.setCurrentWidget(window.pages["Chain"])
    qtbot.waitUntil(lambda: orders == [120])
    user.turn_to(window.tabs, "Map")
    qtbot.waitUntil(lambda: window.jobs.active_threads == 0)
    release.set()
    user.paste("(1,2,3)")
    user.paste("(1,2,3,4)")
    assert orders == [120]
    user.turn_to(window.tabs, "Chain")
    assert (orders, user.chain.view.summary.order) == ([120, 4], 4)


def test_listed_systems_name_those_that_they_refine():
    flips = ["".join(f"({p},{p + bit})" for p in range(16) if not p & bit) for bit in (1, 2, 4, 8)]
    orbits = list_orbits(Resolver().read("\n".join(flips)).root)
    by_block = {system[0]: system for system in block_systems(orbits.group, orbits.orbits[0])}
    entries = list_systems(orbits, 0, 100).systems
    systems = [by_block[entry.blocks[0]] for entry in entries]
    assert len(systems) == 65
    for entry, system in zip(entries, systems, strict=True):
        coarser = [i for i, other in enumerate(systems) if other != system and system.refines(other)]
        assert list(entry.coarser) == coarser[:7]


def test_a_short_soak_shows_no_stale_result(user):
    """Which moves are made depends on which jobs have finished, so it goes on until enough was compared."""
    totals = accumulate(soak(user.window, 120, seed) for seed in range(1, 9))
    assert any(total > 10 for total in totals)
