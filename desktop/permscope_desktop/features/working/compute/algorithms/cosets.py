"""The walk through a small coset enumeration."""

from collections.abc import Mapping, Sequence

from permscope.errors import InputError
from permscope.formats.presentations import read_presentation, read_words
from permscope.presented.from_chain import presentation_of
from permscope.presented.presentation import as_power
from permscope.word import Word
from permscope.working import cosets as steps
from permscope.working.steps import Walk
from permscope_desktop.compute.presented import Presented
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.features.working.compute.entry import Input, Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import number, word_text
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence

COSETS = "cosets"
_LARGEST_PRESENTED = 1000  # elements


def _own_presentation(subject: Subject) -> str:
    if isinstance(subject.source, Presented):
        return subject.source.text
    group = subject.group
    return str(presentation_of(group)) if group.names and group.order() <= _LARGEST_PRESENTED else ""


def _own_subgroup(subject: Subject) -> str:
    """That of the Presentation tab."""
    if isinstance(subject.subgroup, str):
        return subject.subgroup.strip() or "1"
    assert isinstance(subject.source, Presented)
    return ", ".join(map(as_power, subject.source.subgroup(subject.subgroup).words)) or "1"


def _cosets(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    if not texts["presentation"].strip():
        raise InputError(
            "Type a small presentation, such as <a, b | a^2, b^3, (a*b)^3>. A group's own is filled in "
            f"if it has generators and at most {number(_LARGEST_PRESENTED)} elements."
        )
    try:
        presentation = read_presentation(texts["presentation"]).presentation
    except InputError as error:
        raise InputError(f"The presentation: {error.message}") from None
    try:
        subgroup = read_words(texts["subgroup"], presentation.names)[0]
    except InputError as error:
        raise InputError(f"The subgroup: {error.message}") from None
    return steps.cosets_walk(presentation, subgroup)


_INPUTS = (
    Input("presentation", "Presentation", _own_presentation),
    Input("subgroup", "Subgroup H", _own_subgroup),
)
WALKS = (WalkEntry(COSETS, "A small coset enumeration", _cosets, _INPUTS),)


def _subgroup(words: Sequence[Word]) -> str:
    return (
        f"H = <{points_text([word_text(word) for word in words], 4)}>" if words else "the trivial subgroup H"
    )


def _must(scan: steps.Scan) -> str:
    if scan.is_relator:
        return f"The relator {word_text(scan.word)} must lead from {scan.coset} back to {scan.coset}"
    return f"{word_text(scan.word)} is in H, so it must lead from 1 back to 1"


def _entries(step: steps.Definition | steps.Deduction) -> str:
    coset, letter, image = step.coset, step.letter, step.image
    return f"{coset}·{letter} = {image} (and {image}·{letter.inverse()} = {coset})"


@heading.register
def _(table: steps.CosetRows) -> TableHead:
    return TableHead("The coset table", ("Coset", *map(str, table.letters)))


@heading.register
def _(table: steps.Conditions) -> TableHead:
    return TableHead("The words to trace", ("Word", "Generator of H", "Relator"))


@heading.register
def _(table: steps.Trace) -> TableHead:
    return TableHead(
        f"Tracing {word_text(table.scan.word)} from {table.scan.coset}", ("From", "Letter", "To")
    )


@heading.register
def _(table: steps.Waiting) -> TableHead:
    return TableHead("Still to merge", ("Coset", "Same as"))


@heading.register
def _(table: steps.CosetNumbering) -> TableHead:
    return TableHead("The cosets", ("Number", "Was", "Coset"))


@sentence.register
def _(step: steps.TableOpened) -> str:
    own = "each generator of H leads from 1 back to 1, and " if step.subgroup else ""
    return (
        f"Coset 1 is {_subgroup(step.subgroup)}; fill in where each letter takes each coset, so that "
        f"{own}each relator leads from every coset back to itself."
    )


@sentence.register
def _(step: steps.Definition) -> str:
    if step.scan is None:
        return f"No word has filled this blank in row {step.coset}, so define a new coset: {_entries(step)}."
    return f"{_must(step.scan)}, but more than one link is missing, so define a new coset: {_entries(step)}."


@sentence.register
def _(step: steps.Deduction) -> str:
    return f"{_must(step.scan)}, and just one link is missing, so deduce {_entries(step)}."


@sentence.register
def _(step: steps.WordCloses) -> str:
    return f"{_must(step.scan)}, and it does already, so nothing changes."


@sentence.register
def _(step: steps.Coincidence) -> str:
    found = (
        f"it leads to {step.ahead}"
        if step.reached_end
        else f"one place in it is {step.ahead} when traced forwards and {step.behind} when traced backwards"
    )
    return f"{_must(step.scan)}, but {found}: a coincidence, so {step.ahead} and {step.behind} are one coset."


@sentence.register
def _(step: steps.CosetsMerged) -> str:
    start = (
        f"Write {step.kept} for {step.dropped} everywhere, and merge row {step.dropped} into row {step.kept}"
    )
    if not step.forced:
        return f"{start}; the two rows do not disagree, so they force nothing more."
    pairs = points_text([f"{second} = {first}" for first, second in step.forced], 4)
    return f"{start}; a letter takes a coset to only one place, so the entries that differ coincide: {pairs}."


@sentence.register
def _(step: steps.TableClosed) -> str:
    count = (
        f"with {counted(step.count, 'coset')} and no coincidence"
        if step.count == step.defined
        else f"with {counted(step.count, 'coset')} left of the {step.defined} that were defined"
    )
    return f"The table has no blank and every word leads back, so it is complete, {count}."


@sentence.register
def _(step: steps.IndexFound) -> str:
    answer = (
        f"{_subgroup(step.subgroup)} has index {step.index}"
        if step.subgroup
        else f"H is trivial, so the group has order {step.index}"
    )
    order = ", here renumbered in order of first appearance" if step.is_renumbered else ""
    return f"There is one row for each coset{order}: {answer}."


@sentence.register
def _(step: steps.TooManyCosets) -> str:
    return (
        f"The walk stops undecided: {step.limit} cosets have been defined and the table is still open, so "
        "the index may be finite or infinite. Try a larger subgroup, or the Presentation tab."
    )


@sentence.register
def _(step: steps.TooManyLetters) -> str:
    return (
        f"These words have {number(step.letters)} letters in all, too many to trace by hand: "
        f"this walk takes {step.limit}. The Presentation tab takes longer words."
    )
