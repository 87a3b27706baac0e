"""From what was painted and typed to a position, and whether the moves can reach it."""

from dataclasses import dataclass
from itertools import islice, product

from permscope import progress
from permscope.formats.structure_text import describe_link
from permscope.maps.restriction import Restriction
from permscope.notation.moves import Moves
from permscope.numbers import shortened
from permscope.perm import Perm
from permscope.points import Point
from permscope.puzzles.effect import piece_cycles
from permscope.puzzles.puzzle import Position, turned
from permscope.puzzles.reach import Obstacle, obstacle
from permscope.structure.links import linkage
from permscope.wording import in_words
from permscope_desktop.compute.wording import capitalised, clipped, counted
from permscope_desktop.document.play import Painting
from permscope_desktop.features.puzzle.compute.board import Board

_MOST_CYCLES = 60
_MOST_PIECES = 60
_MOST_NAMED = 4


@dataclass(frozen=True, eq=False)
class Standing:
    """The painted start, then the typed `moves`, whose product is `element`."""

    board: Board
    moves: Moves
    element: Perm
    position: Position
    is_painted: bool
    summary: str
    cycles: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class PositionVerdict:
    """After the `rotation` of the whole and the `tips`, the position is that of `element`, if it has one."""

    standing: Standing
    sentence: str
    element: Perm | None = None
    rotation: tuple[tuple[str, int], ...] = ()
    at_fault: tuple[Point, ...] = ()
    is_solved: bool = False
    tips: tuple[tuple[str, int], ...] = ()


def stand(board: Board, painting: Painting, text: str) -> Standing:
    moves, solved = board.notation.parse(text), board.layout.colours
    element = board.value(moves)
    shown = painting.shown if fits(board, painting) else ()
    start = {**solved, **{point: solved[home] for point, home in shown}}
    summary = f"{counted(len(moves), 'move')}, of order {shortened(element.order(), 24)}." if moves else ""
    if shown != painting.shown:
        summary += " The painting is for other stickers, and is set aside."
    position = turned(start, element)
    return Standing(
        board, moves, element, position, start != solved, summary.strip(), _cycles(board, element)
    )


def fits(board: Board, painting: Painting) -> bool:
    stickers = board.layout.colours
    return painting.stickers == len(stickers) and all(p in stickers for pair in painting.shown for p in pair)


def as_painting(board: Board, position: Position) -> Painting:
    solved = board.layout.colours
    shown = tuple(
        (point, board.homes[colour]) for point, colour in position.items() if colour != solved[point]
    )
    return Painting(len(solved), shown) if shown else Painting()


def _cycles(board: Board, element: Perm) -> tuple[str, ...]:
    """A line for each kind of piece."""
    cycles = list(islice(piece_cycles(board.layout, element), _MOST_CYCLES + 1))
    by_kind: dict[str, list[str]] = {}
    for cycle in cycles[:_MOST_CYCLES]:
        by_kind.setdefault(cycle.pieces[0].kind, []).append(cycle.text(_MOST_PIECES))
    lines = [f"{capitalised(kind)}: {' '.join(texts)}" for kind, texts in by_kind.items()]
    return (*lines, *["… and more cycles."] * (len(cycles) > _MOST_CYCLES))


def judge(standing: Standing) -> PositionVerdict:
    board, puzzle = standing.board, standing.board.puzzle
    if standing.position == board.layout.colours:
        return PositionVerdict(standing, "Solved.", Perm(), is_solved=True)
    if not standing.is_painted and puzzle.group.contains(standing.element):
        return PositionVerdict(standing, "This position can be solved.", standing.element)
    holds = _ways_to_hold(standing)
    for rotation, twist in product(holds, board.tips):
        progress.current().check()
        position = turned(standing.position, rotation * twist)
        if (element := puzzle.element_for(position)) is not None:
            return _approval(standing, element, position, board.rotations[rotation], board.tips[twist])
    return _refusal(standing, holds[0])


def _approval(
    standing: Standing, element: Perm, position: Position, rotation: Moves, tips: Moves
) -> PositionVerdict:
    board, sentence = standing.board, "This position can be solved."
    first = [f"the whole is rotated by {_written(board, rotation)}"] * bool(rotation)
    first += [f"the tips are turned by {_written(board, tips)}"] * bool(tips)
    if first:
        state = "Solved" if position == board.layout.colours else "This position can be solved"
        sentence = f"{state}, once {' and '.join(first)}.{_outsiders(standing) if rotation else ''}"
    return PositionVerdict(standing, sentence, element, tuple(rotation), tips=tuple(tips))


def _ways_to_hold(standing: Standing) -> list[Perm]:
    """The rotations that put right the stickers that no generator moves; failing those, the identity."""
    board, group = standing.board, standing.board.puzzle.group
    if len(board.rotations) == 1:
        return [Perm()]
    solved = board.layout.colours
    still = solved.keys() - set(group.domain.labels_at(group.moved_places))
    seen = ((rotation, turned(standing.position, rotation)) for rotation in board.rotations)
    return [rotation for rotation, shown in seen if all(shown[p] == solved[p] for p in still)] or [Perm()]


def _refusal(standing: Standing, rotation: Perm) -> PositionVerdict:
    board = standing.board
    found = obstacle(board.puzzle, turned(standing.position, rotation))
    assert found is not None
    held = f", even rotated by {_written(board, board.rotations[rotation])}" if rotation else ""
    sentence = f"Impossible{held}. {found.sentence}{_parities(board, found)}{_outsiders(standing)}"
    return PositionVerdict(standing, sentence, at_fault=tuple(map(rotation.inverse(), found.points)))


def _written(board: Board, moves: Moves) -> str:
    return " ".join(board.texts(moves))


def _outsiders(standing: Standing) -> str:
    board = standing.board
    outside = [
        move for move in dict.fromkeys(standing.moves) if not board.puzzle.group.contains(board.power(*move))
    ]
    if not outside:
        return ""
    names = [clipped(text, 20) for text in board.texts(outside[:_MOST_NAMED])]
    verb = "lies" if len(outside) == 1 else "lie"
    return f" {in_words(names + ['others'] * (len(outside) > _MOST_NAMED))} {verb} outside this group."


def _parities(board: Board, found: Obstacle) -> str:
    """If one link alone ties the kinds at fault together, it is the one that the position breaks."""
    families = [family for family in board.puzzle.families if family.kind in found.kinds]
    if not families:
        return ""
    points = [point for family in families for point in family.points]
    links = linkage(Restriction(board.puzzle.acting, points, relabel=False).image())
    kinds = [board.piece_of[orbit[0]].kind for orbit in links.orbits]
    across = [link for link in links.links if any(kinds[o] != kinds[link.orbit] for o in link.partners)]
    sizes = {family.kind: len(family.pieces) for family in families}

    def name(orbit: int, blocks: int | None) -> str:
        kind = kinds[orbit]
        if (blocks or len(links.orbits[orbit])) == sizes[kind]:
            return f"the {kind}"
        return f"{counted(blocks, 'block')} of the {kind}" if blocks else f"the stickers of the {kind}"

    if len(across) != 1 or not across[0].parities:
        return ""
    rule = describe_link(links, across[0], name)
    return f" After any moves, {rule[0].lower()}{rule[1:]}"
