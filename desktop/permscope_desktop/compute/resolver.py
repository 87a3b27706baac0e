"""From the typed text and a route to a group."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from permscope import progress
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, InputError, LimitReached, PermscopeError
from permscope.formats.presentations import PresentationReading, is_presentation, read_presentation
from permscope.formats.reader import Reading, read_group
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.puzzles.layout import Layout
from permscope.puzzles.plain import plain_layout
from permscope.puzzles.puzzle import StickerPuzzle, fits
from permscope.search.problems import centre
from permscope.terms import Terms
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.geometry import Geometry, with_piece
from permscope_desktop.compute.layouts import find_layout
from permscope_desktop.compute.naming import describe_recipe
from permscope_desktop.compute.picks import PickedMap, build_map
from permscope_desktop.compute.presented import Presented, is_to_words, map_to_words
from permscope_desktop.compute.subgroups import Scope, require_points
from permscope_desktop.compute.summary import GroupSummary, summarise
from permscope_desktop.compute.wording import points_text
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.notations import TERMS
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel, WordMap
from permscope_desktop.document.questions import Names, Subgroup
from permscope_desktop.document.recipes import (
    Blocks,
    Centre,
    Derived,
    Found,
    Image,
    Images,
    Kernel,
    Orbits,
    Partition,
    Pick,
    Points,
    Recipe,
    Route,
    Sets,
    Stabiliser,
    Suborbits,
    Tuples,
)
from permscope_desktop.document.state import SavedPuzzle


@dataclass(frozen=True, eq=False)
class Explored:
    """A group. Its point `i` stands for `blocks[i - 1]`, if it came from an action on blocks.

    `whole` is the typed group or the image that it is a subgroup of, if it is not one itself.
    `trail` names the steps that led to it.
    """

    group: PermGroup
    blocks: tuple[Points, ...] = ()
    geometry: Geometry | None = None
    whole: PermGroup | None = None
    trail: tuple[str, ...] = ()
    terms: Terms | None = None
    right_to_left: bool = False
    notation: str = TERMS

    @once
    def writer(self) -> ElementWriter:
        groups = (self.whole, self.group) if self.whole else (self.group,)
        return ElementWriter(self.vocabulary, groups, self.notation)

    def write(self, element: Perm, most: int | None = 60) -> str:
        """An element as the document shows it, cut short after about `most` points, or in full."""
        return self.writer.write(element, most)

    def multiply(self, first: Perm, second: Perm) -> Perm:
        """The product that the document writes as `first*second`."""
        return second * first if self.right_to_left else first * second

    @property
    def layout(self) -> Layout | None:
        """The puzzle whose stickers its points are."""
        return self.geometry.layout if self.geometry and not self.geometry.blocks else None

    @once
    def vocabulary(self) -> Vocabulary:
        """A subgroup's own generators come last, and so win over moves of the same name."""
        generators = {**(self.whole or self.group).generators, **self.group.generators}
        return Vocabulary(
            generators,
            self.layout,
            self.geometry is not None,
            terms=self.terms,
            right_to_left=self.right_to_left,
        )

    def scope(self, names: Names = ()) -> Scope:
        return Scope(self.group, names, self.vocabulary, writer=self.writer)

    def summary(self, base: Points = (), phi: Map | None = None) -> GroupSummary:
        return replace(summarise(self.group, base, phi), geometry=self.geometry, writer=self.writer)

    def image(self, picked: PickedMap) -> "Explored":
        pick, geometry = picked.pick, self.geometry
        if not isinstance(pick, Orbits):
            geometry = (
                geometry.on_blocks(picked.blocks)
                if geometry and isinstance(pick, Blocks | Partition)
                else None
            )
        return Explored(
            picked.phi.image(),
            self.blocks if isinstance(pick, Orbits | Suborbits) else picked.blocks,
            geometry,
            terms=picked.terms,
            right_to_left=self.right_to_left,
            notation=self.notation,
        )

    def acted_on(self, picked: PickedMap) -> str:
        """Such as "the corners" or "the 8 whole corners". It is empty if the puzzle has no name for it."""
        if self.geometry and isinstance(picked.pick, Orbits):
            return self.geometry.name(picked.phi.image().points)
        if self.geometry and isinstance(picked.pick, Blocks | Partition):
            return self.geometry.name_blocks(picked.blocks)
        return ""

    def subgroup(self, group: PermGroup) -> "Explored":
        return replace(self, group=group, whole=self.whole or self.group)


@dataclass(frozen=True, eq=False)
class TypedGroup:
    """`labels` has the generators in the group's own terms, if there are any."""

    reading: Reading | PresentationReading
    root: Explored | Presented
    labels: tuple[str | None, ...] = ()

    @property
    def layout(self) -> Layout | None:
        return self.root.layout if isinstance(self.root, Explored) else None


