"""The ways to choose a map, one on each tab."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import ToGroup
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.action_picker import ActionPicker
from permscope_desktop.features.inputs.orbit_picker import OrbitPicker
from permscope_desktop.features.inputs.typed_maps import ImagesPicker, PartitionPicker
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.lazy_page import LazyPage

_COMPARING_HEIGHT = 310  # for the longest verdict, and five rows


class Pickers(QTabWidget):
    """Turns to the tab of the current pick when the kind of pick or the group changes.

    A presented group has no points, and so only the tab that compares it with another.
    """

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis, self._document = analysis, analysis.document
        self._seen: State | None = None
        self._is_presented = False
        self.orbits = OrbitPicker(analysis)
        self.compare = LazyPage(analysis, "permscope_desktop.features.inputs.compare.view:ComparePicker")
        self.partition = PartitionPicker(analysis)
        self.images = ImagesPicker(analysis)
        self.actions_picker = ActionPicker(analysis)
        for picker, title, meaning in (
            (self.orbits, "Orbits", "Map the group to its action on orbits or blocks, or onto a quotient."),
            (
                self.compare,
                "Compare",
                "Is it isomorphic to another group? Find all the homomorphisms to one.",
            ),
            (self.partition, "Partition", "Map the group to its action on a partition of your own."),
            (self.images, "Images", "Map each generator to a permutation, or into another group."),
            (self.actions_picker, "Actions", "Act on cosets, on sets or tuples of points, or on conjugates."),
        ):
            self.setTabToolTip(self.addTab(picker, title), meaning)
        self.setAccessibleName("Choice of map")
        self.tabBar().setStyleSheet("QTabBar::tab { padding: 6px 7px; }")
        self._document.loaded.connect(self._start_afresh)
        self._document.changed.connect(self._follow_pick)
        analysis.changed.connect(self._follow_presentation)
        self.currentChanged.connect(self._ask_for_room)

    def start_comparing(self) -> None:
        """Leaves the cursor where the other group is typed."""
        self.setCurrentWidget(self.compare)
        if self.compare.panel:
            self.compare.panel.setFocus(Qt.FocusReason.ShortcutFocusReason)

    def _ask_for_room(self) -> None:
        self.setMinimumHeight(fonts.scaled(_COMPARING_HEIGHT) if self.currentWidget() is self.compare else 0)

    def _start_afresh(self) -> None:
        self._seen = None
        self.setCurrentWidget(self.orbits)

    def _follow_pick(self) -> None:
        seen, state = self._seen, self._document.state
        self._seen = state
        if seen is None or seen.route != state.route:
            self._turn_afresh()
        elif type(seen.node.pick) is not type(state.node.pick):
            self._turn_to_pick()
        elif seen.node.entries.target != state.node.entries.target:
            self.setCurrentWidget(self.compare)

    def _follow_presentation(self) -> None:
        if (is_presented := self._analysis.presented is not None) != self._is_presented:
            self._is_presented = is_presented
            for place in range(self.count()):
                self.setTabVisible(place, not is_presented or self.widget(place) is self.compare)
            self._turn_afresh()

    def _turn_afresh(self) -> None:
        is_comparing = self._is_presented or self._document.state.node.entries.target.strip()
        self.setCurrentWidget(self.compare if is_comparing else self.orbits)
        self._turn_to_pick()

    def _turn_to_pick(self) -> None:
        pick = self._document.state.node.pick
        if self._is_presented or isinstance(pick, ToGroup):
            self.setCurrentWidget(self.compare)
            return
        for picker in (self.orbits, self.partition, self.images, self.actions_picker):
            if isinstance(pick, picker.picks):
                self.setCurrentWidget(picker)
