"""How many homomorphisms there are, and how many of them are onto or one-to-one.

A map to an abelian group B is one from A = G/G′, so there are ∏ gcd(aᵢ, bⱼ). It is one-to-one on A just if
it is so on the elements of prime order, and by duality as many maps A → B are onto as maps B → A are
one-to-one. For any other target the classes are added up.
"""

from collections import Counter
from math import gcd, lcm, prod
from typing import NamedTuple

from permscope import progress
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.homomorphisms.classes import homomorphism_classes
from permscope.homomorphisms.found_class import Source, decided_order
from permscope.normal.invariants import abelian_invariants
from permscope.numbers import prime_powers

MOST_COUNTED = 2_000_000
"""Classes."""


class HomomorphismCounts(NamedTuple):
    """None for one that is not known."""

    all: int | None
    onto: int | None
    one_to_one: int | None
    classes: int | None


def count_homomorphisms(source: Source, target: PermGroup) -> HomomorphismCounts:
    return _by_formula(source, target) if is_abelian(target) else _by_listing(source, target)


def source_invariants(source: Source) -> list[int]:
    """Orders of cyclic groups whose product is G/G′, with 0 for an infinite one."""
    return source.kept(abelian_invariants) if isinstance(source, PermGroup) else list(source.invariants)


def _by_listing(source: Source, target: PermGroup) -> HomomorphismCounts:
    """An image's order is asked only where it could matter."""
    order, target_order, watcher = decided_order(source), target.order(), progress.current()
    may_be_onto = not isinstance(order, int) or order % target_order == 0
    may_embed = isinstance(order, int) and target_order % order == 0
    every = onto = one_to_one = classes = 0
    is_complete, largest = False, 0
    try:
        for classes, found in enumerate(homomorphism_classes(source, target), 1):
            if classes > MOST_COUNTED:
                break
            watcher.check()
            every += found.size
            # An image that is onto has the least centraliser, so no class is larger than its class.
            largest = max(largest, found.size)
            onto += found.size if may_be_onto and found.size == largest and found.is_onto else 0
            one_to_one += found.size if may_embed and found.is_one_to_one else 0
        else:
            is_complete = True
    except progress.OverBudget:
        raise
    except LimitReached:
        pass
    return HomomorphismCounts(
        every if is_complete else None,
        onto if is_complete or not may_be_onto else None,
        one_to_one if order is not None and (is_complete or not may_embed) else None,
        classes if is_complete else None,
    )


def _by_formula(source: Source, target: PermGroup) -> HomomorphismCounts:
    invariants, theirs = source_invariants(source), Counter(target.kept(abelian_invariants))
    exponent, order = lcm(*theirs), decided_order(source)
    ours = Counter(prime**power for each in invariants for prime, power in prime_powers(gcd(each, exponent)))
    every = prod(gcd(first, second) ** (ours[first] * theirs[second]) for first in ours for second in theirs)
    may_embed = order == prod(ours.elements())
    one_to_one = None if order is None else _embeddings(ours, theirs, every) if may_embed else 0
    return HomomorphismCounts(every, _embeddings(theirs, ours, every), one_to_one, every)


def _embeddings(small: Counter[int], large: Counter[int], maps: int) -> int:
    """Of all the `maps` between two abelian groups, given by their prime-power invariants.

    From the largest factor down, its element of prime order goes anywhere in a space with a dimension for
    each factor of `large` that is as long, and has to miss the span of the earlier ones.
    """
    placed = Counter[int]()
    for order in sorted(small, reverse=True):
        prime = prime_powers(order)[0][0]
        dimension = sum(copies for other, copies in large.items() if other % order == 0)
        for _ in range(small[order]):
            if (room := dimension - placed[prime]) <= 0:
                return 0
            maps = maps // prime**room * (prime**room - 1)
            placed[prime] += 1
    return maps
