"""Elements to and from sequences of moves."""

from permscope.chains.group import PermGroup
from permscope.factorise.solver import short_word
from permscope.formats.vocabulary import Typed
from permscope.notation.moves import write_moves
from permscope.perm import Perm
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.compute.writing import LIST_EFFORT


def spell(group: PermGroup, element: Perm, effort: float = LIST_EFFORT) -> str:
    return write_moves(short_word(group, element, effort), group.names) or "()"


def read_typed(text: str, explored: Explored) -> Typed:
    return explored.vocabulary.read(text)
