"""A Sylow subgroup for each prime, and how many there are. The table can be read as it fills."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

from permscope import progress
from permscope.errors import LimitReached
from permscope.numbers import grouped, prime_powers, rough, written_power
from permscope.subgroups.subgroup_class import ClassOfSubgroups
from permscope.sylow.count import sylow_count, sylow_normaliser
from permscope.sylow.subgroup import sylow_subgroup
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.titles import TitledSubgroup, titled
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.patience import for_at_most
from permscope_desktop.features.subgroups.compute.details import DetailLine, SubgroupSelection
from permscope_desktop.features.subgroups.compute.entries import (
    MOST_CONJUGATES,
    SubgroupEntry,
    member_entries,
)

SYLOW_COLUMNS = {
    "Prime": "A prime p that divides the group's order.",
    "Order": "The highest power of p that divides the group's order.",
    "How many": "They are all conjugate. Their number divides their index, and leaves 1 when divided by p.",
    "One of them": "Elements that generate one of the Sylow p-subgroups.",
}

_FIRST_TURN = 0.5  # seconds
_TURN_GROWTH = 4


@dataclass(frozen=True)
class SylowRow:
    """What is None has yet to be found, unless there is a `problem`."""

    prime: int
    power: int
    subgroup: TitledSubgroup | None = None
    count: int | None = None
    problem: str = ""

    @property
    def is_settled(self) -> bool:
        return self.count is not None or bool(self.problem)

    def cells(self, missing: str) -> tuple[str, ...]:
        order = written_power(str(self.prime), self.power)
        if self.power > 1 and self.prime**self.power < 10**6:
            order = f"{grouped(self.prime**self.power)} = {order}"
        missing = "not found" if self.problem else missing
        count = missing if self.count is None else rough(self.count, 21)
        return str(self.prime), order, count, self.subgroup.listed if self.subgroup else missing


class SylowSurvey:
    """One worker calls `finish`, and any thread reads `rows`."""

    def __init__(self, explored: Explored) -> None:
        self.explored = explored
        self._rows = [SylowRow(*factor) for factor in prime_powers(explored.group.order())]

    @property
    def rows(self) -> tuple[SylowRow, ...]:
        return tuple(self._rows)

    def finish(self) -> tuple[SylowRow, ...]:
        """The primes take ever longer turns, so that a slow one holds up no other."""
        seconds = _FIRST_TURN
        while waiting := [place for place, row in enumerate(self._rows) if not row.is_settled]:
            for place in reversed(waiting):
                is_last = sum(not row.is_settled for row in self._rows) == 1
                with for_at_most(None if is_last else seconds):
                    self._settle(place)
            seconds *= _TURN_GROWTH
        return self.rows

    def _settle(self, place: int) -> None:
        group, row = self.explored.group, self._rows[place]
        progress.current().report(f"Finding the Sylow {row.prime}-subgroups")
        try:
            if row.subgroup is None:
                row = replace(row, subgroup=titled(self.explored, sylow_subgroup(group, row.prime)))
                self._rows[place] = row
            self._rows[place] = replace(row, count=sylow_count(group, row.prime))
        except progress.OverBudget:
            raise
        except LimitReached as error:
            self._rows[place] = replace(row, problem=str(error))


def survey_of(proven: Proven) -> SylowSurvey:
    return SylowSurvey(proven.explored)


def summary_lines(rows: Iterable[SylowRow]) -> list[DetailLine]:
    lines = []
    for row in rows:
        size = row.prime**row.power
        order = str(size) if size < 1000 else written_power(str(row.prime), row.power)
        count = "" if row.count is None else f": {rough(row.count, 12)} of them"
        lines.append(DetailLine(f"Order {order}{': just one' if row.count == 1 else count}", is_heading=True))
        if row.subgroup:
            lines.append(DetailLine(row.subgroup.listed, target=row.subgroup, shows_name=True))
        if row.problem:
            lines.append(DetailLine(row.problem))
    return lines


def sylow_members(explored: Explored, row: SylowRow) -> list[SubgroupEntry]:
    """The first `MOST_CONJUGATES`."""
    assert row.subgroup is not None and row.count is not None
    group, found = explored.group, row.subgroup.group
    family = ClassOfSubgroups(
        group, found.order(), row.count, lambda: found, partial(sylow_normaliser, group, row.prime)
    )
    return member_entries(explored, family, MOST_CONJUGATES)


def members_heading(row: SylowRow) -> str:
    name = f"Sylow {row.prime}-subgroup"
    if row.count is None:
        return f"The {name}s"
    if row.count == 1:
        return f"The only {name}, which is normal"
    part = f"{MOST_CONJUGATES} of the" if row.count > MOST_CONJUGATES else "The"
    return f"{part} {rough(row.count, 21)} {name}s, all conjugate"


def place_among(members: list[SubgroupEntry], selection: SubgroupSelection) -> list[int]:
    return [
        place
        for selected in (each.subgroup.group for each in selection.subgroups)
        for place, member in enumerate(members)
        if member.order == selected.order() and member.subgroup.group.holds(selected.rows)
    ]
