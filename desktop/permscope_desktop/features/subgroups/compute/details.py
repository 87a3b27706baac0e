"""What is told of one selected subgroup, or of two."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAMember
from permscope.formats.fields import read_elements
from permscope.numbers import rough
from permscope.perm import Perm
from permscope.search.problems import intersection
from permscope.subgroups.subgroup_class import ClassOfSubgroups
from permscope.sylow.recognised import normaliser_of
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.lattice.titles import TitledSubgroup, titled
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.quotients import quotient_pick
from permscope_desktop.document.recipes import Quotient
from permscope_desktop.features.subgroups.compute.entries import (
    MOST_CONJUGATES,
    SubgroupEntry,
    member_entries,
    traits_of,
)

_MEMBERS, _GENERATORS, _NEIGHBOURS = 24, 5, 200
_POINTS_SHOWN = 24
_LARGE_CONJUGATES = 6
_LARGE_DEGREE = 30
_DIGITS = 12


@dataclass(frozen=True, eq=False)
class DetailLine:
    """A heading, a value that can be copied, or a link to a `target`, which `shows_name` once it has one."""

    text: str
    value: Perm | tuple[Perm, ...] | None = None
    target: TitledSubgroup | None = None
    is_heading: bool = False
    shows_name: bool = False


@dataclass(frozen=True, eq=False)
class SelectedSubgroup:
    """`typed` is what a field reads as it, and `quotient` the map that has it for its kernel."""

    subgroup: TitledSubgroup
    sizes: str
    traits: frozenset[Trait]
    lines: Sequence[DetailLine]
    typed: str
    quotient: Quotient | None


@dataclass(frozen=True, eq=False)
class SubgroupSelection:
    """`texts` are those of the document that mean a subgroup of this group."""

    explored: Explored
    texts: tuple[str, ...]
    subgroups: tuple[SelectedSubgroup, ...]


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What takes a search: the normaliser and conjugates of one subgroup, or the meet and join of two."""

    lines: Sequence[DetailLine]
    conjugates: Sequence[DetailLine] = ()
    remark: str = ""
    meet_and_join: tuple[PermGroup, ...] = ()


def remember(group: PermGroup, subgroup: TitledSubgroup) -> None:
    """Spares reading its text back, and proving its order again."""
    group.kept(_known).get(subgroup.saved, lambda: subgroup.group)


def _known(_: PermGroup) -> Cache[PermGroup]:
    return Cache(32)


def read_selection(explored: Explored, texts: tuple[str, ...]) -> SubgroupSelection:
    """What was selected before the group was edited may lie outside it, and is then passed over."""
    group, found = explored.group, {}
    for text in texts[:2]:
        with suppress(InputError, NotAMember):
            found[text] = group.kept(_known).get(text, partial(_read, group, text))
    return SubgroupSelection(
        explored, tuple(found), tuple(_selected(explored, each) for each in found.values())
    )


def _read(group: PermGroup, text: str) -> PermGroup:
    return group.subgroup(read_elements(text, {}).perms)


def _selected(explored: Explored, group: PermGroup) -> SelectedSubgroup:
    subgroup, normal = titled(explored, group), is_normal(explored.group, group)
    lines = [*_generator_lines(explored, subgroup.generators), *_member_lines(explored, group)]
    return SelectedSubgroup(
        subgroup,
        _sizes(explored, group),
        traits_of(explored.group, group, normal),
        lines,
        explored.writer.without_words.subgroup(subgroup.generators),
        quotient_pick(group) if normal else None,
    )


def _sizes(explored: Explored, group: PermGroup) -> str:
    order = group.order()
    return f"Order {rough(order)}, index {rough(explored.group.order() // order)}"


def _heading(text: str) -> DetailLine:
    return DetailLine(text, is_heading=True)


def _generator_lines(explored: Explored, generators: tuple[Perm, ...]) -> Iterator[DetailLine]:
    if generators:
        yield _heading("Generators" if len(generators) > 1 else "Generator")
    texts = [explored.write(each, _POINTS_SHOWN) for each in generators[:_GENERATORS]]
    if 0 < sum(len(text) + 2 for text in texts) <= 30 and len(texts) == len(generators):
        yield DetailLine(", ".join(texts), generators)
    else:
        yield from (
            DetailLine("• " * (len(texts) > 1) + text, each)
            for text, each in zip(texts, generators, strict=False)
        )
    if len(generators) > _GENERATORS:
        yield DetailLine(f"… and {rough(len(generators) - _GENERATORS)} more", generators)


def _member_lines(explored: Explored, group: PermGroup) -> Iterator[DetailLine]:
    yield _heading("Members")
    if group.order() > _MEMBERS:
        yield DetailLine("Press Cosets for a list.")
        return
    members = tuple(sorted(group.elements(), key=partial(natural_key, explored)))
    yield DetailLine(f"{{{', '.join(explored.write(each, _POINTS_SHOWN) for each in members)}}}", members)


def surroundings(selection: SubgroupSelection) -> Surroundings:
    if len(selection.subgroups) == 2:
        return _meet_and_join(selection.explored, *(each.subgroup for each in selection.subgroups))
    explored, (selected,) = selection.explored, selection.subgroups
    group, subgroup = explored.group, selected.subgroup.group
    around = group if Trait.NORMAL in selected.traits else normaliser_of(group, subgroup)
    lines = [_heading("Normaliser"), link_line(titled(explored, around), group)]
    family = ClassOfSubgroups.of(group, subgroup, around)
    if family.size == 1:
        return Surroundings(lines)
    most = (
        MOST_CONJUGATES
        if group.degree <= _LARGE_DEGREE or family.size <= MOST_CONJUGATES
        else _LARGE_CONJUGATES
    )
    count = f"{rough(family.size, _DIGITS)} conjugates"
    members = [
        DetailLine(each.subgroup.listed, target=each.subgroup)
        for each in member_entries(explored, family, most)
    ]
    title = f"Its {count}" if len(members) == family.size else f"{len(members)} of its {count}"
    return Surroundings(lines, [_heading(title), *members], count)


def _meet_and_join(explored: Explored, first: TitledSubgroup, second: TitledSubgroup) -> Surroundings:
    meet = intersection(first.group, second.group)
    join = explored.group.subgroup([*first.generators, *second.generators])
    lines = []
    for name, subgroup in (
        ("H", first),
        ("K", second),
        ("Meet H ∩ K", titled(explored, meet)),
        ("Join ⟨H, K⟩", titled(explored, join)),
    ):
        lines += [_heading(f"{name}: order {rough(subgroup.group.order(), _DIGITS)}")]
        lines += [link_line(subgroup, explored.group, has_order=False)]
    return Surroundings(lines, meet_and_join=(meet, join))


def link_line(subgroup: TitledSubgroup, group: PermGroup, has_order: bool = True) -> DetailLine:
    order = subgroup.group.order()
    if order in (1, group.order()):
        return DetailLine("The trivial subgroup" if order == 1 else "The whole group", target=subgroup)
    return DetailLine(
        f"Order {rough(order, _DIGITS)}: " * has_order + subgroup.listed, target=subgroup, shows_name=True
    )


def neighbour_lines(title: str, entries: Sequence[SubgroupEntry]) -> Iterable[DetailLine]:
    part = f": {_NEIGHBOURS} of {rough(len(entries))}" * (len(entries) > _NEIGHBOURS)
    links = [link_line(each.subgroup, each.family.group) for each in entries[:_NEIGHBOURS]]
    return [_heading(title + part), *links] if links else []
