"""From a lesson's file to a lesson. Runs on a worker."""

import re
import tomllib
from collections.abc import Collection, Mapping
from importlib.resources import files
from pathlib import Path
from typing import Any

from permscope.errors import Cancelled, InputError, PermscopeError
from permscope.formats.document import VERSION, Damage
from permscope.formats.files import read_file
from permscope.notation.source import quote
from permscope_desktop.document.codec import decode
from permscope_desktop.document.lattice_entries import VIEW_TITLES
from permscope_desktop.document.map_views import MAP_VIEWS
from permscope_desktop.document.notations import NOTATIONS
from permscope_desktop.document.state import State
from permscope_desktop.features.lessons.compute.lesson import Lesson, Page, Scene
from permscope_desktop.features.lessons.compute.marking import Marker
from permscope_desktop.features.lessons.compute.progress import LessonProgress
from permscope_desktop.features.lessons.compute.upgrading import upgraded_page

FORMAT = "permscope-lesson"

_MOST_CHARACTERS = 2**20
_PAGE_HEAD = re.compile(r"^[ \t]*\[\[[ \t]*page[ \t]*\]\]", re.MULTILINE)
_KEY = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_DEEP_KEY = re.compile(rf"(?:^|[{{,\[])(?:{_KEY}\.){{100,}}+{_KEY}[=\]]", re.MULTILINE)

KnownNames = Mapping[str, Collection[str]]
"""What a page may give as its "tab", and as its "walk"."""


def load_lesson(source: str | Path, names: KnownNames, records: Mapping[str, object]) -> LessonProgress:
    """A file, or a key of the catalogue, as far as the records have come in it."""
    lesson, notes = (
        open_lesson(source, names) if isinstance(source, Path) else (installed_lesson(source, names), ())
    )
    progress = LessonProgress(lesson)
    progress.take_up(records)
    progress.notes += notes
    return progress


def installed_lesson(key: str, names: KnownNames) -> Lesson:
    return read_lesson((files("permscope_resources") / "lessons" / f"{key}.toml").read_text("utf-8"), names)


def open_lesson(path: Path, names: KnownNames) -> tuple[Lesson, tuple[str, ...]]:
    """Works every page out, so that its author meets a mistake before a student does. Also gives notes."""
    text, guesses = read_file(path)
    try:
        return read_lesson(text, names, Marker()), tuple(note.message for note in guesses)
    except InputError as error:
        raise InputError(f"{path} is not a usable lesson. {error}") from None


def read_lesson(text: str, names: KnownNames, marker: Marker | None = None) -> Lesson:
    version, title, tables = _envelope(_parse(text))
    pages, scenes, as_written = [], [], []
    scene = written_scene = Scene(State())
    for number, table in enumerate(tables):
        try:
            written = _page(table, names)
            page = upgraded_page(written, scene, version)
            scene, written_scene = scene.opening(page), written_scene.opening(written)
            if not scene.state.text and (page.question or page.goal or page.pick or page.route or page.walk):
                raise InputError("There is no group yet. Give generators or an example.")
            if marker:
                marker.rehearse(page, scene)
        except Cancelled:
            raise
        except (Damage, PermscopeError) as error:
            raise InputError(f"{_place(text, number, len(tables))}: {str(error).rstrip('.')}.") from None
        pages.append(page)
        scenes.append(scene)
        as_written.append(written_scene)
        scene, written_scene = scene.reaching(page.goal), written_scene.reaching(written.goal)
    return Lesson(title, tuple(pages), tuple(scenes), tuple(as_written))


def _parse(text: str) -> dict[str, Any]:
    if len(text) > _MOST_CHARACTERS:
        raise InputError(f"A lesson can have at most {_MOST_CHARACTERS:,} characters.")
    if _DEEP_KEY.search(text):  # tomllib takes memory as the square of the number of parts
        raise InputError("A key has more than 100 parts.")
    try:
        return tomllib.loads(text)
    except ValueError as error:
        advice = ' TOML needs straight quotes, as in "text".' if re.search("= *[“”„«]", text) else ""
        raise InputError(f"It is not valid TOML: {error}.{advice}") from None
    except RecursionError:
        raise InputError("Its brackets are nested too deeply.") from None


def _envelope(fields: dict[str, Any]) -> tuple[int, str, list[Any]]:
    version, title, pages = (fields.get(name) for name in ("version", "title", "page"))
    if fields.get("format") != FORMAT:
        raise InputError(f'It has to start with format = "{FORMAT}".')
    if type(version) is not int or version < 1:
        raise InputError(f"It needs the line version = {VERSION} before its first page.")
    if version > VERSION:
        raise InputError(f"It needs a newer Permscope: this one reads lessons up to version {VERSION}.")
    for name in fields:
        if name not in ("format", "version", "title", "page"):
            raise InputError(f"{quote(name)} stands outside every [[page]], where it has no meaning.")
    if not isinstance(title, str) or not title.strip():
        raise InputError('It needs a line title = "…" before its first page.')
    if not isinstance(pages, list) or not pages:
        raise InputError("It needs at least one page, each under the line [[page]].")
    return version, title, pages


def _page(table: Any, names: KnownNames) -> Page:
    page = decode(Page, table)
    if page.question and page.goal:
        raise InputError("A page can have a question or a goal, but not both.")
    if page.generators and page.example:
        raise InputError("Give generators or an example, but not both.")
    if page.goal and page.goal.route is None and not (page.goal.pick or page.goal.tab):
        raise InputError("The goal needs a route, a pick or a tab.")
    _require_among("tab", page.tab, names["tab"])
    _require_among("goal.tab", page.goal.tab if page.goal else "", names["tab"])
    _require_among("notation", page.notation, NOTATIONS)
    _require_among("view", page.view, (*VIEW_TITLES, *MAP_VIEWS))
    _require_among("walk", page.walk, names["walk"])
    return page


def _require_among(field: str, value: str, known: Collection[str]) -> None:
    if value and value not in known:
        raise InputError(f"{field} is {quote(value)}, but must be one of {', '.join(known)}.")


def _place(text: str, number: int, count: int) -> str:
    heads = [head.start() for head in _PAGE_HEAD.finditer(text)]
    if len(heads) != count:
        return f"Page {number + 1}"
    line = text.count("\n", 0, heads[number]) + 1
    return f"Page {number + 1}, which starts on line {line}"
