"""Fills the automorphisms' branch: first the counts, and then the names."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QTreeView

from permscope_desktop.compute.automorphism_counts import (
    OPENED,
    AutomorphismTally,
    count_automorphisms,
    with_group_names,
)
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import ByConjugation
from permscope_desktop.features.inputs.automorphism_rows import MAP_ROW
from permscope_desktop.features.inputs.model import OrbitTree
from permscope_desktop.jobs.pool import Channel

_SMALL_ORDER = 200  # up to here the branch opens unasked


class AutomorphismJobs(QObject):
    """They run only while the branch is open."""

    def __init__(self, analysis: Analysis, model: OrbitTree, tree: QTreeView) -> None:
        super().__init__(tree)
        self._analysis, self._model, self._tree = analysis, model, tree
        self._counted: Channel[AutomorphismTally] = Channel(analysis.jobs)
        self._named: Channel[AutomorphismTally] = Channel(analysis.jobs)
        self._counted.changed.connect(self._show)
        self._named.changed.connect(self._show)
        for signal in (tree.expanded, tree.collapsed):
            signal.connect(self._rest_while_closed)

    def refresh(self) -> None:
        model, proven = self._model, self._analysis.proven.result
        rows, is_picked = model.automorphisms, self._analysis.document.state.node.pick == ByConjugation()
        model.show_picked_row(rows, MAP_ROW if is_picked else None)
        if proven is None or model.orbits is None or proven.explored.group is not model.orbits.group:
            self._counted.clear()
        elif rows.is_wanted:
            self._counted.run(count_automorphisms, model.orbits.group)
        elif (index := model.index_of(rows)).isValid() and (
            is_picked or proven.summary.order <= _SMALL_ORDER
        ):
            self._tree.expand(index)
            model.want_systems(index.row())
        self._rest_while_closed()
        self._show()

    def _rest_while_closed(self) -> None:
        is_closed = not self._tree.isExpanded(self._model.index_of(self._model.automorphisms))
        self._counted.set_paused(is_closed)
        self._named.set_paused(is_closed)

    def _show(self) -> None:
        self._named.follow(self._counted, with_group_names)
        tally, orbits = self._named.result or self._counted.result, self._model.orbits
        self._analysis.unsaved[OPENED] = tally
        is_current = tally and orbits and tally.group is orbits.group
        self._model.show_automorphisms(tally if is_current else None, self._counted.message)
