"""Why a position cannot be reached.

If an element leads to a position, its image under any homomorphism leads to what that map sees of the
position. So the position is tried in ever larger images: one piece, the places of one kind of piece (an
action on blocks), that kind altogether (a restriction), and several kinds together (a link between orbits).
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.maps.blocks import BlockAction
from permscope.maps.restriction import Restriction
from permscope.points import Point, as_ints
from permscope.puzzles.effect import turning_verb
from permscope.puzzles.puzzle import Family, Position, StickerPuzzle
from permscope.search.problems import colouring_carrier
from permscope.wording import in_words

_Look = frozenset[tuple[Point, int]]
"""The colours that the points of one piece show."""

_MOST_WORK = 1_000_000
_MOST_PIECES = 5_000


class Obstacle(NamedTuple):
    """`points` are the stickers to look at. `kinds` are those that a link ties together."""

    test: Literal["piece", "count", "blocks", "orbit", "link"]
    sentence: str
    points: tuple[Point, ...]
    kinds: tuple[str, ...] = ()


def obstacle(puzzle: StickerPuzzle, position: Position) -> Obstacle | None:
    """The first test that the position fails, or None if it can be reached."""
    return None if puzzle.element_for(position) is not None else next(_obstacles(puzzle, position))


def _obstacles(puzzle: StickerPuzzle, position: Position) -> Iterator[Obstacle]:
    for test in _impossible_piece, _wrong_count, _impossible_places, _impossible_orbit:
        for family in puzzle.families:
            progress.current().report(f"Checking the {family.kind}")
            yield from test(puzzle, family, position)
    needed = list(puzzle.families)
    for family in reversed(puzzle.families):
        if not _is_possible(puzzle, fewer := [other for other in needed if other is not family], position):
            needed = fewer
    names = in_words([f"the {family.kind}" for family in needed])
    sentence = f"{names[0].upper()}{names[1:]} are each possible, but not together."
    yield Obstacle(
        "link", sentence, _wrong(puzzle, needed, position), tuple(family.kind for family in needed)
    )


def _impossible_piece(puzzle: StickerPuzzle, family: Family, position: Position) -> Iterator[Obstacle]:
    if (possible := _looks(puzzle, family)) is None:
        return
    for piece in family.pieces:
        if frozenset((point, position[point]) for point in piece.points) in possible:
            continue
        shown = sorted(position[point] for point in piece.points)
        if shown not in (sorted(_colours(puzzle.layout.colours, other.points)) for other in family.pieces):
            sentence = f"The piece at {piece.name} {_has(puzzle, shown)}, unlike any of the {family.kind}."
        elif any(
            sorted(colour for point, colour in look if point in piece.points) == shown for look in possible
        ):
            sentence = f"The piece at {piece.name} can get there, but no moves leave it that way round."
        else:
            sentence = f"No moves bring the piece that {_has(puzzle, shown)} to {piece.name}."
        yield Obstacle("piece", sentence, piece.points)


def _looks(puzzle: StickerPuzzle, family: Family) -> set[_Look] | None:
    """The orbits of the single pieces, unless they are too long."""
    if len(family.pieces) > _MOST_PIECES:
        return None
    moves, solved = list(puzzle.group.generators.values()), puzzle.layout.colours
    found = [frozenset((point, solved[point]) for point in piece.points) for piece in family.pieces]
    seen = set(found)
    for look in found:
        progress.current().check()
        if len(found) * len(moves) * len(look) > _MOST_WORK:
            return None
        for move in moves:
            if (moved := frozenset((move(point), colour) for point, colour in look)) not in seen:
                seen.add(moved)
                found.append(moved)
    return seen


def _wrong_count(puzzle: StickerPuzzle, family: Family, position: Position) -> Iterator[Obstacle]:
    solved, shown = (_palettes(colours, family) for colours in (puzzle.layout.colours, position))
    for colours in Counter(shown) - Counter(solved):
        pieces = [piece for piece, palette in zip(family.pieces, shown, strict=True) if palette == colours]
        places = in_words([piece.name for piece in pieces[:8]] + ["others"] * (len(pieces) > 8))
        sentence = f"Among the {family.kind}, the piece that {_has(puzzle, colours)} stands at {places}"
        sentence += f"; the puzzle has {solved.count(colours) or 'none'} of it."
        yield Obstacle("count", sentence, tuple(point for piece in pieces for point in piece.points))


def _impossible_places(puzzle: StickerPuzzle, family: Family, position: Position) -> Iterator[Obstacle]:
    solved, shown = (_palettes(colours, family) for colours in (puzzle.layout.colours, position))
    number = {palette: place for place, palette in enumerate(solved)}
    image = BlockAction(puzzle.acting, [piece.points for piece in family.pieces]).image()
    if not _carries(image, [number[palette] for palette in solved], [number[palette] for palette in shown]):
        pieces = [piece for piece, a, b in zip(family.pieces, solved, shown, strict=True) if a != b]
        turning = ", however they are turned" * (len(pieces[0].points) > 1)
        sentence = f"No moves bring the {family.kind} to these places{turning}."
        yield Obstacle("blocks", sentence, tuple(point for piece in pieces for point in piece.points))


def _impossible_orbit(puzzle: StickerPuzzle, family: Family, position: Position) -> Iterator[Obstacle]:
    if not _is_possible(puzzle, [family], position):
        turned = {"flips": "flipped", "twists": "twisted"}[turning_verb(family.pieces[0])]
        sentence = f"The {family.kind} can be in these places, but not {turned} like this."
        yield Obstacle("orbit", sentence, _wrong(puzzle, [family], position))


def _is_possible(puzzle: StickerPuzzle, families: Sequence[Family], position: Position) -> bool:
    points = [point for family in families for point in family.points]
    image = Restriction(puzzle.acting, points, relabel=False).image()
    return _carries(image, _colours(puzzle.layout.colours, image.points), _colours(position, image.points))


def _carries(group: PermGroup, solved: Sequence[int], shown: Sequence[int]) -> bool:
    return colouring_carrier(group, as_ints(solved), as_ints(shown)) is not None


def _colours(position: Position, points: Sequence[Point]) -> list[int]:
    return [position[point] for point in points]


def _palettes(position: Position, family: Family) -> list[tuple[int, ...]]:
    return [tuple(sorted(_colours(position, piece.points))) for piece in family.pieces]


def _wrong(puzzle: StickerPuzzle, families: Sequence[Family], position: Position) -> tuple[Point, ...]:
    solved = puzzle.layout.colours
    return tuple(point for family in families for point in family.points if position[point] != solved[point])


def _has(puzzle: StickerPuzzle, colours: Sequence[int]) -> str:
    """Without paints, a colour goes by the first point that has it when solved."""
    if paints := puzzle.layout.paints:
        return f"is {in_words([paints[colour].name for colour in colours])}"
    home = {colour: point for point, colour in reversed(list(puzzle.layout.colours.items()))}
    names = [str(home.get(colour, "?")) for colour in colours[:6]]
    return f"shows {in_words(names + ['more'] * (len(colours) > 6))}"
