"""Cayley tables: of a group, of a group by the left cosets of a subgroup, and of a quotient."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from permscope import progress
from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError, LimitReached
from permscope.maps.cosets import coset_rows
from permscope.numbers import grouped, shortened
from permscope.perm import Perm, decode
from permscope.points import Domain
from permscope.textbook.multiplication import spanning_tree
from permscope_desktop.compute.cayley.products import (
    Numbering,
    Products,
    label_all,
    multiply_all,
    require_order,
)
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.wording import clipped, counted

TABLE_LIMIT = 2520

_CORNERS = {"·": "∘", "+": "⊕"}
"""After a dot or a plus, rows of cycles or numbers would be read as a list of permutations."""

Cell = tuple[int, int]
"""A row and a column."""


@dataclass(frozen=True, eq=False)
class CayleyTable:
    """Rows and columns both list `products.elements`, and element x has the colour `colours[x]`.

    By cosets, each `block` elements in turn are a left coset, and `cosets` has their names. If the blocks
    do not multiply, the `witness` is two cells of one block whose products lie in different cosets.
    In a quotient the elements are representatives.
    """

    products: Products
    labels: tuple[str, ...]
    colours: Numbering
    operator: str
    caption: str
    block: int = 0
    cosets: tuple[str, ...] = ()
    witness: tuple[Cell, ...] = ()

    def __len__(self) -> int:
        return len(self.labels)

    def equation(self, row: int, column: int) -> str:
        x, y, z = (clipped(self.labels[each], 60) for each in (row, column, self.products.table[row, column]))
        return f"{x} {self.operator} {y} = {z}"

    def describe(self, row: int, column: int) -> str:
        coset = f", in {self.cosets[self.colours[self.products.table[row, column]]]}" if self.cosets else ""
        return self.equation(row, column) + coset

    def rows(self, names: Sequence[str] = ()) -> Iterator[list[str]]:
        """The headings, and then each row after its own heading."""
        words = np.array(names or self.labels, dtype=object)
        yield [self.operator, *words]
        for name, row in zip(words, self.products.table, strict=True):
            progress.current().check()
            yield [name, *words[row]]

    def as_text(self) -> str:
        """With tabs between the cells. If labels were cut short, the elements are g1, g2 and so on."""
        is_cut = any("…" in label for label in self.labels)
        names = [f"g{number}" for number in range(1, len(self) + 1)] if is_cut else self.labels
        progress.current().require_memory(8 * len(self) * sum(len(name) + 1 for name in names), "The text")
        return _CORNERS[self.operator] + "".join("\t".join(row) + "\n" for row in self.rows(names))[1:]


def tabulate(explored: Explored) -> CayleyTable:
    require_order(explored.group, TABLE_LIMIT, "Cayley table")
    products, operator = multiply_all(explored.group, explored.right_to_left), explored.writer.operator
    labels = label_all(explored, products.elements)
    order = np.array(sorted(range(len(products)), key=lambda x: natural_key(explored, products.elements[x])))
    listed = tuple(labels[x] for x in order)
    return CayleyTable(products.among(order), listed, np.arange(len(order)), operator, _how_to_read(operator))


def _how_to_read(operator: str) -> str:
    return f"The cell in row x and column y holds x {operator} y."


def by_cosets(table: CayleyTable, subgroup: PermGroup) -> CayleyTable:
    """H comes first. Whether the blocks multiply is read from the table itself."""
    members = np.sort(table.products.members(subgroup))
    order = np.argsort(table.products.left_cosets(members), kind="stable")
    products, size = table.products.among(order), len(members)
    labels, colours = tuple(table.labels[x] for x in order), np.arange(len(order)) // size
    cosets = _coset_names([clipped(label, 60) for label in labels[::size]], table.operator)
    arranged = CayleyTable(products, labels, colours, table.operator, "", size, cosets)
    strays = np.argwhere(colours[products.table[:size]] != colours)
    if not len(strays):
        verdict = (
            f"H is normal: each block lies in one coset, so the blocks are the table of the quotient G/H, "
            f"of order {len(cosets)}."
        )
        return replace(arranged, caption=verdict)
    row, column = strays[0].tolist()
    verdict = (
        f"H is not normal, so there is no quotient: a block mixes left cosets. The two ringed cells have "
        f"{arranged.describe(0, column)}, but {arranged.describe(row, column)}."
    )
    return replace(arranged, caption=verdict, witness=((0, column), (row, column)))


def _coset_names(representatives: Sequence[str], operator: str) -> tuple[str, ...]:
    joint = " + " if operator == "+" else ""
    return ("H", *(f"{name}{joint or '·' * name[-1].isupper()}H" for name in representatives[1:]))


def tabulate_quotient(explored: Explored, subgroup: PermGroup) -> CayleyTable:
    """If the group has a table, the cosets have the names, places and colours of its blocks."""
    group, operator = explored.group, explored.writer.operator
    if not is_normal(group, subgroup):
        raise InputError("H is not normal, so there is no quotient.")
    if (index := group.order() // subgroup.order()) > TABLE_LIMIT:
        raise LimitReached(
            f"A Cayley table is drawn for up to {grouped(TABLE_LIMIT)} elements, "
            f"and the quotient has {shortened(index)}."
        )
    if group.order() <= TABLE_LIMIT:
        whole = by_cosets(tabulate(explored), subgroup)
        firsts = slice(None, None, whole.block)
        blocks = (whole.products.table[firsts, firsts] // whole.block).astype(np.int16)
        products, labels = Products(whole.products.elements[firsts], blocks), whole.labels[firsts]
    else:
        products = _coset_products(explored, subgroup)
        labels = label_all(explored, products.elements)
    caption = f"The quotient G/H has {counted(index, 'coset')} as its elements. {_how_to_read(operator)}"
    return CayleyTable(products, _coset_names(labels, operator), np.arange(index), operator, caption)


def _coset_products(explored: Explored, subgroup: PermGroup) -> Products:
    """The quotient acts regularly on the cosets, so each of its elements is known by where it takes H."""
    group, rows = explored.group, coset_rows(explored.group, subgroup)
    generators, representatives = list(group.generators.values()), {0: Perm()}
    for coset, parent, place in spanning_tree(rows):
        progress.current().check()
        representatives[coset] = representatives[parent] * generators[place]
    domain = Domain.of(list(range(len(representatives))))
    quotient = PermGroup.generated_by([decode(row, domain) for row in rows], domain.labels)
    products = multiply_all(quotient, explored.right_to_left)
    return Products(tuple(representatives[int(element(0))] for element in products.elements), products.table)
