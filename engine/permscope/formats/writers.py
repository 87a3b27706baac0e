"""Elements, groups and maps in the syntax of other systems. `SYNTAXES` lists them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import count

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.formats import identifiers
from permscope.formats.identifiers import VariableNamer, latex_label, latex_name
from permscope.formats.renumbering import Numbering, numbering
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.points import Point

Writable = Perm | PermGroup | Map
Named = Mapping[str, Perm]


class Syntax(ABC):
    title: str
    comment_mark = "#"

    def write(self, value: Writable, remarks: Iterable[str] = ()) -> str:
        """The remarks become comments. A map is written as the images of its source's generators."""
        if isinstance(value, Perm):
            lines = self.element(value)
        elif isinstance(value, PermGroup):
            lines = self.group(_generators(value))
        else:
            generators = _generators(value.source)
            lines = self.map(generators, [value.apply(perm) for perm in generators.values()])
        written = self.comments(remarks)
        for line in lines:
            progress.current().report(f"Writing {self.title}")
            written.append(line)
        return "\n".join(written)

    def comments(self, texts: Iterable[str]) -> list[str]:
        """One line each, whatever they hold. In GAP a closing backslash could join the next line on."""
        lines = ("".join(c if c.isprintable() else " " for c in text) for text in texts)
        return [f"{self.comment_mark} {line}{'.' if line.endswith(chr(92)) else ''}" for line in lines]

    @abstractmethod
    def element(self, perm: Perm) -> Iterator[str]: ...

    @abstractmethod
    def group(self, generators: Named) -> Iterator[str]: ...

    @abstractmethod
    def map(self, generators: Named, images: Sequence[Perm]) -> Iterator[str]: ...


def _generators(group: PermGroup) -> Named:
    """Not every system takes an empty list. The identity keeps the group's points, as SymPy needs."""
    return group.generators or {"a": next(group.elements())}


class _Plain(Syntax):
    title = "plain text"

    def element(self, perm: Perm) -> Iterator[str]:
        yield str(perm)

    def group(self, generators: Named) -> Iterator[str]:
        return (f"{name} = {perm}" for name, perm in generators.items())

    def map(self, generators: Named, images: Sequence[Perm]) -> Iterator[str]:
        for line, image in zip(self.group(generators), images, strict=True):
            yield f"{line} ↦ {image}"


class _Latex(Syntax):
    title = "LaTeX"
    comment_mark = "%"

    def element(self, perm: Perm) -> Iterator[str]:
        yield _latex_perm(perm)

    def group(self, generators: Named) -> Iterator[str]:
        group = latex_name(next(name for name in _group_names() if name not in generators))
        rows = [f"{latex_name(name)} &= {_latex_perm(perm)}" for name, perm in generators.items()]
        return _aligned([*rows, rf"{group} &= \langle {', '.join(map(latex_name, generators))} \rangle"])

    def map(self, generators: Named, images: Sequence[Perm]) -> Iterator[str]:
        pairs = zip(generators.items(), images, strict=True)
        return _aligned(
            [rf"{latex_name(n)} = {_latex_perm(g)} &\mapsto {_latex_perm(h)}" for (n, g), h in pairs]
        )


def _group_names() -> Iterator[str]:
    yield from "GHK"
    yield from (f"G{number}" for number in count(1))


def _latex_perm(perm: Perm) -> str:
    name = cache(latex_label)

    def write(point: Point) -> str:
        return name(point) if isinstance(point, str) else str(point)

    return "".join(f"({','.join(map(write, cycle))})" for cycle in perm.cycles()) or "()"


def _aligned(rows: list[str]) -> Iterator[str]:
    yield r"\begin{align*}"
    yield from (rf"  {row} \\" for row in rows[:-1])
    yield f"  {rows[-1]}"
    yield r"\end{align*}"


