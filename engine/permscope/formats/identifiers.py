"""Generators' names as another system's variables, or in LaTeX."""

import keyword
import re
import unicodedata
from collections.abc import Callable, Iterable

_GAP_WORDS = frozenset(
    """E X Z and atomic break continue do elif else end fail false fi for function if in infinity last last2
    last3 local memory_allocated mod not od or quit readonly readwrite rec repeat return then time true until
    while R_228""".split()  # noqa: SIM905
)
_MAGMA_WORDS = frozenset(
    """adj and assert assert2 assert3 assigned break by case cat catch clear cmpeq cmpne continue declare
    default delete diff div do elif else end eq error eval exists exit false for forall forward fprintf
    freeze function ge gt hom if iload import in intrinsic is join le load local lt mark_sweep meet mod ne
    not notadj notin notsubset or print printf procedure quit random read readi repeat require requirege
    requirerange restore return save sdiff select sub subset then time to true try until vprint vprintf vtime
    when where while xor""".split()  # noqa: SIM905
)
_PYTHON_WORDS = frozenset(keyword.kwlist) | {
    "Integer",
    "Permutation",
    "PermutationGroup",
    "PermutationGroupElement",
    "PermutationGroupMorphism_im_gens",
    "homomorphism",
}
# The libraries of GAP and Magma have thousands of names, and all of this shape.
_LIBRARY_NAME = re.compile(r"[A-Z]\w*[A-Za-z]\w*(?<!_)|[a-z]+[A-Z]\w*(?<!_)")
_GREEK_LETTER = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)")
_LATIN_LOOKING = dict(
    zip(
        "ΑΒΕΖΗΙΚΜΝΟΡΤΧο",
        "ABEZHIKMNOPTXo",
        strict=True,
    )
)
_LATEX_MARKS = {
    **{mark: f"\\{mark}" for mark in "#$%&_{} "},
    "\\": r"\backslash{}",
    "^": r"\hat{}",
    "~": r"\sim{}",
}


def reserved_in_gap(name: str) -> bool:
    return name in _GAP_WORDS or bool(_LIBRARY_NAME.fullmatch(name))


def reserved_in_magma(name: str) -> bool:
    return name in _MAGMA_WORDS or bool(_LIBRARY_NAME.fullmatch(name))


def reserved_in_python(name: str) -> bool:
    return name in _PYTHON_WORDS


class VariableNamer:
    """Hands out distinct variables. A name that the system takes as it is never yields to another."""

    def __init__(self, names: Iterable[str], reserved: Callable[[str], bool]) -> None:
        listed = list(names)
        self._reserved = reserved
        kept = {name for name in listed if name == _ascii(name) and not reserved(name)}
        self._taken = set(kept)
        self.of = {name: name if name in kept else self.fresh(name) for name in listed}

    def fresh(self, wish: str) -> str:
        stem = name = _ascii(wish)
        count = 0
        while name in self._taken or self._reserved(name):
            count += 1
            name = f"{stem}_" if count == 1 else f"{stem}_{count}_"
        self._taken.add(name)
        return name

    @property
    def legend(self) -> list[str]:
        return [f"{new} is the generator {old}." for old, new in self.of.items() if new != old]


def _greek(letter: str) -> str:
    """The letter's English name, or "" if it is not Greek."""
    found = _GREEK_LETTER.fullmatch(unicodedata.name(letter, ""))
    if not found:
        return ""
    name = found[2].lower().replace("lamda", "lambda")
    return name.capitalize() if found[1] == "CAPITAL" else name


def _ascii(name: str) -> str:
    spelt = "".join(_greek(letter) or letter for letter in unicodedata.normalize("NFKD", name))
    kept = re.sub(r"\W", "", spelt, flags=re.ASCII)
    return kept if kept[:1].isalpha() else f"g{kept}"


def latex_name(name: str) -> str:
    """For mathematics mode. Closing digits are a subscript."""
    plain = unicodedata.normalize("NFKC", name)
    found = re.fullmatch(r"(.*?[^\d_])(?:_?(\d+)|_\{(\d+)\})", plain)
    return _latex_symbol(found[1], f"_{{{found[2] or found[3]}}}") if found else _latex_symbol(plain)


def latex_label(label: str) -> str:
    """A point has a subscript only if it was typed with one, so `x1` and `x_1` stay two points."""
    if found := re.fullmatch(r"(.*?[^\d_])(_[0-9]|_\{[0-9]+\})", label):
        return _latex_symbol(found[1], found[2])
    return _latex_symbol(label) if label[-1:] in "0123456789" else latex_name(label)


def _latex_symbol(stem: str, index: str = "") -> str:
    letters = [_latex_letter(letter) for letter in stem]
    written = "".join(letters).strip()
    if not stem.isascii() and not all(letter.isascii() or _greek(letter) for letter in stem):
        parts = (f"${new}$" if new != old else old for old, new in zip(stem, letters, strict=True))
        return f"\\text{{{''.join(parts)}}}{index}"
    return f"{written}{index}" if len(stem) == 1 else f"\\mathrm{{{''.join(letters)}}}{index}"


def _latex_letter(letter: str) -> str:
    if letter in _LATIN_LOOKING:
        return _LATIN_LOOKING[letter]
    if greek := _greek(letter):
        return f"\\{greek} "
    return _LATEX_MARKS.get(letter, letter if letter.isprintable() else "\\ ")
