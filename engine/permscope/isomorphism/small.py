"""Isomorphisms and automorphisms of groups whose elements can be listed, as images of the generators.

`search/listed_maps.py` has the method and its proof. The degree hardly matters, since an element is held
as the images of a base.
"""

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope.points import Ints
from permscope.search.listed_group import listed
from permscope.search.listed_maps import listed_automorphisms, listed_isomorphism

MOST_ELEMENTS = 1 << 20


def is_small(group: PermGroup) -> bool:
    return group.order() <= MOST_ELEMENTS


def small_isomorphism(first: PermGroup, second: PermGroup) -> list[Perm] | None:
    """The images of the first group's generators."""
    if first.order() != second.order():
        return None
    found = listed_isomorphism(first.kept(listed), second.kept(listed))
    return None if found is None else _images(first, second, found)


def small_automorphisms(group: PermGroup) -> tuple[int, list[list[Perm]]]:
    """The order of Aut(G), and maps that with the inner ones generate it, as images of the generators."""
    found = listed_automorphisms(group.kept(listed))
    return found.order, [_images(group, group, each) for each in found.maps]


def _images(source: PermGroup, target: PermGroup, numbers: Ints) -> list[Perm]:
    images = numbers[source.kept(listed).graph.generators]
    return list(map(target.decode, target.kept(listed).graph.rows(target.table, images, progress.current())))
