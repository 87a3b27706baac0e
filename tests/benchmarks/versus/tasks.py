"""What is timed. Each task says the same thing to Permscope and to GAP."""

from itertools import accumulate
from random import Random

from oracles.groups import from_images
from oracles.presentations import E6, H4, M12
from permscope import FpGroup, Group, Perm
from permscope.chains.group import PermGroup
from permscope.search import problems
from versus.lists import LIST_TASKS
from versus.maps import MAP_TASKS
from versus.task import Task

generated_by = PermGroup.generated_by


def _order(text, _):
    generators = list(Group.parse(text).generators.values())
    return lambda: Group(generators).order()


def known(text):
    group = Group.parse(text)
    group.order()
    return group


KNOWN = "G := Group(gens);; SetSize(G, args[1]);; StabChain(G);;"


def _orbits(group):
    return [group.order(), group.orbits()] if len(group.orbits()) > 1 else None


def _first_systems(group):
    firsts = (next(group.block_systems(orbit), None) for orbit in group.orbits())
    systems = [list(system) for system in firsts if system]
    return [group.order(), systems] if systems else None


def _maps(make):
    def prepare(text, arguments):
        group = known(text)
        maps = (make(group, target) for target in arguments[1])
        return lambda: [[phi.image().order(), phi.kernel().order()] for phi in maps]

    return prepare


def _gap_maps(action):
    maps = f'List(args[2], target -> ActionHomomorphism(G, target, {action}, "surjective"))'
    return f"return List({maps}, phi -> [Size(Image(phi)), Size(Kernel(phi))]);"


def _some_points(group):
    return [group.order(), Random(1).sample([point for orbit in group.orbits() for point in orbit], 5)]


def _base_change(text, arguments):
    group = known(text)
    return lambda: group.chain(arguments[1]).levels[4].stabiliser_order


def _random_walk(group):
    rng = Random(2)
    steps = [rng.randrange(len(group.generators)) + 1 for _ in range(1100)]
    return [group.order(), steps, group.orbits()[0][:2]]


def _membership(text, arguments):
    group, (_, steps, swapped) = known(text), arguments
    generators = list(group.generators.values())
    walk = list(accumulate((generators[step - 1] for step in steps), Perm.__mul__))[100:]
    swap = Perm.from_cycles([swapped])
    elements = [element * swap if place % 2 else element for place, element in enumerate(walk)]
    return lambda: sum(element in group for element in elements)


_GAP_WALK = """x := ();; xs := [];;
for i in [1..1100] do
  x := x * gens[args[2][i]];
  if i > 100 and i mod 2 = 0 then Add(xs, x * (args[3][1], args[3][2])); elif i > 100 then Add(xs, x); fi;
od;"""


def _factors(text, _):
    generators = list(Group.parse(text).generators.values())
    return lambda: sorted(factor.order for factor in Group(generators).composition_factors())


_GAP_FACTORS = """S := CompositionSeries(Group(gens));
return SortedList(List([2..Length(S)], i -> Size(S[i-1]) / Size(S[i])));"""


def _search(title, draw, ours, gap):
    """Ten problems. `draw(group, rng)` gives one as lists of points or, for permutations, of images."""

    def choose(group):
        rng = Random(3)
        return [group.order(), [draw(group, rng) for _ in range(10)]]

    def prepare(text, arguments):
        group = known(text)._core
        given = arguments[1] if draw is _half else [list(map(from_images, rows)) for rows in arguments[1]]
        return lambda: [ours(group, problem) for problem in given]

    given = "args[2]" if draw is _half else "List(args[2], rows -> List(rows, PermList))"
    setup, body = f"{KNOWN} xs := {given};;", f"return List(xs, x -> {gap});"
    return Task(f"Ten {title}", choose, prepare, setup, body, only=("cube3", "m24"))


