"""Automorphisms as a book writes them: by where they send the generators."""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from permscope.chains.group import PermGroup
from permscope.chains.least_generators import without_needless
from permscope.errors import InputError, NotAHomomorphism
from permscope.lazy import once
from permscope.maps.by_images import by_images
from permscope.notation.brackets import inside, split_outside
from permscope.perm import Perm
from permscope.terms import Terms
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.coset_terms import ImageCosets
from permscope_desktop.compute.wording import clipped
from permscope_desktop.compute.writing import ElementWriter

if TYPE_CHECKING:
    from permscope.isomorphism.automorphisms import GroupAutomorphisms

_ARROW = re.compile(r"\|?->|→|\\mapsto")
_LONGEST_SOURCE = 24


class GeneratorArrows:
    """`(r ↦ r³, s ↦ rs)`, for a `group` that `above` writes. The brackets keep one apart from the next."""

    def __init__(self, group: PermGroup, above: ElementWriter) -> None:
        self.group, self.above = group, above
        self._texts: Cache[str] = Cache(1024)

    @once
    def _sources(self) -> dict[Perm, str]:
        """The generators go by their names only if one is long to write."""
        names = {perm: name for name, perm in reversed(list(self.group.generators.items()))}
        needed = without_needless(self.group, list(self.group.generators.values()))
        texts = {perm: self.above.write(perm) for perm in needed}
        is_long = any(len(text) > _LONGEST_SOURCE for text in texts.values())
        if is_long and all(self.above.reads_name(names[perm], perm) for perm in needed):
            return {perm: names[perm] for perm in needed}
        return texts

    def write(self, apply: Callable[[Perm], Perm]) -> str:
        return f"({', '.join(f'{text} ↦ {self._text(apply(x))}' for x, text in self._sources.items())})"

    def _text(self, element: Perm) -> str:
        return self._texts.get(element, lambda: self.above.write(element))

    def read(self, text: str) -> list[Perm] | None:
        """The images of the group's generators, from those of any elements that generate it.

        None unless the text is arrows. Without brackets, a second arrow from one element begins another.
        """
        text = _ARROW.sub("↦", text)
        bracketed = inside(text)
        pairs = [split_outside(item, "↦") for item in split_outside(bracketed or text, ",")]
        if any(len(pair) != 2 for pair in pairs):
            return None
        sources, images = ([self._member(pair[side]) for pair in pairs] for side in (0, 1))
        if bracketed is None and len(set(sources)) < len(sources):
            return None
        spanned = self.group.subgroup(sources)
        if spanned.order() < self.group.order():
            example = clipped(", ".join(f"{source} ↦ …" for source in self._sources.values()), 80)
            raise InputError(f"Say where each generator goes, as in ({example}).")
        try:
            phi = by_images(spanned, images)
        except NotAHomomorphism:
            raise InputError("This is no automorphism: no homomorphism has these images.") from None
        if phi.image().order() < self.group.order():
            raise InputError("This is no automorphism: it is a homomorphism, but not one-to-one.")
        return [phi.apply(perm) for perm in self.group.generators.values()]

    def _member(self, text: str) -> Perm:
        if not text.strip():
            raise InputError("An element is missing beside an arrow.")
        element = self.above.vocabulary.element(text.strip())
        if not self.group.contains(element):
            shown = self.above.write(element, 24)
            raise InputError(f"{shown} is not in the group whose automorphisms these are.")
        return element


class AutomorphismTerms(Terms):
    """For the permutations of Aut(G). They multiply as maps do: from right to left, f·g is g and then f."""

    def __init__(self, found: "GroupAutomorphisms", arrows: GeneratorArrows) -> None:
        self._found, self._arrows = found, arrows

    def label(self, element: Perm) -> str | None:
        if not self._found.group.contains(element):
            return None
        images = zip(self._generators, self._found.images(element), strict=True)
        return self._arrows.write(dict(images).__getitem__)

    def element(self, text: str) -> Perm | None:
        images = self._arrows.read(text)
        return None if images is None else self._found.from_images(images)

    def is_inner(self, element: Perm) -> bool:
        return self._found.conjugation.image().contains(element)

    def conjugator(self, element: Perm) -> str | None:
        """An element of G that gives an inner automorphism, and None for an outer one."""
        return self._inner.representative(element) if self.is_inner(element) else None

    @once
    def _generators(self) -> Sequence[Perm]:
        return list(self._arrows.group.generators.values())

    @once
    def _inner(self) -> ImageCosets:
        return ImageCosets(self._found.conjugation, "Z", self._arrows.above)


def conjugation_formula(right_to_left: bool) -> str:
    """The one for which g ↦ conjugation by g keeps the order of a product."""
    return "x ↦ g·x·g⁻¹" if right_to_left else "x ↦ g⁻¹·x·g"
