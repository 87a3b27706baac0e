"""From a typed subgroup, its name or its definition to the subgroup."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from permscope.chains.closure import closure_of
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAMember
from permscope.formats.fields import Elements, read_points
from permscope.formats.vocabulary import Typed, Vocabulary, one_element
from permscope.perm import Perm
from permscope.points import Point
from permscope.search.problems import centraliser, intersection, normaliser, set_stabiliser
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.typed_groups import subgroup_by_name
from permscope_desktop.compute.wording import clipped, points_text
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document.questions import (
    Centraliser,
    Definition,
    Intersection,
    Names,
    Normaliser,
    SetStabiliser,
    Subgroup,
    used_names,
)

_found: WeakKeyDictionary[PermGroup, Cache[PermGroup]] = WeakKeyDictionary()
_DEEPEST = 40


@dataclass(frozen=True)
class Scope:
    """A group and the names of its subgroups. `within` has the names whose definitions are being read."""

    group: PermGroup
    names: Names = ()
    vocabulary: Vocabulary | None = None
    within: tuple[str, ...] = ()
    writer: ElementWriter = PLAIN_WRITER

    def is_name(self, text: str) -> bool:
        return any(each.name == text.strip() for each in self.names)

    def typed(self, text: str) -> Typed:
        """What is no element and no list of members may be a group's name."""
        vocabulary = self.vocabulary or Vocabulary(self.group.generators)
        try:
            typed = vocabulary.read(text, self._named)
        except InputError:
            if named := self._by_name(text, vocabulary):
                return named
            raise
        is_outside = typed.elements.is_subgroup and not all(map(self.group.contains, typed.elements.perms))
        return (is_outside and self._by_name(text, vocabulary)) or typed

    def _by_name(self, text: str, vocabulary: Vocabulary) -> Typed | None:
        """On a puzzle, such a text is a slip in a move."""
        found = None if vocabulary.is_puzzle else subgroup_by_name(self.group, text, vocabulary.right_to_left)
        if found is None:
            return None
        perms = tuple(found.generators.values()) or (Perm(),)
        shown = clipped(self.writer.without_words.subgroup(perms[:8]), 80)
        return Typed(Elements(perms, True), f" {clipped(text.strip(), 40)} is taken as {shown}.")

    def element(self, text: str) -> Perm:
        return one_element(self.typed(text).elements)

    def member(self, text: str) -> Perm:
        """An element that has to be in the group."""
        perm = self.element(text)
        with self.writer.naming_outsiders():
            self.group.member_row(perm)
        return perm

    def read(self, text: str) -> PermGroup:
        """A name, or a list of cycles, words and names."""
        if not self.is_name(text):
            return self._generated(text)
        name = text.strip()
        if name in self.group.generators:
            raise InputError(
                f"{name} names a generator as well as a subgroup. Give the subgroup another name."
            )
        if name in self.within:
            raise InputError(f"{name} is defined by itself.")
        if len(self.within) >= _DEEPEST:
            raise InputError(f"Names may be defined by other names at most {_DEEPEST} deep.")
        definition = next(each.definition for each in self.names if each.name == name)
        try:
            return replace(self, within=(*self.within, name)).find(definition)
        except (InputError, NotAMember) as error:
            if self.within:
                raise
            raise InputError(f"In the definition of {name}: {error}") from None

    def _generated(self, text: str) -> PermGroup:
        """Whoever typed moves would not know them by their cycles."""
        try:
            perms = self.typed(text).elements.perms
            with self.writer.naming_outsiders():
                return self._kept(perms, lambda: self.group.subgroup(perms))
        except NotAMember:
            if not (self.vocabulary and self.vocabulary.is_puzzle) or "(" in text:
                raise
            typed, own = clipped(text.strip(), 60), points_text(self.group.names, 12) or "no moves"
            raise InputError(f"“{typed}” is not in the group: it cannot be made from {own}.") from None

    def _named(self, name: str) -> list[Perm] | None:
        is_subgroup = self.is_name(name) and name not in self.group.generators
        return list(self.read(name).generators.values()) if is_subgroup else None

    def points(self, text: str) -> list[Point]:
        points = read_points(text, self.group.domain.index)
        require_points(self.group, points)
        return points

    def find(self, definition: Definition) -> PermGroup:
        reading = self.vocabulary and (self.vocabulary.terms, self.vocabulary.right_to_left)
        key = (definition, used_names(self.names, *definition.texts), reading)
        return self._kept(key, lambda: self._search(definition))

    def _kept(self, key: Hashable, make: Callable[[], PermGroup]) -> PermGroup:
        return _found.setdefault(self.group, Cache(64)).get(key, make)

    def _search(self, definition: Definition) -> PermGroup:
        """Answers are kept by what the texts mean, which is often the same in either order."""
        if isinstance(definition, SetStabiliser):
            return self._kept(definition, lambda: set_stabiliser(self.group, self.points(definition.text)))
        subgroup = self.read(definition.text)
        if isinstance(definition, Subgroup):
            return subgroup
        if isinstance(definition, Intersection):
            other = self.read(definition.other)
            return self._kept((definition.kind, subgroup, other), lambda: intersection(subgroup, other))
        return self._kept((definition.kind, subgroup), lambda: self._around(definition, subgroup))

    def _around(self, definition: Definition, subgroup: PermGroup) -> PermGroup:
        if isinstance(definition, Centraliser):
            return centraliser(self.group, list(subgroup.generators.values()))
        if isinstance(definition, Normaliser):
            # Not `normaliser_of`: documents name the strong generators that this search gives.
            return normaliser(self.group, subgroup)
        return closure_of(self.group, subgroup)


def require_points(group: PermGroup, points: Sequence[Point]) -> None:
    for point in points:
        if point not in group.domain.index:
            raise InputError(f"{point} is not a point of this group.")
