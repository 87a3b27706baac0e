"""A lesson as data. `Page` and `Goal` are the file format, as the classes of `document.state` are theirs."""

from dataclasses import dataclass, replace

from permscope.errors import InputError
from permscope.formats.examples import examples
from permscope.notation.source import quote
from permscope.quiz.kinds import AnyQuestion
from permscope_desktop.document.lattice_entries import SEARCH
from permscope_desktop.document.map_views import CHAINS, MAP_VIEWS
from permscope_desktop.document.recipes import Pick, Points, Route
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace


@dataclass(frozen=True)
class Goal:
    """Something to do in the window. What it leaves out does not matter."""

    ask: str
    hint: str = ""
    then: str = ""
    route: Route | None = None
    pick: Pick | None = None
    tab: str = ""


@dataclass(frozen=True)
class Page:
    title: str
    text: str = ""
    generators: str = ""
    example: str = ""
    route: Route | None = None
    pick: Pick | None = None
    base: Points | None = None
    tab: str = ""
    walk: str = ""
    walk_inputs: tuple[tuple[str, str], ...] = ()
    question: AnyQuestion | None = None
    goal: Goal | None = None
    notation: str = ""
    view: str = ""


@dataclass(frozen=True)
class Scene:
    state: State
    tab: str = "Map"

    def opening(self, page: Page) -> "Scene":
        """The scene of a page that follows this one."""
        text = page.generators.strip() or (page.example and _example(page.example))
        scene = (Scene(State(text)) if text else self).reaching(page)
        state = scene.state if page.base is None else scene.state.with_base(page.base)
        state = state.with_notation(page.notation or state.notation)
        of_map, of_subgroups = (page.view, "") if page.view in MAP_VIEWS else ("", page.view)
        state = state.with_map_view(of_map or state.node.map_view or CHAINS)
        if of_subgroups or "Subgroups" in (page.tab, page.goal and page.goal.tab):
            state = state.with_lattice(view=of_subgroups or SEARCH)
        if page.walk:
            return Scene(
                replace(state, working=WalkPlace(page.walk, page.walk_inputs)), page.tab or "Working"
            )
        return Scene(state, scene.tab)

    def reaching(self, aim: Page | Goal | None) -> "Scene":
        if aim is None:
            return self
        state = self.state if aim.route is None else self.state.at(aim.route)
        return Scene(state if aim.pick is None else state.with_pick(aim.pick), aim.tab or self.tab)


@dataclass(frozen=True, eq=False)
class Lesson:
    """There is a scene for each page. `as_written` has them before any upgrade to today's version."""

    title: str
    pages: tuple[Page, ...]
    scenes: tuple[Scene, ...]
    as_written: tuple[Scene, ...]


def _example(key: str) -> str:
    """Without its comments, which give answers away."""
    texts = {example.key: example.text for example in examples()}
    if key not in texts:
        raise InputError(f"example is {quote(key)}, but must be one of {', '.join(texts)}.")
    return "\n".join(line for line in texts[key].splitlines() if not line.startswith("#"))
