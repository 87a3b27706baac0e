"""The two styles that have a node for each element: sets, and Cayley graphs."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPen, QTransform

from permscope_desktop.compute.cayley.measures import arcs_of
from permscope_desktop.features.map.compute.arrangement import Arranger, MapArrangement
from permscope_desktop.features.map.compute.arrangers import GraphsArranger, SetsArranger
from permscope_desktop.features.map.compute.boxes import Boxes, grown
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.picture.colours import ink_on
from permscope_desktop.features.map.picture.layer import QUOTIENT, SOURCE, TARGET, MapLayer, rect, ring_pen
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.cayley.drawing import paint_edges, paint_lines
from permscope_desktop.widgets.pictures.tints import blend, mix


class SetsLayer(MapLayer):
    is_round = False

    def arranger(self, size: complex, unit: float) -> Arranger:
        return SetsArranger(self.fibres, [labels.needs for labels in self.labels], size, unit)

    def spots(self, side: MapSide) -> tuple[list[MapSpot], Boxes]:
        """The name of a coset stands for it."""
        (spots, boxes), tags = super().spots(side), self.now().tags
        if side is SOURCE and self.position >= 2 and tags[0, 2]:
            return spots + [MapSpot(QUOTIENT, coset) for coset in range(len(tags))], np.concatenate(
                [boxes, tags]
            )
        return spots, boxes

    def paint_side(self, painter: QPainter, now: MapArrangement, side: MapSide) -> None:
        if side is SOURCE and self.fibres.kernel_order > 1:
            self._paint_hulls(painter, now)
        self.paint_between_nodes(painter, now.of(side), side)
        self._paint_nodes(painter, now.of(side), side)
        painter.setPen(ring_pen(2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for element in self.marked_on(side):
            self._paint_shape(painter, rect(now.of(side)[element]))

    def paint_between_nodes(self, painter: QPainter, boxes: Boxes, side: MapSide) -> None:
        pass

    def paint_in_flight(self, painter: QPainter, now: MapArrangement, side: MapSide, share: float) -> None:
        starts, ends = now.of(side), now.of(MapSide(side + 1))[self.fibres.colours(side)]
        self._paint_nodes(painter, starts + share * (ends - starts), side)

    def paint_pointer(self, painter: QPainter, now: MapArrangement, spot: MapSpot) -> None:
        """Unless the coset has an arrow of its own, one arches over to the image."""
        box, coset = now.of(spot.side)[spot.element], self.lit_coset
        painter.setPen(ring_pen(2.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        self._paint_shape(painter, rect(grown(box, 1.5)))
        is_gathered = self.position >= 2
        if coset is None or (self.has_rows if is_gathered else spot.side is not SOURCE):
            return
        first, last = box if spot.side is SOURCE else now.hulls[coset], now.target[coset]
        start, end = complex(rect(first).right() + 2, first[1]), complex(rect(last).left() - 1, last[1])
        along = np.linspace(0, 1, 25)
        arch = start + along * (end - start) - 0.3j * along * (1 - along) * min(abs(end - start), 300)
        paint_lines(painter, [arch], ring_pen(1.8), 11)

    def _paint_hulls(self, painter: QPainter, now: MapArrangement) -> None:
        names, opacity = self.labels[QUOTIENT], self.between(1.7, 2)
        has_names = names.prepare(painter, *now.tags[0, 2:])
        for coset, (hull, tag) in enumerate(zip(now.hulls, now.tags, strict=True)):
            colour = self.colours[coset]
            painter.setOpacity(opacity * (1 if self.lit_coset in (None, coset) else 0.35))
            painter.setPen(QPen(colour, 1) if coset else QPen(theme.colours().kernel, 1.8))
            painter.setBrush(blend(colour, 0.2))
            self._paint_shape(painter, rect(hull), 9)
            if has_names:
                painter.setPen(theme.colours().point if coset else theme.colours().kernel)
                names.write(painter, rect(tag), coset)
        painter.setOpacity(1)

    def _paint_nodes(self, painter: QPainter, boxes: Boxes, side: MapSide) -> None:
        """The elements that are not hit have a size of their own, and a broken rim."""
        fills, labels, count = self.fills(side), self.labels[side], self.fibres.coset_count
        is_legible, lit = False, self.lit_coset
        for element, coset in enumerate(self.fibres.colours(side).tolist()):
            if element == 0 or (side is TARGET and element == count):
                is_legible = labels.prepare(painter, boxes[element, 2], boxes[element, 3], self.is_round)
            fill, is_missed = fills[coset], coset == count
            ink = theme.colours().muted if is_missed else ink_on(fill)
            painter.setPen(
                QPen(mix(fill, ink, 0.35), 1, Qt.PenStyle.DashLine if is_missed else Qt.PenStyle.SolidLine)
            )
            if coset == 0 and side is not QUOTIENT and 0.5 < self.position < 1.7:
                painter.setPen(QPen(theme.colours().kernel, 2.5))
            painter.setBrush(fill)
            self._paint_shape(painter, rect(boxes[element]))
            if is_legible:
                painter.setPen(ink if lit in (None, coset) else mix(fill, ink, 0.45))
                labels.write(painter, rect(boxes[element]), element)

    def _paint_shape(self, painter: QPainter, box: QRectF, most: float = 17) -> None:
        if self.is_round:
            painter.drawEllipse(box)
        else:
            radius = min(box.width() / 2, box.height() / 2, most)
            painter.drawRoundedRect(box, radius, radius)


class GraphsLayer(SetsLayer):
    is_round = True

    def arranger(self, size: complex, unit: float) -> Arranger:
        assert self.subject.graphs
        return GraphsArranger(
            self.fibres, [labels.needs for labels in self.labels], size, unit, self.subject.graphs
        )

    def paint_between_nodes(self, painter: QPainter, boxes: Boxes, side: MapSide) -> None:
        graphs = self.subject.graphs
        assert graphs
        graph, bends = graphs.image, graphs.image.bends
        if side is SOURCE:
            graph, share = graphs.gathered, self.between(1, 2)
            bends = graphs.apart.bends + share * (graph.bends - graphs.apart.bends)
        width, height = boxes[0, 2:].tolist()
        arcs = arcs_of(boxes[:, 0] / width + 1j * boxes[:, 1] / height, graph.edges, bends)
        painter.save()
        painter.setOpacity(painter.opacity() * (1 if self.lit_coset is None else 0.4))
        paint_edges(painter, QTransform.fromScale(width, height), arcs, graph.kinds, graphs.key.legend)
        painter.restore()
