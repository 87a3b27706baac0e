"""The gallery, puzzle files, and what joins a puzzle to the other tabs."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.features.subgroups.test_tab import ask
from desktop.user import CONTROL
from permscope import Perm, load_puzzle
from permscope.formats.examples import examples
from permscope.formats.fields import read_elements
from permscope.notation.moves import parse_moves
from permscope.puzzles.gallery import gallery
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document import questions
from permscope_desktop.document.recipes import Image, Orbits, Stabiliser
from permscope_desktop.document.state import GalleryPuzzle, State
from permscope_desktop.document.storage import write_work

pytestmark = pytest.mark.slow

CUBE = next(example.text for example in examples() if example.key == "rubiks-cube")
BEADS = "Set BEAD 3 1\nSolved\nBEAD\n1 1 2\nEnd\nMove A\nBEAD\n2 3 1\nEnd\nMove B\nBEAD\n2 1 3\nEnd\n"


def choose(user, key):
    user.click(user.window.gallery_button)
    user.click(user.window.gallery.tiles[key])
    user.window.activateWindow()
    user.wait()


def product(user, text):
    moves, result = user.window.analysis.source.value.reading.generators, Perm()
    for name, exponent in parse_moves(text, moves):
        result *= moves[name] ** exponent
    return result


def lit(user):
    small = user.window.small_net
    assert small.isVisible()
    return set(small.net.scene.lit or ()), small.words.text()


def test_a_puzzle_is_chosen_edited_and_saved(user, tmp_path):
    window = user.window
    choose(user, "hungarian-rings")
    assert all(tile.scene for tile in window.gallery.tiles.values())
    assert window.tabs.currentWidget() is window.pages["Puzzle"]
    assert "L = (1,2," in window.editor.edit.toPlainText()
    user.paste("L = (" + ",".join(map(str, [*range(1, 20), 34])) + ")")
    assert window.analysis.puzzle.result.layout.outlines and user.order == "20"
    user.paste("a = (1,99)")
    assert not window.analysis.puzzle.result.layout.outlines and not window.small_net.isVisible()

    state = State("a = (1,2,3,10)\nb = (1,2)", puzzle=GalleryPuzzle("hungarian-rings"))
    write_work(tmp_path / "rings.permscope", state)
    assert load_puzzle(tmp_path / "rings.permscope").position_count() == 4


def test_the_puzzle_is_made_only_while_it_is_wanted(user):
    user.paste("a = (1,2,3)")
    assert user.window.analysis.puzzle.value is None
    user.turn_to(user.window.tabs, "Puzzle")
    user.wait()
    assert user.window.analysis.puzzle.result.group.order() == 3


def test_a_puzzle_file_opens_and_a_bandaged_one_is_refused(user, tmp_path):
    window = user.window
    (tmp_path / "beads.tws").write_text(BEADS)
    (tmp_path / "tied.def").write_text(f"{BEADS}Block\nBEAD\n1 2\nEnd\n")
    window.files.open(tmp_path / "beads.tws")
    user.wait()
    user.wait()
    assert window.tabs.currentWidget() is window.pages["Puzzle"]
    assert window.analysis.puzzle.result.position_count() == 3
    window.files.open(tmp_path / "tied.def")
    user.wait()
    assert "14" in user.box.text() and "bandaged" in user.box.text()
    assert window.document.state.puzzle.source == BEADS


def test_bandaging_is_named_before_an_earlier_fault(user, tmp_path):
    (tmp_path / "tied.def").write_text(BEADS.replace("2 3 1", "2 3 1\n1 0 0") + "Block\nBEAD\n1 2\nEnd\n")
    user.window.files.open(tmp_path / "tied.def")
    user.wait()
    assert "Line 15" in user.box.text() and "bandaged" in user.box.text()


def test_selections_light_up_and_pieces_are_named(user):
    user.paste(CUBE)
    assert user.pick(0) == "Corners"
    corners, words = lit(user)
    assert (len(corners), words) == (24, "The kernel only moves edges.")
    user.click(user.map.kernel.title_label)
    edges, words = lit(user)
    assert (len(edges - corners), words) == (24, "Only moves edges.")
    user.click(user.map.image.explore_button)
    assert "Image on the corners" in user.window.header.crumbs.text()
    user.pick(0, 0)
    assert lit(user) == (corners, "The kernel only twists corners.")
    user.click_row(user.map.legend.strip, 1)
    assert lit(user) == ({3, 19, 41}, "Piece UFR (corners).")
    assert user.click_row(user.map.kernel.chain_tree, 0) == "Level 1: 1 (UFL)"
    assert lit(user)[0] == {1}
    user.click_row(user.map.kernel.generator_list, 0)
    assert lit(user)[0] == set(user.map.kernel.summary.strong_generators[0].perm.support())

    user.click_row(user.window.explored.tree, 0)
    user.turn_to(user.window.tabs, "Structure")
    user.wait()
    tab = user.window.pages["Structure"].panel
    assert "the corners and the edges" in tab.links.text.text()
    user.click_row(tab.view.tree, 0, 1, 1)
    assert lit(user) == (edges, "Only flips edges.")


def test_generators_and_lifts_are_spelt_in_the_typed_moves(user):
    choose(user, "pyraminx")
    user.turn_to(user.window.tabs, "Map")
    user.wait()
    user.click(user.map.kernel.explore_button)
    user.pick(0)
    card = user.map.kernel
    user.click(card.moves_button)
    user.click_row(card.generator_list, 0)
    index = card.generator_model.index(0, 1)
    user.qtbot.waitUntil(
        lambda: card.generator_list.rewrite(index, card.generator_model.cell_at(index)) != "…"
    )
    shown = card.generator_list.rewrite(index, card.generator_model.cell_at(index))
    user.press(card.generator_list, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == shown
    assert product(user, shown) == card.summary.strong_generators[0].perm

    field, image = user.map.two_way, user.map.image.summary.strong_generators[0].perm
    user.type(field.image, str(image))
    lift = Perm(field.source.text())
    user.click(field.moves_button)
    assert product(user, field.source.text()) == lift


def test_the_membership_test_reads_cubers_notation(user):
    user.paste(CUBE)
    user.turn_to(user.window.tabs, "Chain")
    user.wait()
    test = user.chain.membership
    for text, verdict in [
        ("R U", "order 105"),
        ("[F: R]", "order 4"),
        ("M", "✗"),
        ("R Q", "“Q” is not a move"),
    ]:
        user.type(test.field, text)
        assert verdict in test.remark.text()


@pytest.mark.parametrize(
    ("text", "commutator"), [(CUBE, "R U R' U'"), ("R = (1,2,3)\nU = (3,4,5,6)", "R' U' R U")]
)
def test_a_commutator_is_the_cubers_only_on_a_puzzle(text, commutator):
    root = Resolver().read(text).root
    typed = root.vocabulary.read("[R, U]")
    assert typed.elements == root.vocabulary.read(commutator).elements
    assert bool(typed.note) == (text is CUBE)


def test_a_whole_name_takes_an_exponent():
    moves = next(entry for entry in gallery() if entry.key == "megaminx").layout().moves
    text = "\n".join(f"{name} = {move}" for name, move in moves.items())
    assert Resolver().read(f"{text}\nx = BR2").reading.generators["x"] == moves["BR"] ** 2


def test_the_trail_names_pieces():
    resolver = Resolver()
    found = resolver.explore(resolver.read(CUBE).root, (Stabiliser((1,)), Image(Orbits((3,)))))
    assert found.trail == ("Stabiliser of 1 (UFL)", "Image on 7 of the corners")


def test_subgroups_are_typed_in_cubers_notation(user):
    user.paste(CUBE)
    for text, meant in (("[F: R]", "F*R*F^-1"), ("<[R, U], F2>", "R*U*R^-1*U^-1, F^2")):
        tab = ask(user, questions.Subgroup, text)
        generators = user.window.analysis.current.result.group.generators
        assert tuple(tab._value().generators.values()) == read_elements(meant, generators).perms
    assert "[A, B] is A B A' B'" in tab.detail.text()
    ask(user, questions.ConjugateElements, "[R, U]", "[F: [R, U]]")
    assert tab.verdict.text() == "Conjugate"
    for text, complaint in (("Rw", "“Rw” is not in the group"), ("<R, Q>", "column 5: “Q” is not a move")):
        assert complaint in ask(user, questions.Subgroup, text).notice.text()


def test_an_element_outside_the_group_has_no_image(user):
    user.paste("a = (1,2)(3,4)")
    user.pick(0)
    user.type(user.map.two_way.source, "(1,2)")
    assert user.map.two_way.remark.text() == "(1,2) is not in the group, so it has no image."
