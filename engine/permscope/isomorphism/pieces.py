"""A group of automorphisms as a subnormal series, and the subgroup of those that keep a key.

The inner automorphisms keep it, and are left out. Going up the series, the orbit of each term is a block for
the next. So the next piece only permutes blocks, and its Schreier generators fix the first. They are needed
only until their permutations reach the order that the number of blocks gives.
"""

from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from permscope import progress
from permscope._native.rows import inverse
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import seeded
from permscope.chains.rows import stack
from permscope.conjugacy.smaller_actions import numbered_group
from permscope.errors import LimitReached
from permscope.isomorphism.presented_quotient import PresentedQuotient, evaluated
from permscope.numbers import grouped
from permscope.points import Ints, identity_row


class SeriesPiece(NamedTuple):
    """Generators of a term modulo the one below and the inner automorphisms.

    `permutations` has a row for each, and their relations hold modulo those. Without it the order is prime.
    """

    maps: list[Ints]
    permutations: Callable[[], Ints] | None = None


class KeyOrbit:
    """Two automorphisms have one key if the second is the first and then one with the identity's key."""

    def __init__(self, quotient: PresentedQuotient, key: Callable[[Ints], Hashable], most: int) -> None:
        self._quotient, self._key, self._most = quotient, key, most
        self.members, self.places = [quotient.rows], {key(quotient.rows): 0}

    def divided(self, place: int, images: Ints) -> Ints:
        """The inverse of a member, and then the map with these images."""
        return evaluated(self._quotient.inverse_words(self.members[place]), images) if place else images

    def stabiliser(self, piece: SeriesPiece) -> SeriesPiece | None:
        """Takes in the next piece up, and gives what is left of it."""
        width, words = len(self.members), dict[int, Ints]()

        def before(number: int, place: int) -> Ints:
            if not place:
                return piece.maps[number]
            if number not in words:
                words[number] = self._quotient.words(piece.maps[number])
            return evaluated(words[number], self.members[place])

        paths: list[tuple[int, int]] = [(0, 0)]  # for each block, the generator and the block that lead to it
        loops: list[tuple[int, int, int]] = []  # the same, and the member that they lead to
        for block, _ in enumerate(paths):
            for number in range(len(piece.maps)):
                progress.current().report("Lifting the automorphisms")
                key = self._key(images := before(number, block * width))
                if key in self.places:
                    loops.append((number, block, self.places[key]))
                    continue
                self._require_room(width)
                paths.append((number, block))
                self._add(key, images)
                for place in range(block * width + 1, (block + 1) * width):
                    self._add(self._key(images := before(number, place)), images)
        permutations = piece.permutations
        if len(paths) > 1:
            if permutations is None:
                return None
            needed = list(_needed(permutations(), paths, loops, width))
            loops, rows = [loop for loop, _ in needed], [row for _, row in needed]
            permutations = lambda: stack(rows, len(rows[0]))  # noqa: E731
        maps = [self.divided(place, before(number, block * width)) for number, block, place in loops]
        return SeriesPiece(maps, permutations) if maps else None

    def _add(self, key: Hashable, images: Ints) -> None:
        progress.current().check()
        self.places[key] = len(self.members)
        self.members.append(images)

    def _require_room(self, more: int) -> None:
        if (count := len(self.members) + more) > self._most:
            raise LimitReached(
                f"It takes a look at more than {grouped(self._most)} automorphisms of a quotient group, "
                "which is the limit."
            )
        progress.current().require_memory(2 * count * self.members[0].nbytes, "Lifting the automorphisms")


def _needed(
    rows: Ints, paths: list[tuple[int, int]], loops: list[tuple[int, int, int]], width: int
) -> Iterator[tuple[tuple[int, int, int], Ints]]:
    """Enough of the Schreier generators, with their permutations."""

    def reaching(block: int) -> Ints:
        row = identity_row(rows.shape[1])
        while block:
            number, block = paths[block]
            row = rows[number].take(row)
        return row

    whole, rng, found = numbered_group(rows), seeded(), list[Ints]()
    table, order = Table(whole.degree, ()), whole.order() // len(paths)
    for number, block, place in rng.sample(loops, len(loops)):
        if table.order == order:
            return
        progress.current().check()
        row = reaching(block).take(rows[number]).take(inverse(reaching(place // width)))
        if not table.contains(row):
            found.append(row)
            table = build.probable_table(stack(found, whole.degree), whole.point_order, rng, table)
            yield (number, block, place), row
