"""The results that several panels show, kept in step with the document."""

from PySide6.QtCore import QObject, Signal

from permscope.puzzles.puzzle import StickerPuzzle
from permscope_desktop.compute.explored import Explored, as_puzzle
from permscope_desktop.compute.naming import describe_recipe
from permscope_desktop.compute.orders import MapSummary, Probable, Proven, estimate, prove, summarise_map
from permscope_desktop.compute.picks import suggest_pick
from permscope_desktop.compute.presented import OrderVerdict, Presented, decide, limited
from permscope_desktop.compute.resolver import Resolver, TypedGroup
from permscope_desktop.compute.spotlight import Light, Selection, light_group, light_map, light_selection
from permscope_desktop.current.names import SharedNames
from permscope_desktop.current.selected import Selected
from permscope_desktop.document.document import Document
from permscope_desktop.document.presentation_entries import WordMap
from permscope_desktop.document.recipes import Action, Images, Partition, Pick, Route
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Jobs, Phase


class Analysis(QObject):
    """Text → `source` → `current` group → its `probable`, then `proven` order → the picked `map`, a job each.

    `changed` comes once all steps agree with the document. A tab hears of it through its `Context`.
    While the text cannot be read, the steps go on from the last text that could.
    While the current group is `presented`, it has a `verdict`, and the steps from `current` on are idle.
    `puzzle` follows the current group too, but is computed only after `want_puzzle`.
    `names` follow the results, and have a signal of their own.
    `unsaved` has, by name, what a tab shows and the report tells, but the document does not hold.
    With geometry, `light` shows on the puzzle what was last selected, or else the picked map.
    """

    changed = Signal()
    nothing_to_suggest = Signal()

    def __init__(self, document: Document, jobs: Jobs, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.jobs = jobs
        self.source: Channel[TypedGroup] = Channel(jobs)
        self.verdict: Channel[OrderVerdict] = Channel(jobs)
        self.current: Channel[Explored] = Channel(jobs)
        self.probable: Channel[Probable] = Channel(jobs)
        self.proven: Channel[Proven] = Channel(jobs)
        self.map: Channel[MapSummary] = Channel(jobs)
        self.puzzle: Channel[StickerPuzzle] = Channel(jobs)
        self.puzzle.set_paused(True)
        self._puzzle_users: set[int] = set()
        self.light: Channel[Light] = Channel(jobs)
        self.selected = Selected(self)
        self.unsaved: dict[str, object] = {}
        self._step_names: dict[Route, str] = {}
        self._named_root: Explored | Presented | None = None
        self._suggestion: Channel[Pick | None] = Channel(jobs)
        self._suggesting: tuple[str, ...] | None = None
        self._resolver = Resolver()
        self.names = SharedNames(jobs, self._resolver, self)
        self._updating = False
        steps = (self.source, self.verdict, self.current, self.probable, self.proven, self.map, self.puzzle)
        for step in (*steps, self._suggestion):
            step.changed.connect(self._update)
        document.loaded.connect(self._restart)
        document.changed.connect(self._update)

    @property
    def title(self) -> str:
        """The name of the typed group."""
        source = self.source.value
        layout = source.layout if source else None
        return (source and source.reading.title) or (layout and layout.title) or "Group"

    @property
    def presented(self) -> Presented | None:
        """The typed presentation, unless a group of permutations is being explored."""
        root = self.source.value.root if self.source.value else None
        return root if isinstance(root, Presented) and not self.document.state.route else None

    def step_name(self, route: Route) -> str:
        """The name of the group at the end of a route. Pieces are named once it has been visited."""
        return (self._step_names.get(route) or describe_recipe(route[-1])) if route else self.title

    def select(self, selection: Selection | None) -> None:
        """It stays lit until the group or the map changes."""
        self.selected.follow(*self._scene())
        self.selected.select(selection)
        self._update_light()

    def suggest_pick(self, images: tuple[str, ...] = ()) -> None:
        """Picks a first map as soon as the group is known, unless the person is quicker."""
        self._suggesting = images
        self._update()

    def want_puzzle(self, user: object, wanted: bool) -> None:
        """`puzzle` is computed while any user wants it."""
        (self._puzzle_users.add if wanted else self._puzzle_users.discard)(id(user))
        self.puzzle.set_paused(not self._puzzle_users)

    def _restart(self) -> None:
        self._suggesting = None
        self._update(restart=True)

    def _update(self, restart: bool = False) -> None:
        if self._updating:
            return
        self._updating = True
        try:
            if restart:
                self.source.clear()
            self._update_group(self.document.state, 0 if restart else TYPING_PAUSE)
            self._update_suggestion()
            self._update_map(self.document.state.node.pick)
            self._update_names()
            self._update_light()
        finally:
            self._updating = False
        self.changed.emit()

    def _update_group(self, state: State, delay: int) -> None:
        if state.text and not state.text.isspace():
            self.source.run(self._resolver.read, state.text, state.right_to_left, state.puzzle, delay=delay)
        else:
            self.source.clear()
        if self.presented:
            self.verdict.run(limited, self.presented, state.coset_limit, decide)
        else:
            self.verdict.clear()
        if self.source.value is None and self.source.phase is not Phase.FAILED:
            self.current.share_fate(self.source)
        elif self.source.value is None or self.presented:  # the editor alone explains an error in the text
            self.current.clear()
        else:
            root = self.source.value.root
            self.current.run(
                limited,
                root,
                state.coset_limit,
                self._resolver.explore,
                state.route,
                state.notation,
            )
        self.puzzle.follow(self.current, as_puzzle)
        self.probable.follow(self.current, estimate)
        self.proven.follow(self.probable, prove)

    def _update_names(self) -> None:
        root = self.source.value.root if self.source.value else None
        if root is not self._named_root:
            self._named_root, self._step_names = root, {}
        if current := self.current.result:
            route = self.document.state.route
            self._step_names |= {route[:length]: name for length, name in enumerate(current.trail, 1)}
        self.names.follow(
            root, self.document.state, self.verdict.result or self.proven.result, self.map.result
        )

    def _scene(self) -> tuple[object, Pick | None]:
        return self.current.result, self.document.state.node.pick

    def _update_light(self) -> None:
        self.selected.follow(*self._scene())
        layout = self.source.value.layout if self.source.value else None
        if layout is None:
            self.light.clear()
        elif self.selected.selection is not None:
            self.light.run(light_selection, self.selected.selection, layout)
        elif mapped := self.map.result:
            self.light.run(light_map, mapped.explored, mapped.picked, layout)
        else:
            self.light.follow(self.current, light_group, layout)

    def _update_suggestion(self) -> None:
        state = self.document.state
        if state.route or state.node.pick or self.source.phase is Phase.FAILED:
            self._suggesting = None
        if self._suggesting is not None and self.presented:
            images = tuple(zip(self.presented.group.names, self._suggesting, strict=False))
            self._suggesting = None
            self.document.prepare(state.with_sheet(map=WordMap(images)))
        if self._suggesting is None:
            self._suggestion.clear()
            return
        self._suggestion.follow(self.current, _suggest, self._suggesting)
        if self._suggestion.phase is Phase.DONE:
            self._suggesting = None
            self.document.prepare(state.with_pick(self._suggestion.value))
            self.selected.follow(*self._scene(), suggested=True)
            if self._suggestion.value is None:
                self.nothing_to_suggest.emit()

    def _update_map(self, pick: Pick | None) -> None:
        if pick is None:
            self.map.clear()
        else:
            delay = TYPING_PAUSE if isinstance(pick, Partition | Images | Action) else 0
            self.map.follow(self.proven, summarise_map, self._resolver, pick, delay=delay)


def _suggest(explored: Explored, images: tuple[str, ...]) -> Pick | None:
    return suggest_pick(explored.group, images)
