"""A typed presentation, and the subgroups and maps that are typed for it."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Any, TypeVar

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import inverses
from permscope.errors import InputError, NotAHomomorphism
from permscope.formats.presentations import is_presentation, read_presentation, read_words
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.numbers import shortened
from permscope.presented.coset_table import CosetTable
from permscope.presented.enumeration import NotDecided
from permscope.presented.group import PresentedGroup, Size
from permscope.presented.infinite import Infinite
from permscope.presented.maps import ToPermutations, ToPresented, broken
from permscope.presented.presentation import Presentation
from permscope.presented.subgroup import PresentedSubgroup
from permscope.terms import Terms
from permscope.word import Word, mirrored
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.typed_groups import MapTarget, read_target, typed_images
from permscope_desktop.compute.wording import counted
from permscope_desktop.document.presentation_entries import WordMap

T = TypeVar("T")


def limited(subject: Any, limit: int, work: Callable[..., T], *args: object) -> T:
    """`work(subject, *args)` under a coset limit."""
    watcher = progress.current()
    usual, watcher.coset_limit = watcher.coset_limit, limit
    try:
        return work(subject, *args)
    finally:
        watcher.coset_limit = usual


class _Trivial(PresentedSubgroup):
    """It shares the table that gave the group's order."""

    @property
    def table(self) -> CosetTable:
        return self.parent.table


class Presented:
    """Remembers recent subgroups and maps, so that a coset table is made once.

    Words mean the same in either order of multiplication, but the engine's permutations multiply from the
    left. Inverting turns one order into the other, so from right to left the engine's maps between words
    and permutations take each element to the inverse of its image.
    """

    def __init__(self, presentation: Presentation) -> None:
        self.group = PresentedGroup(presentation)
        self.text = str(presentation)
        self.right_to_left = False
        self._subgroups: Cache[PresentedSubgroup] = Cache(4)
        self._maps: Cache[ToPermutations | ToPresented] = Cache(4)

    @once
    def from_the_right(self) -> "Presented":
        """The same group and tables, for a document that multiplies from right to left."""
        other = copy(self)
        other.right_to_left, other._maps = True, Cache(4)
        return other

    def subgroup(self, given: str | WordMap) -> PresentedSubgroup:
        if isinstance(given, WordMap):
            return self.map(given).kernel()
        words = tuple(filter(None, read_words(given, self.group.names)[0]))
        return self._subgroups.get(
            words, partial(PresentedSubgroup if words else _Trivial, self.group, words)
        )

    def map(self, typed: WordMap) -> ToPermutations | ToPresented:
        return self._maps.get(typed, partial(self._new_map, typed))

    def target_of(self, typed: WordMap) -> MapTarget | Vocabulary:
        """What reads the images of a map that is not to words."""
        if typed.target.strip():
            return read_target(typed.target, self.right_to_left)
        return Vocabulary({}, right_to_left=self.right_to_left)

    def terms_of(self, typed: WordMap) -> Terms | None:
        target = self.target_of(typed)
        return target.vocabulary.terms if isinstance(target, MapTarget) else None

    def _new_map(self, typed: WordMap) -> ToPermutations | ToPresented:
        if is_to_words(typed):
            return map_to_words(self.group, typed)
        images = typed_images(self.group.names, typed.images, self.target_of(typed).element)
        if not self.right_to_left:
            return ToPermutations(self.group, images)
        try:
            return ToPermutations(self.group, [image.inverse() for image in images])
        except NotAHomomorphism as error:
            raise broken(error.relator, error.relator_image.inverse(), lambda: None) from None

    def in_order(self, image: PermGroup) -> PermGroup:
        """The image under one of the engine's maps, with generators that obey the relators as written."""
        return PermGroup(image.domain, (image.names, inverses(image.rows))) if self.right_to_left else image

    def coset_action(self, given: str | WordMap) -> PermGroup:
        subgroup = self.subgroup(given)
        return self.group.regular if isinstance(subgroup, _Trivial) else subgroup.table.action


def is_to_words(typed: WordMap) -> bool:
    """Whether the target is a presentation. Any other is a group of permutations."""
    try:
        return is_presentation(typed.target) or bool(typed.target.strip() and read_presentation(typed.target))
    except InputError:
        return False


def map_to_words(
    source: PermGroup | PresentedGroup, typed: WordMap, right_to_left: bool = False
) -> ToPresented:
    """`right_to_left` is for permutations, whose images it inverts: see `Presented`."""
    if not typed.target.strip():
        raise InputError("Type the target too: a group such as Z_2, or a presentation such as <t | t^2>.")
    try:
        target = PresentedGroup(read_presentation(typed.target).presentation)
    except InputError as error:
        raise InputError(f"The target: {error.message}") from None
    images = typed_images(source.names, typed.images, partial(read_word, target), identity="1")
    if isinstance(target.verdict, Infinite):
        raise InputError(f"The target must be finite, but it is infinite. {target.verdict}")
    if not right_to_left:
        return ToPresented(source, images, target)
    try:
        return ToPresented(source, [image.inverse() for image in images], target)
    except NotAHomomorphism as error:
        raise broken(mirrored(error.relator), error.relator_image.inverse(), lambda: None) from None


def read_word(group: PresentedGroup, text: str) -> Word:
    words, is_list = read_words(text, group.names)
    if is_list:
        raise InputError("Give one word here, such as a*b^-1 or 1, and no list.")
    return words[0]


@dataclass(frozen=True, eq=False)
class OrderVerdict:
    """The `order` is None if it is not decided. Unless it is finite, `reason` says why."""

    presented: Presented
    order: Size | None
    reason: str


def decide(presented: Presented) -> OrderVerdict:
    group = presented.group
    try:
        reason = str(group.verdict) if isinstance(group.verdict, Infinite) else ""
    except NotDecided as error:
        return OrderVerdict(presented, None, f"{shortened(error.limit)} cosets were not enough.")
    return OrderVerdict(presented, group.order(), reason)


def size_text(size: Size | None) -> str:
    return "not decided" if size is None else "infinite" if size == inf else shortened(int(size), 30)


def describe_size(presentation: Presentation) -> str:
    relators = counted(len(presentation.relators), "relator") if presentation.relators else "no relators"
    return f"{counted(len(presentation.names), 'generator')} and {relators}"
