"""Questions that are answered by elements: an image, a preimage, generators or a relator."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotAHomomorphism
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.by_images import by_images
from permscope.notation.words import parse_word
from permscope.numbers import rough
from permscope.perm import Perm, elide
from permscope.quiz.points import require_base
from permscope.quiz.question import AboutGroup, Points, Question, Setting, Wrong, braced, listed
from permscope.word import Word

_SHOWN = 20


@dataclass(frozen=True, kw_only=True)
class ImageOf(Question):
    kind: ClassVar[str] = "image"
    form = "cycles, such as (1,2)(3,4), or ()"
    advice = "Products run left to right, and the image of a product is the product of the images."
    element: str

    def _image(self, setting: Setting) -> Perm:
        return setting.phi.apply(setting.vocabulary.element(self.element))

    def answer(self, setting: Setting) -> str:
        return _shown(self._image(setting), setting.image_vocabulary)

    def check(self, setting: Setting, text: str) -> None:
        """A word would only repeat the question."""
        try:
            typed = setting.image_vocabulary.with_generators({}).element(text)
        except InputError:
            setting.vocabulary.element(text)
            raise InputError("Write the image out in cycles, without the generators' names.") from None
        image = self._image(setting)
        for point in typed.support():
            if point not in setting.phi.target.index:
                raise Wrong(f"{point} is not one of the image's points.")
        if typed != image and typed == image.inverse():
            raise Wrong("That is the inverse of the image. Products run left to right.")
        for point in (typed * image.inverse()).support():
            deed = f"fix {point}" if typed(point) == point else f"take {point} to {typed(point)}"
            raise Wrong(f"The image does not {deed}.")


@dataclass(frozen=True, kw_only=True)
class PreimageOf(Question):
    kind: ClassVar[str] = "preimage"
    form = "cycles, or a word such as a*b^-1"
    advice = "Write it as a product of the generators' images, and take the same product of the generators."
    element: str

    def _target(self, setting: Setting) -> Perm:
        return setting.image_vocabulary.element(self.element)

    def answer(self, setting: Setting) -> str:
        return _shown(setting.phi.lift(self._target(setting)), setting.vocabulary)

    def check(self, setting: Setting, text: str) -> None:
        typed, target = setting.vocabulary.element(text), self._target(setting)
        if not setting.group.contains(typed):
            raise Wrong(f"{_shown(typed, setting.vocabulary, _SHOWN)} is not in the group.")
        if (image := setting.phi.apply(typed)) != target:
            found, wanted = (_shown(perm, setting.image_vocabulary, _SHOWN) for perm in (image, target))
            raise Wrong(f"That element maps to {found}, not to {wanted}.")


@dataclass(frozen=True, kw_only=True)
class GeneratingSet(AboutGroup):
    kind: ClassVar[str] = "generators"
    form = "elements or words, such as (1,2), a*b"
    advice = "Find the order first. Then add elements until they generate that many."

    def answer(self, setting: Setting) -> str:
        return _written(self.subject(setting).generators.values(), self.vocabulary(setting))

    def check(self, setting: Setting, text: str) -> None:
        self.read_generators(setting, text)

    def read_generators(self, setting: Setting, text: str) -> tuple[Perm, ...]:
        perms, subject = self.vocabulary(setting).read(text).elements.perms, self.subject(setting)
        for perm in perms:
            if not subject.contains(perm):
                raise Wrong(
                    f"{_shown(perm, self.vocabulary(setting), _SHOWN)} {self._why_outside(setting, perm)}."
                )
        if (order := subject.subgroup(perms).order()) != subject.order():
            raise Wrong(f"These generate a subgroup of order {rough(order)}, not {rough(subject.order())}.")
        return perms

    def _why_outside(self, setting: Setting, perm: Perm) -> str:
        if not self.whole(setting).contains(perm):
            if self.of != "kernel":
                return f"is not in the {self.of}"
            if not setting.group.contains(perm):
                return "is not in the kernel, nor even in the group"
            image = _shown(setting.phi.apply(perm), setting.image_vocabulary, _SHOWN)
            return f"is not in the kernel: it maps to {image}"
        for points in self.fixing_sets:
            if set(map(perm, points)) != set(points):
                return f"takes {braced(points)} to {braced(map(perm, points))}"
        return f"moves {next(point for point in self.fixing if perm(point) != point)}"


@dataclass(frozen=True, kw_only=True)
class StrongGenerators(GeneratingSet):
    kind: ClassVar[str] = "strong generators"
    advice = "Generate the last stabiliser of the chain first, then add elements for each level above it."
    base: Points

    def answer(self, setting: Setting) -> str:
        subject = self.subject(setting)
        try:
            require_base(subject, self.base)
        except Wrong as reason:
            raise InputError(f"“base” is not a base. {reason}") from None
        return _written(subject.chain(self.base).strong_generators, self.vocabulary(setting))

    def check(self, setting: Setting, text: str) -> None:
        perms, subject = list(self.read_generators(setting, text)), self.subject(setting)
        for depth, level in enumerate(subject.chain(self.base).levels, 1):
            perms = [perm for perm in perms if perm(level.point) == level.point]
            if (order := subject.subgroup(perms).order()) != level.stabiliser_order:
                raise Wrong(
                    f"These generate it, but are not strong: those that fix {listed(self.base[:depth])} give "
                    f"order {rough(order)}, and that stabiliser has order {rough(level.stabiliser_order)}."
                )


@dataclass(frozen=True, kw_only=True)
class FailingRelator(Question):
    kind: ClassVar[str] = "failing relator"
    form = "a word, such as (a*b)^2"
    advice = "Compare the order of each generator, and of short products, with the order of its image."

    def answer(self, setting: Setting) -> str:
        try:
            by_images(setting.group, list(setting.generator_images.values()))
        except NotAHomomorphism as error:
            return str(error.relator)
        raise InputError("The images define a homomorphism, so no relator fails.")

    def check(self, setting: Setting, text: str) -> None:
        word = Word(parse_word(text, setting.group.names))
        if value := setting.group.evaluate(word):
            shown = _shown(value, setting.vocabulary, _SHOWN)
            raise Wrong(f"That is no relator: in the group it is {shown}, not the identity.")
        if not PermGroup.generated_by(setting.generator_images).evaluate(word):
            raise Wrong("That is a relator, but its image is the identity too.")


def _shown(perm: Perm, vocabulary: Vocabulary, most: int | None = None) -> str:
    return (vocabulary.terms and vocabulary.terms.label(perm)) or (
        str(perm) if most is None else elide(perm, most)
    )


def _written(perms: Iterable[Perm], vocabulary: Vocabulary) -> str:
    return listed(_shown(perm, vocabulary) for perm in dict.fromkeys(filter(None, perms))) or "()"
