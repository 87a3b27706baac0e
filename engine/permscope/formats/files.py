"""The text in a file, whatever its encoding and line ends."""

import codecs
import os
import re
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from permscope.errors import InputError
from permscope.notation.source import MAX_CHARACTERS, Note

_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = {"cp1252": "Windows-1252 (Western)", "cp1251": "Windows-1251 (Cyrillic)", "latin-1": "Latin-1"}
_FOREIGN = re.compile(r"[^\x00-\x7f]")
_DECLARED = re.compile(rb"""<\?xml[^>]{0,100}? encoding=["']((?i:windows|iso)-[0-9-]{1,10})["']""")
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{4}")
# How a container starts, and what only a workbook has in it. A zip file keeps its members' names unpacked.
_WORKBOOKS = {
    b"PK\x03\x04": (b"xl/workbook.", b"opendocument.spreadsheet", b"Index/Tables/", b"Index.zip"),
    b"\xd0\xcf\x11\xe0": ("Workbook\0".encode("utf-16-le"), "Book\0".encode("utf-16-le")),
    b"<?xml": (b"office:spreadsheet", b"<gnm:Workbook"),
}


class TextFile(NamedTuple):
    """`notes` has one note, on "encoding", if the code page was a guess."""

    text: str
    notes: tuple[Note, ...]


def read_file(path: str | PathLike[str]) -> TextFile:
    """The text has \\n for every line end."""
    path = Path(path)
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = file.read(MAX_CHARACTERS + 1) if size <= MAX_CHARACTERS else b""
    except FileNotFoundError:
        raise InputError(f"There is no file {path}.") from None
    except (OSError, ValueError) as error:
        if isinstance(error, OSError) and any(path.glob("Index.zip")):  # a folder that Numbers saved
            raise _workbook(path) from None
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None
    if max(size, len(data)) > MAX_CHARACTERS:
        raise InputError(f"{path} is larger than the limit of {MAX_CHARACTERS // 2**20} MB.")
    if _is_workbook(data):
        raise _workbook(path)
    text, encoding = _decode(data)
    if text is None or "\0" in text:
        raise InputError(f"{path} is not a text file, or it is damaged. Save it as plain text in UTF-8.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return TextFile(text, _guess_notes(text, encoding))


def _is_workbook(data: bytes) -> bool:
    data = data.removeprefix(codecs.BOM_UTF8)
    return any(
        sign in data for start, signs in _WORKBOOKS.items() if data.startswith(start) for sign in signs
    )


def _workbook(path: Path) -> InputError:
    return InputError(
        f"{path} is a spreadsheet's workbook. "
        "Save the sheet as CSV and open that, or copy its cells and paste them."
    )


def _guess_notes(text: str, encoding: str) -> tuple[Note, ...]:
    if encoding not in _CODE_PAGES or not (first := _FOREIGN.search(text)):
        return ()
    message = (
        f"The file is not in UTF-8, so it is read as {_CODE_PAGES[encoding]}. "
        f"If “{first[0]}” is the wrong character, save the file in UTF-8."
    )
    start = first.start()
    return (Note(message, text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start), "encoding"),)


def _decode(data: bytes) -> tuple[str | None, str]:
    for encoding in _encodings(data):
        try:
            return data.decode(encoding), encoding
        except (UnicodeError, LookupError):  # a declared encoding may be unknown
            continue
    return None, ""


def _encodings(data: bytes) -> list[str]:
    """The encodings to try. UTF-16 without a mark shows in the zero byte of every ASCII character."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return [encoding]
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if abs(even - odd) > len(data[:4096]) // 8:
        return ["utf-16-be" if even > odd else "utf-16-le"]
    cyrillic = ["cp1251"] if _CYRILLIC_WORD.search(data[:65536]) else []  # no Western word has such a run
    declared = [match[1].decode()] if (match := _DECLARED.match(data)) else []
    return ["utf-8", *declared, *cyrillic, "cp1252", "latin-1"]
