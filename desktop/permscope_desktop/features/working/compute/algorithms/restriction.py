"""The walk about a restriction."""

from collections.abc import Mapping

from permscope.maps.restriction import Restriction
from permscope.points import Point
from permscope.working import restriction as steps
from permscope.working.map_parts import indexed
from permscope.working.steps import Walk
from permscope_desktop.document.recipes import Orbits
from permscope_desktop.features.working.compute.entry import Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import (
    element_input,
    image_order,
    joined,
    listed,
    number,
    one_in_image,
    verdict_on,
)
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, set_text, text


def _delta(subject: Subject) -> tuple[Point, ...]:
    return subject.picked().phi.target.labels


def _relabelled(subject: Subject) -> Restriction:
    return Restriction(subject.group, _delta(subject))


def _restriction(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    wanted = one_in_image(_relabelled(subject), texts["element"], "labels", subject.explored.right_to_left)
    return steps.restriction_walk(subject.group, _delta(subject), wanted)


WALKS = (
    WalkEntry(
        "restriction",
        "Restriction to orbits (Algorithm 1)",
        _restriction,
        (element_input(_relabelled),),
        lambda pick: isinstance(pick, Orbits),
        "Tick one or more orbits on the left.",
        "The points of Δ come first, in a colour of their own.",
    ),
)


@heading.register
def _(table: steps.LabelVector) -> TableHead:
    return TableHead("The vector l", ("Point α", "l[α]"))


@heading.register
def _(table: steps.InverseVector) -> TableHead:
    return TableHead("The vector l_inv", ("Label i", "l_inv[i]"))


@heading.register
def _(table: steps.SplitBase) -> TableHead:
    columns = "Name", "Point", "Label", "Basic orbit", "Stabiliser's order"
    return TableHead(f"A base for G, of order {number(table.group_order)}", columns)


@heading.register
def _(table: steps.SplitGenerators) -> TableHead:
    return TableHead("Strong generators of G", ("Name", "Element", "Image"))


@heading.register
def _(table: steps.Gammas) -> TableHead:
    return TableHead(f"Following ḡ = {text(table.wanted)}", ("i", "αᵢ", "l[αᵢ]", "Under ḡ", "γᵢ"))


@heading.register
def _(table: steps.Factors) -> TableHead:
    return TableHead("Building g", ("i", "uᵢ takes αᵢ to", "uᵢ", "g so far"))


@sentence.register
def _(step: steps.PointsLabelled) -> str:
    return (
        f"G maps Δ = {set_text(step.points)} to itself, so it acts on Δ alone; the vector l labels these "
        f"points 1 to {len(step.points)} and any others 0, and l_inv leads back."
    )


@sentence.register
def _(step: steps.GeneratorRestricted) -> str:
    if step.example is None:
        return f"{step.name} fixes every point of Δ, so its image is the identity."
    point, image, label, image_label = step.example
    return (
        f"{step.name} takes {point} to {image}, so its image takes l[{point}] = {label} to "
        f"l[{image}] = {image_label}; doing this for all of Δ gives {text(step.image)}."
    )


@sentence.register
def _(step: steps.BasePointTaken) -> str:
    level = step.base_level
    moves = f"The stabiliser of {joined(step.earlier)} still moves" if step.earlier else "G moves"
    return (
        f"{moves} the point {level.point} of Δ, so it becomes {indexed('α', len(step.earlier) + 1)}; "
        f"fixing it leaves a group of order {number(level.order)} / {level.orbit_length} = "
        f"{number(level.stabiliser_order)}."
    )


@sentence.register
def _(step: steps.BaseSplit) -> str:
    if not step.alphas:
        return f"G fixes all of Δ, so its whole base {listed(step.betas)} is the kernel part."
    start = f"Whatever fixes {joined(step.alphas)} fixes all of Δ, so the image part of the base ends here"
    if not step.betas:
        return f"{start}; only the identity is left, so the kernel part is empty."
    return f"{start}; the kernel part {listed(step.betas)}, outside Δ, completes it."


@sentence.register
def _(step: steps.KernelReadOff) -> str:
    start = "The kernel is what fixes all of Δ, so it is the stabiliser of the α points"
    if step.order == 1:
        return f"{start}, which is trivial."
    return (
        f"{start}: it has order {number(step.order)}, the base {listed(step.betas)} "
        f"and the strong generating set {set_text(step.names)}."
    )


@sentence.register
def _(step: steps.ImageReadOff) -> str:
    return (
        f"An element fixes a point just when its image fixes the label, so {listed(step.base)} is a base for "
        f"the image, with the marked strong generators; {image_order(step.order, step.kernel_order)}."
    )


@sentence.register
def _(step: steps.LiftBegun) -> str:
    return (
        f"Algorithm 1 looks for a preimage g of ḡ = {text(step.wanted)}; it is enough that g moves "
        f"{listed(step.alphas)} as ḡ moves their labels, since those are a base for the image."
    )


@sentence.register
def _(step: steps.GammaFound) -> str:
    return (
        f"{indexed('α', step.i)} = {step.alpha} has the label {step.label}, which ḡ takes to "
        f"{step.label_image}, so g must take {step.alpha} to {indexed('γ', step.i)} = "
        f"l_inv[{step.label_image}] = {step.gamma}."
    )


@sentence.register
def _(step: steps.FactorChosen) -> str:
    u, alpha, gamma = indexed("u", step.i), step.alpha, f"{indexed('γ', step.i)} = {step.gamma}"
    if step.u is None:
        need = (
            f"g must take {alpha} to {gamma}"
            if step.i == 1
            else f"The g so far takes {step.point} to {gamma}, so {u} must take {alpha} to {step.point}"
        )
        return f"{need}, which is outside its basic orbit: ḡ is not in the image."
    if step.point == alpha:
        so_far = "g must fix" if step.i == 1 else "The g so far already takes"
        return f"{so_far} {alpha}{'' if step.i == 1 else f' to {gamma}'}, so {u} is the identity."
    if step.i == 1:
        return (
            f"{u} = {text(step.u)} from the first transversal takes {alpha} to {gamma}, so g starts as {u}."
        )
    return (
        f"The g so far takes {step.point} to {gamma}, so g becomes {u}*g, where {u} from the transversal "
        f"takes {alpha} to {step.point} and fixes the earlier α points."
    )


@sentence.register
def _(step: steps.LiftChecked) -> str:
    return verdict_on(step.preimage, "the base")
