from permscope._native.section import SectionTable
from permscope._native.types import Ints, Watcher

def row_at(section: SectionTable, row: Ints, free: Ints, point: int) -> Ints:
    """The representative that the row's fibre, with these free columns, has for the point."""

class Fibre:
    """The elements g·v of one coset of a layer V, modulo [g, V]. They are numbered, and called points."""

    def __init__(self, section: SectionTable, basis: Ints, row: Ints, progress: Watcher) -> None: ...
    @property
    def free(self) -> Ints:
        """The coordinates whose unit vectors complete [g, V]. A point's digits are its entries there."""

    def act(self, tops: Ints, sequence: Ints, primes: Ints) -> None:
        """Gives it the centraliser of g modulo the layer's top, once.

        `sequence` is a polycyclic one for a normal subgroup, with the relative orders `primes`. The `tops`
        generate the rest. They may go on to further points, where the sequence acts trivially.
        """

    def unvisited(self) -> int | None:
        """The least point outside the orbits so far."""

    def visit(self, point: int) -> int:
        """Finds the point's orbit, of which the methods below speak, and gives its length."""

    @property
    def blocks(self) -> int:
        """How many orbits of the sequence it joins."""

    def representative(self) -> Ints: ...
    def stabilised(self, tops: Ints) -> Ints:
        """Schreier's generators: the rows, changed to centralise the representative modulo the bottom."""

    def sequence(self) -> tuple[Ints, Ints]:
        """The sequence and the primes for the representative's centraliser modulo the bottom."""
