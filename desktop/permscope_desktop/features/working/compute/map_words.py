"""What the walks about homomorphisms share: typed elements of an image, and turns of phrase."""

from collections.abc import Callable, Sequence

from permscope.chains.group import seeded
from permscope.errors import InputError
from permscope.formats.fields import read_elements
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.points import Point
from permscope.presented.presentation import as_power
from permscope.word import Word
from permscope.working.map_parts import GeneratorImages, Preimage
from permscope.working.steps import Count
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.working.compute.entry import Input, Subject
from permscope_desktop.features.working.compute.words import TableHead, heading, text

_MOST_WRITTEN = 30  # points
_SAMPLES = 8


def element_input(map_of: Callable[[Subject], Map]) -> Input:
    """Left empty, it means an element that moves many points; in a large image, a short word."""

    def default(subject: Subject) -> str:
        image, rng = map_of(subject).image(), seeded()
        if image.degree > _MOST_WRITTEN:
            return "*".join(image.names[:2]) or "()"
        samples = (image.random_element(rng) for _ in range(_SAMPLES))
        return str(max(samples, key=lambda perm: len(perm.support())))

    return Input("element", "Element ḡ of the image", default)


def read_in_image(phi: Map, typed: str, numbered: str, right_to_left: bool) -> tuple[Perm, ...]:
    """Cycles on the image's points 1, 2, …, or words in which a generator stands for its image."""
    images = {name: phi.apply(perm) for name, perm in phi.source.generators.items()}
    perms = read_elements(typed, images, right_to_left=right_to_left).perms
    for point in (point for perm in perms for point in perm.support()):
        if point not in phi.target.index:
            raise InputError(f"The image permutes the {numbered} 1 to {len(phi.target)}, but not {point}.")
    return perms


def one_in_image(phi: Map, typed: str, numbered: str, right_to_left: bool) -> Perm:
    perms = read_in_image(phi, typed, numbered, right_to_left)
    if len(perms) != 1:
        raise InputError("Give one element. To multiply, write * in place of the comma.")
    return perms[0]


def number(value: int) -> str:
    return text(Count(value))


def word_text(word: Word) -> str:
    """A power as a power, such as (a*b)^3."""
    return clipped(as_power(word), 60)


def listed(points: Sequence[Point]) -> str:
    """A base."""
    return text(list(points))


def joined(items: Sequence[Point]) -> str:
    """Such as "1, 2 and 3"."""
    if not 1 < len(items) <= 8:
        return text(tuple(items))
    return f"{text(tuple(items[:-1]))} and {items[-1]}"


def image_order(order: int, kernel_order: int) -> str:
    quotient = f"{number(order * kernel_order)} / {number(kernel_order)} = {number(order)}"
    return f"the image's order is G's divided by the kernel's, {quotient}"


def verdict_on(preimage: Preimage, agreed: str) -> str:
    """The last sentence of Algorithms 1 and 3. `agreed` is what g was built to match."""
    g, wanted = text(preimage.g), text(preimage.wanted)
    if preimage.image != preimage.wanted:
        return (
            f"ḡ = {wanted} is not in the image: the only element of the image that agrees with it "
            f"on {agreed} is φ(g) = {text(preimage.image)}."
        )
    others = (
        "the kernel is trivial, so it is the only preimage"
        if preimage.kernel_order == 1
        else f"all {number(preimage.kernel_order)} preimages form the coset (ker φ)g"
    )
    return f"g = {g} maps to ḡ = {wanted}; {others}."


@heading.register
def _(table: GeneratorImages) -> TableHead:
    return TableHead("The generators' images", ("Name", "Generator", "Image"))
