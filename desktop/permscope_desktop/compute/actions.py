"""From a typed action on cosets, sets, tuples or conjugates to its homomorphism."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import NamedTuple

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.cosets import coset_action, element_class_action, subgroup_class_action
from permscope.maps.map import Map
from permscope.maps.quotient import suborbit_action
from permscope.maps.tuples import tuple_action
from permscope.perm import Perm
from permscope.points import MAX_POINTS, Point
from permscope_desktop.compute.naming import describe_subgroup
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.recipes import Action, Cosets, ElementClass, Sets, Suborbits, Tuples

_EXPLAINED = 3


class Built(NamedTuple):
    phi: Map
    title: str
    remark: str
    kernel_name: str = ""
    """The name of the normal subgroup whose cosets these are."""


def build_action(group: PermGroup, action: Action, vocabulary: Vocabulary | None = None) -> Built:
    if isinstance(action, Sets | Tuples):
        return _on_tuples(group, _size(action.text), isinstance(action, Tuples))
    vocabulary = vocabulary or Vocabulary(group.generators)
    right_to_left, writer = vocabulary.right_to_left, ElementWriter(vocabulary)
    if isinstance(action, ElementClass):
        element = Scope(group, (), vocabulary, writer=writer).member(action.text)
        phi = element_class_action(group, element, right_to_left)
        first = "[g]" if "[g]" in phi.target.index else f"[{element}]"
        key = (
            _key(phi, first, lambda by: writer.write(by.inverse() * element * by, 8))
            if vocabulary.terms
            else ""
        )
        title = f"Action on {_count(phi, 'conjugate')} of {clipped(action.text.strip(), 20)}"
        return Built(phi, title, f"The kernel is what commutes with every conjugate.{key}")
    if isinstance(action, Suborbits):
        own = vocabulary.with_generators(group.generators)
        phi = suborbit_action(group, Scope(group, (), own, writer=writer).read(action.text))
        remark = "The points are the orbits of a point stabiliser of N, which lies in the kernel."
        return Built(
            phi, f"Action on {_count(phi, 'suborbit')} of N = {describe_subgroup(action.text)}", remark
        )
    scope = Scope(group, action.names, vocabulary, writer=writer)
    subgroup = scope.read(action.text)
    normal = is_normal(group, subgroup)
    name = action.text.strip() if scope.is_name(action.text) else "N" if normal else "H"
    titled = name if scope.is_name(action.text) else f"{name} = {describe_subgroup(action.text)}"
    if isinstance(action, Cosets):
        phi = coset_action(group, subgroup, name, right_to_left)
        cosets = _count(phi, "left coset" if right_to_left else "right coset")
        key = _key(phi, f"[{name}]", partial(_coset, name, writer)) if vocabulary.terms else ""
        return Built(phi, f"Action on {cosets} of {titled}", _about_cosets(name, normal) + key, name * normal)
    phi = subgroup_class_action(group, subgroup, name, right_to_left)
    remark = f"The kernel is the core of the normaliser of {name}."
    return Built(phi, f"Action on {_count(phi, 'conjugate')} of {titled}", remark)


def _key(phi: Map, first: str, meaning: Callable[[Perm], str]) -> str:
    """What the first few points are in the group's own terms, from an element that takes `first` to each."""
    found: dict[Point, Perm] = {first: Perm()}
    waiting: list[Point] = [first]
    steps = [(perm, phi.apply(perm)) for perm in islice(phi.source.generators.values(), _EXPLAINED)]
    for point in waiting:
        for perm, image in steps:
            if image(point) not in found and len(found) <= _EXPLAINED:
                found[image(point)] = found[point] * perm
                waiting.append(image(point))
    meant = ((str(point), meaning(by)) for point, by in found.items())
    pairs = [f"{point} is {text}" for point, text in meant if point != f"[{text}]"]
    more = ", …" if len(found) < len(phi.target) else "."
    return f" The point {', '.join(pairs)}{more}" if pairs else ""


def _coset(name: str, writer: ElementWriter, member: Perm) -> str:
    parts = [name, writer.write(member, 8)] if member else [name]
    joint = "+" if writer.vocabulary.is_additive else ""
    return joint.join(parts[::-1] if writer.vocabulary.right_to_left else parts)


def _about_cosets(name: str, normal: bool) -> str:
    if normal:
        return f"{name} is normal, so it is its own core and the kernel. This is the map onto the quotient."
    return f"The kernel is the core of {name}: the largest normal subgroup inside {name}."


def _on_tuples(group: PermGroup, size: int, ordered: bool) -> Built:
    phi = tuple_action(group, size, ordered)
    title = _count(phi, "ordered pair" if ordered else "pair") if size == 2 else ""
    title = title or f"{_count(phi, 'tuple' if ordered else 'set')} of {counted(size, 'point')}"
    order = "in order" if ordered else "in no order"
    return Built(
        phi,
        f"Action on {title}",
        f"Each point of the image, such as {phi.target.labels[0]}, is {counted(size, 'point')} {order}.",
    )


def _size(text: str) -> int:
    digits = text.strip()
    if not (digits.isascii() and digits.isdigit() and len(digits) <= len(str(MAX_POINTS))):
        raise InputError("Give the number of points in each, such as 2 for pairs.")
    return int(digits)


def _count(phi: Map, noun: str) -> str:
    return counted(len(phi.target), noun)
