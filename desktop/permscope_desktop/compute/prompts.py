"""How each question and each new action is put to the person."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from permscope.chains.group import PermGroup
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r

T = TypeVar("T")


class Blank(NamedTuple):
    """A field. In `example`, `a` and `b` stand for generators, and `p`, `q` and `z` for points."""

    label: str
    example: str

    def placeholder(self, group: PermGroup | None) -> str:
        names = (group.names if group else ()) or ("a", "b")
        points = (group.points if group else ()) or (1, 2)
        a, b = names[0], names[:2][-1]
        return self.example.format(a=a, b=b, p=points[0], q=points[:2][-1], z=points[-1])


class Prompt(NamedTuple, Generic[T]):
    make: Callable[..., T]
    title: str
    meaning: str
    blanks: tuple[Blank, ...]


_SUBGROUP = Blank("Subgroup", "such as <{a}, {b}^2>, or a name")
_OTHER = Blank("Second subgroup", "such as <{b}>, or a name")
_ELEMENT = Blank("Element", "such as {a}*{b}")
_EITHER = Blank("Element or subgroup", "such as {a}, or <{a}, {b}^2>, or a name")
_SIZE = Blank("Number of points", "such as 2, for pairs")

QUESTIONS: tuple[Prompt[q.Question], ...] = (
    Prompt(
        q.Subgroup,
        "A subgroup by its generators",
        "Type its generators as cycles, words or sequences of moves, with commas between.",
        (Blank("Generators", "such as <{a}, {b}^2>"),),
    ),
    Prompt(
        q.SetStabiliser,
        "The stabiliser of a set",
        "The elements that keep a set of points, in any order.",
        (Blank("Set of points", "such as {{{p}, {q}}}"),),
    ),
    Prompt(q.Centraliser, "A centraliser", "The elements that commute with what you type.", (_EITHER,)),
    Prompt(q.Normaliser, "A normaliser", "The largest subgroup in which this one is normal.", (_SUBGROUP,)),
    Prompt(q.NormalClosure, "A normal closure", "The least normal subgroup that holds it.", (_EITHER,)),
    Prompt(q.Intersection, "An intersection", "The elements that lie in both.", (_SUBGROUP, _OTHER)),
    Prompt(
        q.ConjugateElements,
        "Are two elements conjugate?",
        "Looks for g in the group with g⁻¹ · first · g = second.",
        (_ELEMENT, Blank("Second element", "such as {b}*{a}")),
    ),
    Prompt(
        q.ConjugateSubgroups,
        "Are two subgroups conjugate?",
        "Looks for g in the group with g⁻¹ · first · g = second.",
        (_SUBGROUP, _OTHER),
    ),
    Prompt(
        q.OrbitMaps,
        "Are two orbits isomorphic G-sets?",
        "Finds the G-maps: the maps f between the orbits with f(x·g) = f(x)·g.",
        (
            Blank("From the orbit of", "a point, such as {p}"),
            Blank("To the orbit of", "a point, such as {z}"),
        ),
    ),
    Prompt(
        q.Automorphisms,
        "The automorphisms of an orbit",
        "The permutations of the orbit that commute with the group.",
        (Blank("The orbit of", "a point, such as {p}"),),
    ),
)

ACTIONS: tuple[Prompt[r.Action], ...] = (
    Prompt(
        r.Cosets,
        "the cosets of a subgroup",
        "The kernel is the subgroup's core. For a normal subgroup, this is the map onto the quotient.",
        (_SUBGROUP,),
    ),
    Prompt(r.Sets, "pairs, or larger sets of points", "Type how many points each set has.", (_SIZE,)),
    Prompt(r.Tuples, "ordered tuples of points", "Type how many distinct points each tuple has.", (_SIZE,)),
    Prompt(r.ElementClass, "the conjugates of an element", "g sends x to g⁻¹ · x · g.", (_ELEMENT,)),
    Prompt(r.SubgroupClass, "the conjugates of a subgroup", "g sends H to g⁻¹ · H · g.", (_SUBGROUP,)),
    Prompt(
        r.Suborbits,
        "the suborbits of a normal subgroup",
        "For a transitive normal subgroup: the action on the orbits of its point stabiliser.",
        (Blank("Normal subgroup", "such as <{a}, {b}>"),),
    ),
)


def place_of(prompts: tuple[Prompt[T], ...], typed: T) -> int:
    return [prompt.make for prompt in prompts].index(type(typed))
