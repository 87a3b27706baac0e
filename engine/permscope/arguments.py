"""Points, elements and images, from the forms in which the public classes take them."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import Any, TypeAlias, TypeVar

from permscope.chains.group import PermGroup
from permscope.checks import as_list, as_ordered, unexpected
from permscope.errors import InputError
from permscope.formats.fields import read_element, read_elements, read_partition, read_points
from permscope.numbers import is_prime
from permscope.perm import Perm
from permscope.points import Point, as_point
from permscope.word import Word

_T = TypeVar("_T")
Element: TypeAlias = Perm | Word | str
Perms: TypeAlias = Iterable[Perm | str] | Mapping[str, Perm | str]
Points: TypeAlias = Iterable[Point] | str


def as_group(generators: Perms) -> PermGroup:
    if not isinstance(generators, Mapping):
        return PermGroup.generated_by(list(map(Perm, as_list(generators, "a list of generators"))))
    named = {str(name): Perm(perm) for name, perm in generators.items()}
    if len(named) < len(generators):
        raise InputError("Two generators have the same name.")
    return PermGroup.generated_by(named)


def as_points(points: Points | int) -> list[Point]:
    if isinstance(points, str):
        return read_points(points)
    if isinstance(points, Iterable):
        return list(map(as_point, as_list(points, "a list of points")))
    return [as_point(points)]


def as_prime(prime: int) -> int:
    if not isinstance(prime, Integral) or not 2 <= prime < 10**12 or not is_prime(int(prime)):
        raise unexpected("a prime below 10¹², such as 2", prime)
    return int(prime)


def as_blocks(blocks: Iterable[Points] | str) -> list[list[Point]]:
    if isinstance(blocks, str):
        return read_partition(blocks)
    return list(map(as_points, as_list(blocks, "a list of blocks, such as [[1, 3], [2, 4]]")))


def as_element(element: Element, group: PermGroup) -> Perm:
    if isinstance(element, Word):
        return group.evaluate(element)
    return read_element(element, group.generators) if isinstance(element, str) else Perm(element)


def as_images(images: Iterable[Any], names: Sequence[str]) -> list[Perm]:
    if isinstance(images, str):
        return list(read_elements(images, {}).perms)
    return list(map(Perm, in_order(images, names)))


def in_order(images: Iterable[_T] | Mapping[str, _T], names: Sequence[str]) -> list[_T]:
    """The images in the order of the generators' names."""
    if not isinstance(images, Mapping):
        return as_ordered(images, "a list with one image for each generator")
    for name in sorted(set(images) ^ set(names), key=str):
        raise InputError(f"{name} has no image." if name in names else f"There is no generator named {name}.")
    return [images[name] for name in names]
