"""GAP's lattices of subgroups, and the comparison of ours with them."""

import json
from collections import Counter
from typing import NamedTuple

from oracles import gap, groups
from permscope.chains.group import PermGroup

_DESCRIBE = """
images := H -> List(GeneratorsOfGroup(H), ListPerm);;
disguised := function(G) local by, generators;
  G := Image(IsomorphismPermGroup(G));
  by := Random(SymmetricGroup(LargestMovedPoint(G) + 2));
  generators := [Random(G)];
  while Size(Group(generators)) < Size(G) do Add(generators, Random(G)); od;
  return Group(List(generators, g -> g ^ by));
end;;
describe := function(G) local lattice;
  G := disguised(G);
  lattice := LatticeSubgroups(G);
  Print([images(G),
         List(ConjugacyClassesSubgroups(lattice), c -> [images(Representative(c)), Size(c)]),
         List(MaximalSubgroupsLattice(lattice), pairs -> List(pairs, pair -> pair[1] - 1)),
         images(FrattiniSubgroup(G))], "\\n");
end;;
"""


class KnownLattice(NamedTuple):
    generators: list
    classes: list  # each as its representative's generators, and its size
    below: list  # for each class, the class of each maximal subgroup
    frattini: list

    def group(self):
        return PermGroup.generated_by(self.generators)


def lattices(expression, seconds=120):
    """Of each group in a GAP list, on random generators and renamed points."""

    def perms(rows):
        return list(map(groups.from_images, rows))

    for line in gap.run(f"{_DESCRIBE}Perform({expression}, describe);", seconds).splitlines():
        generators, classes, below, frattini = json.loads(line)
        classes = [(perms(rows), size) for rows, size in classes]
        yield KnownLattice(perms(generators), classes, below, perms(frattini))


def assert_same_lattice(lattice, known):
    """GAP's representatives lie in our classes one to one, and that matches all the inclusions."""
    group, ours = lattice.group, []
    for generators, size in known.classes:
        subgroup = group.subgroup(generators)
        place, number = lattice.locate(subgroup)
        each = lattice.classes[place]
        assert (each.order, each.size) == (subgroup.order(), size)
        assert each.conjugate(number).order() == each.order and subgroup.holds(each.conjugate(number).rows)
        ours.append(place)
    assert sorted(ours) == list(range(len(lattice.classes)))
    above = {place: set() for place in ours}
    for place, lowers in zip(ours, known.below, strict=True):
        expected = Counter(ours[lower] for lower in lowers)
        assert Counter(lower for lower, _ in lattice.members_below(place, 0)) == expected
        assert lattice.below(place) == tuple(sorted(expected))
        for lower in expected:
            above[lower].add(place)
    assert all(lattice.above(place) == tuple(sorted(above[place])) for place in ours)
    assert lattice.locate(group.subgroup(known.frattini)) == (lattice.frattini, 0)
