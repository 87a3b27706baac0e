"""Why only the trivial map exists, or why none is onto, in a sentence that a student could write.

All rest on the first isomorphism theorem: an image is a quotient of the source and a subgroup of the target.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import gcd, prod

from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.homomorphisms.classes import homomorphism_classes
from permscope.homomorphisms.counting import source_invariants
from permscope.homomorphisms.found_class import Source, decided_order
from permscope.lazy import once
from permscope.normal.series import derived_series
from permscope.normal.subgroups import normal_subgroups
from permscope.numbers import rough
from permscope.presented.group import PresentedGroup

_MOST_NORMAL = 500
_LARGEST_REGULAR = 2_000


def why_only_trivial(
    source: Source, target: PermGroup, source_name: str = "the source", target_name: str = "the target"
) -> str:
    """The simplest reason that only the trivial map exists, else that none is onto, else ""."""
    reasons = _MapReasons(source, target, source_name, target_name)
    return next(reasons.only_trivial(), "") or next(reasons.none_onto(), "")


class _MapReasons:
    def __init__(self, source: Source, target: PermGroup, own: str, other: str) -> None:
        self._source, self._target, self._own, self._other = source, target, own, other
        self._size, order = target.order(), decided_order(source)
        self._order = order if isinstance(order, int) else None

    def only_trivial(self) -> Iterator[str]:
        own, other, order, size = self._own, self._other, self._order, self._size
        if 1 in (order, size):
            yield f"There is only one element in {own if order == 1 else other}."
        if order and gcd(order, size) == 1:
            yield (
                f"The order of an image divides both {rough(order)} and {rough(size)}, the orders of {own} "
                f"and {other}, and these have no common factor."
            )
        if self._abelianised and gcd(self._abelianised, size) == 1:
            if is_abelian(self._target):
                yield self._through_abelianised(f"has no factor in common with {rough(size)}")
            if self._target.kept(derived_series)[-1].order() == 1:
                yield (
                    f"Since {other} is solvable, any other image would have a quotient of prime order that "
                    f"divides {rough(size)}, and {own} has no such quotient."
                )
        if isinstance(self._source, PresentedGroup):
            periods = self._source.presentation.periods
            if all(gcd(periods.get(name, 0), size) == 1 for name in self._source.names):
                yield f"No generator of {own} has an order with a factor in common with {rough(size)}."
        if order and len(self._indices) == 2:
            simple = f"Since {own} is simple, any other map would be one-to-one"
            if size % order:
                yield f"{simple}, but {rough(order)} does not divide {rough(size)}, the order of {other}."
            with suppress(LimitReached):
                if not list(islice(homomorphism_classes(self._source, self._target), 1, 2)):
                    yield f"{simple}, but no subgroup of {other} is isomorphic to it."
        if self._indices and all(size % index for index in self._indices if index > 1):
            yield (
                f"The index of a kernel divides {rough(size)}, the order of {other}, and no proper normal "
                f"subgroup of {own} has such an index."
            )

    def none_onto(self) -> Iterator[str]:
        own, other, order, size = self._own, self._other, self._order, self._size
        if order and order % size:
            yield (
                f"No map is onto: the order of an image divides {rough(order)}, the order of {own}, and "
                f"{other} has order {rough(size)}."
            )
        if not is_abelian(self._target):
            if order == self._abelianised:
                yield f"No map is onto: every image of {own} is abelian, and {other} is not."
        elif self._abelianised % size:
            yield self._through_abelianised(f"is not a multiple of {rough(size)}, so no map is onto")
        if self._indices and size not in self._indices:
            yield (
                f"No map is onto: its kernel would be a normal subgroup of index {rough(size)}, and {own} "
                "has none."
            )

    def _through_abelianised(self, ending: str) -> str:
        start = (
            f"Since {self._other} is abelian, every map sends the commutators of {self._own} to the identity"
        )
        if self._abelianised == 1:
            return f"{start}, and they generate all of {self._own}."
        return f"{start}. The quotient by them has order {rough(self._abelianised)}, which {ending}."

    @once
    def _abelianised(self) -> int:
        """The order of G/G′, or 0 if it is infinite."""
        return prod(source_invariants(self._source))

    @once
    def _indices(self) -> list[int]:
        """Of all the normal subgroups, or none if they are not at hand."""
        group = self._source
        if not isinstance(group, PermGroup):
            if self._order is None or self._order > _LARGEST_REGULAR:
                return []
            group = group.regular
        normals = group.found(normal_subgroups).whole_within(_MOST_NORMAL)
        return [group.order() // normal.order() for normal in normals or ()]
