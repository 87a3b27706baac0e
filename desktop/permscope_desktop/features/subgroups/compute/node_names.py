"""Names for the nodes of a lattice that is laid out already, and has kept room for them."""

from collections.abc import Sequence
from dataclasses import replace

from permscope_desktop.compute.group_names import in_full, known_name, name_tip
from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.lattice.nodes import LatticeNode
from permscope_desktop.features.subgroups.compute.entries import SubgroupEntry


def with_names(layout: LatticeLayout, entries: Sequence[SubgroupEntry]) -> LatticeLayout:
    """Those that are known. It computes nothing."""
    return replace(layout, nodes=tuple(map(_with_name, layout.nodes, entries)))


def _with_name(node: LatticeNode, entry: SubgroupEntry) -> LatticeNode:
    if (name := known_name(entry.family.representative)) is None:
        return node
    close = in_full(name).replace(" ", "").replace("[", " [")
    return replace(node, name=close, tip=f"{node.tip}\n{name_tip(name)}")
