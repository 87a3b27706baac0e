"""The walk about a map that is given by the images of the generators."""

from collections.abc import Mapping
from contextlib import suppress

from permscope.errors import InputError, NotAHomomorphism
from permscope.working import images as steps
from permscope.working.steps import Walk
from permscope_desktop.compute.picks import read_images
from permscope_desktop.document.recipes import Images
from permscope_desktop.features.working.compute.entry import Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import (
    image_order,
    joined,
    listed,
    number,
    word_text,
)
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, set_text, text

_NEEDS = "Type an image for each generator on the left."


def _images(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    if not isinstance(subject.pick, Images):
        raise InputError(_NEEDS)
    with suppress(NotAHomomorphism):
        subject.picked()  # refuses images that are missing or cannot be read
    group = subject.group
    return steps.images_walk(group, read_images(group, subject.pick, subject.explored.vocabulary))


WALKS = (
    WalkEntry(
        "images",
        "A map given by generator images",
        _images,
        (),
        lambda pick: isinstance(pick, Images),
        _NEEDS,
        "G's points come first, then H's in another colour.",
    ),
)


@heading.register
def _(table: steps.Copies) -> TableHead:
    return TableHead("H's points", ("Point", "In F"))


@heading.register
def _(table: steps.Pairs) -> TableHead:
    return TableHead("The generators of F", ("Name", "s", "f(s)", "The pair (s, f(s))"))


@heading.register
def _(table: steps.GraphChain) -> TableHead:
    title = f"Fixing {'C' if table.of_target else 'B'} in F, of order {number(table.order)}"
    return TableHead(title, ("Point", "Basic orbit", "Stabiliser's order"))


@heading.register
def _(table: steps.GraphElements) -> TableHead:
    title = f"The stabiliser of {joined(table.fixed)} in F" if table.fixed else "Strong generators of F"
    return TableHead(title if table.rows else "The stabiliser in F is trivial", ("Generator", "In G", "In H"))


@heading.register
def _(table: steps.RelatorPieces) -> TableHead:
    return TableHead(f"Multiplying out {word_text(table.relator)}", ("Times", "In G", "In H"))


@sentence.register
def _(step: steps.PairsFormed) -> str:
    start = "Pair each generator s with its image f(s) in H, the group that the images generate"
    end = "the pairs generate a subgroup F of G × H."
    if not step.points:
        return f"{start}; here H is trivial, and {end}"
    if step.are_copies:
        return f"{start}, with H's points renamed {set_text(step.points)} to keep them apart from G's; {end}"
    return f"{start}; acting on G's points and on {set_text(step.points)} side by side, {end}"


@sentence.register
def _(step: steps.BaseTestBegun) -> str:
    return (
        "f defines a homomorphism just when F pairs the identity of G with the identity alone, so use "
        f"Schreier–Sims to test whether G's base B = {listed(step.base)} is a base for F too."
    )


@sentence.register
def _(step: steps.GraphPointFixed) -> str:
    level = step.base_level
    group = f"the stabiliser of {joined(step.earlier)} in F" if step.earlier else "F"
    return (
        f"Under {group}, the point {level.point} has the orbit {set_text(level.orbit)}; fixing it leaves "
        f"a group of order {number(level.order)} / {level.orbit_length} = {number(level.stabiliser_order)}."
    )


@sentence.register
def _(step: steps.BaseTestPassed) -> str:
    return (
        f"Only the identity of F fixes B, so F has G's order, {number(step.order)}: each element of G has "
        "exactly one partner in H, and f defines a homomorphism φ."
    )


@sentence.register
def _(step: steps.BaseTestFailed) -> str:
    return (
        f"{number(step.order)} elements of F fix B, so B is not a base for F: the identity of G is paired "
        f"with {text(step.witness)} as well as with (), and f defines no homomorphism."
    )


@sentence.register
def _(step: steps.RelatorChosen) -> str:
    return (
        "So some word is the identity in G but not in H; a search among words finds "
        f"{word_text(step.relator)}, which we check by multiplying it out in F."
    )


@sentence.register
def _(step: steps.PieceMultiplied) -> str:
    return (
        f"Multiplying by the pair for {word_text(step.piece)} brings the product to {text(step.g)} in G "
        f"and {text(step.h)} in H."
    )


@sentence.register
def _(step: steps.RelatorFails) -> str:
    return (
        f"The relator {word_text(step.relator)} is the identity in G, but f sends it to {text(step.image)}; "
        "a homomorphism must send the identity to the identity, so f defines none."
    )


@sentence.register
def _(step: steps.TargetBaseChosen) -> str:
    return (
        f"φ(g) is the identity just when it fixes H's base C = {listed(step.base)}, "
        "so to find the kernel, change the base of F to begin with C."
    )


@sentence.register
def _(step: steps.KernelStabilises) -> str:
    if step.order == 1:
        return "Only the identity of F fixes C, so the kernel is trivial and φ is one-to-one."
    return (
        "The stabiliser of C in F holds the pairs whose part in H is the identity, so their parts in G "
        f"are the kernel, of order {number(step.order)}."
    )


@sentence.register
def _(step: steps.ImageRestricted) -> str:
    return (
        "F's base begins with C, so the parts in H of its strong generators are strong generators of the "
        f"image; {image_order(step.order, step.kernel_order)}."
    )
