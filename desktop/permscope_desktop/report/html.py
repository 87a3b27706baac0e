"""An outline as one page of HTML. `_text` alone turns a string into markup."""

import re
from base64 import b64encode
from collections.abc import Sequence
from html import escape

from permscope_desktop.report.outline import Block, Heading, Listing, Outline, Paragraph, Picture, TextTable

_SHORT_CELL = 24
_LONGEST_UNBROKEN = 32
_GROUPED_DIGITS = re.compile(r"\d+(?:\u202f\d+)+")
_TIGHT_COMMA = re.compile(r",(?=[^\s,])")

# Qt sets the same page for the PDF, so this keeps to the CSS that its text documents know.
_STYLE = """
body { color: #1c2330; background-color: #ffffff; font-family: sans-serif; font-size: 10pt; }
h2 { margin-top: 22px; margin-bottom: 6px; color: #0b63ad; }
h3 { margin-top: 14px; margin-bottom: 4px; }
p { margin-top: 4px; margin-bottom: 4px; }
table { border-collapse: collapse; margin-top: 4px; margin-bottom: 6px; }
th, td { border: 1px solid #d3d8e0; padding: 3px 8px; text-align: left; vertical-align: top; }
th { background-color: #f3f5f8; }
pre { white-space: pre-wrap; font-family: "DejaVu Sans Mono", Consolas, Menlo, monospace; font-size: 9pt; }
.short { white-space: nowrap; }
.pictures { page-break-before: always; }
.caption { color: #5f6877; }
"""
_BROWSER_STYLE = """
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font-size: 11pt; overflow-wrap: anywhere; }
img { max-width: 100%; height: auto; }
"""


def as_html(outline: Outline, for_browser: bool = True) -> str:
    """A page that needs no other file."""
    style = _STYLE + _BROWSER_STYLE * for_browser
    head = f'<meta charset="utf-8">{_tag("title", outline.title)}<style>{style}</style>'
    lines = [f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body>', _tag("h1", outline.title)]
    for section in outline.sections:
        # Qt would leave the heading behind when a picture moves to the next page.
        kind = "pictures" * any(isinstance(block, Picture) for block in section.blocks[:1])
        blocks = (_wrappable(block, for_browser) for block in section.blocks)
        lines += [_tag("h2", section.heading, kind), *blocks]
    return "\n".join([*lines, "</body></html>\n"])


def _wrappable(block: Block, for_browser: bool) -> str:
    """A long cycle breaks after a comma, and not inside a number.

    Qt knows no `<wbr>`, and takes the narrow space between groups of digits for an ordinary one.
    """
    markup = _block(block)
    if not isinstance(block, Picture):
        markup = _TIGHT_COMMA.sub(",<wbr>" if for_browser else ",\u200b", markup)
    return markup if for_browser else _GROUPED_DIGITS.sub(_unbroken, markup)


def _unbroken(number: re.Match[str]) -> str:
    return number[0].replace("\u202f", "\u00a0") if len(number[0]) <= _LONGEST_UNBROKEN else number[0]


def _text(text: str) -> str:
    return escape(text.encode("utf-8", "replace").decode().replace("\0", " "))


def _tag(name: str, text: str, kind: str = "") -> str:
    attributes = f' class="{kind}"' if kind else ""
    return f"<{name}{attributes}>{_text(text)}</{name}>"


def _block(block: Block) -> str:
    match block:
        case Heading(text):
            return _tag("h3", text)
        case Paragraph(text):
            return _tag("p", text)
        case Listing(text):
            return _tag("pre", text)
        case TextTable(header, rows):
            head = f"<thead>{_row('th', header)}</thead>" if header else ""
            return "\n".join([f"<table>{head}", *(_row("td", row) for row in rows), "</table>"])
        case Picture(png, width, height, caption):
            source = f"data:image/png;base64,{b64encode(png).decode()}"
            image = f'<img src="{source}" width="{width}" height="{height}" alt="{_text(caption)}">'
            return f"<p>{image}</p>{_tag('p', caption, 'caption')}"
    return ""


def _row(name: str, cells: Sequence[str]) -> str:
    tags = "".join(_tag(name, cell, "short" * (len(cell) <= _SHORT_CELL)) for cell in cells)
    return f"<tr>{tags}</tr>".replace("\n", "<br>")
