"""The walks about stabiliser chains: building one, sifting through it, and changing its base."""

from collections.abc import Mapping, Sequence

from permscope.perm import product
from permscope.word import Word
from permscope.working import base_change, schreier_sims, sift
from permscope.working.draft import ChainTable, Draft, GeneratorTable
from permscope.working.steps import Count, Walk
from permscope_desktop.compute.summary import summarise
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.features.working.compute.entry import Input, Subject, WalkEntry
from permscope_desktop.features.working.compute.words import TableHead, heading, sentence, text

_SMALL_DEGREE = 16
_MOST_FACTORS = 8


def _known_chain(subject: Subject) -> Draft:
    """With the base and the strong generators that the Chain tab shows."""
    summary = summarise(subject.group, subject.checked_base())
    return Draft(summary.base, {each.name: each.perm for each in summary.strong_generators})


def _some_element(subject: Subject) -> str:
    """In a small group, one that has to be divided at every level."""
    if subject.group.degree > _SMALL_DEGREE:
        return "*".join(subject.group.names[:3]) or "()"
    trees = reversed(_known_chain(subject).trees)
    return subject.explored.writer.without_words.write(
        product(tree.representative(tree.points[-1]) for tree in trees)
    )


def _other_base(subject: Subject) -> str:
    chain = subject.group.chain(subject.checked_base())
    if len(chain.base) == 1:
        return str(chain.levels[0].orbit[-1])
    return points_text(chain.base[:2][::-1])


