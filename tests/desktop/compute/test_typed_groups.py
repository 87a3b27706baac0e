"""A group's name where a subgroup or a map's target is asked for."""

import pytest

from permscope import Group
from permscope.errors import InputError, NotAHomomorphism
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel, WordMap
from permscope_desktop.document.recipes import Images
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.lessons.compute.marking import Marker
from permscope_desktop.features.presentation.compute import find_map, translate

in_both_orders = pytest.mark.parametrize("right_to_left", [False, True])


def group(text, right_to_left=False):
    return Resolver().read(text, right_to_left).root


@in_both_orders
@pytest.mark.parametrize(
    ("text", "name", "order"),
    [
        ("S_4", "A_4", 12),
        ("S_4", "D_4", 8),
        ("S4", "V4", 4),
        ("S5", "S4", 24),
        ("Z_12", "Z_4", 4),
        ("GL(2,3)", "SL(2,3)", 24),
        ("SL(2,3)", "Q8", 8),
        ("Z2 x Z4", "Z2 x Z2", 4),
        ("a = (x,y,z)\nb = (x,y)", "C3", 3),
    ],
)
def test_a_name_is_a_subgroup(text, name, order, right_to_left):
    explored = group(text, right_to_left)
    found = explored.scope().read(name)
    assert found.order() == order and all(map(explored.group.contains, found.generators.values()))


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ("S4", "Z_5", "does not divide"),
        ("S4", "Q8", "no subgroup that is isomorphic"),
        ("GL(2,3)", "Z_3", "4 subgroups"),
        ("S4", "C8 ⋊ C2", "Type one of these"),
        ("S4", "nonsense", "No generator"),
    ],
)
def test_a_name_that_is_not_one_subgroup_is_refused(text, name, cause):
    with pytest.raises(InputError, match=cause):
        group(text).scope().read(name)


@pytest.mark.parametrize("text", ["S4", "A4"])
def test_v4_is_the_double_transpositions_and_a_note_says_what_was_taken(text):
    scope = group(text).scope()
    assert {len(perm.support()) for perm in scope.read("V_4").elements()} == {0, 4}
    assert Group.parse(text).coset_action("V4").kernel().order() == 4
    assert scope.typed("V_4").note.startswith(" V_4 is taken as <(1,")


def test_a_generator_wins_over_a_name():
    assert group("A = (1,2,3,4,5,6,7,8)").scope().read("A4").order() == 2


def test_the_maps_from_z24_to_z18_are_the_multiples_of_three():
    source, orders = group("Z_24"), {}
    for image in range(18):
        try:
            picked = Resolver().map(source, Images((("a", str(image)),), "Z_18"))
        except NotAHomomorphism as error:
            assert f"its image is {24 * image % 18}." in str(error)
        else:
            orders[image] = picked.phi.image().order()
            assert source.image(picked).write(picked.phi.apply(source.vocabulary.element("5"))) == str(
                5 * image % 18
            )
    assert orders == {0: 1, 3: 6, 6: 3, 9: 2, 12: 3, 15: 6}


@in_both_orders
def test_a_presented_group_maps_to_a_named_one(right_to_left):
    resolver, typed = Resolver(), WordMap((("x", "i"), ("y", "j")), "Q8")
    presented = resolver.read("<x,y | yxyx^-1, xyxy^-1>", right_to_left).root
    facts = find_map(presented, typed)
    assert facts.image == "order 8" and translate(facts, "x*y", False).text == "k"
    assert translate(facts, translate(facts, "k", True).text, False).text == "k"
    image = resolver.explore(presented, (WordImage(typed),))
    assert image.write(image.vocabulary.element("y*x")) == "−k"


@in_both_orders
def test_permutations_map_to_a_named_group_or_a_presentation_in_either_place(right_to_left):
    source, images = group("Q8", right_to_left), (("a", "(1,0)"), ("b", "(0,1)"))
    typed = WordMap(images, "Z2 x Z2")
    assert translate(find_map(source, typed), "-k", False).text == "(1,1)"
    assert Resolver().explore(source, (WordKernel(typed),)).group.order() == 2
    frobenius = "<x,y | x^7, y^3, y^-1*x*y = x^2>"
    regular = Resolver().explore(group(frobenius, right_to_left), (CosetAction(),))
    assert (
        Resolver().map(regular, Images((("x", "x"), ("y", "y")), frobenius)).remark
        == "It is onto and one-to-one: an isomorphism."
    )


def test_a_target_is_typed_on_the_left_and_saved(user, tmp_path):
    window, images = user.window, user.window.pickers.images
    user.paste("Z_24")
    user.turn_to(window.pickers, "Images")
    user.type(images.target, "Z_18")
    user.enter_image(0, "3")
    assert user.kernel_and_image == ("4", "6") and "index 3 in the target" in user.map.remark.text()
    user.type(user.map.two_way.source, "7")
    assert user.map.two_way.image.text() == "3"
    write_work(tmp_path / "map.permscope", window.document.state)
    assert read_work(tmp_path / "map.permscope").state.node.pick == Images((("a", "3"),), "Z_18")
    user.type(images.target, "GL(2,6)")
    assert images.remark.text().startswith("The target:")


@pytest.mark.parametrize(("target", "image"), [("D4", "r"), ("Z2", "1")])
def test_a_lesson_gives_the_images_in_the_terms_of_the_target(target, image):
    state = State("Z4").with_pick(Images((("a", image),), target))
    assert Marker().givens(state) == f"a = 1  ↦  {image}"
