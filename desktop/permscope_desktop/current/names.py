"""The names of the groups that several panels show. They follow the results, in the background."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from permscope.chains.group import PermGroup
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.orders import MapSummary, Proven
from permscope_desktop.jobs.pool import Channel, Jobs

if TYPE_CHECKING:
    from permscope.naming.names import GroupName


class SharedNames(QObject):
    """The names of the current `group`, and of the picked map's `kernel`, `image` and `codomain`.

    A channel's `result` is None until the name is known, and stays so if the time ran out.
    `changed` comes for each of them, and `Analysis.changed` does not.
    """

    changed = Signal()

    def __init__(self, jobs: Jobs, parent: QObject) -> None:
        super().__init__(parent)
        self.group: Channel[GroupName | None] = Channel(jobs, background=True)
        self.kernel: Channel[GroupName | None] = Channel(jobs, background=True)
        self.image: Channel[GroupName | None] = Channel(jobs, background=True)
        self.codomain: Channel[GroupName | None] = Channel(jobs, background=True)
        for channel in (self.group, self.kernel, self.image, self.codomain):
            channel.changed.connect(self.changed)

    def follow(self, proven: Proven | None, mapped: MapSummary | None) -> None:
        _name(self.group, proven.explored.group if proven else None)
        _name(self.kernel, mapped.kernel.group if mapped else None)
        _name(self.image, mapped.image.group if mapped else None)
        _name(self.codomain, mapped.picked.codomain if mapped else None)


def _name(channel: "Channel[GroupName | None]", group: PermGroup | None) -> None:
    if group is None:
        channel.clear()
    else:
        channel.run(name_within, group)
