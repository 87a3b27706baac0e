"""Preimages under the action on blocks: Butler's Algorithms 3 and 4, on the chain that Algorithm 2 leaves."""

from collections.abc import Sequence

from permscope.chains.group import PermGroup
from permscope.errors import NotAMember
from permscope.perm import Perm, elide
from permscope.points import Point
from permscope.word import Word
from permscope.working.blocks import BlockChain, with_first_level
from permscope.working.map_parts import Namer, Preimage, generators_below, in_column
from permscope.working.orbit import orbit_walk
from permscope.working.steps import (
    FINE,
    MAIN,
    Count,
    Row,
    Step,
    StepTable,
    Tick,
    Walk,
    silently,
    so_far,
    whole_row,
)
from permscope.working.tree import SchreierTree


class BlockGammas(StepTable):
    """A row is m, block iₘ, its image, γₘ as it stands, and the word uₘ."""

    wanted: Perm


class LevelGenerators(StepTable):
    """A row is a name, a generator of the stabiliser of the blocks `fixed`, and its image."""

    fixed: Sequence[int]


class SubgroupGenerators(StepTable):
    """A row is a strong generator of the image's subgroup, the first base block it moves, and its lift."""


class Ascent(StepTable):
    """A row is the blocks that H fixes so far, the point b, the length of its orbit, and the order of H."""


class BlockLiftBegun(Step):
    wanted: Perm
    base: Sequence[int]


class BlockGammaFound(Step):
    m: int
    i: int
    j: int
    gamma: Point


class BlockReached(Step):
    """γₘ lies in block j, and `word` takes b[i] to `point`, which does too."""

    m: int
    gamma: Point
    j: int
    b: Point
    point: Point
    word: Word


class BlockOutOfReach(Step):
    m: int
    gamma: Point
    j: int
    b: Point


class GammasMoved(Step):
    m: int
    i: int
    g: Perm
    gammas: list[Point]


class BlockLiftChecked(Step):
    preimage: Preimage


class AscentBegun(Step):
    kernel_order: int
    base: Sequence[int]


class BlockStaysFixed(Step):
    i: int
    fixed: Sequence[int]


class BlockFreed(Step):
    i: int
    b: Point
    stabiliser_order: int


class GeneratorLifted(Step):
    i: int
    image: Perm
    name: str


class LevelClimbed(Step):
    b: Point
    stabiliser_order: int
    order: int


class AscentEnded(Step):
    base: Sequence[Point]
    subgroup_order: int
    kernel_order: int
    order: int


def schreier_trees(chain: BlockChain) -> list[SchreierTree]:
    """For each base block, the orbit of its representative under the stabiliser of the earlier ones."""
    levels = zip(chain.generators, chain.base, strict=False)
    return [silently(orbit_walk(generators, chain.partition.b[i])) for generators, i in levels]


def element_preimage_walk(
    chain: BlockChain, trees: Sequence[SchreierTree], wanted: Perm
) -> Walk[Perm | None]:
    """Algorithm 3. `wanted` permutes the blocks' numbers. None if it is not in the image."""
    partition, base = chain.partition, chain.base
    g, gammas, words = Perm(), list[Point](), list[Word]()

    def table(*changed: tuple[int, int]) -> StepTable:
        def row(m: int, i: int) -> Row:
            known = (wanted(i), gammas[m]) if m < len(gammas) else (None, None)
            return m + 1, i, *known, words[m] if m < len(words) else None

        return BlockGammas(wanted, rows=[row(m, i) for m, i in enumerate(base)], changed=changed)

    yield BlockLiftBegun(
        wanted, base, tables=(table(), partition.representatives()), picture=partition.picture()
    )
    for m, i in enumerate(base):
        gammas.append(partition.b[j := int(wanted(i))])
        tables = table((m, 2), (m, 3)), partition.representatives(j)
        yield BlockGammaFound(
            m + 1, i, j, gammas[m], tables=tables, picture=partition.picture(gammas), level=MAIN
        )

    for m, (i, tree) in enumerate(zip(base, trees, strict=True)):
        j = partition.pi[gammas[m]]
        point = next((point for point in tree.points if partition.pi[point] == j), None)
        if point is None:
            tables = table((m, 3)), tree.table()
            yield BlockOutOfReach(m + 1, gammas[m], j, tree.root, tables=tables, picture=tree.picture())
            return None
        words.append(tree.word(point))
        generators = LevelGenerators(base[:m], rows=partition.with_images(tree.generators))
        tables, facts = (table((m, 4)), generators), (m + 1, gammas[m], j, tree.root, point, words[m])
        yield BlockReached(*facts, tables=tables, picture=tree.picture(traced=point), level=MAIN)
        if not (u := tree.representative(point)):
            continue
        g, gammas = u * g, list(map(u.inverse(), gammas))
        tables = table(*in_column(3, range(len(base)))), generators
        yield GammasMoved(m + 1, i, g, gammas, tables=tables, picture=partition.picture(gammas), level=MAIN)
    preimage = Preimage(wanted, g, partition.image(g), chain.kernel.order())
    yield BlockLiftChecked(
        preimage, tables=(table(), partition.representatives()), picture=partition.picture()
    )
    return g if preimage.image == wanted else None


