"""What `permscope report` says of a presentation, as JSON."""

import json
from collections.abc import Callable
from typing import TYPE_CHECKING

from permscope.errors import LimitReached
from permscope.formats.name_json import name_json
from permscope.formats.presentations import PresentationReading
from permscope.numbers import decimal
from permscope.presented.group import PresentedGroup
from permscope.presented.infinite import Infinite
from permscope.presented.presentation import as_power

if TYPE_CHECKING:
    from permscope.naming.names import GroupName


def stated_order(group: PresentedGroup) -> tuple[int | str, str | None]:
    """A number, or else "infinite" or "not decided" with the reason."""
    try:
        verdict = group.verdict
    except LimitReached as error:
        reason = str(error).removeprefix("Not decided: ")
        return "not decided", reason[0].upper() + reason[1:]
    return ("infinite", str(verdict)) if isinstance(verdict, Infinite) else (len(verdict), None)


def as_json(
    reading: PresentationReading, find_name: "Callable[[PresentedGroup], GroupName | None]" = lambda _: None
) -> str:
    group = PresentedGroup(reading.presentation)
    order, reason = stated_order(group)
    report = {
        "title": reading.title,
        "notes": [{"message": n.message, "line": n.line, "column": n.column} for n in reading.notes],
        "presentation": {
            "generators": group.names,
            "relators": list(map(as_power, group.presentation.relators)),
        },
        "abelian_invariants": list(map(decimal, group.invariants)),
        "order": str(order),
        "reason": reason,
        "name": name_json(find_name(group)),
    }
    return json.dumps(report, indent=2) + "\n"
