"""Families of groups, as lists of generators."""

from functools import reduce
from itertools import combinations, product
from operator import mul
from random import Random

from hypothesis import strategies as st

from permscope import Perm
from permscope.chains.group import PermGroup


def from_images(images):
    return Perm.from_mapping(dict(enumerate(images, 1)))


def on_points(points, move):
    """The permutation that `move` induces on any listed objects, numbered from 1."""
    number = {point: place for place, point in enumerate(points, 1)}
    return from_images([number[move(point)] for point in points])


def cycle(first, last):
    return Perm.from_cycles([range(first, last + 1)])


def symmetric(n):
    return [cycle(1, n), cycle(1, 2)]


def alternating(n):
    return [cycle(1, 3), cycle(2 - n % 2, n)]


def dihedral(n):
    return [cycle(1, n), from_images(range(n, 0, -1))]


def shifted(perm, offset):
    return Perm.from_cycles([[point + offset for point in points] for points in perm.cycles()])


def degree_of(generators):
    return max((max(perm.support(), default=1) for perm in generators), default=1)


def direct(first, second):
    return [*first, *(shifted(perm, degree_of(first)) for perm in second)]


def diagonal(first, second):
    return [a * shifted(b, degree_of(first)) for a, b in zip(first, second, strict=True)]


def wreath(base, top):
    m, k = degree_of(base), degree_of(top)
    lifted = [from_images([(t(i + 1) - 1) * m + j + 1 for i in range(k) for j in range(m)]) for t in top]
    return [*base, *lifted]


