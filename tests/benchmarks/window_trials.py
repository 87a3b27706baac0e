"""The measurements of `window.py` that drive a window. Each prints its rows of the table."""

import gc
import logging
import sys
import time
from functools import partial
from itertools import count
from pathlib import Path
from statistics import median

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QTreeView

from benchmarks.versus.catalogue import BUILT, cube
from desktop.soak import settle, soak, spin
from permscope import progress
from permscope.formats.reader import read_group
from permscope_desktop.compute.picks import build_map
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.summary import summarise, with_preimages
from permscope_desktop.document.recipes import Images, Orbits
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.compute import list_orbits, list_systems
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.shell import app, process
from permscope_desktop.shell.warm_up import warm_up
from permscope_desktop.shell.window import MainWindow


def cycles(parts):
    return "".join(f"({','.join(map(str, part))})" for part in parts)


def large_order():
    """Sym(100)³², whose order has 5,056 digits."""
    starts = range(1, 3200, 100)
    return [cycles([part]) for start in starts for part in (range(start, start + 100), (start, start + 1))]


GROUPS = BUILT | {
    "cube11": lambda: cube(11),
    "5,000 digits": large_order,
    "2^8": lambda: [cycles((p + 1, p + 2**i + 1) for p in range(256) if not p >> i & 1) for i in range(8)],
}


def text_of(name):
    """The name may be that of a file."""
    return "\n".join(map(str, GROUPS[name]())) if name in GROUPS else Path(name).read_text()


def group_of(text):
    return Resolver().read(text).root.group


def megabytes(field):
    return int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0]) / 1024


def row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def until(condition):
    start = time.perf_counter()
    while not condition():
        spin(1)
    return time.perf_counter() - start


