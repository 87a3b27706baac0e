"""Edits of the Subgroups tab's entries, and what the Edit menu calls them."""

from collections.abc import Callable

from permscope_desktop.document.lattice_entries import LATTICE, SEARCH, VIEW_TITLES
from permscope_desktop.document.state import GroupNode, State


def view_in_front(node: GroupNode) -> str:
    """Work that has a name or a question, even an emptied one, and no bookmark, opens on those."""
    if node.lattice.view in VIEW_TITLES:
        return node.lattice.view
    return SEARCH if node.names or node.questions else LATTICE


def turning_to(state: State, view: str) -> State:
    return state.with_lattice(view=view)


def arranging(state: State, /, **entries: str) -> State:
    return state.with_lattice(**entries)


def filtering(state: State, /, **entries: str) -> State:
    return state.with_lattice(**entries)


def selecting(state: State, selected: tuple[str, ...]) -> State:
    """It sets the bookmark, so that naming the subgroup does not bring another view forward."""
    return state.with_lattice(selected=selected, view=view_in_front(state.node))


NAMES: dict[Callable[..., State], str] = {
    arranging: "choice of view",
    filtering: "choice of filter",
    selecting: "selection",
}
