"""Between a homomorphism from a list and the texts that save it, in either order of multiplication.

Cycles multiply the other way round in the other order, and a book's elements do not. So where just one side
is written in cycles, x ↦ φ(x) may turn into an anti-homomorphism. Then x ↦ φ(x)⁻¹ takes its place, with the
same kernel and image. The image of a product of two generators whose images do not commute tells the cases
apart.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAHomomorphism
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.by_images import by_images
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope_desktop.compute.codomains import read_other_group
from permscope_desktop.compute.typed_groups import MapTarget
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.presentation_entries import WordMap
from permscope_desktop.document.questions import Names
from permscope_desktop.document.recipes import ToGroup

_PICK_AGAIN = "Pick it again under Compare."


def pick_of(
    source: Sequence[Perm | str],
    vocabulary: Vocabulary,
    images: Sequence[Perm],
    target: MapTarget,
    text: str,
    names: Names = (),
) -> ToGroup:
    """`source` has the generators. Those of a presented group are their names, which no order changes."""
    write, write_image = ElementWriter(vocabulary).write, ElementWriter(target.vocabulary).write
    pairs = tuple(
        (write(generator) if isinstance(generator, Perm) else generator, write_image(image))
        for generator, image in zip(source, images, strict=True)
    )
    product = None
    if places := _not_commuting(images):
        first, second = (source[place] for place in places)
        value = images[places[0]] * images[places[1]]
        if isinstance(first, Perm) and isinstance(second, Perm):
            product = write(first * second), write_image(value)
        else:
            product = (
                f"{second}*{first}" if vocabulary.right_to_left else f"{first}*{second}",
                write_image(value),
            )
    return ToGroup(text.strip(), pairs, product, vocabulary.right_to_left, names)


def map_of(group: PermGroup, vocabulary: Vocabulary, target: MapTarget, pick: ToGroup) -> Map:
    try:
        elements = [vocabulary.element(text) for text, _ in pick.pairs]
        images = [target.element(text) for _, text in pick.pairs]
        if vocabulary.right_to_left == pick.right_to_left or pick.product is None:
            return _by_pairs(group, elements, images)
        product, value = vocabulary.element(pick.product[0]), target.element(pick.product[1])
        with suppress(NotAHomomorphism):
            phi = _by_pairs(group, elements, images)
            if group.contains(product) and phi.apply(product) == value:
                return phi
        return _by_pairs(group, elements, _turned(images))
    except NotAHomomorphism:
        raise InputError(f"The picked images define no homomorphism of this group. {_PICK_AGAIN}") from None
    except InputError as error:
        raise InputError(f"The picked map does not fit these groups. {error.message} {_PICK_AGAIN}") from None


def word_map_of(names: Sequence[str], images: Sequence[Perm], target: MapTarget, text: str) -> WordMap:
    """Out of a presented group, whose words mean the same in both orders."""
    write = ElementWriter(target.vocabulary).write
    texts = others = [write(image) for image in images]
    if places := _not_commuting(images):
        other = read_other_group(text, not target.vocabulary.right_to_left)
        first, second = (other.vocabulary.element(texts[place]) for place in places)
        if other.vocabulary.element(write(images[places[0]] * images[places[1]])) != second * first:
            others = [write(image) for image in _turned(images)]
    in_other_order = () if others == texts else tuple(zip(names, others, strict=True))
    return WordMap(tuple(zip(names, texts, strict=True)), text, in_other_order)


def _not_commuting(perms: Sequence[Perm]) -> tuple[int, int] | None:
    for first, second in combinations([place for place, perm in enumerate(perms) if perm], 2):
        progress.current().check()
        if perms[first] * perms[second] != perms[second] * perms[first]:
            return first, second
    return None


def _turned(images: Sequence[Perm]) -> Sequence[Perm]:
    """Their inverses; but the images stay, if an automorphism takes them to their inverses."""
    inverses = [image.inverse() for image in images]
    try:
        by_images(PermGroup.generated_by(images), inverses)
    except NotAHomomorphism:
        return inverses
    return images


def _by_pairs(group: PermGroup, elements: Sequence[Perm], images: Sequence[Perm]) -> Map:
    generators = list(group.generators.values())
    if list(elements) != generators:
        generated = PermGroup.generated_by(elements)
        if not (all(map(group.contains, elements)) and all(map(generated.contains, generators))):
            raise InputError("It was picked for other generators.")
        images = list(map(by_images(generated, images).apply, generators))
    return by_images(group, images)
