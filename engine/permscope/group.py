"""The public face of a permutation group.

Methods import the larger subjects on first use, which keeps `import permscope` quick.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from os import PathLike
from random import Random
from typing import Any, TypeAlias, TypeVar

from permscope.actions.blocks import BlockSystem, block_systems
from permscope.arguments import (
    Element,
    Perms,
    Points,
    as_blocks,
    as_element,
    as_group,
    as_images,
    as_points,
    as_prime,
)
from permscope.chains.chain import Chain
from permscope.chains.closure import closure_of
from permscope.chains.group import PermGroup, seeded
from permscope.checks import as_limit, as_random
from permscope.conjugates import Conjugates
from permscope.errors import InputError, NotAHomomorphism, with_groups_as
from permscope.factorise.solver import short_word
from permscope.formats.fields import read_elements
from permscope.formats.opening import open_file, read_permutations
from permscope.formats.own_terms import OwnTerms
from permscope.found import LazySequence
from permscope.homomorphism import Homomorphism, Side
from permscope.identity import Identity
from permscope.maps.blocks import BlockAction
from permscope.maps.by_images import by_images
from permscope.maps.cosets import coset_action
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.perm import Perm, elide
from permscope.points import Point
from permscope.search import problems
from permscope.structure.splits import Factor
from permscope.structure.tree import decompose
from permscope.word import Word

_T = TypeVar("_T")
_U = TypeVar("_U")


class Group:
    """A group of permutations. Every answer that it gives is proven."""

    def __init__(self, generators: Perms = ()) -> None:
        """From a sequence, or a mapping of names. Repeats and identities keep their places."""
        self._rng, self._own = seeded(), OwnTerms()
        if isinstance(generators, str):
            reading = read_permutations(generators)
            self._core, self._own = reading.group(), OwnTerms.of(reading, generators)
        else:
            self._core = as_group(generators)

    @staticmethod
    def parse(text: str) -> "Group":
        """A group from anything that a person types. A finite presented group acts on its own elements."""
        return Group(text)

    @property
    def generators(self) -> Mapping[str, Perm]:
        return self._core.generators

    def order(self) -> int:
        return self._core.order()

    def __contains__(self, element: Element) -> bool:
        return self._core.contains(
            element if type(element) is Perm else self._side.element(element, self._core)
        )

    def elements(self) -> Iterator[Perm]:
        """Every element once, lazily."""
        return self._core.elements()

    def random_element(self, rng: Random | None = None) -> Perm:
        """Uniformly distributed. Without `rng`, each new group gives the same sequence."""
        return self._core.random_element(as_random(rng, self._rng))

    def evaluate(self, word: Word | str) -> Perm:
        return as_element(word, self._core)

    def element(self, text: str) -> Perm:
        """The member that the group's own notation calls so, such as 15, (1,2), -k or a matrix."""
        return self._own.element(text, self._core)

    def label(self, element: Element) -> str:
        """The element in the group's own notation, or else in cycles."""
        return self._own.label(self._side.element(element, self._core))

    def word(self, element: Element) -> Word:
        """A short word in the generators whose value is the element."""
        return short_word(self._core, self._side.element(element, self._core))

    def orbits(self) -> list[tuple[Point, ...]]:
        """The orbits on the points that the group moves, each ascending."""
        return [orbit for orbit in self._core.orbits() if len(orbit) > 1]

    def block_systems(self, orbit: Points | None = None) -> Iterator[BlockSystem]:
        """All non-trivial block systems of an orbit, lazily. A transitive group needs no `orbit`."""
        if orbit is not None:
            return block_systems(self._core, as_points(orbit))
        orbits = self.orbits()
        if len(orbits) > 1:
            raise InputError(f"The group has {len(orbits)} orbits; say which one the blocks are to divide.")
        return block_systems(self._core, orbits[0]) if orbits else iter(())

    def chain(self, base: Points = ()) -> Chain:
        """A stabiliser chain whose base starts with `base`, even where a point is redundant."""
        return self._core.chain(as_points(base))

    def stabiliser(self, points: Points | int) -> "Group":
        """The subgroup that fixes each of the points."""
        return self._side.public(self._core.stabiliser(as_points(points)))

    def set_stabiliser(self, points: Points | int) -> "Group":
        """The subgroup that takes the set of points to itself."""
        return self._side.public(problems.set_stabiliser(self._core, as_points(points)))

    def centraliser(self, element: "Element | _Subgroup") -> "Group":
        """The elements that commute with a permutation, or with all of a group."""
        value, _ = self._side.read(element, self._core)
        elements = [value] if isinstance(value, Perm) else list(value.generators.values())
        return self._side.public(problems.centraliser(self._core, elements))

    def normaliser(self, other: "_Subgroup") -> "Group":
        """The elements that conjugate another group, a subgroup or not, to itself."""
        from permscope.sylow.recognised import normaliser_of

        return self._side.public(normaliser_of(self._core, self._side.subgroup(other, self._core)))

    def composition_factors(self) -> list[Factor]:
        """The simple factors, with repeats, from the top of a composition series down."""
        return list(decompose(self._core).factors)

    def centre(self) -> "Group":
        return self._side.public(problems.centre(self._core))

    def intersection(self, other: "_Subgroup") -> "Group":
        """The elements that lie in another group too, a subgroup or not."""
        return self._side.public(problems.intersection(self._core, self._side.subgroup(other, self._core)))

    def normal_closure(self, subgroup: "Element | _Subgroup") -> "Group":
        """The least normal subgroup that holds a member or a subgroup."""
        return self._side.public(closure_of(self._core, self._side.subgroup(subgroup, self._core)))

    def conjugator(self, first: "Element | _Subgroup", second: "Element | _Subgroup") -> Perm | None:
        """A member g with g⁻¹ * first * g == second, for two permutations or two groups, if there is one."""
        from permscope.sylow.recognised import conjugator_of

        x, y = (self._side.read(value, self._core)[0] for value in (first, second))
        return conjugator_of(self._core, x, y)

    def conjugacy_classes(self) -> Sequence[Conjugates[Perm]]:
        """The classes of elements, the identity's first. They are found as they are read."""
        from permscope.conjugacy.classes import conjugacy_classes

        return self._listed(conjugacy_classes, lambda c: Conjugates(c.size, lambda: c.representative))

    def subgroup_classes(self) -> "Sequence[Conjugates[Group]]":
        """The classes of conjugate subgroups. They are found as they are read."""
        from permscope.subgroups.classes import subgroup_classes

        public = self._side.public
        return self._listed(subgroup_classes, lambda c: Conjugates(c.size, lambda: public(c.representative)))

    def normal_subgroups(self) -> "Sequence[Group]":
        """All of them, the trivial one and the group too. They are found as they are read."""
        from permscope.normal.subgroups import normal_subgroups

        return self._listed(normal_subgroups, self._side.public)

    def sylow_subgroup(self, prime: int) -> "Group":
        """It is trivial if the prime does not divide the order."""
        from permscope.sylow.subgroup import sylow_subgroup

        return self._side.public(sylow_subgroup(self._core, as_prime(prime)))

    def derived_series(self) -> "list[Group]":
        """From the group down, without repeats."""
        from permscope.normal.series import derived_series

        return list(map(self._side.public, derived_series(self._core)))

    def lower_central_series(self) -> "list[Group]":
        """From the group down, without repeats."""
        from permscope.normal.series import lower_central_series

        return list(map(self._side.public, lower_central_series(self._core)))

    def chief_series(self) -> "list[Group]":
        """Normal subgroups from the group down to the trivial one, with no room for another between."""
        from permscope.normal.chief import chief_series

        return list(map(self._side.public, chief_series(self._core)))

    def colourings(self, colours: int) -> int:
        """How many colourings of the moved points the group cannot turn into each other."""
        from permscope.conjugacy.counting import colourings

        return colourings(self._core, as_limit(colours, "the number of colours"))

    def coset_action(self, subgroup: "_Subgroup") -> Homomorphism:
        """The action on the right cosets of a subgroup. They become 1, 2, …, the subgroup first."""
        return self._homomorphism(coset_action(self._core, self._side.subgroup(subgroup, self._core)))

    def restriction(self, points: Points, relabel: bool = True) -> Homomorphism:
        """The action on a union of orbits. With `relabel` the points become 1, 2, … in ascending order."""
        return self._homomorphism(Restriction(self._core, as_points(points), relabel))

    def block_action(self, blocks: Iterable[Points] | str) -> Homomorphism:
        """The action on an invariant partition. The blocks become 1, 2, … in the order given."""
        return self._homomorphism(BlockAction(self._core, as_blocks(blocks)))

    def homomorphism(
        self, images: Iterable[Element] | Mapping[str, Element], target: Any = None
    ) -> Homomorphism:
        """The map with one image for each generator, in their order or by their names.

        The images are permutations, or words of a finite `FpGroup` that is given as `target`.
        """
        if target is not None:
            return into_presented(target, self._core, self._side, images)
        try:
            return self._homomorphism(by_images(self._core, as_images(images, self._core.names)))
        except NotAHomomorphism as error:
            raise with_groups_as(error, public_group) from None

    def homomorphisms(self, target: "Group | Perms") -> Sequence[Conjugates[Homomorphism]]:
        """All of them, in classes under conjugation in the target. They are found as they are read."""
        return all_homomorphisms(self._core, self._side, target)

    def isomorphism(self, other: "Group | Perms") -> Homomorphism | None:
        """A one-to-one map onto the other group, if there is one."""
        from permscope.isomorphism.compare import isomorphism

        other = _whole_group(other)
        found = isomorphism(self._core, other._core)
        return None if found is None else Homomorphism(found, self._side, other._side)

    def automorphism_group(self) -> "Group":
        """Its points 1, 2, … stand for elements that generate the group."""
        from permscope.isomorphism.automorphisms import automorphisms

        return public_group(self._core.kept(automorphisms).group)

    def identify(self) -> Identity:
        """Its name, and its number in the catalogue of small groups."""
        from permscope.naming.names import name_group

        found = self._core.kept(name_group)
        return Identity(found.name or found.meaning, found.small_group)

    @property
    def _side(self) -> "PermSide":
        return PermSide(self._own)

    def _listed(
        self, search: Callable[[PermGroup], Iterator[_T]], public: Callable[[_T], _U]
    ) -> Sequence[_U]:
        return LazySequence(lambda: map(public, self._core.found(search)))

    def _homomorphism(self, core: Map) -> Homomorphism:
        return Homomorphism(core, self._side, PermSide())

    def __reduce__(self) -> tuple[object, ...]:
        return Group, (dict(self.generators),), {"_own": self._own}

    def __repr__(self) -> str:
        shown = [repr(elide(perm)) for perm in list(self.generators.values())[:20]]
        return f"Group([{', '.join(shown)}{', …' * (len(self.generators) > 20)}])"


