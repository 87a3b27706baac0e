"""The names of groups, each looked for once and for a limited time. For workers."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope_desktop.compute.patience import for_at_most

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

NAME_SECONDS = 4.0
"""What the name of one group may take."""


@dataclass
class _Attempt:
    name: "GroupName | None" = None
    seconds: float = 0.0

    def within(self, seconds: float, find: "Callable[[], GroupName]") -> "GroupName | None":
        """A search that was given up is made again only with more time."""
        if self.name is None and seconds > self.seconds:
            try:
                with for_at_most(seconds):
                    self.name = find()
            except LimitReached:
                pass
            self.seconds = seconds
        return self.name


def name_within(group: PermGroup, seconds: float = NAME_SECONDS) -> "GroupName | None":
    """None if the time ran out. Otherwise its `name` may still be empty, but its `meaning` is not."""
    from permscope.naming.names import name_group  # slow to import

    return group.kept(_attempts).setdefault(None, _Attempt()).within(seconds, lambda: group.kept(name_group))


def quotient_name_within(
    group: PermGroup, normal: PermGroup, seconds: float = NAME_SECONDS
) -> "GroupName | None":
    from permscope.naming.names import name_quotient  # slow to import

    if normal.order() == 1:
        return name_within(group, seconds)
    return (
        normal.kept(_attempts)
        .setdefault(group, _Attempt())
        .within(seconds, lambda: name_quotient(group, normal))
    )


def _attempts(_: PermGroup) -> dict[PermGroup | None, _Attempt]:
    """At its own name, under None, and at that of each group's quotient by it."""
    return {}
