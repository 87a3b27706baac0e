"""Checks of a list of conjugacy classes: against GAP, against a plain listing, and against itself."""

from collections import Counter
from random import Random

from oracles import gap, groups
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import class_of
from permscope.search.problems import centraliser
from permscope.structure.cycle_types import cycle_type

_CLASSES = """List(ConjugacyClasses(G),
    c -> [Size(c), SortedList(CycleLengths(Representative(c), MovedPoints(Representative(c))))])"""


def from_gap(expression, seconds=120):
    """Disguised generators of each group in a GAP list, and the `profile` of its classes."""
    rng = Random(1)
    for perms, classes in gap.answers(expression, _CLASSES, seconds, on_few_points=True):
        extra = [groups.random_product(perms, rng)] if perms else []
        yield (
            groups.relabelled(extra + perms, rng),
            Counter((size, tuple(cycles)) for size, cycles in classes),
        )


def profile(classes):
    return Counter((found.size, tuple(sorted(map(len, found.representative.cycles())))) for found in classes)


def check_members(group, classes, most=6):
    """Some classes' own claims, and that a random conjugate is found in that class and no earlier one."""
    rng = Random(2)
    assert not classes[0].representative and sum(found.size for found in classes) == group.order()
    for place in rng.sample(range(len(classes)), min(most, len(classes))):
        found, by = classes[place], group.random_element(rng)
        perm, own = found.representative, found.centraliser()
        assert group.contains(perm) and found.group is group
        assert (found.cycle_type, found.order) == (cycle_type(perm), perm.order())
        assert own.domain.matches(group.domain) and group.holds(own.rows)
        assert all(perm * other == other * perm for other in own.generators.values())
        assert PermGroup.generated_by(own.generators).order() == own.order() == group.order() // found.size
        assert own.order() == centraliser(group, [perm]).order()
        assert class_of(classes, by.inverse() * perm * by) == place
        assert class_of(classes[place + 1 :], perm) is None


def check_by_listing(group, classes):
    """The representatives' orbits under conjugation have the stated sizes, and cover the group."""
    moves = [(row.tolist(), row.argsort().tolist()) for row in group.rows]
    seen = set()
    for found in classes:
        orbit = [tuple(found.row.tolist())]
        assert orbit[0] not in seen and group.table.contains(found.row)
        seen.add(orbit[0])
        for member in orbit:
            for move, back in moves:
                if (image := tuple([move[member[point]] for point in back])) not in seen:
                    seen.add(image)
                    orbit.append(image)
        assert len(orbit) == found.size
    assert len(seen) == group.order()
