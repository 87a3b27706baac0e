"""What the Working tab knows of a walk. All of it but `applies` runs on a worker."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.formats.fields import read_points
from permscope.perm import Perm
from permscope.points import Point
from permscope.working.steps import Walk
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.picks import PickedMap, build_map
from permscope_desktop.compute.presented import Presented
from permscope_desktop.compute.subgroups import require_points
from permscope_desktop.document.presentation_entries import WordMap
from permscope_desktop.document.recipes import Pick


@dataclass(frozen=True)
class Subject:
    """The current group, its picked map and the points that its base starts with.

    A presented group has instead the `subgroup` of the Presentation tab.
    """

    source: Explored | Presented
    pick: Pick | None = None
    base: tuple[Point, ...] = ()
    subgroup: str | WordMap = ""

    @property
    def explored(self) -> Explored:
        if isinstance(self.source, Presented):
            raise InputError("This walk needs permutations.")
        return self.source

    @property
    def degree(self) -> int:
        return 0 if isinstance(self.source, Presented) else self.group.degree

    @property
    def group(self) -> PermGroup:
        return self.explored.group

    def picked(self) -> PickedMap:
        """Builds the map. Images that define none raise `NotAHomomorphism`; `pick` still has their text."""
        if self.pick is None:
            raise InputError("Pick a map on the left.")
        return build_map(self.group, self.pick, self.explored.vocabulary)

    def checked_base(self) -> tuple[Point, ...]:
        require_points(self.group, self.base)
        return self.base

    def points(self, text: str) -> list[Point]:
        points = read_points(text, self.group.domain.index)
        require_points(self.group, points)
        return points

    def point(self, text: str) -> Point:
        points = self.points(text)
        if len(points) != 1:
            raise InputError("Give one point.")
        return points[0]

    def element(self, text: str) -> Perm:
        """It need not be in the group."""
        return self.explored.vocabulary.element(text)


def convention(source: Explored | Presented | None) -> str:
    """How the steps differ from the rest of the document, if they do."""
    if not isinstance(source, Explored):
        return ""
    if source.right_to_left:
        return (
            "The steps are in cycles and multiply from left to right, as the algorithms do: "
            "there g·h is g, then h. What you type is read from right to left."
        )
    return "" if source.writer.is_plain else "The steps follow the points, so they are in cycles."


@dataclass(frozen=True)
class Input:
    """A one-line field. `name` is saved in documents. `default` gives the text that an empty field means."""

    name: str
    label: str
    default: Callable[[Subject], str]


@dataclass(frozen=True)
class WalkEntry:
    """`key` is saved in documents and lessons, and never changes.

    `start` gets the text of each input by its name, and raises `InputError` if one is wrong. It is called
    again whenever the walk is replayed. A walk about a map has `applies`, which is given the pick, and
    `needs`, a sentence that says what to pick. Any other walk is given no pick.
    `colours` says what the colours mean in a picture of points.
    """

    key: str
    title: str
    start: Callable[[Subject, Mapping[str, str]], Walk[object]]
    inputs: tuple[Input, ...] = ()
    applies: Callable[[Pick | None], bool] | None = None
    needs: str = ""
    colours: str = ""
