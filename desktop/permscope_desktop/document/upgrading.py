"""What an older document or lesson entered in the window's fields, rewritten to keep its meaning.

The group's text is the engine's business: see `permscope.formats.upgrading`.
"""

from collections.abc import Callable, Collection, Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any, NamedTuple, TypeVar

from permscope.chains.group import PermGroup
from permscope.errors import InputError, LimitReached
from permscope.formats.moves_1 import Respeller, stand_in
from permscope.formats.presentations import is_presentation, read_presentation
from permscope.formats.puzzle_files import saved_layout
from permscope.formats.reader import read_group
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.puzzles.layout import Layout
from permscope.puzzles.recognise import recognise
from permscope.puzzles.refit import refitted
from permscope.word import default_names
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document.presentation_entries import WordKernel
from permscope_desktop.document.state import GalleryPuzzle, GroupNode, State

_T = TypeVar("_T")

_TAKE_MOVES = (
    *(q.Subgroup, q.Centraliser, q.Normaliser, q.NormalClosure, q.Intersection),
    *(q.ConjugateElements, q.ConjugateSubgroups, r.Cosets, r.ElementClass, r.SubgroupClass, r.Suborbits),
)
_LETTERS = default_names(21)
"""The generators that a typed subgroup may have, as far as v: with a w, RwU could be read in two ways."""


class _Place(NamedTuple):
    """Whether a group reads cubers' notation first, knows the other moves, and may have `_LETTERS`."""

    is_puzzle: bool
    has_stickers: bool
    has_letters: bool


class Upgrade1:
    """From version 1: respells every text that is read as moves, for the group of `state`."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._respelt = cache(self._respell)

    def state(self) -> State:
        state, here = self._state, self._state.route
        moves = state.play.moves and self._respeller(_place(here)).sequence(state.play.moves)
        return replace(
            state,
            nodes=tuple(map(self._node, state.nodes)),
            route=self.route(here),
            play=replace(state.play, moves=moves),
            working=replace(state.working, inputs=self.walk_inputs(state.working.inputs, here)),
            member=self._text(state.member, here),
        )

    def route(self, route: r.Route) -> r.Route:
        return tuple(self.entry(recipe, route[:place]) for place, recipe in enumerate(route))

    def walk_inputs(self, inputs: tuple[tuple[str, str], ...], route: r.Route) -> tuple[tuple[str, str], ...]:
        return tuple((name, self._text(text, route) if name == "element" else text) for name, text in inputs)

    def entry(self, value: _T, route: r.Route, names: q.Names = ()) -> _T:
        """A pick, recipe or question of the group at `route`, or a tuple of them."""
        held: Any = value
        if isinstance(held, tuple):
            held = tuple(self.entry(item, route, names) for item in held)
        elif is_dataclass(held) and not isinstance(held, type):
            names, changes = getattr(held, "names", names), {}
            for field in fields(held):
                item = getattr(held, field.name)
                is_moves = isinstance(held, _TAKE_MOVES) and isinstance(item, str)
                # The suborbits' field knows the generators alone.
                where = None if isinstance(held, r.Suborbits) else route
                changes[field.name] = (
                    self._text(item, where, names) if is_moves else self.entry(item, route, names)
                )
            held = replace(held, **changes)
        upgraded: _T = held
        return upgraded

    def _node(self, node: GroupNode) -> GroupNode:
        route, entries = node.route, node.entries
        if not entries.backwards:
            mapped = self._text(entries.mapped, route, node.names)
        else:
            mapped = self._text(entries.mapped, (*route, r.Image(node.pick)) if node.pick else route)
        return replace(
            node,
            route=self.route(route),
            pick=self.entry(node.pick, route),
            splits=self.entry(node.splits, route),
            actions=self.entry(node.actions, route),
            names=self.entry(node.names, route, node.names),
            questions=self.entry(node.questions, route, node.names),
            entries=replace(entries, mapped=mapped),
        )

    def _text(self, text: str, route: r.Route | None, names: q.Names = ()) -> str:
        subgroups = frozenset(named.name for named in names)
        return self._respelt(text, subgroups, _place(route)) if text.strip() else text

    def _respell(self, text: str, subgroups: frozenset[str], place: _Place) -> str:
        """Two texts never become one, since routes tell the explored groups apart."""
        respelt = self._respeller(place).elements(text, subgroups)
        while respelt != text and self._originals.setdefault(respelt, text) != text:
            respelt += " "
        return respelt

    @once
    def _originals(self) -> dict[str, str]:
        return {text: text for text in _within((self._state.nodes, self._state.route), str)}

    def _respeller(self, place: _Place) -> Respeller:
        root = self._vocabulary
        generators = {name: stand_in(name) for name in _LETTERS if place.has_letters} | dict(root.generators)
        layout = root.layout if place.has_stickers else None
        vocabulary = Vocabulary(generators, layout, root.is_puzzle and place.is_puzzle)
        return Respeller(vocabulary, self._subgroup_names)

    @once
    def _subgroup_names(self) -> Collection[str]:
        return {named.name for named in _within(self._state.nodes, q.Named)}

    @once
    def _vocabulary(self) -> Vocabulary:
        """While the text has a mistake, the chosen puzzle's own moves stand in for it."""
        state, puzzle = self._state, self._state.puzzle
        layout: Layout | None
        if isinstance(puzzle, GalleryPuzzle):
            layout = saved_layout(key=puzzle.key)
        else:
            layout = saved_layout(source=puzzle.source) if puzzle else None
        try:
            if is_presentation(state.text):
                names = read_presentation(state.text).presentation.names
                return Vocabulary({name: stand_in(name) for name in names})
            generators = read_group(state.text, state.right_to_left).generators
            layout = refitted(layout, PermGroup.generated_by(generators)) or recognise(generators)
        except (InputError, LimitReached):
            generators = layout.moves if layout else {}
        return Vocabulary(generators, layout, layout is not None)


def _place(route: r.Route | None) -> _Place:
    if route is None:
        return _Place(False, False, True)
    picks = {type(recipe.pick) for recipe in route if isinstance(recipe, r.Image)}
    has_letters = any(isinstance(recipe, q.Subgroup | r.Found | WordKernel) for recipe in route)
    return _Place(picks <= {r.Orbits, r.Blocks, r.Partition}, picks <= {r.Orbits}, has_letters)


def _within(value: object, kind: type[_T]) -> Iterator[_T]:
    if isinstance(value, kind):
        yield value
    elif isinstance(value, tuple) or is_dataclass(value):
        for item in value if isinstance(value, tuple) else vars(value).values():
            yield from _within(item, kind)


_STEPS: dict[int, Callable[[State], State]] = {1: lambda state: Upgrade1(state).state()}
"""Each leads from its version to the next."""


def upgraded(state: State, version: int) -> State:
    """The state's text is already that of today."""
    for older, step in _STEPS.items():
        state = step(state) if version <= older else state
    return state
