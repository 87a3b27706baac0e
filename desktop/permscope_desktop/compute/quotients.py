"""The quotients of a group as maps to pick."""

from dataclasses import dataclass

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.numbers import rough
from permscope.puzzles.effect import describe_effect
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import Nameable
from permscope_desktop.compute.lattice.titles import titled
from permscope_desktop.compute.patience import up_to
from permscope_desktop.compute.picks import picked_normal
from permscope_desktop.compute.writing import PLAIN_WRITER
from permscope_desktop.document.recipes import Quotient

FIRST_QUOTIENTS = 50
MOST_QUOTIENTS = 3_200

_DIGITS_SHOWN = 9
_LETTERS_SHOWN = 28


@dataclass(frozen=True, eq=False)
class QuotientEntry:
    """The `title` stands in for its name."""

    group: PermGroup
    normal: PermGroup
    pick: Quotient
    title: str
    kernel: str
    sizes: str

    @property
    def quotient(self) -> Nameable:
        return self.group, self.normal


@dataclass(frozen=True, eq=False)
class QuotientPage:
    """The largest quotients first. `shortfall` says why others are missing, if `asked` were not enough."""

    group: PermGroup
    entries: tuple[QuotientEntry, ...]
    asked: int
    shortfall: str

    @property
    def has_more(self) -> bool:
        return bool(self.shortfall) and len(self.entries) == self.asked < MOST_QUOTIENTS


def quotient_pick(normal: PermGroup) -> Quotient:
    return Quotient(PLAIN_WRITER.subgroup(normal.generators.values()))


def list_quotients(explored: Explored, most: int) -> QuotientPage:
    from permscope.normal.subgroups import normal_subgroups  # slow to import

    group = explored.group
    normals, shortfall = up_to(most, group.found(normal_subgroups))
    entries = []
    for done, normal in enumerate(normals):
        progress.current().report("Listing the quotients", done, len(normals))
        order = group.order() // normal.order()
        sizes = f"N has order {rough(normal.order())}, and G/N has order {rough(order)}."
        kernel = f"by {describe_normal(explored, normal, in_full=True)}"
        title = f"Order {rough(order, _DIGITS_SHOWN)}"
        entries.append(QuotientEntry(group, normal, quotient_pick(normal), title, kernel, sizes))
    entries.sort(key=lambda entry: (entry.normal.order(), len(entry.kernel), entry.kernel))
    return QuotientPage(group, tuple(entries), most, shortfall)


def place_of_quotient(page: QuotientPage, pick: Quotient) -> int | None:
    normal = picked_normal(page.group, pick)
    for place, entry in enumerate(page.entries):
        if entry.normal.order() == normal.order() and entry.normal.holds(normal.rows):
            return place
    return None


def describe_normal(explored: Explored, normal: PermGroup, in_full: bool = False) -> str:
    """By its generators if they are short, and else by its order. `in_full` adds them, or what they do."""
    if normal.order() in (1, explored.group.order()):
        return "the trivial subgroup" if normal.order() == 1 else "the whole group"
    listed, layout = titled(explored, normal).listed, explored.layout
    if len(listed) <= _LETTERS_SHOWN:
        return listed
    by_order = f"a subgroup of order {rough(normal.order(), _DIGITS_SHOWN)}"
    if not in_full:
        return by_order
    if layout is None:
        return f"{by_order}: {listed}"
    return f"{by_order} that {describe_effect(layout, normal.generators.values())}"
