"""A normal series whose layers are elementary abelian, or minimal normal products of simple groups.

A normal subgroup L is cut by an action into its image and its kernel: first by orbits, then by minimal
blocks. What keeps every block acts on one as a normal subgroup of a primitive group, and holds a minimal
normal subgroup N of that. The last cut is by the action on N's orbitals, whose kernel acts on a block as a
solvable group over N. So what is left of L is solvable over a subdirect product of copies of N. If N is not
abelian, that is a product of simple groups (Scott), which the whole group permutes transitively.
"""

from collections.abc import Generator, Iterator
from dataclasses import dataclass

import numpy as np

from permscope import progress
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup
from permscope.maps.dense import DenseAction, on_cells
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.normal.block_frames import BlockFrames, minimal_blocks
from permscope.normal.minimal import conjugation, minimal_normal, perfect_residual
from permscope.numbers import prime_powers
from permscope.points import Ints, identity_row
from permscope.sections.section import AbelianSection
from permscope.sections.series import solvable_layers
from permscope.word import default_names

_FEW_GENERATORS = 4


@dataclass(frozen=True)
class MapPath:
    """Maps one after the other. Each acts on all the group, but lifts only into a normal subgroup."""

    maps: tuple[Map, ...] = ()

    def then(self, phi: Map) -> "MapPath":
        return MapPath((*self.maps, phi))

    def act(self, rows: Ints) -> Ints:
        for phi in self.maps:
            rows = phi.act(rows)
        return rows

    def lift(self, rows: Ints) -> Ints:
        for phi in reversed(self.maps):
            rows = phi.lift_rows(rows)
        return rows


@dataclass(frozen=True)
class AbelianLayer:
    """The path takes it isomorphically to `section`."""

    path: MapPath
    section: AbelianSection


@dataclass(frozen=True)
class SemisimpleLayer:
    """The path takes it isomorphically to `socle`. The kernel of the group's `action` is its centraliser."""

    path: MapPath
    socle: PermGroup
    action: DenseAction


SeriesLayer = AbelianLayer | SemisimpleLayer
_Cutting = Generator[SeriesLayer, None, PermGroup]


def normal_layers(group: PermGroup) -> list[SeriesLayer]:
    """From the top down."""
    return list(_layers(group.kept(on_few_generators), group, MapPath()))


def on_few_generators(group: PermGroup) -> PermGroup:
    rows = few_generators(group, _FEW_GENERATORS) if len(group.rows) > 2 * _FEW_GENERATORS else group.rows
    return PermGroup(group.domain, (default_names(len(rows)), rows), group.table)


def _layers(group: PermGroup, normal: PermGroup, path: MapPath) -> Iterator[SeriesLayer]:
    """Only the group's generators are used, unless it is primitive."""
    while (sections := _solvable_layers(group, normal)) is None:
        progress.current().report("Finding a normal series")
        if group.roots.any():
            half = Restriction(normal, group.domain.labels_at(_half_the_orbits(group, normal)))
            normal = yield from _image_layers(group, half, path)
            continue
        roots = minimal_blocks(group.rows)
        if roots.any():
            normal = yield from _cut(group, normal, on_cells(roots, identity_row(group.degree)), path)
            if (sections := _solvable_layers(group, normal)) is not None:
                break
        normal = yield from _inside_blocks(group, normal, BlockFrames(group, roots), path)
    yield from (AbelianLayer(path, section) for section in sections)


def _solvable_layers(group: PermGroup, normal: PermGroup) -> list[AbelianSection] | None:
    return solvable_layers(group, normal) if normal.order() > 1 else []


def _half_the_orbits(group: PermGroup, normal: PermGroup) -> Ints:
    """The points of the shorter ones among those where the normal subgroup acts."""
    lengths = np.bincount(group.roots)
    moved = np.flatnonzero(np.bincount(group.roots[normal.moved_places]))
    chosen = np.zeros(group.degree, dtype=bool)
    chosen[moved[np.argsort(lengths[moved], kind="stable")[: (len(moved) + 1) // 2]]] = True
    return np.flatnonzero(chosen[group.roots]).astype(np.int32)


def _cut(group: PermGroup, normal: PermGroup, action: DenseAction, path: MapPath) -> _Cutting:
    if action.is_trivial_on(normal.rows):
        return normal
    return (yield from _image_layers(group, action.map(normal), path))


def _image_layers(group: PermGroup, phi: Map, path: MapPath) -> _Cutting:
    """Returns the kernel."""
    image = phi.image()
    is_whole = group.is_proven and group.order() == phi.source.order()
    whole = PermGroup(phi.target, (group.names, phi.act(group.rows)), image.table if is_whole else None)
    yield from _layers(whole, image, path.then(phi))
    return phi.kernel()


def _inside_blocks(group: PermGroup, normal: PermGroup, frames: BlockFrames, path: MapPath) -> _Cutting:
    """For a normal subgroup that keeps each minimal block, and is not solvable. Returns a solvable one."""
    is_primitive = len(frames.first_block) == group.degree
    block = group.domain.labels_at(frames.first_block)
    local = normal if is_primitive else Restriction(normal, block).image()
    least = minimal_normal(local, lambda: frames.primitive_group(local.domain))
    if least.order() < local.order():
        normal = yield from _cut(group, normal, frames.on_orbitals(least.table), path)
    if len(prime_powers(least.order())) == 1:
        return normal
    socle = least if is_primitive else normal if least.order() == local.order() else perfect_residual(normal)
    if socle.order() == 1:
        return normal
    if socle.order() < normal.order():
        sections = solvable_layers(group, normal, socle)
        assert sections is not None, "outer automorphism groups are solvable"
        yield from (AbelianLayer(path, section) for section in sections)
    yield SemisimpleLayer(path, socle, conjugation(group, socle, frames, least).after(path.act))
    return group.subgroup([])
