"""Short names for points, picks and recipes."""

import re
from collections import Counter
from collections.abc import Sequence

from permscope.numbers import grouped
from permscope.points import Point
from permscope.wording import first_names
from permscope_desktop.compute.wording import clipped, counted, points_text
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel, WordMap
from permscope_desktop.document.questions import (
    ConjugateSubgroups,
    Definition,
    Intersection,
    Names,
    NormalClosure,
    Normaliser,
    Question,
    Subgroup,
)
from permscope_desktop.document.recipes import (
    INNER_AUTOMORPHISMS,
    Action,
    AllAutomorphisms,
    Blocks,
    ByConjugation,
    Centre,
    Cosets,
    Derived,
    ElementClass,
    Found,
    Image,
    Kernel,
    Orbits,
    OuterAutomorphisms,
    Partition,
    Pick,
    Quotient,
    Recipe,
    Sets,
    Stabiliser,
    Suborbits,
    ToGroup,
    Tuples,
)

_BRACKETED = re.compile(r"[<⟨]([^<>⟨⟩]*+)[>⟩]")
_ABOUT_SUBGROUPS = (Subgroup, Normaliser, NormalClosure, Intersection, ConjugateSubgroups)


def braced(points: Sequence[Point], limit: int = 12) -> str:
    return f"{{{points_text(points, limit)}}}"


def describe_blocks(blocks: Sequence[Sequence[Point]]) -> str:
    sizes = Counter(map(len, blocks)).most_common()
    parts = [f"{counted(number, 'block')} of {grouped(size)}" for size, number in sizes]
    return first_names(parts, 3)


def describe_subgroup(text: str, names: Names = (), limit: int = 24) -> str:
    """A name, or generators in angle brackets, so that <x> is never taken for the element x."""
    text = text.strip()
    if any(each.name == text for each in names):
        return clipped(text, limit)
    bracketed = _BRACKETED.fullmatch(text)
    return f"<{clipped(bracketed[1].strip() if bracketed else text, limit)}>"


def describe_action(action: Action) -> str:
    text = clipped(action.text.strip(), 24)
    if isinstance(action, Sets | Tuples):
        return f"{text}-{action.kind}"
    if isinstance(action, ElementClass):
        return f"the conjugates of {text}"
    if isinstance(action, Suborbits):
        return f"the suborbits of {describe_subgroup(action.text)}"
    points = "cosets" if isinstance(action, Cosets) else "conjugates"
    return f"the {points} of {describe_subgroup(action.text, action.names)}"


def describe_question(question: Question, names: Names = (), limit: int = 24) -> str:
    if isinstance(question, _ABOUT_SUBGROUPS):
        return question.title.format(*(describe_subgroup(text, names, limit) for text in question.texts))
    return question.title.format(*(clipped(text.strip(), limit) for text in question.texts))


def describe_definition(definition: Definition, names: Names) -> str:
    return describe_question(definition, names, 200).removeprefix("Subgroup ")


def describe_pick(pick: Pick) -> str:
    if isinstance(pick, Orbits):
        return f"on the orbit{'s' if len(pick.points) > 1 else ''} of {points_text(pick.points, 4)}"
    if isinstance(pick, Blocks):
        return f"on blocks like {braced(pick.block, 4)}"
    if isinstance(pick, Action):
        return f"on {describe_action(pick)}"
    if isinstance(pick, Partition):
        return f"on {clipped(pick.text.strip(), 24)}"
    if isinstance(pick, ByConjugation):
        return "of conjugation"
    if isinstance(pick, ToGroup):
        return f"of {_describe_listed(pick)} in {clipped(' '.join(pick.target.split()), 24)}"
    if isinstance(pick, Quotient):
        return f"modulo {describe_subgroup(pick.text)}"
    return f"of {_describe_images(pick.texts)}"


def _describe_listed(pick: ToGroup) -> str:
    """Generators that are long to write are left out."""
    if all(len(element) <= 4 for element, _ in pick.pairs):
        return _describe_images(pick.pairs)
    return f"the map to {clipped(', '.join(image for _, image in pick.pairs[:9]), 28)}"


def _describe_images(texts: Sequence[tuple[str, str]], limit: int = 28) -> str:
    return clipped(", ".join(f"{name} ↦ {text}" for name, text in texts[:9]), limit)


def describe_words(subgroup: str | WordMap, limit: int = 28) -> str:
    """A subgroup of a presented group."""
    if isinstance(subgroup, WordMap):
        return f"the kernel of {_describe_images(subgroup.images, limit)}"
    described = describe_subgroup(subgroup, limit=limit)
    return "the trivial subgroup" if described == "<>" else described


def describe_recipe(recipe: Recipe) -> str:
    if isinstance(recipe, AllAutomorphisms | OuterAutomorphisms):
        return "Automorphisms" if isinstance(recipe, AllAutomorphisms) else "Outer automorphisms"
    if recipe == INNER_AUTOMORPHISMS:
        return "Inner automorphisms"
    if isinstance(recipe, CosetAction):
        return f"On the cosets of {describe_words(recipe.subgroup)}" if recipe.subgroup else "On its elements"
    if isinstance(recipe, WordImage | WordKernel):
        part = "Image" if isinstance(recipe, WordImage) else "Kernel"
        return f"{part} of {_describe_images(recipe.map.images)}"
    if isinstance(recipe, Kernel):
        return f"Kernel {describe_pick(recipe.pick)}"
    if isinstance(recipe, Image):
        return f"Image {describe_pick(recipe.pick)}"
    if isinstance(recipe, Stabiliser):
        return f"Stabiliser of {points_text(recipe.points, 6)}"
    if isinstance(recipe, Centre | Derived):
        return "Centre" if isinstance(recipe, Centre) else "Derived subgroup"
    if isinstance(recipe, Found):
        return describe_question(recipe.definition, recipe.names)
    return describe_question(recipe)
