"""What the points of a group from a book stand for."""

from permscope.formats.reader import Reading
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.document.presentation_entries import CosetAction, WordImage
from permscope_desktop.document.recipes import AllAutomorphisms, Image, OuterAutomorphisms, Route

_NEW_POINTS = (Image, CosetAction, WordImage, AllAutomorphisms, OuterAutomorphisms)


def book_points(source: TypedGroup | None, route: Route) -> str:
    """What the typed group's points are, as long as the route keeps them."""
    if source is None or any(isinstance(step, _NEW_POINTS) for step in route):
        return ""
    return source.reading.points_are if isinstance(source.reading, Reading) else ""
