"""How the orbits of a group are linked, in sentences."""

from itertools import islice

from permscope.chains.group import PermGroup
from permscope.formats.structure_text import Namer, describe_linkage, plain_names
from permscope.structure.links import Linkage, linkage
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.wording import counted

_MOST_LINKS = 50


def link_sentences(group: PermGroup, geometry: Geometry | None = None) -> tuple[str, ...]:
    """There are none for a group with fewer than two orbits."""
    found = linkage(group)
    sentences = tuple(
        islice(describe_linkage(found, _piece_names(found, geometry) if geometry else None), _MOST_LINKS + 1)
    )
    rest = len(found.links) - _MOST_LINKS
    return (*sentences, f"… and {counted(rest, 'more link')}.") if rest > 0 else sentences


def _piece_names(found: Linkage, geometry: Geometry) -> Namer:
    """Orbits that would share a name keep their first points too."""
    names, plain = [geometry.name(orbit) for orbit in found.orbits], plain_names(found)

    def name(orbit: int, blocks: int | None) -> str:
        whole = names[orbit] + f" ({plain(orbit, None)})" * (names.count(names[orbit]) > 1)
        pieces = len(geometry.pieces(found.orbits[orbit]))
        return whole if blocks in (None, pieces) else f"{blocks} blocks of {whole}"

    return name
