"""All the conjugacy classes of a group, by the first method that suits it.

Each method but the last divides the group along a homomorphism, or knows its classes by a theorem.
"""

from collections.abc import Iterable, Iterator, Sequence

from permscope import progress
from permscope.chains.closure import is_abelian
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.conjugacy.abelian import abelian_classes
from permscope.conjugacy.element_class import ConjugacyClass, SoughtMember
from permscope.conjugacy.giants import giant_classes
from permscope.conjugacy.lifting import lifted_classes
from permscope.conjugacy.listed import can_list_within, listed_classes
from permscope.conjugacy.smaller_actions import on_moved_points, smaller_action
from permscope.conjugacy.subdirect import subdirect
from permscope.conjugacy.walk import walked_classes
from permscope.conjugacy.wreath import Wreath, whole_wreaths, wreaths
from permscope.errors import LimitReached
from permscope.found import FoundList
from permscope.normal.radical import radical_quotient
from permscope.numbers import grouped
from permscope.perm import Perm, encode

MOST_CLASSES = 2_000_000

# Listing is worth so many look-ups, and so many more for each point: in any group, and in an abelian
# one, where it spares the counts most of their rows.
_QUICK_LISTING = (3_000_000, 4_000)
_ABELIAN_LISTING = (60_000_000, 100_000)

_Classes = Iterator[ConjugacyClass]


def conjugacy_classes(group: PermGroup) -> _Classes:
    """The identity's comes first."""
    watcher, order, covered = progress.current(), group.order(), 0
    watcher.report("Finding the conjugacy classes")
    for count, found in enumerate(_by_best_method(group)):
        covered += found.size
        if not count % 64:
            if count >= MOST_CLASSES:
                raise too_many_classes()
            watcher.report("Finding the conjugacy classes", 1000 * covered // order, 1000)
        yield found
    if covered != order:
        raise AssertionError("the classes do not add up to the group")


def too_many_classes() -> LimitReached:
    return LimitReached(
        f"The group has more than {grouped(MOST_CLASSES)} conjugacy classes, which is the limit."
    )


def classes_of(group: PermGroup) -> FoundList[ConjugacyClass]:
    return group.found(conjugacy_classes)


def class_of(classes: Sequence[ConjugacyClass], perm: Perm) -> int | None:
    """The place of the element's class among those given, which are of one group."""
    if not classes:
        return None
    group, watcher = classes[0].group, progress.current()
    if (row := encode(perm, group.domain)) is None or not group.table.contains(row):
        return None
    member = SoughtMember(group, row)
    for place, found in enumerate(classes):
        watcher.check()
        if found.holds(member):
            return place
    return None


def _by_best_method(group: PermGroup) -> _Classes:
    if giant_index(group):
        return giant_classes(group)
    if is_quickly_listed(group):
        return listed_classes(group)
    if is_abelian(group):
        return listed_classes(group) if _can_list(group, *_ABELIAN_LISTING) else abelian_classes(group)
    if len(group.moved_places) < group.degree:
        return group.kept(on_moved_points).classes(classes_of)
    if group.roots.any():
        split = group.kept(subdirect)
        return split.classes(classes_of) if split else _through_radical(group)
    if (classes := _by_cycle_products(group.kept(whole_wreaths))) is not None:
        return classes
    action = group.kept(smaller_action)
    return action.classes(classes_of) if action else _through_radical(group)


def is_quickly_listed(group: PermGroup) -> bool:
    return _can_list(group, *_QUICK_LISTING)


def _can_list(group: PermGroup, look_ups: int, per_point: int) -> bool:
    return can_list_within(group, look_ups + per_point * group.degree)


def _by_cycle_products(ways: Iterable[Wreath]) -> _Classes | None:
    return next(filter(None, (wreath.classes(classes_of) for wreath in ways)), None)


def _through_radical(group: PermGroup) -> _Classes:
    try:
        phi = radical_quotient(group)
    except progress.OverBudget:
        raise
    except LimitReached:
        return walked_classes(group)
    if phi.kernel().order() == 1:
        return _by_cycle_products(() if group.roots.any() else wreaths(group)) or walked_classes(group)
    if phi.image().order() == 1:
        return lifted_classes(group, None, ())
    return lifted_classes(group, phi, classes_of(phi.image()))
