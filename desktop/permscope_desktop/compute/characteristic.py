"""Whether a normal subgroup is characteristic: by a short proof if there is one, and else by Aut(G)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import transfer
from permscope.errors import LimitReached
from permscope.maps.map import Map
from permscope.search.problems import centre
from permscope_desktop.compute.automorphism_terms import GeneratorArrows
from permscope_desktop.compute.automorphisms import automorphisms_of
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.patience import for_at_most
from permscope_desktop.compute.wording import clipped

CHARACTERISTIC = "Every automorphism of the group takes it to itself."
UNDECIDED = "The automorphisms were not found in time. Opening Automorphisms on the left searches for longer."

_SECONDS = 3.0
_SMALL_ORDER = 200
"""Up to here there is no hurry, so that the answer never depends on the machine."""
_MOST_COMPARED = 300
_LETTERS = 200


@dataclass(frozen=True, eq=False)
class CharacteristicVerdict:
    """One that is not characteristic has a `mover`: an automorphism that takes it elsewhere."""

    reason: str = ""
    mover: Map | None = None

    @property
    def is_characteristic(self) -> bool:
        return self.mover is None


def judge_normals(group: PermGroup, normals: Sequence[PermGroup]) -> list[CharacteristicVerdict | None]:
    """None for each that is not decided in time. A slow test takes no time from the next."""
    verdicts: list[CharacteristicVerdict | None] = [None] * len(normals)
    for test in (_by_its_order, _by_its_role, _by_the_others, _by_automorphisms):
        try:
            with for_at_most(None if group.order() <= _SMALL_ORDER else _SECONDS):
                for place, normal in enumerate(normals):
                    progress.current().check()
                    verdicts[place] = verdicts[place] or test(group, normal)
        except LimitReached:  # the next test may still decide
            continue
    return verdicts


def _by_its_order(group: PermGroup, normal: PermGroup) -> CharacteristicVerdict | None:
    order, index = normal.order(), group.order() // normal.order()
    if 1 in (order, index):
        return CharacteristicVerdict(CHARACTERISTIC)
    if gcd(order, index) == 1:
        return CharacteristicVerdict("It is normal, and its order and its index have no common factor.")
    return None


def _by_its_role(group: PermGroup, normal: PermGroup) -> CharacteristicVerdict | None:
    from permscope.normal.series import derived_series  # slow to import

    for depth, term in enumerate(group.kept(derived_series)[1:]):
        if _is_same(term, normal):
            role = "a term of the derived series" if depth else "the derived subgroup"
            return CharacteristicVerdict(f"It is {role}.")
    return CharacteristicVerdict("It is the centre.") if _is_same(group.kept(centre), normal) else None


def _is_same(first: PermGroup, second: PermGroup) -> bool:
    return first.order() == second.order() and first.holds(transfer(second.rows, second.domain, first.domain))


def _by_the_others(group: PermGroup, normal: PermGroup) -> CharacteristicVerdict | None:
    is_alone = group.kept(_normal_orders)[normal.order()] == 1
    return CharacteristicVerdict("It is the only normal subgroup of its order.") if is_alone else None


def _normal_orders(group: PermGroup) -> Counter[int]:
    """Empty if there are too many to compare."""
    from permscope.normal.subgroups import normal_subgroups  # slow to import

    return Counter(
        normal.order() for normal in group.found(normal_subgroups).whole_within(_MOST_COMPARED) or ()
    )


def _by_automorphisms(group: PermGroup, normal: PermGroup) -> CharacteristicVerdict:
    """The inner ones keep it, and with these they generate them all."""
    normal = normal.on(group.domain)
    for phi in automorphisms_of(group).generator_maps:
        if not normal.holds(transfer(phi.act(normal.rows), phi.target, group.domain)):
            return CharacteristicVerdict(mover=phi)
    return CharacteristicVerdict(CHARACTERISTIC)


def moved_by(explored: Explored, mover: Map, normal: PermGroup) -> tuple[str, PermGroup]:
    """The automorphism as it is written, and where it takes the subgroup."""
    text = GeneratorArrows(explored.group, explored.writer).write(mover.apply)
    images = [mover.apply(perm) for perm in normal.generators.values()]
    return clipped(text, _LETTERS), explored.group.subgroup(images)
