"""Questions that are answered by yes or no."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from permscope.errors import InputError, NotAHomomorphism
from permscope.maps.by_images import by_images
from permscope.numbers import rough
from permscope.perm import elide
from permscope.quiz.points import require_base
from permscope.quiz.question import AboutGroup, Points, Question, Setting, Wrong

_ANSWERS = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}


@dataclass(frozen=True, kw_only=True)
class _Claim(Question):
    form = "yes or no"

    @abstractmethod
    def decide(self, setting: Setting) -> tuple[bool, str]:
        """Whether it holds, and why."""

    def answer(self, setting: Setting) -> str:
        return "yes" if self.decide(setting)[0] else "no"

    def check(self, setting: Setting, text: str) -> None:
        if (typed := _ANSWERS.get(text.strip(" .!").lower())) is None:
            raise InputError("Type yes or no.")
        holds, reason = self.decide(setting)
        if typed != holds:
            raise Wrong(reason)


@dataclass(frozen=True, kw_only=True)
class IsMember(_Claim, AboutGroup):
    kind: ClassVar[str] = "is member"
    advice = "Sift it: undo what it does to each base point in turn, and see whether the identity is left."
    element: str

    def decide(self, setting: Setting) -> tuple[bool, str]:
        sifting = self.subject(setting).sift(self.read(setting, self.element))
        left = "the identity" if sifting.is_member else f"{elide(sifting.residue, 20)}, not the identity"
        return sifting.is_member, f"Sifting it through the stabiliser chain leaves {left}."


@dataclass(frozen=True, kw_only=True)
class IsBase(_Claim, AboutGroup):
    kind: ClassVar[str] = "is base"
    advice = "Look for an element other than the identity that fixes all these points."
    points: Points

    def decide(self, setting: Setting) -> tuple[bool, str]:
        try:
            require_base(self.subject(setting), self.points)
        except Wrong as reason:
            return False, str(reason)
        return True, "Only the identity fixes all these points."


@dataclass(frozen=True, kw_only=True)
class IsTrivial(_Claim, AboutGroup):
    kind: ClassVar[str] = "is trivial"
    advice = "Look for an element in it other than the identity."

    def decide(self, setting: Setting) -> tuple[bool, str]:
        order = self.subject(setting).order()
        return order == 1, f"It has order {rough(order)}."


@dataclass(frozen=True, kw_only=True)
class IsHomomorphism(_Claim):
    kind: ClassVar[str] = "is homomorphism"
    advice = "Every word that is the identity in the group has to map to the identity."

    def decide(self, setting: Setting) -> tuple[bool, str]:
        try:
            by_images(setting.group, list(setting.generator_images.values()))
        except NotAHomomorphism as error:
            size = rough(error.images_of_identity.order())
            return False, f"Written as different words, the identity gets {size} different images."
        return True, "The pairs (generator, image) generate a group no larger than this one."
