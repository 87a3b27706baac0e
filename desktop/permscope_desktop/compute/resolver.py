"""From the typed text and a route to a group."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from permscope import progress
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, InputError, LimitReached, PermscopeError
from permscope.formats.presentations import PresentationReading, is_presentation, read_presentation
from permscope.formats.reader import Reading, read_group
from permscope.puzzles.layout import Layout
from permscope.search.problems import centre
from permscope_desktop.compute.automorphisms import automorphism_group, outer_group
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.geometry import Geometry, with_piece
from permscope_desktop.compute.layouts import find_layout
from permscope_desktop.compute.naming import describe_recipe
from permscope_desktop.compute.picks import PickedMap, build_map
from permscope_desktop.compute.presented import Presented, is_to_words, map_to_words
from permscope_desktop.compute.quotients import describe_normal
from permscope_desktop.compute.subgroups import require_points
from permscope_desktop.compute.wording import points_text
from permscope_desktop.document.notations import TERMS
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel, WordMap
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import (
    AllAutomorphisms,
    Blocks,
    Centre,
    Derived,
    Found,
    Image,
    Images,
    Kernel,
    Orbits,
    OuterAutomorphisms,
    Partition,
    Pick,
    Quotient,
    Recipe,
    Route,
    Sets,
    Stabiliser,
    Tuples,
)
from permscope_desktop.document.state import SavedPuzzle

_NAME = re.compile(r"[^\W\d][^=#\r\n]{0,40}")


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
        reading = _titled(read_group(text, right_to_left), text.strip())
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
            points = [with_piece(parent.geometry, point) for point in recipe.points[:7]]
            name = f"Stabiliser of {points_text(points, 6)}"
        elif isinstance(recipe, Kernel | Image) and isinstance(recipe.pick, Quotient):
            kernel = describe_normal(parent, self.map(parent, recipe.pick).phi.kernel())
            name = f"{'Quotient by' if isinstance(recipe, Image) else 'Kernel,'} {kernel}"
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
            find = centre if isinstance(recipe, Centre) else derived_subgroup
            return self._subgroup(parent, recipe, partial(find, group))
        if isinstance(recipe, AllAutomorphisms | OuterAutomorphisms):
            build = automorphism_group if isinstance(recipe, AllAutomorphisms) else outer_group
            found, terms, points = build(group, parent.vocabulary)
            return Explored(found, terms=terms, right_to_left=parent.right_to_left, element_points=points)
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


def _titled(reading: Reading, text: str) -> Reading:
    """A group's name is its title, even where it reads as permutations with none, as Q8 does."""
    is_name = reading.points_are and _NAME.fullmatch(text)
    return replace(reading, title=text) if is_name and not reading.title else reading


def _root(reading: Reading, puzzle: SavedPuzzle | None) -> Explored:
    group = reading.group()
    layout = find_layout(group, puzzle)
    return Explored(group, geometry=Geometry.of(layout) if layout else None)
