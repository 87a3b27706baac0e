"""How many elements have each order, as a table and a picture."""

from collections.abc import Iterator
from dataclasses import replace

from permscope.chains.group import PermGroup
from permscope.numbers import grouped
from permscope_desktop.compute.element_orders import best_orders
from permscope_desktop.compute.patience import REPORT_SECONDS
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Heading, Paragraph

_TABLE = replace(PAGE, rows=100)


def order_blocks(group: PermGroup) -> Iterator[Block]:
    """A sample has only the picture."""
    found = best_orders(group, REPORT_SECONDS)
    yield Heading("Element orders")
    if found.is_sample:
        sample = f"The picture shows a sample of {grouped(found.total)} random elements"
        yield Paragraph(f"{sample}: the exact counts are out of reach, or take too long to find.")
    else:
        yield from _TABLE.table(("Order", "Elements"), found.counts, lambda row: [*map(PAGE.order, row)])
    yield Figure("permscope_desktop.widgets.pictures.element_orders:on_paper", found, 4)
