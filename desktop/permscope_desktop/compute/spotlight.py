"""What a selected thing looks like on the puzzle, and what it does in words."""

from collections.abc import Sequence
from colorsys import hls_to_rgb
from dataclasses import dataclass, replace
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope.puzzles.effect import describe_effect, piece_cycles
from permscope.puzzles.layout import Layout, Paint
from permscope.puzzles.puzzle import Position, StickerPuzzle, turned
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.naming import describe_blocks
from permscope_desktop.compute.picks import PickedMap
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.document.recipes import Blocks, Image, Orbits, Partition, Points, Route

_CYCLES = 8
_GOLDEN = 0.618

Lit = Perm | PermGroup | Points | list[Perm]


@dataclass(frozen=True, eq=False)
class Selection:
    """`geometry` is that of the subject's group, which `route` leads to from the current one."""

    title: str
    subject: Lit
    geometry: Geometry | None
    route: Route = ()


@dataclass(frozen=True, eq=False)
class Light:
    title: str
    words: str
    layout: Layout
    position: Position
    lit: Points = ()


def light_selection(selection: Selection, layout: Layout) -> Light:
    title, subject, geometry = selection.title, selection.subject, selection.geometry
    if geometry is None:
        return Light(title, "Its points are not stickers or pieces.", layout, layout.colours)
    if isinstance(subject, tuple):
        words = f"{capitalised(geometry.name(subject))}."
        return Light(title, words, layout, layout.colours, geometry.stickers(subject))
    perms = [subject] if isinstance(subject, Perm) else subject
    perms = list(perms.generators.values()) if isinstance(perms, PermGroup) else perms
    words, position = f"{capitalised(_effect(geometry, perms))}.", layout.colours
    if isinstance(subject, Perm) and not geometry.blocks:
        cycles = " ".join(map(str, islice(piece_cycles(layout, subject), _CYCLES + 1)))
        words, position = f"{words}\n{cycles}".strip(), turned(layout.colours, subject)
    return Light(title, words, layout, position, geometry.stickers(_support(perms)))


def light_group(explored: Explored, layout: Layout) -> Light:
    if not explored.trail:
        return Light(layout.title or "The puzzle", "What you select lights up here.", layout, layout.colours)
    return light_selection(Selection("The group", explored.group, explored.geometry), layout)


def light_map(explored: Explored, picked: PickedMap, layout: Layout) -> Light:
    """The ticked orbits, or each block in a colour of its own, and what the kernel does."""
    geometry = explored.geometry
    if geometry is None or not isinstance(picked.pick, Orbits | Blocks | Partition):
        return light_selection(Selection("Kernel", picked.phi.kernel(), geometry), layout)
    words = f"The kernel {_effect(geometry, list(picked.phi.kernel().generators.values()))}."
    if isinstance(picked.pick, Orbits):
        points = picked.phi.image().points
        return Light(
            capitalised(geometry.name(points)), words, layout, layout.colours, geometry.stickers(points)
        )
    blocks = geometry.on_blocks(picked.blocks).blocks
    numbers = {sticker: number for number, block in enumerate(blocks) for sticker in block}
    paints = tuple(Paint(str(number + 1), _hue(number)) for number in range(len(blocks)))
    colours = {sticker: numbers.get(sticker, -1) for sticker in layout.colours}
    painted = replace(layout, colours=colours, paints=paints)
    return Light(describe_blocks(picked.blocks), words, painted, colours, tuple(numbers))


def light_drawing(
    puzzle: StickerPuzzle, explored: Explored, selection: Selection | None, picked: PickedMap | None
) -> Light:
    """On the current group's own picture, which may be a plain drawing."""
    layout = puzzle.layout
    if layout is not explored.layout:
        explored = Explored(explored.group, geometry=Geometry.of(layout))
        selection = selection and replace(selection, geometry=_geometry_after(explored, selection.route))
    if selection is not None:
        return light_selection(selection, layout)
    assert picked is not None
    return light_map(explored, picked, layout)


def _geometry_after(explored: Explored, route: Route) -> Geometry | None:
    picks = [step.pick for step in route if isinstance(step, Image) and not isinstance(step.pick, Orbits)]
    if not all(isinstance(pick, Blocks | Partition) for pick in picks):
        return None
    return Resolver().explore(explored, route).geometry if picks else explored.geometry


def _support(perms: Sequence[Perm]) -> Points:
    return tuple(dict.fromkeys(point for perm in perms for point in perm.support()))


def _effect(geometry: Geometry, perms: Sequence[Perm]) -> str:
    if geometry.blocks and (moved := _support(perms)):
        return f"rearranges {geometry.name(moved)}"
    return describe_effect(geometry.layout, perms)


def _hue(number: int) -> str:
    tint = hls_to_rgb(number * _GOLDEN % 1, (0.62, 0.76)[number // 4 % 2], 0.75)
    return "#" + "".join(f"{round(255 * part):02x}" for part in tint)
