"""One thing to time, as it is said to Permscope and to GAP."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Task:
    """`choose(group)` gives JSON arguments, or None if the task does not suit the group.

    `ours(text, arguments)` does the untimed set-up and returns the timed function. In GAP, `gap_setup`
    is untimed and `gap` is the timed function's body; both see `gens` and `args`.
    """

    title: str
    choose: Callable
    ours: Callable
    gap_setup: str
    gap: str
    only: tuple = ()
    presentations: dict | None = None  # in place of the groups; GAP sees them as F and R
    groups: dict | None = None  # in place of the catalogue's
    arguments: dict | None = None  # for each of its own groups, in place of `choose`
