"""Expressions as permutations: which brackets are cycles, and what their points are."""

import re
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice

from permscope import progress
from permscope.errors import InputError
from permscope.notation.bulk import too_many_points
from permscope.notation.integers import MAX_DIGITS
from permscope.notation.labels import label
from permscope.notation.lexer import NAME
from permscope.notation.meaning import Meaning, T, is_prime
from permscope.notation.names import Names
from permscope.notation.source import Source, quote
from permscope.notation.tree import (
    Bracket,
    Cycles,
    Name,
    Node,
    Number,
    Numbers,
    Product,
    Quoted,
    Raised,
    TwoRows,
)
from permscope.notation.two_line import checked_images, disjoint_cycles, halved, only_row
from permscope.points import MAX_POINTS, Point

Cycle = Sequence[Point]

_PIECE = 32768  # points added to a set at a time, so that other threads get their turn
_CYCLE = re.compile(r"\([^()]*+\)")
_POINT = re.compile(rf"(?:{NAME}|[0-9]++)'*+")
_DIGITS = re.compile("[0-9]+")


def side_by_side(node: Node) -> list[Node]:
    return node.factors if isinstance(node, Product) and not node.starred else [node]


def entries(bracket: Bracket) -> list[Node]:
    """What stands in a bracket, whether commas or spaces come between."""
    return [entry for item in bracket.items for entry in side_by_side(item)]


def looks_like_point(node: Node) -> bool:
    if isinstance(node, Raised):
        return isinstance(node.base, Name | Number) and all(map(is_prime, node.exponents))
    return isinstance(node, Name | Number | Quoted)


def read_point(source: Source, node: Node) -> Point:
    """Quotation marks are dropped. What they hold must be a point without them, so that it prints as one."""
    text = node.text if isinstance(node, Quoted) else source.text[node.start : node.end]
    if name := label(text):
        return name
    if not isinstance(node, Name) and not _POINT.fullmatch(text):
        message = f"{quote(text)} is not a point. A point is a whole number from 0, or a name."
        raise source.error(message, node.start, node.end)
    if not _DIGITS.fullmatch(text):
        return text
    if len(text) > MAX_DIGITS:
        raise source.error(f"A point's number can have at most {MAX_DIGITS:,} digits.", node.start, node.end)
    return int(text)


def first_repeat(points: Iterable[Point]) -> int:
    """The place of the first point that has been seen before, or -1."""
    seen: set[Point] = set()
    for place, point in enumerate(points):
        if point in seen:
            return place
        seen.add(point)
    return -1


def number_in(source: Source, node: Node, place: int) -> Node:
    """Where the number at `place` stands in a node that was read in bulk."""
    return Node(*next(islice(_DIGITS.finditer(source.text, node.start, node.end), place, None)).span())


