"""All that the person has entered and picked, as one frozen value of plain data.

These classes are the file format (see `codec`): a new field needs a default, and a new kind its own `kind`.
"""

from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

from permscope.points import Point
from permscope.progress import DEFAULT_COSET_LIMIT
from permscope_desktop.document.element_entries import ElementEntries
from permscope_desktop.document.entries import Entries, base_text
from permscope_desktop.document.lattice_entries import LatticeEntries
from permscope_desktop.document.notations import TERMS
from permscope_desktop.document.play import Play
from permscope_desktop.document.presentation_entries import CosetAction, PresentationEntries, WordMap
from permscope_desktop.document.questions import Named, Names, Question, Subgroup, used_names
from permscope_desktop.document.recipes import (
    Action,
    Cosets,
    Images,
    Partition,
    Pick,
    Points,
    Recipe,
    Route,
    SubgroupClass,
    ToGroup,
)
from permscope_desktop.document.turned_maps import route_with_maps_turned, sheet_with_maps_turned
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.document.worded_points import (
    WORDED_PICKS,
    has_worded_points,
    route_in_other_order,
    with_labels_turned,
)

_NO_PARTITION = Partition()
_NO_IMAGES = Images()
_BLANK = PresentationEntries()
_NO_ENTRIES = Entries()
_NO_ELEMENTS = ElementEntries()
_NO_LATTICE = LatticeEntries()


@dataclass(frozen=True)
class GroupNode:
    """An explored group. Its typed partition, images and actions stay while another map is picked.

    `actions` and `questions` have what was last typed for each kind, the latest first.
    `earlier` marks a group that was explored while the text was another group altogether.
    `series` is the one in front on the Structure tab, if any, and `map_view` the view chosen on the Map tab.
    """

    route: Route = ()
    pick: Pick | None = None
    base: Points = ()
    partition: Partition = _NO_PARTITION
    images: Images = _NO_IMAGES
    splits: tuple[tuple[str, Pick], ...] = ()
    actions: tuple[Action, ...] = ()
    names: Names = ()
    questions: tuple[Question, ...] = ()
    sheet: PresentationEntries = _BLANK
    entries: Entries = _NO_ENTRIES
    earlier: bool = False
    elements: ElementEntries = _NO_ELEMENTS
    lattice: LatticeEntries = _NO_LATTICE
    series: str = field(default="", compare=False)
    map_view: str = field(default="", compare=False)

    @property
    def bookmarks(self) -> tuple[object, ...]:
        """They are saved, but have no part in equality."""
        return *self.elements.bookmarks, self.lattice.view, self.series, self.map_view

    @property
    def question(self) -> Question:
        return self.questions[0] if self.questions else Subgroup("")

    @property
    def typed_base(self) -> str:
        return self.entries.base or base_text(self.base)


@dataclass(frozen=True)
class GalleryPuzzle:
    kind: ClassVar[str] = "gallery"
    key: str


@dataclass(frozen=True)
class PuzzleFile:
    """The whole text of a puzzle file, and the file's name."""

    kind: ClassVar[str] = "file"
    source: str
    name: str = ""


SavedPuzzle = GalleryPuzzle | PuzzleFile

_UNPLAYED = Play()


