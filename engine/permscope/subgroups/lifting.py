"""The classes of subgroups, lifted from a map's image through its solvable kernel (Cannon, Cox and Holt).

Let N be a chief factor, and work modulo what is under it. A subgroup U determines A = UN and the submodule
B = U ∩ N, and U/B is a complement to N/B in A/B. So the classes of subgroups correspond to triples: a class
A of those that hold N, an orbit of A's normaliser on the submodules B, and an orbit of B's stabiliser on the
complements. The orbits' lengths give the order of each normaliser.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.syllables import values
from permscope.chains.generating import on_one_or_two
from permscope.chains.group import PermGroup
from permscope.chains.known_order import generated
from permscope.errors import LimitReached
from permscope.maps.map import Map
from permscope.numbers import grouped, prime_powers
from permscope.points import Ints
from permscope.sections.linear import Matrix, echelon
from permscope.sections.submodules import pivots_of, submodule_batches
from permscope.subgroups.complements import AffineMaps, Complements, Covering
from permscope.subgroups.lifting_layers import ChiefLayer, chief_layers
from permscope.subgroups.lifting_orbits import NormaliserOver, orbit_leaders
from permscope.subgroups.lifting_words import GeneratingSequence, ImageWords, LayerPart, extended_relators
from permscope.subgroups.subgroup_class import ClassOfSubgroups

MOST_KERNEL_FACTORS = 100
_MOST_KEPT = 4


class _Stage(NamedTuple):
    """A subgroup that holds a term of the series, presented modulo that term."""

    generators: GeneratingSequence
    relators: Ints
    order: int
    normaliser: NormaliserOver


def lifted_subgroup_classes(
    group: PermGroup, phi: Map | None, top_classes: Iterable[ClassOfSubgroups]
) -> Iterator[ClassOfSubgroups]:
    """`top_classes` are those of phi's image. Without a map the group is solvable, and they are ignored."""
    kernel = group if phi is None else phi.kernel()
    if sum(exponent for _, exponent in prime_powers(kernel.order())) > MOST_KERNEL_FACTORS:
        raise LimitReached(
            "All the subgroups are found only if the largest solvable normal subgroup has at most "
            f"{MOST_KERNEL_FACTORS} composition factors."
        )
    layers, watcher, count = chief_layers(group, kernel), progress.current(), 0
    for stage in _first_stages(group, phi, top_classes):
        for each in _classes_under(group, stage, layers):
            watcher.report(f"Lifting the subgroups: {grouped(count)} classes so far")
            count += 1
            yield each


def _first_stages(
    group: PermGroup, phi: Map | None, top_classes: Iterable[ClassOfSubgroups]
) -> Iterator[_Stage]:
    """The largest first, for they have the fewest submodules. A limit of the image's list comes last."""
    none = group.rows[:0]
    if phi is None:
        no_relators = np.zeros((0, 0, 2), np.int32)
        yield _Stage(GeneratingSequence(none, None), no_relators, group.order(), NormaliserOver(none, 1))
        return
    tops, limit = list[ClassOfSubgroups](), None
    try:
        tops.extend(top_classes)
    except progress.OverBudget:
        raise
    except LimitReached as error:
        limit = error
    for top in sorted(tops, key=lambda each: -each.order):
        words, index = ImageWords(phi, top.representative), phi.image().order() // (top.size * top.order)
        normaliser = NormaliserOver(phi.lift_rows(top.normaliser().rows) if index > 1 else none, index)
        generators = GeneratingSequence(words.lifts, words if top.order > 1 else None)
        yield _Stage(generators, words.relators, top.order * phi.kernel().order(), normaliser)
    if limit is not None:
        raise limit


def _classes_under(group: PermGroup, stage: _Stage, layers: list[ChiefLayer]) -> Iterator[ClassOfSubgroups]:
    if not layers:
        yield _class_of(group, stage, stage.generators.rows[:0])
    elif len(layers) == 1:
        yield from _Lifter(group, stage, layers[0]).classes()
    else:
        for lower in _Lifter(group, stage, layers[0]).stages():
            yield from _classes_under(group, lower, layers[1:])


