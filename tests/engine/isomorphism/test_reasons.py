from itertools import combinations, product

import pytest

from oracles import groups
from oracles.groups import alternating, cycle, dihedral, direct, disguised, symmetric
from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.isomorphism import reasons
from permscope.isomorphism.compare import compare

Q8 = [Perm("(1,2,3,4)(5,6,7,8)"), Perm("(1,5,3,7)(2,8,4,6)")]
C4_BY_C4 = [Perm("(1,2,3,4)"), Perm("(1,3)(5,6,7,8)")]
PAULI = [Perm("(1,2,3,4)(5,6,7,8)"), Perm("(1,5)(2,6)(3,7)(4,8)"), Perm("(5,7)(6,8)")]
V4_BY_C4 = [Perm("(1,2)"), Perm("(1,3)(2,4)(5,6,7,8)")]


def cyclic(order):
    return [cycle(1, order)]


def metacyclic(order, exponent, top):
    """C_order by C_top, which raises it to the exponent."""
    turn = groups.on_points(range(order), lambda x: x * exponent % order)
    return [cycle(1, order), turn * cycle(order + 1, order + top)]


def psl34():
    """By the transvections of GF(4)³, on its lines. Adding is xor."""
    times = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]]

    def line(vector):
        return min(tuple(times[scalar][x] for x in vector) for scalar in (1, 2, 3))

    def shear(i, scalar):
        return lambda v: line([x ^ times[scalar][v[i - 1]] * (j == i) for j, x in enumerate(v)])

    lines = sorted({line(vector) for vector in product(range(4), repeat=3) if any(vector)})
    return [groups.on_points(lines, shear(i, scalar)) for i in range(3) for scalar in (1, 2)]


@pytest.mark.parametrize(
    ("first", "second", "reason"),
    [
        ([], cyclic(2), "G has 1 element, and H has 2."),
        (symmetric(3), cyclic(6), "H is abelian, and G is not."),
        (cyclic(6), symmetric(3), "G is abelian, and H is not."),
        (dihedral(4), Q8, "G has 5 elements of order 2, and H has 1."),
        (direct(cyclic(2), cyclic(2)), cyclic(4), "H has 2 elements of order 4, and G has none."),
        (PAULI, V4_BY_C4, "The centre of G is C4, and that of H is C2 × C2."),
        (
            C4_BY_C4,
            direct(Q8, cyclic(2)),
            "Squaring every element gives 3 different results in G, and 2 in H.",
        ),
        (alternating(8), psl34(), "G has 5\u202f040 elements of order 6, and H has none."),
    ],
)
def test_the_simplest_reason_is_given(first, second, reason):
    found = compare(disguised(first), disguised(second))
    assert found.map is None
    assert found.reason_for("G", "H") == reason


def test_where_the_counts_agree_the_search_decides():
    found = compare(disguised(metacyclic(91, 16, 3)), disguised(metacyclic(91, 9, 3)))
    assert found.map is None
    assert found.reason.startswith("The first and the second agree in their order, the number of elements")
    assert found.reason.endswith("but a complete search found no isomorphism.")


def test_names_stay_text():
    found = compare(disguised(dihedral(4)), disguised(Q8))
    assert found.reason == "The first has 5 elements of order 2, and the second has 1."
    assert found.reason_for("{second}", "{0}") == "{second} has 5 elements of order 2, and {0} has 1."


def test_isomorphic_groups_have_a_map_and_no_reason():
    first, second = disguised(dihedral(6)), disguised(direct(symmetric(3), cyclic(2)))
    found = compare(first, second)
    assert found.reason == found.reason_for("G", "H") == ""
    assert {found.map.apply(x) for x in first.elements()} == set(second.elements())


def by_brute_force(group):
    elements = list(group.elements())
    classes = {frozenset(g.inverse() * x * g for g in elements) for x in elements}
    commutators = {x.inverse() * y.inverse() * x * y for x in elements for y in elements}
    return {
        reasons._centres: sum(len(each) == 1 for each in classes),
        reasons._classes: len(classes),
        reasons._derived_subgroups: PermGroup.generated_by(list(commutators)).order(),
        reasons._squares: len({x * x for x in elements}),
    }


def test_the_numbers_in_each_kind_of_reason_are_true():
    examples = [symmetric(4), dihedral(12), direct(alternating(4), cyclic(2)), metacyclic(3, 2, 8)]
    counted = [(group, by_brute_force(group)) for group in map(disguised, examples)]
    for (first, ours), (second, theirs) in combinations(counted, 2):
        for differences, count in ours.items():
            if count != theirs[differences]:
                words = next(differences(first, second)).rstrip(".").replace(",", "").split()
                assert [int(word) for word in words if word.isdigit()] == [count, theirs[differences]]


def test_the_last_resorts():
    first, second = disguised(symmetric(4)), disguised(direct(alternating(4), cyclic(2)))
    assert next(reasons._abelian_quotients(first, second)).endswith("is C2, and that of {second} is C2 × C3.")
    assert next(reasons._classes_by_order(first, second)) == (
        "{second} has 1 conjugacy class of size 1 whose elements have order 2, and {first} has none."
    )
    assert "24, 12, 4 and 1, and that of {second} has 24, 4 and 1." in next(
        reasons._derived_series(first, second)
    )
