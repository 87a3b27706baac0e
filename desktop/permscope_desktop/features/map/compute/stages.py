"""The first isomorphism theorem in stages, and the words that go with the picture."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from permscope.numbers import rough
from permscope_desktop.compute.group_names import in_full
from permscope_desktop.compute.wording import counted
from permscope_desktop.document.map_views import GRAPHS, TABLES
from permscope_desktop.features.map.compute.fibres import Fibres

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

Title = list[tuple[str, str]]
"""Its pieces, each with the name of a colour of the theme."""


class TheoremStage(IntEnum):
    GROUP = 0
    KERNEL = 1
    COSETS = 2
    QUOTIENT = 3
    ISOMORPHISM = 4
    MAP = 5


@dataclass(frozen=True)
class PictureNames:
    """Each is empty while it is not known."""

    group: str = ""
    kernel: str = ""
    image: str = ""
    codomain: str = ""

    @staticmethod
    def of(names: Iterable["GroupName | None"]) -> "PictureNames":
        return PictureNames(*(in_full(name) for name in names))


def titles(fibres: Fibres, names: PictureNames, has_kernel: bool) -> tuple[Title, Title, Title]:
    """Of the source, the quotient and the target."""
    source = [(named("G", names.group, len(fibres.source)), "point")]
    if has_kernel:
        source.append((f"     kernel {named(fibres.letter, names.kernel, fibres.kernel_order)}", "kernel"))
    target = [(named("image", names.image, fibres.coset_count), "image")]
    if fibres.missed:
        target.append((f"  in {names.codomain or 'the target'}", "point"))
    return source, [(f"G/{fibres.letter}", "point")], target


def named(role: str, name: str, order: int) -> str:
    return f"{role} ≅ {name}" if name else f"{role} of order {rough(order, 9)}"


def stage_caption(fibres: Fibres, stage: TheoremStage, style: str) -> str:
    order, size, count, letter = len(fibres.source), fibres.kernel_order, fibres.coset_count, fibres.letter
    return (
        f"G has {counted(order, 'element')}. The map φ gives each an image, and takes products to products.",
        f"The kernel {letter} is all that φ sends to the identity: {counted(size, 'element')}.",
        f"G falls into {counted(count, 'coset')} of {letter}, of size {size}. "
        "Two elements have the same image just when they lie in the same coset.",
        f"Each coset collapses to one element of the quotient G/{letter}, "
        f"whose order is {_unbroken(f'{order} / {size} = {count}')}.",
        f"G/{letter} matches the image one to one, and so do their products: G/{letter} ≅ image. "
        "This is the first isomorphism theorem.",
        _whole_map(fibres, style),
    )[stage]


def _unbroken(formula: str) -> str:
    return formula.replace(" ", "\N{NO-BREAK SPACE}")


def _whole_map(fibres: Fibres, style: str) -> str:
    size, count = fibres.kernel_order, fibres.coset_count
    if count == 1:
        text = "The map is trivial: the kernel is all of G, which collapses onto the identity."
    elif size == 1:
        text = "The kernel is trivial, so φ is one to one: an isomorphism from G onto the image."
    else:
        part = {GRAPHS: "cluster is a coset", TABLES: "block lies in a coset"}.get(style, "band is a coset")
        sizes = _unbroken(f"{size * count} = {size} × {count}")
        text = f"Each {part} of the kernel, and maps to the element of its colour and place: {sizes}."
    return text + " Grey elements are not hit." * bool(fibres.missed)
