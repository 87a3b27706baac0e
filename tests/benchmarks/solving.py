"""Solves random positions of the gallery's puzzles beside GAP, and prints a Markdown table."""

import argparse
import json
import shutil
import subprocess
import sys
import time
from pathlib import Path
from random import Random
from statistics import mean

sys.path.append(str(Path(__file__).parents[1]))

from oracles import gap
from permscope.puzzles.gallery import gallery
from permscope.puzzles.puzzle import StickerPuzzle, turned

_GAP = """G := {group};; xs := {elements};; start := NanosecondsSinceEpoch();;
phi := EpimorphismFromFreeGroup(G);; PreImagesRepresentative(phi, xs[1]);; ready := NanosecondsSinceEpoch();;
lengths := List(xs, x -> Length(PreImagesRepresentative(phi, x)));;
Print([lengths, ready - start, NanosecondsSinceEpoch() - ready], "\\n");"""


def ours(puzzle, elements):
    """The set-up is the time to the first answer, with the search for a better one left out."""
    start = time.perf_counter()
    puzzle.solve(elements[0], effort=0)
    ready = time.perf_counter()
    words = [puzzle.solve(element) for element in elements]
    seconds = time.perf_counter() - ready
    for element, word in zip(elements, words, strict=True):
        assert turned(puzzle.layout.colours, element * puzzle.group.evaluate(word)) == puzzle.layout.colours
    return cells(list(map(len, words)), ready - start, seconds)


def theirs(puzzle, elements, limit):
    script = _GAP.format(
        group=gap.group(puzzle.layout.moves.values()), elements=f"[{','.join(map(str, elements))}]"
    )
    try:
        lengths, set_up, solving = json.loads(gap.run(script, limit))
    except subprocess.TimeoutExpired:
        return [f"over {limit:g} s", "", ""]
    return cells(lengths, set_up / 1e9, solving / 1e9)


def cells(lengths, set_up, solving):
    return [f"{mean(lengths):,.1f} ({max(lengths):,})", f"{set_up:.1f} s", f"{solving / len(lengths):.2f} s"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("keys", nargs="*", default=["cube3", "cube4", "megaminx"], help="of the gallery")
    parser.add_argument("--positions", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=60, help="GAP's limit for each puzzle")
    options = parser.parse_args()
    print(
        "| Puzzle | Mean (longest) | Set-up | Each | GAP: mean (longest) | Set-up | Each |\n|---|"
        + "--:|" * 6
    )
    for entry in (entry for entry in gallery() if entry.key in options.keys):
        source, rng = StickerPuzzle(entry.layout()).group, Random(0)
        elements = [source.random_element(rng) for _ in range(options.positions)]
        row = ours(puzzle := StickerPuzzle(entry.layout()), elements)
        row += theirs(puzzle, elements, options.seconds) if shutil.which("gap") else [""] * 3
        print(f"| {entry.title} | {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
