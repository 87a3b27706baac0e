"""GAP as an oracle."""

import json
import shutil
import subprocess

import pytest

from oracles import groups

needs_gap = pytest.mark.skipif(shutil.which("gap") is None, reason="GAP is not installed")


def run(script, seconds=120):
    """What the script prints, with long lines left whole."""
    done = subprocess.run(
        ["gap", "-q", "-b", "--quitonbreak", "-o", "8g"],
        input=f'SetPrintFormattingStatus("*stdout*", false);;\n{script}\nQUIT;\n',
        capture_output=True,
        text=True,
        timeout=seconds,
        check=False,
    )
    assert done.returncode == 0 and "rror" not in done.stderr, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def values(expressions, preamble=""):
    """The value of each expression: numbers, booleans, quoted strings and lists of those."""
    script = "".join(f'Print({expression}, "\\n");\n' for expression in expressions)
    return [json.loads(line) for line in run(preamble + script).splitlines()]


def group(generators):
    return f"Group([{','.join(map(str, generators))}], ())"


def answers(expression, question, seconds=120, on_few_points=False):
    """For each group in a GAP list, generators of it as a permutation group G, and an answer about G."""
    shrink = "G := Image(SmallerDegreePermutationRepresentation(G));" * on_few_points
    script = f"""Perform({expression}, function(G)
        if not IsPermGroup(G) then G := Image(IsomorphismPermGroup(G)); {shrink} fi;
        Print([List(GeneratorsOfGroup(G), g -> List(ListPerm(g), IdFunc)), {question}], "\\n"); end);"""
    for images, answer in map(json.loads, run(script, seconds).splitlines()):
        yield list(map(groups.from_images, images)), answer
