"""The group that another is compared with: any that the editor reads, or one of its own subgroups."""

import re
from functools import lru_cache

from permscope.errors import InputError, NotAMember
from permscope.formats.presentations import is_presentation, read_presentation
from permscope.formats.vocabulary import Vocabulary
from permscope.presented.group import PresentedGroup
from permscope.presented.infinite import Infinite
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.typed_groups import MapTarget, read_target
from permscope_desktop.compute.word_terms import WordTerms
from permscope_desktop.compute.wording import clipped

ITSELF = "itself"

_GENERATED = re.compile(r"[<⟨][^|<>⟨⟩]*+[>⟩]")


def read_codomain(scope: Scope, text: str) -> MapTarget:
    """A subgroup goes first, and keeps the group's own terms."""
    text, vocabulary = text.strip(), scope.vocabulary or Vocabulary(scope.group.generators)
    if text.lower() == ITSELF and not scope.is_name(text):
        return MapTarget(ITSELF, scope.group, vocabulary)
    if scope.is_name(text) or _GENERATED.fullmatch(text):
        try:
            return MapTarget(clipped(text, 40), scope.read(text), vocabulary)
        except (InputError, NotAMember) as error:
            if scope.is_name(text) or "(" not in text:
                raise InputError(f"The target: {error}") from None
    return read_other_group(text, vocabulary.right_to_left)


@lru_cache(maxsize=4)
def read_other_group(text: str, right_to_left: bool) -> MapTarget:
    """The elements of a presented one are words."""
    if not is_presentation(text):
        return read_target(text, right_to_left)
    try:
        reading = read_presentation(text)
    except InputError as error:
        raise InputError(f"The target: {error.message}") from None
    group = PresentedGroup(reading.presentation)
    if isinstance(group.verdict, Infinite):
        raise InputError(f"The target must be finite, but it is infinite. {group.verdict}")
    terms = WordTerms(group, right_to_left)
    vocabulary = Vocabulary(terms.names, terms=terms, right_to_left=right_to_left)
    return MapTarget(clipped(reading.title or text.strip(), 40), group.regular, vocabulary)
