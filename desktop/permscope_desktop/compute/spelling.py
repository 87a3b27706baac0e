"""Typed elements and subgroups of an explored group."""

from permscope.formats.vocabulary import Typed
from permscope_desktop.compute.resolver import Explored


def read_typed(text: str, explored: Explored) -> Typed:
    return explored.vocabulary.read(text)
