"""The subgroup that a group's name means in another group, such as A4 in S4."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

import numpy as np

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.numbers import rough
from permscope.perm import product
from permscope.terms import BookGroup
from permscope.textbook.isomorphisms import Effort, embeddings
from permscope.textbook.multiplication import MAX_TABLE_ORDER, tabulate
from permscope.textbook.tables import shortest_words

MAX_COPIES = 12
_KLEIN = re.compile(r"^[VK]_?\{?[4₄]\}?$|klein", re.IGNORECASE)


class SeveralSubgroups(InputError):
    """`subgroups` are those that a name could mean, or the first `MAX_COPIES` of them."""

    def __init__(self, message: str, subgroups: Sequence[PermGroup] = ()) -> None:
        super().__init__(message)
        self.subgroups = subgroups


def subgroup_named(
    group: PermGroup, wanted: BookGroup, normal: bool = False, by_points: bool = True
) -> PermGroup:
    """The named permutations if they lie in the group, else its only subgroup isomorphic to them.

    With `normal`, a normal subgroup goes before any other. The caller tests the one that it gets.
    Without `by_points`, the named permutations go before others only where the group is too large to search.
    """
    if not normal and _KLEIN.search(wanted.title):  # in S4 a book means the double transpositions
        with suppress(InputError):
            return subgroup_named(group, wanted, True, by_points)
    named, title = PermGroup.generated_by(wanted.generators), wanted.title
    is_inside = all(map(group.contains, wanted.generators.values()))
    own = group.subgroup(wanted.generators) if is_inside else None
    if own and (group.order() > MAX_TABLE_ORDER or (by_points and (not normal or is_normal(group, own)))):
        return own
    if group.order() % (order := wanted.order or named.order()):
        raise InputError(
            f"{title} is no subgroup: its order {rough(order)} does not divide {rough(group.order())}."
        )
    if group.order() > MAX_TABLE_ORDER:
        raise InputError(
            f"The permutations of {title} are not in the group, and a copy of it is sought only among up to "
            f"{MAX_TABLE_ORDER:,} elements. Give the subgroup's generators."
        )
    found = list(islice(_copies(group, named, normal), MAX_COPIES + 1))
    if len(found) > 1:
        count = f"More than {MAX_COPIES}" if len(found) > MAX_COPIES else len(found)
        message = f"{count} {'normal ' * normal}subgroups are isomorphic to {title}."
        raise SeveralSubgroups(message + " Give the generators of one." * (not normal), found[:MAX_COPIES])
    if only := next(iter(found), own) or (normal and next(_copies(group, named, False), None)):
        return only
    raise InputError(f"The group has no subgroup that is isomorphic to {title}.")


def _copies(group: PermGroup, wanted: PermGroup, normal: bool) -> Iterator[PermGroup]:
    (table, generators), seen = tabulate(group), set[bytes]()
    words, perms = shortest_words(table, generators), list(group.generators.values())
    effort = Effort("There are too many subgroups to compare. Give the subgroup's generators.")
    for maps in embeddings(tabulate(wanted)[0], table, effort):
        for image in np.sort(maps, axis=1):
            if image.tobytes() not in seen:
                seen.add(image.tobytes())
                members = np.bincount(image, minlength=table.order) > 0
                if not normal or members[table.conjugates[np.ix_(image, generators)]].all():
                    chosen = table.few_generators(members)
                    yield group.subgroup([product(perms[k] for k in words[element]) for element in chosen])
