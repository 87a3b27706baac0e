"""Isomorphisms of groups with two generators, by chance. Finding none here proves nothing.

The generators are an element x of large order and one y of prime order, whose class is small as a rule. In
a group that is nearly simple, about one in |y's class| / |x's centraliser| pairs of such elements is their
image.
"""

from random import Random

import numpy as np

from permscope import progress
from permscope._native.rows import orders
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import inverses, products, stack
from permscope.isomorphism.known_map import KnownMap, extends, spanned
from permscope.maps.map import Map
from permscope.numbers import prime_powers
from permscope.perm import row_power
from permscope.points import Ints

MOST_GUESSED = 1_000  # points

_DRAWN = 64
_POWERS = 12
_COPIES = 40  # conjugates of each
_GENERATING_TRIES = 4
_ROUNDS = 6
_MOST_ENTRIES = 3_000_000  # of the products that are tested
_WORD_LENGTH = 8


def guessed_isomorphism(first: PermGroup, second: PermGroup) -> Map | None:
    """The groups have one order, which is not 1."""
    rng, prime = seeded(), prime_powers(first.order())[0][0]
    if (
        max(first.degree, second.degree) > MOST_GUESSED
        or (pair := _generating_pair(first, prime, rng)) is None
    ):
        return None
    sample, order, left = second.sampler(), orders(pair)[0], _MOST_ENTRIES
    for _ in range(_ROUNDS):
        drawn = sample(_DRAWN, rng)
        small = _of_prime_order(drawn, prime).repeat(_COPIES, axis=0)
        by = sample(len(small), rng)
        small = products(products(inverses(by), small), by)
        for large in drawn[orders(drawn) == order]:
            progress.current().check()
            for partner in _partners(pair, large, small)[:1]:
                images = np.stack([large, partner])
                if extends(first, pair, images) and spanned(second, images) is second:
                    return KnownMap(first, second.domain, pair, images)
            if (left := left - small.size) < 0:
                return None
    return None


def _generating_pair(group: PermGroup, prime: int, rng: Random) -> Ints | None:
    drawn = group.sampler()(_DRAWN, rng)
    largest = drawn[np.argsort(-orders(drawn), kind="stable")[:_GENERATING_TRIES]]
    small = _of_prime_order(drawn, prime)
    fewest_moved = np.argsort((small != np.arange(group.degree)).sum(axis=1), kind="stable")
    pairs = map(np.stack, zip(largest, small[fewest_moved], strict=False))
    return next((pair for pair in pairs if spanned(group, pair) is group), None)


def _of_prime_order(rows: Ints, prime: int) -> Ints:
    lengths = orders(rows)
    places = np.flatnonzero((lengths > 0) & (lengths % prime == 0))[:_POWERS]
    return stack([row_power(rows[place], int(lengths[place]) // prime) for place in places], rows.shape[1])


def _partners(pair: Ints, large: Ints, small: Ints) -> Ints:
    """Those with which the words yx, yx·xyx, yx·xyx·xxyx, … have the orders that they have in the pair."""
    ours, theirs = pair[0].take(pair[1:]), large.take(small)
    our_word, their_words = ours, theirs
    for _ in range(_WORD_LENGTH):
        fits = orders(their_words) == orders(our_word)
        small, theirs, ours = small[fits], theirs[fits].take(large, axis=1), ours.take(pair[0], axis=1)
        if not len(small):
            break
        our_word, their_words = products(our_word, ours), products(their_words[fits], theirs)
    return small
