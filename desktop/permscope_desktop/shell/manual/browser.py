"""Shows a page of the manual. It loads the manual's own files and nothing else."""

from PySide6.QtCore import QEvent, Qt, QUrl, Signal
from PySide6.QtGui import QImage, QPalette, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from permscope_desktop.shell.manual import pages
from permscope_desktop.widgets import fonts, theme

_HOME = "manual:/"
_MARGIN = 18
_STYLE = """
a {{ color: {link}; }}
h2, h3 {{ margin-top: 22px; margin-bottom: 6px; }}
p, li {{ line-height: 120%; }}
p.picture {{ line-height: 100%; }}
img {{ max-width: 100%; }}
code, pre {{ font-family: {mono}; }}
code {{ color: {code}; }}
pre {{ white-space: pre-wrap; margin: 0; }}
pre code {{ color: {text}; }}
table {{ border-collapse: collapse; margin-top: 6px; margin-bottom: 10px; }}
th, td {{ border: 1px solid {rule}; padding: 5px; text-align: left; }}
th, td.listing {{ background-color: {shade}; }}
"""


class Browser(QTextBrowser):
    led_outside = Signal(str)
    """Passes the address of a link that leaves the manual, which is not followed."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Page of the manual")
        self.setOpenLinks(False)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setDefaultStyleSheet(_style())
        self.anchorClicked.connect(self.go)

    def go(self, link: QUrl | str) -> None:
        url = (self.source() if self.source().isValid() else QUrl(_HOME)).resolved(QUrl(link))
        if url.toString().startswith(_HOME) and not url.host() and pages.read(url.path().removeprefix("/")):
            self.setSource(url, QTextDocument.ResourceType.HtmlResource)
        else:
            self.led_outside.emit(url.toString())

    def loadResource(self, kind: int, url: QUrl | str) -> str | QImage:
        content = pages.read(QUrl(url).path().removeprefix("/")) or b""
        if kind == QTextDocument.ResourceType.ImageResource.value:
            return self._fitted(QImage.fromData(content))
        return pages.as_html(content.decode()).replace("<p><img", '<p class="picture"><img')

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if theme.is_change(event) and (style := _style()) != self.document().defaultStyleSheet():
            place = self.verticalScrollBar().value()
            self.document().setDefaultStyleSheet(style)
            self.reload()
            self.verticalScrollBar().setValue(place)

    def _fitted(self, picture: QImage) -> QImage:
        """Qt's own scaling would make the text in a screenshot ragged."""
        if picture.isNull():
            return picture
        ratio = self.devicePixelRatioF()
        room = self.width() - 2 * _MARGIN - self.verticalScrollBar().sizeHint().width() - 12
        width = round(min(picture.width(), room) * ratio)
        fitted = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        fitted.setDevicePixelRatio(ratio)
        return fitted


def _style() -> str:
    role = QPalette.ColorRole
    roles = {"link": role.Link, "text": role.Text, "rule": role.Mid, "shade": role.AlternateBase}
    return _STYLE.format(
        mono=", ".join(f"'{family}'" for family in fonts.mono_font().families()),
        code=theme.colours().name.name(),
        **{name: theme.surface(each).name() for name, each in roles.items()},
    )
