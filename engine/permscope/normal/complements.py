"""The normal complements to a chief factor A/B, in a normal subgroup K that holds A.

If A/B is not abelian, a complement is K's part of the centraliser, and there is one just when K acts by inner
automorphisms. If it is abelian, K has to centralise it. The complements are then the kernels of the
homomorphisms from K to A/B that commute with conjugation and are the identity on A/B: an affine space.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from permscope.normal.chief import RefinedLayer
from permscope.normal.induced import ChiefFrame, InducedGenerators, times_powers
from permscope.normal.module_maps import IrreducibleModule
from permscope.sections.linear import Matrix


@dataclass(frozen=True, slots=True)
class NormalComplements:
    """For the factor at `place`. An abelian one has the last of `maps` plus any combination of the others."""

    place: int
    count: int = 1
    maps: Matrix | None = None

    def generators(self, frame: ChiefFrame, normal: InducedGenerators, number: int) -> InducedGenerators:
        """Of the complement with this number, from those of K."""
        columns, rows, perfect = normal
        layer, _, first, last = frame.factors[self.place]
        start = int(columns.searchsorted(frame.starts[self.place]))
        end = start + last - first
        if isinstance(layer, RefinedLayer) and self.maps is not None:
            images = self.maps[-1]
            for direction in self.maps[:-1]:
                if not number:
                    break
                number, digit = divmod(number, layer.prime)
                images = images + digit * direction
            upper = times_powers(rows[:start], rows[start:end], -images % layer.prime)
            columns = np.concatenate([columns[:start], columns[end:]])
        else:
            divided = frame.covers[self.place].divided(rows[:start]) if start else rows[:0]
            assert divided is not None, "a complement is listed only if the rows act as inner ones"
            upper, perfect = divided, tuple(place for place in perfect if place != self.place)
        return InducedGenerators(columns, np.concatenate([upper, rows[end:]]), perfect)


_Found = Iterator[NormalComplements]


def normal_complements(frame: ChiefFrame, normal: InducedGenerators, first: int) -> list[NormalComplements]:
    """For each factor from the place `first` on that has any. K holds all of those."""
    skipped = frame.starts[-1] - len(normal.columns)  # how far their rows come before their columns
    return [*_non_abelian(frame, normal, first, skipped), *_abelian(frame, normal, first, skipped)]


def _non_abelian(frame: ChiefFrame, normal: InducedGenerators, first: int, skipped: int) -> _Found:
    """Another P that does not centralise the factor covers it, and then acts by outer automorphisms."""
    held: set[int] = set()
    for place in normal.perfect:
        if place >= first and place not in held:
            upper = normal.rows[: frame.starts[place] - skipped]
            if not len(upper) or frame.covers[place].divided(upper) is not None:
                yield NormalComplements(place)
        held |= frame.covers[place].covered


def _abelian(frame: ChiefFrame, normal: InducedGenerators, first: int, skipped: int) -> _Found:
    if not (central := list(_centralised(frame, normal, first))):
        return
    acting, relations = frame.relations(normal, central[-1])
    by_module: dict[IrreducibleModule, list[int]] = {}
    for place in central:
        by_module.setdefault(frame.modules[place], []).append(place)
    for module, places in by_module.items():
        end = frame.starts[places[-1] + 1] - skipped
        lasts, maps = module.homomorphisms(acting[:, :end, :end], relations[:, :end])
        numbers = {last: number for number, last in enumerate(lasts)}
        for place in places:
            if (number := numbers.get(start := frame.starts[place] - skipped)) is not None:
                yield NormalComplements(place, module.prime**number, maps[: number + 1, :start])


def _centralised(frame: ChiefFrame, normal: InducedGenerators, first: int) -> Iterator[int]:
    """The abelian factors in which K's rows fix one vector, and so all. The relations speak for each P."""
    for places in frame.layers:
        layer = frame.factors[places[0]].layer
        if places[-1] < first or not isinstance(layer, RefinedLayer):
            continue
        wanted = [place for place in places if place >= first]
        doubtful = [place for place in wanted if not frame.modules[place].is_trivial]
        if doubtful and (count := int(normal.columns.searchsorted(frame.starts[places[0]]))):
            images = layer.matrices(normal.rows[:count], [frame.factors[place].start for place in doubtful])
            for number, place in enumerate(doubtful):
                own = images[:, number, frame.factors[place].start : frame.factors[place].end]
                if (own[:, 0] != 1).any() or own[:, 1:].any():
                    wanted.remove(place)
        yield from wanted
