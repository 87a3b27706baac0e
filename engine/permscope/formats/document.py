"""The envelope of a `.permscope` document: its name and version, the typed text and how to read it."""

import json
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from permscope.errors import InputError, LimitReached
from permscope.formats.bounded_json import check_size
from permscope.formats.upgrading import upgraded_order, upgraded_text
from permscope.notation.source import MAX_CHARACTERS, quote

SUFFIX = ".permscope"
FORMAT = "permscope"
VERSION = 3

_SIGNATURE = re.compile(rf'\s*\{{.*?"format"\s*:\s*"{FORMAT}"', re.DOTALL)
_SIGNATURE_REACH = 4096
_LINE_WIDTH = 80
_MOST_VALUES = 10_000_000  # more than the lines that fit in a file, at eight bytes or more each
_MORE_STRUCTURES = 500_000  # a painting alone can have a list for each of a million points


@dataclass(frozen=True)
class Envelope:
    """`rest` holds the other fields as plain JSON values. They are the window's business.

    They are those of the file's `version`, but `text` and its order always have today's meaning.
    """

    text: str
    right_to_left: bool = False
    rest: Mapping[str, Any] = field(default_factory=dict)
    version: int = VERSION


class Damage(Exception):
    """A value that the format does not allow. `place` is a path such as `nodes[1].pick`."""

    def __init__(self, place: str, fault: str) -> None:
        super().__init__(f"{place} {fault}")

    def in_file(self, path: Path) -> InputError:
        return InputError(f"{path} is damaged: {self}.")


def is_document(path: Path, content: str) -> bool:
    return path.suffix.lower() == SUFFIX or bool(_SIGNATURE.match(content[:_SIGNATURE_REACH]))


def read_document(path: Path, content: str) -> Envelope:
    try:
        fields = _parse(path, content)
        _check_version(path, fields)
        return _envelope(fields)
    except Damage as damage:
        raise damage.in_file(path) from None
    except MemoryError:
        raise InputError(f"There is not enough memory to open {path}.") from None


def write_document(envelope: Envelope) -> bytes:
    """Refuses to write what would be refused in reading."""
    head = {"format": FORMAT, "version": VERSION, "right_to_left": envelope.right_to_left}
    fields = {**head, "text": envelope.text.split("\n"), **envelope.rest}
    content = f"{_layout(fields, '')}\n"
    # A lone surrogate has no UTF-8, and its backslash form happens to be JSON's.
    data = content.encode("utf-8", "backslashreplace")
    if len(data) > MAX_CHARACTERS:
        raise LimitReached(f"The document would be larger than the limit of {MAX_CHARACTERS // 2**20} MB.")
    if excess := _excess(content):
        raise LimitReached(f"The document would be too large. {excess}")
    return data


def _excess(content: str) -> str:
    """The limit that the JSON passes, if any."""
    try:
        check_size(content, _MOST_VALUES, _MORE_STRUCTURES)
    except InputError as error:
        return error.message
    return ""


def _parse(path: Path, content: str) -> Any:
    if not content:
        raise Damage("the file", "is empty")
    if excess := _excess(content):
        raise InputError(f"{path} is too large to be a document. {excess}")
    try:
        return json.loads(content, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        message = f"{path} is damaged: it is not valid JSON ({error.msg.removesuffix(' at')})."
        raise InputError(message, error.lineno, error.colno) from None
    except RecursionError:
        raise Damage("the JSON", "is nested too deeply") from None
    except ValueError:
        raise Damage("a number", "has too many digits") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        ((name, _),) = Counter(name for name, _ in pairs).most_common(1)
        raise Damage(f"the field {quote(name)}", "stands twice in one object")
    return fields


def _check_version(path: Path, fields: Any) -> None:
    if not isinstance(fields, dict) or fields.get("format") != FORMAT:
        raise InputError(f'{path} is not a Permscope document: it lacks "format": "{FORMAT}".')
    version = fields.get("version")
    if type(version) is not int or version < 1:
        raise Damage("version", "must be a whole number from 1")
    if version > VERSION:
        raise InputError(
            f"{path} was saved by a newer Permscope, in format version {version}. "
            f"This one reads up to version {VERSION}. Update Permscope to open it."
        )


def _envelope(fields: dict[str, Any]) -> Envelope:
    del fields["format"]
    version = fields.pop("version")
    lines, right_to_left = fields.pop("text", None), fields.pop("right_to_left", False)
    if not isinstance(lines, list):
        raise Damage("text", "must be a list of lines")
    for place, line in enumerate(lines):
        if not isinstance(line, str):
            raise Damage(f"text[{place}]", "must be a string")
    if not isinstance(right_to_left, bool):
        raise Damage("right_to_left", "must be true or false")
    text = upgraded_text("\n".join(lines), version)
    return Envelope(*upgraded_order(text, right_to_left, version), fields, version)


def _layout(value: Any, indent: str) -> str:
    """JSON in which what is short keeps to one line."""
    flat = json.dumps(value, ensure_ascii=False, allow_nan=False)
    if len(flat) <= _LINE_WIDTH or not isinstance(value, dict | list):
        return flat
    inner = f"{indent}  "
    if isinstance(value, dict):
        items = [f"{json.dumps(name)}: {_layout(item, inner)}" for name, item in value.items()]
    elif all(isinstance(item, int) for item in value):
        return flat
    else:
        items = [_layout(item, inner) for item in value]
    return f"{flat[0]}\n{inner}" + f",\n{inner}".join(items) + f"\n{indent}{flat[-1]}"
