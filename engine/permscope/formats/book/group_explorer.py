"""Group Explorer's `.group` files, in XML or JSON, as typed Cayley tables.

The markup is only split into tags and text: no declaration is read, and nothing is fetched.
"""

import json
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import Any, NamedTuple

from permscope.errors import InputError
from permscope.formats.bounded_json import load_json
from permscope.notation.source import quote
from permscope.textbook.multiplication import MAX_TABLE_ORDER
from permscope.textbook.tables import lookup_key

_BARE = re.compile(r"[^\s,;|&\"()\[\]{}<>]++|\([^()\"]*+\)")
_UNSAFE = re.compile(r"[#%$\\`]|/(?=/)")
_DEEPEST = 100
_WIDEST_ALIGNED = 12


class ExplorerTable(NamedTuple):
    """`lines` has, for each line of the typed `text`, the line of the file that it comes from."""

    text: str
    lines: list[int]


@dataclass
class _Tag:
    name: str
    attributes: dict[str, str | None]
    line: int
    children: list["_Tag | str"] = field(default_factory=list)

    def all(self, name: str) -> list["_Tag"]:
        return [child for child in self.children if isinstance(child, _Tag) and child.name == name]

    def text(self) -> str:
        """HTML or MathML as plain text, such as r^2 or (a,b)."""
        parts = [child if isinstance(child, str) else child.text() for child in self.children]
        if self.name in ("msup", "msub", "mfenced"):
            parts = [part for part in parts if part.strip()]
        if self.name == "mfenced":
            return f"({(self.attributes.get('separators', ',') or ' ')[0].join(parts)})"
        mark = {"msup": "^", "sup": "^", "msub": "_", "sub": "_", "mspace": " "}.get(self.name, "")
        return mark.join(parts) if self.name in ("msup", "msub") else mark + "".join(parts)

    def label(self) -> str:
        stated = _plain_text(self.attributes.get("text") or "", is_markup=False)
        return stated or _plain_text(self.text(), is_markup=False)


class _Markup(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self._open = [_Tag("", {}, 1)]
        self.root = self._open[0]
        try:
            self.feed(text)
            self.close()
        except AssertionError:  # how the parser refuses a damaged declaration
            raise InputError("The markup is damaged here.", self.getpos()[0]) from None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._open[-1].children.append(child := _Tag(tag, dict(attrs), self.getpos()[0]))
        self._open.append(child)
        if len(self._open) > _DEEPEST:
            raise InputError("The tags are nested too deeply.", child.line)

    def handle_endtag(self, tag: str) -> None:
        names = [opened.name for opened in self._open]
        if tag in names:
            del self._open[len(names) - 1 - names[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        self._open[-1].children.append(data)


def _plain_text(text: str, is_markup: bool = True) -> str:
    """Angle brackets round a pair become round ones, since in a field they mean a subgroup."""
    if is_markup or "</" in text:
        text = _Markup(text).root.text()
    return " ".join(_UNSAFE.sub(" ", text).translate(str.maketrans("<⟨>⟩", "(())")).split())


def explorer_table(text: str) -> ExplorerTable:
    return _from_json(text) if text.lstrip("\ufeff \t\r\n").startswith("{") else _from_xml(text)


def _from_xml(text: str) -> ExplorerTable:
    if (declared := text.find("<!ENTITY")) >= 0:
        raise InputError("A file that declares entities is not read.", text.count("\n", 0, declared) + 1)
    groups = _Markup(text).root.all("group")
    tables = groups[0].all("multtable") if groups else []
    if len(groups) != 1 or len(tables) != 1:
        raise InputError("A Group Explorer file must have one <group> with one <multtable>.", 1)
    title = next((name.label() for name in groups[0].all("name")), "")
    namings = [[tag.label() for tag in listed.all("element")] for listed in groups[0].all("representation")]
    rows = [(row.line, row.text().split()) for row in tables[0].all("row")]
    return _typed(title, namings, rows, tables[0].line)


def _from_json(text: str) -> ExplorerTable:
    try:
        fields: dict[str, Any] = load_json(text.lstrip("\ufeff"), 2 * MAX_TABLE_ORDER**2)
    except json.JSONDecodeError as error:
        raise InputError(f"The JSON is damaged: {error.msg}.", error.lineno, error.colno) from None
    except (RecursionError, ValueError):
        raise InputError("The JSON is nested too deeply, or has too long a number.", 1) from None
    table, line = fields.get("multtable"), text.count("\n", 0, text.find('"multtable"')) + 1
    if not isinstance(table, list) or not all(isinstance(row, list) for row in table):
        raise InputError("“multtable” must be a list of rows of numbers.", line)
    listed, chosen = fields.get("representations"), fields.get("representationIndex")
    listed = [naming for naming in listed if isinstance(naming, list)] if isinstance(listed, list) else []
    listed = listed[chosen : chosen + 1] + listed if isinstance(chosen, int) and chosen > 0 else listed
    namings = [[_plain_text(str(name)) for name in naming] for naming in listed]
    title = _plain_text(str(fields.get("shortName") or fields.get("name") or ""))
    return _typed(title, namings, [(line, list(map(str, row))) for row in table], line)


def _typed(
    title: str, namings: list[list[str]], rows: list[tuple[int, list[str]]], line: int
) -> ExplorerTable:
    """By the first naming that tells the elements apart, or else by their numbers."""
    order = len(rows)
    if not 1 <= order <= MAX_TABLE_ORDER:
        raise InputError(f"The multiplication table must have from 1 to {MAX_TABLE_ORDER:,} rows.", line)
    numbers = list(map(str, range(order)))
    fitting = (
        names for names in namings if len(names) == order == len({*map(lookup_key, names)} - {"", "∘"})
    )
    names = [n if _BARE.fullmatch(n) else '"' + n.replace('"', '""') + '"' for n in next(fitting, numbers)]
    width = width if (width := max(map(len, names))) <= _WIDEST_ALIGNED and order <= 64 else 0
    cells = {number: name.ljust(width) for number, name in zip(numbers, names, strict=True)}
    header = f"{'∘':{width}} | {' '.join(cells.values())}".rstrip()
    heading = re.sub(r"[=|:]", " ", title[:200]).strip()
    heading = (
        heading if re.search(r"[^\W\d]", heading) and "(" not in heading else f"# {heading}" * bool(heading)
    )
    lines = [heading] * bool(heading) + [header, "-" * max(3, min(len(header), 100))]
    sources = [line] * len(lines) + [source for source, _ in rows]
    for (source, entries), name in zip(rows, cells.values(), strict=True):
        if len(entries) != order:
            raise InputError(f"A row has {len(entries)} entries, and the table has {order} rows.", source)
        for entry in (entry for entry in entries if entry not in cells):
            raise InputError(f"{quote(entry)} is no element: they are numbered 0 to {order - 1}.", source)
        lines.append(f"{name} | {' '.join(map(cells.__getitem__, entries))}".rstrip())
    return ExplorerTable("\n".join(lines) + "\n", sources)
