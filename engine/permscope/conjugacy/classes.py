"""All the conjugacy classes of a group."""

from collections.abc import Iterator, Sequence

from permscope import progress
from permscope.chains.group import PermGroup, seeded
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.perm import Perm
from permscope.points import identity_row
from permscope.search.problems import centraliser, conjugating_element
from permscope.structure.cycle_types import cycle_type


def conjugacy_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    """The identity's comes first. The list is complete when the sizes add up to the order."""
    found = [ConjugacyClass(group, 1, identity_row(group.degree))]
    yield found[0]
    rng, order, covered, around = seeded(), group.order(), 1, group
    while covered < order:
        progress.current().report("Finding the conjugacy classes", 1000 * covered // order, 1000)
        row = around.sampler()(1, rng)[0]
        around = centraliser(group, [group.decode(row)])
        if class_of(found, group.decode(row)) is None:
            found.append(ConjugacyClass(group, order // around.order(), row, around))
            covered += found[-1].size
            yield found[-1]


def class_of(classes: Sequence[ConjugacyClass], perm: Perm) -> int | None:
    """The place of the element's class among those given."""
    wanted = cycle_type(perm)
    for place, known in enumerate(classes):
        progress.current().check()
        if (
            known.cycle_type == wanted
            and conjugating_element(known.group, known.representative, perm) is not None
        ):
            return place
    return None
