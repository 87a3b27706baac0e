"""What people type into one-line fields: elements, subgroups, points and partitions."""

from collections.abc import Callable, Container, Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from permscope.formats.elements import Member
from permscope.formats.systems import FUNCTIONS, Systems
from permscope.notation.cycles import entries, first_repeat, number_in, read_point, side_by_side
from permscope.notation.labels import label
from permscope.notation.parser import Parser
from permscope.notation.source import Source
from permscope.notation.tree import Bracket, Cycles, Name, Node, Numbers
from permscope.perm import Perm
from permscope.points import Point

Lookup = Callable[[str], Iterable[Perm] | None]
"""The generators of the subgroup with this name, if there is one."""


class Elements(NamedTuple):
    perms: tuple[Perm, ...]
    is_subgroup: bool


class _Field(Systems):
    """Knows the points that the generators move, to tell `(a b)` the cycle from `(a b)` the word."""

    def __init__(
        self, text: str, generators: Mapping[str, Perm], named: Lookup | None, right_to_left: bool
    ) -> None:
        super().__init__(Source(text), generators)
        self.take_order(right_to_left)
        self._named = named
        self.tree = Parser(self.source, FUNCTIONS - generators.keys()).whole((",", ";"))

    def listed(self, node: Bracket) -> list[Member]:
        """A subgroup's name gives its generators, except in `[H, a]`, which could be a commutator."""
        if self._named is None or node.opener not in ("", "<"):
            return super().listed(node)
        found = [self._named(item.text) if isinstance(item, Name) else None for item in node.items]
        rest = [item for item, perms in zip(node.items, found, strict=True) if perms is None]
        members = [Member(None, perm) for perms in found for perm in perms or ()]
        return members + super().listed(Bracket(node.start, node.end, node.opener, rest, node.separators))

    @cached_property
    def _moved(self) -> set[Point]:
        return {point for perm in self.generators.values() for point in perm.support()}

    def is_point(self, name: str) -> bool:
        return name in self._moved


def read_element(text: str, generators: Mapping[str, Perm], right_to_left: bool = False) -> Perm:
    """Cycles, a word in the generators, or a mix."""
    field = _Field(text, generators, None, right_to_left)
    first, *others = field.tree.items
    perm = field.element(first)
    if others:
        raise field.error("Give one element here. To multiply, write * in place of the comma.", others[0])
    return perm


def read_elements(
    text: str, generators: Mapping[str, Perm], named: Lookup | None = None, right_to_left: bool = False
) -> Elements:
    """One element, or the generators of a subgroup: a list, with or without brackets."""
    field = _Field(text, generators, named, right_to_left)
    perms = tuple(member.perm for member in field.listed(field.tree))
    return Elements(
        perms, "," in field.tree.separators or len(perms) != 1 or field.is_list(field.tree.items[0])
    )


def read_points(text: str, known: Container[Point] = ()) -> list[Point]:
    """Distinct points in the order given, with or without a bracket round them.

    `{1,2}` is two points, unless it is one of the `known` points. `{{1,2}}` is always one.
    """
    source = Source(text)
    tree = _tree(source, (",", ";"))
    nodes = entries(tree) if tree else []
    labels = [label(source.text[node.start : node.end]) for node in nodes]
    if nodes and all(labels) and (len(nodes) > 1 or labels[0] in known):
        blocks = [_Block([read_point(source, node) for node in nodes], nodes)]
    else:
        blocks = _blocks(source, nodes)
    return [point for block in _distinct(source, blocks) for point in block]


def read_partition(text: str, known: Container[Point] = ()) -> list[list[Point]]:
    """Disjoint blocks, each in its own brackets or with bars or semicolons between them.

    A bracket that spells one of the `known` points is that point.
    """
    source = Source(text)
    tree = _tree(source, (",", ";", "|", "newline"))
    if tree is None:
        return []
    if len(tree.items) == 1 and isinstance(tree.items[0], Bracket):
        tree = tree.items[0]
    stretches: list[list[Node]] = [[]]
    for item, separator in zip(tree.items, [*tree.separators, ","], strict=False):
        stretches[-1] += side_by_side(item)
        if separator != ",":
            stretches.append([])
    return _distinct(source, [block for stretch in stretches for block in _blocks(source, stretch, known)])


def _tree(source: Source, separators: tuple[str, ...]) -> Bracket | None:
    parser = Parser(source)
    parser.skip("newline")
    return None if parser.token.kind == "end" else parser.whole(separators)


class _Block(NamedTuple):
    """`places` has a node for each point, or is the one node of bulk that has `before` numbers earlier."""

    points: list[Point]
    places: list[Node] | Node
    before: int = 0


def _blocks(source: Source, nodes: list[Node], known: Container[Point] = ()) -> list[_Block]:
    """A block for each bracket, or one block of bare points."""
    brackets = (node for node in nodes if isinstance(node, Bracket | Numbers | Cycles))
    if all((label(source.text[node.start : node.end]) or "") in known for node in brackets):
        return [_Block([read_point(source, node) for node in nodes], nodes)] if nodes else []
    blocks = []
    for node in nodes:
        if isinstance(node, Numbers | Cycles):
            before = 0
            for values in node.cycles if isinstance(node, Cycles) else [node.values]:
                blocks.append(_Block(list(values), node, before))
                before += len(values)
        elif isinstance(node, Bracket) and not set(node.separators) - {","}:
            blocks.append(_Block([read_point(source, entry) for entry in entries(node)], entries(node)))
        else:
            message = "Either give each set of points its own brackets, or use no inner brackets at all."
            raise source.error(message, node.start, node.end)
    return blocks


def _distinct(source: Source, blocks: list[_Block]) -> list[list[Point]]:
    repeat = first_repeat(point for block in blocks for point in block.points)
    for points, places, before in blocks:
        if 0 <= repeat < len(points):
            place = places[repeat] if isinstance(places, list) else number_in(source, places, before + repeat)
            raise source.error(f"The point {points[repeat]} is given twice.", place.start, place.end)
        repeat -= len(points)
    return [block.points for block in blocks if block.points]
