"""From format version 2, in which no group had terms of its own and every field ran from left to right."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from permscope.errors import InputError, LimitReached
from permscope.formats.presentations import is_presentation
from permscope.formats.reader import Reading, read_group
from permscope.formats.upgrading import from_the_left
from permscope.formats.vocabulary import Vocabulary, second_name
from permscope.lazy import once
from permscope.perm import Perm
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document.field_texts import FieldRewriter, within
from permscope_desktop.document.presentation_entries import PresentationEntries, WordKernel
from permscope_desktop.document.state import GroupNode, State
from permscope_desktop.document.worded_points import WORDED_PICKS

_CYCLE = re.compile(r"\(\s*+[0-9]++(?:[\s,]++[0-9]++)*+\s*+\)")
_ONE = re.compile(
    rf"(?P<exponent>(?:\^|\*\*)[\s{{(+−-]*+[0-9]++)|{_CYCLE.pattern}|[\[{{][0-9\s,]++[\]}}]|(?<![\w)\]'])1(?!\w)"
)
_WORD = re.compile(r"(?<!\w)(?:[a-v][0-9⁰¹²³⁴⁵⁶⁷⁸⁹]*+)++(?!\w)")
_ONE_FACTOR = re.compile(r"\s*+(?:[^\W\d_][0-9]*+(?:\^-?[0-9]++|')?|1|(?:\([\w\s,]*+\)\s*+)++)?\s*+")
_ITEM = re.compile(r"(?:\([^()]*+\)|[^,])++")


class Upgrade2(FieldRewriter):
    """Respells what the group's own terms would read otherwise: the identity `1`, and a subgroup's `a`."""

    rewrites_images = True

    def state(self) -> State:
        """A document goes on running from right to left only if none of its fields would notice."""
        state = super().state()
        if state.right_to_left and _depends_on_order(state):
            return replace(state, text=from_the_left(state.text), right_to_left=False)
        return state

    @once
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self._generators, terms=self._reading.terms if self._reading else None)

    @property
    def _generators(self) -> Mapping[str, Perm]:
        return self._reading.generators if self._reading else {}

    @once
    def _reading(self) -> Reading | None:
        text = self._state.text
        try:
            return None if is_presentation(text) else read_group(text, self._state.right_to_left)
        except (InputError, LimitReached):
            return None

    def rewritten(self, text: str, route: r.Route, subgroups: frozenset[str], has_moves: bool) -> str:
        terms = self.vocabulary.terms
        if terms is None:
            return text
        respelt = text
        if _has_own_letters(route):
            respelt = _WORD.sub(partial(self._with_second_names, subgroups), text)
        respelt = _ONE.sub(self._as_permutation, respelt)
        if subgroups.isdisjoint(re.findall(r"\w+", text)):
            return self._in_cycles(text, respelt, {} if route else self._generators) or respelt
        return respelt

    def _in_cycles(self, text: str, respelt: str, generators: Mapping[str, Perm]) -> str | None:
        """What the text meant, if the terms would still misread it, as they do the list of images `[2,1]`."""
        try:
            meant = Vocabulary(generators).read(text).elements
        except InputError:
            return None
        with suppress(InputError):
            if self.vocabulary.read(respelt).elements == meant:
                return None
        cycles = ", ".join(str(perm).replace(",", " ") for perm in meant.perms)
        return f"<{cycles}>" if meant.is_subgroup else cycles

    def _as_permutation(self, match: re.Match[str]) -> str:
        found = match[0]
        if found != "1" and not _CYCLE.fullmatch(found):
            return found
        try:
            meant = Vocabulary({}).element(found)
            if self.vocabulary.element(found) == meant:
                return found
        except InputError:
            return found
        return str(meant).replace(",", " ")

    def _with_second_names(self, subgroups: frozenset[str], match: re.Match[str]) -> str:
        taken = self.vocabulary.terms.names if self.vocabulary.terms else {}
        if match[0] in subgroups or match[0] == "id" or re.fullmatch("s[0-9]+", match[0]):
            return match[0]
        return "".join(second_name(letter) if letter in taken else letter for letter in match[0])


def _has_own_letters(route: r.Route) -> bool:
    """Whether the group has the typed group's terms, and generators called a, b, … that are not its."""
    picks = [recipe.pick for recipe in route if isinstance(recipe, r.Image)]
    for pick in picks:
        if not isinstance(pick, r.Images) or any("(" in text.replace("()", "") for _, text in pick.texts):
            return False
    return bool(picks) or any(isinstance(recipe, q.Subgroup | r.Found | WordKernel) for recipe in route)


class _Texts(FieldRewriter):
    """Gathers the texts of elements."""

    rewrites_images = True

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.found: set[str] = set()

    def rewritten(self, text: str, route: r.Route, subgroups: frozenset[str], has_moves: bool) -> str:
        self.found.add(text)
        return text


def _depends_on_order(state: State) -> bool:
    """It errs towards yes."""
    everything = (state.nodes, state.route)
    if any(node.sheet != PresentationEntries() for node in within(state.nodes, GroupNode)):
        return True
    if any(next(within(everything, kind), None) for kind in (*WORDED_PICKS, WordKernel)):
        return True
    texts = _Texts(state)
    texts.state()
    items = (item for text in texts.found for item in _ITEM.findall(text.strip().strip("<>⟨⟩")))
    return not all(map(_is_one_factor, items))


def _is_one_factor(text: str) -> bool:
    """A power of one name, or cycles that have no point in common."""
    points = re.findall(r"\w+", text) if "(" in text else []
    are_cycles = all(map(str.isdigit, points)) and len("".join(points)) == len(points) == len(set(points))
    are_cycles |= (
        "," in text and not re.search(r"\(\s*\w+(\s+\w+)*\s*\)", text) and len(points) == len(set(points))
    )
    return bool(_ONE_FACTOR.fullmatch(text)) and are_cycles