def primitive_root(p):
    factors = [q for q in range(2, p) if (p - 1) % q == 0 and all(q % d for d in range(2, int(q**0.5) + 1))]
    return next(r for r in range(1, p) if all(pow(r, (p - 1) // q, p) != 1 for q in factors))


def affine(p, index=1):
    """The subgroup of that index in AGL(1, p)."""
    root = pow(primitive_root(p), index, p)
    return [cycle(1, p), on_points(range(p), lambda x: x * root % p)]


def psl2(p):
    line = range(p + 1)  # p is infinity
    return [cycle(1, p), on_points(line, lambda x: p if x == 0 else 0 if x == p else -pow(x, -1, p) % p)]


def relabelled(generators, rng):
    images = list(range(1, degree_of(generators) + 1))
    rng.shuffle(images)
    by = from_images(images)
    return [by.inverse() * perm * by for perm in generators]


def disguised(generators, rng=None, extra=1, points=()):
    """Their group on renamed points, with `extra` redundant generators first, and any more `points`."""
    rng = rng or Random(5)
    more = [random_product(generators, rng) for _ in range(extra if generators else 0)]
    return PermGroup.generated_by(relabelled([*more, *generators], rng), points)


def afresh(group):
    """From its generators alone, so that no order which was taken as known counts."""
    return PermGroup(group.domain, (group.names, group.rows))


def random_product(generators, rng, length=20):
    result = Perm()
    for _ in range(length + rng.randrange(2)):
        result *= rng.choice(generators)
    return result


def assorted(rng, depth=2):
    """A few random elements of nested products, which gives linked orbits and odd subgroups of wreaths."""

    def build(level):
        if level == 0:
            n = rng.randint(2, 5)
            choices = [symmetric(n), [cycle(1, n)], dihedral(n + 1), alternating(n + 1), affine(5), psl2(5)]
            return rng.choice(choices)
        first, second = build(level - 1), build(rng.randrange(level))
        fits = degree_of(first) * degree_of(second) <= 64
        return wreath(first, second) if fits and rng.random() < 0.6 else direct(first, second)

    whole = build(depth)
    some = [random_product(whole, rng) ** rng.choice([1, 1, 1, 2, 3]) for _ in range(rng.randint(1, 4))]
    return relabelled(some, rng)


def cyclic(rng):
    """Several powers of one permutation with cycles of several lengths."""
    whole = reduce(direct, ([cycle(1, rng.choice([2, 2, 3, 4, 6, 7, 9, 11, 12]))] for _ in range(3)))
    return [reduce(mul, whole) ** rng.randrange(1, 100) for _ in range(rng.randint(1, 6))]


def abelian(rng):
    whole = reduce(direct, ([cycle(1, rng.choice([2, 2, 3, 4, 6, 7, 8]))] for _ in range(rng.randint(2, 5))))
    return [random_product(whole, rng) for _ in range(rng.randint(2, 6))]


def intransitive(rng):
    """A long orbit beside short ones, which only some of the generators move."""
    long = rng.choice([[cycle(1, 13)], dihedral(9), affine(11), affine(13, 4), psl2(7), alternating(6)])
    short = reduce(direct, (symmetric(rng.randint(2, 3)) for _ in range(rng.randint(1, 2))))
    sides = [rng.choice([Perm(), *short]) for _ in range(rng.randint(2, 6))]
    return [random_product(long, rng) * shifted(side, degree_of(long)) for side in sides]


def linked(rng):
    """One group in two or three actions, with at times a generator that loosens the link."""
    whole = rng.choice([symmetric(4), symmetric(5), dihedral(4), dihedral(6), affine(7), psl2(5)])
    pairs = [frozenset(pair) for pair in combinations(range(1, degree_of(whole) + 1), 2)]
    on_pairs = [on_points(pairs, lambda pair, g=g: frozenset(map(g, pair))) for g in whole]
    signs = [cycle(1, 2) ** sum(len(points) - 1 for points in g.cycles()) for g in whole]
    actions = rng.choices([whole, whole[::-1], on_pairs, signs], k=rng.randint(1, 2))
    loose = [random_product(whole, rng) ** rng.randint(1, 3) for _ in range(rng.randrange(2))]
    return [*reduce(diagonal, actions, whole), *loose]


def many_generators(rng):
    """More than a pool holds. All but one or two lie in a smaller group."""
    whole = rng.choice([assorted, abelian, intransitive])(rng)
    some = [random_product(whole[1:] or whole, rng, 3) for _ in range(rng.randint(12, 30))]
    some.insert(rng.randrange(len(some)), whole[0])
    return some


def transitive(rng):
    """Half of them have a regular normal subgroup."""
    p, n = rng.choice([7, 13, 17, 19, 25]), rng.randint(6, 12)
    if p == 25:
        plane = list(product(range(5), repeat=2))
        moves = [
            lambda x, y: (x + 1, y),
            lambda x, y: (-y, x),
            lambda x, y: (x, x + y),
            lambda x, y: (2 * x, y),
        ]
        whole = [
            on_points(plane, lambda v, f=f: tuple(c % 5 for c in f(*v))) for f in moves[: rng.randint(2, 4)]
        ]
    else:
        stacked = wreath([cycle(1, rng.randint(2, 3))], dihedral(n // 2))
        whole = rng.choice([affine(p), affine(p, 2), dihedral(n), psl2(p), symmetric(n), stacked])
    return [random_product(whole, rng) for _ in range(rng.randint(2, 4))]


def of_every_kind(seed, count):
    rng, kinds = Random(seed), [cyclic, abelian, intransitive, linked, many_generators, transitive, assorted]
    cases = (kinds[number % len(kinds)](rng) for number in range(count))
    return [relabelled(case, rng) if rng.random() < 0.5 else case for case in cases if any(case)]


def perms(degree):
    """A strategy that also draws permutations of small support, which generate the interesting groups."""
    points = range(1, degree + 1)
    pieces = st.lists(st.lists(st.sampled_from(points), unique=True, max_size=4), max_size=3)
    return st.one_of(pieces.map(Perm.from_cycles), st.permutations(points).map(from_images))


def generator_lists(degree):
    return st.lists(perms(degree), max_size=3)


M24 = [
    cycle(1, 23),
    Perm("(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)"),
    Perm("(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)"),
]
