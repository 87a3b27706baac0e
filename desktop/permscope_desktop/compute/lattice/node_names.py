"""Names for the nodes of a lattice that is laid out already, and has kept room for them."""

from collections.abc import Sequence
from dataclasses import replace

from permscope.chains.group import PermGroup
from permscope_desktop.compute.group_names import in_full, known_name, name_tip
from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.lattice.nodes import LatticeNode


def with_names(layout: LatticeLayout, groups: Sequence[PermGroup]) -> LatticeLayout:
    """Those that are known. It computes nothing."""
    return replace(layout, nodes=tuple(map(_with_name, layout.nodes, groups)))


def _with_name(node: LatticeNode, group: PermGroup) -> LatticeNode:
    if (name := known_name(group)) is None:
        return node
    close = in_full(name).replace(" ", "").replace("[", " [")
    return replace(node, name=close, tip=f"{node.tip}\n{name_tip(name)}".strip())
