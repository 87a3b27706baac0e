"""The walk that finds a kernel from random elements."""

from collections.abc import Mapping
from random import Random

from permscope.working import random_kernel as steps
from permscope.working.steps import Walk
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.working.compute.entry import Input, Subject, WalkEntry
from permscope_desktop.features.working.compute.map_words import number
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, text


def _random_kernel(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    return steps.random_kernel_walk(subject.picked().phi, Random(texts["seed"].strip()))


WALKS = (
    WalkEntry(
        "random-kernel",
        "A kernel from random elements",
        _random_kernel,
        (Input("seed", "Random seed", lambda subject: "1"),),
        lambda pick: pick is not None,
        "Pick a map on the left: orbits, blocks, generator images or a new action.",
        colours="Each colour is an orbit of K, the part of the kernel found so far.",
    ),
)


@heading.register
def _(table: steps.Draw) -> TableHead:
    return TableHead(f"Draw {table.number}", ("Name", "Element"))


@heading.register
def _(table: steps.Tally) -> TableHead:
    title = f"K grows until |K| · |image| = {number(table.group_order)}"
    return TableHead(title, ("Draw", "g*p⁻¹", "New", "|K|", "|K| · |image|"))


@sentence.register
def _(step: steps.DrawingBegun) -> str:
    return (
        f"The kernel's order must be G's divided by the image's, {number(step.group_order)} / "
        f"{number(step.image_order)} = {number(step.group_order // step.image_order)}; start with the "
        "trivial group K, and add elements of the kernel until K is that large."
    )


@sentence.register
def _(step: steps.ElementDrawn) -> str:
    return (
        f"K is still too small, so draw a random g = {text(step.g)}, map it to φ(g) = {text(step.image)}, "
        f"and take any preimage of that, p = {text(step.preimage)}."
    )


@sentence.register
def _(step: steps.QuotientTried) -> str:
    if not step.quotient:
        return "This time p is g itself, so g*p⁻¹ is the identity and adds nothing to K."
    start = f"g and p have the same image, so g*p⁻¹ = {text(step.quotient)} is in the kernel"
    if step.order == step.order_before:
        return f"{start}, but K holds it already."
    return f"{start}; it is new, and K grows from order {number(step.order_before)} to {number(step.order)}."


@sentence.register
def _(step: steps.OrdersAgree) -> str:
    orders = f"{number(step.order)} · {number(step.image_order)}"
    if not step.draws:
        return "The image is as large as G, so the kernel is trivial and nothing needs to be drawn."
    return (
        f"After {counted(step.draws, 'draw')}, the orders of K and the image multiply to that of G, {orders} "
        f"= {number(step.order * step.image_order)}, so K is certainly the whole kernel."
    )