def subgroup_preimage_walk(chain: BlockChain, subgroup: PermGroup) -> Walk[PermGroup]:
    """Algorithm 4. At each level T keeps all the strong generators of H, not just those that fix b."""
    return _Ascent(chain, subgroup).run()


class _Ascent:
    def __init__(self, chain: BlockChain, subgroup: PermGroup) -> None:
        self._chain, self._h, self._namer = chain, chain.kernel, Namer(chain.partition.group)
        self._trees, self._above = schreier_trees(chain), subgroup.chain(chain.base)
        self._lifts: dict[Perm, str] = {}
        self._rows: list[Row] = [
            (tuple(chain.base) or Tick.NONE, Tick.NONE, Tick.NONE, Count(self._h.order()))
        ]
        for perm in generators_below(self._above, len(chain.base)):
            self._lift(perm)

    def run(self) -> Walk[PermGroup]:
        base, partition = self._chain.base, self._chain.partition
        orders = self._above.order, self._h.order()
        tables = self._ascent(True), self._generators()
        yield AscentBegun(self._h.order(), base, tables=tables, picture=partition.picture())
        for m, i in reversed(list(enumerate(base))):
            moving = [perm for perm in generators_below(self._above, m) if perm(i) != i]
            if moving:
                yield from self._climb(m, moving)
            else:
                picture = partition.picture(partition.blocks[i])
                tables = self._ascent(), self._generators()
                yield BlockStaysFixed(i, base[:m], tables=tables, picture=picture, level=MAIN)
        found = self._h.chain()
        tables = self._ascent(True), partition.set_t(self._namer.named(found.strong_generators))
        yield AscentEnded(found.base, *orders, found.order, tables=tables, picture=partition.picture())
        return self._h

    def _climb(self, m: int, moving: Sequence[Perm]) -> Walk[None]:
        """The generators that fix the block too have their lifts in H already."""
        partition, i = self._chain.partition, self._chain.base[m]
        b = partition.b[i]
        stabiliser, t = self._h.stabiliser([b]), self._namer.named(self._h.chain([b]).strong_generators)
        tables, picture = (self._ascent(), partition.set_t(t)), partition.picture([b])
        yield BlockFreed(i, b, stabiliser.order(), tables=tables, picture=picture, level=MAIN)
        for image in moving:
            name = self._lifts[image] = self._namer.name(lift := self._lift(image))
            t = {**t, name: lift}
            tables = self._generators(image), partition.set_t(t, has_grown=True)
            yield GeneratorLifted(
                i, image, name, tables=tables, picture=partition.picture([b, lift(b)]), level=FINE
            )
        self._h = with_first_level(stabiliser, b, t.values())
        top = self._h.chain().levels[0]
        self._rows.append(
            (tuple(self._chain.base[:m]) or Tick.NONE, b, Count(top.orbit_length), Count(top.order))
        )
        tables = self._ascent(True), partition.set_t(t)
        yield LevelClimbed(
            b, stabiliser.order(), top.order, tables=tables, picture=partition.picture(top.orbit)
        )

    def _lift(self, image: Perm) -> Perm:
        lift = silently(element_preimage_walk(self._chain, self._trees, image))
        if lift is None:
            raise NotAMember(f"The subgroup holds {elide(image)}, which is not in the image.", image)
        return lift

    def _ascent(self, changed: bool = False) -> StepTable:
        return Ascent(rows=so_far(self._rows), changed=whole_row(len(self._rows) - 1, 4) if changed else ())

    def _generators(self, changed: Perm | None = None) -> StepTable:
        strong = self._above.strong_generators
        rows = [(p, next(i for i in self._chain.base if p(i) != i), self._lifts.get(p)) for p in strong]
        return SubgroupGenerators(rows=rows, changed=() if changed is None else [(strong.index(changed), 2)])
