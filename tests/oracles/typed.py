"""Groups from their names in the editor, with nothing left to show what they were called."""

from oracles import groups
from permscope.formats.reader import read_group


def numbered_generators(text):
    """On the points 1, 2, …"""
    return [groups.from_images((row + 1).tolist()) for row in read_group(text).group().rows]


def typed(text):
    return groups.disguised(numbered_generators(text))
