"""Each walk about a homomorphism ends in the answer of the fast engine."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oracles import groups
from permscope.actions.blocks import finest_partition
from permscope.chains.group import PermGroup
from permscope.errors import NotAHomomorphism, NotAMember
from permscope.formats.presentations import read_presentation, read_words
from permscope.maps.blocks import BlockAction
from permscope.maps.by_images import by_images
from permscope.maps.restriction import Restriction
from permscope.perm import Perm
from permscope.presented.enumeration import enumerate_cosets
from permscope.presented.presentation import Presentation
from permscope.word import Word
from permscope.working import cosets
from permscope.working.block_preimages import element_preimage_walk, schreier_trees, subgroup_preimage_walk
from permscope.working.blocks import BlockStabilised, blocks_walk
from permscope.working.images import images_walk
from permscope.working.random_kernel import random_kernel_walk
from permscope.working.restriction import restriction_walk
from permscope.working.steps import silently

pytestmark = pytest.mark.slow

seeded = settings(max_examples=60, derandomize=True, deadline=None)
seeds = st.integers(0, 10**6).map(Random)

PARENTS = [
    groups.wreath(groups.symmetric(2), groups.symmetric(4)),
    groups.wreath(groups.symmetric(4), groups.symmetric(3)),
    groups.direct(groups.wreath(groups.symmetric(3), groups.symmetric(3)), groups.dihedral(6)),
    groups.direct(groups.symmetric(5), groups.direct(groups.dihedral(4), groups.symmetric(3))),
]
SQUARE = PermGroup.generated_by([Perm("(1,2,3,4)"), Perm("(2,4)")])


def some_group(rng):
    parent = PermGroup.generated_by(rng.choice(PARENTS))
    return PermGroup.generated_by(
        [parent.random_element(rng) for _ in range(rng.randint(1, 3))], parent.points
    )


def some_points(group, rng):
    orbits = group.orbits()
    return [point for orbit in rng.sample(orbits, rng.randint(1, len(orbits))) for point in orbit]


def some_blocks(group, rng):
    """In any order, on any of the orbits; a block may straddle orbits."""
    first = rng.randint(1, group.degree - 1)
    blocks = finest_partition(group, [[first, first + 1]])
    met = set(some_points(group, rng))
    met = {point for block in blocks if met & set(block) for point in block}
    blocks = [rng.sample(list(block), len(block)) for block in blocks if block[0] in met]
    return rng.sample(blocks, len(blocks))


def some_element(phi, rng):
    """Half the time it is any permutation of the image's points."""
    if rng.random() < 0.5:
        return phi.image().random_element(rng)
    return groups.from_images(rng.sample(range(1, len(phi.target) + 1), len(phi.target)))


def assert_same(found, expected):
    afresh = PermGroup.generated_by(found.generators)
    assert found.order() == afresh.order() == expected.order()
    assert all(map(expected.contains, found.generators.values()))


def assert_lifts(phi, preimage, wanted):
    assert (preimage is not None) == phi.image().contains(wanted)
    assert preimage is None or phi.apply(preimage) == wanted


@seeded
@given(seeds)
def test_restriction(rng):
    group = some_group(rng)
    phi = Restriction(group, points := some_points(group, rng))
    image, kernel, preimage = silently(restriction_walk(group, points, wanted := some_element(phi, rng)))
    assert_same(image, phi.image())
    assert_same(kernel, phi.kernel())
    assert_lifts(phi, preimage, wanted)


@seeded
@given(seeds)
def test_blocks(rng):
    group = some_group(rng)
    phi = BlockAction(group, blocks := some_blocks(group, rng))
    chain = silently(blocks_walk(group, blocks))
    assert_same(chain.image, phi.image())
    assert_same(chain.kernel, phi.kernel())
    for depth in range(len(chain.base) + 1):
        fixed = chain.base[:depth]
        strong = [p for p in chain.image.generators.values() if all(p(i) == i for i in fixed)]
        assert_same(PermGroup.generated_by(strong), phi.image().stabiliser(fixed))
    wanted = some_element(phi, rng)
    assert_lifts(phi, silently(element_preimage_walk(chain, schreier_trees(chain), wanted)), wanted)
    subgroup = phi.image().subgroup([phi.image().random_element(rng) for _ in range(rng.randint(0, 2))])
    assert_same(silently(subgroup_preimage_walk(chain, subgroup)), phi.preimage_of(subgroup))


