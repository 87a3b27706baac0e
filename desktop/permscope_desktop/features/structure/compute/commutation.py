"""Two properties that say how far a group is from being abelian."""

from collections import Counter

from permscope.chains.group import PermGroup
from permscope.normal.invariants import abelian_invariants
from permscope.normal.series import nilpotency_class
from permscope_desktop.compute.properties import Property

_LISTED = 6


def _nilpotent(group: PermGroup) -> str:
    steps = group.kept(nilpotency_class)
    return "no" if steps is None else f"yes, of class {steps}"


def _invariants(group: PermGroup) -> str:
    invariants = group.kept(abelian_invariants)
    if len(invariants) <= _LISTED:
        return ", ".join(map(str, invariants)) or "none: it is perfect"
    return ", ".join(
        f"{order}" + f" (×{times})" * (times > 1) for order, times in Counter(invariants).items()
    )


NILPOTENT = Property(
    "Nilpotent",
    "Its lower central series reaches the identity. The class is the number of steps.",
    _nilpotent,
)
INVARIANTS = Property(
    "Abelian invariants",
    "G/G′, the largest abelian quotient, is the direct product of cyclic groups of these orders.",
    _invariants,
)
