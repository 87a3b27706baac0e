"""A stabiliser chain, and its strong generators, as lazy trees."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QObject

from permscope.chains.chain import ChainLevel
from permscope.numbers import decimal, grouped, rough, shortened
from permscope.perm import Perm, elide
from permscope.points import Point
from permscope_desktop.compute.geometry import with_piece
from permscope_desktop.compute.summary import GroupSummary, StrongGenerator
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.widgets import terms
from permscope_desktop.widgets.copying import Perms, Points
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel, Row

_SHOWN_POINTS = 60


class ChainTreeModel(LazyTreeModel):
    """Level → base point, basic orbit, stabiliser's order, generators, coset representatives."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(("Part of the chain", "Value"), parent)
        self._base: tuple[Point, ...] = ()

    def show_summary(self, summary: GroupSummary | None) -> None:
        self._base = summary.base if summary else ()
        self.set_rows(map(partial(_level_row, summary), range(len(self._base))) if summary else ())

    def fixed_points(self, index: Index) -> tuple[Point, ...]:
        """The points that the stabiliser fixes, for any row of a level; with no row, for the first."""
        depth = self.tag_at(index)
        return self._base[: depth + 1 if isinstance(depth, int) else 1]


class StrongGeneratorModel(LazyTreeModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(("Name", "Strong generator", "Image or preimage"), parent)

    def show_summary(self, summary: GroupSummary | None) -> None:
        self.set_rows(map(_generator_row, summary.strong_generators if summary else ()))


def _perm_cell(perm: Perm) -> Cell:
    return Cell(elide(perm, _SHOWN_POINTS), subject=lambda: perm, mono=True)


def _generator_row(generator: StrongGenerator) -> Row:
    cells = (Cell(generator.name, terms.STRONG_GENERATORS, tone="muted"), _perm_cell(generator.perm))
    if generator.image is not None:
        return Row((*cells, _partner_cell(generator.image, "↦", f"The image of {generator.name}", "image")))
    if generator.preimage is not None:
        meaning = f"An element of the group that maps to {generator.name}"
        return Row((*cells, _partner_cell(generator.preimage, "↤", meaning, "group")))
    return Row(cells)


def _partner_cell(perm: Perm, arrow: str, meaning: str, tone: str) -> Cell:
    text = elide(perm, _SHOWN_POINTS)
    return Cell(f"{arrow} {text}", f"{meaning}: {text}", lambda: perm, tone=tone, mono=True)


def _level_row(summary: GroupSummary, depth: int) -> Row:
    level = summary.chain.levels[depth]
    point = with_piece(summary.geometry, level.point)
    lead = " · point" if point == str(level.point) and len(point) < 7 else ":"  # a long name needs the room
    name = Cell(f"Level {depth + 1}{lead} {point}", terms.LEVEL)
    text = f"orbit {grouped(level.orbit_length)} · stabiliser {rough(level.stabiliser_order, 12)}"
    sizes = Cell(text, terms.LEVEL, lambda: _level_text(depth, level), tone="muted")
    return Row((name, sizes), partial(_level_parts, summary, level), tag=depth)


def _level_text(depth: int, level: ChainLevel) -> str:
    return (
        f"Level {depth + 1}: base point {level.point}, basic orbit of length {level.orbit_length}, "
        f"stabiliser of order {decimal(level.stabiliser_order)}"
    )


def _level_parts(summary: GroupSummary, level: ChainLevel) -> list[Row]:
    point = Cell(with_piece(summary.geometry, level.point), subject=lambda: Points((level.point,)))
    orbit_text = f"{counted(level.orbit_length, 'point')}: {points_text(level.orbit, _SHOWN_POINTS)}"
    orbit = Cell(orbit_text, subject=lambda: Points(level.orbit))
    order = Cell(shortened(level.stabiliser_order, 24), subject=lambda: level.stabiliser_order)
    count = len(level.generators)
    generators = Cell(grouped(count), terms.LEVEL_GENERATORS, lambda: Perms(level.generators))
    cosets = Cell(grouped(level.orbit_length), terms.REPRESENTATIVES, lambda: str(level.orbit_length))
    return [
        Row((Cell("Base point", terms.BASE_POINT), point)),
        Row((Cell("Basic orbit", terms.BASIC_ORBIT), orbit)),
        Row((Cell("Stabiliser's order", terms.STABILISER), order)),
        Row(
            (Cell("Generators", terms.LEVEL_GENERATORS), generators),
            partial(_level_generators, summary, level),
            count,
        ),
        Row(
            (Cell("Coset representatives", terms.REPRESENTATIVES), cosets),
            lambda: map(partial(_representative_row, summary, level), level.orbit),
            level.orbit_length,
        ),
    ]


def _level_generators(summary: GroupSummary, level: ChainLevel) -> Iterator[Row]:
    names = {id(generator.perm): generator.name for generator in summary.strong_generators}
    for perm in level.generators:
        yield Row((Cell(names[id(perm)], terms.LEVEL_GENERATORS, tone="muted"), _perm_cell(perm)))


def _representative_row(summary: GroupSummary, level: ChainLevel, point: Point) -> Row:
    """Keeps the text alone: the permutations of a long orbit would fill the memory."""
    representative = partial(level.representative, point)
    start, end = (with_piece(summary.geometry, each) for each in (level.point, point))
    name = Cell(f"{level.point} ↦ {end}", f"An element that takes {start} to {end}.", tone="muted")
    return Row((name, Cell(elide(representative(), _SHOWN_POINTS), subject=representative, mono=True)))
