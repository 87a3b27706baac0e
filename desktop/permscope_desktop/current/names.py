"""The names of the groups that several panels show. They follow the results, in the background."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from permscope.chains.group import PermGroup
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import LISTED_SECONDS, name_within
from permscope_desktop.compute.orders import MapSummary, Proven
from permscope_desktop.compute.presented import OrderVerdict, Presented
from permscope_desktop.compute.presented_names import presented_name
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.recipes import Route
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel, Jobs

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

_HEAD_START = 250  # milliseconds for the results, which would share Python's lock with the names


class SharedNames(QObject):
    """The names of the current `group`, presented or not, and of the map's `kernel`, `image` and `codomain`.

    A channel's `result` is None until the name is known, and stays so if the time ran out.
    `changed` comes for each of them, and `Analysis.changed` does not.
    `visited` has those of the typed group's routes that have been current, or on the way to the current one.
    """

    changed = Signal()

    def __init__(self, jobs: Jobs, resolver: Resolver, parent: QObject) -> None:
        super().__init__(parent)
        self.group: Channel[GroupName | None] = Channel(jobs, background=True)
        self.kernel: Channel[GroupName | None] = Channel(jobs, background=True)
        self.image: Channel[GroupName | None] = Channel(jobs, background=True)
        self.codomain: Channel[GroupName | None] = Channel(jobs, background=True)
        self.visited: dict[Route, GroupName] = {}
        self._earlier: Channel[dict[Route, GroupName]] = Channel(jobs, background=True)
        self._resolver = resolver
        self._root: Explored | Presented | None = None
        self._route: Route = ()
        self._following = False
        for channel in (self.group, self.kernel, self.image, self.codomain, self._earlier):
            channel.changed.connect(self._note)

    def follow(
        self,
        root: Explored | Presented | None,
        state: State,
        current: Proven | OrderVerdict | None,
        mapped: MapSummary | None,
    ) -> None:
        self._following = True
        if root is not self._root:
            self._root, self.visited = root, {}
        self._route = state.route
        if isinstance(current, OrderVerdict):
            _ask(self.group, presented_name, None if current.order is None else current.presented.group)
        else:
            _ask(self.group, name_within, current.explored.group if current else None)
        _ask(self.kernel, name_within, mapped.kernel.group if mapped else None)
        _ask(self.image, name_within, mapped.image.group if mapped else None)
        _ask(self.codomain, name_within, mapped.picked.codomain if mapped else None)
        if current and root and state.route:
            self._earlier.run(_name_the_way, self._resolver, root, state.route, state.notation)
        else:
            self._earlier.clear()
        self._following = False
        self._note()

    def _note(self) -> None:
        if not self._following:
            self.visited = (self._earlier.result or {}) | self.visited
            if name := self.group.result:
                self.visited[self._route] = name
            self.changed.emit()


def _ask(
    channel: "Channel[GroupName | None]", find: "Callable[..., GroupName | None]", group: object | None
) -> None:
    if group is None:
        channel.clear()
    else:
        channel.run(find, group, delay=_HEAD_START)


def _name_the_way(
    resolver: Resolver, root: Explored | Presented, route: Route, notation: str
) -> "dict[Route, GroupName]":
    """The groups before the last. The resolver has them from its way there."""
    steps = (route[:length] for length in range(isinstance(root, Presented), len(route)))
    groups: dict[Route, PermGroup] = {step: resolver.explore(root, step, notation).group for step in steps}
    return {step: name for step, group in groups.items() if (name := name_within(group, LISTED_SECONDS))}
