"""What a public group keeps of the text that it was read from, so that its subgroups can share its terms."""

from collections.abc import Mapping

from permscope.chains.group import PermGroup
from permscope.checks import unexpected
from permscope.errors import InputError, NotAMember
from permscope.formats.fields import Elements
from permscope.formats.reader import read_group
from permscope.formats.reading import BookReading, Reading
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.perm import Perm
from permscope.wording import LONGEST_SHOWN, cut_after


class OwnTerms:
    """It is pickled as its text, which is read again on first use. Without a text there are only cycles."""

    def __init__(self, text: str | None = None, right_to_left: bool = False) -> None:
        self._text, self._right_to_left = text, right_to_left

    @staticmethod
    def of(reading: Reading, text: str, right_to_left: bool = False) -> "OwnTerms":
        own = OwnTerms(text if reading.terms else None, right_to_left)
        vars(own).update(_reading=reading if reading.terms else None)
        return own

    @once
    def _reading(self) -> Reading | None:
        return None if self._text is None else read_group(self._text, self._right_to_left)

    def label(self, element: Perm) -> str:
        terms = self._reading and self._reading.terms
        return (terms and terms.label(element)) or str(element)

    def element(self, text: str, group: PermGroup) -> Perm:
        if not isinstance(text, str):
            raise unexpected("an element's text", text)
        element = self._vocabulary(group.generators).element(text)
        if not group.contains(element):
            raise NotAMember(f"{cut_after(self.label(element), LONGEST_SHOWN)} is not in the group.", element)
        return element

    def read_first(self, text: str, group: PermGroup) -> Elements | None:
        """In a group that was not given by permutations its terms come first, so that (1,2) is a pair."""
        vocabulary = self._vocabulary(group.generators) if isinstance(self._reading, BookReading) else None
        return vocabulary.read(text).elements if vocabulary and vocabulary.has_terms(text) else None

    def instead(self, refusal: InputError, text: str, group: PermGroup) -> Elements:
        """For a text that is no permutations: elements in the group's terms, or the name of a subgroup."""
        from permscope.textbook.named_subgroups import subgroup_named
        from permscope.textbook.names import named_group  # they would add to every start

        if self._reading:
            try:
                return self._vocabulary(group.generators).read(text).elements
            except InputError as error:
                refusal = error
        if wanted := named_group(text, self._right_to_left):
            return Elements(tuple(subgroup_named(group, wanted).generators.values()), True)
        raise refusal

    def _vocabulary(self, generators: Mapping[str, Perm]) -> Vocabulary:
        terms, above = (self._reading.terms, self._reading.generators) if self._reading else (None, {})
        return Vocabulary({**above, **generators}, terms=terms, right_to_left=self._right_to_left)

    def __reduce__(self) -> tuple[object, ...]:
        return OwnTerms, (self._text, self._right_to_left)
