"""What the points of a group from a book stand for."""

from permscope.formats.reader import Reading
from permscope_desktop.compute.resolver import TypedGroup
from permscope_desktop.document.presentation_entries import CosetAction, WordImage
from permscope_desktop.document.recipes import Image, Route


def book_points(source: TypedGroup | None, route: Route) -> str:
    """What the typed group's points are, as long as the route keeps them."""
    if source is None or any(isinstance(step, Image | CosetAction | WordImage) for step in route):
        return ""
    return source.reading.points_are if isinstance(source.reading, Reading) else ""
