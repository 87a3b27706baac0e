"""How many automorphisms a group has, inner and outer, and the names of the groups that they form."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.numbers import rough
from permscope.search.problems import centre
from permscope_desktop.compute.automorphisms import automorphisms_of
from permscope_desktop.compute.group_names import name_within, quotient_name_within
from permscope_desktop.compute.patience import for_at_most

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

AUT, INN, OUT = "Aut(G)", "Inn(G)", "Out(G)"
MEANINGS = {
    AUT: "The automorphisms: the isomorphisms from the group onto itself.",
    INN: "The inner automorphisms: the conjugations by the group's own elements.",
    OUT: "The quotient Aut(G)/Inn(G). An automorphism that is not inner is called outer.",
}
ONLY_ORDERS = "Only the orders are known."
OPENED = "automorphisms"
"""Under this name, `Analysis.unsaved` has the tally that the left shows."""

_NAMING_SECONDS = 2.0
_QUICK_ORDER, _QUICK_DEGREE = 100_000, 500
_DIGITS = 9


@dataclass(frozen=True, eq=False)
class AutomorphismTally:
    """`orders` and `names` are by AUT, INN and OUT. `obstacle` says why these groups cannot be explored."""

    group: PermGroup
    orders: dict[str, int]
    names: dict[str, str]
    obstacle: str = ""

    @property
    def split(self) -> str:
        """Such as "8: 4 inner, 4 outer"."""
        total, inner = self.orders[AUT], self.orders[INN]
        if total == 1:
            return "only the identity"
        parts = f"{rough(inner, _DIGITS)} inner, {rough(total - inner, _DIGITS)} outer"
        return f"{rough(total, _DIGITS)}: {'all inner' if total == inner else parts}"

    def title(self, part: str) -> str:
        return f"{part} ≅ {self.names[part]}" if self.names.get(part) else part


def count_automorphisms(group: PermGroup) -> AutomorphismTally:
    found = automorphisms_of(group)
    return AutomorphismTally(group, {AUT: found.order, INN: found.inner_order, OUT: found.outer_order}, {})


def count_if_quick(group: PermGroup, seconds: float) -> AutomorphismTally | None:
    """A large group is not even tried."""
    if group.order() <= _QUICK_ORDER and group.degree <= _QUICK_DEGREE:
        try:
            with for_at_most(seconds):
                return count_automorphisms(group)
        except LimitReached:  # then it is not quick
            pass
    return None


def with_group_names(tally: AutomorphismTally) -> AutomorphismTally:
    """It builds the action on elements too, and so finds out whether there is one."""
    group, found = tally.group, automorphisms_of(tally.group)
    names = {INN: _name(lambda: quotient_name_within(group, group.kept(centre), _NAMING_SECONDS))}
    try:
        whole = found.group
    except progress.OverBudget:
        raise
    except LimitReached as error:
        return replace(tally, names=names, obstacle=str(error))
    names[AUT] = _name(lambda: name_within(whole, _NAMING_SECONDS))
    names[OUT] = _name(lambda: quotient_name_within(whole, found.inner, _NAMING_SECONDS))
    return replace(tally, names=names)


def _name(find: "Callable[[], GroupName | None]") -> str:
    name = find()
    return name.full if name and name.name else ""
