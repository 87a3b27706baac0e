"""A lattice whose nodes get their names as these are found. No node moves."""

from collections.abc import Sequence

from permscope.chains.group import PermGroup
from permscope_desktop.compute.lattice.layout import MOST_NODES, LatticeLayout
from permscope_desktop.compute.lattice.node_names import with_names
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.widgets.pictures.lattice.picture import LatticePicture


class NamedLattice(LatticePicture):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._unnamed: LatticeLayout | None = None
        self._groups: Sequence[PermGroup] = ()
        self._finder = NameFinder(context.channel(background=True))
        self._finder.arrived.connect(self._fill_in)

    def show_named(self, layout: LatticeLayout, groups: Sequence[PermGroup], description: str) -> None:
        """There is a group for each node."""
        self._unnamed, self._groups = layout, groups
        self._finder.want(groups, MOST_NODES)
        self.show_lattice(with_names(layout, groups), description)

    def _fill_in(self) -> None:
        """The zoom and the lights stay."""
        if self._unnamed is not None:
            seen, self.lattice = self.view.viewRect(), with_names(self._unnamed, self._groups)
            self.draw()
            self.view.setRange(seen, padding=0)
