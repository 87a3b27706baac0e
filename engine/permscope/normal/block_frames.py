"""A transitive group, seen from inside its minimal blocks.

Number each block's points as an element that carries the first block there does. Then an element of the group
is a permutation of the blocks, with a permutation of the numbers for each block. Those lie in the primitive
group P that the first block's stabiliser induces on it, and the generators' ones generate P (Schreier).
"""

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import leaders, minimal_among, on_classes, stabiliser_sample
from permscope.chains.rows import orbit_roots
from permscope.maps.dense import DenseAction, on_cells
from permscope.numbers import is_prime
from permscope.points import Domain, Ints, identity_row
from permscope.word import default_names


def minimal_blocks(rows: Ints) -> Ints:
    """The roots of a block system that no other refines. A primitive group has one block."""
    if is_prime(rows.shape[1]):
        return np.zeros(rows.shape[1], dtype=np.int32)
    return minimal_among(rows, 0, leaders(orbit_roots(stabiliser_sample(rows, 0, seeded()))))


class BlockFrames:
    def __init__(self, group: PermGroup, roots: Ints) -> None:
        self._group = group
        self._blocks = on_cells(roots, identity_row(group.degree))
        self.first_block = np.flatnonzero(roots == 0).astype(np.int32)
        self._size = len(self.first_block)
        self._frames = np.empty((self._blocks.degree, self._size), dtype=np.int32)
        self._frames[0], reached, seen = self.first_block, [0], {0}
        steps = list(zip(group.rows, self._blocks.act(group.rows).tolist(), strict=True))
        for block in reached:
            progress.current().check()
            for row, images in steps:
                if images[block] not in seen:
                    seen.add(images[block])
                    reached.append(images[block])
                    self._frames[images[block]] = row.take(self._frames[block])
        self._numbers = np.empty(group.degree, dtype=np.int32)
        self._numbers[self._frames] = identity_row(self._size)

    def primitive_group(self, domain: Domain) -> PermGroup:
        """P, on a domain for the first block."""
        if self._blocks.degree == 1:
            return self._group
        distinct = list({row.tobytes(): row for row in self._inside(self._group.rows)}.values())
        return PermGroup(domain, (default_names(len(distinct)), np.array(distinct)))

    def on_orbitals(self, normal: Table) -> DenseAction:
        """For a transitive group N that P normalises: on N's orbits of pairs, in all the blocks at once.

        Such an orbit is known by its pairs that begin at α, which end in an orbit of the stabiliser N_α.
        """
        tree, stabiliser = build.cut(normal, 1)
        suborbits = orbit_roots(build.all_labels(stabiliser))
        count = len(leaders(suborbits))

        def act(rows: Ints) -> Ints:
            within = on_classes(tree.residues(self._inside(rows), progress.current()), suborbits)
            starts = self._blocks.act(rows).reshape(-1, 1) * np.int32(count)
            return (starts + within).reshape(len(rows), self._blocks.degree * count)

        return DenseAction(self._blocks.degree * count, act)

    def _inside(self, rows: Ints) -> Ints:
        """Each row's permutations of the numbers, block by block."""
        return self._numbers.take(rows.take(self._frames.ravel(), axis=1)).reshape(-1, self._size)
