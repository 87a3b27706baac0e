"""What was entered on the Presentation tab. These classes are part of the file format (see `codec`)."""

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class WordMap:
    """Each named generator's image as typed: a word of the `target`, or without one a permutation.

    A map from a list may need other images `in_other_order` of products, to keep its kernel there.
    """

    images: tuple[tuple[str, str], ...] = ()
    target: str = ""
    in_other_order: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class PresentationEntries:
    """The subgroup is given by words or is the kernel of a map. `mapped` is in the image if `backwards`.

    `included` is a word in the subgroup's new generators, or in the group's if `rewriting`.
    `lists_subgroups` puts those of index up to `largest_index` in front, whatever `presents_subgroup` says.
    """

    word: str = ""
    subgroup: str | WordMap = ""
    member: str = ""
    presents_subgroup: bool = False
    map: WordMap = WordMap()
    mapped: str = ""
    backwards: bool = False
    included: str = ""
    rewriting: bool = False
    lists_subgroups: bool = False
    largest_index: str = ""

    @property
    def texts(self) -> tuple[str, ...]:
        words = self.subgroup if isinstance(self.subgroup, str) else ""
        return self.word, words, self.member, self.map.target, self.mapped, self.included, self.largest_index


@dataclass(frozen=True)
class CosetAction:
    """From a presented group to its action on the right cosets of a subgroup."""

    kind: ClassVar[str] = "coset action"
    subgroup: str | WordMap = ""


@dataclass(frozen=True)
class WordImage:
    """From a presented group to the permutations that it maps to."""

    kind: ClassVar[str] = "word image"
    map: WordMap


@dataclass(frozen=True)
class WordKernel:
    """From a permutation group to the kernel of its map to a presented group."""

    kind: ClassVar[str] = "word kernel"
    map: WordMap
