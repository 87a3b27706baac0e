"""A map that was picked from a list stays the same map when the order of products changes."""

from dataclasses import replace

from permscope_desktop.document.presentation_entries import (
    CosetAction,
    PresentationEntries,
    WordImage,
    WordMap,
)
from permscope_desktop.document.recipes import Route


def sheet_with_maps_turned(sheet: PresentationEntries) -> PresentationEntries:
    subgroup = _turned(sheet.subgroup) if isinstance(sheet.subgroup, WordMap) else sheet.subgroup
    return replace(sheet, map=_turned(sheet.map), subgroup=subgroup)


def route_with_maps_turned(route: Route) -> Route:
    """Only its first step can start from a presented group."""
    match route:
        case (WordImage(typed), *rest):
            return WordImage(_turned(typed)), *rest
        case (CosetAction(WordMap() as typed), *rest):
            return CosetAction(_turned(typed)), *rest
    return route


def _turned(typed: WordMap) -> WordMap:
    return WordMap(typed.in_other_order, typed.target, typed.images) if typed.in_other_order else typed
