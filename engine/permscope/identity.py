"""The public face of a group's name."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Identity:
    """`small_group` is the order and the number in the catalogue, if the group is in it.

    A name with ⋊ or a dot may fit other groups too. Where no name is found, `name` is a sentence on the
    group's order and composition factors.
    """

    name: str
    small_group: tuple[int, int] | None
