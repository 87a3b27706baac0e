"""How far a person has come in a lesson, and how that is written down and taken up again.

A record is filed under what its question asks, so editing a lesson never moves an answer to another question.
No mark is written down: the answer that earned it is, and is marked afresh.
"""

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from permscope.errors import Cancelled, PermscopeError
from permscope.formats.document import Damage
from permscope_desktop.document.codec import decode, encode
from permscope_desktop.document.fingerprint import fingerprint
from permscope_desktop.features.lessons.compute.lesson import Lesson, Page, Scene
from permscope_desktop.features.lessons.compute.marking import Marker

T = TypeVar("T")

_PLACE = "place"


@dataclass(frozen=True)
class Attempt:
    """`text` is in the field, and has a verdict if `is_checked`. `right` is the last right answer."""

    text: str = ""
    is_checked: bool = False
    right: str = ""
    was_shown: bool = False
    is_uncovered: bool = False


@dataclass(frozen=True)
class _Bookmark:
    number: int = 0
    title: str = ""


class LessonProgress:
    """The page, counted from 0, and an attempt for each page. `notes` tell of records that were of no use."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.number = 0
        self.attempts = [Attempt()] * len(lesson.pages)
        self.notes: list[str] = []
        self._keys = _keys(lesson)

    @property
    def has_begun(self) -> bool:
        return self.number > 0 or any(attempt != Attempt() for attempt in self.attempts)

    def place_record(self) -> dict[str, str]:
        return {_PLACE: json.dumps(encode(_Bookmark(self.number, self.lesson.pages[self.number].title)))}

    def amend(self, attempt: Attempt) -> dict[str, str]:
        """Gives the page's record only if it changed, as another window may have written a later one."""
        before, self.attempts[self.number] = self.attempts[self.number], attempt
        return {} if attempt == before else {self._keys[self.number]: json.dumps(encode(attempt))}

    def take_up(self, records: Mapping[str, object]) -> None:
        """Marks answers, so it runs on a worker."""
        marker = Marker()
        self.number = _page_at(self.lesson, self._read(_Bookmark, records.get(_PLACE, "{}")))
        for number, key in enumerate(self._keys):
            attempt = self._read(Attempt, records.get(key, "{}"))
            if attempt.right and not _is_right(marker, self.lesson, number, attempt.right):
                attempt = replace(attempt, right="")
            self.attempts[number] = attempt

    def _read(self, kind: type[T], record: object) -> T:
        try:
            return decode(kind, json.loads(str(record)))
        except (Damage, ValueError, RecursionError):
            self.notes = ["Some of your saved progress in this lesson is damaged, and was left out."]
            return kind()


def _keys(lesson: Lesson) -> list[str]:
    """Empty for a page without a question. A question that is asked again is counted."""
    keys, seen = [], Counter[str]()
    for page, scene in zip(lesson.pages, lesson.as_written, strict=True):
        asked = _asked(page, scene)
        seen[asked] += 1
        keys.append(asked and f"{asked}-{seen[asked]}")
    return keys


def _asked(page: Page, scene: Scene) -> str:
    """All that decides which answers are right, and none of the wording."""
    if page.question is None:
        return ""
    question, state = replace(page.question, ask="", hint="", then="", cover=True), scene.state
    asked = encode((question, state.text, state.route, state.node.pick))
    return fingerprint(json.dumps(asked, sort_keys=True).encode())[:20]


def _page_at(lesson: Lesson, place: _Bookmark) -> int:
    """The nearest page with the title, since pages may have come or gone."""
    numbers = range(len(lesson.pages))
    titled = [number for number in numbers if lesson.pages[number].title == place.title]
    return min(titled or numbers, key=lambda number: abs(number - place.number))


def _is_right(marker: Marker, lesson: Lesson, number: int, text: str) -> bool:
    question = lesson.pages[number].question
    try:
        return question is not None and marker.mark(question, lesson.scenes[number].state, text).is_right
    except Cancelled:
        raise
    except PermscopeError:
        return False
