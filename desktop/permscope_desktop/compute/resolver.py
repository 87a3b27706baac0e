"""From the typed text and a route to a group."""

from dataclasses import dataclass, replace
from functools import partial

from permscope import progress
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, InputError, LimitReached, PermscopeError
from permscope.formats.presentations import PresentationReading, is_presentation, read_presentation
from permscope.formats.reader import Reading, read_group
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.map import Map
from permscope.perm import Perm, elide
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
from permscope_desktop.compute.presented import Presented, map_to_words
from permscope_desktop.compute.subgroups import Scope, require_points
from permscope_desktop.compute.summary import GroupSummary, summarise
from permscope_desktop.compute.wording import points_text
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel
from permscope_desktop.document.questions import Names, Subgroup
from permscope_desktop.document.recipes import (
    Blocks,
    Centre,
    Derived,
    Found,
    Image,
    Kernel,
    Orbits,
    Partition,
    Pick,
    Points,
    Recipe,
    Route,
    Stabiliser,
    Suborbits,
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

    def write(self, element: Perm, most: int = 60) -> str:
        """An element as the document shows it, cut short after about `most` points or letters."""
        return (self.terms and self.terms.label(element)) or elide(element, most)

    def multiply(self, first: Perm, second: Perm) -> Perm:
        """The product that the document writes as `first*second`."""
        return second * first if self.right_to_left else first * second

    @property
    def layout(self) -> Layout | None:
        """The puzzle whose stickers its points are."""
        return self.geometry.layout if self.geometry and not self.geometry.blocks else None

    @property
    def vocabulary(self) -> Vocabulary:
        """A subgroup's own generators come last, and so win over moves of the same name."""
        generators = {**(self.whole or self.group).generators, **self.group.generators}
        return Vocabulary(generators, self.layout, self.geometry is not None)

    def scope(self, names: Names = ()) -> Scope:
        return Scope(self.group, names, self.vocabulary)

    def summary(self, base: Points = (), phi: Map | None = None) -> GroupSummary:
        return replace(summarise(self.group, base, phi), geometry=self.geometry, whole=self.whole)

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
    reading: Reading | PresentationReading
    root: Explored | Presented

    @property
    def layout(self) -> Layout | None:
        return self.root.layout if isinstance(self.root, Explored) else None


class Resolver:
    """Remembers recent groups and maps, so that going back, or editing a comment, computes nothing."""

    def __init__(self) -> None:
        self._roots: Cache[Explored] = Cache(4)
        self._presented: Cache[Presented] = Cache(3)
        self._groups: Cache[Explored] = Cache(24)
        self._maps: Cache[PickedMap] = Cache(12)

    def read(self, text: str, right_to_left: bool = False, puzzle: SavedPuzzle | None = None) -> TypedGroup:
        if is_presentation(text):
            typed = read_presentation(text)
            return TypedGroup(
                typed, self._presented.get(typed.presentation, partial(Presented, typed.presentation))
            )
        reading = read_group(text, right_to_left)
        for perm in reading.generators.values():
            progress.current().check()
            hash(perm)  # slow on many points, and kept: better here than under the cache's lock
        key = (tuple(reading.generators.items()), tuple(reading.points), puzzle)
        return TypedGroup(reading, self._roots.get(key, partial(_root, reading, puzzle)))

    def explore(self, root: Explored | Presented, route: Route) -> Explored:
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
        return here

    def map(self, source: Explored, pick: Pick) -> PickedMap:
        return self._maps.get((source, pick), lambda: build_map(source.group, pick, source.vocabulary))

    def _named_step(self, parent: Explored | Presented, recipe: Recipe) -> Explored:
        if isinstance(parent, Presented):
            return Explored(_permutations(parent, recipe), trail=(describe_recipe(recipe),))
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

    def _step(self, parent: Explored, recipe: Recipe) -> Explored:
        group = parent.group
        if isinstance(recipe, CosetAction | WordImage):
            raise InputError("It needs a presentation.")
        if isinstance(recipe, WordKernel):
            return parent.subgroup(map_to_words(group, recipe.map).kernel())
        if isinstance(recipe, Stabiliser):
            require_points(group, recipe.points)
            return parent.subgroup(group.stabiliser(recipe.points))
        if isinstance(recipe, Subgroup):
            return parent.subgroup(parent.scope().find(recipe))
        if isinstance(recipe, Found):
            return parent.subgroup(parent.scope(recipe.names).find(recipe.definition))
        if isinstance(recipe, Centre | Derived):
            return parent.subgroup((centre if isinstance(recipe, Centre) else derived_subgroup)(group))
        picked = self.map(parent, recipe.pick)
        return parent.subgroup(picked.phi.kernel()) if isinstance(recipe, Kernel) else parent.image(picked)


def _permutations(presented: Presented, recipe: Recipe) -> PermGroup:
    if isinstance(recipe, CosetAction):
        return presented.coset_action(recipe.subgroup)
    if isinstance(recipe, WordImage) and isinstance(image := presented.map(recipe.map).image(), PermGroup):
        return image
    raise InputError("It needs permutations, and the text is a presentation.")


def _root(reading: Reading, puzzle: SavedPuzzle | None) -> Explored:
    group = PermGroup.generated_by(reading.generators, reading.points)
    layout = find_layout(group, puzzle)
    return Explored(group, geometry=Geometry.of(layout) if layout else None, terms=reading.terms)


def as_puzzle(explored: Explored) -> StickerPuzzle:
    group, layout = explored.group, explored.layout
    return StickerPuzzle(layout if layout and fits(layout, group) else plain_layout(group), group)
