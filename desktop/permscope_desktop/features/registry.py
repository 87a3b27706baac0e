"""The tabs, in their order. A row is all that the window, the manual, lessons and the report know of one."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from permscope_desktop.current.context import Topic


@dataclass(frozen=True)
class Tab:
    """For the title "Map", the folder `map` has the class `tab.MapTab` and the function `report.sections`.

    Lesson files name a tab by its title, so that never changes. `manual` is where F1 leads, and `in_report`
    is the place of its sections. `topic` is what the window brings it forward for.
    """

    title: str
    tip: str
    manual: str
    in_report: int
    topic: Topic | None = None
    needs_permutations: bool = True

    def module(self, name: str) -> str:
        return f"permscope_desktop.features.{self.title.lower()}.{name}"


_CHAIN_AND_GRAPH = "homomorphisms.md#the-chain-and-graph-tabs"

TABS = (
    Tab(
        "Overview",
        "What the group is, its main properties, and maps worth trying.",
        "getting-started.md#the-overview-tab",
        15,
        Topic.GROUP,
    ),
    Tab("Map", "The kernel and the image of the picked map.", "homomorphisms.md", 50, Topic.MAP),
    Tab(
        "Elements",
        "The elements, their classes and cosets, a calculator, and colourings.",
        "elements.md",
        25,
        Topic.ELEMENTS,
    ),
    Tab(
        "Chain",
        "The stabiliser chain of the group, and the membership test.",
        _CHAIN_AND_GRAPH,
        20,
    ),
    Tab("Structure", "The group taken apart, and its properties.", "structure.md#the-structure-tab", 40),
    Tab("Graph", "The orbits and blocks as a picture.", _CHAIN_AND_GRAPH, 30),
    Tab(
        "Subgroups",
        "The lattice of subgroups; normal and Sylow subgroups; searches.",
        "subgroups.md",
        60,
        Topic.SUBGROUPS,
    ),
    Tab("Working", "Step through the algorithms on this group.", "working.md", 70, needs_permutations=False),
    Tab(
        "Puzzle",
        "Turn, paint and solve the group as a puzzle.",
        "puzzles.md#the-puzzle-tab",
        80,
        Topic.PUZZLE,
    ),
    Tab(
        "Presentation",
        "Generators and relators: words, cosets and maps.",
        "presentations.md#the-presentation-tab",
        10,
        Topic.PRESENTATION,
        needs_permutations=False,
    ),
)


def known_names() -> Mapping[str, Collection[str]]:
    """What a lesson's page may ask for."""
    from permscope_desktop.features.working.compute.registry import WALKS  # slow to import

    return {"tab": [tab.title for tab in TABS], "walk": WALKS}
