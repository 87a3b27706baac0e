"""The orbits of a group, each with its block systems below it, and then the branches of other maps."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt, Signal

from permscope_desktop.compute.automorphism_counts import AutomorphismTally
from permscope_desktop.compute.naming import braced
from permscope_desktop.compute.quotients import QuotientPage
from permscope_desktop.compute.wording import capitalised, counted, points_text
from permscope_desktop.document.recipes import Blocks, Orbits, Pick, Recipe
from permscope_desktop.features.inputs.automorphism_rows import MAP_ROW, AutomorphismRows
from permscope_desktop.features.inputs.branches import DETAIL, MapBranch, check_state
from permscope_desktop.features.inputs.compute import FIRST_PAGE, OrbitList, SystemEntry, SystemPage
from permscope_desktop.features.inputs.quotient_rows import QuotientRows
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_TOOLTIP = Qt.ItemDataRole.ToolTipRole
_CHECK = Qt.ItemDataRole.CheckStateRole
_ROOT = QModelIndex()
_ORBITS_A_FETCH = 200


class OrbitTree(QAbstractItemModel):
    """A child's `internalId` is its parent's row plus one. Under the systems may stand a row of status."""

    systems_wanted = Signal()
    branch_wanted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.orbits: OrbitList | None = None
        self.quotients, self.automorphisms = QuotientRows(), AutomorphismRows()
        self._shown = 0
        self._pick: Pick | None = None
        self._ticked: set[int] = set()
        self._pages: dict[int, SystemPage] = {}
        self._lengths: dict[int, int] = {}
        self._wanted: dict[int, int] = {}

    def show_orbits(self, orbits: OrbitList | None) -> None:
        self.beginResetModel()
        self.orbits, self._pages, self._lengths, self._wanted = orbits, {}, {}, {}
        self.quotients, self.automorphisms = QuotientRows(), AutomorphismRows()
        self._shown = min(self._total(), _ORBITS_A_FETCH)
        self._ticked = self._rows_of(self._pick)
        self.endResetModel()

    def show_pick(self, pick: Pick | None) -> None:
        if pick == self._pick:
            return
        self._pick, self._ticked = pick, self._rows_of(pick)
        self._refresh_rows(_ROOT)
        for row in self._pages:
            self._refresh_rows(self.index(row, 0))

    def show_page(self, page: SystemPage) -> None:
        """Puts the new systems in the place of the row of status."""
        parent, known = self.index(page.row, 0), self.rowCount(self.index(page.row, 0)) - 1
        self.beginRemoveRows(parent, known, known)
        self._lengths[page.row] = known
        self.endRemoveRows()
        length = max(1, len(page.systems) + (not page.is_complete))
        self.beginInsertRows(parent, known, length - 1)
        self._wanted.pop(page.row, None)
        self._pages[page.row], self._lengths[page.row] = page, length
        self.endInsertRows()

    def show_quotients(self, page: QuotientPage) -> None:
        self._refill(self.quotients, len(page.entries) + bool(page.shortfall), page=page, picked=None)

    def show_automorphisms(self, tally: AutomorphismTally | None, status: str = "") -> None:
        rows = self.automorphisms
        if (tally, status) != (rows.tally, rows.status):
            self._refill(rows, MAP_ROW + 1 if tally else 1, tally=tally, status=status)

    def _refill(self, branch: MapBranch, length: int, **contents: object) -> None:
        """As many rows stay in place, so that the keyboard's row does."""
        parent = self.index_of(branch)
        if not parent.isValid():
            return
        if length == branch.length:
            vars(branch).update(contents)
            self._refresh_rows(parent)
        else:
            self.beginRemoveRows(parent, 0, branch.length - 1)
            branch.length = 0
            self.endRemoveRows()
            self.beginInsertRows(parent, 0, length - 1)
            vars(branch).update(contents, length=length)
            self.endInsertRows()
        self.dataChanged.emit(parent, parent)

    def show_picked_row(self, branch: MapBranch, row: int | None) -> None:
        if row != branch.picked:
            branch.picked = row
            if (parent := self.index_of(branch)).isValid():
                self._refresh_rows(parent)

    def index_of(self, branch: MapBranch) -> QModelIndex:
        """It is invalid until the orbits before it have been fetched."""
        return self.index(self._total() - len(self._branches) + self._branches.index(branch), 0)

    def quotients_index(self) -> QModelIndex:
        return self.index_of(self.quotients)

    def want_systems(self, row: int, more: bool = False) -> None:
        """Or what the branch at that row holds."""
        page = self._pages.get(row)
        if branch := self._branch(row):
            branch.want(more)
            self._refresh_rows(self.index(row, 0))
            self.branch_wanted.emit()
        elif page is None or (more and not page.is_complete):
            self._wanted[row] = FIRST_PAGE if page is None else 2 * len(page.systems)
            self._refresh_rows(self.index(row, 0))
            self.systems_wanted.emit()

    def next_wanted(self) -> tuple[int, int] | None:
        """An orbit's row, and how many of its systems to list."""
        return next(iter(self._wanted.items()), None)

    def system(self, index: Index) -> SystemEntry | None:
        page = self._pages.get(index.internalId() - 1)
        return page.systems[index.row()] if page and index.row() < len(page.systems) else None

    def toggled(self, index: Index) -> Pick | None:
        """The pick after a click on an orbit, a system or a map of a branch."""
        if branch := self._branch(index.internalId() - 1):
            return None if index.row() == branch.picked else branch.pick_at(index.row())
        if system := self.system(index):
            return None if self._is_picked(system) else Blocks(system.blocks[0])
        orbits = self.orbits.orbits if self.orbits else ()
        rows = sorted(self._ticked ^ {index.row()})
        return Orbits(tuple(orbits[row][0] for row in rows)) if rows else None

    def recipe(self, index: Index) -> Recipe | None:
        """For a row that leads to another group."""
        branch = self._branch(index.internalId() - 1)
        return branch.recipe_at(index.row()) if branch else None

    def index(self, row: int, column: int, parent: Index = _ROOT) -> QModelIndex:
        if column or not 0 <= row < self.rowCount(parent):
            return QModelIndex()
        return self.createIndex(row, 0, parent.row() + 1)

    def parent(self, child: Index = _ROOT) -> QModelIndex:  # type: ignore[override]
        return self.createIndex(child.internalId() - 1, 0, 0) if child.internalId() else QModelIndex()

    def rowCount(self, parent: Index = _ROOT) -> int:
        if not parent.isValid():
            return self._shown
        if parent.internalId() or self._is_fixed(parent.row()):
            return 0
        if branch := self._branch(parent.row()):
            return branch.length
        return self._lengths.get(parent.row(), 1)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 1

    def canFetchMore(self, parent: Index) -> bool:
        return not parent.isValid() and self._shown < self._total()

    def fetchMore(self, parent: Index) -> None:
        if self.canFetchMore(parent):
            shown = min(self._total(), self._shown + _ORBITS_A_FETCH)
            self.beginInsertRows(_ROOT, self._shown, shown - 1)
            self._shown = shown
            self.endInsertRows()

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if self.orbits is None or not index.isValid():
            return None
        if branch := self._branch(index.internalId() - 1):
            return branch.data(index.row(), role)
        if not index.internalId() and (branch := self._branch(index.row())):
            return branch.heading(role)
        if system := self.system(index):
            return self._system_data(system, index, role)
        if index.internalId():
            return self._status_data(index.internalId() - 1, role)
        return self._orbit_data(self.orbits, index.row(), role)

    def _orbit_data(self, orbits: OrbitList, row: int, role: int) -> Any:
        fixed = self._is_fixed(row)
        points = orbits.fixed if fixed else orbits.orbits[row]
        pieces = capitalised(orbits.names[row].removeprefix("the ")) if orbits.names and not fixed else ""
        if pieces and role in (_DISPLAY, DETAIL):
            return (
                pieces
                if role == _DISPLAY
                else f"orbit of {counted(len(points), 'point')} {braced(points, 24)}"
            )
        if role == _DISPLAY:
            return (
                counted(len(points), "fixed point") if fixed else f"Orbit of {counted(len(points), 'point')}"
            )
        if role == DETAIL:
            return braced(points, 24)
        if role == _TOOLTIP:
            term = (
                "No generator moves these"
                if fixed
                else "An orbit: points that the group carries to each other"
            )
            return tooltip(f"{term}.\n{braced(points, 100)}")
        return check_state(row in self._ticked) if role == _CHECK and not fixed else None

    def _system_data(self, system: SystemEntry, index: Index, role: int) -> Any:
        if role == _DISPLAY:
            name = f"B{index.row() + 1}: " if len(self._pages[index.internalId() - 1].systems) > 1 else ""
            return f"{name}{counted(system.count, 'block')} of {len(system.blocks[0])}"
        if role in (DETAIL, _TOOLTIP):
            coarser = points_text([f"B{place + 1}" for place in system.coarser], 6)
            blocks = " ".join(map(braced, system.blocks)) + (
                " …" if system.count > len(system.blocks) else ""
            )
            text = f"refines {coarser} · {blocks}" if coarser else blocks
            term = "A block system: a partition of the orbit that the group preserves."
            if role == _TOOLTIP:
                return tooltip("\n".join(filter(None, (term, text, system.pieces))))
            return (
                text.replace(blocks, system.pieces + " …" * blocks.endswith("…")) if system.pieces else text
            )
        return check_state(self._is_picked(system)) if role == _CHECK else None

    def _status_data(self, row: int, role: int) -> str | None:
        page = self._pages.get(row)
        if page is None or row in self._wanted:
            return "Block systems not listed yet…" if role == DETAIL else None
        if page.is_complete:
            return "Primitive: no block systems" if role == DETAIL else None
        return "Show more…" if role == _DISPLAY else None

    def _is_picked(self, system: SystemEntry) -> bool:
        return isinstance(self._pick, Blocks) and self._pick.block == system.blocks[0]

    def _is_fixed(self, row: int) -> bool:
        return self.orbits is not None and bool(self.orbits.fixed) and row == len(self.orbits.orbits)

    @property
    def _branches(self) -> tuple[MapBranch, ...]:
        return self.quotients, self.automorphisms

    def _branch(self, row: int) -> MapBranch | None:
        place = row - self._total() + len(self._branches)
        return self._branches[place] if self.orbits and 0 <= place < len(self._branches) else None

    def _total(self) -> int:
        return len(self.orbits.orbits) + bool(self.orbits.fixed) + len(self._branches) if self.orbits else 0

    def _rows_of(self, pick: Pick | None) -> set[int]:
        if self.orbits is None or not isinstance(pick, Orbits):
            return set()
        return {self.orbits.place[point] for point in pick.points if point in self.orbits.place}

    def _refresh_rows(self, parent: QModelIndex) -> None:
        if count := self.rowCount(parent):
            self.dataChanged.emit(self.index(0, 0, parent), self.index(count - 1, 0, parent))
