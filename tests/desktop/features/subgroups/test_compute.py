"""The catalogue against brute force, and the bounds of the report."""

from itertools import combinations
from threading import Event

import pytest

from desktop.features.elements.test_compute import CUBE
from permscope import progress
from permscope.errors import Cancelled
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.patience import for_at_most
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.lattice_entries import LatticeEntries
from permscope_desktop.document.state import State
from permscope_desktop.features.subgroups import report
from permscope_desktop.features.subgroups.compute import catalogue, sections, sylow
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupSurvey, arranged
from permscope_desktop.features.subgroups.compute.details import read_selection
from permscope_desktop.features.subgroups.compute.inclusions import edges_of, locate, neighbours
from permscope_desktop.report.outline import Paragraph, TextTable
from permscope_desktop.report.snapshot import Snapshot

GROUPS = ["()", "Z_12", "U(20)", "Z4 x Z4", "D6", "Q8", "S4", "SL(2,3)", "(x,y,z)(7,9), (x,y)"]


def members(entry):
    return frozenset(entry.subgroup.group.elements())


def brute_covers(sets):
    return {
        (a, b)
        for a, b in combinations(range(len(sets)), 2)
        if sets[a] < sets[b] and not any(sets[a] < each < sets[b] for each in sets)
    }


def forever(*_):
    while not Event().wait(0.005):
        progress.current().check()


@pytest.mark.parametrize("text", GROUPS)
def test_inclusions_and_traits_agree_with_brute_force(text):
    explored = Resolver().read(text).root
    folded = SubgroupSurvey(explored, False).finish()
    spread = arranged(folded, "spread")
    sets, whole = list(map(members, spread.entries)), frozenset(explored.group.elements())
    covers = brute_covers(sets)
    assert len(set(sets)) == folded.total and set(edges_of(spread)) == covers
    classes = [locate(folded, entry.subgroup.group) for entry in spread.entries]
    assert set(edges_of(folded)) == {(classes[a], classes[b]) for a, b in covers}
    maximal = [sets[a] for a, b in covers if sets[b] == whole]
    for entry, own in zip(spread.entries, sets, strict=True):
        truth = {
            Trait.NORMAL: all(g.inverse() * h * g in own for g in whole for h in own),
            Trait.SYLOW: any(
                p**30 % len(own) == 0 and len(whole) // len(own) % p and len(own) > 1 for p in (2, 3)
            ),
            Trait.MAXIMAL: own in maximal,
            Trait.CENTRAL: all(g * h == h * g for g in whole for h in own),
            Trait.FRATTINI: own == whole.intersection(*maximal),
            Trait.ABELIAN: all(g * h == h * g for g in own for h in own),
            Trait.CYCLIC: any(h.order() == len(own) for h in own),
        }
        assert entry.traits == {trait for trait in truth if truth[trait]}
    normal = SubgroupSurvey(explored, True).finish()
    for listed in (spread, normal):
        covers = brute_covers(list(map(members, listed.entries)))
        assert set(edges_of(listed)) == covers
        for place in range(len(listed.entries)):
            found = neighbours(listed, place)
            assert {*found.below} == {listed.entries[a] for a, b in covers if b == place}
            assert {*found.above} == {listed.entries[b] for a, b in covers if a == place}


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize("text", GROUPS)
def test_saved_and_typed_texts_read_back(text, right_to_left):
    explored = Resolver().read(text, right_to_left).root
    for entry in SubgroupSurvey(explored, False).finish().entries:
        (read,) = read_selection(explored, (entry.subgroup.saved,)).subgroups
        assert members(read) == members(entry) == set(explored.scope().read(read.typed).elements())


def test_a_damaged_selection_or_filter_is_passed_over():
    explored = Resolver().read("S4").root
    assert read_selection(explored, ("<(1,", "<(1,2)>")).texts == ("<(1,2)>",)
    normal = SubgroupSurvey(explored, True).finish()
    for chosen in (LatticeEntries(trait="odd", order="five"), LatticeEntries(trait="Frattini", order="7")):
        assert normal.matching(chosen) == [0, 1, 2, 3]


def test_the_report_does_not_wait_for_a_slow_search(monkeypatch):
    monkeypatch.setattr(sections, "SECONDS", 0.01)
    monkeypatch.setattr(sylow, "sylow_count", forever)
    monkeypatch.setattr(catalogue, "normal_subgroups", forever)
    blocks = list(sections.list_blocks(Resolver().read("S30").root, LatticeEntries()))
    assert sum(isinstance(each, Paragraph) and "does not wait" in each.text for each in blocks) == 2
    assert {row[2] for row in blocks[-2].rows} == {"not found"}


def test_the_reports_tables_are_bounded():
    blocks = list(sections.list_blocks(Resolver().read("C2^4").root, LatticeEntries()))
    assert [len(each.rows) for each in blocks if isinstance(each, TextTable)] == [60, 60, 1]
    assert blocks.count(Paragraph("… and 7 more")) == 2


def test_a_limit_on_time_does_not_swallow_a_cancel():
    with progress.Progress() as outer, pytest.raises(Cancelled), for_at_most(1000):
        outer.cancel()
        assert progress.current() is not outer
        while not progress.current().stop_flag[0]:  # as a compiled loop does
            Event().wait(0.001)
        raise Cancelled("Stopped.")


def test_the_report_says_what_a_puzzles_subgroups_do_and_cuts_long_generators_short():
    def names(explored):
        table = next(e for e in sections.list_blocks(explored, LatticeEntries()) if isinstance(e, TextTable))
        return [row[0] for row in table.rows]

    cube = Resolver().read(CUBE).root
    assert "a subgroup that only twists corners" in names(cube)
    assert max(map(len, names(Resolver().read("S20").root))) <= 70


def test_the_report_goes_on_if_the_reach_cannot_be_told(monkeypatch):
    def refuse(_):
        raise progress.OverBudget("Too much.")

    monkeypatch.setattr(sections, "is_within_reach", refuse)
    snapshot = Snapshot("", State("S3"), source := Resolver().read("S3"), source.root, None, "", {})
    assert [each.blocks for each in report.sections(snapshot)] == [
        [Paragraph("This has no answer. Too much.")]
    ]
