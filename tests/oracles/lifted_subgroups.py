"""GAP's classes of subgroups of library groups, and ours by lifting, in a form that can be compared."""

from random import Random

from oracles import gap, groups
from permscope import Perm
from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.normal.radical import radical_quotient
from permscope.subgroups.classes import subgroup_classes
from permscope.subgroups.lifting import lifted_subgroup_classes

_OUTLINES = """SortedList(List(ConjugacyClassesSubgroups(G),
    c -> [Size(Representative(c)), Size(c), SortedList(List(Orbits(Representative(c)), Size))]))"""


def described(expression, seconds=100):
    """Each group of a GAP list on random generators and renamed points, with the outlines of its classes."""
    rng = Random(0)
    for generators, outlines in gap.answers(expression, _OUTLINES, seconds):
        group, chosen = PermGroup.generated_by(generators), []
        while PermGroup.generated_by(chosen).order() < group.order():
            chosen.append(group.random_element(rng))
        name = dict(zip(group.points, rng.sample(range(1, 2 * group.degree + 1), group.degree), strict=True))
        renamed = [Perm.from_mapping({name[point]: name[perm(point)] for point in name}) for perm in chosen]
        yield PermGroup.generated_by(renamed, [2 * group.degree + 1]), outlines


def lifted(group, phi=None):
    phi = phi or radical_quotient(group)
    return lifted_subgroup_classes(group, phi, subgroup_classes(phi.image()))


def outlines(classes):
    """The order, the size and the lengths of the orbits that are not points."""
    return sorted(
        [
            each.order,
            each.size,
            sorted(len(orbit) for orbit in each.representative.orbits() if len(orbit) > 1),
        ]
        for each in classes
    )


def check_groups(each):
    """The representative and the normaliser are what they claim, by chains that know no order."""
    subgroup, normaliser = each.representative, each.normaliser()
    orders = [groups.afresh(one).order() for one in (subgroup, normaliser)]
    assert orders == [each.order, each.group.order() // each.size]
    assert each.group.holds(normaliser.rows) and normaliser.holds(subgroup.rows)
    assert is_normal(normaliser, subgroup)
