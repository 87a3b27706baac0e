"""Takes a group apart by picks, so that each part is the very group that Explore reaches."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, InputError, PermscopeError
from permscope.numbers import rough
from permscope.structure.splits import ByBlocks, ByCosets, ByOrbits, Split, other_splits, usual_split
from permscope.structure.tree import describe_factors
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.naming import braced, describe_blocks
from permscope_desktop.compute.picks import PickedMap
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.wording import counted
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.recipes import Blocks, Cosets, Image, Kernel, Orbits, Pick, Route, Suborbits
from permscope_desktop.features.structure.compute.parts import Part, Structure, shares_of

Splits = tuple[tuple[str, Pick], ...]

_MOST_OFFERED = 40


@dataclass(frozen=True)
class SplitChoice:
    pick: Pick
    text: str


def take_apart(explored: Explored, splits: Splits = ()) -> Structure:
    top = _Splitter(dict(splits)).part(explored, "", (), "The whole group")
    problems = [part.problem for part in top if part.problem]
    if any(top.towards(path)[-1].path != path for path, _ in splits):
        problems.append("A split that you chose is for a part that the tree no longer has.")
    return Structure(top, tuple(shares_of(top)), tuple(problems))


def choices(part: Part) -> tuple[SplitChoice, ...]:
    splits = islice(other_splits(part.group), _MOST_OFFERED)
    return tuple(
        SplitChoice(
            _as_pick(part.group, split, part.writer),
            _pieces(part.geometry, split) or _offer(part.group, split),
        )
        for split in splits
    )


class _Splitter:
    """It has a resolver of its own, since a large tree would push everything out of the window's."""

    def __init__(self, chosen: dict[str, Pick]) -> None:
        self._chosen, self._resolver = chosen, Resolver()

    def part(self, here: Explored, path: str, route: Route, title: str) -> Part:
        progress.current().report("Taking the group apart")
        group, (picked, problem) = here.group, self._chosen_map(here, path)
        is_chosen = picked is not None
        if picked is None:
            if isinstance(found := usual_split(group), tuple):
                return Part(
                    path,
                    route,
                    group,
                    title,
                    found,
                    describe_factors(found),
                    problem=problem,
                    geometry=here.geometry,
                    writer=here.writer,
                )
            picked = self._resolver.map(here, _as_pick(group, found, here.writer))
        pieces = here.acted_on(picked)
        acts_on = pieces or _acts_on(picked)
        steps = [
            (self._resolver.explore(here, (recipe,)), path + letter, (*route, recipe), words)
            for letter, recipe, words in _outcomes(picked, acts_on, pieces)
        ]
        children = tuple(self.part(*step) for step in steps)
        factors = tuple(factor for child in children for factor in child.factors)
        text = describe_factors(factors)
        return Part(
            path,
            route,
            group,
            title,
            factors,
            text,
            picked.pick,
            acts_on,
            children,
            is_chosen,
            problem,
            here.geometry,
            here.writer,
        )

    def _chosen_map(self, here: Explored, path: str) -> tuple[PickedMap | None, str]:
        if path not in self._chosen:
            return None, ""
        try:
            picked = self._resolver.map(here, self._chosen[path])
            if picked.phi.image().order() == 1:
                raise InputError("Its image is trivial now.")
        except Cancelled:
            raise
        except PermscopeError as error:
            return None, f"A split that you chose no longer applies, so the usual one is shown. {error}"
        return picked, ""


def _outcomes(picked: PickedMap, acts_on: str, pieces: str) -> Iterator[tuple[str, Image | Kernel, str]]:
    is_faithful = picked.phi.kernel().order() == 1
    yield "i", Image(picked.pick), f"Image on {acts_on}{', a copy' if is_faithful else ''}"
    if not is_faithful:
        fixed = f"{pieces or _orbits(picked.pick)} pointwise" if isinstance(picked.pick, Orbits) else acts_on
        yield "k", Kernel(picked.pick), f"Kernel, fixing {fixed}"


def _as_pick(group: PermGroup, split: Split, writer: ElementWriter) -> Pick:
    if isinstance(split, ByOrbits):
        points = set(split.points)
        return Orbits(tuple(orbit[0] for orbit in group.orbits() if orbit[0] in points))
    if isinstance(split, ByBlocks):
        return Blocks(split.blocks[0])
    text = f"<{', '.join(map(writer.cycles, split.normal.generators.values()))}>"
    return Cosets(text) if isinstance(split, ByCosets) else Suborbits(text)


def _orbits(pick: Orbits) -> str:
    return f"the orbit of {pick.points[0]}" if len(pick.points) == 1 else counted(len(pick.points), "orbit")


def _acts_on(picked: PickedMap) -> str:
    pick, degree = picked.pick, len(picked.phi.target)
    if isinstance(pick, Orbits):
        return f"{_orbits(pick)} ({counted(degree, 'point')})"
    if isinstance(pick, Cosets):
        return counted(degree, "coset")
    if isinstance(pick, Suborbits):
        return counted(degree, "suborbit")
    return describe_blocks(picked.blocks) if picked.blocks else counted(degree, "point")


def _pieces(geometry: Geometry | None, split: Split) -> str:
    if geometry and isinstance(split, ByOrbits):
        return f"{geometry.name(split.points)} (the orbit of {split.points[0]})"
    return geometry.name_blocks(split.blocks) if geometry and isinstance(split, ByBlocks) else ""


def _offer(group: PermGroup, split: Split) -> str:
    if isinstance(split, ByOrbits):
        return f"the orbit of {split.points[0]} ({counted(len(split.points), 'point')})"
    if isinstance(split, ByBlocks):
        return f"{describe_blocks(split.blocks)}, like {braced(split.blocks[0], 4)}"
    return f"{rough(group.order() // split.normal.order(), 12)} cosets of the derived subgroup"
