"""A whole group that is typed into a field, in any notation of the editor: a subgroup, or a map's target."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from permscope.chains.group import PermGroup
from permscope.errors import Ambiguous, InputError
from permscope.formats.opening import read_permutations
from permscope.formats.presentations import is_presentation
from permscope.formats.reader import read_group
from permscope.formats.vocabulary import Vocabulary
from permscope.perm import Perm
from permscope.terms import BookGroup
from permscope_desktop.compute.wording import clipped, points_text

T = TypeVar("T")

_LONGEST_NAME = 2000


@dataclass(frozen=True, eq=False)
class MapTarget:
    title: str
    group: PermGroup
    vocabulary: Vocabulary

    def element(self, text: str) -> Perm:
        perm = self.vocabulary.element(text)
        if not self.group.contains(perm):
            raise InputError(f"{clipped(text.strip(), 60)} is not in {self.title}.")
        return perm


@lru_cache(maxsize=4)
def read_target(text: str, right_to_left: bool) -> MapTarget:
    try:
        reading = read_permutations(text, right_to_left)
    except Ambiguous as error:
        raise InputError(f"The target: {_with_choices(error)}") from None
    except InputError as error:
        raise InputError(f"The target: {error.message}") from None
    generators = reading.generators
    if right_to_left and is_presentation(text):  # so that they obey the relators in this order
        generators = {name: perm.inverse() for name, perm in generators.items()}
    vocabulary = Vocabulary(generators, terms=reading.terms, right_to_left=right_to_left)
    return MapTarget(clipped(reading.title or text.strip(), 40), reading.group(), vocabulary)


def typed_images(
    names: Sequence[str], typed: Iterable[tuple[str, str]], read: Callable[[str], T], identity: str = "()"
) -> list[T]:
    """The image of each generator, in their order. `identity` is how the target writes it."""
    texts, images = dict(typed), []
    if missing := [name for name in names if name not in texts]:
        raise InputError(f"Give an image for {points_text(missing, 12)}. The identity is {identity}.")
    for name in names:
        try:
            images.append(read(texts[name]))
        except InputError as error:
            raise InputError(f"The image of {name}: {error.message}") from None
    return images


def subgroup_by_name(group: PermGroup, text: str, right_to_left: bool) -> PermGroup | None:
    """None unless the text is a group from the book, such as A4 or Z2 × Z2."""
    from permscope.textbook.named_subgroups import subgroup_named  # it would add to every start

    try:
        reading = read_group(text, right_to_left) if len(text) <= _LONGEST_NAME else None
    except Ambiguous as error:
        raise InputError(_with_choices(error)) from None
    except InputError:
        return None
    if reading is None or not reading.points_are:
        return None
    return subgroup_named(group, BookGroup(clipped(text.strip(), 40), reading.generators, reading.points))


def _with_choices(error: Ambiguous) -> str:
    return f"{error.message} Type one of these: {'; '.join(text for _, text in error.choices)}"
