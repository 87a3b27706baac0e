"""Whether a normal subgroup N has a complement. Every answer but None is proven.

Take lifts gⱼ of generators of G/N. Elements gⱼxⱼ, with xⱼ in N, generate a complement just when they satisfy
the relators of G/N. In an elementary abelian layer of N that is a linear system in the xⱼ. The first layer's
system holds for every complement, so without a solution there is none. So does the first for each prime,
if N is abelian. In a later layer, a failure may be due to an earlier choice.
"""

from collections.abc import Callable
from math import gcd
from random import Random

import numpy as np

from permscope import progress
from permscope._native.orbits import essential_labels
from permscope._native.syllables import derivatives, values
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import generated
from permscope.chains.rows import products, stack
from permscope.maps.map import Map
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Ints, identity_row
from permscope.sections.section import AbelianSection
from permscope.sections.series import solvable_layers
from permscope.sections.submodules import solutions
from permscope.subgroups.lifting_words import GeneratingSequence, ImageWords

MOST_ENTRIES = 2_000_000
"""Of a linear system."""

_CHOICES = 4
_CYCLIC_SAMPLE = 64


def transversal_complement(group: PermGroup, normal: PermGroup) -> PermGroup | None:
    """The stabiliser of a set S with one point from each orbit of N, as in a puzzle or an affine group.

    If S holds a base of N, its stabiliser meets N trivially. It is a complement if each generator keeps S
    once it is corrected by an element of N.
    """
    base, roots = np.array(normal.table.base), normal.roots
    if len(set(roots[base].tolist())) < len(base):
        return None
    chosen = identity_row(group.degree).copy()
    chosen[roots[base]] = base
    is_chosen = chosen[roots] == identity_row(group.degree)
    corrected = []
    for row in group.rows:
        progress.current().check()
        for level in normal.table.levels:
            images = row[is_chosen]
            [image] = images[roots[images] == roots[level.point]]
            if image not in level:
                return None
            row = level.inverse_representative(image).take(row)
        if not is_chosen[row[is_chosen]].all():
            return None
        corrected.append(row)
    return generated(group, group.order() // normal.order(), stack(corrected, group.degree))


def has_cyclic_complement(group: PermGroup, normal: PermGroup) -> bool:
    """For a cyclic quotient. It is proven if a sample has an element with a power that generates one."""
    index, rng = group.order() // normal.order(), seeded()
    for _ in range(_CYCLIC_SAMPLE):
        [row] = group.sampler()(1, rng)
        rest, remainder = divmod(row_order(row), index)
        if not remainder and gcd(rest, index) == 1:
            powers = (row_power(row, rest * index // prime) for prime, _ in prime_powers(index))
            if not any(map(normal.table.contains, powers)):
                return True
    return False


def splits(group: PermGroup, normal: PermGroup, phi: Map, affords: Callable[[int], bool]) -> bool | None:
    """`phi` has the kernel N. None if N is not solvable, or the quotient too large, or no choice led on.

    The quotient's relators come from its Schreier graphs, and `affords` is asked about their edges.
    """
    image = phi.image()
    if gcd(normal.order(), image.order()) == 1:
        return True  # Schur and Zassenhaus
    if (layers := solvable_layers(group, normal)) is None:
        return None
    strong = essential_labels(image.table, progress.current())[0]
    if not affords(len(strong) * sum(level.size for level in image.table.levels)):
        return None
    words, rng = ImageWords(phi, image), seeded()
    if len(words.relators) * len(words.lifts) * max(layer.dimension for layer in layers) ** 2 > MOST_ENTRIES:
        return None
    for _ in range(_CHOICES):
        if (depth := _failing_layer(words, layers, rng)) is None:
            return True
        if not depth or (
            is_abelian(normal) and all(up.prime != layers[depth].prime for up in layers[:depth])
        ):
            return False
    return None


def _failing_layer(words: ImageWords, layers: list[AbelianSection], rng: Random) -> int | None:
    rows: Ints = words.lifts
    watcher = progress.current()
    for depth, layer in enumerate(layers):
        watcher.report("Looking for a complement")
        letters, prime = GeneratingSequence(rows, None).letters(), layer.prime
        tails = layer.coordinates(values(words.relators, letters, watcher))
        changes = derivatives(words.relators, layer.matrices(letters).astype(np.int32), prime, watcher)
        system = changes.transpose(1, 2, 0, 3).reshape(-1, tails.size).astype(np.int64)
        if (found := solutions(system, -tails.ravel() % prime, prime)) is None:
            return depth
        mixture = np.array([rng.randrange(prime) for _ in found[1]], dtype=np.int64)
        vectors = (found[0] + mixture @ found[1]) % prime
        rows = products(rows, layer.elements(vectors.reshape(len(rows), layer.dimension)))
    return None
