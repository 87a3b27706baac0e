"""What the pictures share: a card with a title and a caption, and export. It needs no pyqtgraph."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QFrame, QMenu, QStackedLayout, QVBoxLayout, QWidget

from permscope_desktop.jobs.one_off import OneOffJobs
from permscope_desktop.widgets import fonts, plain, theme
from permscope_desktop.widgets.export_dialog import ask_for_path, write_file

PNG_SCALE = 2


class PictureCard(QFrame):
    """Holds the widget `picture`. A subclass exports it in `paint_on`."""

    def __init__(self, title: str, meaning: str, picture: QWidget, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._picture = picture
        self.setObjectName("card")
        self.setAccessibleName(title)
        if picture.focusPolicy() == Qt.FocusPolicy.NoFocus:
            self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # for the Menu key
        self.heading = plain.label(title)
        self.heading.setFont(fonts.scaled_font(bold=True))
        self.explain(meaning)
        picture.setAccessibleName(title)
        picture.setMinimumSize(120, 60)
        picture.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._open_menu)
        self.message_label = plain.label(wrap=True)
        self.message_label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.caption = plain.label(wrap=True)
        self.caption.setFont(fonts.scaled_font(0.92))
        for text in (self.heading, self.message_label, self.caption):
            theme.set_tone(text, "muted")
        self._pages = QStackedLayout()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 10, 8)
        layout.setSpacing(4)
        layout.addWidget(self.heading)
        layout.addLayout(self._pages, 1)
        layout.addWidget(self.caption)
        self._pages.addWidget(self.message_label)
        self._pages.addWidget(picture)

    def hasHeightForWidth(self) -> bool:
        """Otherwise a layout takes the picture's preferred height for its least, and squeezes other cards."""
        return False

    def paint_on(self, device: QPaintDevice) -> None:
        raise NotImplementedError

    def picture_size(self) -> QSize:
        return self._picture.size()

    def explain(self, meaning: str) -> None:
        """How to read the picture: the heading's tooltip, and the description in an exported file."""
        self.meaning = meaning
        self.heading.setToolTip(plain.tooltip(meaning))

    def show_drawing(self, caption: str) -> None:
        self.caption.setText(caption)
        self._picture.setAccessibleDescription(caption)
        self._pages.setCurrentWidget(self._picture)

    def show_message(self, text: str) -> None:
        """Puts a sentence in the place of the picture."""
        self.caption.clear()
        self.message_label.setText(text)
        self._pages.setCurrentWidget(self.message_label)

    @property
    def has_picture(self) -> bool:
        return self._pages.currentWidget() is self._picture

    def as_png(self) -> bytes:
        image = QImage(self.picture_size() * PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(PNG_SCALE)
        self.paint_on(image)
        image.setText("Description", self.meaning)
        buffer = QBuffer()
        QImageWriter(buffer, b"PNG").write(image)
        return bytes(buffer.data().data())

    def as_svg(self) -> bytes:
        buffer, svg, size = QBuffer(), QSvgGenerator(), self.picture_size()
        svg.setOutputDevice(buffer)
        svg.setResolution(self.logicalDpiX())
        svg.setSize(size)
        svg.setViewBox(QRect(QPoint(), size))
        svg.setTitle(self.accessibleName())
        svg.setDescription(self.meaning)
        self.paint_on(svg)
        return bytes(buffer.data().data())

    def add_export_actions(self, menu: QMenu, lead: str = "Export") -> None:
        one_off = OneOffJobs.of(self)
        ready = self.has_picture and not (one_off and one_off.results_are_outdated)
        for suffix in ("png", "svg"):
            ask = partial(ask_for_path, self, self.accessibleName(), suffix, partial(self._export, suffix))
            menu.addAction(f"{lead} as {suffix.upper()}…", ask).setEnabled(ready)

    def _export(self, suffix: str, path: Path) -> None:
        if one_off := OneOffJobs.of(self):
            data = self.as_png() if suffix == "png" else self.as_svg()
            one_off.run("Cannot export", partial(write_file, path, data))

    def _open_menu(self, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.add_export_actions(menu)
        menu.popup(self.mapToGlobal(place))
