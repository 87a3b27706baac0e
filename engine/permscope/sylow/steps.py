"""Steps from a group down towards the normaliser of its Sylow subgroup P, and the Frattini argument."""

from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from permscope import progress
from permscope.chains import build
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup
from permscope.chains.known_order import of_order
from permscope.chains.rows import conjugates, products, stack
from permscope.maps.map import Map
from permscope.points import Ints, identity_row
from permscope.search.backtrack import Search
from permscope.search.subjects import ElementList


class Narrowing(NamedTuple):
    """A subgroup that holds P's normaliser. `carrier` is given generators of any Sylow subgroup of the whole
    group, and finds an element that conjugates them into the subgroup. In the normaliser, that is onto P."""

    subgroup: PermGroup
    carrier: Callable[[Ints], Ints]


def in_turn(group: PermGroup, steps: Sequence[Narrowing]) -> Narrowing:
    """Each step starts from the subgroup of the one before."""

    def carrier(rows: Ints) -> Ints:
        total = identity_row(group.degree)
        for step in steps:
            progress.current().check()
            total = step.carrier(conjugates(rows, total)).take(total)
        return total

    return Narrowing(steps[-1].subgroup if steps else group, carrier)


def frattini(phi: Map, rows: Ints, in_kernel: Narrowing) -> PermGroup:
    """The normaliser of Q = ⟨rows⟩, if the kernel K is transitive on Q's conjugates. Then G = N(Q)·K.

    `in_kernel` has Q's normaliser in K, and finds elements of K that take a conjugate back to Q.
    """
    group, inside = phi.source, in_kernel.subgroup
    lifts = phi.lift_rows(few_generators(phi.image(), 2))
    mended = stack([in_kernel.carrier(conjugates(rows, lift)).take(lift) for lift in lifts], group.degree)
    sample_top = build.product_sampler(mended)

    def sample(count: int, rng: Random) -> Ints:
        return products(inside.sampler()(count, rng), sample_top(count, rng))

    return of_order(group, phi.image().order() * inside.order(), sample)


def conjugacy_search(group: PermGroup, rows: Ints) -> Search:
    """For the elements of the group that commute with the rows, or conjugate them to others."""
    subject = ElementList(rows)
    return Search(group, subject, subject.first_points())
