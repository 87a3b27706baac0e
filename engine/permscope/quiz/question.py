"""What all questions share. Their fields and kinds are part of the lesson format, and never change."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import ClassVar

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.map import Map
from permscope.notation.source import quote
from permscope.perm import Perm
from permscope.points import Point
from permscope.search.problems import set_stabiliser
from permscope.terms import Terms

Points = tuple[Point, ...]


class Wrong(Exception):
    """The reason why an answer that could be read is not right."""


@dataclass(frozen=True)
class Setting:
    """What a question is about. `names` may be used in words; `images` need not define a map."""

    group: PermGroup
    names: Mapping[str, Perm]
    find_map: Callable[[], Map] | None = None
    images: Mapping[str, Perm] | None = None
    terms: Terms | None = None
    find_image_terms: Callable[[], Terms | None] = lambda: None

    @property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.names, terms=self.terms)

    @property
    def image_vocabulary(self) -> Vocabulary:
        return Vocabulary(self.phi.image().generators, terms=self.find_image_terms())

    @property
    def phi(self) -> Map:
        if self.find_map is None:
            raise InputError("The question needs a map, and the page has no pick.")
        return self.find_map()

    @property
    def generator_images(self) -> Mapping[str, Perm]:
        if self.images is None:
            raise InputError("The question needs a pick of the kind “images”.")
        return self.images


@dataclass(frozen=True, kw_only=True)
class Question(ABC):
    form: ClassVar[str]
    """How to type an answer."""
    advice: ClassVar[str]
    """The hint, unless the question has its own."""

    ask: str
    hint: str = ""
    then: str = ""
    cover: bool = True

    def usual_hint(self) -> str:
        return self.advice

    @abstractmethod
    def answer(self, setting: Setting) -> str:
        """One right answer, as it could be typed."""

    @abstractmethod
    def check(self, setting: Setting, text: str) -> None:
        """Raises `Wrong`, or `InputError` for text that cannot be read."""


@dataclass(frozen=True, kw_only=True)
class AboutGroup(Question):
    """About the group, the kernel or the image, or its subgroup that fixes some points and sets."""

    of: str = "group"
    fixing: Points = ()
    fixing_sets: tuple[Points, ...] = ()

    def whole(self, setting: Setting) -> PermGroup:
        if self.of not in ("group", "kernel", "image"):
            raise InputError(f"“of” must be group, kernel or image, not {quote(self.of)}.")
        if self.of == "group":
            return setting.group
        return setting.phi.kernel() if self.of == "kernel" else setting.phi.image()

    def subject(self, setting: Setting) -> PermGroup:
        group = self.whole(setting)
        for points in (self.fixing, *self.fixing_sets):
            require_points(group, points)
        for points in self.fixing_sets:
            group = set_stabiliser(group, points)
        return group.stabiliser(self.fixing) if self.fixing else group

    def vocabulary(self, setting: Setting) -> Vocabulary:
        return setting.image_vocabulary if self.of == "image" else setting.vocabulary

    def read(self, setting: Setting, text: str) -> Perm:
        return self.vocabulary(setting).element(text)


def require_points(group: PermGroup, points: Iterable[Point]) -> None:
    for point in points:
        if point not in group.domain.index:
            raise InputError(f"{point} is not one of this group's points.")


def listed(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def braced(points: Iterable[Point]) -> str:
    return f"{{{','.join(map(str, points))}}}"
