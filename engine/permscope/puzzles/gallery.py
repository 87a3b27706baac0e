"""The ready-made puzzles. Documents hold their keys and their points' numbers, so neither may change."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from permscope.perm import Perm
from permscope.puzzles import flat, twisty
from permscope.puzzles.layout import Layout


class Signature(NamedTuple):
    """What can be said of a puzzle's moves without building them."""

    moves: int
    moved_points: int
    orders: set[int]

    @staticmethod
    def of(moves: Iterable[Perm]) -> "Signature":
        listed = list(moves)
        moved = {point for move in listed for point in move.support()}
        return Signature(len(listed), len(moved), {move.order() for move in listed})


@dataclass(frozen=True, eq=False)
class GalleryEntry:
    key: str
    title: str
    signature: Signature
    build: Callable[[str], Layout]

    def layout(self) -> Layout:
        """Built when it is first asked for."""
        return _built(self)


@cache
def _built(entry: GalleryEntry) -> Layout:
    return entry.build(entry.title)


def _cube(size: int) -> GalleryEntry:
    held = 6 if size % 2 else 3
    signature = Signature(3 * (size - 1), 6 * size**2 - held, {4})
    return GalleryEntry(
        f"cube{size}", f"{size}×{size}×{size} cube", signature, partial(twisty.cube, size=size)
    )


@cache
def gallery() -> tuple[GalleryEntry, ...]:
    return (
        *map(_cube, range(2, 8)),
        GalleryEntry("pyraminx", "Pyraminx", Signature(4, 36, {3}), twisty.pyraminx),
        GalleryEntry("skewb", "Skewb", Signature(4, 27, {3}), twisty.skewb),
        GalleryEntry("megaminx", "Megaminx", Signature(12, 120, {5}), twisty.megaminx),
        GalleryEntry("top-spin", "Top-Spin", Signature(2, 20, {2, 20}), flat.top_spin),
        GalleryEntry("hungarian-rings", "Hungarian Rings", Signature(2, 38, {20}), flat.hungarian_rings),
        GalleryEntry("two-triangles", "Two triangles", Signature(3, 6, {2, 3}), flat.two_triangles),
    )
