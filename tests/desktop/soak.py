"""Random edits, picks and cancels at a window, whose results are compared with fresh computations.

A new kind of pick joins by a function in `MOVES`; a new result, by a line in `check`.
"""

from functools import cache
from random import Random

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QTabWidget

from permscope.errors import PermscopeError
from permscope.numbers import grouped
from permscope.structure.tree import decompose, describe_factors
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.notations import CYCLES, TERMS, WORDS
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordMap
from permscope_desktop.document.questions import Centraliser, Named, Normaliser, SetStabiliser, Subgroup
from permscope_desktop.document.recipes import (
    Cosets,
    ElementClass,
    Image,
    Images,
    Kernel,
    Partition,
    Sets,
    Stabiliser,
    SubgroupClass,
    Tuples,
)
from permscope_desktop.document.splits import with_split
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.features.working.compute.registry import WALKS

POINTS = range(1, 13)
MOVES = []


def move(function):
    MOVES.append(function)
    return function


@cache
def loop_and_timer():
    """One pair, since PySide leaks a little for each connection to `quit`."""
    loop = QEventLoop()
    timer = QTimer(loop, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(loop.quit)
    return loop, timer


def spin(milliseconds):
    loop, timer = loop_and_timer()
    timer.start(milliseconds)
    loop.exec()


def settle(window):
    spin(0)
    while window.jobs.busy:
        spin(2)


def random_generator(rng):
    """Often keeps the blocks {1,2,3}, {4,5,6}, … or the orbits 1–6 and 7–12."""
    start, other = rng.sample([1, 4, 7, 10], 2)
    cycles = rng.choice(
        [
            [(start, start + 1, start + 2)],
            [(start + i, other + i) for i in range(3)],
            [rng.sample(POINTS[:6], 3), rng.sample(POINTS[6:], 2)],
        ]
    )
    return "".join(f"({','.join(map(str, cycle))})" for cycle in cycles)


@move
def retype(window, rng):
    lines = [f"{name} = {random_generator(rng)}" for name in "abcd"[: rng.randint(1, 4)]]
    window.editor.edit.setPlainText("\n".join(lines))
    if rng.random() < 0.7:
        window.document.change(State.at, ())


@move
def name_a_group(window, rng):
    window.editor.edit.setPlainText(rng.choice(["Z_12", "D4", "Z2 x Q8", "SL(2,3)", "S4/V4", "C8 ⋊ C2"]))


@move
def switch_order_or_notation(window, rng):
    if rng.random() < 0.5:
        window.document.change(State.with_direction, rng.random() < 0.5)
    else:
        window.document.change(State.with_notation, rng.choice([TERMS, CYCLES, WORDS]))


@move
def look_at_elements(window, rng):
    window.tabs.setCurrentWidget(page := window.pages["Elements"])
    views = page.findChild(QTabWidget)
    views.setCurrentIndex(rng.randrange(views.count()))
    window.document.change(State.with_elements, subgroup=rng.choice(["", "<a>", "V4", "(1,"]))


@move
def edit_a_line(window, rng):
    lines = window.document.state.text.splitlines() or [""]
    place = rng.randrange(len(lines))
    lines[place] = f"{'abcd'[place]} = {random_generator(rng)}" + rng.choice([""] * 7 + ["(1,"])
    window.editor.edit.setPlainText("\n".join(lines))


@move
def click_an_orbit_or_system(window, rng):
    tree = window.pickers.orbits.tree
    model = tree.model()
    index = model.index(rng.randrange(model.rowCount() or 1), 0)
    if rng.random() < 0.5:
        index = model.index(rng.randrange(model.rowCount(index) or 1), 0, index)
    tree.clicked.emit(index)


@move
def type_a_partition(window, rng):
    text = rng.choice(["{1,2,3 | 4,5,6 | 7,8,9 | 10,11,12}", "{1,2,3 | 4,5,6}", "{1,4 | 2,5 | 3,6}", "{1,"])
    window.document.change(State.with_pick, Partition(text))


@move
def type_images(window, rng):
    images = tuple((name, rng.choice([name, name, "()", "(1,2)"])) for name in "abcd")
    window.document.change(State.with_pick, Images(images))


@move
def type_an_action(window, rng):
    action = rng.choice([Cosets("H"), Sets("2"), Tuples("1"), ElementClass("a"), SubgroupClass("<a>")])
    window.document.change(State.with_pick, action)


@move
def ask_or_name(window, rng):
    definition = rng.choice([SetStabiliser("1,2,3"), Centraliser("a"), Normaliser("<b>")])
    window.document.change(State.with_question, definition)
    if rng.random() < 0.5:
        window.document.change(State.naming, Named("H", definition))


@move
def browse_the_subgroups(window, rng):
    window.tabs.setCurrentWidget(window.pages["Subgroups"])
    window.document.change(
        State.with_lattice,
        view=rng.choice(["Lattice", "Normal", "Sylow"]),
        form=rng.choice(["", "drawing", "list"]),
        folding=rng.choice(["", "folded", "spread"]),
        trait=rng.choice(["", "Sylow", "maximal"]),
        selected=tuple(rng.sample(["<()>", "<(1,2)>", "<(1,2,3)>", "<(1,3)(2,4)>"], rng.randint(0, 2))),
    )


@move
def pick_a_base_point(window, rng):
    window.document.change(State.with_base, tuple(rng.sample(POINTS, rng.randint(0, 2))))


@move
def explore(window, rng):
    recipes = [Stabiliser((rng.choice(POINTS),)), Subgroup("<a>")]
    if pick := window.document.state.node.pick:
        recipes += [Kernel(pick), Image(pick)] * 2
    window.document.change(State.exploring, rng.choice(recipes))


@move
def choose_a_split(window, rng):
    window.document.change(with_split, rng.choice(["", "i", "k"]), window.document.state.node.pick)


@move
def play_the_puzzle(window, rng):
    window.tabs.setCurrentWidget(window.pages["Puzzle"])
    if tab := window.pages["Puzzle"].panel:
        tab.modes.setCurrentIndex(rng.randrange(tab.modes.count()))
        for point in rng.sample(stickers := list(tab.game.position or ()), min(2, len(stickers))):
            tab.net.sticker_clicked.emit(point)
        rng.choice(
            [tab.scramble_button, tab.solve_button, tab.player.play_button, tab.subgroups.all_button]
        ).click()


@move
def present(window, rng):
    images = WordMap((("a", "(1,2)"), ("b", rng.choice(["(1,2,3)", "(1,2)"]))))
    subgroup = rng.choice(["", "a", "ab", images])
    window.editor.edit.setPlainText(f"<a,b | a^2, b^3, (ab)^{rng.randint(2, 6)}>")
    window.document.change(State.at, ())
    window.document.change(State.with_sheet, subgroup=subgroup, map=images, mapped="ab", word="abab")
    window.document.change(State.at, rng.choice([(), (CosetAction(subgroup),), (WordImage(images),)]))


@move
def step_through_a_walk(window, rng):
    window.tabs.setCurrentWidget(window.pages["Working"])
    if rng.random() < 0.5:
        window.document.change(
            State.with_working, WalkPlace(rng.choice(list(WALKS)), step=rng.randint(-1, 9))
        )
    if tab := window.pages["Working"].panel:
        rng.choice([tab.stepper.next_button, tab.stepper.back_button, tab.unfold_button]).click()


@move
def go_back(window, rng):
    state = window.document.state
    window.document.change(rng.choice([State.at, State.forgetting]), rng.choice(state.nodes).route)
    if rng.random() < 0.5:
        window.document.change(State.at, ())


@move
def undo_or_redo(window, rng):
    rng.choice([window.document.history.undo, window.document.history.redo])()


@move
def turn_to_a_tab(window, rng):
    window.tabs.setCurrentIndex(rng.randrange(window.tabs.count()))


@move
def cancel_or_resume(window, rng):
    rng.choice([window.jobs.cancel, window.jobs.cancel, window.jobs.resume])()


def attempt(work, *args):
    try:
        return work(*args)
    except PermscopeError:
        return None


def check(window):
    """Compares what is on show with a computation that shares nothing with it, and counts the values."""
    while window.jobs.busy or window.jobs.can_resume:
        window.jobs.resume()
        settle(window)
    state, analysis, fresh = window.document.state, window.analysis, Resolver()
    source = attempt(fresh.read, state.text, state.right_to_left) if state.text.strip() else None
    assert (source is None) == (analysis.source.result is None)
    if source is None:
        return 0
    if analysis.presented:
        assert analysis.verdict.result.order == source.root.group.order()
        tab = window.pages["Presentation"].panel
        if tab and tab.isVisible() and (cosets := tab.subgroup.model.cosets):
            assert len(cosets.table) == source.root.subgroup(state.node.sheet.subgroup).index()
            return 2
        return 1
    here = attempt(fresh.explore, source.root, state.route)
    assert (here is None) == (analysis.proven.result is None)
    if here is None:
        return 0
    assert window.header.order.text() == f"Order {grouped(here.group.order())}"
    assert list(window.pickers.orbits.model.orbits.orbits) == [o for o in here.group.orbits() if len(o) > 1]
    picked = state.node.pick and attempt(fresh.map, here, state.node.pick)
    assert (picked is None) == (analysis.map.result is None)
    cards, is_drawn, tab = [], False, window.tabs.currentWidget().panel
    if picked and tab is window.pages["Map"].panel:
        cards = [(tab.kernel, picked.phi.kernel(), ()), (tab.image, picked.phi.image(), ())]
        is_drawn = tab.views.in_front in tab.views.pages
    elif tab is window.pages["Chain"].panel and set(state.node.base) <= set(here.group.points):
        cards = [(tab.view, here.group, state.node.base)]
    elif tab is window.pages["Structure"].panel:
        assert tab.view.factors.text() == describe_factors(decompose(here.group).factors)
    for card, group, base in cards:
        assert card.isVisible() != is_drawn and not card.stale_label.isVisible()
        assert (card.summary.order, card.summary.base[: len(base)]) == (group.order(), base)
        assert all(group.contains(generator.perm) for generator in card.summary.strong_generators)
    return 2 + len(cards)


def soak(window, moves, seed):
    """Most moves land on unfinished jobs. Gives the number of values that were compared."""
    rng, compared = Random(seed), 0
    for _ in range(moves):
        rng.choice(MOVES)(window, rng)
        spin(rng.choice([0, 0, 1, 5]))
        if rng.random() < 0.15:
            compared += check(window)
    return compared + check(window)
