from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracles import brute, gap, groups
from permscope import Group, InputError, NotAHomomorphism, NotAMember, NotInvariant, Perm
from permscope._native.rows import inverse
from permscope.chains.rows import side_by_side
from permscope.maps import witness
from permscope.word import Word

pytestmark = pytest.mark.slow


def graph(generators, images):
    """The pairs (g, h) that the generators and their images generate, by listing."""
    pairs = [brute.as_tuple(g * groups.shifted(h, 8), 16) for g, h in zip(generators, images, strict=True)]
    return [
        (groups.from_images(pair[1:9]), groups.from_images([p - 8 for p in pair[9:]]))
        for pair in brute.closure(pairs, 16)
    ]


def same(group, elements):
    return set(group.elements()) == set(elements) and brute.chain_order(group.chain()) == len(set(elements))


def check_six_tasks(phi, group, images):
    table = dict(graph(group.generators.values(), images))
    assert same(phi.image(), table.values())
    assert list(phi.image().generators.values()) == list(images)
    assert same(phi.kernel(), [g for g, h in table.items() if not h])
    for _ in range(4):
        g, h = group.random_element(), phi.image().random_element()
        assert phi(g) == table[g]
        assert table[phi.preimage(h)] == h
    subgroup, small = Group([g]), Group([str(h)])
    assert same(phi.image(subgroup), [table[g] for g in subgroup.elements()])
    assert same(phi.preimage(small), [g for g, h in table.items() if h in small])


@given(groups.generator_lists(6), st.randoms())
def test_restriction(generators, rng):
    group = Group(generators)
    points = sorted(point for orbit in group.orbits() if rng.random() < 0.6 for point in orbit)
    check_six_tasks(group.restriction(points), group, [groups.on_points(points, g) for g in generators])
    kept = [Perm.from_mapping({p: g(p) for p in points}) for g in generators]
    check_six_tasks(group.restriction(points[::-1], relabel=False), group, kept)


@given(groups.generator_lists(5), st.randoms())
def test_blocks_of_any_invariant_partition(generators, rng):
    partition = rng.choice([p for p in brute.partitions(range(1, 7)) if brute.is_invariant(p, generators)])
    blocks = [frozenset(block) for block in rng.sample(partition, len(partition))]
    images = [groups.on_points(blocks, lambda block, g=g: frozenset(map(g, block))) for g in generators]
    group = Group(generators)
    check_six_tasks(group.block_action(blocks), group, images)


@given(st.lists(st.tuples(groups.perms(4), groups.perms(3)), max_size=3))
def test_generator_images(pairs):
    generators, images = [g for g, _ in pairs], [h for _, h in pairs]
    group, of_identity = Group(generators), [h for g, h in graph(generators, images) if not g]
    if len(of_identity) == 1:
        check_six_tasks(group.homomorphism(images), group, images)
        return
    with pytest.raises(NotAHomomorphism) as raised:
        group.homomorphism(images)
    assert not group.evaluate(raised.value.relator)
    assert Group(images).evaluate(raised.value.relator) == raised.value.relator_image != Perm()
    assert same(raised.value.images_of_identity, of_identity)


def test_the_witness_in_a_large_group_is_short():
    with pytest.raises(NotAHomomorphism) as raised:
        Group(groups.alternating(40)).homomorphism(["(1,2,3)", "()"])
    assert not Group(groups.alternating(40)).evaluate(raised.value.relator)
    assert len(raised.value.relator) <= 40


def test_the_last_resort_finds_a_witness_that_no_power_gives():
    # 3 × 3 onto the Heisenberg group of order 27: both have exponent 3.
    plane = [(x, y) for x in range(3) for y in range(3)]
    moves = [lambda p: ((p[0] + 1) % 3, p[1]), lambda p: (p[0], (p[0] + p[1]) % 3)]
    source, target = Group(["(1,2,3)", "(4,5,6)"]), Group([groups.on_points(plane, move) for move in moves])
    rows = side_by_side(source._core.rows, target._core.rows)
    letters = [
        (Word(n) ** e, r if e > 0 else inverse(r)) for n, r in zip("ab", rows, strict=True) for e in (1, -1)
    ]
    relator = witness._from_schreier_generators(letters, 6)
    assert not source.evaluate(relator)
    assert target.evaluate(relator)


def test_maps_compose():
    s4 = Group(groups.symmetric(4))
    to_s3 = s4.homomorphism(["(1,3)", "(2,3)"])
    sign = to_s3.image().homomorphism(["(7,8)", "(7,8)"])
    check_six_tasks(to_s3.then(sign), s4, [Perm("(7,8)")] * 2)
    with pytest.raises(NotAMember, match="source of the second map"):
        to_s3.then(Group(["(1,2,3)"]).restriction([1, 2, 3]))


def test_outsiders_are_refused():
    phi = Group(["(1,2,3,4)(5,6)"]).restriction([1, 2, 3, 4])
    for call in (lambda: phi("(1,2,3,4)"), lambda: phi("(8,9)"), lambda: phi.preimage("(1,2)")):
        with pytest.raises(NotAMember):
            call()
    with pytest.raises(NotAMember, match=r"y = \(1,3\) is not in the image"):
        phi.preimage(Group({"x": "(1,3)(2,4)", "y": "(1,3)"}))
    with pytest.raises(NotAMember, match="not in the source"):
        phi.image(["(5,6)"])


def test_what_is_not_invariant_names_the_generator_and_point():
    square = Group({"r": "(1,2,3,4)", "s": "(2,4)"})
    for call, point in [
        (lambda: square.restriction([1, 2]), 2),
        (lambda: square.block_action([[1, 2], [3, 4]]), 2),
        (lambda: square.block_action([[1, 3]]), 1),
        (lambda: square.block_action([[1, 3, 9], [2, 4]]), 9),
    ]:
        with pytest.raises(NotInvariant) as raised:
            call()
        assert (raised.value.generator, raised.value.point) == ("r", point)


def test_malformed_arguments():
    square = Group({"r": "(1,2,3,4)", "s": "(2,4)"})
    for call in (
        lambda: square.block_action([[1, 3], [2, 4, 1]]),
        lambda: square.block_action([[1, 3], [], [2, 4]]),
        lambda: square.homomorphism(["()"]),
        lambda: square.homomorphism({"r": "()", "t": "()"}),
    ):
        with pytest.raises(InputError):
            call()


@gap.needs_gap
def test_kernels_match_gap():
    rng, ours, asked = Random(3), [], []
    for _ in range(60):
        generators = groups.assorted(rng)
        group, name = Group(generators), gap.group(generators)
        for orbit in group.orbits()[:1]:
            ours.append(group.restriction(orbit).kernel().order())
            asked.append(f"Size(Stabilizer({name}, {list(orbit)}, OnTuples))")
            for system in list(group.block_systems(orbit))[:2]:
                ours.append(group.block_action(system).kernel().order())
                asked.append(f"Size({name}) / Size(Action({name}, {[list(b) for b in system]}, OnSets))")
    assert ours == gap.values(asked)


def test_a_broken_relator_may_have_more_letters_than_fit_in_64_bits():
    primes = [p for p in range(2, 60) if all(p % q for q in range(2, p))]
    source = Group([Perm.from_cycles(range(100 * p, 101 * p) for p in primes)])
    assert source.order() > 2**64
    with pytest.raises(NotAHomomorphism) as caught:
        source.homomorphism(["(1,2,3,4)"])
    assert not source.evaluate(caught.value.relator)
    assert Group(["(1,2,3,4)"]).evaluate(caught.value.relator)