class CycleMeaning(Meaning[T]):
    """Adds cycles to words. `points` gathers every point that is mentioned."""

    right_to_left = False
    """The order in which overlapping cycles multiply."""

    exponent_covers_run = False
    """Whether `(1,2)(3,4)^2` squares both cycles, as it does in GAP and Magma."""

    def __init__(self, source: Source, names: Names) -> None:
        super().__init__(source, names)
        self.points: set[Point] = set()
        self._has_named_points = False
        self._has_long_names = False
        self._has_long_numbers = False
        self._split_digits: Node | None = None

    @abstractmethod
    def from_cycles(self, cycles: list[Cycle]) -> T: ...

    def equal(self, first: T, second: T) -> bool:
        return first == second

    def is_point(self, name: str) -> bool:
        return name in self.points

    def mention(self, points: Iterable[Point], node: Node) -> None:
        remaining = iter(points)
        while piece := list(islice(remaining, _PIECE)):
            self.points.update(piece)
            if len(self.points) > MAX_POINTS:
                raise too_many_points(self.source, node.start)

    def element(self, node: Node) -> T:
        if rows := self.two_rows(node):
            self.mention(rows.top, node)
            return self.from_cycles(disjoint_cycles(checked_images(self.source, rows)))
        return self.from_cycles(self.run([node])) if self.is_cycle(node) else super().element(node)

    def two_rows(self, node: Node) -> TwoRows | None:
        """A bracket with a semicolon or a line end between points and their images."""
        if not isinstance(node, Bracket):
            return node if isinstance(node, TwoRows) else halved(self.source, node, only_row(node))
        semicolons = node.separators.count(";")
        if node.opener not in ("(", "[") or semicolons > 1:
            return None
        if not semicolons and self.source.text.find("\n", node.start, node.end) < 0:
            return None
        inside = entries(node)
        if not all(map(looks_like_point, inside)) or any(isinstance(entry, Quoted) for entry in inside):
            return None
        points = [read_point(self.source, entry) for entry in inside]
        if not semicolons:
            return halved(self.source, node, points)
        width = sum(len(side_by_side(item)) for item in node.items[: node.separators.index(";") + 1])
        return TwoRows(node.start, node.end, points[:width], points[width:])

    def other(self, node: Node) -> T:
        hint = "Is a bracket missing? " if isinstance(node, Number) else ""
        raise self.error(f"{self.quote(node)} is not a permutation. {hint}A cycle looks like (1,2,3).", node)

    def factors(self, nodes: list[Node]) -> Iterator[T]:
        for are_cycles, group in groupby(nodes, self.is_cycle):
            stretch = list(group)
            if are_cycles:
                yield from (self.from_cycles(self.run(run)) for run in self._runs(stretch))
                continue
            for node in stretch:
                if isinstance(node, Number) and not self._may_be_number(node, stretch):
                    self.other(node)
            yield from super().factors(stretch)

    def _may_be_number(self, node: Number, stretch: list[Node]) -> bool:
        """A bare number in a product is an exponent that touches its bracket, or a 1 beside a star."""
        text = self.source.text
        around = text[max(0, node.start - 2) : node.end + 2]
        return "*" in around or (node is not stretch[0] and text[node.start - 1] in ")]")

    def _runs(self, nodes: list[Node]) -> Iterator[list[Node]]:
        """Splits neighbouring cycles at each star."""
        start = 0
        for place in range(1, len(nodes)):
            gap = self.source.text[nodes[place - 1].end : nodes[place].start]
            if "*" in gap:
                yield nodes[start:place]
                start = place
            elif ("\n" in gap or "\r" in gap) and not self.source.has_note("wrapped"):
                message = "The cycles on this line continue the permutation on the line above."
                self.source.note("continued", message, nodes[place].start)
        yield nodes[start:]

    def raised(self, node: Raised) -> T:
        if not isinstance(node.base, Cycles) or len(node.base.cycles) == 1:
            return super().raised(node)
        cycles = self.run([node.base], raised=None if self.exponent_covers_run else node)
        apply = self.raiser(node.exponents)
        whole = apply(self.from_cycles(cycles))
        if self.exponent_covers_run:
            return whole
        place = 0 if self.right_to_left and _overlap(cycles) else len(cycles) - 1
        raised = apply(self.from_cycles([cycles[place]]))
        before, after = self.from_cycles(cycles[:place]), self.from_cycles(cycles[place + 1 :])
        last_only = self.multiply([before, raised, after], node)
        if not self.equal(last_only, whole) and not _overlap(cycles):
            raise self.error(
                "The exponent could belong to the last cycle, as in textbooks, or to all of them, as in "
                "GAP. Put * before the last cycle, or brackets round them all.",
                Node(node.base.end, node.end),
            )
        return last_only

    def is_cycle(self, node: Node) -> bool:
        """`(a,b)` is always a cycle. `(a b)` is a word if a and b are generators."""
        if self.two_rows(node):
            return False
        if not isinstance(node, Bracket) or node.opener != "(":
            return isinstance(node, Cycles)
        if len(node.items) != 1:
            return True
        inside = entries(node)
        if len(inside) > 1 and all(isinstance(entry, Numbers) and entry.opener == "{" for entry in inside):
            return True
        if not all(map(looks_like_point, inside)):
            return isinstance(inside[0], Number) and len(inside) > 1
        names = [entry.base if isinstance(entry, Raised) else entry for entry in inside]
        if not all(isinstance(name, Name) for name in names):
            return len(inside) > 1 or not isinstance(inside[0], Quoted)
        return not self.names or self._names_are_points([n for n in names if isinstance(n, Name)], node)

    def _names_are_points(self, names: list[Name], node: Node) -> bool:
        are_points = [self.is_point(name.text) for name in names]
        if all(self.names.find(name.text) for name in names):
            if all(are_points):
                raise self.error(
                    f"{self.quote(node)} could be a cycle of points or a product of generators. "
                    "Write commas for the cycle, or * for the product.",
                    node,
                )
            return False
        if any(are_points):
            return True
        are_words = [bool(self.names.spellings(name.text)) for name in names]
        if all(are_words):
            return False
        if len(names) == 1 and all(map(self.is_point, names[0].text)):
            return True
        # Among numbered points, a stranger beside a generator is a slip in a word.
        return self._has_named_points or not (any(are_words) or len(names) == 1)

    def run(
        self, nodes: list[Node], may_run_together: bool = True, raised: Node | None = None
    ) -> list[Cycle]:
        """The cycles that stand side by side, in the order in which they multiply.

        `raised` holds them, if the last has an exponent.
        """
        cycles: list[Cycle] = []
        for node in nodes:
            cycles += self._numeric(node) if isinstance(node, Cycles) else [self._cycle(node)]
        if may_run_together and 1 in map(len, cycles):
            cycles = self._with_lone_entries(cycles, nodes)
        points = _points_of(cycles)
        self.mention(points, nodes[0])
        if len(points) == sum(map(len, cycles)):
            return cycles
        for node in nodes:
            if isinstance(node, Cycles):
                self._refuse_repeats(node)
        if _overlap(cycles):
            direction = "right to left" if self.right_to_left else "left to right"
            message = f"These cycles overlap. They are multiplied from {direction}."
            self.source.note("overlap", message, nodes[0].start)
            if self.right_to_left:
                self._offer_reversed(nodes, raised)
                return cycles[::-1]
        return cycles

    def _offer_reversed(self, nodes: list[Node], raised: Node | None) -> None:
        """The edits with which these cycles have the same product from left to right."""
        places, source = list(self._places(nodes)), self.source
        texts = [source.typed(place.start, place.end) for place in reversed(places)]
        if raised:
            source.offer("overlap", raised.end, raised.end, "*" + "".join(texts[1:]))
        source.offer("overlap", places[0].start, places[-1].end, "".join(texts[:1] if raised else texts))

    def _refuse_repeats(self, node: Cycles) -> None:
        before = 0
        for cycle in node.cycles:
            if len(set(cycle)) < len(cycle):
                raise self._twice(number_in(self.source, node, before + first_repeat(cycle)))
            before += len(cycle)

    def _numeric(self, node: Cycles) -> list[list[int]]:
        if not self._has_long_numbers and any(len(cycle) > 1 and max(cycle) > 9 for cycle in node.cycles):
            self._has_long_numbers = True
            self._refuse_mixed_digits()
        return node.cycles

    def _cycle(self, node: Node) -> Cycle:
        assert isinstance(node, Bracket)
        if set(node.separators) - {","}:
            raise self.error("The points of a cycle are separated by commas or spaces.", node)
        inside = entries(node)
        cycle = [read_point(self.source, entry) for entry in inside]
        progress.current().check()
        if (place := first_repeat(cycle)) >= 0:
            raise self._twice(inside[place])
        named = [entry for entry, point in zip(inside, cycle, strict=True) if isinstance(point, str)]
        if 0 < len(named) < len(cycle):
            message = f"{self.quote(named[0])} stands among numbers. It is read as the name of a point."
            self.source.note("named point", message, named[0].start)
        self._has_named_points |= bool(named)
        self._has_long_names |= len(cycle) > 1 and any(len(str(point)) > 1 for point in cycle)
        return cycle

    def _twice(self, node: Node) -> InputError:
        return self.error(f"The point {self.quote(node)} stands twice in this cycle.", node)

    def _with_lone_entries(self, cycles: list[Cycle], nodes: list[Node]) -> list[Cycle]:
        """`(123)` is three points run together, unless a cycle beside it separates its points."""
        written_out = [1] in cycles and [10] in cycles  # the identity as (1)(2)…(10)
        separated = written_out or any(len(cycle) > 1 for cycle in cycles)
        return [
            self._lone(cycle, place, separated) if len(cycle) == 1 else cycle
            for cycle, place in zip(cycles, self._places(nodes), strict=True)
        ]

    def _lone(self, cycle: Cycle, place: Node, separated: bool) -> Cycle:
        text = self.source.text[place.start + 1 : place.end - 1].strip()
        if len(text) < 2:
            return cycle
        if (
            not separated
            and _DIGITS.fullmatch(text)
            and (first_repeat(text) < 0 or not self._has_long_numbers)
        ):
            self._split_digits = self._split_digits or place
            self._refuse_mixed_digits()
            return [int(digit) for digit in self._characters(text, place)]
        if not separated and text.isalpha() and not self._has_long_names and not self.is_point(text):
            self._has_named_points = True
            return list(self._characters(text, place))
        self.source.note("fixed", f"{self.quote(place)} is read as one point that stays fixed.", place.start)
        return cycle

    def _places(self, nodes: list[Node]) -> Iterator[Node]:
        for node in nodes:
            if isinstance(node, Cycles):
                yield from (Node(*m.span()) for m in _CYCLE.finditer(self.source.text, node.start, node.end))
            else:
                yield node

    def _characters(self, text: str, place: Node) -> str:
        if (repeat := first_repeat(text)) >= 0:
            raise self.error(
                f"Read as points run together, {self.quote(place)} has the point {text[repeat]} twice. "
                "Separate the points with commas or spaces.",
                place,
            )
        message = f"{self.quote(place)} is read as ({','.join(text)}): each character is a point."
        self.source.note("run together", message, place.start)
        return text

    def _refuse_mixed_digits(self) -> None:
        if self._has_long_numbers and self._split_digits:
            raise self.error(
                f"{self.quote(self._split_digits)} could be one fixed point or a cycle of single digits, "
                "since other cycles have points above 9. Write commas in it, or leave it out.",
                self._split_digits,
            )


def _points_of(cycles: list[Cycle]) -> set[Point]:
    points: set[Point] = set()
    remaining = chain.from_iterable(cycles)
    while piece := list(islice(remaining, _PIECE)):
        progress.current().check()
        points.update(piece)
    return points


def _overlap(cycles: list[Cycle]) -> bool:
    moving = [cycle for cycle in cycles if len(cycle) > 1]
    return len(_points_of(moving)) < sum(map(len, moving))
