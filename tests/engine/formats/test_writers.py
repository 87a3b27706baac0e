import re
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oracles import gap
from permscope.chains.group import PermGroup
from permscope.formats.identifiers import VariableNamer, latex_name, reserved_in_gap
from permscope.formats.reader import read_group
from permscope.formats.renumbering import numbering
from permscope.formats.writers import GAP, LATEX, MAGMA, PLAIN, SAGE, SYMPY, SYNTAXES
from permscope.maps.blocks import BlockAction
from permscope.maps.by_images import by_images
from permscope.maps.restriction import Restriction
from permscope.perm import Perm

NAMES = ["a", "E", "X", "Z", "in", "end", "lambda", "λ", "σ₁", "sigma1", "G", "H", "phi", "Group", "g", "a'"]
NAMES += ["Permutation", "images", "ж", "<b>x</b>", "x\nError(1);", "None", "a_", "homomorphism"]
LABELS = [
    list(range(1, 7)),
    list(range(6)),
    [2, 3, 50, 70, 71, 900],
    [0, 5, 10**9, 10**12, 10**30, 10**31],
    [1, 2, "x", "y\nError(2);", "α", "z\\"],
]
REMARK = "one\nError(3);\rraise SystemExit\u2028two \\"


def shuffled(rng, points):
    return dict(zip(points, rng.sample(points, len(points)), strict=True))


def maps():
    """Maps of each kind, on groups with awkward names and labels, an identity and a repeat."""
    rng = Random(3)
    for points in LABELS * 3:
        perms = [Perm.from_mapping(shuffled(rng, points[:4]) | shuffled(rng, points[4:])) for _ in range(3)]
        perms += [Perm(), perms[0]]
        group = PermGroup.generated_by(dict(zip(rng.sample(NAMES, 5), perms, strict=True)), points)
        yield Restriction(group, points[:4], relabel=False)
        yield BlockAction(group, [points[:4], points[4:]])
        yield by_images(group, perms)
    every_name = PermGroup.generated_by(dict.fromkeys(NAMES, Perm("(1,2,3)")))
    yield Restriction(every_name, [1, 2, 3])
    yield by_images(every_name.stabiliser([1]), [])
    yield by_images(PermGroup.generated_by([Perm()]), [Perm()])


def variable(script, function):
    return re.findall(rf"^(\w+) :?= {function}\(", script, re.MULTILINE)[-1]


def renumbered(perm, points):
    return Perm.from_cycles([[points.numbers.get(p, p) for p in cycle] for cycle in perm.cycles()])


@gap.needs_gap
def test_gap_runs_maps_groups_and_elements():
    script, expected = [], []
    for phi in maps():
        code, kernel = GAP.write(phi, [REMARK]), GAP.write(phi.kernel(), [REMARK])
        name, element = variable(code, "GroupHomomorphismByImages"), phi.source.random_element(Random(1))
        script += [code, f"my_map := {name};; my_element :=", GAP.write(element), ";; my_image :="]
        script += [GAP.write(phi.apply(element)), ";;", kernel]
        sizes = "Size(Source(my_map)), Size(Image(my_map))"
        same = f"Kernel(my_map) = {variable(kernel, 'Group')}, Image(my_map, my_element) = my_image"
        script.append(f'Print([{sizes}, {same}], "\\n");')
        expected.append(f"[ {phi.source.order()}, {phi.image().order()}, true, true ]")
    assert gap.run("\n".join(script)).splitlines() == expected


@gap.needs_gap
def test_no_name_that_gap_protects_is_used():
    listing = "Filtered(NamesGVars(), n -> IsReadOnlyGlobal(n) or IsConstantGlobal(n))"
    names = gap.run(f"Perform(Concatenation({listing}, GAPInfo.Keywords), Display);").split()
    assert len(names) > 1000
    assert set(VariableNamer(names, reserved_in_gap).of.values()).isdisjoint(names)


