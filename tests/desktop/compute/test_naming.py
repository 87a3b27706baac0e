import pytest

from permscope import Perm
from permscope.chains.group import PermGroup
from permscope_desktop.compute.actions import build_action
from permscope_desktop.compute.naming import describe_recipe
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document.state import State
from permscope_desktop.features.working.compute.frames import begin, frame, subject_of
from permscope_desktop.features.working.compute.words import heading

NAMES = (q.Named("K", q.Subgroup("a")),)


@pytest.mark.parametrize(
    ("recipe", "title"),
    [
        (r.Image(r.ElementClass("a")), "Image on the conjugates of a"),
        (r.Image(r.SubgroupClass("a")), "Image on the conjugates of <a>"),
        (r.Image(r.SubgroupClass(" ⟨a, b⟩")), "Image on the conjugates of <a, b>"),
        (r.Image(r.SubgroupClass("K", NAMES)), "Image on the conjugates of K"),
        (r.Kernel(r.Cosets("(1,2)")), "Kernel on the cosets of <(1,2)>"),
        (r.Kernel(r.Suborbits("a, b")), "Kernel on the suborbits of <a, b>"),
        (r.Found(q.Normaliser("a")), "Normaliser of <a>"),
        (r.Found(q.Centraliser("a")), "Centraliser of a"),
        (r.Found(q.Intersection("K", "b"), NAMES), "Intersection of K and <b>"),
        (q.Subgroup("a"), "Subgroup <a>"),
    ],
)
def test_a_subgroup_is_never_titled_as_an_element(recipe, title):
    assert describe_recipe(recipe) == title


def test_the_title_of_an_action_says_which_subgroup():
    group = PermGroup.generated_by({"a": Perm("(1,2,3)"), "b": Perm("(1,2,3,4)")})
    assert build_action(group, r.ElementClass("a")).title == "Action on 8 conjugates of a"
    assert build_action(group, r.SubgroupClass("a")).title == "Action on 4 conjugates of H = <a>"
    assert build_action(group, r.Cosets("K", NAMES)).title == "Action on 8 right cosets of K"


def test_schreier_sims_speaks_of_a_base_only_once_it_has_one():
    state = State("a = (1,2,3,4)\nb = (1,2)")
    run = begin(subject_of(Resolver().read(state.text).root, state), "schreier-sims", ())
    said = []
    while not said or "Every level is complete" not in said[-1]:
        shown = frame(run, len(said), None)
        said.append(f"{shown.sentence} {heading(shown.place.step.tables[0])}")
    assert said[0].startswith("Start with the list [1]")
    for words in said[:-1]:
        assert "base" not in words.replace("become a base", "").replace("not yet a base", "").lower()
    assert "[1, 2, 3] is a base" in said[-1].replace("3, 2", "2, 3") and "Base point" in said[-1]
