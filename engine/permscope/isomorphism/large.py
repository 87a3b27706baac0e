"""Groups that are too large to list."""

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.maps.map import Map


def large_isomorphism(first: PermGroup, second: PermGroup) -> Map | None:
    raise LimitReached("The groups are too large to search for an isomorphism.")


def large_automorphisms(group: PermGroup) -> tuple[int, list[Map]]:
    raise LimitReached("The group is too large to search for its automorphisms.")