class Gaps:
    """Notes the time between the ticks of a 1 ms timer."""

    def __init__(self, window):
        self.gaps, self._last = [], time.perf_counter()
        self._timer = QTimer(window, interval=1, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def _tick(self):
        now = time.perf_counter()
        self.gaps.append(now - self._last)
        self._last = now

    def stop(self):
        self._tick()
        self._timer.stop()
        late = sum(gap > 0.05 for gap in self.gaps)
        return f"longest gap {1000 * max(self.gaps):.0f} ms" + f" ({late} over 50 ms)" * bool(late)


def load(window, text):
    window.document.load(State(text))
    window.analysis.suggest_pick()
    window.tabs.setCurrentWidget(window.pages["Map"])


def give_time(window):
    """Up to two seconds. A large group's presentation would take hours."""
    end = time.perf_counter() + 2
    spin(0)
    until(lambda: not window.jobs.busy or time.perf_counter() > end)


def scroll(window, seconds):
    """Moves every tree on show by a page, to and fro, 30 times a second."""
    trees, steps = [tree for tree in window.findChildren(QTreeView) if tree.isVisible()], count()

    def step():
        page = abs(next(steps) % 20 - 10)
        for tree in trees:
            tree.verticalScrollBar().setValue(page * tree.verticalScrollBar().pageStep())
            tree.viewport().update()

    timer = QTimer(window, interval=33)
    timer.timeout.connect(step)
    timer.start()
    spin(int(1000 * seconds))
    timer.stop()


def for_ever(work):
    while True:
        progress.current().check()
        work()


def jobs_of_each_kind():
    from permscope_desktop.features.graph.compute.layout import layout_graph

    long, puzzle, regular = map(text_of, ("psl2-100003", "cube7", "2^8"))
    wide, deep = group_of(long), group_of(puzzle)
    orbit = Orbits(deep.orbits()[0][:1])
    same = Images(tuple((name, name) for name in deep.generators))
    phi = build_map(deep, orbit).phi
    return {
        "reading": partial(read_group, long),
        "order": lambda: type(wide)(wide.domain, (wide.names, wide.rows)).order(),
        "orbits": partial(list_orbits, Resolver().read(long).root),
        "block systems": partial(list_systems, list_orbits(Resolver().read(regular).root), 0, 800),
        "kernel": lambda: summarise(build_map(deep, orbit).phi.kernel()),
        "map by images": partial(build_map, deep, same),
        "base change": partial(summarise, deep, deep.points[::-7]),
        "lifts": partial(with_preimages, summarise(phi.image()), phi),
        "graph": partial(layout_graph, wide, None, ()),
    }


def probable(window, name):
    load(window, text_of(name))
    first = until(lambda: "rder " in window.header.order.text() and window.analysis.probable.result)
    memory = megabytes("VmHWM")
    proof = first + until(lambda: not window.analysis.proven.working)
    result = f"{first:.1f} s, {memory:.0f} MB; proven at {proof:.1f} s"
    row(f"Probable order of {name}", result, "2 s, 500 MB")


def gaps(window, kind):
    load(window, text_of("cube7"))
    settle(window)
    if kind == "tabs":
        spin(300)
        watch = Gaps(window)
        for place in range(window.tabs.count()):
            window.tabs.setCurrentIndex(place)
            give_time(window)
            spin(100)
        return row("Opening each tab for the first time", watch.stop(), "50 ms")
    works = jobs_of_each_kind()
    names = ["order", "order", "kernel", "base change"]
    if kind == "python":
        names = ["reading", "block systems", "lifts", "graph"]
    for name in names:
        Channel(window.jobs).run(for_ever, works[name])
    watch = Gaps(window)
    scroll(window, 4)
    row(f"Scrolling beside four jobs ({', '.join(names)})", watch.stop(), "50 ms")
    quick = Channel(window.jobs)
    quick.run(lambda: group_of("(1,2,3,4,5)\n(1,2)").order())
    return row("The order of Sym(5) beside them", f"{1000 * until(lambda: quick.result):.0f} ms", "no wait")


def cancel(window, _):
    for name, work in jobs_of_each_kind().items():
        channel, delays, start = Channel(window.jobs), [], time.perf_counter()
        work()
        length = time.perf_counter() - start
        for twelfth in range(12):
            channel.run(partial(for_ever, work))
            spin(10 + int(1000 * length * twelfth / 12))
            window.jobs.cancel()
            delays.append(until(lambda: not window.jobs.active_threads))
        row(f"Cancel until the worker is free: {name}", f"{1000 * max(delays):.0f} ms", "100 ms")


def big(window, name):
    text = text_of(name)
    watch = Gaps(window)
    load(window, text)
    seconds = until(lambda: not window.jobs.busy)
    for place in range(window.tabs.count()):
        window.tabs.setCurrentIndex(place)
        give_time(window)
        scroll(window, 0.4)
    result = f"all results in {seconds:.1f} s, {watch.stop()}, {megabytes('VmHWM'):.0f} MB"
    row(f"Opening {name} and scrolling each tab", result, "usable")


def zoom(window, text):
    """From the whole Cayley table down to a few cells and back, with a repaint for each small step."""
    window.document.load(State(text).with_elements(view="Cayley table"))
    settle(window)
    window.tabs.setCurrentWidget(window.pages["Elements"])
    plot = window.pages["Elements"].panel.currentWidget().panel.plot
    seconds = until(lambda: plot.has_picture and not window.jobs.busy)
    frames, step = [], (6 / len(plot.table)) ** (1 / 60)
    for factor in [step] * 60 + [1 / step] * 60:
        start = time.perf_counter()
        plot.view.scaleBy((factor, factor))
        plot.canvas.viewport().repaint()
        frames.append(1000 * (time.perf_counter() - start))
        spin(0)
    result = f"shown in {seconds:.1f} s; a frame takes {median(frames):.0f} ms, at most {max(frames):.0f} ms"
    row(f"Zooming the Cayley table of {text}, of order {len(plot.table):,}", result, "50 ms")


def soak_test(window, moves):
    faults = []
    sys.excepthook = lambda *fault: (faults.append(fault), sys.__excepthook__(*fault))
    logging.getLogger("permscope_desktop.jobs.pool").addFilter(lambda record: not faults.append(record))
    compared, sizes = 0, []
    for quarter in range(4):
        compared += soak(window, int(moves) // 4, seed=quarter)
        gc.collect()
        sizes.append(f"{megabytes('VmRSS'):.0f}")
    result = f"{len(faults)} faults, {compared} values agree; {', '.join(sizes)} MB after each quarter"
    row(f"Soak of {int(moves):,} moves", result, "no fault or growth")


TRIALS = {"probable": probable, "gaps": gaps, "cancel": cancel, "big": big, "zoom": zoom, "soak": soak_test}

if __name__ == "__main__":
    with process.starting():
        application = app._application()
    main_window = MainWindow()
    main_window.show()
    spin(200)
    start_up = Gaps(main_window)
    warm_up(main_window)
    spin(2000)
    loading = start_up.stop()
    if sys.argv[2] == "tabs":
        row("Loading pyqtgraph, once, soon after the start", loading, "50 ms")
    try:
        TRIALS[sys.argv[1]](main_window, sys.argv[2])
    finally:
        main_window.shut_down()
