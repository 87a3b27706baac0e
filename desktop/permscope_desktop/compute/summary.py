"""All that the window shows of a group, computed on a worker."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from permscope import progress
from permscope.chains.chain import Chain
from permscope.chains.group import PermGroup
from permscope.maps.map import Map
from permscope.numbers import format_prime_powers, shortened, subscript
from permscope.perm import Perm
from permscope.points import Point
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter


@dataclass(frozen=True)
class StrongGenerator:
    name: str
    perm: Perm
    image: Perm | None
    preimage: Perm | None = None


@dataclass(frozen=True, eq=False, repr=False)
class GroupSummary:
    """`writer` writes its elements, and `partner_writer` their images or preimages."""

    group: PermGroup
    chain: Chain
    order: int
    order_text: str
    prime_text: str
    base: tuple[Point, ...]
    orbit_lengths: tuple[int, ...]
    strong_generators: tuple[StrongGenerator, ...]
    has_images: bool
    has_preimages: bool = False
    geometry: Geometry | None = None
    writer: ElementWriter = PLAIN_WRITER
    partner_writer: ElementWriter = PLAIN_WRITER


def summarise(group: PermGroup, base: Sequence[Point] = (), phi: Map | None = None) -> GroupSummary:
    """The base starts with `base`. With `phi`, each strong generator carries its image."""
    chain = group.chain(tuple(base))
    return GroupSummary(
        group=group,
        chain=chain,
        order=chain.order,
        order_text=shortened(chain.order),
        prime_text=format_prime_powers(chain.order),
        base=tuple(chain.base),
        orbit_lengths=tuple(level.orbit_length for level in chain.levels),
        strong_generators=_named(chain.strong_generators, phi),
        has_images=phi is not None,
    )


def with_trivial_images(kernel: GroupSummary) -> GroupSummary:
    generators = tuple(replace(generator, image=Perm()) for generator in kernel.strong_generators)
    return replace(kernel, strong_generators=generators, has_images=True)


def with_preimages(image: GroupSummary, phi: Map) -> GroupSummary:
    """Each strong generator of the image carries an element that maps to it."""
    lifted = []
    for done, generator in enumerate(image.strong_generators):
        progress.current().report("Lifting the strong generators", done, len(image.strong_generators))
        lifted.append(replace(generator, preimage=phi.lift(generator.perm)))
    return replace(image, strong_generators=tuple(lifted), has_preimages=True)


def _named(perms: Sequence[Perm], phi: Map | None) -> tuple[StrongGenerator, ...]:
    named = []
    for number, perm in enumerate(perms, 1):
        progress.current().report("Listing the strong generators", number, len(perms))
        image = None if phi is None else phi.apply(perm)
        named.append(StrongGenerator(f"s{subscript(number)}", perm, image))
    return tuple(named)
