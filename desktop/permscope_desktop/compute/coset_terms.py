"""The elements of a quotient, written as cosets in the terms of the group above it."""

from permscope.errors import InputError
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.notation.source import plain
from permscope.perm import Perm
from permscope.terms import Terms
from permscope_desktop.compute.writing import ElementWriter

_MOST_COMPARED = 64
"""In a coset up to this size, the representative is the one that is shortest to write."""


class ImageCosets(Terms):
    """`rN` or `3+N`, for the image of `phi`, whose kernel has the `name` N. `above` writes its source."""

    def __init__(self, phi: Map, name: str, above: ElementWriter) -> None:
        self._phi, self._name, self._above = phi, name, above
        self.is_additive = above.vocabulary.is_additive

    def label(self, element: Perm) -> str | None:
        if not self._phi.image().contains(element):
            return None
        if not element:
            return self._name
        return self.representative(element) + "+" * self.is_additive + self._name

    def representative(self, element: Perm) -> str:
        lift = self._phi.lift(element)
        texts = (self._above.write(member * lift) for member in self._members)
        return min(texts, key=lambda text: (len(text), text))

    @once
    def _members(self) -> list[Perm]:
        kernel = self._phi.kernel()
        return list(kernel.elements()) if kernel.order() <= _MOST_COMPARED else [Perm()]

    def element(self, text: str) -> Perm | None:
        text = text.strip()
        above = self._above.vocabulary
        if above.terms and not any(map(str.isalpha, text)):  # a bare 1 is the coset of 1, not the identity
            return self._coset(above.terms.element(text))
        if not text.endswith(self._name) or text in above.generators:
            return None
        start = text.removesuffix(self._name).rstrip()
        if not start:
            return Perm()
        if self.is_additive and not start.endswith("+"):
            return None
        try:
            member = above.element(start[:-1] if plain(start[-1]) in "+*" else start)
        except InputError:
            return None
        return self._coset(member)

    def _coset(self, member: Perm | None) -> Perm | None:
        if member is None:
            return None
        if not self._phi.source.contains(member):
            raise InputError(f"{self._above.write(member, 24)} is not in the group whose cosets these are.")
        return self._phi.apply(member)
