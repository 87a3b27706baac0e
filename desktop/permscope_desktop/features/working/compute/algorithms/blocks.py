"""The walk that finds the image and the kernel of an action on blocks."""

from collections.abc import Mapping

from permscope.working import blocks as steps
from permscope.working.steps import Walk
from permscope_desktop.compute.wording import counted
from permscope_desktop.document.recipes import Blocks, Partition, Pick
from permscope_desktop.features.working.compute.entry import Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import image_order, listed, number
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, set_text, text

BLOCK_COLOURS = "Points of one colour that stand together are a block."
NEEDS_BLOCKS = "Pick a block system on the left, or type a partition there."


def has_blocks(pick: Pick | None) -> bool:
    return isinstance(pick, Blocks | Partition)


def _blocks(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    return steps.blocks_walk(subject.group, subject.picked().blocks)


WALKS = (
    WalkEntry(
        "blocks",
        "Blocks: image and kernel (Algorithm 2)",
        _blocks,
        (),
        has_blocks,
        NEEDS_BLOCKS,
        BLOCK_COLOURS,
    ),
)


@heading.register
def _(table: steps.BlockVector) -> TableHead:
    return TableHead("The vector π", ("Point α", "π[α]"))


@heading.register
def _(table: steps.Representatives) -> TableHead:
    return TableHead("The vector b", ("i", "Block i", "b[i]"))


@heading.register
def _(table: steps.BlockStabilisers) -> TableHead:
    return TableHead("The chain of block stabilisers", ("Block fixed", "Points", "Index", "Order of K"))


@heading.register
def _(table: steps.SetT) -> TableHead:
    return TableHead("The set T", ("Name", "Element", "On the blocks"))


@heading.register
def _(table: steps.ImageGenerators) -> TableHead:
    return TableHead("Strong generators of the image", ("On the blocks", "Image of"))


@sentence.register
def _(step: steps.PartitionStored) -> str:
    outside = "" if step.covers_all else " (0 if it has none)"
    return (
        f"G permutes {counted(step.count, 'block')}: the vector π gives each point's block{outside}, and "
        "the vector b holds one point of each, which is enough to see where the block goes."
    )


@sentence.register
def _(step: steps.GeneratorOnBlocks) -> str:
    if step.example is None:
        return f"{step.name} keeps each point b[i] in its own block, so its image is the identity."
    i, point, image, j = step.example
    return (
        f"{step.name} takes b[{i}] = {point} to {image}, and π[{image}] = {j}, so it takes block {i} to "
        f"block {j}; doing this for every block gives {text(step.image)}."
    )


@sentence.register
def _(step: steps.DescentBegun) -> str:
    return (
        f"Algorithm 2 shrinks K from G, of order {number(step.order)}, to the kernel by fixing one block "
        "after another; the images of G's generators are the image's first strong generators."
    )


@sentence.register
def _(step: steps.BlocksAlreadyFixed) -> str:
    first, last = step.first, step.last
    if first == last:
        return (
            f"The orbit of b[{first}] = {step.b} under K stays inside block {first}, "
            "so K fixes that block already and it is passed over."
        )
    return (
        f"For blocks {first} {'and' if last == first + 1 else 'to'} {last}, the orbit of b[i] under K stays "
        "inside block i, so K fixes them already and they are passed over."
    )


@sentence.register
def _(step: steps.BlockMoves) -> str:
    return (
        f"The orbit of b[{step.i}] = {step.b} under K is {set_text(step.orbit)}, which leaves "
        f"block {step.i}, so K moves this block and we need its stabiliser."
    )


@sentence.register
def _(step: steps.RepresentativeFixed) -> str:
    start = (
        f"T starts from K's stabiliser of {step.b}, which is trivial"
        if step.order == 1
        else f"T starts with strong generators of K's stabiliser of {step.b}, of order {number(step.order)}"
    )
    rest = (
        f"Γ = {set_text(step.gamma)} is the rest of its orbit inside the block"
        if step.gamma
        else "its orbit has no other point in the block, so Γ is empty"
    )
    return f"Whatever fixes the point {step.b} fixes block {step.i}, so {start}; {rest}."


@sentence.register
def _(step: steps.BlockElementAdded) -> str:
    left = f"Γ = {set_text(step.gamma)}" if step.gamma else "Γ empty"
    return (
        f"{step.name} in K takes {step.b} to {step.point}, so it fixes block {step.i} and joins T; "
        f"removing the points that T now reaches from {step.b} leaves {left}."
    )


@sentence.register
def _(step: steps.BlockStabilised) -> str:
    gains = "the new images of T as strong generators" if step.has_new_images else "no new strong generator"
    return (
        f"Γ is empty, so T generates K's stabiliser of block {step.i}, the next K, of order "
        f"{number(step.order // step.reached)} · {step.reached} = {number(step.order)}; the image gains "
        f"the base point {step.i} and {gains}."
    )


@sentence.register
def _(step: steps.BlockKernelFound) -> str:
    if step.order == 1:
        return "K now fixes every block, so it is the kernel, and it is trivial."
    return (
        f"K now fixes every block, so it is the kernel: it has order {number(step.order)}, "
        f"the base {listed(step.base)} and the strong generators T."
    )


@sentence.register
def _(step: steps.BlockImageFound) -> str:
    orders = image_order(step.order, step.kernel_order)
    if not step.base:
        return "G moves no block, so the image is trivial."
    return (
        f"Whatever fixes the blocks in {listed(step.base)} fixes every block, so this is a base for the "
        f"image, with the strong generators collected on the way; {orders}."
    )