class _Lifter:
    """The subgroups U with UN = A, for one A and one layer N."""

    def __init__(self, group: PermGroup, stage: _Stage, layer: ChiefLayer) -> None:
        watcher, letters = progress.current(), stage.generators.letters()
        self._group, self._stage, self._layer = group, stage, layer
        self._covering = Covering(
            group, layer, stage.generators, stage.order, stage.normaliser, layer.matrices(letters)
        )
        self._tails = layer.coordinates(values(stage.relators, letters, watcher))
        self._corrections = self._covering.corrections(stage.relators)
        self._known: dict[tuple[bytes, bytes], AffineMaps] = {}

    def stages(self) -> Iterator[_Stage]:
        stage, layer, prime = self._stage, self._layer, self._layer.prime
        whole = np.eye(layer.dimension, dtype=np.int64)
        rows = np.concatenate([stage.generators.rows, layer.basis])
        yield self._lower(rows, whole, self._tails, stage.normaliser)
        for complements in self._families():
            for point, length in complements.leaders(self._conjugation):
                tails = (self._tails + np.tensordot(complements.vectors(point), self._corrections)) % prime
                normaliser = complements.normaliser(point, length, self._conjugation)
                yield self._lower(complements.generators(point), complements.submodule, tails, normaliser)

    def classes(self) -> Iterator[ClassOfSubgroups]:
        """For the last layer. What is yielded keeps no relators alive."""
        yield _class_of(self._group, self._stage, self._layer.basis)
        for complements in self._families():
            order = self._order_with(complements.submodule)
            for point, length in complements.leaders(self._conjugation):
                point = point.copy()  # and so not its whole batch
                normaliser = partial(complements.normaliser, point, length, self._covering.conjugation)
                index = complements.normaliser_index(length)
                yield _class(self._group, order, index, partial(complements.generators, point), normaliser)

    def _families(self) -> Iterator[Complements]:
        """One for each orbit of proper submodules that has complements."""
        layer, covering = self._layer, self._covering
        if layer.dimension == 1:
            leaders: Iterable[tuple[Matrix, int]] = [(np.zeros((0, 1), dtype=np.int64), 1)]
        else:
            batches = submodule_batches(covering.matrices[::2], layer.prime)
            leaders = orbit_leaders(batches, layer.matrices(covering.normaliser.rows), layer.prime)
        for basis, length in leaders:
            if len(basis) < layer.dimension:
                complements = Complements(covering, echelon(basis, layer.prime)[0], length)
                if complements.solve(self._corrections, self._tails):
                    yield complements

    def _conjugation(self, rows: Ints, wanted: Matrix) -> AffineMaps:
        if (key := (rows.tobytes(), wanted.tobytes())) not in self._known:
            if len(self._known) >= _MOST_KEPT:
                self._known.popitem()
            self._known[key] = self._covering.conjugation(rows, wanted)
        return self._known[key]

    def _order_with(self, submodule: Matrix) -> int:
        index: int = self._layer.prime ** (self._layer.dimension - len(submodule))
        return self._stage.order // index

    def _lower(self, rows: Ints, submodule: Matrix, tails: Matrix, normaliser: NormaliserOver) -> _Stage:
        (upper, image, parts), relators, layer = self._stage.generators, self._stage.relators, self._layer
        if len(submodule):
            pivots = pivots_of(submodule)
            actions = submodule @ self._covering.matrices[::2, :, pivots] % layer.prime
            relators = extended_relators(relators, tails[:, pivots], actions, layer.prime)
            parts = (*parts, LayerPart(layer, len(upper), pivots))
        return _Stage(
            GeneratingSequence(rows, image, parts), relators, self._order_with(submodule), normaliser
        )


def _class_of(group: PermGroup, stage: _Stage, term: Ints) -> ClassOfSubgroups:
    """`term` generates what the stage is presented modulo."""
    rows, normaliser = partial(np.concatenate, [stage.generators.rows, term]), stage.normaliser
    return _class(group, stage.order, normaliser.quotient_order, rows, lambda: normaliser)


def _class(
    group: PermGroup,
    order: int,
    index: int,
    rows: Callable[[], Ints],
    normaliser: Callable[[], NormaliserOver],
) -> ClassOfSubgroups:
    def find_representative() -> PermGroup:
        return on_one_or_two(generated(group, order, rows()))

    def find_normaliser() -> PermGroup:
        return generated(group, order * index, np.concatenate([normaliser().rows, rows()]))

    size = group.order() // (order * index)
    return ClassOfSubgroups(group, order, size, find_representative, find_normaliser)