@dataclass(frozen=True)
class _Program(Syntax):
    """A system's language, as templates for `str.format`.

    `perm` and `identity` get the `cycles` and the `largest` point, or the `size` from 0; `generated` gets
    the `generators` and `largest`. `homomorphism` gets the variables `phi`, `G`, `H` and `table`, the lists
    `generators` and `images`, and the two together as `pairs`.
    """

    title: str
    reserved: Callable[[str], bool]
    assignment: str
    perm: str
    identity: str
    generated: str
    homomorphism: str
    pair: str = ""
    cycle: str = "({})"
    between_points: str = ","
    between_cycles: str = ""
    first: int = 1
    comment_mark: str = "#"
    imports: tuple[str, ...] = ()
    map_imports: tuple[str, ...] = ()

    def element(self, perm: Perm) -> Iterator[str]:
        points = numbering([perm], self.first)
        yield from self.comments(points.legend)
        yield self._literal(perm, points)

    def group(self, generators: Named) -> Iterator[str]:
        variables = VariableNamer(generators, self.reserved)
        yield from self.imports
        yield from self._define(variables.fresh("G"), generators, variables)

    def map(self, generators: Named, images: Sequence[Perm]) -> Iterator[str]:
        variables = VariableNamer(generators, self.reserved)
        source, target, phi, table = map(variables.fresh, ("G", "H", "phi", "images"))
        yield from (*self.imports, *self.map_imports)
        yield from self._define(source, generators, variables)
        points = numbering(images, self.first, "The image's points")
        yield from self.comments(points.legend)
        names, literals = list(variables.of.values()), [self._literal(image, points) for image in images]
        yield self._generate(target, literals, points)
        pairs = (self.pair.format(g, h, G=source, H=target) for g, h in zip(names, literals, strict=True))
        lists = {"generators": ", ".join(names), "images": ", ".join(literals), "pairs": ", ".join(pairs)}
        yield self.homomorphism.format(phi=phi, G=source, H=target, table=table, **lists)

    def _define(self, group: str, generators: Named, variables: VariableNamer) -> Iterator[str]:
        points = numbering(generators.values(), self.first)
        yield from self.comments([*points.legend, *variables.legend])
        for name, perm in generators.items():
            yield self.assignment.format(variables.of[name], self._literal(perm, points))
        yield self._generate(group, variables.of.values(), points)

    def _generate(self, group: str, generators: Iterable[str], points: Numbering) -> str:
        value = self.generated.format(generators=", ".join(generators), largest=points.largest)
        return self.assignment.format(group, value)

    def _literal(self, perm: Perm, points: Numbering) -> str:
        cycles = self.between_cycles.join(map(self.cycle.format, points.cycles(perm, self.between_points)))
        template = self.perm if cycles else self.identity
        return template.format(cycles=cycles, largest=points.largest, size=points.largest + 1)


PLAIN = _Plain()
GAP = _Program(
    title="GAP",
    reserved=identifiers.reserved_in_gap,
    assignment="{} := {};;",
    perm="{cycles}",
    identity="()",
    generated="Group([{generators}])",
    homomorphism="{phi} := GroupHomomorphismByImages({G}, {H}, [{generators}], [{images}]);;",
)
MAGMA = _Program(
    title="Magma",
    reserved=identifiers.reserved_in_magma,
    assignment="{} := {};",
    perm="Sym({largest})!{cycles}",
    identity="Id(Sym({largest}))",
    generated="sub<Sym({largest}) | {generators}>",
    homomorphism="{phi} := hom<{G} -> {H} | {pairs}>;",
    pair="{G}!{0} -> {H}!({1})",
    comment_mark="//",
)
# Sage and SymPy drop or reorder generators, so their maps look each image up.
SAGE = _Program(
    title="Sage",
    reserved=identifiers.reserved_in_python,
    assignment="{} = {}",
    perm="PermutationGroupElement([{cycles}])",
    identity="PermutationGroupElement([])",
    generated="PermutationGroup([{generators}])",
    homomorphism="{table} = {{{pairs}}}\n"
    "{phi} = PermutationGroupMorphism_im_gens({G}, {H}, [{table}[g] for g in {G}.gens()])",
    pair="{G}({0}): {H}({1})",
    between_cycles=", ",
)
SYMPY = _Program(
    title="SymPy",
    reserved=identifiers.reserved_in_python,
    assignment="{} = {}",
    perm="Permutation([{cycles}], size={size})",
    identity="Permutation([], size={size})",
    generated="PermutationGroup([{generators}])",
    homomorphism="{table} = {{{pairs}}}\n"
    "{phi} = homomorphism({G}, {H}, {G}.generators, [{table}[g] for g in {G}.generators], check=False)",
    pair="{0}: {1}",
    cycle="[{}]",
    between_points=", ",
    between_cycles=", ",
    first=0,
    imports=("from sympy.combinatorics import Permutation, PermutationGroup",),
    map_imports=("from sympy.combinatorics.homomorphisms import homomorphism",),
)
LATEX = _Latex()
SYNTAXES: tuple[Syntax, ...] = (PLAIN, GAP, MAGMA, SAGE, SYMPY, LATEX)
