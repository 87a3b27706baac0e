"""The maps that can be picked, and the steps from one group to another.

These classes are part of the file format (see `codec`).
"""

from dataclasses import dataclass
from typing import ClassVar

from permscope.points import Point
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordKernel
from permscope_desktop.document.questions import Definition, Names, Subgroup, used_names

Points = tuple[Point, ...]


@dataclass(frozen=True)
class Orbits:
    """The restriction to the orbits through these points."""

    kind: ClassVar[str] = "orbits"
    points: Points


@dataclass(frozen=True)
class Blocks:
    """The action on the block system that has this block."""

    kind: ClassVar[str] = "blocks"
    block: Points


@dataclass(frozen=True)
class Partition:
    """The action on a partition, as typed."""

    kind: ClassVar[str] = "partition"
    text: str = ""


@dataclass(frozen=True)
class Images:
    """The map that sends each named generator to an image, as typed, in the `target` if one is typed."""

    kind: ClassVar[str] = "images"
    texts: tuple[tuple[str, str], ...] = ()
    target: str = ""


@dataclass(frozen=True)
class Cosets:
    """The action on the right cosets of a subgroup. `names` defines the text, if that is a name."""

    kind: ClassVar[str] = "cosets"
    text: str
    names: Names = ()


@dataclass(frozen=True)
class Sets:
    """The action on the sets of this many points, as typed."""

    kind: ClassVar[str] = "sets"
    text: str


@dataclass(frozen=True)
class Tuples:
    kind: ClassVar[str] = "tuples"
    text: str


@dataclass(frozen=True)
class ElementClass:
    """The action by conjugation on the class of an element."""

    kind: ClassVar[str] = "element class"
    text: str


@dataclass(frozen=True)
class SubgroupClass:
    kind: ClassVar[str] = "subgroup class"
    text: str
    names: Names = ()


@dataclass(frozen=True)
class Suborbits:
    """The action on the orbits of a point stabiliser of a transitive normal subgroup."""

    kind: ClassVar[str] = "suborbits"
    text: str


@dataclass(frozen=True)
class Quotient:
    """The map onto the quotient by the normal subgroup with these generators, which are always cycles."""

    kind: ClassVar[str] = "quotient"
    text: str


@dataclass(frozen=True)
class ByConjugation:
    """The map G → Aut(G)."""

    kind: ClassVar[str] = "conjugation"


@dataclass(frozen=True)
class ToGroup:
    """A homomorphism to the `target`, as typed, with the `names` that define it if it is a subgroup.

    Each pair is a generator and its image, written as elements. `product` is one more such pair, by which the
    map is known again in the other order than `right_to_left`.
    """

    kind: ClassVar[str] = "to group"
    target: str
    pairs: tuple[tuple[str, str], ...] = ()
    product: tuple[str, str] | None = None
    right_to_left: bool = False
    names: Names = ()


Action = Cosets | Sets | Tuples | ElementClass | SubgroupClass | Suborbits
Pick = Orbits | Blocks | Partition | Images | Action | Quotient | ByConjugation | ToGroup


@dataclass(frozen=True)
class Kernel:
    kind: ClassVar[str] = "kernel"
    pick: Pick


@dataclass(frozen=True)
class Image:
    kind: ClassVar[str] = "image"
    pick: Pick


@dataclass(frozen=True)
class Stabiliser:
    kind: ClassVar[str] = "stabiliser"
    points: Points


@dataclass(frozen=True)
class Centre:
    kind: ClassVar[str] = "centre"


@dataclass(frozen=True)
class Derived:
    kind: ClassVar[str] = "derived"


@dataclass(frozen=True)
class AllAutomorphisms:
    kind: ClassVar[str] = "automorphism group"


@dataclass(frozen=True)
class OuterAutomorphisms:
    kind: ClassVar[str] = "outer automorphism group"


ALL_AUTOMORPHISMS, OUTER_AUTOMORPHISMS = AllAutomorphisms(), OuterAutomorphisms()
INNER_AUTOMORPHISMS = Image(ByConjugation())


@dataclass(frozen=True)
class Found:
    """The subgroup that answers a question, with the names that the question uses."""

    kind: ClassVar[str] = "found"
    definition: Definition
    names: Names = ()


Recipe = (
    Kernel
    | Image
    | Stabiliser
    | Subgroup
    | Centre
    | Derived
    | Found
    | CosetAction
    | WordImage
    | WordKernel
    | AllAutomorphisms
    | OuterAutomorphisms
)
"""How to get one group from another."""
Route = tuple[Recipe, ...]
"""The way from the typed group to an explored one."""


def subgroup_recipe(definition: Definition, names: Names) -> Recipe:
    used = used_names(names, *definition.texts)
    return definition if isinstance(definition, Subgroup) and not used else Found(definition, used)