def _build(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    return schreier_sims.chain_walk(subject.group, subject.points(texts["base"]))


def _sift(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    element = subject.element(texts["element"])
    return sift.sift_walk(_known_chain(subject), element)


def _change(subject: Subject, texts: Mapping[str, str]) -> Walk[object]:
    wanted = subject.points(texts["base"])
    return base_change.base_change_walk(_known_chain(subject), wanted)


_FIRST_POINTS = Input(
    "base", "Base starts with", lambda subject: points_text(subject.base, len(subject.base))
)
WALKS = (
    WalkEntry("schreier-sims", "Schreier–Sims: building the chain", _build, (_FIRST_POINTS,)),
    WalkEntry("sift", "Sifting an element", _sift, (Input("element", "Element", _some_element),)),
    WalkEntry(
        "base-change", "Changing the base", _change, (Input("base", "New base starts with", _other_base),)
    ),
)


def _order(lengths: Sequence[int], order: int) -> str:
    factors = [text(Count(length)) for length in lengths]
    if len(factors) > _MOST_FACTORS:
        factors[_MOST_FACTORS - 2 : -1] = ["…"]
    return f"{' × '.join(factors)} = " * (len(factors) > 1) + text(Count(order))


@heading.register
def _(table: ChainTable) -> TableHead:
    if not table.is_complete:
        title = "The levels so far, with u(p) taking a level's point to p"
        return TableHead(title, ("Level", "Point", "Generators", "Length", "Orbit so far"))
    title = "The chain, with u(p) taking a level's base point to p"
    return TableHead(title, ("Level", "Base point", "Generators", "Length", "Basic orbit"))


@heading.register
def _(table: GeneratorTable) -> TableHead:
    return TableHead("The generators", ("Name", "Permutation"))


@heading.register
def _(table: sift.SiftTable) -> TableHead:
    return TableHead(f"Sifting {text(table.element)}", ("Level", "Base point goes to", "Divide by", "Left"))


@sentence.register
def _(step: sift.SiftBegun) -> str:
    return (
        f"To test {text(step.element)}, divide it at each level by the representative that moves the base "
        "point as it does; it is in the group exactly if the identity is left."
    )


@sentence.register
def _(step: sift.Divided) -> str:
    start = f"Level {step.depth + 1}: {text(step.element)}"
    if not step.word:
        return f"{start} already fixes {step.point}, so it passes unchanged."
    return (
        f"{start} takes {step.point} to {step.image}, as u({step.image}) = {text(step.word)} does, so "
        f"multiplying by u({step.image})⁻¹ on the right leaves {text(step.rest)}, which fixes {step.point}."
    )


@sentence.register
def _(step: sift.OrbitMissed) -> str:
    return (
        f"Level {step.depth + 1}: {text(step.element)} takes {step.point} to {step.image}, "
        "which is not in this level's orbit, so there is no representative to divide by."
    )


@sentence.register
def _(step: sift.SiftEnded) -> str:
    element, (residue, depth, factors) = text(step.element), step.sifted
    if step.point is not None:
        return (
            f"{element} is not in the group: it fails at level {depth + 1}, "
            f"because no element of that level takes {step.point} to {residue(step.point)}."
        )
    if residue:
        return (
            f"{element} is not in the group: it passes every level but leaves {text(residue)}, "
            "and in the group only the identity fixes every base point."
        )
    word = Word(syllable for factor in reversed(factors) for syllable in factor)
    spelt = f": it is {text(word)}, the representatives from the last level to the first" if word else ""
    return f"The identity is left, so {element} is in the group{spelt}."


@sentence.register
def _(step: schreier_sims.ChainBegun) -> str:
    if not step.base:
        return "No generator moves a point, so no base point is needed."
    return (
        f"Start with the list {text(list(step.base))}, in which each generator other than () moves a point; "
        "it may have to grow to become a base, and each level gets the generators that fix earlier points."
    )


@sentence.register
def _(step: schreier_sims.OrderGiven) -> str:
    return (
        "This group is too large to test every Schreier generator here, so sift random elements until "
        f"the orbit lengths multiply to its order, already known to be {text(Count(step.order))}."
    )


@sentence.register
def _(step: schreier_sims.SchreierTested) -> str:
    edge = step.edge
    start = f"Level {step.depth + 1}: the Schreier generator u({edge.source})*{edge.name}*u({edge.target})⁻¹"
    if not step.element:
        return f"{start} is the identity, so it adds nothing."
    why = "and no level below can reduce it" if step.is_last_level else "so sift it through the levels below"
    return f"{start} = {text(step.element)} fixes {step.point}, {why}."


@sentence.register
def _(step: schreier_sims.RandomTested) -> str:
    return (
        f"The orbit lengths multiply to only {text(Count(step.reached))}, "
        f"so sift the random element {text(step.element)}."
    )


@sentence.register
def _(step: schreier_sims.NothingNew) -> str:
    return f"{text(step.element)} sifts to the identity, so the levels already hold it."


@sentence.register
def _(step: schreier_sims.GeneratorAdded) -> str:
    first, last = step.depths[0] + 1, step.depths[-1] + 1
    levels = {0: f"level {last}", 1: f"levels {first} and {last}"}.get(
        last - first, f"levels {first} to {last}"
    )
    start = f"Sifting leaves {step.name} = {text(step.residue)}"
    if step.is_new_level:
        return (
            f"{start}, which fixes every point of the list, so that was not yet a base: "
            f"{step.point}, which it moves, joins the list, and {step.name} becomes a generator of {levels}."
        )
    return (
        f"{start}, which takes {step.point} out of its orbit, so {step.name} becomes a generator "
        f"of {levels}, and that orbit grows to {counted(step.length, 'point')}."
    )


@sentence.register
def _(step: schreier_sims.LevelComplete) -> str:
    so_far = " for its present generators" * (step.depth > 0)
    start = f"Level {step.depth + 1} is complete{so_far}: every Schreier generator"
    if step.is_last_level:
        return f"{start} is the identity, so in this level's group only the identity fixes {step.point}."
    return (
        f"{start} now sifts to the identity, so the generators of level {step.depth + 2} "
        f"give the whole stabiliser of {step.point} in this level's group."
    )


@sentence.register
def _(step: schreier_sims.ChainComplete) -> str:
    base, order = text(list(step.base)), _order(step.lengths, step.order)
    if not step.base:
        return "The base is empty, and the group has order 1."
    if step.by_order:
        return (
            f"The orbit lengths give {order}, the group's order, so the chain is complete, with base {base}."
        )
    return f"Every level is complete, so {base} is a base, and the orbit lengths give the order: {order}."


@sentence.register
def _(step: base_change.ChangeBegun) -> str:
    start = f"The base {text(list(step.base))}"
    if step.base[: len(step.wanted)] == step.wanted:
        return f"{start} already starts as wanted, so no point has to move."
    return (
        f"{start} is to start with {text(list(step.wanted))}; "
        "a point moves up by exchanges with the one above it, each of which alters only two levels."
    )


@sentence.register
def _(step: base_change.PointInserted) -> str:
    return (
        f"{step.point} is not in the base yet: insert it at level {step.depth + 1}, "
        "whose group already fixes it, so that its orbit has length 1."
    )


@sentence.register
def _(step: base_change.SwapBegun) -> str:
    upper, lower, risen, fallen = (text(Count(length)) for length in (*step.before, *step.after))
    return (
        f"Exchange {step.falling} and {step.rising}: one level up, the orbit of {step.rising} has length "
        f"{risen}, so that of {step.falling} below it must have length "
        f"{upper} × {lower} / {risen} = {fallen}, to keep the order."
    )


@sentence.register
def _(step: base_change.ImageRefused) -> str:
    return (
        f"No element of this level takes {step.falling} to {step.image}: it would be h*{text(step.word)}, "
        f"where h fixes {step.falling} and takes {step.rising} to {step.source}, "
        f"but {step.source} was not in the old basic orbit of {step.rising}."
    )


@sentence.register
def _(step: base_change.ImageReached) -> str:
    names = dict.fromkeys((step.name, text(step.word), text(step.element)))
    return (
        f"The old representatives give {' = '.join(names)}, which fixes {step.rising} and takes "
        f"{step.falling} to the new point {step.image}, so it becomes a generator of this level."
    )


@sentence.register
def _(step: base_change.SwapEnded) -> str:
    return (
        f"The orbit of {step.falling} has the length that it needs, {text(Count(step.length))}, "
        f"so the exchange is done, and the base is {text(list(step.base))}."
    )


@sentence.register
def _(step: base_change.PointDropped) -> str:
    return f"The orbit of {step.point} has length 1, so that point is not needed and leaves the base."


@sentence.register
def _(step: base_change.BaseChanged) -> str:
    return (
        f"The new base is {text(list(step.base))}, "
        f"and the orbit lengths still give the order: {_order(step.lengths, step.order)}."
    )
