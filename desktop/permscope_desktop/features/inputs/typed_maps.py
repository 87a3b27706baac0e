"""Maps that are typed: a partition of one's own, and images for the generators."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QPushButton, QWidget

from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.picks import Offer, offer_partition
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Images, Partition
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.cell_editing import image_view
from permscope_desktop.widgets.controls import Field, Remark, caption, column, row
from permscope_desktop.widgets.image_table import ImageTable
from permscope_desktop.widgets.plain import tooltip


class PartitionPicker(QWidget):
    picks = (Partition,)

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._offer: Channel[Offer | None] = Channel(analysis.jobs)
        self.field = Field("Partition", "{1,3 | 2,4}")
        self.remark = Remark()
        self.use_button = QPushButton("Use this partition")
        self.offer_remark = Remark()
        self.offer_button = QPushButton("Use that partition")
        parts = (self.field, self.remark, row(self.use_button, None), self.offer_remark)
        self.setLayout(column(*parts, row(self.offer_button, None), None, top=8))
        self.field.textEdited.connect(self._use_typed)
        self.field.returnPressed.connect(self._use_typed)
        self.use_button.clicked.connect(self._use_typed)
        self.offer_button.clicked.connect(self._use_offer)
        self._offer.changed.connect(self._show_offer)
        analysis.changed.connect(self._refresh)
        self._show_offer()

    def _use_typed(self) -> None:
        self._analysis.document.change(State.with_pick, Partition(self.field.text()))

    def _use_offer(self) -> None:
        if offer := self._offer.result:
            self._analysis.document.change(State.with_pick, offer.partition)

    def _refresh(self) -> None:
        node = self._analysis.document.state.node
        in_use = isinstance(node.pick, Partition)
        self.field.show_text(node.partition.text)
        self.use_button.setVisible(bool(node.partition.text.strip()) and not in_use)
        if in_use:
            self._offer.follow(self._analysis.current, _offer, node.partition.text)
            _give_verdict(self.remark, self._analysis, "✓ The group preserves this partition.")
        else:
            self._offer.clear()
            self.remark.say("Type blocks with | between them, or just some points that should share a block.")

    def _show_offer(self) -> None:
        offer = self._offer.result
        self.offer_remark.setVisible(offer is not None)
        self.offer_button.setVisible(offer is not None)
        if offer:
            text = f"The finest invariant partition that joins these points has {offer.description}."
            self.offer_remark.say(text, "")
            self.offer_button.setToolTip(tooltip(offer.partition.text))


class ImagesPicker(QWidget):
    picks = (Images,)

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.target = Field("The target", "any permutations, or a group: Z_6")
        self.model = ImageTable(self)
        self._captions: Channel[dict[str, str]] = Channel(analysis.jobs)
        self.model.caption_from(self._captions)
        self.table = image_view(self.model)
        self.remark = Remark(limit=150)
        self.use_button = QPushButton("Use these images")
        self.setLayout(
            column(
                row(caption("To"), (self.target, 1)),
                (self.table, 1),
                self.remark,
                row(self.use_button, None),
                top=8,
            )
        )
        self.target.textEdited.connect(lambda text: self._use(target=text))
        self.model.edited.connect(lambda images: self._use(texts=images.texts))
        self.use_button.clicked.connect(lambda: self._use())
        analysis.changed.connect(self._refresh)

    def _use(self, **changes: Any) -> None:
        document = self._analysis.document
        document.change(State.with_pick, replace(document.state.node.images, **changes))

    def _refresh(self) -> None:
        node, current = self._analysis.document.state.node, self._analysis.current.result
        in_use = isinstance(node.pick, Images)
        self.target.show_text(node.images.target)
        if current and current.terms:
            self._captions.run(Explored.captions, current)
        else:
            self._captions.clear()
        self.model.show_images(tuple(current.group.generators) if current else (), node.images)
        self.use_button.setVisible(bool(node.images.texts) and not in_use)
        if in_use:
            _give_verdict(self.remark, self._analysis, "✓ These images define a homomorphism.")
        elif node.images.target.strip():
            self.remark.say("Type each generator's image, as the target writes its elements.")
        else:
            self.remark.say("Type an image for each generator, such as (1,2). The identity is ().")


def _offer(explored: Explored, text: str) -> Offer | None:
    return offer_partition(explored.group, text)


def _give_verdict(remark: Remark, analysis: Analysis, success: str) -> None:
    if analysis.map.result is None:
        remark.explain_own(analysis.map)
    else:
        remark.say(success, "success")
