"""Frozen dataclasses to plain JSON values and back, led by their type hints.

A field may hold None, bool, int, float, str, a tuple, a dataclass, or a union of these. Dataclasses in
one union are told apart by their class variable `kind`. A field at its default is left out. So the names
of fields, their defaults and the kinds are the file format, and never change.
"""

from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from math import isfinite
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, cast, get_args, get_origin, get_type_hints

from permscope.formats.document import Damage
from permscope.notation.source import quote

T = TypeVar("T")

_NAMES = {
    NoneType: "null",
    bool: "true or false",
    int: "a whole number",
    float: "a number with a decimal point",
    str: "a string",
    list: "a list",
    dict: "an object",
}
_UNKNOWN = "which this Permscope does not know (a newer one may)"


def encode(value: Any) -> Any:
    if isinstance(value, tuple):
        return [encode(item) for item in value]
    if not is_dataclass(value):
        return value
    tag = {"kind": value.kind} if hasattr(value, "kind") else {}
    # Compared as data, since a bookmark has no part in the equality of what holds it.
    held = ((field, encode(getattr(value, field.name))) for field in fields(value))
    return tag | {field.name: item for field, item in held if item != encode(field.default)}


def decode(kind: type[T], data: Any) -> T:
    """Raises `Damage`, with the path of the first value that does not fit."""
    return cast(T, _decode(kind, data, ""))


def _decode(hint: Any, data: Any, place: str) -> Any:
    choices = _choices(hint)
    fitting = choices.get(type(data))
    if not fitting:
        raise Damage(place, f"must be {' or '.join(_NAMES[shape] for shape in choices)}")
    if isinstance(data, dict):
        return _dataclass(_tagged(fitting, data, place), data, place)
    if isinstance(data, list):
        return _tuple(get_args(fitting[0]), data, place)
    if isinstance(data, float) and not isfinite(data):
        raise Damage(place, "must be finite")
    return data


@cache
def _choices(hint: Any) -> dict[type, list[Any]]:
    """The members of a union, by the JSON shape that they take."""
    choices: dict[type, list[Any]] = {}
    for member in get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,):
        shape = dict if is_dataclass(member) else list if get_origin(member) is tuple else member
        if shape not in _NAMES or (shape is list and list in choices):
            raise TypeError(f"A document cannot hold {hint}.")
        choices.setdefault(shape, []).append(member)
    return choices


def _tuple(hints: tuple[Any, ...], data: list[Any], place: str) -> tuple[Any, ...]:
    if hints[-1] is Ellipsis:
        hints = hints[:1] * len(data)
    elif len(hints) != len(data):
        raise Damage(place, f"must have {len(hints)} entries, not {len(data)}")
    return tuple(_decode(hints[i], item, f"{place}[{i}]") for i, item in enumerate(data))


def _tagged(classes: list[Any], data: dict[str, Any], place: str) -> Any:
    if len(classes) == 1 and not hasattr(classes[0], "kind"):
        return classes[0]
    kinds, tag = {each.kind: each for each in classes}, data.get("kind")
    if not isinstance(tag, str):
        raise Damage(_within(place, "kind"), f"must be one of {', '.join(kinds)}")
    if tag not in kinds:
        raise Damage(_within(place, "kind"), f"is {quote(tag)}, {_UNKNOWN}")
    return kinds[tag]


def _dataclass(cls: Any, data: dict[str, Any], place: str) -> Any:
    hints = _hints(cls)
    for name in data:
        if name not in hints and not (name == "kind" and hasattr(cls, "kind")):
            raise Damage(place or "it", f"has a field {quote(name)}, {_UNKNOWN}")
    for field in fields(cls):
        if field.name not in data and field.default is MISSING and field.default_factory is MISSING:
            raise Damage(_within(place, field.name), "is missing")
    return cls(
        **{name: _decode(hints[name], data[name], _within(place, name)) for name in hints if name in data}
    )


@cache
def _hints(cls: Any) -> dict[str, Any]:
    hints = get_type_hints(cls)
    return {field.name: hints[field.name] for field in fields(cls)}


def _within(place: str, name: str) -> str:
    return f"{place}.{name}" if place else name
