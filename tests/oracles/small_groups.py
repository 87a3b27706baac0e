"""Groups of the catalogue in disguise, and p-groups whose elements look alike."""

from itertools import product
from math import prod

import numpy as np

from oracles import groups
from permscope.chains.group import PermGroup
from permscope.textbook import catalogue
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group_count


def sample(count, rng):
    """Orders and numbers: half of them uniform among the groups, and half among the orders."""
    orders = range(1, MAX_SMALL_ORDER + 1)
    weights = list(map(small_group_count, orders))
    chosen = rng.choices(orders, weights, k=count // 2) + rng.choices(orders, k=count - count // 2)
    return [(order, rng.randint(1, small_group_count(order))) for order in chosen]


def scrambled(generators, rng):
    """Their group on renamed points, from other generators, one of them in vain. It has no chain yet."""
    generators = [*generators, groups.random_product(generators, rng, 3)]
    for _ in range(4 * len(generators)):
        changed, other = rng.sample(range(len(generators)), 2)
        generators[changed] *= generators[other]
    return PermGroup.generated_by(groups.relabelled(generators, rng))


def disguised_small_group(order, number, rng):
    """A soluble one acts on the cosets of random cyclic subgroups, as many as make the action faithful."""
    kind, *entries = catalogue._small_group_line(order, number)
    if kind != "pc":
        return scrambled(list(map(groups.from_images, catalogue._numbers(entries))), rng)
    group = catalogue._polycyclic(catalogue._numbers(entries))
    generators, kernel, rows = group.few_generators() or [0], np.ones(order, dtype=bool), []
    while not rows or kernel[1:].any():
        subgroup = group.span([rng.randrange(order)] if len(rows) < 2 else [])
        leaders, cosets = np.unique(group.table[subgroup].min(axis=0), return_inverse=True)
        rows.append(cosets[group.table[np.ix_(leaders, generators)]] + sum(map(len, rows)) + 1)
        kernel &= group.core(subgroup)
    return scrambled(list(map(groups.from_images, np.concatenate(rows).T.tolist())), rng)


def class_two(p, forms):
    """Pairs of vectors, with (v, c)(w, d) = (v + w, c + d + B(v, w)) for a list B of bilinear forms."""
    rank = len(forms[0])
    vectors, weights = np.array(list(product(range(p), repeat=rank))), p ** np.arange(rank)[::-1]

    def generator(step):
        moved = (vectors + step) % p @ weights
        orbits = [
            moved[:, None] * p + (np.arange(p) + (vectors @ form @ step)[:, None]) % p for form in forms
        ]
        return groups.from_images(
            [point + 1 + k * orbit.size for k, orbit in enumerate(orbits) for point in orbit.ravel().tolist()]
        )

    return list(map(generator, np.eye(rank, dtype=int)))


def general_linear_order(rank, p):
    return prod(p**rank - p**k for k in range(rank))
