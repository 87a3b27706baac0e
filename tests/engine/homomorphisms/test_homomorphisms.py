from itertools import islice, product
from math import factorial, prod
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings

from oracles import brute, gap, groups, presentations
from oracles.typed import numbered_generators, typed
from permscope import Cancelled, FpGroup, LimitReached, Perm, Progress, Puzzle
from permscope._native.images import RowTrial
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.homomorphisms import by_centralisers, counting, cutting, transitive
from permscope.homomorphisms.by_actions import action_classes
from permscope.homomorphisms.by_centralisers import CentraliserSearch
from permscope.homomorphisms.chain_relations import chain_program
from permscope.homomorphisms.classes import homomorphism_classes
from permscope.homomorphisms.counting import count_homomorphisms
from permscope.homomorphisms.found_class import MapFamily
from permscope.homomorphisms.generators import short_sequence, subnormal_sequence
from permscope.homomorphisms.reasons import why_only_trivial
from permscope.homomorphisms.word_relations import word_program
from permscope.progress import OverBudget

pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def few_cosets():
    with Progress(coset_limit=2000):
        yield


def read(text):
    if text == "cube":
        return Puzzle.from_gallery("cube3").group._core
    return FpGroup.parse(text)._core if text.startswith("<") else typed(text)


def totals(classes):
    classes = list(classes)
    onto = sum(each.size for each in classes if each.is_onto)
    one_to_one = sum(each.size for each in classes if each.is_one_to_one)
    return sum(each.size for each in classes), onto, one_to_one, len(classes)


def every_method(source, target):
    """Each list of classes that can be forced onto the pair."""
    yield homomorphism_classes(source, target)
    if not isinstance(source, PermGroup):
        programs = [word_program(source.presentation)]
    elif source.order() > 1:
        programs = [chain_program(source, choose(source)) for choose in (short_sequence, subnormal_sequence)]
    else:
        return
    for program in programs:
        if program.levels and target.order() > 1:
            yield CentraliserSearch(MapFamily(source, target), program).classes()
    if giant_index(target) and target.order() > 3:
        yield action_classes(source, source, target)


def conjugates_of(classes, target):
    """All the maps that the classes stand for, with any repeats."""
    elements, maps = list(target.elements()), []
    for each in classes:
        images = each.images
        orbit = {tuple(by.inverse() * image * by for image in images) for by in elements}
        assert (len(orbit), PermGroup.generated_by(images).order()) == (each.size, each.image_order)
        maps += orbit
    return maps


def assert_exactly(wanted, source, target):
    for classes in every_method(source, target):
        maps = conjugates_of(classes, target)
        assert len(maps) == len(wanted) and set(maps) == wanted


def brute_maps(generators, target):
    """The images for which the pairs generate no more elements than the source has."""
    rows = [brute.as_tuple(perm, 5) for perm in generators]
    order, shifted = (
        len(brute.closure(rows, 5)),
        {each: groups.shifted(each, 5) for each in target.elements()},
    )
    fitting = [[each for each in shifted if perm.order() % each.order() == 0] for perm in generators]

    def graph(images):
        return [brute.as_tuple(g * shifted[h], 9) for g, h in zip(generators, images, strict=True)]

    return {images for images in product(*fitting) if len(brute.closure(graph(images), 9)) == order}


@settings(max_examples=15, deadline=None)
@given(groups.generator_lists(5), groups.generator_lists(4))
def test_every_method_finds_what_brute_force_does(first, second):
    first = first[:2]
    source, target = PermGroup.generated_by(first), PermGroup.generated_by(second)
    wanted = brute_maps(first, target)
    assert_exactly(wanted, source, target)
    orders = [PermGroup.generated_by(images).order() for images in wanted]
    counts = len(wanted), orders.count(target.order()), orders.count(source.order())
    assert count_homomorphisms(source, target)[:3] == counts


@pytest.mark.parametrize(
    "text",
    [
        "<a,b | >",
        "<a,b | a^2, b^2>",
        "<a,b | a*b*a^-1*b^-1>",
        "<a,b | b^-1*a*b*a^-2>",
        "<a,b | b*a^-1*b^-1*a^-1>",
        "<a,b | a^6, b^2, (a*b)^2>",
        "<a,b,c | a^2, b^3, c^4, a*b*c>",
        "<a,b | a, b>",
    ],
)
def test_maps_from_a_presentation_are_the_images_that_satisfy_it(text):
    source = read(text)
    for target in map(typed, ["S3", "A4", "Z4"] if len(source.names) < 3 else ["S3"]):
        wanted = set()
        for images in product(target.elements(), repeat=len(source.names)):
            named = dict(zip(source.names, images, strict=True))
            values = (
                prod((named[name] ** power for name, power in word), start=Perm())
                for word in source.presentation.relators
            )
            wanted |= set() if any(values) else {images}
        assert_exactly(wanted, source, target)
        assert count_homomorphisms(source, target) == totals(homomorphism_classes(source, target))


