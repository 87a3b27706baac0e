"""Whether two groups are isomorphic: the map, or a reason why there is none."""

from dataclasses import dataclass

from permscope import progress
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.isomorphism.abelian import abelian_isomorphism
from permscope.isomorphism.known_map import KnownMap
from permscope.isomorphism.large import large_isomorphism
from permscope.isomorphism.reasons import counted_difference, plain_difference, searched_in_vain
from permscope.isomorphism.small import is_small, small_isomorphism
from permscope.maps.map import Map
from permscope.perm import encode_all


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
        return _searched(first, second)
    except LimitReached:
        if counted_difference(first, second)[0]:
            return None
        raise


def _searched(first: PermGroup, second: PermGroup) -> Map | None:
    if is_abelian(first):
        return abelian_isomorphism(first, second)
    if not (is_small(first) and is_small(second)):
        return large_isomorphism(first, second)
    if (images := small_isomorphism(first, second)) is None:
        return None
    return KnownMap(first, second.domain, first.rows, encode_all(images, second.domain))
