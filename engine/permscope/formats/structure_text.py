"""The links between orbits, and transitivity, in plain words."""

from collections.abc import Callable, Iterator, Sequence

from permscope.numbers import grouped, rough
from permscope.structure.links import Link, Linkage
from permscope.structure.tree import describe_factors
from permscope.wording import in_words

Namer = Callable[[int, int | None], str]
"""Names an orbit by its place in `Linkage.orbits`: its points for None, else that number of its blocks."""

_MOST_NAMED = 5


def plain_names(linkage: Linkage) -> Namer:
    def name(orbit: int, blocks: int | None) -> str:
        whole = f"the orbit of {linkage.orbits[orbit][0]}"
        return whole if blocks is None else f"the {grouped(blocks)} blocks in {whole}"

    return name


def describe_linkage(linkage: Linkage, name: Namer | None = None) -> Iterator[str]:
    """A sentence on the whole, then one for each link. Fewer than two orbits give none."""
    count, name = len(linkage.orbits), name or plain_names(linkage)
    if count < 2:
        return
    orbits = f"{name(0, None)} and {name(1, None)}" if count == 2 else f"its {grouped(count)} orbits"
    if linkage.links:
        yield f"The group has index {rough(linkage.index)} in the product of its actions on {orbits}."
    else:
        yield f"Nothing is linked: the group is the direct product of its actions on {orbits}."
    for link in linkage.links:
        yield describe_link(linkage, link, name)


def describe_link(linkage: Linkage, link: Link, name: Namer) -> str:
    own, partners = name(link.orbit, None), _listed([name(other, None) for other in link.partners])
    if link.is_determined:
        return f"What an element does to {partners} decides what it does to {own}."
    signs = [
        name(sign.orbit, None if sign.degree == len(linkage.orbits[sign.orbit]) else sign.degree)
        for sign in link.parities
    ]
    if len(signs) == 2:
        return (
            f"Two parities agree: the permutations of {signs[0]} and of {signs[1]} are both even or both odd."
        )
    if signs:
        return f"Parities are linked: of the permutations of {_listed(signs)}, an even number are odd."
    return (
        f"What an element does to {partners} leaves 1 in {rough(link.order)} of the permutations of {own}: "
        f"they share a quotient made of {describe_factors(link.factors)}."
    )


def describe_transitivity(times: int) -> str:
    """The answer to "Transitive?"."""
    return "no" if times == 0 else "yes" if times == 1 else f"yes, {grouped(times)}-transitive"


def yes_or_no(holds: bool) -> str:
    return "yes" if holds else "no"


def _listed(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"{grouped(len(names) - _MOST_NAMED + 1)} more"]
    return in_words(names)