def test_the_block_stabilisers_of_exercise_3():
    generators = "(1,2)(3,4)(5,6)(7,8)(9,10)(11,12)", "(1,13)(2,3,7,5)(6,9,11,8)(10,14)"
    blocks = (1, 10), (2, 9), (3, 11), (4, 12), (5, 6), (7, 8), (13, 14)
    steps = blocks_walk(PermGroup.generated_by(list(map(Perm, generators))), blocks)
    assert [(s.i, s.order) for s in steps if isinstance(s, BlockStabilised)] == [(1, 1536), (2, 256), (3, 64)]


def test_a_preimage_keeps_the_elements_that_move_b_inside_its_block():
    """With only the stabiliser of b in T, half of this kernel would be lost."""
    group = PermGroup.generated_by(groups.wreath([Perm("(1,2)")], [Perm("(1,2)")]))
    chain = silently(blocks_walk(group, [(1, 2), (3, 4)]))
    assert silently(subgroup_preimage_walk(chain, chain.image.subgroup([]))).order() == 4


def test_a_subgroup_outside_the_image_is_refused():
    chain = silently(blocks_walk(SQUARE, [(1,), (2,), (3,), (4,)]))
    with pytest.raises(NotAMember):
        silently(subgroup_preimage_walk(chain, PermGroup.generated_by([Perm("(1,2)")])))


@seeded
@given(seeds)
def test_generator_images(rng):
    group = some_group(rng)
    action, shift = BlockAction(group, some_blocks(group, rng)), rng.choice([0, 100])
    images = [groups.shifted(action.apply(perm), shift) for perm in group.generators.values()]
    if rng.random() < 0.5:
        images[0] = groups.from_images(rng.sample(range(1, 5), 4))
    result = silently(images_walk(group, images))
    try:
        phi = by_images(group, images)
    except NotAHomomorphism:
        assert not group.evaluate(result) and PermGroup.generated_by(images).evaluate(result)
    else:
        assert_same(result.image, phi.image())
        assert_same(result.kernel, phi.kernel())


@seeded
@given(seeds)
def test_random_kernel(rng):
    group = some_group(rng)
    for phi in BlockAction(group, some_blocks(group, rng)), Restriction(group, some_points(group, rng)):
        assert_same(silently(random_kernel_walk(phi, rng)), phi.kernel())


@settings(seeded, max_examples=200)
@given(seeds)
def test_coset_enumeration(rng):
    def word(longest):
        return Word((rng.choice("ab"), rng.choice([1, 1, -1])) for _ in range(rng.randint(1, longest)))

    powers = [Word(name) ** rng.randint(2, 5) for name in "ab" if rng.random() < 0.8]
    others = [word(6) ** rng.randint(1, 3) for _ in range(rng.randint(1, 3))]
    presentation = Presentation(("a", "b"), (*powers, *others))
    subgroup = [word(4) for _ in range(rng.randint(0, 2))]
    table = silently(cosets.cosets_walk(presentation, subgroup))
    if table is not None:
        assert table.columns.tolist() == enumerate_cosets(presentation, subgroup).columns.tolist()


@pytest.mark.parametrize(
    ("text", "words", "index"),
    [
        ("<a,b | a^2, b^3, (a*b)^5>", "1", 60),
        ("<a,b | a^2, b^3, (a*b)^5>", "a*b", 12),
        ("<a,b | a*b*a^-1 = b^2, b*a*b^-1 = a^2>", "1", 1),
        ("<a,b | >", "a^2, b, a*b*a^-1", 2),
    ],
)
def test_the_last_coset_table_is_numbered_as_the_fast_one(text, words, index):
    presentation = read_presentation(text).presentation
    subgroup = read_words(words, presentation.names)[0]
    *_, last = cosets.cosets_walk(presentation, subgroup)
    expected = enumerate_cosets(presentation, subgroup).columns.T + 1
    assert last.index == index
    assert [list(row[1:]) for row in last.tables[0].rows] == expected.tolist()


@pytest.mark.parametrize(
    ("text", "stop"),
    [("<a,b | a^2, b^3>", cosets.TooManyCosets), ("<a | a^1000000000>", cosets.TooManyLetters)],
)
def test_an_enumeration_that_is_not_small_stops(text, stop):
    *_, last = cosets.cosets_walk(read_presentation(text).presentation, [])
    assert isinstance(last, stop)


def test_the_coset_walk_draws_a_tree_of_its_table():
    presentation = read_presentation("<a,b | a^2, b^3, (ab)^3>").presentation
    pictures = [step.picture for step in cosets.cosets_walk(presentation, [])]
    assert (len(pictures[0].edges), len(pictures[-1].edges)) == (0, 11)
    table = silently(cosets.cosets_walk(presentation, []))
    assert [table.trace(pictures[-1].representative(coset)[0]) + 1 for coset in range(1, 13)] == [
        *range(1, 13)
    ]
