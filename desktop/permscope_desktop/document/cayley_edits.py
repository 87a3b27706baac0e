"""Edits of the Cayley table's and graph's entries, and what the Edit menu calls them."""

from collections.abc import Callable
from dataclasses import replace

from permscope_desktop.document.state import State


def choosing_table(state: State, table: str) -> State:
    return state.with_elements(cayley=replace(state.node.elements.cayley, table=table))


def choosing_layout(state: State, layout: str) -> State:
    return state.with_elements(cayley=replace(state.node.elements.cayley, layout=layout))


def moving_node(state: State, drawing: str, node: int, place: complex) -> State:
    return state.with_elements(cayley=state.node.elements.cayley.moving(drawing, node, place))


def resetting_nodes(state: State) -> State:
    return state.with_elements(cayley=replace(state.node.elements.cayley, drawing="", moved=()))


NAMES: dict[Callable[..., State], str] = {
    choosing_table: "choice of table",
    choosing_layout: "choice of layout",
    moving_node: "move of a node",
    resetting_nodes: "reset of the nodes",
}
