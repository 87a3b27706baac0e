"""Small generating sets that are worth trying for a Cayley graph."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from permscope import progress
from permscope_desktop.compute.cayley.products import Products

Generators = tuple[int, ...]


def without_repeats(products: Products, generators: Iterable[int]) -> Generators:
    """The identity would draw loops, and a repeat or an inverse the same edges again."""
    kept: list[int] = []
    for generator in generators:
        if generator and generator not in kept and products.inverses[generator] not in kept:
            kept.append(generator)
    return tuple(kept)


def extended(products: Products, start: Sequence[int], spare: Iterable[int]) -> Generators:
    """`start`, and each of the `spare` elements that those before it do not generate."""
    chosen, reached = list(start), set(products.generated(start).tolist())
    for element in spare:
        if element not in reached:
            chosen.append(element)
            reached = set(products.generated(chosen).tolist())
    return tuple(chosen)


def generating_sets(products: Products, start: Sequence[int] = ()) -> Iterator[Generators]:
    """Sets that begin with `start`, no two of one shape. Those with few edges and short cycles come first."""
    orders = [len(products.powers(x)) for x in range(len(products))]
    rising = sorted(range(len(products)), key=orders.__getitem__)
    falling = sorted(rising, key=lambda x: -orders[x])
    found = [extended(products, start, spare) for spare in (falling, rising)]
    found.append(extended(products, start, [falling[0], *rising]))
    if len(found[0]) > 1:
        found += _with_one_more(products, [tuple(start)] if start else _class_leaders(products), orders)
    shapes = {_shape(products, each, orders): each for each in reversed(found)}
    return (shapes[shape] for shape in sorted(shapes))


def _class_leaders(products: Products) -> list[Generators]:
    conjugates = products.table[products.table, products.inverses[:, np.newaxis]]
    return [(x,) for x in sorted(set(conjugates.min(axis=0).tolist()) - {0})]


def _with_one_more(products: Products, starts: list[Generators], orders: list[int]) -> Iterator[Generators]:
    """A shape is given up after a few sets of it have failed to generate."""
    tries: dict[tuple[float, ...], int] = {}
    for start in starts[:24]:
        progress.current().check()
        for last in range(1, len(products)):
            chosen = without_repeats(products, (*start, last))
            shape = _shape(products, chosen, orders)
            tries[shape] = tries.get(shape, 0) + 1
            if tries[shape] <= 8 and len(products.generated(chosen)) == len(products):
                tries[shape] = 8
                yield chosen


def _shape(products: Products, generators: Generators, orders: list[int]) -> tuple[float, ...]:
    """The edges at a node, and then the lengths of the cycles that one generator or two make."""
    own = sorted(orders[g] for g in generators)
    pairs = [(g, h) for place, g in enumerate(generators) for h in generators[:place]]
    table, inverses = products.table, products.inverses
    mixed = sorted(min(orders[table[g, h]], orders[table[g, inverses[h]]]) for g, h in pairs)
    return (sum(min(order - 1, 2) for order in own), -sum(1 / order for order in own + mixed), *own, *mixed)
