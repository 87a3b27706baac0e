from collections import Counter
from pathlib import Path
from random import Random

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextLayout
from PySide6.QtWidgets import QApplication

from desktop.user import CONTROL, spaced
from permscope.formats.puzzle_files import saved_layout
from permscope.puzzles.gallery import gallery
from permscope.puzzles.puzzle import turned
from permscope_desktop.compute.explored import as_puzzle
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.play import Play
from permscope_desktop.document.recipes import Image, Kernel, Orbits, Stabiliser
from permscope_desktop.document.state import GalleryPuzzle, State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.positions import stand
from permscope_desktop.features.puzzle.compute.scrambles import scramble
from permscope_desktop.features.puzzle.report import puzzle_blocks
from permscope_desktop.report.html import as_html
from permscope_desktop.report.outline import Listing, Picture

pytestmark = pytest.mark.slow


def start(user, key=None, text=None):
    if key:
        moves = next(entry for entry in gallery() if entry.key == key).layout().moves
        text = "\n".join(f"{name} = {move}" for name, move in moves.items())
    user.window.document.load(State(text, puzzle=key and GalleryPuzzle(key)))
    user.wait()
    user.turn_to(user.window.tabs, "Puzzle")
    user.wait()
    return user.window.pages["Puzzle"].panel


def click_sticker(user, tab, point):
    user.click(tab.net.canvas, tab.net.canvas.centre_of(point).toPoint())


def piece(tab, name):
    return next(piece for piece in tab.net.canvas.puzzle.pieces if piece.name == name).points


def looks_solved(tab):
    return tab.net.canvas.scene.position == tab.net.canvas.puzzle.colours


def test_a_twisted_corner_is_impossible_and_a_scramble_is_played_back_to_solved(user, monkeypatch):
    monkeypatch.setattr("permscope_desktop.features.puzzle.player._SLOWEST", 1)
    monkeypatch.setattr("permscope_desktop.features.puzzle.player._FASTEST", 1)
    tab = start(user, "cube3")
    layout, corner = tab.net.canvas.puzzle, piece(tab, "UFR")
    user.turn_to(tab.modes, "Paint")
    for point, other in zip(corner, corner[1:] + corner[:1], strict=True):
        user.click(tab.painter.paints[layout.colours[other]])
        click_sticker(user, tab, point)
    assert tab.verdict.text() == "Impossible. The corners can be in these places, but not twisted like this."
    assert tab.net.canvas.scene.lit == set(corner)
    assert not tab.solve_button.isEnabled()

    user.click(tab.scramble_button)
    scrambled = tab.net.canvas.scene.position
    assert not looks_solved(tab)
    user.click(tab.solve_button)
    user.click(tab.player.copy_button)
    board = tab.game.board.result
    moves = board.notation.parse(QApplication.clipboard().text())
    assert turned(scrambled, board.value(moves)) == layout.colours
    assert tab.player.length.text().startswith(f"{len(moves)} moves")

    for button in (tab.player.forward_button,) * 3 + (tab.player.back_button,):
        user.click(button)
    assert tab.net.canvas.scene.position == turned(scrambled, board.value(moves[:2]))
    assert tab.player.moves.extraSelections()[-1].cursor.selectedText() == board.texts(moves)[1]
    user.press(tab.player.slider, Qt.Key.Key_End)
    user.press(tab.player.slider, Qt.Key.Key_Left)
    assert tab.net.canvas.scene.position == turned(scrambled, board.value(moves[:-1]))
    user.press(tab.player.slider, Qt.Key.Key_Home)
    user.click(tab.player.play_button)
    user.qtbot.waitUntil(lambda: looks_solved(tab))
    assert (tab.verdict.text(), tab.player.play_button.text()) == ("✓ Solved.", "Play")

    user.turn_to(tab.modes, "Turn")
    user.click(tab.turning.buttons["R'"])
    assert user.window.document.state.play == Play(moves="R'")
    assert not tab.player.isVisible()


def test_moves_give_their_order_and_cycles_and_an_error_is_marked(user):
    tab = start(user, "cube3")
    user.click(tab.turning.buttons["R"])
    user.click(tab.turning.buttons["U"])
    assert (tab.turning.edit.toPlainText(), tab.turning.remark.text()) == ("R U", "2 moves, of order 105.")
    user.type(tab.turning.edit, "(R2 U2)3")
    assert tab.turning.cycles.toPlainText() == "Edges: (UB UF) (FR BR)"
    user.type(tab.turning.edit, "[R, Q]")
    assert tab.turning.remark.text().startswith("“Q” is not a move.")
    assert [mark.cursor.selectedText() for mark in tab.turning.edit.extraSelections()] == ["Q"]


