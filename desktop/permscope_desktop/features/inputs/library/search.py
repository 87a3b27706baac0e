"""Finding groups by name, word, order or degree. It runs on a worker."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from permscope.errors import Ambiguous, InputError, LimitReached
from permscope.formats.presentations import is_presentation, read_presentation
from permscope.formats.reader import read_group
from permscope.textbook import catalogue
from permscope.textbook.spelling import normalised
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.inputs.library.shelves import ENTRIES, LibraryEntry

_SIZE = re.compile(r"(?:all )?(?:transitive )?(?:groups? )?(?:of )?(order|degree)? ?([0-9]{1,18})")
_KINDS = ("cyclic", "abelian", "simple", "solvable")
_IDLE_WORDS = {"the", "of", "group", "groups", "order", "all"}
_QUICK_DEGREE = 100


@dataclass(frozen=True)
class Matches:
    entries: tuple[LibraryEntry, ...]
    remark: str


def whole_library() -> Matches:
    return Matches(ENTRIES, f"{counted(len(ENTRIES), 'group')}. Search for an order to see all that have it.")


def search_library(query: str) -> Matches:
    if size := _SIZE.fullmatch(" ".join(query.lower().split())):
        return (_of_degree if size[1] == "degree" else _of_order)(int(size[2]))
    key, words = _key(query), _words(query)
    named = [entry for entry in ENTRIES if _key(entry.text) == key]
    typed, objection = ([], "") if named else _as_typed(query.strip())
    fitting = [e for e in ENTRIES if _key(e.text).startswith(key) or (words and _fits(e, words))]
    found = tuple(dict.fromkeys([*named, *typed, *fitting]))
    return Matches(found, f"{counted(len(found), 'group')}." if found else f"No group fits. {objection}")


def _key(name: str) -> str:
    """The same for Z_12, ℤ₁₂ and c12."""
    plain = re.sub(r"[\s_(){}]", "", normalised(name).lower())
    return plain.replace("×", "x").replace("≀", "wr").replace("z", "c")


def _words(text: str) -> list[str]:
    plain = re.sub(r"\b(?:non[- ]?|not |un(?=solv)|in(?=solu))", "non", text.lower())
    words = re.findall(r"\w+", plain.replace("soluble", "solvable").replace("ized", "ised"))
    return [word for word in words if word not in _IDLE_WORDS]


def _fits(entry: LibraryEntry, words: list[str]) -> bool:
    own = _words(f"{entry.text} {entry.family} {entry.description}")

    def fits(word: str) -> bool:
        if word.removeprefix("non") in _KINDS:
            return (word.removeprefix("non") in entry.kinds) != word.startswith("non")
        if word.isdecimal():
            return word == str(entry.order)
        return any(each.startswith(word) for each in (*own, *entry.kinds))

    return all(map(fits, words))


def _as_typed(text: str) -> tuple[list[LibraryEntry], str]:
    """The groups that the editor would make of it, or why there are none."""
    try:
        if is_presentation(text):
            read_presentation(text)
            return [LibraryEntry(text, None, "As typed", "A presentation")], ""
        reading = read_group(text)
    except Ambiguous as error:
        return [LibraryEntry(whole, None, "As typed", meaning) for meaning, whole in error.choices], ""
    except (InputError, LimitReached) as error:
        return [], f"Read as a group: {error.message if isinstance(error, InputError) else error}"
    if not reading.generators:
        return [], ""
    order = reading.group().order() if len(reading.points) <= _QUICK_DEGREE else None
    size = f"{counted(len(reading.generators), 'generator')} on {counted(len(reading.points), 'point')}"
    return [LibraryEntry(text, order, "As typed", f"{reading.title}: {size}" if reading.title else size)], ""


def _of_order(order: int) -> Matches:
    known = [entry for entry in ENTRIES if entry.order == order]
    if not 1 <= order <= catalogue.MAX_SMALL_ORDER:
        cyclic = [LibraryEntry(f"Z{order}", order, "Cyclic", f"Adding modulo {order}")] if order else []
        complete = f"The list is complete only for orders 1 to {catalogue.MAX_SMALL_ORDER}."
        return Matches((*known, *cyclic), complete)
    found = tuple(_numbered(order, known))
    count = f"All {counted(len(found), 'group')}" if len(found) > 1 else "The only group"
    return Matches(found, f"{count} of order {order}, up to isomorphism.")


def _numbered(order: int, known: list[LibraryEntry]) -> Iterator[LibraryEntry]:
    """Each under the first of its names."""
    for number in range(1, catalogue.small_group_count(order) + 1):
        call = f"SmallGroup({order},{number})"
        if names := [entry for entry in known if entry.number == number]:
            others = ", ".join([*(entry.text for entry in names[1:]), call])
            yield replace(names[0], description=f"{names[0].description}. Also {others}")
        else:
            yield LibraryEntry(call, order, "Small groups", f"Number {number} in the catalogue", number)


def _of_degree(degree: int) -> Matches:
    try:
        count = catalogue.transitive_group_count(degree)
    except InputError as error:
        return Matches((), error.message)
    groups = (catalogue.transitive_group(degree, number) for number in range(1, count + 1))
    description = f"Transitive on {counted(degree, 'point')}"
    found = tuple(LibraryEntry(group.title, group.order, "Transitive", description) for group in groups)
    every = f"All {count} transitive groups" if count > 1 else "The only transitive group"
    return Matches(found, f"{every} of degree {degree}, up to renumbering the points.")
