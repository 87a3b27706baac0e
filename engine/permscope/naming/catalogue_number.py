"""A group's number in the catalogue of small groups.

The catalogue holds every group of order up to 255 once. Isomorphic groups have the same fingerprints, and no
two in the catalogue of one order do. So the group is the one with its fingerprints.
"""

from permscope.chains.group import PermGroup
from permscope.naming.catalogue_index import indexed_number
from permscope.search.listed_group import listed
from permscope.textbook.catalogue import MAX_SMALL_ORDER


def catalogue_number(group: PermGroup) -> tuple[int, int] | None:
    """The order and the number. None beyond the catalogue."""
    order = group.order()
    return (order, indexed_number(group.kept(listed))) if order <= MAX_SMALL_ORDER else None
