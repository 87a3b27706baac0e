"""Cayley tables against products made one by one."""

from dataclasses import replace
from itertools import combinations, product

import pytest

from permscope.chains.closure import is_normal
from permscope.errors import InputError, LimitReached
from permscope_desktop.compute.cayley.table import by_cosets, tabulate, tabulate_quotient
from permscope_desktop.compute.resolver import Resolver

ORDERS = pytest.mark.parametrize("right_to_left", [False, True])


def read(text, right_to_left=False):
    return Resolver().read(text, right_to_left).root


def subgroup(explored, text):
    return explored.scope().read(text)


@ORDERS
@pytest.mark.parametrize(
    "text", ["()", "(1,2)", "S4", "Q8", "Dic3", "(1,2,3)(7,8)\n(1,2)\n()\n(1,2)", "SL(2,3)"]
)
def test_every_cell_is_the_product_in_the_documents_order(text, right_to_left):
    explored = read(text, right_to_left)
    table = tabulate(explored)
    elements = table.products.elements
    assert len(set(elements)) == len(table) == explored.group.order() and not elements[0]
    assert table.labels == tuple(map(explored.write, elements))
    for x, y in product(range(len(table)), repeat=2):
        assert elements[table.products.table[x, y]] == explored.multiply(elements[x], elements[y])


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("S3", "() (1,2) (1,3) (2,3) (1,2,3) (1,3,2)"),
        ("Z_12", "0 1 2 3 4 5 6 7 8 9 10 11"),
        ("Q8", "1 −1 i −i j −j k −k"),
        ("D4", "e r r² r³ s rs r²s r³s"),
    ],
)
def test_elements_stand_as_a_book_lists_them(text, labels):
    assert tabulate(read(text)).labels == tuple(labels.split())


@ORDERS
def test_own_terms_multiply_as_in_the_book(right_to_left):
    table = tabulate(read("Q8", right_to_left))
    assert table.equation(table.labels.index("i"), table.labels.index("j")) == "i · j = k"
    assert tabulate(read("Z_12", right_to_left)).equation(7, 8) == "7 + 8 = 3"


def test_cycles_are_not_added():
    assert tabulate(replace(read("Z_3"), notation="cycles")).operator == "·"


@ORDERS
def test_the_verdict_on_every_subgroup_of_s4_agrees_with_is_normal(right_to_left):
    explored = read("S4", right_to_left)
    whole = tabulate(explored)
    pairs = {frozenset(whole.products.generated(p).tolist()): p for p in combinations(range(24), 2)}
    subgroups = [
        explored.group.subgroup([whole.products.elements[x] for x in p]) for p in [(), *pairs.values()]
    ]
    assert len(subgroups) == 30
    for each in subgroups:
        table = by_cosets(whole, each)
        elements, normal = table.products.elements, is_normal(explored.group, each)
        assert table.caption.startswith("H is normal") == normal == (not table.witness)
        for x, element in enumerate(elements):
            first = elements[table.colours[x] * table.block]
            assert each.contains(explored.multiply(first.inverse(), element))
        if not normal:
            (x, y), (other_x, other_y) = table.witness
            assert (table.colours[x], table.colours[y]) == (table.colours[other_x], table.colours[other_y])
            one, other = (explored.multiply(elements[a], elements[b]) for a, b in table.witness)
            assert not each.contains(explored.multiply(one.inverse(), other))
            assert all(table.equation(*cell) in table.caption for cell in table.witness)


@ORDERS
@pytest.mark.parametrize(
    ("text", "normal"),
    [
        ("S4", "(1,2)(3,4), (1,3)(2,4)"),
        ("S4", "(1,2,3,4), (1,2)"),
        ("(1,2,3,4,5,6,7)\n(1,2,3)\n(8,9,10)\n(8,9)(1,2)", "(1,2,3,4,5,6,7), (1,2,3)"),
        ("S8", "(1,2,3,4,5,6,7,8), (1,2)"),
    ],
)
def test_a_quotients_cells_are_products_of_cosets_whatever_the_groups_size(text, normal, right_to_left):
    explored = read(text, right_to_left)
    kernel = subgroup(explored, normal)
    table = tabulate_quotient(explored, kernel)
    elements = table.products.elements
    assert len(table) * kernel.order() == explored.group.order() and table.labels[0] == "H"
    for x, y, z in product(range(len(table)), repeat=3):
        is_coset = kernel.contains(explored.multiply(elements[x], elements[y]) * elements[z].inverse())
        assert is_coset == (table.products.table[x, y] == z)


def test_cosets_of_an_additive_group_are_sums():
    explored = read("Z_12")
    assert tabulate_quotient(explored, subgroup(explored, "<3>")).labels == ("H", "1 + H", "2 + H")


def test_what_has_no_table_is_refused_with_the_reason():
    with pytest.raises(LimitReached, match=r"up to 2.520 elements, and this group has 5.040"):
        tabulate(explored := read("S7"))
    with pytest.raises(LimitReached, match=r"the quotient has 5.040"):
        tabulate_quotient(explored, explored.group.subgroup([]))
    with pytest.raises(InputError, match="not normal"):
        tabulate_quotient(explored, subgroup(explored, "(1,2)"))


def test_the_largest_table_is_right_along_a_diagonal():
    table = tabulate(read("A7"))
    elements = table.products.elements
    assert all(elements[table.products.table[x, -x]] == elements[x] * elements[-x] for x in range(2520))


def reads_back(table):
    again = read(table.as_text())
    assert again.terms and again.terms.is_additive == (table.operator == "+")
    assert again.group.order() == len(table)
    named = [again.scope().element(name) for name in table.as_text().split("\n")[0].split("\t")[1:]]
    for x, y in product(range(len(table)), repeat=2):
        assert again.multiply(named[x], named[y]) == named[table.products.table[x, y]]


@ORDERS
@pytest.mark.parametrize("text", ["S3", "(1,2)", "D4", "Q8", "Z_6", "U(8)", "Z2 x Z4", "GL(2,2)", "A4"])
def test_the_copied_text_reads_back_as_the_same_table(text, right_to_left):
    reads_back(tabulate(read(text, right_to_left)))


@pytest.mark.parametrize(("text", "normal"), [("S4", "(1,2)(3,4), (1,3)(2,4)"), ("Z_12", "<4>")])
def test_copied_cosets_read_back(text, normal):
    explored = read(text)
    reads_back(tabulate_quotient(explored, subgroup(explored, normal)))
    reads_back(by_cosets(tabulate(explored), subgroup(explored, normal)))


def test_labels_that_were_cut_short_are_copied_as_names():
    table = tabulate(read("".join(f"({n},{n + 1},{n + 2})" for n in range(1, 100, 3))))
    assert table.as_text().startswith("∘\tg1\tg2\tg3\ng1\t")
    reads_back(table)
