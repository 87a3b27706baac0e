"""A group's number in the catalogue of small groups."""

from permscope.chains.group import PermGroup
from permscope.isomorphism.small import small_isomorphism
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group, small_group_count


def catalogue_number(group: PermGroup) -> tuple[int, int] | None:
    """The order and the number. None beyond the catalogue."""
    if (order := group.order()) > MAX_SMALL_ORDER:
        return None
    listed = (small_group(order, number) for number in range(1, small_group_count(order) + 1))
    found = (small_isomorphism(group, PermGroup.generated_by(book.generators)) for book in listed)
    return order, next(number for number, images in enumerate(found, 1) if images is not None)
