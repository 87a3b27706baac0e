"""What stands in the fields of a group's tabs, and is no pick. Part of the file format (see `codec`)."""

from dataclasses import dataclass

from permscope_desktop.document.recipes import Points


@dataclass(frozen=True)
class Entries:
    """`base` is as typed, or empty for the points' `base_text`. `mapped` is in the image if `backwards`.

    `name` is the name that a subgroup is about to get, and `map_number` counts the G-maps from 1.
    `target` is the group to compare with, as typed, and the two after it filter the list of maps to it.
    """

    base: str = ""
    mapped: str = ""
    backwards: bool = False
    name: str = ""
    map_number: int = 1
    target: str = ""
    only_onto: bool = False
    only_one_to_one: bool = False


def base_text(base: Points) -> str:
    return ", ".join(map(str, base))
