"""Chooses a name for each group of the catalogue, and writes `permscope/naming/small_names.txt.gz`.

Every class of subgroups is listed, so every way to split a group is seen. N ⋊ H is marked as the only one
if no other group of its order has a normal subgroup like N with a complement like H that is not normal.
"""

import gzip
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.census import SubgroupCensus
from permscope._native.level import level_of
from permscope._native.numbered import NumberedGroup
from permscope._native.table import Table
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.formats.reader import read_group
from permscope.isomorphism.compare import isomorphism
from permscope.lazy import once
from permscope.naming import small_names
from permscope.naming.description import Description
from permscope.naming.recognition import extraspecial_type
from permscope.naming.small_names import SmallNumber
from permscope.normal.invariants import abelian_invariants
from permscope.normal.minimal import perfect_residual
from permscope.numbers import prime_powers
from permscope.points import Domain
from permscope.subgroups.census import MOST_CLASSES, MOST_SUBGROUPS
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group_count, small_table
from permscope.textbook.multiplication import Mask, Multiplication, tabulate
from permscope.word import default_names

NAMES = Path(__file__).resolve().parents[1] / "engine/permscope/naming/small_names.txt.gz"

_INEXACT = 0.6  # the weight of having to add a number
_FAMILIAR = [
    *(f"symmetric {n}" for n in (3, 4, 5)),
    *(f"alternating {n}" for n in (4, 5)),
    *(f"dihedral {n}" for n in range(4, 128)),
    *(f"dicyclic {order}" for order in range(8, 256, 4)),
    *(f"semidihedral {order}" for order in (16, 32, 64, 128)),
    *("SL 2 3 24", "GL 2 3 48", "SL 2 5 120", "PSL 2 7 168", "GL 2 4 180", "ASL 2 3 216"),
    *(f"AGL 1 {q} {q * (q - 1)}" for q in (5, 7, 8, 9, 11, 13, 16)),
]


def fingerprints(group: Multiplication, subgroups: Mask) -> list[int]:
    """Equal for isomorphic subgroups: hashes of their elements' orders, centralisers, roots and squares."""
    every = np.arange(group.order)
    squares = group.table[every, every]
    relations = (group.table == group.table.T).astype(float), (squares[:, None] == every).astype(float)
    colours = np.broadcast_to(group.orders.astype(np.uint64), subgroups.shape)
    for _ in range(2):
        weights = (_mixed(colours) >> np.uint64(40)).astype(float) * subgroups
        colours = _mixed(_mixed(colours) + colours[:, squares])
        for relation in relations:
            colours = _mixed(colours + (weights @ relation).astype(np.uint64))
    found: list[int] = (colours * subgroups).sum(axis=1, dtype=np.uint64).tolist()
    return found


