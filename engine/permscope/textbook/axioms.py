"""Whether a Cayley table is a group's, and if not, the cell that shows it."""

from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.points import Ints, identity_row
from permscope.textbook.multiplication import Multiplication


class NoGroup(InputError):
    """A table's fault. `cell` is the row and the column of an entry that shows it."""

    def __init__(self, message: str, cell: tuple[int, int] = (0, 0)) -> None:
        super().__init__(message)
        self.cell = cell


def checked_table(names: Sequence[str], table: Ints, sign: str = "·") -> tuple[Multiplication, list[str]]:
    """The group and its elements' names, with the identity moved to the front. Else it raises `NoGroup`."""
    _check_latin(names, table, sign)
    every = identity_row(len(names))
    identities = np.flatnonzero((table == every).all(axis=1) & (every == table.T).all(axis=1))
    if not len(identities):
        raise _no_identity(names, table, sign)
    _check_associative(names, table, int(identities[0]), sign)
    order = np.argsort(every != identities[0], kind="stable")
    renumbered = np.argsort(order).astype(np.int32)[table[np.ix_(order, order)]]
    return Multiplication(renumbered), [names[old] for old in order]


def _check_latin(names: Sequence[str], table: Ints, sign: str) -> None:
    for kind, lines in (("row", table), ("column", table.T)):
        for line in np.flatnonzero((np.sort(lines, axis=1) != identity_row(len(names))).any(axis=1)).tolist():
            entries = lines[line].tolist()
            second = next(place for place, entry in enumerate(entries) if entries.index(entry) < place)
            cells = [(line, place) for place in (entries.index(entries[second]), second)]
            cells = cells if kind == "row" else [(row, column) for column, row in cells]
            one, other = (f"{names[row]}{sign}{names[column]}" for row, column in cells)
            value = names[entries[second]]
            raise NoGroup(
                f"This is no group: {value} stands twice in the {kind} of {names[line]}, "
                f"as {one} = {other} = {value}.",
                cells[1],
            )


def _no_identity(names: Sequence[str], table: Ints, sign: str) -> NoGroup:
    """In a Latin square only one element fixes the first, so no other can be the identity."""
    only, every = int(np.argmin(table[:, 0])), identity_row(len(names))
    cells = [(only, int(column)) for column in np.flatnonzero(table[only] != every)]
    row, column = (cells + [(int(row), only) for row in np.flatnonzero(table[:, only] != every)])[0]
    return NoGroup(
        f"This is no group: it has no identity. Only {names[only]} has {names[only]}{sign}{names[0]} = "
        f"{names[0]}, but {names[row]}{sign}{names[column]} = {names[table[row, column]]}.",
        (row, column),
    )


def _check_associative(names: Sequence[str], table: Ints, identity: int, sign: str) -> None:
    """Light's test: the b with (a·b)·c = a·(b·c) for all a and c are closed under products."""
    passed = identity_row(len(names)) == identity
    while not passed.all():
        progress.current().check()
        b = int(np.argmin(passed))
        for a, c in np.argwhere(table[table[:, b]] != table[:, table[b]])[:1].tolist():
            x, y, z, ab, bc = (names[k] for k in (a, b, c, table[a, b], table[b, c]))
            raise NoGroup(
                f"This is no group: it is not associative. {x}{sign}({y}{sign}{z}) = {x}{sign}{bc} = "
                f"{names[table[a, table[b, c]]]}, but ({x}{sign}{y}){sign}{z} = {ab}{sign}{z} = "
                f"{names[table[table[a, b], c]]}.",
                (a, b),
            )
        passed[b], count = True, 0
        while count < (count := int(np.count_nonzero(passed))):
            passed[table[np.ix_(passed, passed)]] = True