_Subgroup: TypeAlias = Group | Iterable[Element] | str


def load(path: str | PathLike[str]) -> Group:
    """The group in any file that Permscope reads."""
    opened = open_file(path)
    reading = opened.read()
    return public_group(reading.group(), OwnTerms.of(reading, opened.text, opened.right_to_left))


def public_group(core: PermGroup, own: OwnTerms | None = None) -> Group:
    group = Group.__new__(Group)
    group._core, group._rng, group._own = core, seeded(), own or OwnTerms()
    return group


def _whole_group(value: Group | Perms) -> Group:
    return value if isinstance(value, Group) else Group(value)


def all_homomorphisms(source: Any, side: Side, target: Group | Perms) -> Sequence[Conjugates[Homomorphism]]:
    from permscope.homomorphisms.classes import HomomorphismClass, homomorphism_classes

    whole = _whole_group(target)

    def public(found: HomomorphismClass) -> Conjugates[Homomorphism]:
        return Conjugates(found.size, lambda: Homomorphism(found.map, side, whole._side))

    return LazySequence(lambda: map(public, homomorphism_classes(source, whole._core)))


def into_presented(target: Any, source: Any, side: Any, images: Any) -> Homomorphism:
    if not hasattr(target, "_receive"):
        raise InputError("A target is an FpGroup. For a map to permutations, give the images alone.")
    phi: Homomorphism = target._receive(source, side, images)
    return phi


