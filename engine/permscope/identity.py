"""The public face of a group's name."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Identity:
    """`small_group` is the order and the number in the catalogue, if the group is in it."""

    name: str
    small_group: tuple[int, int] | None
