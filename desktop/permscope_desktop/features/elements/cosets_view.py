"""A view of the Elements tab."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.features.elements.subgroup_field import SubgroupField
from permscope_desktop.widgets.controls import column


class CosetsView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.setLayout(column(SubgroupField(context), None))
