"""Times Permscope beside GAP and SymPy, checks that the answers agree, and prints Markdown tables."""

import argparse
import shutil
import sys
from functools import cache
from math import inf
from pathlib import Path
from statistics import geometric_mean

sys.path.append(str(Path(__file__).parents[1]))

from versus.catalogue import catalogue
from versus.contestants import run_gap, run_python
from versus.tasks import TASKS

from permscope import Group


def duration(result, limit):
    if result is None:
        return f"over {limit:g} s"
    return f"{result.seconds:.3g} s" if result.seconds >= 0.9995 else f"{result.seconds * 1000:.3g} ms"


def times(ratio):
    return f"{ratio:,.0f}×" if ratio >= 10 else f"{ratio:.1f}×"


def middle(results):
    return sorted(results, key=lambda result: result.seconds if result else inf)[len(results) // 2]


def compare(task, name, text, arguments, options):
    """Prints a row, and returns GAP's time over ours if both finished."""
    given = (task, text, arguments, options.seconds)
    rounds = [
        (run_python("permscope", *given), options.gap and run_gap(*given)) for _ in range(options.rounds)
    ]
    ours, theirs = map(middle, zip(*rounds, strict=True))
    results, cells = [ours], [name, duration(ours, options.seconds)]
    ratio = None
    if options.gap:
        results.append(theirs)
        ratio = theirs.seconds / ours.seconds if ours and theirs else None
        cells += [duration(theirs, options.seconds), times(ratio) if ratio else ""]
    cells.append(" / ".join(f"{result.megabytes:.0f}" if result else "–" for result in results))
    if task == "order" and options.sympy_seconds:
        results.append(run_python("sympy", task, text, arguments, options.sympy_seconds))
        cells.append(duration(results[-1], options.sympy_seconds))
    answers = [result.answer for result in results if result]
    if any(answer != answers[0] for answer in answers):
        sys.exit(f"The answers differ for {task} on {name}: {answers}")
    print(f"| {' | '.join(cells)} |", flush=True)
    return ratio


def arguments_for(task, name, text):
    if task.arguments:
        return task.arguments[name]()
    return [] if task.presentations else task.choose(Group(text))


def table(task, texts, options):
    columns = [
        "Group",
        "Permscope",
        *["GAP", "Ratio"] * options.gap,
        "Peak MB" + " (ours / GAP)" * options.gap,
    ]
    columns += ["SymPy"] * (task == "order" and options.sympy_seconds > 0)
    print(f"\n### {TASKS[task].title}\n\n| {' | '.join(columns)} |\n|---|{'--:|' * (len(columns) - 1)}")
    ratios = []
    for name, text in (TASKS[task].presentations or texts).items():
        if name in (TASKS[task].only or [name]):
            arguments = arguments_for(TASKS[task], name, text)
            ratios += [] if arguments is None else [compare(task, name, text, arguments, options)]
    if ratios := list(filter(None, ratios)):
        print(f"\nGeometric mean {times(geometric_mean(ratios))}; lowest {times(min(ratios))}.", flush=True)


def main():
    def names(text):
        return text.split(",")

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="*.txt files with one generator a line")
    parser.add_argument("--groups", type=names, help="only these, separated by commas")
    parser.add_argument("--tasks", type=names, default=list(TASKS), help=f"some of {','.join(TASKS)}")
    parser.add_argument("--seconds", type=float, default=240, help="the limit for each process")
    parser.add_argument("--rounds", type=int, default=1, help="take turns so often, and give the medians")
    parser.add_argument("--sympy-seconds", type=float, default=30, help="0 leaves SymPy out")
    parser.add_argument("--no-gap", dest="gap", action="store_false", default=bool(shutil.which("gap")))
    options = parser.parse_args()
    built = {name: cache(text) for name, text in catalogue(options.folder).items()}
    for task in options.tasks:
        found = TASKS[task].groups or built
        texts = {name: text() for name, text in found.items() if name in (options.groups or found)}
        table(task, texts, options)


if __name__ == "__main__":
    main()
