from collections import Counter
from threading import Timer

import pytest

from oracles import gap
from oracles.presentations import for_gap
from permscope import Cancelled, FpGroup, Group, Progress
from permscope.presented import low_index
from permscope.presented.low_index import low_index_classes

INFINITE = [
    ("<a,b | a^2, b^3>", 9),
    ("<a,b | a^2, b^3, (ab)^7>", 22),
    ("<x,y | xyx = yxy>", 6),
    ("<a,b | b^a = b^2>", 9),
    ("<a,b,c | a^2, b^2, c^2, (ab)^3, (bc)^6, (ac)^2>", 8),
    ("<a,b,c | c, a^-3 b a^2 b^-2>", 6),
    ("<a,b | [a,b]>", 8),
]


def census(text, largest):
    found = low_index_classes(FpGroup.parse(text)._core.presentation, largest)
    return sorted([len(table), size, table.action.order()] for table, size in found)


def test_a_free_group_has_as_many_as_hall_counts():
    counts = Counter()
    for index, size, _ in census("<a,b | >", 6):
        counts[index] += size
    assert list(counts.values()) == [1, 3, 13, 71, 461, 3447]


@pytest.mark.parametrize("longest", [0, 4, low_index._LONGEST])
@pytest.mark.parametrize("name", ["S4", "Q8", "A5", "D6", "Z12"])
def test_those_of_a_finite_group_are_its_classes_of_subgroups(monkeypatch, name, longest):
    monkeypatch.setattr(low_index, "_LONGEST", longest)
    group, largest = Group.parse(name), 60 if longest > 4 else 6
    wanted = [[group.order() // each.representative.order(), each.size] for each in group.subgroup_classes()]
    found = census(str(FpGroup.from_group(group)), largest)
    assert [row[:2] for row in found] == sorted(row for row in wanted if row[0] <= largest)


def test_the_search_ends_when_no_table_can_grow():
    assert [row[0] for row in census("<a | a^6>", 10**9)] == [1, 2, 3, 6]
    assert census("<a,b | a, b>", 10**9) == [[1, 1, 1]]


@gap.needs_gap
def test_gap_finds_the_same():
    row = "[Index(G, H), Index(G, Normalizer(G, H)), Size(Image(FactorCosetAction(G, H)))]"
    listed = f"SortedList(List(LowIndexSubgroupsFpGroup(G, {{}}), H -> {row}))"
    script = "".join(
        f'{for_gap(FpGroup.parse(text))} G := F / R;; Print({listed.format(largest)}, "\\n");\n'
        for text, largest in INFINITE
    )
    assert [census(*case) for case in INFINITE] == gap.values([], script)


def test_a_long_search_can_be_cancelled():
    higman = FpGroup.parse("<a,b,c,d | b^a=b^2, c^b=c^2, d^c=d^2, a^d=a^2>")._core.presentation
    with Progress() as progress, pytest.raises(Cancelled):
        (timer := Timer(0.05, progress.cancel)).start()
        list(low_index.classes_of_index(higman, 60))
    timer.join()
