"""What ksolve, twsearch and KPuzzle files share: sets of pieces, and moves that carry and twist them."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.formats.elements import MAX_GENERATORS, MAX_IMAGES
from permscope.formats.puzzle_files.naming import generator_names, is_rotation, kind_of, with_rotations
from permscope.notation.moves import MoveNotation, Moves
from permscope.notation.source import quote
from permscope.perm import Perm, decode, row_power
from permscope.points import MAX_POINTS, Domain, Ints, Point, as_ints, identity_row
from permscope.puzzles.layout import Layout, Piece

HUGE = 10**18
"""Stands for any number too long to be worth converting."""

_STOCK_NAME = re.compile(r"PuzzleGeometryPuzzle|PG3D #[0-9]+")


class Fault(Exception):
    """`place` is whatever the reader needs to find the line and the column."""

    def __init__(self, message: str, place: object) -> None:
        super().__init__(message)
        self.message, self.place = message, place


def whole_number(least: int, most: int) -> str:
    """The range in words, without the limits that only keep `HUGE` out."""
    if least <= 1 - HUGE:
        return "a whole number of up to 18 digits"
    return f"a whole number from {least} {f'to {most}' if most < HUGE - 1 else 'up'}"


class PieceSet(NamedTuple):
    """Slot i, turned t steps, is the point `start + i * twists + t + 1`."""

    name: str
    size: int
    twists: int
    start: int


class Change(NamedTuple):
    """Slot i receives the piece from slot `sources[i]`, twisted by `twists[i]`. Slots count from 0."""

    sources: Sequence[int]
    twists: Sequence[int]


class SlotLook(NamedTuple):
    """What a slot shows. Labels count from 0. Twists that agree modulo `modulus` look alike."""

    label: Hashable
    twist: int
    modulus: int


class _Derived(NamedTuple):
    text: str
    is_alias: bool
    place: object


class PuzzleDraft:
    """A puzzle while it is read. All sets come before the first move.

    `notes` has the first remark on each topic, and its place. In a derived move, the names in `powers` are
    read as powers of other moves.
    """

    def __init__(self, title: str, has_rotations: bool = True) -> None:
        self.title, self._has_rotations = title, has_rotations
        self.notes: dict[str, tuple[str, object]] = {}
        self.powers: set[str] = set()
        self.sets: dict[str, PieceSet] = {}
        self.looks: dict[str, list[SlotLook]] = {}
        self._degree = 0
        self._rows: dict[str, Ints] = {}
        self._derived: dict[str, _Derived] = {}

    def name(self, title: str) -> None:
        """The names that Twizzle gives to every puzzle say less than that of the file."""
        if title and not (self.title and _STOCK_NAME.fullmatch(title)):
            self.title = title

    def note(self, topic: str, message: str, place: object) -> None:
        self.notes.setdefault(topic, (message, place))

    def twist(self, pieces: PieceSet, twist: int, place: object) -> int:
        if not 0 <= twist < pieces.twists and "twist" not in self.notes:
            message = f"Twists of {quote(pieces.name)} count modulo {pieces.twists}, so {twist} is read as"
            self.note("twist", f"{message} {twist % pieces.twists}.", place)
        return twist % pieces.twists

    def add_set(self, name: str, size: int, twists: int, place: object) -> None:
        if name in self.sets:
            raise Fault(f"The set {quote(name)} is defined twice.", place)
        if self._degree + size * twists > MAX_POINTS:
            raise Fault(f"The pieces and their twists pass the limit of {MAX_POINTS:,} points.", place)
        self.sets[name] = PieceSet(name, size, twists, self._degree)
        self._degree += size * twists

    def set_named(self, name: str, place: object) -> PieceSet:
        if name not in self.sets:
            known = ", ".join(other[:20] for other in list(self.sets)[:20])
            raise Fault(f"There is no set {quote(name)}. The sets are {known}.", place)
        return self.sets[name]

    def add_move(self, name: str, changes: Mapping[PieceSet, Change], place: object) -> None:
        self._claim(name, place)
        row = identity_row(self._degree).copy()
        for (_, size, twists, start), change in changes.items():
            turns = np.arange(twists)
            before = as_ints(change.sources)[:, None] * twists + turns
            after = np.arange(size)[:, None] * twists + (turns + as_ints(change.twists)[:, None]) % twists
            row[start + before] = start + after
        self._rows[name] = row

    def add_sequence(self, name: str, text: str, place: object, is_alias: bool = False) -> None:
        self._claim(name, place)
        self._derived[name] = _Derived(text, is_alias, place)

    def _claim(self, name: str, place: object) -> None:
        progress.current().check()
        count = len(self._rows) + len(self._derived) + 1
        if not 0 < len(name) <= 200 or not "".join(name.split()).isprintable():
            raise Fault("A move's name has 1 to 200 characters that can be printed.", place)
        if name in self._rows or name in self._derived:
            raise Fault(f"The move {quote(name)} is defined twice.", place)
        if count > MAX_GENERATORS:
            raise Fault(f"There are more moves than the limit of {MAX_GENERATORS:,}.", place)
        if count * self._degree > MAX_IMAGES:
            raise Fault(f"Moves times points pass the limit of {MAX_IMAGES:,}.", place)

    def layout(self, end: object) -> Layout:
        """A move whose name no generator can have gets another, and keeps its own among `other_moves`."""
        if not self._rows:
            raise Fault("The puzzle has no moves.", end)
        names = [*self._rows, *self._derived]
        self._derive(names)
        domain = Domain(range(1, self._degree + 1))
        perms = {name: decode(self._rows[name], domain) for name in names}
        proper = [name for name in names if name not in self._derived or not self._derived[name].is_alias]
        rotations = {name: perms[name] for name in names if self._has_rotations and is_rotation(name)}
        turns = [name for name in proper if name not in rotations] or proper
        moves: dict[str, Perm] = {new: perms[old] for old, new in generator_names(turns, names).items()}
        others = {name: perm for name, perm in perms.items() if name not in moves}
        layout = Layout(self.title, moves, self._pieces(), self.colours({}), others)
        return with_rotations(layout, rotations)

    def _derive(self, names: list[str]) -> None:
        notation, words = MoveNotation(name for name in names if name not in self.powers), {}
        budget = 20 * MAX_IMAGES
        for name, (text, _, place) in self._derived.items():
            try:
                words[name] = notation.parse(text)
            except InputError as error:
                raise Fault(f"In the move {quote(name)}: {error.message}", place) from None
            budget -= len(words[name]) * max(self._degree, 1000)
            if budget < 0:
                raise Fault("The derived moves are too long to multiply out.", place)
        needs = {name: dict.fromkeys(other for other, _ in word) for name, word in words.items()}
        try:
            for name in TopologicalSorter(needs).static_order():
                if name in words:
                    self._rows[name] = self._product(words[name])
        except CycleError as error:
            name = error.args[1][0]
            raise Fault(f"The move {quote(name)} is defined by itself.", self._derived[name].place) from None

    def _product(self, word: Moves) -> Ints:
        row = identity_row(self._degree)
        for name, exponent in word:
            progress.current().check()
            row = (self._rows[name] if exponent == 1 else row_power(self._rows[name], exponent))[row]
        return row

    def _pieces(self) -> tuple[Piece, ...]:
        pieces: list[Piece] = []
        taken: set[str] = set()
        for name, size, twists, start in self.sets.values():
            kind = kind_of(name)
            kind = f"pieces of set {name}" if kind in taken else kind
            taken.add(kind)
            for slot in range(size):
                first = start + slot * twists + 1
                pieces.append(Piece(f"{name} {slot + 1}", kind, tuple(range(first, first + twists))))
        return tuple(pieces)

    def solved(self, pieces: PieceSet) -> list[SlotLook]:
        return self.looks.get(pieces.name) or [
            SlotLook(slot, 0, pieces.twists) for slot in range(pieces.size)
        ]

    def colours(self, shown: Mapping[PieceSet, Sequence[SlotLook]]) -> dict[Point, int]:
        """The position in which these sets show their pieces so, and the other sets are solved."""
        numbers: dict[Hashable, int] = {}
        colours: list[int] = []
        for pieces in self.sets.values():
            solved = [numbers.setdefault(face, len(numbers)) for face in _faces(pieces, self.solved(pieces))]
            colours += (
                [numbers[face] for face in _faces(pieces, shown[pieces])] if pieces in shown else solved
            )
        return dict(enumerate(colours, 1))


def _faces(pieces: PieceSet, looks: Sequence[SlotLook]) -> Iterator[Hashable]:
    """What each point of the set shows."""
    for label, twist, modulus in looks:
        progress.current().check()
        for turn in range(pieces.twists):
            yield pieces.name, label, modulus, (turn - twist) % modulus
