"""Names with a limit on their time, and those of presented groups."""

import pytest

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.formats.presentations import read_presentation
from permscope.naming import names
from permscope.presented.group import PresentedGroup
from permscope_desktop.compute.group_names import (
    in_full,
    is_settled,
    known_name,
    name_beside,
    name_within,
    names_of_list,
)
from permscope_desktop.compute.lattice.nodes import LatticeNode, text_width
from permscope_desktop.compute.presented_names import presented_name
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.features.subgroups.compute import sections
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupSurvey


def explored(text):
    return Resolver().read(text).root


def endless(_: PermGroup):
    while True:
        progress.current().check()


def test_a_name_that_ran_out_of_time_is_sought_again_only_with_more(monkeypatch):
    group, small = explored("S8").group, explored("S3").group
    with monkeypatch.context() as patch:
        patch.setattr(names, "name_group", endless)
        assert name_within(group, 0.02) is None
    assert is_settled(group, 0.02) and not is_settled(group, 0.03)
    assert name_within(group, 0.02) is None and known_name(group) is None
    assert name_within(group, 60) is known_name(group) and known_name(group).name == "S₈"
    assert name_within(small, 1e-9).name == "S₃"  # a small group is never hurried


def test_a_quotient_has_a_name_apart_from_its_kernel():
    group = explored("S4").group
    normal = group.subgroup(explored("(1,2)(3,4), (1,3)(2,4)").group.generators.values())
    assert name_within((group, normal)).name == "S₃" and known_name(normal) is None
    assert names_of_list([group, normal]) == {group: "S₄", normal: "V₄"}


@pytest.mark.parametrize(
    ("text", "beside"),
    [
        ("S4", ""),
        ("S_4", ""),
        ("C2 x C6", ""),
        ("C7 : C3", ""),
        ("SmallGroup(8,4)", "Q₈"),
        ("U(8)", "V₄"),
        ("Z_12", "C₁₂"),
        ("D3", "S₃"),
    ],
)
def test_a_name_is_not_said_twice(text, beside):
    assert name_beside(text, name_within(explored(text).group)) == beside


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("<x,y | yxyx^-1, xyxy^-1>", "Q₈"),
        ("<a | a>", "1"),
        ("<a | >", "Z"),
        ("<a,b | b>", "Z"),
        ("<a,b | ab = ba>", "Z × Z"),
        ("<a,b | ab = ba, b^6>", "Z × C₆"),
        ("<a,b | a = b^2>", "Z"),
        ("<a,b,c | >", "F₃"),
        ("<a,b | a^4, a^6, b^2>", "D∞"),
        ("<a,b | a^2, b^3>", "C₂ ∗ C₃"),
        ("<a,b | abab^-1>", ""),  # the Klein bottle's group
        ("<a,b | aba = bab>", ""),  # the trefoil's, which has the invariants of Z
        ("<a,b | a^3, b^3, (ab)^3>", ""),
    ],
)
def test_a_presented_group_has_a_name_only_with_a_proof(text, name):
    assert in_full(presented_name(PresentedGroup(read_presentation(text).presentation))) == name


@pytest.mark.parametrize("name", ["", "Q₈", "(C₄×C₄)⋊(C₂×C₂×C₂) [128,1755]"])
def test_a_node_keeps_its_room_whatever_its_name(name):
    before, after = (LatticeNode(8, ("⟨a⟩",), "8", awaits_name=True, name=each) for each in ("", name))
    for is_brief in (False, True):
        assert after.room(is_brief) == before.room(is_brief)
        assert max(map(text_width, after.label(is_brief))) < after.room(is_brief).real
    assert after.label(False)[-1] == "⟨a⟩" and after.label(False)[0].startswith(name[:1])
    assert after.label(True) == (("Q₈",) if name == "Q₈" else ("8",))


def test_the_report_says_when_it_cuts_the_normal_subgroups_and_counts_a_finished_list(monkeypatch):
    def headline():
        catalogue = sections._catalogue(group, only_normal=True)
        return f"{catalogue.headline}. {catalogue.shortfall}".strip()

    monkeypatch.setattr(sections, "_MOST_SOUGHT", 5)
    group = explored("C2 x C2 x C2")
    assert headline().startswith("At least 5 normal subgroups. This list is partial.")
    SubgroupSurvey(group, only_normal=True).finish()
    assert headline() == "16 normal subgroups."
