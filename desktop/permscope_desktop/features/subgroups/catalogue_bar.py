"""The headline of a catalogue of subgroups, and the choices of how it is shown."""

from functools import partial
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QCheckBox, QComboBox, QPushButton, QWidget

from permscope.numbers import decimal, rough
from permscope_desktop.compute.characteristic import CHARACTERISTIC, UNDECIDED
from permscope_desktop.compute.lattice.layout import MOST_NODES
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.document.document import Document
from permscope_desktop.document.lattice_edits import arranging, filtering
from permscope_desktop.document.lattice_entries import DRAWING, FOLDED, LIST, SPREAD
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import caption, column, push_button, row
from permscope_desktop.widgets.plain import ElidedLabel, tooltip

_FOLD = "Show conjugate subgroups as one, with their number."
_MEANINGS = {
    Trait.NORMAL: "It is its only conjugate, so its left and right cosets are the same.",
    Trait.CHARACTERISTIC: CHARACTERISTIC,
    Trait.SYLOW: "Its order is the highest power of a prime that divides the group's order.",
    Trait.MAXIMAL: "No other subgroup lies between it and the group.",
    Trait.CENTRAL: "Its elements commute with every element of the group.",
    Trait.FRATTINI: "The intersection of all the maximal subgroups.",
    Trait.ABELIAN: "Its elements commute with each other.",
    Trait.CYCLIC: "One element generates it.",
}


class CatalogueBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._orders: list[int] | None = None
        self.headline = ElidedLabel()
        self.headline.setFont(fonts.scaled_font(bold=True))
        self.matches = caption("")
        self.drawing_button, self.list_button = self._build_forms()
        self.fold = QCheckBox("Fold conjugates")
        self.trait, self.order = QComboBox(), QComboBox()
        self.trait.setAccessibleName("Which subgroups")
        self.trait.addItem("All subgroups", "")
        for trait, meaning in _MEANINGS.items():
            self.trait.addItem(capitalised(trait), trait.value)
            self.trait.setItemData(self.trait.count() - 1, tooltip(meaning), Qt.ItemDataRole.ToolTipRole)
        self.order.setAccessibleName("Of which order")
        self.order.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        above = row((self.headline, 1), row(self.drawing_button, self.list_button, spacing=2))
        self.setLayout(column(above, row(self.trait, self.order, self.matches, None, self.fold), spacing=4))
        self.fold.clicked.connect(
            lambda is_on: document.change(arranging, folding=FOLDED if is_on else SPREAD)
        )
        self.trait.activated.connect(lambda: document.change(filtering, trait=self.trait.currentData()))
        self.order.activated.connect(lambda: document.change(filtering, order=self.order.currentData()))

    def _build_forms(self) -> tuple[QPushButton, QPushButton]:
        buttons = (
            push_button("Drawing"),
            push_button("List", "A row for each, with the neighbours of the selected."),
        )
        for button, form in zip(buttons, (DRAWING, LIST), strict=True):
            button.setCheckable(True)
            button.clicked.connect(partial(self._choose_form, form))
        return buttons

    def _choose_form(self, form: str, _: bool = False) -> None:
        self._document.change(arranging, form=form)
        self._show_form(form == DRAWING)

    def _show_form(self, is_drawn: bool) -> None:
        self.drawing_button.setChecked(is_drawn)
        self.list_button.setChecked(not is_drawn)

    def show_catalogue(self, catalogue: SubgroupCatalogue, matches: int) -> None:
        chosen = self._document.state.node.lattice
        self.headline.setText(catalogue.headline)
        self._show_form(catalogue.is_drawn(chosen.form))
        self.drawing_button.setEnabled(catalogue.can_be_drawn)
        self.drawing_button.setToolTip(
            tooltip(f"A complete lattice of up to {MOST_NODES} nodes can be drawn.")
        )
        self.fold.setVisible(catalogue.total > catalogue.class_count)
        self.fold.setEnabled(catalogue.can_spread)
        self.fold.setChecked(not catalogue.is_to_spread(chosen.folding))
        self.fold.setToolTip(tooltip(f"{_FOLD} Up to {MOST_NODES} subgroups can be spread out."))
        self._show_filter(catalogue)
        if matches < catalogue.total and not (catalogue.undecided and chosen.trait == Trait.CHARACTERISTIC):
            self.matches.setText(f"{rough(matches, 12)} of them")
            self.matches.setToolTip("")
        else:
            self.matches.setText(catalogue.characteristic_count)
            self.matches.setToolTip(
                tooltip(UNDECIDED if catalogue.undecided else f"Characteristic: {CHARACTERISTIC}")
            )

    def _show_filter(self, catalogue: SubgroupCatalogue) -> None:
        chosen, model = self._document.state.node.lattice, cast(QStandardItemModel, self.trait.model())
        for place, trait in enumerate(_MEANINGS, 1):
            model.item(place).setEnabled(trait in catalogue.known_traits)
        self.trait.setCurrentIndex(self.trait.findData(str(catalogue.wanted_trait(chosen) or "")))
        if catalogue.orders != self._orders and not self.order.view().isVisible():
            self._orders = catalogue.orders
            self.order.clear()
            self.order.addItem("Any order", "")
            for order in catalogue.orders:
                self.order.addItem(f"Order {rough(order, 12)}", decimal(order))
        self.order.setCurrentIndex(max(0, self.order.findData(chosen.order)))
