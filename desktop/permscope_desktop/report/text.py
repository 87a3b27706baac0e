"""An outline as plain text. What follows a heading is indented."""

from collections.abc import Iterator

from permscope_desktop.report.outline import Block, Heading, Listing, Outline, Paragraph, Picture, TextTable


def as_text(outline: Outline) -> str:
    lines, indent = [outline.title] if outline.title else [], ""
    for section in outline.sections:
        for block in [Heading(section.heading)] * bool(section.heading) + list(section.blocks):
            if isinstance(block, Heading):
                lines, indent = [*lines, "", block.text], "  "
            else:
                lines += [indent + line for line in _lines(block)]
    return "\n".join(lines) + "\n"


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Paragraph(text) | Picture(caption=text):
            yield text
        case Listing(text):
            yield from text.split("\n")
        case TextTable(_, rows, line) if line:
            yield from (part for row in rows for part in line.format(*row).split("\n") if part.strip())
        case TextTable([], rows):
            width = max(len(name) for name, _ in rows) + 2
            for name, value in rows:
                first, *more = value.split("\n")
                yield f"{name:{width}}{first}"
                yield from (" " * (width - 2 * line.startswith("= ")) + line for line in more)
        case TextTable(header, rows):
            table = [header if block.keeps_case else [name.lower() for name in header], *rows]
            widths = [max(map(len, column)) for column in zip(*table, strict=True)]
            yield from ("  ".join(map(str.rjust, row, widths)) for row in table)
