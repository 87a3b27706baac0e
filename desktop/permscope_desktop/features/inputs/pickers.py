"""The ways to choose a map, one on each tab."""

from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Route
from permscope_desktop.features.inputs.action_picker import ActionPicker
from permscope_desktop.features.inputs.orbit_picker import OrbitPicker
from permscope_desktop.features.inputs.typed_maps import ImagesPicker, PartitionPicker


class Pickers(QTabWidget):
    """Turns to the tab of the current pick when the kind of pick or the group changes."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._document = analysis.document
        self._seen: tuple[Route, type] | None = None
        self.orbits = OrbitPicker(analysis)
        self.partition = PartitionPicker(analysis)
        self.images = ImagesPicker(analysis)
        self.actions_picker = ActionPicker(analysis)
        for picker, title, meaning in (
            (
                self.orbits,
                "Orbits and blocks",
                "Map the group to its action on orbits or blocks, or onto a quotient.",
            ),
            (self.partition, "Partition", "Map the group to its action on a partition of your own."),
            (
                self.images,
                "Images",
                "Map each generator to a permutation, or into another group.",
            ),
            (self.actions_picker, "Actions", "Act on cosets, on sets or tuples of points, or on conjugates."),
        ):
            self.setTabToolTip(self.addTab(picker, title), meaning)
        self.setAccessibleName("Choice of map")
        self.tabBar().setStyleSheet("QTabBar::tab { padding: 6px 8px; }")
        self._document.loaded.connect(self._start_afresh)
        self._document.changed.connect(self._follow_pick)

    def _start_afresh(self) -> None:
        self._seen = None
        self.setCurrentWidget(self.orbits)

    def _follow_pick(self) -> None:
        state = self._document.state
        seen, self._seen = self._seen, (state.route, type(state.node.pick))
        if seen and seen[0] != state.route:
            self.setCurrentWidget(self.orbits)
        if seen != self._seen:
            for picker in (self.orbits, self.partition, self.images, self.actions_picker):
                if isinstance(state.node.pick, picker.picks):
                    self.setCurrentWidget(picker)
