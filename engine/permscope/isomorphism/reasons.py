"""Why two groups are not isomorphic: the simplest count on which they differ.

A reason is a sentence with the placeholders {first} and {second}.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from permscope import progress
from permscope.chains.closure import derived_subgroup, is_abelian
from permscope.chains.group import PermGroup
from permscope.chains.rows import products
from permscope.conjugacy.classes import classes_of
from permscope.conjugacy.counting import class_equation, order_counts
from permscope.errors import LimitReached
from permscope.isomorphism.listing import ElementIndex
from permscope.isomorphism.small_classes import are_quickly_sorted
from permscope.normal.invariants import abelian_invariants
from permscope.normal.series import derived_series
from permscope.numbers import grouped, shortened
from permscope.points import identity_row
from permscope.search.problems import centre
from permscope.wording import in_words

_QUICKLY_COUNTED = 4_000_000  # a larger group with many classes leaves the counts over them till last
_MOST_SQUARED = 20_000_000  # entries of all the rows
_MOST_CLASSES = 20_000  # whose elements' orders are compared


def plain_difference(first: PermGroup, second: PermGroup) -> str:
    """One that is seen at once, or nothing."""
    if first.order() != second.order():
        return next(_unequal(first.order(), second.order(), "element"))
    if is_abelian(first) == is_abelian(second):
        return ""
    if is_abelian(first):
        return "{first} is abelian, and {second} is not."
    return "{second} is abelian, and {first} is not."


def counted_difference(first: PermGroup, second: PermGroup) -> tuple[str, list[str]]:
    """The reason or nothing, and what was found to agree. A count that is beyond a limit is passed over."""
    agreeing, counts = list[str](), _COUNTS
    if first.order() > _QUICKLY_COUNTED and not (is_abelian(first) or are_quickly_sorted(first)):
        counts = sorted(counts, key=lambda count: count[1] in (_element_orders, _classes))
    for subject, differences in counts:
        progress.current().report("Comparing the groups")
        try:
            if reason := next(differences(first, second), ""):
                return reason, agreeing
        except LimitReached:
            continue
        agreeing += [subject] if subject else []
    return "", agreeing


def searched_in_vain(agreeing: list[str]) -> str:
    return (
        f"{{first}} and {{second}} agree in {in_words(['their order', *agreeing])}, "
        "but a complete search found no isomorphism."
    )


def _counted(count: int, noun: str) -> str:
    return f"{shortened(count)} {noun}{'' if count == 1 else 'es' if noun.endswith('s') else 's'}"


def _unequal(ours: int, theirs: int, noun: str, detail: str = "") -> Iterator[str]:
    """It begins with a group that has some."""
    if ours != theirs:
        one, other, count = ("{first}", "{second}", ours) if ours else ("{second}", "{first}", theirs)
        rest = shortened(theirs) if ours and theirs else "none"
        yield f"{one} has {_counted(count, noun)}{detail}, and {other} has {rest}."


def _tallies(ours: Mapping[int, int], theirs: Mapping[int, int], noun: str, detail: str) -> Iterator[str]:
    """What one has and the other lacks is the easiest to check."""
    for key in sorted({*ours, *theirs}, key=lambda key: (key in ours and key in theirs, key)):
        yield from _unequal(ours.get(key, 0), theirs.get(key, 0), noun, detail.format(grouped(key)))


def _orders_of(part: str, ours: int, theirs: int) -> Iterator[str]:
    if ours != theirs:
        yield (
            f"The {part} of {{first}} has order {grouped(ours)}, "
            f"and that of {{second}} has order {grouped(theirs)}."
        )


def _element_orders(first: PermGroup, second: PermGroup) -> Iterator[str]:
    return _tallies(
        dict(first.kept(order_counts)), dict(second.kept(order_counts)), "element", " of order {}"
    )


def _centres(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = first.kept(centre), second.kept(centre)
    yield from _orders_of("centre", ours.order(), theirs.order())
    yield from _abelian_kinds("The centre of {first}", "that of {second}", ours, theirs)


def _abelian_kinds(one: str, other: str, first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = (" × ".join(f"C{n}" for n in each.kept(abelian_invariants)) for each in (first, second))
    if ours != theirs:
        yield f"{one} is {ours}, and {other} is {theirs}."


def _classes(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = dict(first.kept(class_equation)), dict(second.kept(class_equation))
    yield from _unequal(sum(ours.values()), sum(theirs.values()), "conjugacy class")
    yield from _tallies(ours, theirs, "conjugacy class", " of size {}")


def _derived_subgroups(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = first.kept(derived_subgroup), second.kept(derived_subgroup)
    return _orders_of("derived subgroup", ours.order(), theirs.order())


def _abelian_quotients(first: PermGroup, second: PermGroup) -> Iterator[str]:
    return _abelian_kinds("The largest abelian quotient of {first}", "that of {second}", first, second)


def _squares(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = _square_count(first), _square_count(second)
    if ours != theirs:
        yield (
            f"Squaring every element gives {_counted(ours, 'different result')} in {{first}}, "
            f"and {grouped(theirs)} in {{second}}."
        )


def _square_count(group: PermGroup) -> int:
    if group.order() * group.degree > _MOST_SQUARED:
        raise LimitReached("There are too many elements to square.")
    listed = ElementIndex(group, by_classes=False)
    rows = listed.rows(identity_row(len(listed)))
    return int(np.count_nonzero(np.bincount(listed.numbers(products(rows, rows)))))


def _classes_by_order(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = _class_kinds(first), _class_kinds(second)
    for size, order in sorted({*ours, *theirs}):
        detail = f" of size {grouped(size)} whose elements have order {grouped(order)}"
        yield from _unequal(ours[size, order], theirs[size, order], "conjugacy class", detail)


def _class_kinds(group: PermGroup) -> Counter[tuple[int, int]]:
    if (classes := classes_of(group).whole_within(_MOST_CLASSES)) is None:
        raise LimitReached("There are too many classes to compare.")
    return Counter((found.size, found.order) for found in classes)


def _derived_series(first: PermGroup, second: PermGroup) -> Iterator[str]:
    ours, theirs = (
        in_words([grouped(term.order()) for term in each.kept(derived_series)]) for each in (first, second)
    )
    if ours != theirs:
        yield f"The derived series of {{first}} has the orders {ours}, and that of {{second}} has {theirs}."


_COUNTS: list[tuple[str, Callable[[PermGroup, PermGroup], Iterator[str]]]] = [
    ("the number of elements of each order", _element_orders),
    ("their centres", _centres),
    ("the sizes of their conjugacy classes", _classes),
    ("the orders of their derived subgroups", _derived_subgroups),
    ("the number of squares", _squares),
    ("", _abelian_quotients),
    ("", _classes_by_order),
    ("", _derived_series),
]
