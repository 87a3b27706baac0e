"""Products, quotients and the catalogue, as GAP identifies them."""

import random

import pytest

from oracles import gap
from permscope.errors import Ambiguous
from permscope.formats.reader import read_group
from permscope.textbook import catalogue

pytestmark = [gap.needs_gap, pytest.mark.slow]

BUILT = {
    "Z2 x Z4 x S3": "DirectProduct(CyclicGroup(2), CyclicGroup(4), SymmetricGroup(3))",
    "Q8^2": "DirectProduct(QuaternionGroup(8), QuaternionGroup(8))",
    "C2 wr S3": "WreathProduct(CyclicGroup(IsPermGroup, 2), SymmetricGroup(3))",
    "S3 wr C2": "WreathProduct(SymmetricGroup(3), Group((1,2)))",
    "C3 wr V4": "WreathProduct(Group((1,2,3)), Group((1,2), (3,4)))",
    "GL(2,3)/Z(G)": "SymmetricGroup(4)",
    "Z4 x Z4/<(2,0), (0,2)>": "ElementaryAbelianGroup(4)",
    "Z4 x Z4/<(1,2)>": "CyclicGroup(4)",
    "Q16/Z": "DihedralGroup(8)",
}
TWISTED = [
    *[("V4", "C3"), ("Q8", "C3"), ("C3^2", "C4"), ("C4", "C4"), ("C5", "C4"), ("C8", "C2"), ("C16", "C4")],
    *[("D4", "C2"), ("S3", "C2"), ("C3", "D4"), ("C3", "Q8"), ("V4", "S3"), ("C2^3", "C4"), ("C3^2", "S3")],
    *[("Z4 x Z2", "V4"), ("A4", "C4"), ("C7^2", "C3"), ("Q8", "S3"), ("C7 ⋊ C3", "C2")],
]
ALL_TWISTS = """
Twists := function(N, H)
  local A, nice, maps;
  A := AutomorphismGroup(N);
  nice := IsomorphismPermGroup(A);
  maps := Filtered(AllHomomorphismClasses(H, Image(nice)), f -> not IsTrivial(Image(f)));
  return Set(maps, f -> IdGroup(SemidirectProduct(H, f * InverseGeneralMapping(nice), N)));
end;;
"""


def in_gap(text, right_to_left=False):
    return gap.group(read_group(text, right_to_left).generators.values())


def test_products_and_quotients():
    found = gap.values([f"[IdGroup({in_gap(text)}), IdGroup({other})]" for text, other in BUILT.items()])
    assert [text for text, (ours, theirs) in zip(BUILT, found, strict=True) if ours != theirs] == []


def test_the_choices_are_all_the_semidirect_products_once_each_in_either_order():
    questions = []
    for normal, top in TWISTED:
        try:
            read_group(text := f"({normal}) ⋊ ({top})")
            texts = [text]
        except Ambiguous as error:
            texts = [text for _, text in error.choices]
        lists = (", ".join(f"IdGroup({in_gap(text, order)})" for text in texts) for order in (False, True))
        questions.append("[[{}], [{}], ".format(*lists) + f"Twists({in_gap(normal)}, {in_gap(top)})]")
    for pair, (ours, reversed_, theirs) in zip(TWISTED, gap.values(questions, ALL_TWISTS), strict=True):
        assert (sorted(ours), reversed_) == (theirs, ours), pair


def test_a_sample_of_the_catalogue():
    rng = random.Random(15)
    counts = [catalogue.small_group_count(order) for order in range(1, 256)]
    every = [[order, number] for order, count in enumerate(counts, 1) for number in range(1, count + 1)]
    small = [[1, 1], [60, 5], [240, 89], *rng.sample(every, 20), *rng.sample(every[:300], 20)]
    degrees = [catalogue.transitive_group_count(degree) for degree in range(2, 16)]
    transitive = [(degree, rng.randint(1, count)) for degree, count in enumerate(degrees, 2)]
    questions = ["List([1..255], NrSmallGroups)", "List([2..15], NrTransitiveGroups)"]
    questions += [f"IdGroup({in_gap(f'SmallGroup({order},{number})')})" for order, number in small]
    questions += [f"{in_gap(f'{n}T{k}')} = TransitiveGroup({n},{k})" for n, k in transitive]
    assert gap.values(questions) == [counts, degrees, *small, *[True] * len(transitive)]


def test_the_groups_of_small_order_act_on_the_fewest_points():
    ids = [(order, k) for order in (16, 18, 24) for k in range(1, catalogue.small_group_count(order) + 1)]
    least = gap.values([f"MinimalFaithfulPermutationDegree(SmallGroup({n},{k}))" for n, k in ids])
    assert [len(catalogue.small_group(n, k).points) for n, k in ids] == least
