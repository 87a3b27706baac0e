"""The public face of a finitely presented group and of its subgroups."""

from collections.abc import Iterable, Mapping, Sequence
from random import Random
from types import MappingProxyType
from typing import Any, TypeAlias

from permscope.arguments import Perms, as_images, in_order
from permscope.chains.group import PermGroup, seeded
from permscope.checks import as_limit, as_random, unexpected
from permscope.conjugates import Conjugates
from permscope.errors import InputError, LimitReached, NotAHomomorphism, with_groups_as
from permscope.formats.presentations import read_presentation, read_words
from permscope.found import LazySequence
from permscope.group import Group, PermSide, all_homomorphisms, into_presented
from permscope.homomorphism import Homomorphism, Side
from permscope.lazy import Unpickled
from permscope.presented.from_chain import presentation_of
from permscope.presented.group import PresentedGroup
from permscope.presented.inclusion import Inclusion
from permscope.presented.low_index import TableClass, low_index_classes
from permscope.presented.maps import ToPermutations, ToPresented
from permscope.presented.presentation import Presentation
from permscope.presented.subgroup import PresentedSubgroup, with_table
from permscope.word import Word

_Words: TypeAlias = Iterable[Word | str] | Mapping[str, Word | str]


class FpGroup:
    """A group given by generators and relators. Its elements are `Word`s. Every answer is proven."""

    def __init__(self, presentation: str) -> None:
        if not isinstance(presentation, str):
            raise unexpected("a presentation such as '<a | a^2>'", presentation)
        self._core, self._rng = PresentedGroup(read_presentation(presentation).presentation), seeded()

    @staticmethod
    def parse(text: str) -> "FpGroup":
        """From a presentation as a person types it."""
        return FpGroup(text)

    @staticmethod
    def from_group(group: Group) -> "FpGroup":
        """A presentation of a permutation group on its own generators."""
        if not isinstance(group, Group):
            raise unexpected("a Group of permutations", group)
        return _public(PresentedGroup(presentation_of(group._core)))

    @property
    def generators(self) -> Mapping[str, Word]:
        return MappingProxyType(self._core.generators)

    @property
    def relators(self) -> tuple[Word, ...]:
        return self._core.presentation.relators

    def order(self) -> int | float:
        """`math.inf` only with a proof. Raises `LimitReached` if it is not decided."""
        return self._core.order()

    def reduce(self, word: Word | str) -> Word:
        """The normal form: the least word, by length and then alphabet, for the same element."""
        reduced = self._core.reduce(_word(word, self._core))
        if not reduced.is_normal:
            raise LimitReached("Not decided: neither coset enumeration nor rewriting gave a normal form.")
        return reduced.word

    def random_element(self, rng: Random | None = None) -> Word:
        """A short word; uniformly distributed if the group is found to be finite."""
        return self._core.random_element(as_random(rng, self._rng))

    def subgroup(self, words: Iterable[Word | str] | str) -> "FpSubgroup":
        return FpSubgroup(PresentedSubgroup(self._core, _words(words, self._core)))

    def homomorphism(self, images: Perms | _Words, target: "FpGroup | None" = None) -> Homomorphism:
        """One image for each generator: permutations, or words of a finite `target`."""
        if target is not None:
            return into_presented(target, self._core, _WordSide(), images)
        try:
            return Homomorphism(
                ToPermutations(self._core, as_images(images, self._core.names)), _WordSide(), PermSide()
            )
        except NotAHomomorphism as error:
            raise with_groups_as(error, PermSide().public) from None

    def homomorphisms(self, target: Group | Perms) -> Sequence[Conjugates[Homomorphism]]:
        """All of them, in classes under conjugation in the target. They are found as they are read."""
        return all_homomorphisms(self._core, _WordSide(), target)

    def low_index_subgroups(self, index: int) -> "Sequence[Conjugates[FpSubgroup]]":
        """The classes of subgroups up to that index, the lowest first. They are found as they are read."""
        largest = as_limit(index, "the index")

        def public(found: TableClass) -> Conjugates[FpSubgroup]:
            return Conjugates(found.size, lambda: FpSubgroup(with_table(self._core, found.table)))

        return LazySequence(lambda: map(public, low_index_classes(self._core.presentation, largest)))

    def _receive(self, source: PermGroup | PresentedGroup, side: Side, images: Any) -> Homomorphism:
        words = _words(
            images if isinstance(images, str | Word) else in_order(images, source.names), self._core
        )
        try:
            return Homomorphism(ToPresented(source, words, self._core), side, _WordSide())
        except NotAHomomorphism as error:
            raise with_groups_as(error, FpSubgroup) from None

    def __reduce__(self) -> tuple[object, ...]:
        return _presented_by, (self._core.names, self.relators)

    def __str__(self) -> str:
        return str(self._core.presentation)

    def __repr__(self) -> str:
        return f"FpGroup({str(self)!r})"


class FpSubgroup(Unpickled):
    """A subgroup of an `FpGroup`, in that group's words. `FpGroup.subgroup` and homomorphisms make one."""

    def __init__(self, core: PresentedSubgroup) -> None:
        self._core = core

    @property
    def generators(self) -> tuple[Word, ...]:
        return self._core.words

    def index(self) -> int | float:
        return self._core.index()

    def order(self) -> int | float:
        return self._core.order()

    def __contains__(self, word: Word | str) -> bool:
        return self._core.contains(_word(word, self._core.parent))

    def coset_action(self) -> Homomorphism:
        """The whole group's action on the right cosets. They become 1, 2, …, the subgroup first."""
        images = list(self._core.table.action.generators.values())
        return Homomorphism(ToPermutations(self._core.parent, images), _WordSide(), PermSide())

    def presentation(self) -> tuple[FpGroup, Homomorphism]:
        """The subgroup on generators of its own, and the map that includes it in the whole group."""
        inclusion = Inclusion(self._core)
        return _public(inclusion.source), Homomorphism(inclusion, _WordSide(), _WordSide())


def _public(core: PresentedGroup) -> FpGroup:
    group = FpGroup.__new__(FpGroup)
    group._core, group._rng = core, seeded()
    return group


def _presented_by(names: tuple[str, ...], relators: tuple[Word, ...]) -> FpGroup:
    return _public(PresentedGroup(Presentation(names, relators)))


def _word(word: object, group: PresentedGroup) -> Word:
    if isinstance(word, Word):
        group.presentation.require_names(word)
        return word
    if not isinstance(word, str):
        raise unexpected("a word in the generators, such as 'a*b^-1'", word)
    words, is_list = read_words(word, group.names)
    if is_list:
        raise InputError("Give one word here, such as a*b^-1 or 1, and no list.")
    return words[0]


def _words(words: Iterable[Word | str] | Word | str, group: PresentedGroup) -> Sequence[Word]:
    if isinstance(words, str):
        return read_words(words, group.names)[0]
    is_one = isinstance(words, Word) or not isinstance(words, Iterable)
    return [_word(word, group) for word in ([words] if is_one else words)]


class _WordSide:
    public = staticmethod(FpSubgroup)

    @staticmethod
    def read(value: Any, within: PresentedGroup | PresentedSubgroup) -> tuple[PresentedSubgroup | Word, bool]:
        group = within if isinstance(within, PresentedGroup) else within.parent
        if isinstance(value, FpSubgroup):
            return value._core, True
        if isinstance(value, str):
            words, is_list = read_words(value, group.names)
            return (PresentedSubgroup(group, words), True) if is_list else (words[0], False)
        if isinstance(value, Word) or not isinstance(value, Iterable):
            return _word(value, group), False
        return PresentedSubgroup(group, _words(value, group)), True
