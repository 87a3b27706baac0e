"""A report as PDF. Qt lets any thread set a text document of its own."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QImage,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from permscope_desktop.report.html import as_html
from permscope_desktop.report.outline import Outline

_DOTS_PER_INCH = 300
_MARGIN = 0.8  # inches
_ROOM_AFTER_HEADING = 0.9
_PICTURE = "\N{OBJECT REPLACEMENT CHARACTER}"
_POINT_SIZE = 9  # of page numbers; headings are multiples of it


def as_pdf(outline: Outline) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(outline.title)
    writer.setCreator("Permscope")
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    document = _laid_out(as_html(outline, for_browser=False), writer)
    _keep_together(document)
    with QPainter(writer) as painter:
        painter.setFont(document.defaultFont())
        for page in range(document.pageCount()):
            if page:
                writer.newPage()
            _draw_page(painter, document, page)
    return bytes(buffer.data().data())


def _laid_out(html: str, writer: QPdfWriter) -> QTextDocument:
    """A text format measures in the screen's dots, and the layout in the writer's."""
    document = QTextDocument()
    font = document.defaultFont()
    font.setPointSize(_POINT_SIZE)  # paper does not follow the window's text size
    document.setDefaultFont(font)
    document.documentLayout().setPaintDevice(writer)
    document.setHtml(html)
    frame = document.rootFrame().frameFormat()
    frame.setMargin(_MARGIN * QImage(1, 1, QImage.Format.Format_Mono).logicalDpiY())
    document.rootFrame().setFrameFormat(frame)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    return document


def _keep_together(document: QTextDocument) -> None:
    """A heading at the foot of a page starts the next, as does a picture with its headings and caption."""
    height, block = document.pageSize().height(), document.begin()
    lowest = height - (_MARGIN + _ROOM_AFTER_HEADING) * _DOTS_PER_INCH
    while block.isValid():
        if _is_heading(block):
            document.pageCount()  # finishes the layout
            place = document.documentLayout().blockBoundingRect(block)
            if place.top() % height + place.height() > lowest:
                _break_before(block.previous() if _is_heading(block.previous()) else block)
        elif block.text() == _PICTURE:
            first = block
            while _is_heading(first.previous()):
                first = first.previous()
            if _last_page(first) != _last_page(block.next()):
                _break_before(first)
        block = block.next()


def _last_page(block: QTextBlock) -> int:
    document = block.document()
    document.pageCount()  # finishes the layout
    lines = block.layout()
    last = lines.lineAt(lines.lineCount() - 1)
    return int((lines.position().y() + last.y()) // document.pageSize().height())


def _is_heading(block: QTextBlock) -> bool:
    return block.blockFormat().headingLevel() > 0


def _break_before(block: QTextBlock) -> None:
    style = block.blockFormat()
    style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
    QTextCursor(block).setBlockFormat(style)


def _draw_page(painter: QPainter, document: QTextDocument, page: int) -> None:
    width, height, margin = (
        document.pageSize().width(),
        document.pageSize().height(),
        _MARGIN * _DOTS_PER_INCH,
    )
    context = QAbstractTextDocumentLayout.PaintContext()
    context.clip = QRectF(0, page * height, width, height)
    context.palette = QPalette(Qt.GlobalColor.white)
    painter.save()
    painter.translate(0, -page * height)
    painter.setClipRect(context.clip)
    document.documentLayout().draw(painter, context)
    painter.restore()
    foot = QRectF(0, height - margin, width - margin, margin)
    painter.drawText(foot, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, str(page + 1))
