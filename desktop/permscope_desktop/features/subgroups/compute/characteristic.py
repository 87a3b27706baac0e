"""Which subgroups are characteristic, for a catalogue, its drawing and one subgroup. It comes last."""

from dataclasses import dataclass, replace

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope_desktop.compute.characteristic import UNDECIDED, judge_normals, moved_by
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.lattice.titles import titled
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue
from permscope_desktop.features.subgroups.compute.details import DetailLine, link_line


@dataclass(frozen=True, eq=False)
class CharacteristicNote:
    """A heading and what stands under it. It has none for a subgroup that is not even normal."""

    lines: tuple[DetailLine, ...] = ()
    traits: frozenset[Trait] = frozenset()

    @property
    def sentence(self) -> str:
        if not self.lines:
            return ""
        return f"{self.lines[0].text}. {self.lines[1].text}" + "".join(
            f" {x.target.listed}." for x in self.lines if x.target
        )


def with_characteristic(catalogue: SubgroupCatalogue) -> SubgroupCatalogue:
    normal = [entry for entry in catalogue.entries if Trait.NORMAL in entry.traits]
    verdicts = judge_normals(catalogue.explored.group, [entry.subgroup.group for entry in normal])
    kept = {
        entry
        for entry, verdict in zip(normal, verdicts, strict=True)
        if verdict and verdict.is_characteristic
    }
    entries = (
        entry.with_traits([Trait.CHARACTERISTIC]) if entry in kept else entry for entry in catalogue.entries
    )
    return replace(catalogue, entries=tuple(entries), undecided=verdicts.count(None))


def with_marks(layout: LatticeLayout, catalogue: SubgroupCatalogue) -> LatticeLayout:
    """The mark takes no room, so every node stays where it is."""
    pairs = zip(layout.nodes, catalogue.entries, strict=True)
    return replace(
        layout, nodes=tuple(replace(node, traits=entry.traits, tip=entry.tip) for node, entry in pairs)
    )


def characteristic_note(explored: Explored, subgroup: PermGroup) -> CharacteristicNote:
    group = explored.group
    if not is_normal(group, subgroup):
        return CharacteristicNote()
    (verdict,) = judge_normals(group, [subgroup])
    if verdict is None:
        return CharacteristicNote(_headed("Perhaps characteristic", UNDECIDED))
    if verdict.mover is None:
        return CharacteristicNote(
            _headed("Characteristic", verdict.reason), frozenset([Trait.CHARACTERISTIC])
        )
    text, image = moved_by(explored, verdict.mover, subgroup)
    link = link_line(titled(explored, image), group, has_order=False)
    return CharacteristicNote((*_headed("Not characteristic", f"The automorphism {text} takes it to"), link))


def _headed(heading: str, text: str) -> tuple[DetailLine, ...]:
    return DetailLine(heading, is_heading=True), DetailLine(text)
