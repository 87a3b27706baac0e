"""Whether two groups are isomorphic: the map, or a reason why there is none."""

from dataclasses import dataclass

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.isomorphism.methods import find_isomorphism
from permscope.isomorphism.reasons import counted_difference, plain_difference, searched_in_vain
from permscope.maps.map import Map


@dataclass(frozen=True)
class Comparison:
    """`map` takes the first group onto the second. Without one there is a reason."""

    map: Map | None
    _sentence: str = ""

    @property
    def reason(self) -> str:
        text = self.reason_for("the first", "the second")
        return text[:1].upper() + text[1:]

    def reason_for(self, first_name: str, second_name: str) -> str:
        """The names are put in as they are."""
        return self._sentence.format(first=first_name, second=second_name)


def compare(first: PermGroup, second: PermGroup) -> Comparison:
    if reason := plain_difference(first, second):
        return Comparison(None, reason)
    if (found := isomorphism(first, second)) is not None:
        return Comparison(found)
    reason, agreeing = counted_difference(first, second)
    return Comparison(None, reason or searched_in_vain(agreeing))


def isomorphism(first: PermGroup, second: PermGroup) -> Map | None:
    progress.current().report("Looking for an isomorphism")
    if plain_difference(first, second):
        return None
    try:
        return find_isomorphism(first, second)
    except LimitReached:
        if counted_difference(first, second)[0]:
            return None
        raise