def test_a_broken_link_names_the_parities(user):
    tab = start(user, "cube3")
    user.turn_to(tab.modes, "Paint")
    user.click(tab.painter.exchange_button)
    for pair in zip(piece(tab, "UF"), piece(tab, "UB"), strict=True):
        for point in pair:
            click_sticker(user, tab, point)
    assert "each possible, but not together" in tab.verdict.text()
    assert "of the corners and of the edges are both even or both odd" in tab.verdict.text()


def test_a_move_outside_the_group_is_solved_up_to_a_rotation(user):
    tab = start(user, "cube2")
    user.type(tab.turning.edit, "D")
    assert tab.verdict.text().endswith("rotated by y. D lies outside this group.")
    user.click(tab.solve_button)
    assert tab.player.moves.toPlainText() == "y U'"


def test_ticked_moves_and_held_pieces_give_subgroups_to_explore(user):
    tab = start(user, "cube3")
    side = tab.subgroups
    user.turn_to(tab.modes, "Restrict")
    user.press(side.half_turns, Qt.Key.Key_Space)
    assert spaced(side.generated.order.text()) == "Order 663 552"
    user.click(side.none_button)
    for name in "RU":
        user.press(side.ticks[name], Qt.Key.Key_Space)
    assert spaced(side.generated.order.text()) == "Order 73 483 200"
    assert spaced(side.generated.index.text()) == "Index 588 597 166 080"
    click_sticker(user, tab, piece(tab, "UFR")[1])
    assert (side.names.text(), side.holding.index.text()) == ("UFR", "Index 24")
    user.click(side.generated.explore_button)
    assert (user.order, set(tab.turning.buttons)) == ("73 483 200", {"R", "R'", "U", "U'"})
    user.click(side.holding.explore_button)
    assert user.order == "4 082 400"


def test_pieces_that_look_alike_give_two_counts(user):
    tab = start(user, "hungarian-rings")
    assert tab.counts.text().startswith("≈ 3.02 × 10²⁰ positions; the order is ≈ 5.23 × 10⁴⁴")


def test_rotations_of_the_whole_give_a_second_count(user):
    assert not start(user, "cube2").up_to_rotation.isVisible()
    layout = saved_layout("cube2")
    text = "\n".join(f"{name} = {({**layout.moves, **layout.other_moves})[name]}" for name in "UDRLFB")
    user.paste(text)
    tab = user.window.pages["Puzzle"].panel
    assert spaced(tab.counts.text()) == "88 179 840 positions" and tab.up_to_rotation.isVisible()
    assert spaced(tab.up_to_rotation.text()) == "3 674 160 if 24 ways to hold it count as one"
    explored = user.window.analysis.current.result
    table, remark, *_ = puzzle_blocks(explored, Play(), None)
    assert [spaced(value) for _, value in table.rows] == ["88 179 840", "88 179 840", "3 674 160"]
    assert "24 rotations of the whole" in remark.text


