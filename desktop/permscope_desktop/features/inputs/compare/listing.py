"""The homomorphisms of a pairing as rows, which the window reads while a worker finds more."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.lazy import once
from permscope.numbers import grouped, rough
from permscope.perm import Perm
from permscope.search.problems import centraliser, conjugating_element
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.inputs.compare.pairing import Pairing

FIRST_ROWS = 50
MOST_ROWS = 3_200
MOST_SIFTED = 50_000
ONTO, ONE_TO_ONE, BOTH = "↠", "↪", "≅"
MARKS = f"{ONTO} is onto, {ONE_TO_ONE} is one-to-one, and {BOTH} is both."

COLUMNS = {
    "Generators": "Where one map of the row sends each generator.",
    "Image": f"The subgroup that the map reaches. {MARKS}",
    "Maps": "How many maps the row stands for: this one, followed by any conjugation in the target.",
}

_SECONDS_A_NAME = 0.5
_LONGEST_NAME = 12
_FITTING = 28  # letters
_GENERATORS_SHOWN = 12
_KINDS = {
    (True, True): (BOTH, "It is an isomorphism: onto and one-to-one."),
    (True, False): (ONTO, "It is onto."),
    (False, True): (ONE_TO_ONE, "It is one-to-one."),
    (False, False): ("", ""),
}


@dataclass(eq=False)
class MapRow:
    """A class of maps under conjugation in the target. Its image's `name` is None until it is looked for."""

    images: tuple[Perm, ...]
    texts: Sequence[str]
    size: int
    image_order: int
    is_onto: bool
    is_one_to_one: bool
    name: str | None = None

    def cells(self, longest_name: int = _LONGEST_NAME) -> tuple[str, str, str]:
        """Under `COLUMNS`."""
        mark, order = _KINDS[self.is_onto, self.is_one_to_one][0], rough(self.image_order, 7)
        image = self.name if self.name and len(self.name) <= longest_name else f"order {order}"
        listed = ", ".join(self._telling_first[:_GENERATORS_SHOWN])
        listed += ", …" * (len(self.texts) > _GENERATORS_SHOWN)
        return clipped(listed, 400) or "no generators", f"{mark} {image}".strip(), rough(self.size, 7)

    @once
    def _telling_first(self) -> Sequence[str]:
        """A long row is cut off, so there the generators that go to the identity stand last."""
        if sum(map(len, self.texts)) <= _FITTING:
            return self.texts
        pairs = zip(self.images, self.texts, strict=True)
        return [text for _, text in sorted(pairs, key=lambda pair: not pair[0])]

    @property
    def account(self) -> str:
        image = f"{self.name}, of order" if self.name else "of order"
        lines = [*self.texts[:_GENERATORS_SHOWN], *["…"] * (len(self.texts) > _GENERATORS_SHOWN)]
        kind = _KINDS[self.is_onto, self.is_one_to_one][1]
        lines.append(f"The image is {image} {rough(self.image_order, 30)}. {kind}".rstrip())
        if self.size > 1:
            lines.append(
                f"It stands for {rough(self.size, 30)} maps that differ by conjugation in the target."
            )
        return "\n".join(lines)


class MapListing:
    """`rows` only grows. If it `is_complete`, it has all the classes that pass the filters."""

    def __init__(self, pairing: Pairing, only_onto: bool = False, only_one_to_one: bool = False) -> None:
        self.pairing, self.only_onto, self.only_one_to_one = pairing, only_onto, only_one_to_one
        self.rows: tuple[MapRow, ...] = ()
        self.is_complete = False

    def extend(self, most: int) -> bool:
        """Up to `most` rows. It may raise `LimitReached`, and keeps what it has."""
        for place, row in enumerate(self._passing()):
            if place == most:
                return False
            if place == len(self.rows):
                self.rows = (*self.rows[:place], row)
        self.is_complete = True
        return True

    def _passing(self) -> Iterator[MapRow]:
        pairing = self.pairing
        order, whole = pairing.order, pairing.target.group.order()
        if self.only_one_to_one and (not pairing.is_finite or whole % int(order or 1)):
            return
        if self.only_onto and pairing.is_finite and int(order or 1) % whole:
            return
        passed = count()
        for seen, found in enumerate(pairing.classes()):
            progress.current().check()
            if seen == MOST_SIFTED:
                raise LimitReached(f"The search stops after {grouped(MOST_SIFTED)} rows of the whole list.")
            is_onto, is_one_to_one = found.image_order == whole, found.image_order == order
            if is_onto >= self.only_onto and is_one_to_one >= self.only_one_to_one:
                if (place := next(passed)) < len(self.rows):
                    yield self.rows[place]
                else:
                    images = pairing.images_of(found)
                    texts = pairing.describe(images, 24)
                    yield MapRow(images, texts, found.size, found.image_order, is_onto, is_one_to_one)


def name_images(pairing: Pairing, rows: Sequence[MapRow]) -> None:
    for row in rows:
        if row.name is None:
            progress.current().check()
            name = name_within(_image(pairing, row), _SECONDS_A_NAME)
            row.name = name.full if name else ""


def _image(pairing: Pairing, row: MapRow) -> PermGroup:
    """Or a group isomorphic to it, whose name may be known already."""
    if row.is_onto:
        return pairing.target.group
    if row.is_one_to_one and isinstance(pairing.group, PermGroup):
        return pairing.group
    return PermGroup.generated_by(row.images, order=row.image_order)


def place_of(pairing: Pairing, rows: Sequence[MapRow], images: Sequence[Perm]) -> int | None:
    """The row that stands for the map with these images."""
    for place, row in enumerate(rows):
        if row.images == tuple(images):
            return place
    orders = [image.order() for image in images]
    for place, row in enumerate(rows):
        progress.current().check()
        if [each.order() for each in row.images] == orders and _are_conjugate(pairing, row.images, images):
            return place
    return None


def _are_conjugate(pairing: Pairing, these: Sequence[Perm], those: Sequence[Perm]) -> bool:
    """One image after another, by elements that keep the earlier ones."""
    group = pairing.target.group
    for place, wanted in enumerate(those):
        if (carrier := conjugating_element(group, these[place], wanted)) is None:
            return False
        these = [carrier.inverse() * each * carrier for each in these]
        group = centraliser(group, [wanted]) if wanted else group
    return True