@gap.needs_gap
def test_against_gap(monkeypatch):
    monkeypatch.setattr(cutting, "SMALL_SOURCE", 0)
    pairs = [
        *(("Q8", "GL(2,3)"), ("Z2^2", "A5"), ("A5", "A6"), ("S3 wr S2", "S4")),
        *(("D4 x S3", "D6"), ("Z7", "A7"), ("Z4 x Z6", "Z2 x Z8")),
    ]
    onto = [(presentations.triangle(2, 3, 7), "PSL(2,7)"), ("<a,b | a^2, b^3>", "S4")]
    group = {name: gap.group(numbered_generators(name)) for pair in pairs for name in pair}
    script = """Sizes := function(G, H) return SortedList(List(AllHomomorphismClasses(G, H),
        f -> [Index(H, Centralizer(H, Image(f))), Size(Image(f))])); end;;"""
    questions = [f"Sizes({group[first]}, {group[second]})" for first, second in pairs]
    for place, (text, name) in enumerate(onto):
        script += f"{presentations.for_gap(FpGroup.parse(text))} P{place} := F / R;;"
        script += f"H{place} := {gap.group(numbered_generators(name))};;\n"
        questions.append(f"Length(GQuotients(P{place}, H{place})) * Size(AutomorphismGroup(H{place}))")
    answers = gap.values(questions, script)
    for (first, second), answer in zip(pairs, answers, strict=False):
        for classes in every_method(typed(first), typed(second)):
            assert sorted([each.size, each.image_order] for each in classes) == answer, (first, second)
    assert [count_homomorphisms(read(text), typed(name)).onto for text, name in onto] == answers[len(pairs) :]


@pytest.mark.parametrize(
    ("first", "second", "counts"),
    [
        ("cube", "S3", (4, 0, 0, 2)),
        ("cube", "Z6", (2, 0, 0, 2)),
        ("cube", "S8", (factorial(8) + 764, factorial(8), 0, 6)),  # 764 elements square to the identity
        ("S50", "S5", (26, 0, 0, 3)),
        ("M24", "A5", (1, 0, 0, 1)),
        ("M11", "M12", (1 + 2 * 95040, 0, 2 * 95040, 3)),
        ("A8", "PSL(4,2)", (1 + 40320, 40320, 40320, 3)),
        ("M24", "M24", (1 + 244823040, 244823040, 244823040, 2)),
        ("A12", "A12", (1 + factorial(12), factorial(12), factorial(12), 3)),
        ("S9", "S9", (factorial(9) + 2620, factorial(9), factorial(9), 6)),
    ],
)
def test_large_groups(first, second, counts):
    source, target = read(first), read(second)
    assert count_homomorphisms(source, target) == counts
    for each in homomorphism_classes(source, target):
        assert each.map.image().order() == each.image_order and all(map(target.contains, each.images))


def test_methods_agree_on_large_targets():
    for first, second in ("S3", "M22"), ("A5", "A9"), ("<a,b | a^3, b^2, (a*b)^2>", "M24"):
        assert len({totals(classes) for classes in every_method(read(first), read(second))}) == 1