def test_sympy_runs_maps_groups_and_elements():
    pytest.importorskip("sympy")
    for phi in maps():
        code, scope = SYMPY.write(phi, [REMARK]), {}
        exec(code, scope)
        theirs = scope[variable(code, "homomorphism")]
        assert (theirs.domain.order(), theirs.image().order()) == (phi.source.order(), phi.image().order())
        element = phi.source.random_element(Random(1))
        assert theirs(eval(SYMPY.write(element), scope)) == eval(SYMPY.write(phi.apply(element)), scope)
        exec(kernel := SYMPY.write(phi.kernel()), scope)
        assert scope[variable(kernel, "PermutationGroup")].order() == phi.kernel().order()


@pytest.mark.parametrize("syntax", SYNTAXES, ids=lambda syntax: syntax.title)
@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    points=st.sampled_from([*LABELS[:4], [12, 345], ["x", "y", "z", "α", "x1", "up", "x_1", "x_{12}"]]),
    names=st.lists(
        st.sampled_from([*NAMES[:4], *NAMES[6:9], "G", "b2", "Rw"]), min_size=1, max_size=4, unique=True
    ),
    rng=st.randoms(use_true_random=True),
)
def test_what_is_written_reads_back(syntax, points, names, rng):
    group = PermGroup.generated_by({name: Perm.from_mapping(shuffled(rng, points)) for name in names}, points)
    perms = expected = list(group.generators.values())
    if syntax not in (PLAIN, LATEX):
        expected = [renumbered(perm, numbering(perms, syntax.first)) for perm in perms]
    assert list(read_group(syntax.write(group, ["A remark (1,2)"])).generators.values()) == expected
    assert list(read_group(syntax.write(perms[0])).generators.values()) == expected[:1]


def test_renumbering_gives_its_legend():
    assert GAP.write(Perm("(0,1)")) == "# Points are renumbered: each is 1 more than its label.\n(1,2)"
    assert MAGMA.write(Perm("(5,1000000000)")).endswith("// 1 = 5, 2 = 1000000000\nSym(2)!(1,2)")
    assert SYMPY.write(Perm("(x,y)")).endswith("# 0 = x, 1 = y\nPermutation([[0, 1]], size=2)")
    assert SYMPY.write(Perm("(1,3)")) == "Permutation([[1, 3]], size=4)"


def test_a_word_that_magma_reserves_is_renamed():
    group = PermGroup.generated_by({"mark_sweep": Perm("(1,2)")})
    assert "mark_sweep_ := Sym(2)!(1,2);" in MAGMA.write(group)


def test_maps_in_the_syntaxes_that_no_test_can_run():
    phi = BlockAction(
        PermGroup.generated_by({"σ₁": Perm("(1,3)(2,4)"), "in": Perm("(1,2)")}), [(1, 2), (3, 4)]
    )
    assert PLAIN.write(phi) == "σ₁ = (1,3)(2,4) ↦ (1,2)\nin = (1,2) ↦ ()"
    assert r"\sigma_{1} = (1,3)(2,4) &\mapsto (1,2) \\" in LATEX.write(phi)
    assert MAGMA.write(phi).splitlines()[2:] == [
        "sigma1 := Sym(4)!(1,3)(2,4);",
        "in_ := Sym(4)!(1,2);",
        "G := sub<Sym(4) | sigma1, in_>;",
        "H := sub<Sym(2) | Sym(2)!(1,2), Id(Sym(2))>;",
        "phi := hom<G -> H | G!sigma1 -> H!(Sym(2)!(1,2)), G!in_ -> H!(Id(Sym(2)))>;",
    ]
    assert "G(in_): H(PermutationGroupElement([]))" in SAGE.write(phi)
    for awkward in maps():
        compile(SAGE.write(awkward, [REMARK]), "sage", "exec")


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("x_12", "x_{12}"),
        ("x_{12}", "x_{12}"),
        ("λ", r"\lambda"),
        ("up", r"\mathrm{up}"),
        ("a_b%$", r"\mathrm{a\_b\%\$}"),
        ("\\x{", r"\mathrm{\backslash{}x\{}"),
        ("é_a", r"\text{é$\_$a}"),
    ],
)
def test_latex_names(name, written):
    assert latex_name(name) == written
