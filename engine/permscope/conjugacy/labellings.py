"""The ways to give each cycle of a permutation a label, up to its centraliser. All zeros come first."""

from collections.abc import Iterable, Iterator
from itertools import combinations_with_replacement, groupby
from math import factorial, prod

import numpy as np

from permscope import progress
from permscope.chains.rows import orbit_roots
from permscope.points import identity_row

Labelling = tuple[tuple[int, ...], int]
"""A label for each cycle, and the length of its orbit."""

LabelMove = list[tuple[int, list[int]]]
"""For each cycle: the one that it goes to, and what becomes of each label."""

_BATCH = 1000


def labelling_orbits(counts: list[int], moves: Iterable[LabelMove]) -> Iterator[Labelling]:
    """By numbering all labellings. `counts` has the number of labels for each cycle."""
    progress.current().require_memory(24 * prod(counts), "Listing the cycle products")
    weights, roots = [prod(counts[place + 1 :]) for place in range(len(counts))], identity_row(prod(counts))
    for move in moves:
        images = np.zeros(1, np.int32)
        for target, labels in reversed(move):
            images = np.add.outer(np.array(labels, np.int32) * np.int32(weights[target]), images).ravel()
        roots = orbit_roots(images[np.newaxis], roots)
    sizes = np.bincount(roots)
    leaders = np.flatnonzero(sizes)
    for start in range(0, len(leaders), _BATCH):
        batch = leaders[start : start + _BATCH]
        digits = batch[:, np.newaxis] // weights % counts
        yield from zip(map(tuple, digits.tolist()), sizes[batch].tolist(), strict=True)


def giant_labellings(lengths: list[int], count: int, is_alternating: bool) -> Iterator[Labelling]:
    """In a symmetric group the cycles of each length are permuted freely, so they take a multiset.

    So they are in an alternating group if a cycle has even length. If none has, exchanging two is odd, and
    a labelling whose stabiliser exchanges none has an orbit of half the length, and a twin.
    """
    order = sorted(range(len(lengths)), key=lengths.__getitem__)
    runs = [list(run) for _, run in groupby(order, lengths.__getitem__)]
    back, whole = np.argsort(order).tolist(), prod(factorial(len(run)) for run in runs)
    may_split = is_alternating and all(length % 2 for length in lengths) and whole > 1
    for chosen, symmetries in _multisets([len(run) for run in runs], count):
        labels = [chosen[place] for place in back]
        if may_split and symmetries == 1:
            yield tuple(labels), whole // 2
            first, second = max(runs, key=len)[:2]
            labels[first], labels[second] = labels[second], labels[first]
            yield tuple(labels), whole // 2
        else:
            yield tuple(labels), whole // symmetries


def _multisets(sizes: list[int], count: int) -> Iterator[tuple[tuple[int, ...], int]]:
    """One of each size, end to end, and the number of rearrangements that keep them."""
    if not sizes:
        yield (), 1
        return
    for head, kept in _multisets(sizes[:-1], count):
        for tail in combinations_with_replacement(range(count), sizes[-1]):
            yield head + tail, kept * prod(map(factorial, map(tail.count, set(tail))))
