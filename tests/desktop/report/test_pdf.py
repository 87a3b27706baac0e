import shutil
import subprocess

import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage

from permscope_desktop.report.outline import Heading, Outline, Paragraph, Picture, Section, TextTable
from permscope_desktop.report.pdf import as_pdf
from permscope_desktop.widgets import fonts

pytestmark = pytest.mark.skipif(shutil.which("pdftotext") is None, reason="Poppler is not installed")


def printed_pages():
    table = TextTable(("Name", "Value"), [("a", "b")])
    sections = [
        Section(f"Title {n}", [*[Paragraph("Text.")] * (n % 11), Heading("Title of a table"), table])
        for n in range(80)
    ]
    text = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=as_pdf(Outline("G", sections)))
    return [
        [line.strip() for line in page.splitlines() if line.strip()] for page in text.decode().split("\f")
    ]


def test_no_page_ends_in_a_heading(qapp):
    pages = printed_pages()
    assert len(pages) > 10
    for *_, last, number in pages[:-1]:
        assert number.isdigit() and not last.startswith("Title")
    assert min(map(len, pages[:-2])) > 15


def test_the_pages_do_not_follow_the_window_s_text_size(qapp, request):
    usual = printed_pages()
    request.addfinalizer(lambda: fonts.set_text_size(100))
    fonts.set_text_size(200)
    assert printed_pages() == usual


def test_a_picture_stays_with_its_heading_and_its_caption(qapp):
    image, buffer = QImage(4, 4, QImage.Format.Format_Mono), QBuffer()
    image.fill(0)
    image.save(buffer, "PNG")
    picture = Picture(bytes(buffer.data().data()), 200, 300, "Caption")
    sections = [
        Section("Part", [*[Paragraph("Text.")] * (1 + n), Heading("Above"), picture]) for n in range(30)
    ]
    text = subprocess.check_output(["pdftotext", "-", "-"], input=as_pdf(Outline("G", sections))).decode()
    assert text.count("Caption") == 30
    for page in text.split("\f"):
        words = [word for word in page.split() if word in ("Above", "Caption")]
        assert words == ["Above", "Caption"] * (len(words) // 2)
