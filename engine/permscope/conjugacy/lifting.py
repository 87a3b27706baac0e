"""Conjugacy classes, lifted from the image of a map through its solvable kernel.

The kernel is cut into elementary abelian layers, and `lifting_step` takes a class through one of them. So the
classes of all the quotients form a tree, which is walked depth first. Its leaves are the group's classes.
They need no centraliser, and each keeps only its path.
"""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from permscope import progress
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup, seeded
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.lifting_path import ClassPath, ClassRoot, LiftedClass
from permscope.conjugacy.lifting_step import Centralised, ClassesOver
from permscope.errors import LimitReached
from permscope.maps.map import Map
from permscope.numbers import grouped, written_power
from permscope.points import Ints, identity_row
from permscope.sections.section import AbelianSection
from permscope.sections.series import elementary_layers
from permscope.sections.submodules import adapted_basis

MOST_VECTORS = 2**24
_FEW_VECTORS = 2**12  # a layer with more is cut, where it can be
_CHEAP_VECTORS = 2**14  # the most that are listed once the list is bound to be partial,
_MOST_SKIPS = 5_000  # and how many branches with more are passed over before it ends
_FEW_GENERATORS = 12
_DOING = "Lifting the conjugacy classes"


def lifted_classes(
    group: PermGroup, phi: Map | None, top_classes: Iterable[ConjugacyClass]
) -> Iterator[ConjugacyClass]:
    """From the classes of `phi.image()`. Without a map the group itself is solvable, and they are not read.

    The identity's comes first. If a layer is too large, those that are cheap to find come before the limit.
    """
    yield ConjugacyClass(group, 1, identity_row(group.degree))
    kernel = group if phi is None else phi.kernel()
    layers = [part for layer in elementary_layers(group, kernel) for part in _parts(group, layer)]
    walk, order, covered, watcher = _TreeWalk(layers), group.order(), 1, progress.current()
    roots = ClassRoot.of_each(group, layers, phi, top_classes)
    for count, found in enumerate(chain.from_iterable(map(walk.leaves, roots))):
        if count % 64 == 0:
            watcher.report(_DOING, 1000 * covered // order, 1000)
        covered += found.size
        yield found
    if walk.shortfall:
        raise LimitReached(walk.shortfall)
    if covered != order:
        raise AssertionError("the classes do not add up to the group")


def _generators(group: PermGroup) -> Ints:
    return few_generators(group, _FEW_GENERATORS)


def _parts(group: PermGroup, layer: AbelianSection) -> list[AbelianSection]:
    """From the top down. Each has few vectors, or is a chief factor."""
    if layer.prime**layer.dimension <= _FEW_VECTORS or layer.dimension == 1:
        return [layer]
    basis, cuts = adapted_basis(layer.matrices(group.kept(_generators)), layer.prime)
    kept = [layer.dimension]
    for lower, upper in pairwise(reversed(cuts)):
        if lower < kept[-1] and layer.prime ** (kept[-1] - upper) > _FEW_VECTORS:
            kept.append(lower)
    terms = [layer.subgroup(basis[cut:]) for cut in [0, *reversed(kept)]]
    return [AbelianSection(top, bottom, layer.prime) for top, bottom in pairwise(terms)]


class _TreeWalk:
    """Over the identity a whole layer has to be listed, so it is known at once whether all can be found."""

    def __init__(self, layers: list[AbelianSection]) -> None:
        self._layers, self._rng, self._skips, self.shortfall = layers, seeded(), 0, ""
        for layer in layers:
            if layer.prime**layer.dimension > MOST_VECTORS:
                self.shortfall = (
                    "Some classes are missing. The group has an abelian chief factor of order "
                    f"{written_power(str(layer.prime), layer.dimension)}, and classes are found by going "
                    f"through its elements, of which the limit is {grouped(MOST_VECTORS)}."
                )
        self._most_vectors = _CHEAP_VECTORS if self.shortfall else MOST_VECTORS

    def leaves(self, root: ClassRoot) -> Iterator[ConjugacyClass]:
        """But for the identity's."""
        layers, path, above, watcher = self._layers, ClassPath(root), root.centralised(), progress.current()
        if not layers and not path.is_identity:
            yield ConjugacyClass(root.group, above.size, path.row, path.centraliser)
        branches = [iter([(path, above)])] if layers else []
        while branches:
            if (branch := next(branches[-1], None)) is None:
                branches.pop()
                continue
            path, above = branch
            watcher.require_memory(2 * len(branches) * above.sequence.nbytes, _DOING)
            over = ClassesOver(above, layers[path.depth])
            if over.vectors > self._most_vectors:
                self._skip()
            elif len(branches) < len(layers):
                branches.append(self._branches(path, over))
            else:
                for point, size in over.orbits():
                    if point or not path.is_identity:
                        yield LiftedClass(size, path, over.free, point)

    def _branches(self, path: ClassPath, over: ClassesOver) -> Iterator[tuple[ClassPath, Centralised]]:
        for point, size in over.orbits():
            yield ClassPath(path.root, path, over.free, point), over.centralised(size, self._rng)

    def _skip(self) -> None:
        self._skips += 1
        if self._skips > _MOST_SKIPS:
            raise LimitReached(self.shortfall)
