"""The quotients of a group as maps to pick."""

from dataclasses import dataclass
from itertools import islice

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.formats.fields import read_elements
from permscope.numbers import rough
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document.recipes import Quotient

FIRST_QUOTIENTS = 50
MOST_QUOTIENTS = 3_200

_GENERATORS_SHOWN = 4
_POINTS_SHOWN = 12
_DIGITS_SHOWN = 9


@dataclass(frozen=True, eq=False)
class QuotientEntry:
    normal: PermGroup
    title: str
    kernel: str
    sizes: str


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


def picked_normal(group: PermGroup, pick: Quotient) -> PermGroup:
    return group.subgroup(read_elements(pick.text, {}).perms)


def list_quotients(group: PermGroup, writer: ElementWriter, most: int) -> QuotientPage:
    from permscope.normal.subgroups import normal_subgroups  # slow to import

    normals, shortfall = group.found(normal_subgroups).first(most)
    entries = []
    for done, normal in enumerate(normals):
        progress.current().report("Listing the quotients", done, len(normals))
        order = group.order() // normal.order()
        sizes = f"N has order {rough(normal.order())}, and G/N has order {rough(order)}."
        title, kernel = f"Order {rough(order, _DIGITS_SHOWN)}", describe_normal(group, normal, writer)
        entries.append(QuotientEntry(normal, title, f"by {kernel}", sizes))
    entries.sort(key=lambda entry: (entry.normal.order(), len(entry.kernel), entry.kernel))
    return QuotientPage(group, tuple(entries), most, shortfall)


def place_of_quotient(page: QuotientPage, pick: Quotient) -> int | None:
    normal = picked_normal(page.group, pick)
    for place, entry in enumerate(page.entries):
        if entry.normal.order() == normal.order() and entry.normal.holds(normal.rows):
            return place
    return None


def describe_normal(group: PermGroup, normal: PermGroup, writer: ElementWriter) -> str:
    if normal.order() in (1, group.order()):
        return "the trivial subgroup" if normal.order() == 1 else "the whole group"
    perms = list(islice(normal.generators.values(), _GENERATORS_SHOWN + 1))
    texts = [writer.write(perm, _POINTS_SHOWN) for perm in perms[:_GENERATORS_SHOWN]]
    return f"⟨{', '.join(texts + ['…'] * (len(perms) > _GENERATORS_SHOWN))}⟩"