def _half(group, rng):
    points = [point for orbit in group.orbits() for point in orbit]
    return sorted(rng.sample(points, rng.randint(3, len(points) // 2)))


def _images(group, perms):
    return [[perm(point) for point in range(1, max(map(max, group.orbits())) + 1)] for perm in perms]


def _power(group, rng):
    element = group.random_element(rng)
    return element ** rng.choice([d for d in range(1, element.order()) if element.order() % d == 0] or [1])


def _powers(group, rng):
    return _images(group, [_power(group, rng) for _ in range(rng.randint(1, 2))])


def _near_conjugates(group, rng):
    """Conjugate in the symmetric group, and sometimes in this one."""
    element, by = _power(group, rng), group.random_element(rng)
    by *= Perm.from_cycles([rng.sample(group.orbits()[0], 2)] * rng.randrange(2))
    return _images(group, [element, by.inverse() * element * by])


def _twisted_copy(group, rng):
    """The group with two points exchanged."""
    swap = Perm.from_cycles([rng.sample(group.orbits()[0], 2)])
    return _images(group, [swap * perm * swap for perm in group.generators.values()])


TASKS = {
    "order": Task("Generators to proven order", lambda _: [], _order, "", "return Size(Group(gens));"),
    "orbit": Task(
        "Image and kernel on each orbit", _orbits, _maps(Group.restriction), KNOWN, _gap_maps("OnPoints")
    ),
    "blocks": Task(
        "Image and kernel on a block system of each orbit",
        _first_systems,
        _maps(Group.block_action),
        KNOWN,
        _gap_maps("OnSets"),
    ),
    "base": Task(
        "Base change to five random points",
        _some_points,
        _base_change,
        f"{KNOWN} S := CopyStabChain(StabChainMutable(G));;",
        "ChangeStabChain(S, args[2], false); "
        "for i in [1..5] do S := S.stabilizer; od; return SizeStabChain(S);",
    ),
    "membership": Task(
        "1,000 membership tests",
        _random_walk,
        _membership,
        KNOWN + _GAP_WALK,
        "return Number(xs, x -> x in G);",
    ),
    "factors": Task(
        "Generators to composition factors",
        lambda _: [],
        _factors,
        "",
        _GAP_FACTORS,
        only=("cube3", "cube4", "cube5", "megaminx"),
    ),
    "cosets": Task(
        "Coset enumeration",
        lambda _: [],
        lambda text, _: FpGroup.parse(text).order,
        "",
        "return Length(CosetTableFromGensAndRels(GeneratorsOfGroup(F), R, [])[1]);",
        presentations={"M12": M12, "H4": H4, "E6": E6, "C120 × C120": "<a,b | a^120, b^120, [a,b]>"},
    ),
    "set": _search(
        "set stabilisers",
        _half,
        lambda g, x: problems.set_stabiliser(g, x).order(),
        "Size(Stabilizer(G, x, OnSets))",
    ),
    "centraliser": _search(
        "centralisers",
        _powers,
        lambda g, x: problems.centraliser(g, x[:1]).order(),
        "Size(Centralizer(G, x[1]))",
    ),
    "normaliser": _search(
        "normalisers",
        _powers,
        lambda g, x: problems.normaliser(g, generated_by(x)).order(),
        "Size(Normalizer(G, Group(x)))",
    ),
    "intersection": _search(
        "intersections",
        _twisted_copy,
        lambda g, x: problems.intersection(g, generated_by(x)).order(),
        "Size(Intersection(G, Group(x)))",
    ),
    "conjugacy": _search(
        "conjugacy tests of elements",
        _near_conjugates,
        lambda g, x: problems.conjugating_element(g, *x) is not None,
        "RepresentativeAction(G, x[1], x[2]) <> fail",
    ),
    "subgroups": _search(
        "conjugacy tests of cyclic subgroups",
        _near_conjugates,
        lambda g, x: problems.conjugating_subgroups(g, generated_by(x[:1]), generated_by(x[1:])) is not None,
        "RepresentativeAction(G, Group(x[1]), Group(x[2])) <> fail",
    ),
    **LIST_TASKS,
    **MAP_TASKS,
}
