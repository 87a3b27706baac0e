"""All the conjugacy classes of subgroups, by the method that suits the group.

A group whose elements can be numbered gets a census, which knows the inclusions too. Any other is solved in
its quotient by the solvable radical, and lifted. So is one whose census would be far slower, or meets too
many conjugates.
"""

from collections.abc import Iterator

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.normal.radical import radical, radical_quotient
from permscope.numbers import grouped, prime_powers, rough
from permscope.subgroups import census, numbering
from permscope.subgroups.census import census_of
from permscope.subgroups.lifting import lifted_subgroup_classes
from permscope.subgroups.subgroup_class import ClassOfSubgroups

_MOST_PRIME_FACTORS = 24  # of an order, with repeats; past this there are nearly always too many classes
_DEAR_CENSUS = 1 << 26  # elements times points
_FEW_PRIME_FACTORS = 10  # so the classes are few, and their inclusions are soon found by searches
_LARGE_RADICAL = 100


def is_within_reach(group: PermGroup) -> bool:
    """Whether `subgroup_classes` is worth starting. It costs next to nothing, and promises no end."""
    if group.order() <= numbering.MOST_ELEMENTS:
        return True
    is_short = _prime_factors(group) <= _MOST_PRIME_FACTORS
    return is_short and _top_order(group) <= numbering.MOST_ELEMENTS


def subgroup_classes(group: PermGroup) -> Iterator[ClassOfSubgroups]:
    for count, each in enumerate(_unbounded(group)):
        if count == census.MOST_CLASSES:
            raise census.too_many_classes()
        yield each


def chosen_census(group: PermGroup) -> census.Census | None:
    """None for a group that is lifted: it cannot be numbered, or lifting is far quicker."""
    is_dear = group.order() * len(group.moved_places) >= _DEAR_CENSUS
    if (
        is_dear
        and _prime_factors(group) <= _FEW_PRIME_FACTORS
        and group.kept(radical).order() >= _LARGE_RADICAL
    ):
        return None
    return group.kept(census_of)


def _unbounded(group: PermGroup) -> Iterator[ClassOfSubgroups]:
    if (listed := chosen_census(group)) is None:
        yield from _lifted(group)
        return
    try:
        yield from listed.classes()
    except census.TooManySubgroups:
        if _top_order(group) == group.order():
            raise
        yield from (each for each in _lifted(group) if not listed.knows(each))


def _lifted(group: PermGroup) -> Iterator[ClassOfSubgroups]:
    if (order := _top_order(group)) == 1:
        return lifted_subgroup_classes(group, None, ())
    if order > numbering.MOST_ELEMENTS:
        raise LimitReached(
            "All the subgroups are found only if the largest solvable normal subgroup has index at most "
            f"{grouped(numbering.MOST_ELEMENTS)}. Here its index is {rough(order)}."
        )
    phi = group.kept(radical_quotient)
    if (listed := phi.image().kept(census_of)) is None:
        raise LimitReached(
            f"The group acts on {grouped(group.degree)} points. That is too many for finding all the "
            "subgroups of a group that is not solvable, and no action on few enough points was found."
        )
    return lifted_subgroup_classes(group, phi, listed.classes())


def _top_order(group: PermGroup) -> int:
    return group.order() // group.kept(radical).order()


def _prime_factors(group: PermGroup) -> int:
    return sum(exponent for _, exponent in prime_powers(group.order()))
