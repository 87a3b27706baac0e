"""Points whose names are words, such as the coset `[H*a]`, which is `[a*H]` from right to left."""

from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from permscope.maps.cosets import in_other_order
from permscope_desktop.document.recipes import Cosets, ElementClass, Image, Route, SubgroupClass

_T = TypeVar("_T")

WORDED_PICKS = (Cosets, ElementClass, SubgroupClass)


def has_worded_points(route: Route) -> bool:
    return any(isinstance(r, Image) and isinstance(r.pick, WORDED_PICKS) for r in route)


def route_in_other_order(route: Route) -> Route:
    return tuple(
        with_labels_turned(recipe) if has_worded_points(route[:place]) else recipe
        for place, recipe in enumerate(route)
    )


def with_labels_turned(value: _T) -> _T:
    """Any part of a document, with such names in its points and texts rewritten for the other order."""
    held: Any = value
    if isinstance(held, str):
        held = in_other_order(held)
    elif isinstance(held, tuple):
        held = tuple(map(with_labels_turned, held))
    elif is_dataclass(held) and not isinstance(held, type):
        held = replace(held, **{f.name: with_labels_turned(getattr(held, f.name)) for f in fields(held)})
    turned: _T = held
    return turned
