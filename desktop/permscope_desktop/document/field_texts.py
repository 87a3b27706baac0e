"""A walk through every text of a state that is read as elements, for the steps that upgrade a document."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any, TypeVar

from permscope.lazy import once
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document.state import GroupNode, State

_T = TypeVar("_T")

_TAKE_ELEMENTS = (
    *(q.Subgroup, q.Centraliser, q.Normaliser, q.NormalClosure, q.Intersection),
    *(q.ConjugateElements, q.ConjugateSubgroups, r.Cosets, r.ElementClass, r.SubgroupClass, r.Suborbits),
)


class FieldRewriter(ABC):
    rewrites_images = False
    """Whether the fields that never read moves count too: the generators' images, and the like."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._distinct = cache(self._rewrite)

    @abstractmethod
    def rewritten(self, text: str, route: r.Route, subgroups: frozenset[str], has_moves: bool) -> str:
        """The text of a field of the group at `route`. Without `has_moves` it knows the generators alone."""

    def state(self) -> State:
        state, here = self._state, self._state.route
        return replace(
            state,
            nodes=tuple(map(self._node, state.nodes)),
            route=self.route(here),
            working=replace(state.working, inputs=self.walk_inputs(state.working.inputs, here)),
            member=self._text(state.member, here),
        )

    def route(self, route: r.Route) -> r.Route:
        return tuple(self.entry(recipe, route[:place]) for place, recipe in enumerate(route))

    def walk_inputs(self, inputs: tuple[tuple[str, str], ...], route: r.Route) -> tuple[tuple[str, str], ...]:
        names = ("element", "subgroup") if self.rewrites_images else ("element",)
        return tuple((name, self._text(text, route) if name in names else text) for name, text in inputs)

    def entry(self, value: _T, route: r.Route, names: q.Names = ()) -> _T:
        """A pick, recipe or question of the group at `route`, or a tuple of them."""
        held: Any = value
        if isinstance(held, tuple):
            held = tuple(self.entry(item, route, names) for item in held)
        elif isinstance(held, r.Images) and self.rewrites_images:
            held = r.Images(tuple((name, self._text(text, route, (), False)) for name, text in held.texts))
        elif is_dataclass(held) and not isinstance(held, type):
            names, changes = getattr(held, "names", names), {}
            for field in fields(held):
                item = getattr(held, field.name)
                if isinstance(held, _TAKE_ELEMENTS) and isinstance(item, str):
                    changes[field.name] = self._text(item, route, names, not isinstance(held, r.Suborbits))
                else:
                    changes[field.name] = self.entry(item, route, names)
            held = replace(held, **changes)
        upgraded: _T = held
        return upgraded

    def _node(self, node: GroupNode) -> GroupNode:
        route, entries, sheet = node.route, node.entries, node.sheet
        if not entries.backwards:
            mapped = self._text(entries.mapped, route, node.names)
        else:
            mapped = self._text(entries.mapped, (*route, r.Image(node.pick)) if node.pick else route)
        if self.rewrites_images and not sheet.backwards:
            sheet = replace(sheet, mapped=self._text(sheet.mapped, route, (), False))
        return replace(
            node,
            route=self.route(route),
            pick=self.entry(node.pick, route),
            images=self.entry(node.images, route),
            splits=self.entry(node.splits, route),
            actions=self.entry(node.actions, route),
            names=self.entry(node.names, route, node.names),
            questions=self.entry(node.questions, route, node.names),
            entries=replace(entries, mapped=mapped),
            sheet=sheet,
        )

    def _text(self, text: str, route: r.Route, names: q.Names = (), has_moves: bool = True) -> str:
        subgroups = frozenset(named.name for named in names)
        return self._distinct(text, route, subgroups, has_moves) if text.strip() else text

    def _rewrite(self, text: str, route: r.Route, subgroups: frozenset[str], has_moves: bool) -> str:
        """Two texts never become one, since routes tell the explored groups apart."""
        respelt = self.rewritten(text, route, subgroups, has_moves)
        while respelt != text and self._originals.setdefault(respelt, text) != text:
            respelt += " "
        return respelt

    @once
    def _originals(self) -> dict[str, str]:
        return {text: text for text in within((self._state.nodes, self._state.route), str)}


def within(value: object, kind: type[_T]) -> Iterator[_T]:
    if isinstance(value, kind):
        yield value
    elif isinstance(value, tuple) or is_dataclass(value):
        for item in value if isinstance(value, tuple) else vars(value).values():
            yield from within(item, kind)
