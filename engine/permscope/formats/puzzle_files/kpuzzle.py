"""KPuzzle definitions in JSON, in today's form and in the forms from before 2023."""

import re

from permscope.formats.puzzle_files.definition import HUGE, Change, PieceSet, PuzzleDraft, SlotLook
from permscope.formats.puzzle_files.json_values import Value, json_places, read_json
from permscope.formats.puzzle_files.places import PuzzleReading
from permscope.notation.cycles import first_repeat
from permscope.notation.source import quote

_PAUSE = re.compile(r"(?<![^\s(\[,:])\.++(?![^\s)\],:])")


def read_kpuzzle(text: str, title: str) -> PuzzleReading:
    with json_places(text, "a KPuzzle definition") as places:
        root, puzzle = read_json(text), PuzzleDraft(title)
        name = root.get("name")
        puzzle.name(name.of(str) if name else "")
        _add_sets(puzzle, root.need("orbits"))
        solved = root.need("defaultPattern", "startStateData", "startPieces")
        for pieces, part in orbit_parts(puzzle, solved).items():
            puzzle.looks[pieces.name] = read_looks(puzzle, pieces, part)
        moves = root.need("moves")
        for key, move in moves.items():
            parts = orbit_parts(puzzle, move).items()
            puzzle.add_move(key, {pieces: _change(puzzle, pieces, part) for pieces, part in parts}, move.path)
        if derived := root.get("derivedMoves", "experimentalDerivedMoves"):
            _add_derived(puzzle, derived, moves)
        return places.reading(puzzle, moves.path)


def _add_sets(puzzle: PuzzleDraft, orbits: Value) -> None:
    if isinstance(orbits.raw, dict):
        named = orbits.items()
    else:
        listed = map(orbits.child, range(len(orbits.of(list))))
        named = [(orbit.need("orbitName").of(str), orbit) for orbit in listed]
    if not named:
        raise orbits.fault("is empty")
    for name, orbit in named:
        size, twists = orbit.need("numPieces"), orbit.need("numOrientations", "orientations")
        puzzle.add_set(name, size.number(1, HUGE), twists.number(1, HUGE), orbit.path)


def _add_derived(puzzle: PuzzleDraft, derived: Value, moves: Value) -> None:
    """cubing.js looks in `moves` first, and reads `R2` as a power of `R` before it looks for that name."""
    names = {*moves.of(dict), *derived.of(dict)}
    puzzle.powers = {name for name in names if (stem := _stem(name)) != name and stem in names}
    for key, value in derived.items():
        if key in moves.raw:
            message = f"{quote(key)} is both a move and a derived move. The move counts, as in cubing.js."
            puzzle.note("derived", message, value.path)
            continue
        puzzle.add_sequence(key, value.of(str) if "." in names else _PAUSE.sub("", value.of(str)), value.path)
        if name := next((n for n in re.findall(r"\w+'?", value.raw) if n in puzzle.powers), None):
            message = f"In {quote(key)}, {quote(name)} is a power of {quote(_stem(name))}, as in cubing.js,"
            puzzle.note("power", f"{message} though a move has that name.", value.path)


def _stem(name: str) -> str:
    return name.removesuffix("'").rstrip("0123456789")


def orbit_parts(puzzle: PuzzleDraft, value: Value) -> dict[PieceSet, Value]:
    """An orbit that is not declared is skipped, unless it may be a misspelling of one that is missing."""
    parts, is_whole = {}, all(name in value.of(dict) for name in puzzle.sets)
    for name, part in value.items():
        if name in puzzle.sets or not is_whole:
            parts[puzzle.set_named(name, part.path)] = part
        else:
            message = f"The puzzle declares no orbit {quote(name)}, so it is skipped, as in cubing.js."
            puzzle.note("orbit", message, part.path)
    return parts


def _entries(row: Value | None, pieces: PieceSet) -> list[Value]:
    if row is None:
        return [Value(0)] * pieces.size
    if len(row.of(list)) != pieces.size:
        raise row.fault(f"lists {len(row.raw):,} numbers, but the orbit has {pieces.size:,} pieces")
    return list(map(row.child, range(pieces.size)))


def _row(row: Value | None, pieces: PieceSet, most: int) -> list[int]:
    return [entry.number(0, most) for entry in _entries(row, pieces)]


def _twists(puzzle: PuzzleDraft, pieces: PieceSet, row: Value | None) -> list[int]:
    return [puzzle.twist(pieces, entry.number(), entry.path) for entry in _entries(row, pieces)]


def _change(puzzle: PuzzleDraft, pieces: PieceSet, part: Value) -> Change:
    part.only("permutation", "orientationDelta", "orientation")
    permutation = part.need("permutation")
    sources = _row(permutation, pieces, pieces.size - 1)
    if (repeat := first_repeat(sources)) >= 0:
        raise permutation.child(repeat).fault(f"repeats {sources[repeat]}. A move uses each piece once")
    return Change(sources, _twists(puzzle, pieces, part.get("orientationDelta", "orientation")))


def read_looks(puzzle: PuzzleDraft, pieces: PieceSet, part: Value) -> list[SlotLook]:
    """One orbit of a pattern."""
    part.only("pieces", "permutation", "orientation", "orientationMod")
    labels = _row(part.need("pieces", "permutation"), pieces, HUGE - 1)
    twists = _twists(puzzle, pieces, part.get("orientation"))
    moduli = [modulus or pieces.twists for modulus in _row(part.get("orientationMod"), pieces, pieces.twists)]
    for slot, modulus in enumerate(moduli):
        if pieces.twists % modulus:
            raise part.child("orientationMod").child(slot).fault(f"must be 0 or divide {pieces.twists}")
    return list(map(SlotLook, labels, twists, moduli))
