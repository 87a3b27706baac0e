"""What the Map tab's drawn views share: names, selecting, and waiting for a result."""

from typing import Any

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.spotlight import Lit, Selection
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Image
from permscope_desktop.document.state import State
from permscope_desktop.features.map.compute.stages import PictureNames
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.pictures.card import PictureCard
from permscope_desktop.widgets.veil import Veil


class DrawnView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self.veil = Veil(self)
        self.veil.hide()
        self._analysis.names.changed.connect(self._show_names)

    def _show_names(self) -> None:
        raise NotImplementedError

    def _names(self) -> PictureNames:
        names = self._analysis.names
        return PictureNames.of(
            each.result for each in (names.group, names.kernel, names.image, names.codomain)
        )

    def _explain(self, channel: Channel[Any], card: PictureCard) -> None:
        """While the next picture is computed, the last one stays, dimmed."""
        if channel.result is None and (channel.phase is not Phase.BUSY or not card.has_picture):
            card.show_message(channel.message)
        self.veil.setVisible(channel.result is None and card.has_picture)

    def _select(self, subject: Lit, text: str, is_image: bool) -> None:
        """It goes into the two-way field, as if it had been typed."""
        if result := self._analysis.map.result:
            self._analysis.document.change(State.with_entries, mapped=text, backwards=is_image)
            home, route = (result.image, (Image(result.picked.pick),)) if is_image else (result.source, ())
            self._analysis.select(Selection(clipped(text, 60), subject, home.geometry, route))
