"""A presentation for other systems and for print."""

from collections.abc import Callable, Mapping

from permscope.formats.identifiers import VariableNamer, latex_name, reserved_in_gap, reserved_in_magma
from permscope.numbers import decimal
from permscope.presented.presentation import Presentation, as_power, period
from permscope.word import Word


def as_gap(presentation: Presentation) -> str:
    variables = VariableNamer(presentation.names, reserved_in_gap)
    free, group, names = variables.fresh("F"), variables.fresh("G"), variables.of.values()
    quoted = ", ".join(f'"{name}"' for name in names)
    lines = [
        *(f"# {line}" for line in variables.legend),
        f"{free} := FreeGroup({quoted or 0});;",
        *(f"{name} := {free}.{number};;" for number, name in enumerate(names, 1)),
        f"{group} := {free} / [{_relators(presentation, variables.of)}];",
    ]
    return "\n".join(lines)


def as_magma(presentation: Presentation) -> str:
    variables = VariableNamer(presentation.names, reserved_in_magma)
    group, names = variables.fresh("G"), ", ".join(variables.of.values())
    made = f"{group}<{names}> := Group< {names} | {_relators(presentation, variables.of)} >;"
    return "\n".join(
        [*(f"// {line}" for line in variables.legend), made if names else f"{group} := FreeGroup(0);"]
    )


def as_latex(presentation: Presentation) -> str:
    names, relators = map(latex_name, presentation.names), map(_latex_relator, presentation.relators)
    return rf"\langle {', '.join(names)} \mid {', '.join(relators)} \rangle"


def _relators(presentation: Presentation, names: Mapping[str, str]) -> str:
    renamed = (Word((names[name], power) for name, power in word) for word in presentation.relators if word)
    return ", ".join(map(as_power, renamed))


def _latex_relator(word: Word) -> str:
    factors = [latex_name(name) + f"^{{{decimal(power)}}}" * (power != 1) for name, power in word]
    size = period(factors)
    root = " ".join(factors[:size])
    return (root or "1") if size == len(factors) else f"({root})^{{{len(factors) // size}}}"


WRITERS: dict[str, Callable[[Presentation], str]] = {"GAP": as_gap, "Magma": as_magma, "LaTeX": as_latex}
