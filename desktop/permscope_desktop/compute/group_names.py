"""The names of groups, each looked for once and for a limited time, and the words that go with them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from time import monotonic
from typing import TYPE_CHECKING
from unicodedata import normalize

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope_desktop.compute.patience import for_at_most

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

Nameable = PermGroup | tuple[PermGroup, PermGroup]
"""A group, or a group and a normal subgroup for their quotient."""

NAME_SECONDS = 4.0
"""What the name of one group may take."""
LISTED_SECONDS = 1.5
"""What one of a list may take in the window, and a whole list in a report."""

_SMALL_ORDER, _SMALL_SECONDS = 500, 20.0  # so that a small group's name does not depend on the machine
_SPELLINGS = str.maketrans({"×": "x", "⋊": ":", "≀": "wr"} | dict.fromkeys("_^{} ", ""))


@dataclass
class _Attempt:
    """`seconds` is the longest time after which it was given up."""

    name: "GroupName | None" = None
    seconds: float = 0.0


def name_within(subject: Nameable, seconds: float = NAME_SECONDS) -> "GroupName | None":
    """None if the time ran out. Otherwise its `name` may still be empty, but its `meaning` is not."""
    from permscope.naming.names import name_group, name_quotient  # slow to import

    attempt, group = _attempt(subject), subject[0] if isinstance(subject, tuple) else subject
    if not is_settled(subject, seconds):
        seconds = max(seconds, _SMALL_SECONDS) if group.order() <= _SMALL_ORDER else seconds
        with suppress(LimitReached), for_at_most(seconds):
            if isinstance(subject, tuple) and subject[1].order() > 1:
                attempt.name = name_quotient(*subject)
            else:
                attempt.name = group.kept(name_group)
        attempt.seconds = seconds
    return attempt.name


def quotient_name_within(
    group: PermGroup, normal: PermGroup, seconds: float = NAME_SECONDS
) -> "GroupName | None":
    return name_within((group, normal), seconds)


def names_of_list(groups: Iterable[PermGroup]) -> dict[PermGroup, str]:
    """In full, or empty. The smallest come first, and the large ones share `LISTED_SECONDS`."""
    names, left = {}, LISTED_SECONDS
    for group in sorted(groups, key=PermGroup.order):
        start, is_small = monotonic(), group.order() <= _SMALL_ORDER
        names[group] = in_full(name_within(group, LISTED_SECONDS if is_small else left))
        left -= 0 if is_small else monotonic() - start
    return names


def known_name(subject: Nameable) -> "GroupName | None":
    """It computes nothing, so the UI thread may ask."""
    return _attempt(subject).name


def is_settled(subject: Nameable, seconds: float) -> bool:
    """Whether it has its name, or has had so much time in vain."""
    attempt = _attempt(subject)
    return attempt.name is not None or attempt.seconds >= seconds


def in_full(name: "GroupName | None") -> str:
    return name.full.strip() if name else ""


def name_beside(title: str, name: "GroupName | None") -> str:
    """The name in full, unless the title says it already, as S_4 does S₄."""
    return "" if _bare(title) == _bare(in_full(name)) else in_full(name)


def other_names(name: "GroupName") -> str:
    """A sentence or two, with its number in the catalogue."""
    sentences = [f"Also called {', '.join(name.others)}."] if name.others else []
    if name.small_group:
        sentences.append(
            "In the catalogue of small groups it is SmallGroup({},{}).".format(*name.small_group)
        )
    return " ".join(sentences)


def name_tip(name: "GroupName | None") -> str:
    return "\n".join(filter(None, (in_full(name), name.meaning, other_names(name)))) if name else ""


def _bare(text: str) -> str:
    return normalize("NFKC", text).translate(_SPELLINGS)


def _attempt(subject: Nameable) -> _Attempt:
    above, group = subject if isinstance(subject, tuple) else (None, subject)
    return group.kept(_attempts).setdefault(above, _Attempt())


def _attempts(_: PermGroup) -> dict[PermGroup | None, _Attempt]:
    """At its own name, under None, and at that of each group's quotient by it."""
    return {}
