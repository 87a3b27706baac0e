"""What an older document or lesson entered in the window's fields, rewritten to keep its meaning.

The group's text is the engine's business: see `permscope.formats.upgrading`.
"""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import NamedTuple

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
from permscope_desktop.document.field_texts import FieldRewriter, within
from permscope_desktop.document.presentation_entries import WordKernel
from permscope_desktop.document.state import GalleryPuzzle, State
from permscope_desktop.document.upgrading_2 import Upgrade2

_LETTERS = default_names(21)
"""The generators that a typed subgroup may have, as far as v: with a w, RwU could be read in two ways."""


class _Place(NamedTuple):
    """Whether a group reads cubers' notation first, knows the other moves, and may have `_LETTERS`."""

    is_puzzle: bool
    has_stickers: bool
    has_letters: bool


class Upgrade1(FieldRewriter):
    """From version 1: respells every text that is read as moves, for the group of `state`."""

    def state(self) -> State:
        state = super().state()
        moves = state.play.moves and self._respeller(_place(self._state.route)).sequence(state.play.moves)
        return replace(state, play=replace(state.play, moves=moves))

    def rewritten(self, text: str, route: r.Route, subgroups: frozenset[str], has_moves: bool) -> str:
        return self._respeller(_place(route if has_moves else None)).elements(text, subgroups)

    def _respeller(self, place: _Place) -> Respeller:
        root = self._vocabulary
        generators = {name: stand_in(name) for name in _LETTERS if place.has_letters} | dict(root.generators)
        layout = root.layout if place.has_stickers else None
        vocabulary = Vocabulary(generators, layout, root.is_puzzle and place.is_puzzle)
        return Respeller(vocabulary, self._subgroup_names)

    @once
    def _subgroup_names(self) -> Collection[str]:
        return {named.name for named in within(self._state.nodes, q.Named)}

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


_STEPS: dict[int, Callable[[State], State]] = {
    1: lambda state: Upgrade1(state).state(),
    2: lambda state: Upgrade2(state).state(),
}
"""Each leads from its version to the next."""


def upgraded(state: State, version: int) -> State:
    """The state's text is already that of today."""
    for older, step in _STEPS.items():
        state = step(state) if version <= older else state
    return state
