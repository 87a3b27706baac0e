"""A lattice whose nodes get their names as these are found. No node moves."""

from collections.abc import Sequence

from permscope_desktop.compute.lattice.layout import MOST_NODES, LatticeLayout
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue
from permscope_desktop.features.subgroups.compute.entries import SubgroupEntry
from permscope_desktop.features.subgroups.compute.node_names import with_names
from permscope_desktop.widgets.pictures.lattice.picture import LatticePicture


class NamedLattice(LatticePicture):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._unnamed: LatticeLayout | None = None
        self._entries: Sequence[SubgroupEntry] = ()
        self._finder = NameFinder(context.channel(background=True))
        self._finder.arrived.connect(self._fill_in)

    def show_catalogue(self, layout: LatticeLayout, catalogue: SubgroupCatalogue) -> None:
        self._unnamed, self._entries = layout, catalogue.entries
        self._finder.want((entry.family.representative for entry in self._entries), MOST_NODES)
        self.show_lattice(with_names(layout, self._entries), catalogue.headline)

    def _fill_in(self) -> None:
        """The zoom and the lights stay."""
        if self._unnamed is not None:
            seen, self.lattice = self.view.viewRect(), with_names(self._unnamed, self._entries)
            self.draw()
            self.view.setRange(seen, padding=0)
