"""A source and a target, and the ways between their homomorphisms and the document."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING

from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAHomomorphism
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.perm import Perm
from permscope.presented.group import PresentedGroup, Size
from permscope_desktop.compute.codomains import ITSELF, read_codomain, read_other_group
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.listed_maps import pick_of, word_map_of
from permscope_desktop.compute.presented import OrderVerdict
from permscope_desktop.compute.typed_groups import MapTarget
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.notations import CYCLES, TERMS
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordMap
from permscope_desktop.document.questions import Names, used_names
from permscope_desktop.document.recipes import ToGroup
from permscope_desktop.document.state import State

if TYPE_CHECKING:
    from permscope.homomorphisms.classes import HomomorphismClass

_LONGEST_TITLE = 22
_LONGEST_HEAD = 9


@dataclass(frozen=True)
class TargetRequest:
    """All that a pairing takes from the document. With `has_letters` the generators are a presentation's."""

    text: str
    names: Names
    title: str
    notation: str
    has_letters: bool

    @staticmethod
    def of(state: State, title: str) -> "TargetRequest":
        """`title` is that of the typed group."""
        node, route = state.node, state.route
        text = node.entries.target.strip()
        has_letters = len(route) == 1 and isinstance(route[0], CosetAction | WordImage)
        is_named = not route and title != "Group" and len(title) <= _LONGEST_TITLE
        names = used_names(node.names, text)
        return TargetRequest(text, names, title if is_named else "G", state.notation, has_letters)


@dataclass(frozen=True, eq=False)
class Pairing:
    """Images are those of the source's generators, in their order, as the document multiplies them."""

    source: Explored | OrderVerdict
    target: MapTarget
    request: TargetRequest

    @property
    def group(self) -> PermGroup | PresentedGroup:
        return self.source.group if isinstance(self.source, Explored) else self.source.presented.group

    @property
    def order(self) -> Size | None:
        """Of the source, if it is decided."""
        return self.source.group.order() if isinstance(self.source, Explored) else self.source.order

    @property
    def is_finite(self) -> bool:
        return self.order not in (None, inf)

    @property
    def titles(self) -> tuple[str, str]:
        """Short enough for a sentence, and never alike."""
        own, other = self.request.title, self.target.title
        return own, other if other != own and len(other) <= _LONGEST_TITLE else "the target"

    @once
    def permutations(self) -> PermGroup:
        """The source, if it is finite."""
        if isinstance(self.source, Explored):
            return self.source.group
        return self.source.presented.in_order(self.source.presented.group.regular)

    def classes(self) -> "Iterator[HomomorphismClass]":
        from permscope.homomorphisms.classes import homomorphism_classes  # slow to import

        return homomorphism_classes(self.group, self.target.group)

    def images_of(self, found: "HomomorphismClass") -> tuple[Perm, ...]:
        """See `Presented` for the inverses."""
        inverts = isinstance(self.source, OrderVerdict) and self.source.presented.right_to_left
        return tuple(image.inverse() if inverts else image for image in found.images)

    def describe(self, images: Sequence[Perm], most: int) -> list[str]:
        """`1 ↦ 3` for each generator, with about `most` points of its image."""
        pairs = zip(self._heads, images, strict=True)
        return [f"{head} ↦ {self._writer.write(image, most)}" for head, image in pairs]

    def pick(self, images: Sequence[Perm]) -> ToGroup:
        """For a presented source, that of its action on its own elements."""
        request, source = self.request, self.source
        if isinstance(source, OrderVerdict):
            vocabulary = Vocabulary({}, right_to_left=source.presented.right_to_left)
            return pick_of(self.group.names, vocabulary, images, self.target, request.text)
        keeps_letters = request.has_letters and source.terms is None
        generators = source.group.names if keeps_letters else list(source.group.generators.values())
        return pick_of(generators, source.vocabulary, images, self.target, request.text, request.names)

    def word_map(self, images: Sequence[Perm]) -> WordMap:
        assert isinstance(self.source, OrderVerdict)
        text = _other_group(self.source, self.request.text)
        return word_map_of(self.group.names, images, self.target, text)

    def read_word_map(self, typed: WordMap) -> tuple[Perm, ...] | None:
        """Its images, if they define a homomorphism to this target."""
        assert isinstance(self.source, OrderVerdict)
        texts = dict(typed.images)
        if typed.target.strip() != _other_group(self.source, self.request.text):
            return None
        try:
            self.source.presented.map(typed)
            return tuple(self.target.element(texts[name]) for name in self.group.names)
        except (InputError, NotAHomomorphism):
            return None

    @once
    def _writer(self) -> ElementWriter:
        """Words in the target's generators would read like the source's."""
        notation = CYCLES if self.request.notation == CYCLES and isinstance(self.source, Explored) else TERMS
        return ElementWriter(self.target.vocabulary, notation=notation)

    @once
    def _heads(self) -> Sequence[str]:
        """Each generator in the source's own terms where that is short, and else by its name."""
        source = self.source
        if not isinstance(source, Explored) or source.terms is None or source.notation != TERMS:
            return self.group.names
        labels = [source.terms.label(perm) or "" for perm in source.group.generators.values()]
        return labels if all(0 < len(label) <= _LONGEST_HEAD for label in labels) else source.group.names


def pair_up(source: Explored | OrderVerdict, request: TargetRequest) -> Pairing:
    if isinstance(source, Explored):
        source.group.order()
        target = read_codomain(source.scope(request.names), request.text)
    else:
        target = read_other_group(_other_group(source, request.text), source.presented.right_to_left)
        if request.text.lower() == ITSELF:
            target = MapTarget(ITSELF, target.group, target.vocabulary)
    target.group.order()
    return Pairing(source, target, request)


def _other_group(source: OrderVerdict, text: str) -> str:
    return source.presented.text if text.lower() == ITSELF else text
