"""Which pieces of a puzzle a group's points belong to, in words."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from permscope.points import Point
from permscope.puzzles.layout import Layout, Piece
from permscope.wording import in_words
from permscope_desktop.compute.wording import points_text
from permscope_desktop.document.recipes import Points

_MOST_KINDS = 3


@dataclass(frozen=True, eq=False)
class Geometry:
    """A point is a sticker, or after an action on blocks, point `i` is the stickers `blocks[i - 1]`."""

    layout: Layout
    piece_of: dict[Point, Piece]
    counts: Counter[str]
    blocks: tuple[Points, ...] = ()

    @staticmethod
    def of(layout: Layout) -> "Geometry":
        piece_of = {point: piece for piece in layout.pieces for point in piece.points}
        return Geometry(layout, piece_of, Counter(piece.kind for piece in layout.pieces))

    def on_blocks(self, blocks: Iterable[Points]) -> "Geometry":
        return replace(self, blocks=tuple(map(self.stickers, blocks)))

    def stickers(self, points: Iterable[Point]) -> Points:
        if not self.blocks:
            return tuple(point for point in points if point in self.piece_of)
        numbers = (p for p in points if isinstance(p, int) and 0 < p <= len(self.blocks))
        return tuple(sticker for number in numbers for sticker in self.blocks[number - 1])

    def pieces(self, points: Iterable[Point]) -> list[Piece]:
        found = map(self.piece_of.__getitem__, self.stickers(points))
        return list({id(piece): piece for piece in found}.values())

    def piece_names(self, points: Iterable[Point], most: int = 4) -> str:
        """Such as "UFR, UFL". It is empty where the names would only repeat the points."""
        pieces = self.pieces(points)
        says_more = self.blocks or any(piece.name != str(piece.points[0]) for piece in pieces[:most])
        return points_text([piece.name for piece in pieces[: most + 1]], most) if says_more else ""

    def name(self, points: Sequence[Point]) -> str:
        """Such as "the corners", "4 of the edges", "piece UF (edges)" or "24 stickers of the wings"."""
        pieces, count = self.pieces(points), len(self.stickers(points))
        kinds = Counter(piece.kind for piece in pieces)
        parts = [
            f"{n} of the {kind}" if n < self.counts[kind] else f"the {kind}" for kind, n in kinds.items()
        ]
        if not parts:
            return "no stickers"
        whole = in_words(parts) if len(parts) <= _MOST_KINDS else f"{len(parts)} kinds of piece"
        if len(pieces) <= 2 and (names := self.piece_names(points)):
            whole = f"piece{'s' * (len(pieces) > 1)} {names} ({in_words(list(kinds))})"
        if count == sum(len(piece.points) for piece in pieces):
            return whole
        return f"{'a sticker' if count == 1 else f'{count} stickers'} of {whole}"

    def name_blocks(self, blocks: Iterable[Sequence[Point]]) -> str:
        """Such as "the 8 whole corners". It is empty unless each block has a piece of one kind."""
        pieces = [self.pieces(block) for block in blocks]
        kinds = {found[0].kind if len(found) == 1 else "" for found in pieces}
        if len(kinds) > 1 or not all(kinds) or len({id(found[0]) for found in pieces}) < len(pieces):
            return ""
        kind = kinds.pop()
        return f"{'the ' * (len(pieces) == self.counts[kind])}{len(pieces)} whole {kind}"


def with_piece(geometry: Geometry | None, point: Point) -> str:
    """Such as "9 (UFR)"."""
    name = geometry.piece_names([point], 2) if geometry else ""
    return f"{point} ({name})" if name else str(point)
