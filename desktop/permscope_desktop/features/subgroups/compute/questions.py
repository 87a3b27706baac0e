"""The answers to questions about subgroups and orbits, in words that the window and the report share."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAMember
from permscope.numbers import grouped, shortened
from permscope.perm import Perm
from permscope.points import Point
from permscope.search.problems import conjugating_element
from permscope.structure.gsets import GMaps, automorphisms
from permscope.sylow.recognised import conjugator_of
from permscope_desktop.compute.naming import describe_definition
from permscope_desktop.compute.prompts import QUESTIONS, place_of
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.wording import counted
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document import questions as q
from permscope_desktop.document.recipes import Found, Image, Orbits, Route

_POINTS_SHOWN = 200


@dataclass(frozen=True, eq=False)
class Finding:
    """`lines` stand under `heading`, and `value` is what Copy gives. `maps` counts the G-maps.

    `route` leads to a group that is the answer but no subgroup. `normal` is the answer, if that is a
    normal subgroup.
    """

    verdict: str
    detail: str = ""
    heading: str = ""
    lines: Sequence[str] = ()
    value: PermGroup | Perm | str | None = None
    maps: int = 0
    route: Route = ()
    writer: ElementWriter = PLAIN_WRITER
    normal: PermGroup | None = None


class NamedRow(NamedTuple):
    """A row in the list of named subgroups."""

    name: str
    definition: str
    order: str
    subgroup_index: str = ""
    normal: str = ""


NAMED_HEADER = ("Name", "Definition", "Order", "Index", "Normal")


def answer(scope: Scope, question: q.Question, number: int = 0) -> Finding:
    """`number` chooses among several G-maps."""
    finding = _answer(scope, question, number)
    if isinstance(question, q.OrbitMaps | q.Automorphisms | q.SetStabiliser):
        return finding
    notes = dict.fromkeys(scope.typed(text).note for text in question.texts)
    return replace(finding, detail=finding.detail + "".join(notes))


def _answer(scope: Scope, question: q.Question, number: int) -> Finding:
    group = scope.group
    if isinstance(question, q.OrbitMaps):
        return _orbit_maps(GMaps(group, *_read_both(question, lambda text: _point(scope, text))), number)
    if isinstance(question, q.Automorphisms):
        point = _point(scope, question.text)
        found = automorphisms(group, point)
        detail = f"They form the group N(H)/H, where H is the stabiliser of {point} and N(H) its normaliser."
        finding = _with_generators(counted(found.order(), "automorphism"), detail, found)
        return replace(finding, route=_route_to_quotient(found, point) if found.order() > 1 else ())
    if isinstance(question, q.ConjugateElements):
        return _conjugacy(conjugating_element(group, *_read_both(question, scope.member)), scope.writer)
    if isinstance(question, q.ConjugateSubgroups):
        return _conjugacy(conjugator_of(group, *_read_both(question, scope.read)), scope.writer)
    if isinstance(question, q.Intersection):
        _read_both(question, scope.read)
    found = scope.find(question)
    normal = found if is_normal(group, found) else None
    standing = "Normal" if normal else "Not normal"
    detail = f"Index {shortened(group.order() // found.order())}. {standing} in the group."
    return replace(
        _with_generators(f"Order {shortened(found.order())}", detail, found, scope.writer), normal=normal
    )


def list_named(scope: Scope) -> Iterator[NamedRow]:
    """A name that no longer applies says why, in place of its order."""
    for named in scope.names:
        definition = describe_definition(named.definition, scope.names)
        try:
            found = scope.read(named.name)
        except InputError as error:
            yield NamedRow(named.name, definition, str(error))
        else:
            index = scope.group.order() // found.order()
            normal = "yes" if is_normal(scope.group, found) else "no"
            yield NamedRow(named.name, definition, shortened(found.order()), shortened(index), normal)


def _route_to_quotient(automorphisms: PermGroup, point: Point) -> Route:
    """N(H) is the stabiliser of the set of the orbit's points that H fixes, and acts on them as N(H)/H."""
    fixed = next(orbit for orbit in automorphisms.orbits() if point in orbit)
    return Found(q.SetStabiliser(f"{{{','.join(map(str, fixed))}}}"), ()), Image(Orbits((point,)))


def _read_both(question: q.Question, read: Callable[[str], Any]) -> list[Any]:
    """An error names its field."""
    values = []
    for blank, text in zip(QUESTIONS[place_of(QUESTIONS, question)].blanks, question.texts, strict=True):
        try:
            values.append(read(text))
        except (InputError, NotAMember) as error:
            raise InputError(f"{blank.label}: {error}") from None
    return values


def _point(scope: Scope, text: str) -> Point:
    points = scope.points(text)
    if len(points) != 1:
        raise InputError("Give just one point of the orbit.")
    return points[0]


def _with_generators(
    verdict: str, detail: str, group: PermGroup, writer: ElementWriter = PLAIN_WRITER
) -> Finding:
    lines = [
        writer.write(perm, _POINTS_SHOWN) for perm in [*filter(None, group.generators.values())] or [Perm()]
    ]
    return Finding(verdict, detail, "Generators", lines, group, writer=writer)


def _conjugacy(by: Perm | None, writer: ElementWriter) -> Finding:
    """The engine's g⁻¹ · x · g runs from left to right. In the other order, that g is its inverse."""
    if by is None:
        return Finding("Not conjugate", "No element g of the group has g⁻¹ · first · g = second.")
    detail = "This element g of the group has g⁻¹ · first · g = second."
    by = by.inverse() if writer.vocabulary.right_to_left else by
    return Finding(
        "Conjugate", detail, "Conjugating element", [writer.write(by, _POINTS_SHOWN)], by, writer=writer
    )


def _orbit_maps(maps: GMaps, number: int) -> Finding:
    sizes = f"The orbits have {grouped(len(maps.source))} and {counted(len(maps.target), 'point')}."
    verdict = "Isomorphic G-sets" if maps.are_isomorphisms else "Not isomorphic"
    if not len(maps):
        reason = f"the stabiliser of {maps.source[0]} fixes no point of the second"
        return Finding(verdict, f"{sizes} There is no G-map: {reason}.")
    share = len(maps.source) // len(maps.target)
    sort = "a bijection" if maps.are_isomorphisms else f"{grouped(share)} to 1"
    count = f"is one G-map, {sort}" if len(maps) == 1 else f"are {counted(len(maps), 'G-map')}, each {sort}"
    lines = [f"{point} ↦ {image}" for point, image in maps[min(number, len(maps) - 1)].items()]
    heading = "Bijection" if maps.are_isomorphisms else "G-map"
    return Finding(verdict, f"{sizes} There {count}.", heading, lines, "\n".join(lines), len(maps))
