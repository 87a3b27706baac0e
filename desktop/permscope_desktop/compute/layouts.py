"""Which puzzle the typed generators are the moves of."""

from functools import lru_cache

from permscope.chains.group import PermGroup
from permscope.formats.puzzle_files import saved_layout
from permscope.puzzles.layout import Layout
from permscope.puzzles.recognise import recognise
from permscope.puzzles.refit import refitted
from permscope_desktop.document.state import GalleryPuzzle, SavedPuzzle


def find_layout(group: PermGroup, saved: SavedPuzzle | None) -> Layout | None:
    """Its moves are the group's generators."""
    return refitted(layout_of(saved) if saved else None, group) or recognise(group.generators)


@lru_cache(maxsize=2)
def layout_of(saved: SavedPuzzle) -> Layout:
    if isinstance(saved, GalleryPuzzle):
        return saved_layout(key=saved.key)
    return saved_layout(source=saved.source, name=saved.name)
