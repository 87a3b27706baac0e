"""The Sylow subgroups are conjugate, so their number is the index of a normaliser."""

from permscope.chains.group import PermGroup
from permscope.sylow.normaliser import normalised
from permscope.sylow.reductions import on_usual_base
from permscope.sylow.subgroup import sylow_subgroup


def sylow_normaliser(group: PermGroup, prime: int) -> PermGroup:
    """The normaliser of `sylow_subgroup(group, prime)`."""
    known = group.kept(_normalisers)
    if prime not in known:
        found = normalised(group, sylow_subgroup(group, prime), prime).subgroup
        known.setdefault(prime, on_usual_base(group, found))
    return known[prime]


def sylow_count(group: PermGroup, prime: int) -> int:
    return group.order() // sylow_normaliser(group, prime).order()


def _normalisers(_: PermGroup) -> dict[int, PermGroup]:
    return {}
