"""The tasks that look for maps, from disguised generators of groups of their own."""

from functools import partial

from oracles.groups import from_images
from permscope import Group
from versus.lists import disguised, disguised_task
from versus.task import Task

_SMALL = "SmallGroup({})".format
_AUTOMORPHISMS = (
    *("S4", "Q8", "Z2^6", "Z4^3", "D100", "SL(2,5)", "S6", "A8", "M12", "PSL(3,4)", "GL(3,3)", "S3 wr S3"),
    *("A5 x A5", "D4 x D4", *map(_SMALL, ("64,73", "128,1411", "243,9")), "AGL(3,2)", "cube2"),
)
_COMPARED = (
    *((name, name) for name in ("S4", "S6", "M12", "S3 wr S3", "GL(3,3)", "D100", "cube2")),
    *(("D4", "Q8"), ("A8", "PSL(4,2)"), ("A8", "PSL(3,4)")),
    *((_SMALL("64,173"), _SMALL(other)) for other in ("64,173", "64,176")),
    *((_SMALL("128,1597"), _SMALL(other)) for other in ("128,1597", "128,1598")),
)
_MAPPED = (
    *(("Z24", "Z18"), ("S4", "S4"), ("D4", "S5"), ("Q8", "GL(2,3)"), ("Z2^3", "S6"), ("A5", "S7")),
    *(("S6", "S6"), ("A5", "M12"), ("M11", "M12"), ("SL(2,5)", "GL(2,5)"), ("S3 wr S3", "S4")),
    ("cube2", "S3"),
)


def _image_lists(name):
    group = Group.parse(disguised(name, seed=1))
    points = range(1, 1 + sum(map(len, group.orbits())))
    return [list(map(perm, points)) for perm in group.generators.values()]


def _pair_task(title, pairs, joint, ours, gap):
    def prepare(text, arguments):
        first, second = list(Group.parse(text).generators.values()), list(map(from_images, arguments))
        return lambda: ours(Group(first), Group(second))

    named = {f"{first} {joint} {second}": (first, second) for first, second in pairs}
    body = f"G := Group(gens); S := Group(List(args, PermList)); return {gap};"
    groups = {name: partial(disguised, first) for name, (first, _) in named.items()}
    arguments = {name: partial(_image_lists, second) for name, (_, second) in named.items()}
    return Task(title, None, prepare, "", body, groups=groups, arguments=arguments)


MAP_TASKS = {
    "automorphisms": disguised_task(
        "Generators to the automorphism group and its order",
        _AUTOMORPHISMS,
        lambda group: group.automorphism_group().order(),
        "Size(AutomorphismGroup(G))",
    ),
    "isomorphism": _pair_task(
        "Generators to an isomorphism, or none",
        _COMPARED,
        "and",
        lambda first, second: first.isomorphism(second) is not None,
        "IsomorphismGroups(G, S) <> fail",
    ),
    "homomorphisms": _pair_task(
        "Generators to the classes of homomorphisms",
        _MAPPED,
        "to",
        lambda first, second: len([each.representative for each in first.homomorphisms(second)]),
        "Length(AllHomomorphismClasses(G, S))",
    ),
}