class Resolver:
    """Remembers recent groups and maps, so that going back, or editing a comment, computes nothing."""

    def __init__(self) -> None:
        self._roots: Cache[Explored] = Cache(4)
        self._readings: Cache[Explored] = Cache(4)
        self._shown: Cache[Explored] = Cache(6)
        self._subgroups: Cache[PermGroup] = Cache(24)
        self._presented: Cache[Presented] = Cache(3)
        self._groups: Cache[Explored] = Cache(24)
        self._maps: Cache[PickedMap] = Cache(12)

    def read(self, text: str, right_to_left: bool = False, puzzle: SavedPuzzle | None = None) -> TypedGroup:
        if is_presentation(text):
            typed = read_presentation(text)
            presented = self._presented.get(typed.presentation, partial(Presented, typed.presentation))
            return TypedGroup(typed, presented.from_the_right if right_to_left else presented)
        reading = read_group(text, right_to_left)
        for perm in reading.generators.values():
            progress.current().check()
            hash(perm)  # slow on many points, and kept: better here than under the cache's lock
        key = (tuple(reading.generators.items()), tuple(reading.points), puzzle)
        root, terms = self._roots.get(key, partial(_root, reading, puzzle)), reading.terms
        labels = tuple(map(terms.label, reading.generators.values())) if terms else ()
        meaning = (root, right_to_left, labels, terms and (type(terms), *terms.names), reading.points_are)
        read = self._readings.get(meaning, lambda: replace(root, terms=terms, right_to_left=right_to_left))
        return TypedGroup(reading, read, labels)

    def explore(self, root: Explored | Presented, route: Route, notation: str = TERMS) -> Explored:
        here = root
        for recipe in route:
            try:
                here = self._groups.get((here, recipe), partial(self._named_step, here, recipe))
            except (Cancelled, LimitReached):
                raise
            except PermscopeError as error:
                raise InputError(
                    f"“{describe_recipe(recipe)}” does not apply to the generators as they are now. {error}\n"
                    "Change them back, or choose another group under Explored."
                ) from None
        if isinstance(here, Presented):
            raise InputError("A presented group has no permutations until it acts on something.")
        if notation == here.notation:
            return here
        return self._shown.get((here, notation), partial(replace, here, notation=notation))

    def map(self, source: Explored, pick: Pick) -> PickedMap:
        """A map that has no element in its text is the same in every order and in all terms."""
        is_of_points = isinstance(pick, Orbits | Blocks | Partition | Sets | Tuples)
        key = (source.group, pick, is_of_points or (source.terms, source.right_to_left))
        return self._maps.get(key, lambda: build_map(source.group, pick, source.vocabulary, source.notation))

    def _named_step(self, parent: Explored | Presented, recipe: Recipe) -> Explored:
        if isinstance(parent, Presented):
            group = parent.in_order(_permutations(parent, recipe))
            terms = parent.terms_of(recipe.map) if isinstance(recipe, WordImage) else None
            return Explored(
                group, trail=(describe_recipe(recipe),), terms=terms, right_to_left=parent.right_to_left
            )
        found, name = self._step(parent, recipe), describe_recipe(recipe)
        if isinstance(recipe, Stabiliser):
            name = (
                f"Stabiliser of {points_text([with_piece(parent.geometry, p) for p in recipe.points[:7]], 6)}"
            )
        elif isinstance(recipe, Kernel | Image) and (
            pieces := parent.acted_on(self.map(parent, recipe.pick))
        ):
            name = f"{recipe.kind.capitalize()} on {pieces}"
        return replace(found, trail=(*parent.trail, name))

    def _subgroup(self, parent: Explored, recipe: Recipe, find: Callable[[], PermGroup]) -> Explored:
        """One that does not depend on how elements are written."""
        return parent.subgroup(self._subgroups.get((parent.group, recipe), find))

    def _step(self, parent: Explored, recipe: Recipe) -> Explored:
        group = parent.group
        if isinstance(recipe, CosetAction | WordImage):
            raise InputError("It needs a presentation.")
        if isinstance(recipe, WordKernel) and (pick := as_images(recipe.map)):
            return parent.subgroup(self.map(parent, pick).phi.kernel())
        if isinstance(recipe, WordKernel):
            return parent.subgroup(map_to_words(group, recipe.map, parent.right_to_left).kernel())
        if isinstance(recipe, Stabiliser):
            require_points(group, recipe.points)
            return self._subgroup(parent, recipe, partial(group.stabiliser, recipe.points))
        if isinstance(recipe, Subgroup):
            return parent.subgroup(parent.scope().find(recipe))
        if isinstance(recipe, Found):
            return parent.subgroup(parent.scope(recipe.names).find(recipe.definition))
        if isinstance(recipe, Centre | Derived):
            return self._subgroup(
                parent, recipe, partial(centre if isinstance(recipe, Centre) else derived_subgroup, group)
            )
        picked = self.map(parent, recipe.pick)
        return parent.subgroup(picked.phi.kernel()) if isinstance(recipe, Kernel) else parent.image(picked)


def as_images(typed: WordMap) -> Images | None:
    """A map out of permutations whose target is no presentation is one that could be picked."""
    return Images(typed.images, typed.target) if typed.target.strip() and not is_to_words(typed) else None


def _permutations(presented: Presented, recipe: Recipe) -> PermGroup:
    if isinstance(recipe, CosetAction):
        return presented.coset_action(recipe.subgroup)
    if isinstance(recipe, WordImage) and isinstance(image := presented.map(recipe.map).image(), PermGroup):
        return image
    raise InputError("It needs permutations, and the text is a presentation.")


def _root(reading: Reading, puzzle: SavedPuzzle | None) -> Explored:
    group = PermGroup.generated_by(reading.generators, reading.points)
    layout = find_layout(group, puzzle)
    return Explored(group, geometry=Geometry.of(layout) if layout else None)


def as_puzzle(explored: Explored) -> StickerPuzzle:
    group, layout = explored.group, explored.layout
    return StickerPuzzle(layout if layout and fits(layout, group) else plain_layout(group), group)