def _mixed(values: np.ndarray) -> np.ndarray:
    values = (values + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    return values ^ (values >> np.uint64(31))


def regular(group: Multiplication, generators: list[int]) -> PermGroup:
    rows, watcher = np.ascontiguousarray(group.table[:, generators].T), progress.current()
    table = Table(group.order, [level_of(0, rows, watcher)] if generators else [])
    return PermGroup(Domain.numbered(group.order), (default_names(len(rows)), rows), table)


class Halves(NamedTuple):
    """The places of a normal subgroup and of a complement to it."""

    normal: int
    top: int


class Dissection:
    """A group's classes of subgroups, with a mask for one member of each."""

    def __init__(self, table: Multiplication) -> None:
        self.table, self.group = table, regular(table, table.few_generators())
        [self.fingerprint] = fingerprints(self.table, np.ones((1, self.table.order), dtype=bool))

    @once
    def subgroups(self) -> tuple[Mask, Mask]:
        """And which of them are normal."""
        group, watcher = self.group, progress.current()
        numbered = NumberedGroup(group.table, 0, watcher)
        residual = perfect_residual(group).rows if group.order() % 12 == 0 else group.rows[:0]
        given = numbered.numbers(group.rows), numbered.numbers(residual)
        census = SubgroupCensus(numbered, *given, MOST_CLASSES, MOST_SUBGROUPS, watcher)
        while census.extended < census.classes:
            census.advance(10**9, watcher)
        elements = numbered.rows(range(group.order()))[:, 0]
        masks = np.zeros((census.classes, group.order()), dtype=bool)
        for place, mask in enumerate(masks):
            mask[elements[numbered.elements(census.representative(place), watcher)]] = True
        sizes = np.array([size for _, size in census.orders_and_sizes(0)])
        is_proper = masks.any(axis=1, where=np.arange(group.order()) > 0) & ~masks.all(axis=1)
        return masks[is_proper], sizes[is_proper] == 1

    @once
    def prints(self) -> list[int]:
        return fingerprints(self.table, self.subgroups[0])

    @once
    def splits(self) -> np.ndarray:
        """Rows of the places of a normal subgroup and a complement."""
        masks, is_normal = self.subgroups
        orders, normal, weights = masks.sum(axis=1), np.flatnonzero(is_normal), masks.astype(np.float32)
        fits = (np.outer(orders[normal], orders) == self.table.order) & (weights[normal] @ weights.T == 1)
        lower, upper = np.nonzero(fits)
        return np.column_stack([normal[lower], upper])

    def kinds(self, is_direct: bool) -> dict[tuple[int, int], Halves]:
        """One splitting for each pair of fingerprints."""
        pairs = self.splits[self.subgroups[1][self.splits[:, 1]] == is_direct]
        codes = np.unique(np.array(self.prints, dtype=np.uint64), return_inverse=True)[1][pairs]
        firsts = np.unique(codes[:, 0] * len(self.prints) + codes[:, 1], return_index=True)[1]
        return {(self.prints[n], self.prints[h]): Halves(n, h) for n, h in pairs[firsts].tolist()}

    def is_frobenius(self, halves: Halves) -> bool:
        normal, top = (np.flatnonzero(self.subgroups[0][place])[1:] for place in halves)
        return bool((self.table.conjugates[np.ix_(normal, top)] != normal[:, None]).all())

    def subgroup(self, place: int) -> PermGroup:
        return regular(self.table, self.table.few_generators(self.subgroups[0][place]))

    def quotient(self, place: int) -> Multiplication:
        leaders, cosets = np.unique(
            self.table.table[self.subgroups[0][place]].min(axis=0), return_inverse=True
        )
        return Multiplication(cosets[self.table.table[np.ix_(leaders, leaders)]])


class NameChooser:
    """It goes up through the orders, so the parts of a group are named before it is."""

    def __init__(self) -> None:
        self.named: dict[SmallNumber, Description] = {}
        self._groups: dict[SmallNumber, PermGroup] = {}
        self._by_print: dict[int, list[SmallNumber]] = defaultdict(list)
        self._built: dict[SmallNumber, list[str]] = defaultdict(list)
        self._familiar = {recipe: self._described(recipe).order for recipe in _FAMILIAR}

    def lines(self, order: int) -> Iterator[str]:
        groups = [Dissection(small_table(order, number + 1)) for number in range(small_group_count(order))]
        for number, each in enumerate(groups, 1):
            self._groups[order, number] = each.group
            self._by_print[each.fingerprint].append((order, number))
        familiar = [recipe for recipe, size in self._familiar.items() if size == order]
        for recipe in familiar + self._wreath_products(order):
            self._build(recipe)
        uses = Counter(kind for each in groups if not is_abelian(each.group) for kind in each.kinds(False))
        for number, each in enumerate(groups, 1):
            recipes = self._recipes((order, number), each, uses)
            self.named[order, number] = small_names.combined((order, number), recipes, self.named.__getitem__)
            yield f"{order} {';'.join(recipes)}"

    def _described(self, recipe: str) -> Description:
        return small_names.from_recipe(recipe, self.named.__getitem__)

    def _build(self, recipe: str) -> None:
        """The editor makes the group, which shows where the name belongs."""
        built = Dissection(tabulate(read_group(self._described(recipe).plain).group())[0])
        self._built[self._among(self._by_print[built.fingerprint], built.group)].append(recipe)

    def _wreath_products(self, order: int) -> list[str]:
        small = [(number, each) for number, each in self.named.items() if 1 < each.order**2 < order]
        tops = [(number, each) for number, each in self.named.items() if 1 < each.points < order.bit_length()]
        return [
            _recipe("wreath", lower, upper)
            for (lower, bottom), (upper, top) in product(small, tops)
            if bottom.order**top.points * top.order == order
        ]

    def _recipes(self, number: SmallNumber, each: Dissection, uses: Counter[tuple[int, int]]) -> list[str]:
        """Familiar names, direct and wreath products, and then the lightest extension."""
        if is_abelian(each.group):
            return [small_names.abelian_recipe(abelian_invariants(each.group))]
        wreaths = [recipe for recipe in self._built[number] if recipe.startswith("wreath")]
        familiar = [recipe for recipe in self._built[number] if recipe not in wreaths]
        if len(prime_powers(number[0])) == 1 and number[0] > 8 and (kind := extraspecial_type(each.group)):
            familiar.append("extraspecial {} {} {}".format(*kind))
        if directs := each.kinds(True).values():
            parts = sorted(sorted(self._number(each, place) for place in halves) for halves in directs)
            direct = min((_recipe("direct", *pair) for pair in parts), key=self._product_weight)
            is_dihedral = bool(familiar) and familiar[0].startswith("dihedral")
            return familiar + sorted([direct] * (not is_dihedral) + wreaths, key=self._product_weight)
        extensions = list(self._split_extensions(each, uses))
        if not (familiar or wreaths or extensions):
            extensions = list(self._non_split_extensions(each))
        doubt = 0 if familiar or wreaths else _INEXACT
        return familiar + wreaths + sorted(extensions, key=partial(self._extension_weight, doubt))[:1]

    def _product_weight(self, recipe: str) -> float:
        return round(self._described(recipe).weight, 2)

    def _extension_weight(self, doubt: float, recipe: str) -> tuple[float, ...]:
        """An abelian normal subgroup is the easiest to picture, and a large one leaves a small action."""
        found, numbers = self._described(recipe), small_names.part_numbers(recipe)
        normal, top = (self.named[number] for number in numbers)
        weight = found.weight + doubt * (not found.is_exact) - 0.35 * normal.is_abelian - 0.2 * top.is_cyclic
        return round(weight, 2), -normal.order, len(found.text), *numbers[0], *numbers[1]

    def _split_extensions(self, each: Dissection, uses: Counter[tuple[int, int]]) -> Iterator[str]:
        kinds = each.kinds(False)
        plain = [kind for kind in kinds if all(len(self._by_print[part]) == 1 for part in kind)]
        for kind in plain or kinds:
            name = "frobenius" if each.is_frobenius(kinds[kind]) else "split"
            recipe = _recipe(name, *(self._number(each, place) for place in kinds[kind]))
            yield recipe + " only" * (uses[kind] == 1)

    def _non_split_extensions(self, each: Dissection) -> Iterator[str]:
        """For a group in which no normal subgroup has a complement."""
        for place in np.flatnonzero(each.subgroups[1]).tolist():
            top = each.quotient(place)
            [fingerprint] = fingerprints(top, np.ones((1, top.order), dtype=bool))
            parts = self._by_print[each.prints[place]], self._by_print[fingerprint]
            if all(len(numbers) == 1 for numbers in parts):
                yield _recipe("non-split", *(numbers[0] for numbers in parts))

    def _number(self, each: Dissection, place: int) -> SmallNumber:
        numbers = self._by_print[each.prints[place]]
        return numbers[0] if len(numbers) == 1 else self._among(numbers, each.subgroup(place))

    def _among(self, numbers: list[SmallNumber], group: PermGroup) -> SmallNumber:
        return next(number for number in numbers if isomorphism(group, self._groups[number]) is not None)


def _recipe(kind: str, *parts: SmallNumber) -> str:
    return " ".join([kind, *(f"{order},{number}" for order, number in parts)])


def main() -> None:
    chooser = NameChooser()
    lines = [line for order in range(1, MAX_SMALL_ORDER + 1) for line in chooser.lines(order)]
    NAMES.write_bytes(gzip.compress("".join(f"{line}\n" for line in lines).encode("ascii"), mtime=0))


if __name__ == "__main__":
    main()
