"""A group's conjugacy classes from the smallest up."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter

from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import classes_of
from permscope.conjugacy.element_class import ConjugacyClass


def classes_by_size(group: PermGroup) -> Iterator[list[ConjugacyClass]]:
    """All those of each size together."""
    size = attrgetter("size")
    return (list(alike) for _, alike in groupby(sorted(classes_of(group), key=size), key=size))