def test_actions_on_twenty_points_follow_the_recurrence():
    """S3 has 1, 1, 3 and 1 subgroups of index 1, 2, 3 and 6."""
    counts = [1]
    for n in range(1, 21):
        terms = ((k, copies) for k, copies in {1: 1, 2: 1, 3: 3, 6: 1}.items() if k <= n)
        counts.append(sum(c * factorial(n - 1) // factorial(n - k) * counts[n - k] for k, c in terms))
    assert count_homomorphisms(typed("S3"), typed("S20")).all == counts[20]


def test_actions_of_a_group_found_through_a_cover(monkeypatch):
    monkeypatch.setattr(transitive, "QUICKLY_PRESENTED", 0)
    for source in map(typed, ["GL(2,3)", "A5", "S4"]):
        target = typed("S6")
        assert totals(action_classes(source, source, target)) == count_homomorphisms(source, target)


def test_the_actions_of_a_giant_are_those_that_a_search_finds():
    source, target = typed("S9"), typed("A11")
    searched = CentraliserSearch(MapFamily(source, target), chain_program(source, short_sequence(source)))
    assert totals(searched.classes()) == count_homomorphisms(source, target)
    classes = list(homomorphism_classes(source, typed("S18")))
    assert all(each.map.image().order() == each.image_order for each in classes)
    # the sign up to 9 times; the 9 points with it up to 4 times; them twice; the cosets of Alt(8)
    assert len(classes) == 10 + 5 + 1 + 1


def test_many_redundant_generators_and_fixed_points():
    source = groups.disguised([Perm(), *groups.symmetric(5)], Random(1), extra=20)
    target = groups.disguised(groups.symmetric(9), points=[30, 31])
    classes = list(homomorphism_classes(source, target))
    assert totals(classes) == count_homomorphisms(typed("S5"), typed("S9"))
    assert all(each.map.image().order() == each.image_order for each in classes)


@pytest.mark.parametrize("rank", [10, 21])
def test_an_astronomical_list_starts_and_is_counted(rank):
    group = typed(f"Z2^{rank}")
    assert len({tuple(each.images) for each in islice(homomorphism_classes(group, group), 50)}) == 50
    invertible = prod(2**rank - 2**power for power in range(rank))
    assert count_homomorphisms(group, group) == (
        2 ** (rank * rank),
        invertible,
        invertible,
        2 ** (rank * rank),
    )


def test_the_formula_agrees_with_the_list():
    names = ["Z8 x Z2", "Z4 x Z4", "Z2^3", "Z12 x Z3", "Z18", "Z4"]
    for source, target in product(map(typed, [*names, "Q8 x Z3"]), map(typed, names)):
        classes = list(homomorphism_classes(source, target))
        assert count_homomorphisms(source, target) == totals(classes)
        assert classes[-1].map.image().order() == classes[-1].image_order


def test_an_undecided_source_leaves_one_to_one_open():
    source, target = read(presentations.triangle(2, 3, 7)[:-1] + ", (a*b*a*b^-1)^11>"), typed("S3")
    with Progress(coset_limit=500):
        assert count_homomorphisms(source, target) == (1, 0, None, 1)
        assert next(homomorphism_classes(source, target)).is_one_to_one is None


def test_limits(monkeypatch):
    monkeypatch.setattr(by_centralisers, "MOST_LISTED_ENTRIES", 1000)
    with pytest.raises(LimitReached, match="tried one by one"):
        list(homomorphism_classes(typed("A5"), typed("M24")))
    assert count_homomorphisms(typed("A5"), typed("M24")) == (None, 0, None, None)
    monkeypatch.setattr(counting, "MOST_COUNTED", 10)
    assert count_homomorphisms(typed("Z2^4"), typed("D4")) == (None, None, 0, None)
    source, target = typed("S3"), typed("S8")
    list(homomorphism_classes(source, target))
    with Progress(memory_budget=500_000), pytest.raises(OverBudget):
        count_homomorphisms(source, target)


def test_a_long_list_is_cancelled():
    with Progress() as watcher, pytest.raises(Cancelled):
        for place, _ in enumerate(homomorphism_classes(typed("Z2^8"), typed("D4 x D4"))):
            if place == 1000:
                watcher.cancel()


def test_a_program_may_not_read_ahead():
    with pytest.raises(IndexError):
        RowTrial(np.array([[0, 0, 0], [1, 0, 1]], dtype=np.int32), 3)


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ("S3", "Z3", "The quotient by them has order 2, which has no factor in common with 3."),
        ("Z4", "Z9", "divides both 4 and 9, the orders of G and H"),
        ("A5", "Z2", "they generate all of G"),
        ("A5", "S4", "Since H is solvable"),
        ("A6", "A5", "360 does not divide 60"),
        ("A5", "SL(2,5)", "no subgroup of H is isomorphic to it"),
        ("SL(2,7)", "A5", "no proper normal subgroup of G has such an index"),
        ("<a,b | a^7, b^7>", "A5", "No generator of G"),
        ("S3", "Z4", "No map is onto: the order of an image divides 6"),
        ("Z6", "S3", "every image of G is abelian"),
        ("S4", "Z4", "order 2, which is not a multiple of 4"),
        ("S4", "D4", "a normal subgroup of index 8"),
    ],
)
def test_reasons(first, second, words):
    assert words in why_only_trivial(read(first), read(second), "G", "H")


def test_reasons_are_true():
    targets = list(map(typed, ["Z1", "Z2", "Z3", "Z2^2", "S3", "Q8", "A4", "A5"]))
    for source, target in product([*targets, *map(read, ["S4", "<a,b | a^2, b^3>", "<a | a^5>"])], targets):
        reason, counts = why_only_trivial(source, target), count_homomorphisms(source, target)
        assert bool(reason) or counts.all > 1
        assert not reason or (counts.onto == 0 if "map is onto" in reason else counts.all == 1)
