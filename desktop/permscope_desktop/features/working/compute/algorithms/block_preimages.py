"""The walks that find preimages under an action on blocks."""

from collections.abc import Mapping

from permscope.working import block_preimages as steps
from permscope.working.blocks import blocks_walk
from permscope.working.map_parts import indexed
from permscope.working.steps import Walk, silently
from permscope_desktop.features.working.compute.algorithms.blocks import (
    BLOCK_COLOURS,
    NEEDS_BLOCKS,
    has_blocks,
)
from permscope_desktop.features.working.compute.entry import Input, Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import (
    element_input,
    joined,
    listed,
    number,
    one_in_image,
    read_in_image,
    verdict_on,
)
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, text


def _element(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    picked = subject.picked()
    wanted = one_in_image(picked.phi, texts["element"], "blocks", subject.explored.right_to_left)
    chain = silently(blocks_walk(subject.group, picked.blocks))
    return steps.element_preimage_walk(chain, steps.schreier_trees(chain), wanted)


def _subgroup(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    picked = subject.picked()
    image, perms = (
        picked.phi.image(),
        read_in_image(picked.phi, texts["subgroup"], "blocks", subject.explored.right_to_left),
    )
    for perm in perms:
        image.member_row(perm, "the image")
    chain = silently(blocks_walk(subject.group, picked.blocks))
    return steps.subgroup_preimage_walk(chain, image.subgroup(perms))


def _some_subgroup(subject: Subject) -> str:
    names = subject.group.names
    return f"<{names[0]}, {names[1]}^2>" if len(names) > 1 else f"<{''.join(names) or '()'}>"


WALKS = (
    WalkEntry(
        "blocks-element",
        "Blocks: lift an element (Algorithm 3)",
        _element,
        (element_input(lambda subject: subject.picked().phi),),
        has_blocks,
        NEEDS_BLOCKS,
        BLOCK_COLOURS,
    ),
    WalkEntry(
        "blocks-subgroup",
        "Blocks: lift a subgroup (Algorithm 4)",
        _subgroup,
        (Input("subgroup", "Subgroup L of the image", _some_subgroup),),
        has_blocks,
        NEEDS_BLOCKS,
        BLOCK_COLOURS,
    ),
)


def _blocks(numbers: tuple[int, ...]) -> str:
    return f"block{'s' * (len(numbers) > 1)} {joined(numbers)}"


def _stabiliser(m: int) -> str:
    return "G" if m == 1 else "the stabiliser of the earlier base blocks"


@heading.register
def _(table: steps.BlockGammas) -> TableHead:
    return TableHead(f"Following ḡ = {text(table.wanted)}", ("m", "Base block", "Under ḡ", "γₘ now", "uₘ"))


@heading.register
def _(table: steps.LevelGenerators) -> TableHead:
    title = f"The stabiliser of {_blocks(tuple(table.fixed))}" if table.fixed else "The generators of G"
    return TableHead(title, ("Name", "Element", "On the blocks"))


@heading.register
def _(table: steps.SubgroupGenerators) -> TableHead:
    return TableHead("Strong generators of L", ("On the blocks", "First base block moved", "Preimage"))


@heading.register
def _(table: steps.Ascent) -> TableHead:
    return TableHead("H, from the kernel up", ("Blocks fixed", "Point", "Orbit length", "Order of H"))


@sentence.register
def _(step: steps.BlockLiftBegun) -> str:
    return (
        f"Algorithm 3 builds a preimage g of ḡ = {text(step.wanted)}; it is enough that g moves the blocks "
        f"in {listed(step.base)} as ḡ does, since they are a base for the image."
    )


@sentence.register
def _(step: steps.BlockGammaFound) -> str:
    return (
        f"ḡ takes block {step.i} to block {step.j}; G acts on points, so "
        f"{indexed('γ', step.m)} = b[{step.j}] = {step.gamma} stands for that block."
    )


@sentence.register
def _(step: steps.BlockReached) -> str:
    start, u = f"{indexed('γ', step.m)} = {step.gamma} lies in block {step.j}", indexed("u", step.m)
    if not step.word:
        return f"{start}, which is this level's base block itself, so {u} is the identity."
    return (
        f"{start}, which the orbit of {step.b} under {_stabiliser(step.m)} meets at {step.point}; tracing "
        f"the Schreier vector gives {u} = {text(step.word)}, which takes the block of {step.b} there."
    )


@sentence.register
def _(step: steps.BlockOutOfReach) -> str:
    return (
        f"{indexed('γ', step.m)} = {step.gamma} lies in block {step.j}, which the orbit of {step.b} under "
        f"{_stabiliser(step.m)} never meets, so ḡ is not in the image."
    )


@sentence.register
def _(step: steps.GammasMoved) -> str:
    u = indexed("u", step.m)
    start = f"g becomes {u}*g = {text(step.g)}, which moves block {step.i} as ḡ does"
    if step.m == len(step.gammas):
        return f"{start}; the γ points are moved by {u}⁻¹, and that was the last base block."
    return (
        f"{start}; later factors act before {u}, so the γ points are moved by {u}⁻¹, to {text(step.gammas)}."
    )


@sentence.register
def _(step: steps.BlockLiftChecked) -> str:
    return verdict_on(step.preimage, "the base blocks")


@sentence.register
def _(step: steps.AscentBegun) -> str:
    return (
        f"Algorithm 4 grows H from the kernel, of order {number(step.kernel_order)}, to the preimage of L "
        f"by letting the base blocks {listed(step.base)} move again, the last one first."
    )


@sentence.register
def _(step: steps.BlockStaysFixed) -> str:
    which = f" that fixes {_blocks(tuple(step.fixed))}" if step.fixed else ""
    return f"No element of L{which} moves block {step.i}, so this level adds nothing to H."


@sentence.register
def _(step: steps.BlockFreed) -> str:
    return (
        f"To let block {step.i} move, start H's base with its point {step.b} and put H's strong generators "
        f"in T; whatever fixes that point fixes the block, so the point's stabiliser will keep its order, "
        f"{number(step.stabiliser_order)}."
    )


@sentence.register
def _(step: steps.GeneratorLifted) -> str:
    return (
        f"The strong generator {text(step.image)} of L moves block {step.i} but no earlier base block, "
        f"so its preimage {step.name}, from Algorithm 3, joins T."
    )


@sentence.register
def _(step: steps.LevelClimbed) -> str:
    length = step.order // step.stabiliser_order
    return (
        f"T is a strong generating set of the next H: the orbit of the point {step.b} has length {length} "
        f"and its stabiliser is as before, so H has order {length} · {number(step.stabiliser_order)} = "
        f"{number(step.order)}."
    )


@sentence.register
def _(step: steps.AscentEnded) -> str:
    return (
        f"Every level is done, so H is the preimage of L, with the base {listed(step.base)} and the "
        f"strong generators T; its order is L's times the kernel's, {number(step.subgroup_order)} · "
        f"{number(step.kernel_order)} = {number(step.order)}."
    )
