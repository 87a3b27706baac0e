"""A group's name in the JSON of a report."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from permscope.naming.names import GroupName


def name_json(name: "GroupName | None") -> dict[str, object] | None:
    if name is None or not name.name:
        return None
    return {
        "text": name.name,
        "plain": name.plain,
        "exact": name.is_exact,
        "small_group": name.small_group,
        "others": name.others,
    }
