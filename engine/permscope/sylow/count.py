"""The Sylow subgroups are conjugate, so their number is the index of a normaliser."""

from permscope.chains.group import PermGroup
from permscope.search.problems import normaliser
from permscope.sylow.subgroup import sylow_subgroup


def sylow_normaliser(group: PermGroup, prime: int) -> PermGroup:
    """The normaliser of `sylow_subgroup(group, prime)`."""
    return normaliser(group, sylow_subgroup(group, prime))


def sylow_count(group: PermGroup, prime: int) -> int:
    return group.order() // sylow_normaliser(group, prime).order()
