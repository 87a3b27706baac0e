"""Isomorphisms, by choosing the images of generators x₁, x₂, … among the generating classes.

An isomorphism can be followed by any inner automorphism. So once y₁, …, yₖ are chosen, one candidate from
each orbit of their centraliser is enough. It must have the colour of xₖ₊₁, and give an isomorphism of the
subgroups generated so far. The automorphisms that fix x₁, …, xₖ are found from the last k down, and their
number is the product of the lengths of the orbits of the xₖ₊₁ (Sims).
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import orbit_roots, stack
from permscope.errors import LimitReached
from permscope.isomorphism.generating_classes import GeneratingClasses
from permscope.isomorphism.known_map import KnownMap, extends, spanned
from permscope.isomorphism.stages import SearchStage, product_orders
from permscope.maps.map import Map
from permscope.numbers import grouped
from permscope.points import Ints, identity_row

MOST_TRIED = 20_000  # images


class _Choice(NamedTuple):
    stage: SearchStage  # before it
    number: int
    rows: Ints  # up to and with it
    subgroup: PermGroup  # that they generate


class _ImageSearch:
    def __init__(self, classes: GeneratingClasses, degree: int, most: int) -> None:
        self._group, self._tried, self._most = classes.group, 0, most
        self.choices = list(_choices(classes, degree))

    def candidates(self, stage: SearchStage) -> Iterator[tuple[int, Ints]]:
        own, number, rows, _ = self.choices[len(stage.rows)]
        leaders = stage.leaders()
        wanted = [product_orders(rows[-1:], probe) for probe in own.probes]
        for numbers, images in stage.batches(leaders[stage.colours[leaders] == own.colours[number]]):
            for probe, order in zip(stage.probes, wanted, strict=True):
                fits = product_orders(images, probe) == order
                numbers, images = numbers[fits], images[fits]
            yield from zip(numbers.tolist(), images, strict=True)

    def completed(self, stage: SearchStage, candidates: Iterator[tuple[int, Ints]]) -> Map | None:
        """An isomorphism that goes on from the stage with one of the candidates."""
        path, target = [(stage, candidates)], stage.listed.group
        while path:
            stage, candidates = path[-1]
            if (candidate := next(candidates, None)) is None:
                path.pop()
            elif self._fits(target, images := np.concatenate([stage.rows, candidate[1][np.newaxis]])):
                if len(images) == len(self.choices):
                    return KnownMap(self._group, target.domain, self.choices[-1].rows, images)
                after = stage.after(*candidate)
                if after.census() == self.choices[len(images)].stage.census():
                    path.append((after, self.candidates(after)))
        return None

    def _fits(self, target: PermGroup, images: Ints) -> bool:
        """A no is always proven, and so is a yes for the last generator."""
        self._tried += 1
        progress.current().report("Trying images of the generators")
        if self._tried > self._most:
            raise LimitReached(
                f"It takes a look at more than {grouped(self._most)} images of the generators, "
                "which is the limit."
            )
        if len(images) == 1 < len(self.choices):
            return True
        _, _, rows, ours = self.choices[len(images) - 1]
        if not extends(self._group, rows, images, proven=len(images) == len(self.choices)):
            return False
        theirs = spanned(target, images)
        return ours.probable_order() == theirs.probable_order() or ours.order() == theirs.order()


def _choices(classes: GeneratingClasses, degree: int) -> Iterator[_Choice]:
    group, stage = classes.group, SearchStage.first(classes, degree)
    subgroup = group.subgroup([])
    while True:
        number, row = _best_outsider(stage, classes.kind_numbers, subgroup)
        rows = np.concatenate([stage.rows, row[np.newaxis]])
        subgroup = spanned(group, rows)
        yield _Choice(stage, number, rows, subgroup)
        if subgroup.probable_order() == group.order():
            return
        stage = stage.after(number, row)


def _best_outsider(stage: SearchStage, kinds: Ints, subgroup: PermGroup) -> tuple[int, Ints]:
    """Of the last kind, which generates the most; then with the fewest candidates; then the longest orbit."""
    leaders = stage.leaders()
    _, cells, counts = np.unique(stage.colours[leaders], return_inverse=True, return_counts=True)
    ranked = leaders[np.lexsort((-np.bincount(stage.roots)[leaders], counts[cells], -kinds[leaders]))]
    for numbers, rows in stage.batches(ranked):
        if (place := subgroup.probable_table.first_outsider(rows, progress.current())) is not None:
            return int(numbers[place]), rows[place]
    raise AssertionError("the classes generate the group")


def searched_isomorphism(first: PermGroup, second: PermGroup, most: int = MOST_TRIED) -> Map | None:
    """Of non-trivial groups."""
    ours, theirs = first.kept(GeneratingClasses), second.kept(GeneratingClasses)
    if ours.kinds != theirs.kinds:
        return None
    degree = max(first.degree, second.degree)
    search, stage = _ImageSearch(ours, degree, most), SearchStage.first(theirs, degree)
    return search.completed(stage, search.candidates(stage))


def searched_automorphisms(group: PermGroup, most: int = MOST_TRIED) -> tuple[int, list[Map]]:
    """Of a non-trivial group: their number, and some that generate them with the inner ones."""
    classes = group.kept(GeneratingClasses)
    search, everything = _ImageSearch(classes, group.degree, most), identity_row(len(classes.listed))
    order, maps, moves = 1, list[Map](), list[Ints]()
    for stage, own, _, _ in reversed(search.choices):
        roots, settled = orbit_roots(stack(moves, len(everything)), stage.roots), [own]
        for number, row in search.candidates(stage):
            if roots[number] in roots[settled]:
                continue
            if (found := search.completed(stage, iter([(number, row)]))) is None:
                settled.append(number)
            else:
                maps.append(found)
                moves.append(classes.listed.mapped(found, everything))
                roots = orbit_roots(moves[-1][np.newaxis], roots)
        order *= int(np.count_nonzero(roots == roots[own]))
    return order, maps
