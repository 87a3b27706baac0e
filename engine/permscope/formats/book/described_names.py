"""Names that the program shows but cannot build a group from, such as 3⁷ ⋊ S₈ or C₂·S₄."""

import re

from permscope.errors import InputError
from permscope.notation.source import quote

_LONGEST = 200
_EXPONENT = r"(?:\^[0-9]++|[⁰¹²³⁴-⁹]++)"
_NAMED = r"(?:(?:Dic|SD|[ACDFJMQSVZ])_?[0-9₀-₉]++|[AGPS][A-Za-zΓ]{1,6}\([0-9]++,[0-9]++\))"
_ELEMENTARY = rf"[0-9]++{_EXPONENT}"
_EXTRASPECIAL = r"[0-9]++(?:[₊₋]¹⁺[⁰¹²³⁴-⁹]++|\^\(1\+[0-9]++\)_[+-])"
_BY_ORDER = rf"\[[0-9]++(?!\]){_EXPONENT}?(?:[·*][0-9]++{_EXPONENT}?)*+\]"
_OPERAND = rf"\(*+(?:{_NAMED}|{_EXTRASPECIAL}|{_ELEMENTARY}|{_BY_ORDER})(?:\)|{_EXPONENT})*+"
_NAME = re.compile(rf"({_OPERAND}(?: *+(?:[×x⋊:≀·.]|wr) *+{_OPERAND})*+)(?: *+\[([0-9]++), *+([0-9]++)\])?")
_REASONS = (
    (_BY_ORDER, "a number in square brackets gives only an order"),
    (r"[·.]", "a dot does not say which extension is meant"),
    (
        rf"{_EXTRASPECIAL}|M_?(?:1[06]|₁[₀₆])|F_?(?!20\b|₂₀\b)[0-9₀-₉]{{2}}",
        "it needs a group that is not built in",
    ),
)
_POWER = re.compile(rf"(?<![0-9₀-₉A-Za-z_]){_ELEMENTARY}")


def refuse_described_name(text: str) -> None:
    """For a text that gave no group. If it is such a name, the error says what to type instead."""
    typed = text.strip()
    if len(typed) > _LONGEST or not (match := _NAME.fullmatch(typed)):
        return
    if match[2]:
        message = f"For the group with this number in the catalogue, type SmallGroup({match[2]},{match[3]})."
    elif reason := next((reason for pattern, reason in _REASONS if re.search(pattern, typed)), None):
        message = (
            f"No group can be made from {quote(typed)}: {reason}. "
            "Give its generators, or its number in the catalogue, as in SmallGroup(16,3)."
        )
    elif power := _POWER.search(typed):
        message = f"For a product of cyclic groups write C{power[0]} in place of {power[0]}."
    else:
        return
    *above, before = text[: text.index(typed)].split("\n")
    raise InputError(message, len(above) + 1, len(before) + 1, len(typed)) from None
