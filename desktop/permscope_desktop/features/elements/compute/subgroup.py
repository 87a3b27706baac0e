"""The subgroup whose cosets are shown, and some that are worth trying."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from permscope.chains.closure import derived_subgroup, is_normal
from permscope.chains.group import PermGroup
from permscope.numbers import rough
from permscope.search.problems import centre
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import Proven
from permscope_desktop.document.questions import Names

_SEARCHED_ORDER = 50_000
_SEARCHED_DEGREE = 300
_GENERATORS = 4


@dataclass(frozen=True, eq=False)
class ChosenSubgroup:
    """`group` is the subgroup of `explored.group` that `text` gives, on the same points."""

    explored: Explored
    text: str
    group: PermGroup
    index: int
    is_normal: bool
    note: str = ""

    @property
    def facts(self) -> str:
        normal = "normal" if self.is_normal else "not normal"
        return f"H has order {rough(self.group.order())} and index {rough(self.index)}, and is {normal}."


@dataclass(frozen=True)
class SuggestedSubgroup:
    text: str
    title: str


def choose_subgroup(explored: Explored, names: Names, text: str) -> ChosenSubgroup:
    scope, whole = explored.scope(names), explored.group
    group = scope.read(text).on(whole.domain)
    is_open = text.lstrip().startswith("{") and len(set(group.generators.values())) < group.order()
    note = "The listed set is no subgroup, so H is the subgroup that it generates." if is_open else ""
    return ChosenSubgroup(
        explored, text, group, whole.order() // group.order(), is_normal(whole, group), note
    )


def read_subgroup(proven: Proven, names: Names, text: str) -> ChosenSubgroup:
    return choose_subgroup(proven.explored, names, text)


def suggest_subgroups(proven: Proven) -> tuple[SuggestedSubgroup, ...]:
    """Distinct subgroups, of which the trivial one and the whole group come last."""
    explored, order = proven.explored, proven.explored.group.order()
    found: list[tuple[PermGroup, SuggestedSubgroup]] = []
    for title, text, group in _candidates(explored):
        if not any(other.order() == group.order() and other.holds(group.rows) for other, _ in found):
            found.append((group, SuggestedSubgroup(text, f"{title}, of order {rough(group.order())}")))
    found.sort(key=lambda each: each[0].order() in (1, order))
    return tuple(suggestion for _, suggestion in found)


def _candidates(explored: Explored) -> Iterator[tuple[str, str, PermGroup]]:
    group = explored.group
    is_small = group.order() <= _SEARCHED_ORDER and group.degree <= _SEARCHED_DEGREE

    def written(title: str, subgroup: PermGroup) -> tuple[str, str, PermGroup]:
        return title, explored.writer.subgroup(subgroup.generators.values()), subgroup

    def by_names(title: str, names: tuple[str, ...]) -> tuple[str, str, PermGroup]:
        subgroup = group.subgroup([group.generators[name] for name in names])
        if explored.terms or (is_small and not explored.geometry):
            return written(title, subgroup)
        return title, f"<{', '.join(names)}>", subgroup

    yield "Trivial", explored.writer.subgroup([]), group.subgroup([])
    for name in group.names[:_GENERATORS]:
        yield by_names("Cyclic", (name,))
    if len(group.names) > 2:
        yield by_names("Two of the generators", group.names[:2])
    if not is_small:
        return
    yield written("The centre", centre(group))
    yield written("The derived subgroup", derived_subgroup(group))
    for point in group.domain.labels_at(group.moved_places[-1:]):
        yield written(f"The stabiliser of {point}", group.stabiliser([point]))
    for generator in islice(group.generators.values(), _GENERATORS):
        order = generator.order()
        for step in islice((step for step in range(2, order) if order % step == 0), 6):
            yield written("Cyclic", group.subgroup([generator**step]))
