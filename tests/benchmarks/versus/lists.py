"""The tasks that find all of something, from disguised generators of groups of their own."""

from random import Random

from permscope import Group, Perm, Puzzle
from permscope.numbers import prime_powers
from versus.task import Task


def disguised(name, seed=0):
    """Random generators on shuffled points."""
    group = Puzzle.from_gallery(name).group if name.startswith("cube") else Group.parse(name)
    rng, points = Random(seed), [point for orbit in group.orbits() for point in orbit]
    number = dict(zip(points, rng.sample(range(1, len(points) + 1), len(points)), strict=True))
    chosen = []
    while Group(chosen).order() < group.order():
        chosen.append(group.random_element(rng))
    renamed = (Perm.from_mapping({number[p]: number[perm(p)] for p in points}) for perm in chosen if perm)
    return "\n".join(map(str, renamed))


def disguised_task(title, names, ours, gap, choose=lambda _: []):
    def prepare(text, arguments):
        generators = list(Group.parse(text).generators.values())
        return lambda: ours(Group(generators), *arguments)

    made = {name: lambda name=name: disguised(name) for name in names}
    return Task(title, choose, prepare, "", f"G := Group(gens); return {gap};", groups=made)


def _sizes(classes):
    return sorted(each.size for each in classes)


LIST_TASKS = {
    "subgroup-classes": disguised_task(
        "Generators to the classes of subgroups",
        ("S4", "SL(2,5)", "S6", "S7", "S8", "M11", "M12", "GL(2,5)", "S3 wr S3"),
        lambda group: _sizes(group.subgroup_classes()),
        "SortedList(List(ConjugacyClassesSubgroups(G), Size))",
    ),
    "classes": disguised_task(
        "Generators to the classes of elements",
        ("S4", "S20", "M12", "M24", "PSL(3,5)", "GL(3,3)", "S4 wr S4", "A5 wr S3", "cube2", "cube3"),
        lambda group: _sizes(group.conjugacy_classes()),
        "SortedList(List(ConjugacyClasses(G), Size))",
    ),
    "normals": disguised_task(
        "Generators to the normal subgroups",
        ("S4", "S20", "M24", "GL(3,3)", "S4 wr S4", "A5 wr S3", "D4 x D4", "cube2", "cube3"),
        lambda group: sorted(normal.order() for normal in group.normal_subgroups()),
        "SortedList(List(NormalSubgroups(G), Size))",
    ),
    "sylow": disguised_task(
        "Generators to a Sylow subgroup for each prime",
        ("S4", "S20", "M24", "PSL(3,5)", "GL(3,3)", "S4 wr S4", "A5 wr S3", "cube2", "cube3"),
        lambda group, *primes: [group.sylow_subgroup(prime).order() for prime in primes],
        "List(args, p -> Size(SylowSubgroup(G, p)))",
        lambda group: [prime for prime, _ in prime_powers(group.order())],
    ),
}
