"""How many elements have each order: by listing them, by counting without a list, or else in a sample."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from weakref import WeakKeyDictionary

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.numbers import decimal, grouped, rough
from permscope.structure.properties import OrderCounts, element_orders
from permscope_desktop.compute.patience import up_to, within

MOST_CLASSES = 200_000
_LEAST_CLASSES = 500
_CLASS_ENTRIES = 50_000_000
_MOST_WRITTEN = 1_000

_exact: WeakKeyDictionary[PermGroup, OrderCounts] = WeakKeyDictionary()


def most_classes(degree: int) -> int:
    """How many conjugacy classes the window reads."""
    return max(_LEAST_CLASSES, min(MOST_CLASSES, _CLASS_ENTRIES // max(degree, 1)))


def are_orders_known(group: PermGroup) -> bool:
    """Whether `exact_orders` has answered. It never computes."""
    return group in _exact


def require_classes(group: PermGroup) -> None:
    """Finds them all, unless they are more than the window reads."""
    from permscope.conjugacy.classes import conjugacy_classes  # the start should not wait for it

    if shortfall := up_to(most_classes(group.degree), group.found(conjugacy_classes)).shortfall:
        raise LimitReached(f"All the conjugacy classes are needed. {shortfall}")


def exact_orders(group: PermGroup) -> OrderCounts:
    from permscope.conjugacy.counting import order_counts

    if group not in _exact:
        _exact[group] = OrderCounts(group.kept(order_counts), group.order(), is_sample=False)
    return _exact[group]


def first_orders(group: PermGroup) -> OrderCounts:
    """The best that needs no search."""
    return _exact.get(group) or group.kept(element_orders)


def best_orders(group: PermGroup, seconds: float) -> OrderCounts:
    """A sample only if the exact counts cannot be had in this time."""
    found = first_orders(group)
    if found.is_sample:
        with suppress(LimitReached):
            return within(seconds, exact_orders, group)
    return found


def in_ranges(orders: Sequence[int]) -> str:
    """Such as "1–7, 10, 12", of ascending orders."""
    parts: list[str] = []
    for _, pairs in groupby(enumerate(orders[:_MOST_WRITTEN]), lambda pair: pair[1] - pair[0]):
        run = [rough(order) for _, order in pairs]
        parts += [f"{run[0]}\N{EN DASH}{run[-1]}"] if len(run) > 2 else run
    return ", ".join(parts + ["…"] * (len(orders) > _MOST_WRITTEN))


def count_orders(found: OrderCounts) -> str:
    parts = [f"{rough(count, 60)} of order {rough(order)}" for order, count in found.counts[:_MOST_WRITTEN]]
    counts = ", ".join(parts + ["…"] * (len(found.counts) > _MOST_WRITTEN))
    return f"Of {grouped(found.total)} random elements: {counts}" if found.is_sample else counts


def tabulate_orders(found: OrderCounts) -> str:
    """With every digit, for a spreadsheet."""
    title = f"Of {found.total} random elements" if found.is_sample else "Elements"
    rows = (f"{decimal(order)}\t{decimal(count)}" for order, count in found.counts)
    return "\n".join([f"Order\t{title}", *rows])