@dataclass(frozen=True)
class State:
    """In `nodes`, a parent always stands before its children.

    `puzzle` gives the pieces and their looks. The generators always come from `text`.
    `working` is a bookmark: it is saved, but moving it is no change to the work, and is not undone. Only
    what is typed into its inputs needs saving.
    `member` is the text of the membership test, which stays from group to group.
    `right_to_left` is the order of every product, and `notation` says how elements are shown.
    """

    text: str = ""
    nodes: tuple[GroupNode, ...] = (GroupNode(),)
    route: Route = ()
    right_to_left: bool = False
    puzzle: SavedPuzzle | None = None
    play: Play = _UNPLAYED
    coset_limit: int = DEFAULT_COSET_LIMIT
    working: WalkPlace = field(default=WalkPlace(), compare=False)
    member: str = ""
    notation: str = TERMS

    @property
    def node(self) -> GroupNode:
        """The current node."""
        return next(node for node in self.nodes if node.route == self.route)

    def with_text(self, text: str) -> "State":
        return replace(self, text=text)

    def reread(self, text: str) -> "State":
        """With the text that has a note's other reading. Unlike typing, it is a step of Undo of its own."""
        return self.with_text(text)

    def reread_with_cosets(self, text: str, subgroup: str) -> "State":
        """For a text such as `A4 in S4`: the larger group, with the cosets of the smaller in view."""
        return self.with_text(text).at(()).with_elements(view="Cosets", subgroup=subgroup)

    def with_working(self, working: WalkPlace) -> "State":
        return replace(self, working=working)

    def with_sheet(self, /, **entries: Any) -> "State":
        return self._with_node(replace(self.node, sheet=replace(self.node.sheet, **entries)))

    def with_entries(self, /, **entries: Any) -> "State":
        return self._with_node(replace(self.node, entries=replace(self.node.entries, **entries)))

    def with_elements(self, /, **entries: Any) -> "State":
        return self._with_node(replace(self.node, elements=replace(self.node.elements, **entries)))

    def choosing_in_elements(self, /, **entries: Any) -> "State":
        """Unlike typing, it is a step of Undo of its own."""
        return self.with_elements(**entries)

    def with_lattice(self, /, **entries: Any) -> "State":
        return self._with_node(replace(self.node, lattice=replace(self.node.lattice, **entries)))

    def with_series(self, series: str) -> "State":
        return self._with_node(replace(self.node, series=series))

    def with_map_view(self, view: str) -> "State":
        return self._with_node(replace(self.node, map_view=view))

    def with_member(self, member: str) -> "State":
        return replace(self, member=member)

    def with_random_word(self, word: str) -> "State":
        """An edit of its own, so that Undo never takes a short word for a typed key."""
        return self.with_sheet(word=word)

    def with_coset_limit(self, limit: int) -> "State":
        return replace(self, coset_limit=limit)

    def with_direction(self, right_to_left: bool) -> "State":
        """Points that are cosets or conjugates get the names that they have in the new order."""
        if right_to_left == self.right_to_left:
            return self
        nodes, route = tuple(map(_in_other_order, self.nodes)), _turned(self.route)
        return replace(self, right_to_left=right_to_left, nodes=nodes, route=route)

    def with_notation(self, notation: str) -> "State":
        return replace(self, notation=notation)

    def with_pick(self, pick: Pick | None) -> "State":
        node = self.node
        if isinstance(pick, Partition):
            return self._with_node(replace(node, partition=pick, pick=pick if pick.text.strip() else None))
        if isinstance(pick, Images):
            return self._with_node(replace(node, images=pick, pick=pick if pick.texts else None))
        if isinstance(pick, Action):
            action = _bound(pick, node.names)
            actions = (action, *(other for other in node.actions if other.kind != action.kind))
            return self._with_node(replace(node, actions=actions, pick=action if pick.text.strip() else None))
        return self._with_node(replace(node, pick=pick))

    def with_word_map(self, picked: WordMap) -> "State":
        """Unlike typing, it is a step of Undo of its own."""
        return self.with_sheet(map=picked)

    def mapping_its_elements(self, pick: ToGroup) -> "State":
        """From a finite presented group to its action on its own elements, with this map out of that."""
        return self.exploring(CosetAction()).with_entries(target=pick.target).with_pick(pick)

    def with_question(self, question: Question) -> "State":
        others = (q for q in self.node.questions if q.kind != question.kind and any(q.texts))
        state = self._with_node(replace(self.node, questions=(question, *others)))
        if question.kind != self.node.question.kind:
            state = state.with_entries(name="")
        return state if question == self.node.question else state.with_entries(map_number=1)

    def showing_named(self, named: Named) -> "State":
        return self.with_question(named.definition).with_entries(name=named.name)

    def naming(self, named: Named) -> "State":
        """A name that is in use gets the new meaning."""
        names = {each.name: each for each in (*self.node.names, named)}
        return self._with_names(tuple(names.values())).with_entries(name="")

    def unnaming(self, name: str) -> "State":
        return self._with_names(tuple(each for each in self.node.names if each.name != name))

    def acting_on_cosets(self, named: Named) -> "State":
        return self.naming(named).with_pick(Cosets(named.name))

    def _with_names(self, names: Names) -> "State":
        node = self.node
        pick = _bound(node.pick, names) if isinstance(node.pick, Action) else node.pick
        actions = tuple(_bound(action, names) for action in node.actions)
        return self._with_node(replace(node, names=names, pick=pick, actions=actions))

    def with_base(self, base: Points) -> "State":
        return self._with_node(replace(self.node, base=base)).with_entries(base="")

    def typing_base(self, text: str, base: Points) -> "State":
        """While the text cannot be read, `base` is the last that could."""
        return self.with_base(base).with_entries(base="" if text == base_text(base) else text)

    def toggling_base_point(self, point: Point) -> "State":
        base = self.node.base
        return self.with_base(tuple(p for p in base if p != point) if point in base else (*base, point))

    def at(self, route: Route) -> "State":
        """Goes to `route`, and adds the nodes on the way that are new."""
        known = {node.route for node in self.nodes}
        way = (route[: length + 1] for length in range(len(route)))
        return replace(self, route=route, nodes=(*self.nodes, *(GroupNode(r) for r in way if r not in known)))

    def exploring(self, *recipes: Recipe) -> "State":
        return self.at((*self.route, *recipes))

    def with_earlier(self, routes: Container[Route]) -> "State":
        """Marks just these groups."""
        return replace(self, nodes=tuple(replace(node, earlier=node.route in routes) for node in self.nodes))

    def forgetting(self, route: Route) -> "State":
        """Drops an explored group and all below it. The typed group always stays."""
        if not route:
            return self
        nodes = tuple(node for node in self.nodes if node.route[: len(route)] != route)
        inside = self.route[: len(route)] == route
        return replace(self, nodes=nodes, route=route[:-1] if inside else self.route)

    def _with_node(self, new: GroupNode) -> "State":
        return replace(self, nodes=tuple(new if node.route == new.route else node for node in self.nodes))


def _in_other_order(node: GroupNode) -> GroupNode:
    """Its splits, and a text that was typed in its image, may name points further down."""
    renamed = with_labels_turned(node) if has_worded_points(node.route) else node
    if renamed is node and any(isinstance(pick, WORDED_PICKS) for _, pick in node.splits):
        renamed = replace(renamed, splits=with_labels_turned(node.splits))
    if not has_worded_points(node.route) and node.entries.backwards and isinstance(node.pick, WORDED_PICKS):
        renamed = replace(renamed, entries=with_labels_turned(node.entries))
    return replace(renamed, route=_turned(node.route), sheet=sheet_with_maps_turned(renamed.sheet))


def _turned(route: Route) -> Route:
    return route_with_maps_turned(route_in_other_order(route))


def _bound(action: Action, names: Names) -> Action:
    """A pick carries the names that it uses, so that a route means the same wherever it is followed."""
    if isinstance(action, Cosets | SubgroupClass):
        return replace(action, names=used_names(names, action.text))
    return action
