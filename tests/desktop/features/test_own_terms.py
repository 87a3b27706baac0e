"""What a student sees of a group from the book, outside its lists of elements."""

import pytest
from PySide6.QtCore import Qt

from desktop.features.elements.test_tab import view
from permscope.structure.tree import decompose
from permscope_desktop.compute.picks import build_map
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import Cosets, ElementClass
from permscope_desktop.document.state import State
from permscope_desktop.features.overview.compute.facts import list_factors
from permscope_desktop.features.overview.compute.identity import portray
from permscope_desktop.features.overview.fact_cards import IdentityCard
from permscope_desktop.features.overview.picture import GroupPicture
from permscope_desktop.widgets.pictures.cayley.lettering import terse

pytestmark = pytest.mark.slow


def explored(text, *route, right_to_left=False):
    resolver = Resolver()
    return resolver.explore(resolver.read(text, right_to_left).root, route)


def test_a_generator_is_never_defined_by_itself_or_by_a_letter_that_means_another():
    assert portray(explored("C3")).generators == ("a = (1,2,3)",)
    assert portray(explored("D4")).generators == ("a = r", "b = s")
    assert portray(explored("C12", Subgroup("<a^3>"))).generators == ("a³ (generator a)",)


def test_the_tables_of_images_name_the_generators_in_own_terms(user):
    def headings(model):
        return [model.headerData(row, Qt.Orientation.Vertical).strip() for row in range(model.rowCount())]

    images = user.window.pickers.images.model
    user.paste("D4")
    assert headings(images) == ["a = r ↦", "b = s ↦"]
    user.paste("(1,2,3)")
    assert headings(images) == ["a ↦"]
    user.window.document.load(State("Z_24").exploring(Subgroup("<15>")))
    user.turn_to(user.window.tabs, "Presentation")
    assert headings(images) == headings(user.window.pages["Presentation"].findChild(type(images))) == ["15 ↦"]


@pytest.mark.parametrize(
    ("pick", "right_to_left", "key"),
    [
        (ElementClass("r"), False, "The point [(1,2,3,4)] is r, [(1,4,3,2)] is r³."),
        (Cosets("<s>"), False, "The point [H*a] is Hr, [H*a^2] is Hr², [H*a*b] is Hrs."),
        (Cosets("<s>"), True, "The point [a*H] is rH, [a^2*H] is r²H, [b*a*H] is r³sH."),
    ],
)
def test_the_points_of_an_action_are_explained_in_own_terms(pick, right_to_left, key):
    group = explored("D4", right_to_left=right_to_left)
    assert build_map(group.group, pick, group.vocabulary).remark.endswith(key)
    assert "The point " not in build_map(group.group, type(pick)("b")).remark


@pytest.mark.parametrize(
    ("text", "title"), [("Q8", "Q8"), (" PSL(2,7)\n", "PSL(2,7)"), ("G = V4", "G"), ("[[0,1],[-1,0]]", None)]
)
def test_a_group_typed_by_name_has_it_as_its_title(text, title):
    assert Resolver().read(text).reading.title == title


def test_composition_factors_are_named_and_counted():
    assert list_factors(decompose(explored("S4").group).factors) == "C3, C2 (×3)"


def test_many_nodes_have_terse_labels():
    assert terse(["()", *["(1,2)(3,4)"] * 12])[:2] == ["()", "(12)(34)"]
    assert terse(["[[1,0],[-1,1]]"] * 13)[0] == "1 0; -1 1"
    assert terse(["()", *["a^-1*b^2"] * 12])[1] == "a⁻¹b²"
    for labels in (["ab*c"] * 13, ["(0,0)", *["(1,2)"] * 12], ["()", *["(1,12)"] * 12], ["()", "(1,2)"]):
        assert terse(labels) == labels


def test_the_overview_has_room_for_labels_and_no_talk_of_bases(newcomer):
    card, picture = newcomer.overview.findChild(IdentityCard), newcomer.overview.findChild(GroupPicture)
    newcomer.paste("GL(2,3)")
    assert not card.strength.isVisible()
    assert picture.graph.view.width() >= picture.graph.canvas.viewport().width() - 2
    assert picture.graph.graph.caption.startswith("Point at a node for its name")
    links = [line.button for line in newcomer.overview.maps.lines]
    assert max(link.minimumSizeHint().width() for link in links) < links[0].sizeHint().width() / 2
    assert newcomer.overview.minimumSizeHint().width() < 540  # it fits with text at 150%
    newcomer.paste("(1,2,3,4), (1,2)")
    assert card.strength.isVisible() and "not strong" in card.strength.text()


def test_hints_suit_the_group_and_do_not_pass_for_entries(user):
    hint = view(user, "Calculator", State("Z_24")).remark.text()
    assert hint.startswith("This is a generator.") and "or a sum" in hint
    assert view(user, "Cayley table").subgroup.field.placeholderText().startswith("none; try <")
