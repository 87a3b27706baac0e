"""What the three styles paint alike: frames, titles and arrows, and how far each stage has come."""

from collections.abc import Collection

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPalette, QPen, QTransform

from permscope.numbers import rough
from permscope_desktop.features.map.compute.arrangement import TITLE_HEIGHT, Arranger, MapArrangement
from permscope_desktop.features.map.compute.boxes import Boxes
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.compute.stages import PictureNames, TheoremStage, Title, titles
from permscope_desktop.features.map.compute.subject import DrawnMap
from permscope_desktop.features.map.picture.colours import coset_colours, uncoloured
from permscope_desktop.features.map.picture.labels import SideLabels
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.cayley.drawing import paint_lines
from permscope_desktop.widgets.pictures.cayley.lettering import CENTRED, font_of
from permscope_desktop.widgets.pictures.pixel_layer import PixelLayer
from permscope_desktop.widgets.pictures.tints import blend, mix

SOURCE, QUOTIENT, TARGET = MapSide
_DIMMED = 0.25


class MapLayer(PixelLayer):
    """`position` runs through the numbers of the stages. The `pointed` spot lights its fibre and image.

    The `marked` spots are ringed, and so are their images.
    """

    def __init__(self, subject: DrawnMap) -> None:
        super().__init__()
        self.subject, self.fibres = subject, subject.fibres
        self.labels = [SideLabels(labels) for labels in self.fibres.labels]
        self.position = float(TheoremStage.MAP)
        self.names = PictureNames()
        self.pointed: MapSpot | None = None
        self.marked: Collection[MapSpot] = ()
        self.colours = coset_colours(self.fibres.coset_count)
        self.has_rows = False
        self._stages: list[MapArrangement] = []

    def arranger(self, size: complex, unit: float) -> Arranger:
        raise NotImplementedError

    def paint_side(self, painter: QPainter, now: MapArrangement, side: MapSide) -> None:
        raise NotImplementedError

    def paint_in_flight(self, painter: QPainter, now: MapArrangement, side: MapSide, share: float) -> None:
        """A copy of the source or the quotient, so far on its way to the next side."""
        raise NotImplementedError

    def paint_pointer(self, painter: QPainter, now: MapArrangement, spot: MapSpot) -> None:
        raise NotImplementedError

    def spots(self, side: MapSide) -> tuple[list[MapSpot], Boxes]:
        """All that can be pointed at on one side."""
        boxes = self.now().of(side)
        return [MapSpot(side, element) for element in range(len(boxes))], boxes

    def arrange(self, size: complex) -> None:
        arranger = self.arranger(size, fonts.scaled(100) / 100)
        self._stages, self.has_rows = arranger.stages(), arranger.has_rows

    def now(self) -> MapArrangement:
        """The frames make room for the quotient before anything flies to it."""
        stage = min(int(self.position), TheoremStage.MAP - 1)
        share = self.between(stage, stage + (0.4 if stage == TheoremStage.COSETS else 1))
        return self._stages[stage].towards(self._stages[stage + 1], share)

    def between(self, start: float, end: float) -> float:
        """From 0 up to the first position to 1 from the second on, with a soft start and end."""
        share = min(max((self.position - start) / (end - start), 0), 1)
        return share * share * (3 - 2 * share)

    @property
    def sides(self) -> list[MapSide]:
        return [*MapSide] if self._quotient_share() > 0.5 else [SOURCE, TARGET]

    @property
    def lit_coset(self) -> int | None:
        return None if self.pointed is None else self.fibres.coset_at(self.pointed)

    def colouring(self, side: MapSide, coset: int) -> float:
        """How much of its colour a coset has yet: first the kernel, then the others, and last the image."""
        if coset == 0 or side is QUOTIENT:
            return self.between(0, 1)
        return self.between(1, 1.5) if side is SOURCE else self.between(3.8, 4)

    def fills(self, side: MapSide) -> list[QColor]:
        """For each coset, and last for the elements that are not hit."""
        plain, lit = uncoloured(), self.lit_coset
        fills = [mix(plain, own, self.colouring(side, coset)) for coset, own in enumerate(self.colours)]
        if lit is None:
            return [*fills, plain]
        return [
            self.colours[lit] if n == lit else blend(fill, _DIMMED) for n, fill in enumerate([*fills, plain])
        ]

    def marked_on(self, side: MapSide) -> set[int]:
        if side is SOURCE:
            return {spot.element for spot in self.marked if spot.side is SOURCE}
        return {coset for spot in self.marked if (coset := self.fibres.coset_at(spot)) is not None}

    def _quotient_share(self) -> float:
        return self.between(2.85, 3) - self.between(4.5, 5)

    def paint_pixels(self, painter: QPainter, transform: QTransform) -> None:
        if not self._stages:
            return
        scale = [transform.m11(), transform.m22()] * 2
        now = MapArrangement(*(each * scale + (transform.dx(), transform.dy(), 0, 0) for each in self.now()))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_frames(painter, now)
        self._paint_arrows(painter, now)
        for side, opacity in ((SOURCE, 1), (TARGET, 1), (QUOTIENT, self._quotient_share())):
            if opacity:
                painter.setOpacity(opacity)
                self.paint_side(painter, now, side)
        for side, share in ((SOURCE, self.between(2.3, 2.95)), (QUOTIENT, self.between(3, 3.9))):
            if 0 < share < 1:
                painter.setOpacity(min(0.92, 8 * share))
                self.paint_in_flight(painter, now, side, share)
        painter.setOpacity(1)
        self._paint_outside(painter, now)
        if self.pointed and self.pointed.side in self.sides:
            self.paint_pointer(painter, now, self.pointed)

    def _paint_frames(self, painter: QPainter, now: MapArrangement) -> None:
        middle = self.between(2.2, 2.5) - self.between(4, 4.3)
        headings = titles(self.fibres, self.names, self.position > 0.5)
        for side, opacity in zip(MapSide, (1, middle, 1), strict=True):
            is_image = side is TARGET and not self.fibres.missed
            painter.setOpacity(opacity)
            painter.setPen(
                QPen(theme.colours().image, 1.6) if is_image else QPen(blend(theme.colours().muted, 0.5), 1)
            )
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(rect(now.frames[side]), 12, 12)
            _paint_title(painter, rect(now.frames[side]), headings[side])
        painter.setOpacity(1)

    def _paint_outside(self, painter: QPainter, now: MapArrangement) -> None:
        """What sets the image apart from the rest of the target."""
        if self.fibres.missed:
            painter.setPen(QPen(theme.colours().image, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(rect(now.image), 7, 7)
        if self.fibres.unlisted:
            painter.setPen(QPen(blend(theme.colours().muted, 0.6), 1, Qt.PenStyle.DashLine))
            painter.setBrush(uncoloured())
            painter.drawRoundedRect(rect(now.unlisted), 8, 8)
            painter.setPen(theme.colours().muted)
            painter.setFont(fonts.scaled_font())
            text = f"{rough(self.fibres.unlisted, 9)} other elements are not hit"
            painter.drawText(
                rect(now.unlisted).adjusted(3, 0, -3, 0), CENTRED | Qt.TextFlag.TextWordWrap, text
            )

    def _paint_arrows(self, painter: QPainter, now: MapArrangement) -> None:
        """φ gives way to its two factors, and comes back."""
        factors = (self.between(2.3, 2.7), self.between(3, 3.4))
        back = self.between(4.6, 5)
        for start, end, name, opacity in (
            (SOURCE, TARGET, "φ", 1 - self.between(2, 2.25) + back),
            (SOURCE, QUOTIENT, "π", factors[0] - self.between(4.6, 5)),
            (QUOTIENT, TARGET, "≅", factors[1] - self.between(4, 4.3)),
        ):
            if opacity > 0:
                painter.setOpacity(opacity)
                self._paint_arrow(painter, now, start, end, name)
        painter.setOpacity(1)

    def _paint_arrow(
        self, painter: QPainter, now: MapArrangement, start: MapSide, end: MapSide, name: str
    ) -> None:
        """Once the cosets stand in rows, each has its own, and the name goes above them."""
        left, right = rect(now.frames[start]).right(), rect(now.frames[end]).left()
        y, ink = now.frames[start, 1], theme.colours().point
        if self.has_rows and self.position > 1.9:
            starts = now.hulls if start is SOURCE else now.quotient
            ends = now.of(end)[: len(starts)]
            for coset, (first, last) in enumerate(zip(starts, ends, strict=True)):
                line = np.array(
                    [complex(rect(first).right() + 2, first[1]), complex(rect(last).left() - 2, last[1])]
                )
                is_lit = coset == self.lit_coset
                colour = ink if is_lit else blend(ink, 0.62 if self.lit_coset is None else 0.2)
                paint_lines(painter, [line], QPen(colour, 2.4 if is_lit else 1.5), 10)
            y = starts[0, 1]
        else:
            paint_lines(painter, [np.array([left + 9 + 1j * y, right - 7 + 1j * y])], QPen(ink, 2.2), 13)
        painter.setPen(ink)
        painter.setFont(font_of(fonts.scaled(19)))
        painter.drawText(QRectF(left, y - fonts.scaled(30), right - left, fonts.scaled(26)), CENTRED, name)


def rect(box: Boxes) -> QRectF:
    x, y, width, height = box.tolist()
    return QRectF(x - width / 2, y - height / 2, width, height)


def ring_pen(width: float) -> QPen:
    return QPen(theme.surface(QPalette.ColorRole.Text), width)


def _paint_title(painter: QPainter, frame: QRectF, title: Title) -> None:
    """Smaller, and at last cut short, if the frame is narrow."""
    text, room, usual = "".join(piece for piece, _ in title), frame.width() + 8, fonts.scaled(14)
    share = room / QFontMetricsF(font_of(usual, bold=True)).horizontalAdvance(text)
    painter.setFont(font_of(int(usual * min(max(share, 0.7), 1)), bold=True))
    metrics = QFontMetricsF(painter.font())
    room = min(metrics.horizontalAdvance(text) + 1, room + 8)
    place = QPointF(frame.center().x() - room / 2, frame.top() - 0.3 * fonts.scaled(TITLE_HEIGHT))
    for piece, tone in title:
        shown = metrics.elidedText(piece, Qt.TextElideMode.ElideRight, room + 1)
        painter.setPen(getattr(theme.colours(), tone))
        painter.drawText(place, shown)
        place += QPointF(metrics.horizontalAdvance(shown), 0)
        room -= metrics.horizontalAdvance(shown)
