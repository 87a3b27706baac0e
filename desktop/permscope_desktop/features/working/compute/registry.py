"""Every walk, in the order of the list on the Working tab.

A family of walks is a module of `algorithms`
with its `WALKS`, a `sentence` for each kind of step that they yield and a `heading` for each kind of table.
`orbits` is the model.
"""

from permscope_desktop.features.working.compute.algorithms import (
    block_preimages,
    blocks,
    chains,
    cosets,
    images,
    orbits,
    random_kernel,
    restriction,
)
from permscope_desktop.features.working.compute.entry import WalkEntry

_FAMILIES = [
    orbits.WALKS,
    chains.WALKS,
    restriction.WALKS,
    blocks.WALKS,
    block_preimages.WALKS,
    images.WALKS,
    random_kernel.WALKS,
    cosets.WALKS,
]

WALKS: dict[str, WalkEntry] = {entry.key: entry for family in _FAMILIES for entry in family}