class PermSide:
    """A text may be permutations, words, the group's `own` terms, or the name of a subgroup."""

    def __init__(self, own: OwnTerms | None = None) -> None:
        self._own = own or OwnTerms()

    def public(self, core: PermGroup) -> Group:
        return public_group(core, self._own)

    def read(
        self, value: Group | Element | Iterable[Element], within: PermGroup
    ) -> tuple[PermGroup | Perm, bool]:
        if isinstance(value, Group):
            return value._core, True
        if isinstance(value, str):
            try:
                listed = self._own.read_first(value, within) or read_elements(value, within.generators)
            except InputError as refusal:
                listed = self._own.instead(refusal, value, within)
            return (
                (PermGroup.generated_by(listed.perms), True)
                if listed.is_subgroup
                else (listed.perms[0], False)
            )
        if isinstance(value, Word) or not isinstance(value, Iterable):
            return as_element(value, within), False
        return PermGroup.generated_by([self.element(element, within) for element in value]), True

    def element(self, value: Element, within: PermGroup) -> Perm:
        try:
            listed = self._own.read_first(value, within) if isinstance(value, str) else None
            return listed.perms[0] if listed and not listed.is_subgroup else as_element(value, within)
        except InputError as refusal:
            if (
                not isinstance(value, str)
                or (listed := self._own.instead(refusal, value, within)).is_subgroup
            ):
                raise
            return listed.perms[0]

    def subgroup(self, value: _Subgroup | Element, within: PermGroup) -> PermGroup:
        group, _ = self.read(value, within)
        return PermGroup.generated_by([group]) if isinstance(group, Perm) else group
