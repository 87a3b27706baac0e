"""Expressions as permutations and as lists of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from permscope import progress
from permscope.errors import InputError
from permscope.notation.cycles import Cycle, CycleMeaning, entries, first_repeat, number_in, read_point
from permscope.notation.integers import remainder
from permscope.notation.names import Names
from permscope.notation.parser import Parser
from permscope.notation.source import Source
from permscope.notation.tree import Bracket, Call, Cycles, Name, Node, Number, Numbers, Product, Quoted
from permscope.notation.two_line import is_top_row
from permscope.perm import Perm, decode
from permscope.points import Domain, Point

MAX_GENERATORS = 10_000
MAX_IMAGES = 50_000_000
"""The most for generators times points: a group keeps the image of each point under each generator."""


class Member(NamedTuple):
    """A generator in a list. It has a name if the list gave it by name."""

    name: str | None
    perm: Perm


@dataclass(frozen=True)
class PointRow:
    """The points in one bracket."""

    node: Node
    points: list[Point]

    @cached_property
    def first(self) -> int | None:
        """0 or 1, if the points are a rearrangement of the numbers from there on."""
        points = set(self.points)
        first = 0 if 0 in points else 1
        return first if points.issuperset(range(first, first + len(self.points))) else None


class Permutations(CycleMeaning[Perm]):
    """The meaning of expressions over named generators, and over named lists of them."""

    def __init__(self, source: Source, generators: Mapping[str, Perm]) -> None:
        super().__init__(source, Names(generators))
        self.generators = dict(generators)
        self.lists: dict[str, list[Member]] = {}
        self.used: set[str] = set()

    def take_order(self, right_to_left: bool) -> None:
        """Sets the order of all products. From right to left, `∘` is one more sign for them."""
        self.right_to_left = self.products_from_right = right_to_left
        if right_to_left:
            self.source.text = self.source.text.replace("∘", "*")

    def define(self, name: str, perm: Perm) -> None:
        self.generators[name] = perm
        self.names.add(name)

    def generator(self, name: str) -> Perm:
        self.used.add(name)
        return self.generators[name]

    def from_cycles(self, cycles: list[Cycle]) -> Perm:
        return Perm.from_cycles(cycles)

    def multiply(self, factors: Iterable[Perm], node: Node) -> Perm:
        """Multiplies in a balanced tree, so that many small factors never each meet one large product."""
        stack: list[Perm] = []
        for count, factor in enumerate(factors, 1):
            progress.current().check()
            for _ in range((count & -count).bit_length() - 1):
                factor = stack.pop() * factor
            stack.append(factor)
        while len(stack) > 1:
            stack[-2:] = [stack[-2] * stack[-1]]
        return stack[0] if stack else Perm.from_cycles([])

    def power(self, element: Perm, digits: str, node: Node) -> Perm:
        if digits == "-1":
            return element.inverse()
        return element ** remainder(digits, element.order())

    def other(self, node: Node) -> Perm:
        if isinstance(node, Quoted):
            return self.element(Parser(self.source, inside=node).whole().items[0])
        if (row := self.row(node)) and not self._is_set(row):
            return self.from_images(row)
        if self.is_list(node):
            raise self.error("This is a list or a group, where one permutation is needed.", node)
        return super().other(node)

    def _is_set(self, row: PointRow) -> bool:
        """Mathematica's `{2,3,1}` is a list of images, but `{1,2,3}` and `{2,5}` are sets."""
        return self.source.text[row.node.start] == "{" and (row.first is None or is_top_row(row.points))

    def row(self, node: Node) -> PointRow | None:
        """The numbers in a square or curly bracket, if that is all it holds."""
        if isinstance(node, Numbers):
            return PointRow(node, list(node.values))
        if isinstance(node, Bracket) and node.opener in ("[", "{") and set(node.separators) <= {","}:
            inside = entries(node)
            if inside and all(isinstance(entry, Number) for entry in inside):
                return PointRow(node, [read_point(self.source, entry) for entry in inside])
        return None

    def from_images(self, row: PointRow) -> Perm:
        if row.first is None:
            repeat = first_repeat(row.points)
            if repeat >= 0:
                place = (
                    number_in(self.source, row.node, repeat) if isinstance(row.node, Numbers) else row.node
                )
                raise self.error(f"This list of images has {row.points[repeat]} twice.", place)
            raise self.error(
                f"A list of {len(row.points)} images must hold each number from 1 to {len(row.points)}, "
                f"or from 0 to {len(row.points) - 1}. A cycle has round brackets.",
                row.node,
            )
        message = f"{self.quote(row.node)} is read as the images of {row.first}, {row.first + 1}, …"
        self.source.note(f"images from {row.first}", message, row.node.start)
        self.mention(row.points, row.node)
        domain = Domain(range(row.first, row.first + len(row.points)))
        return decode(domain.places(row.points), domain)

    def is_list(self, node: Node) -> bool:
        """Whether the node stands for several generators. `[a,b]` of two words is their commutator."""
        if isinstance(node, Name):
            return node.text in self.lists
        if not isinstance(node, Bracket) or node.opener == "(" or self.row(node) or self.two_rows(node):
            return False
        return not is_commutator(node)

    def members(self, node: Node) -> list[Member]:
        """The generators in a list; anything else is a list of one."""
        if isinstance(node, Name) and node.text in self.lists:
            self.used.add(node.text)
            return self.lists[node.text]
        if isinstance(node, Bracket) and self.is_list(node):
            return self.listed(node)
        name = (
            self.names.find(self.source.text[node.start : node.end]) if node.end - node.start < 200 else None
        )
        return [Member(name, self.element(node))]

    def listed(self, node: Bracket) -> list[Member]:
        if "|" in node.separators:
            raise self.error("A presentation cannot be read here. Give the generators as cycles.", node)
        members: list[Member] = []
        for item in node.items:
            members += self.members(item)
            self.check_count(len(members), item)
        return members

    def check_count(self, count: int, node: Node) -> None:
        if count > MAX_GENERATORS:
            raise too_many_generators(self.source, node)
        if count * len(self.points) > MAX_IMAGES:
            raise self.error(
                f"{count:,} generators on {len(self.points):,} points are too many together. "
                f"The limit for generators times points is {MAX_IMAGES:,}.",
                node,
            )


def too_many_generators(source: Source, node: Node) -> InputError:
    message = f"There are more generators than the limit of {MAX_GENERATORS:,}."
    return source.error(message, node.start, node.end)


def check_listed(source: Source, list_depth: int, item: Node, number: int, depth: int) -> None:
    """Stops a list of generators that is too long before the rest is parsed. One item may be a degree."""
    if number > MAX_GENERATORS + 1 and depth < list_depth and isinstance(item, Cycles | Call):
        raise too_many_generators(source, item)


def is_commutator(node: Node) -> bool:
    """Two words in square brackets. Permutations written out in full make a list instead."""
    if not isinstance(node, Bracket) or node.opener != "[" or node.separators != [","]:
        return False
    return len(node.items) == 2 and not any(map(_is_written_out, node.items))


def _is_written_out(node: Node) -> bool:
    first = node.factors[0] if isinstance(node, Product) else node
    if isinstance(first, Bracket):
        return len(entries(first)) > 1 if first.opener == "(" else not is_commutator(first)
    return isinstance(first, Cycles | Numbers | Number | Quoted | Call)