@pytest.mark.parametrize(("key", "moves"), [("cube3", "R U F"), ("megaminx", "R U F")])
def test_cycles_wrap_only_between_pieces_and_copy_as_plain_text(user, key, moves):
    turning = start(user, key).turning
    user.type(turning.edit, moves)
    shown, wraps = turning.cycles.toPlainText().splitlines()[0], set()
    assert ")+" in turning.cycles.text() or ")−" in turning.cycles.text()
    layout = QTextLayout(shown, turning.cycles.font())
    for width in range(130, 400, 3):
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            wraps.add(line.textStart())
        layout.endLayout()
    assert {shown[start - 1] for start in wraps - {0}} == {" "}
    user.press(turning.cycles, Qt.Key.Key_A, CONTROL)
    user.press(turning.cycles, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == "\n".join(turning._game.standing.result.cycles)


def test_a_plain_group_is_painted_by_exchanges_saved_undone_and_reported(user, tmp_path: Path):
    tab = start(user, text="a = (1,2,3,4,5)\nb = (1,2,3)")
    document = user.window.document
    user.click(tab.turning.buttons["a"])
    before = tab.net.canvas.scene.position
    user.turn_to(tab.modes, "Paint")
    click_sticker(user, tab, 1)
    click_sticker(user, tab, 2)
    assert tab.net.canvas.scene.position == {**before, 1: before[2], 2: before[1]}
    assert tab.verdict.text() == "Impossible. No moves bring the 5 points to these places."
    write_work(tmp_path / "five.permscope", document.state)
    assert read_work(tmp_path / "five.permscope").state == document.state
    report = user.report
    [section] = [section for section in report.sections if section.heading == "Puzzle"]
    assert [block.png[1:4] for block in section.blocks if isinstance(block, Picture)] == [b"PNG"]
    assert "No moves bring the 5 points" in as_html(report)
    assert document.history.undoText() == "painting"
    user.press(tab.net.canvas, Qt.Key.Key_Z, CONTROL)
    assert tab.net.canvas.scene.position == before


@pytest.mark.parametrize("text", ["a = ()", "a = (1,2)", "a = (1,2)\nb = (3,4)"])
def test_tiny_groups_scramble_if_they_can(user, text):
    tab = start(user, text=text)
    assert tab.scramble_button.isEnabled() == ("1" in text)
    if "1" in text:
        user.click(tab.scramble_button)
        user.click(tab.solve_button)
        user.press(tab.player.slider, Qt.Key.Key_End)
    assert tab.verdict.text() == "✓ Solved."


def test_a_selection_lights_the_large_net_until_the_next_turn(user):
    tab = start(user, "cube3")
    scene = lambda: tab.net.canvas.scene  # noqa: E731
    assert scene().lit is None and not user.window.small_net.isVisible()
    assert user.pick(0) == "Corners"
    assert (len(scene().lit), tab.lamp.words.text()) == (24, "The corners: The kernel only moves edges.")
    user.click(tab.turning.buttons["R"])
    assert scene().lit is None and not tab.lamp.isVisible()
    user.turn_to(user.window.tabs, "Chain")
    assert user.window.small_net.isVisible()
    user.click_row(user.chain.view.generator_list, 0)
    user.turn_to(user.window.tabs, "Puzzle")
    assert scene().lit == set(user.chain.view.summary.strong_generators[0].perm.support())
    assert scene().position == tab.game.position
    user.click(tab.lamp.clear_button)
    assert scene().lit is None
    user.click(tab.solve_button)
    user.click(tab.player.forward_button)
    user.pick(1)
    assert len(scene().lit) == 48


def test_a_selection_lights_the_plain_drawing(user):
    tab = start(user, text="a = (1,2,3,4)\nb = (1,3)")
    user.pick(0, 0)
    shown = tab.net.canvas.scene.position
    assert shown[1] == shown[3] != shown[2] == shown[4]
    for view, lit in (lambda: user.map.legend.strip, {2, 4}), (lambda: user.map.image.chain_tree, {1, 3}):
        user.turn_to(user.window.tabs, "Map")
        user.click_row(view(), int(2 in lit))
        user.turn_to(user.window.tabs, "Puzzle")
        assert tab.net.canvas.scene.lit == lit


@pytest.mark.parametrize("route", [(Kernel(Orbits((1,))),), (Image(Orbits((1,))), Stabiliser((1,)))])
def test_a_subgroup_solves_in_the_moves_of_the_whole_and_is_reported(user, route):
    tab = start(user, "cube3")
    user.window.document.change(State.exploring, *route)
    user.wait()
    user.click(tab.scramble_button)
    user.click(tab.solve_button)
    board, solution = tab.game.board.result, tab.game.solution.result
    assert {name for name, _ in solution.moves} <= set("UDFBLR")
    assert turned(tab.game.position, board.value(solution.moves)) == board.layout.colours
    user.turn_to(user.window.tabs, "Chain")
    for is_reported in (True, False):
        blocks = next(section.blocks for section in user.report.sections if section.heading == "Puzzle")
        assert (Listing(solution.text) in blocks) == is_reported
        user.choose("Edit", "Undo")


@pytest.mark.parametrize("most_spelt", [0, 100])
def test_scrambles_are_uniform_as_moves_and_as_paintings(monkeypatch, most_spelt):
    monkeypatch.setattr("permscope_desktop.features.puzzle.compute.scrambles._MOST_SPELT", most_spelt)
    board, rng = Board(as_puzzle(Resolver().read("(1,2,3,4)\n(1,2)").root)), Random(1)
    drawn = Counter(frozenset(stand(board, *scramble(board, rng)).position.items()) for _ in range(690))
    assert len(drawn) == 23 and frozenset(board.layout.colours.items()) not in drawn
    assert sum((times - 30) ** 2 / 30 for times in drawn.values()) < 48.3  # χ² at 0.1%


def test_a_group_with_long_words_is_scrambled_by_painting():
    painting, moves = scramble(Board(as_puzzle(Resolver().read("S100").root)), Random(1))
    assert len(painting.shown) > 90 and not moves


@pytest.mark.parametrize(
    ("key", "moves", "verdict"),
    [
        ("pyraminx", "U L' B R' U' l r' b u", "once the tips are turned by"),
        ("megaminx", "R++ D-- U'", "once the whole is rotated by"),
    ],
)
def test_a_competition_scramble_is_solved(user, key, moves, verdict):
    tab = start(user, key)
    user.type(tab.turning.edit, moves)
    assert tab.verdict.text().startswith(f"This position can be solved, {verdict}")
    user.click(tab.solve_button)
    board = tab.game.board.result
    assert not board.value(board.notation.parse(f"{moves} {tab.player.moves.toPlainText()}"))
