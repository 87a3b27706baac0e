"""Quotient groups with their elements as cosets."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.chains.partitions import on_classes
from permscope.errors import InputError
from permscope.lazy import once
from permscope.maps.by_images import labelled_action
from permscope.maps.cosets import coset_rows
from permscope.maps.map import Map
from permscope.notation.brackets import inside, split_outside
from permscope.numbers import rough
from permscope.perm import Perm, decode
from permscope.points import Domain, Ints
from permscope.terms import BookGroup, Terms
from permscope.textbook.multiplication import MAX_TABLE_ORDER, tabulate
from permscope.textbook.operands import Operand
from permscope.textbook.small_actions import small_action
from permscope.textbook.tables import lookup_key

MAX_COSETS = 100_000
_MOST_COMPARED = 64  # representatives of a coset, for the one with the shortest label
_CYCLE = re.compile(r"\((?:\w++(?:,\w++)++|[0-9]*+)\)")


def subgroup_of_members(parent: Operand, members: Sequence[Perm]) -> PermGroup:
    """From a list of all its elements."""
    subgroup, listed = parent.group.subgroup(members), set(members)
    if subgroup.order() == len(listed):
        return subgroup
    if not listed:
        raise InputError("A subgroup is not empty.")
    x, y = next((x, y) for x in members for y in members if parent.multiply(x, y) not in listed)
    one, other, value = map(parent.label, (x, y, parent.multiply(x, y)))
    sign = "+" if parent.is_additive else "·"
    raise InputError(
        f"This set is no subgroup: it lacks {one} {sign} {other} = {value}. "
        "For the subgroup that it generates, write < and > round it."
    )


def require_normal(parent: Operand, subgroup: PermGroup, name: str) -> None:
    for g in parent.book.generators.values():
        for x in subgroup.generators.values():
            if not subgroup.contains(conjugate := parent.multiply(parent.multiply(g.inverse(), x), g)):
                by, element, value = map(parent.label, (g, x, conjugate))
                raise InputError(
                    f"{name} is not normal in {parent.book.title}: it holds x = {element}, "
                    f"but not g⁻¹xg = {value}, where g = {by}."
                )


class CosetTerms(Terms):
    """Such as rN or 1+N. The subgroup goes by any of its `spellings`, and is written as the first."""

    def __init__(self, parent: Operand, normal: PermGroup, projection: Map, spellings: Sequence[str]) -> None:
        self._parent, self._normal, self._projection = parent, normal, projection
        self.spellings, self.is_additive = spellings, parent.is_additive
        self.names = {name: projection.apply(perm) for name, perm in parent.names.items()}
        self._labels: dict[Perm, str] = {}
        either = "|".join(" *+".join(map(re.escape, lookup_key(text))) for text in spellings)
        self._subgroup = re.compile(f"(?:{either})(?![0-9])")

    @once
    def _members(self) -> list[Perm]:
        return list(islice(self._normal.elements(), _MOST_COMPARED))

    def label(self, element: Perm) -> str | None:
        if not element:
            return self.spellings[0]
        if element not in self._labels:
            if not self._projection.image().contains(element):
                return None
            lift = self._projection.lift(element)
            labels = [self._parent.label(lift * member) or "" for member in self._members]
            best = min(labels, key=lambda label: (len(label), label))
            best = f"({best})" if isinstance(self._parent.book.terms, CosetTerms) else best
            between = "+" if self.is_additive else " " * best[-1].isdigit()
            self._labels[element] = f"{best}{between}{self.spellings[0]}"
        return self._labels[element]

    def element(self, text: str) -> Perm | None:
        """A representative alone means its coset, but cycles with spaces always permute the points."""
        text, parent = lookup_key(text), self._parent
        pieces = self._subgroup.split(text)
        if len(pieces) == 1:
            terms = parent.book.terms
            found = terms.element(text) if terms else parent.element(text) if _is_cycles(text) else None
            return None if found is None else self._projection.apply(found)
        before, after = pieces[0].rstrip("+* "), pieces[-1].lstrip("+* ")
        if len(pieces) > 2 or (before and after) or after.startswith(("^", "'")) or before == "-":
            return None
        if not (representative := before or after):
            return Perm()
        if len(split_outside(representative, ",")) > 1:
            return None
        if isinstance(parent.book.terms, CosetTerms):
            representative = inside(representative) or representative
        return self._projection.apply(parent.element(representative))


def _is_cycles(text: str) -> bool:
    return bool(text) and not _CYCLE.sub("", text).strip()


def quotient_group(parent: Operand, normal: PermGroup, name: str) -> BookGroup:
    """`name` is the subgroup as it was typed. One that is no plain name gets a letter in the cosets."""
    require_normal(parent, normal, name)
    rows, points_are = _faithful_rows(parent.group, normal)
    projection, domain = labelled_action(parent.group, rows, None), Domain.numbered(rows.shape[1])
    generators = dict(zip(parent.group.names, (decode(row, domain) for row in rows), strict=True))
    taken = "".join(
        [*generators, *parent.names, *(parent.label(perm) or "" for perm in parent.book.generators.values())]
    )
    is_plain = re.fullmatch(r"[A-Z][A-Za-z]*_?[0-9₀-₉]*", name) and name not in taken + "Z"
    letter = next((letter for letter in "NKMLHJ" if letter not in taken), f"N{len(taken)}")
    terms = CosetTerms(parent, normal, projection, [name, letter] if is_plain else [letter, name])
    order = parent.order // normal.order()
    return BookGroup(f"{parent.title}/{name}", generators, domain.labels, points_are, terms, order)


def _faithful_rows(group: PermGroup, normal: PermGroup) -> tuple[Ints, str]:
    """The generators in an action whose kernel is `normal`. That is proven by the order of the image."""
    index = group.order() // normal.order()
    if index <= MAX_TABLE_ORDER:
        table, generators = tabulate(group, normal=normal)
        rows, points_are = small_action(table)
        return rows[generators], points_are
    for rows, points_are in _actions_of_quotient(group, normal):
        if PermGroup(Domain.numbered(rows.shape[1]), (group.names, rows)).order() == index:
            return rows, points_are
    raise InputError(f"No faithful action of this quotient was found on up to {MAX_COSETS:,} points.")


def _actions_of_quotient(group: PermGroup, normal: PermGroup) -> Iterator[tuple[Ints, str]]:
    """On the subgroup's orbits, and on the cosets of its products with ever smaller stabilisers."""
    yield on_classes(group.rows, normal.roots), "The points are the orbits of the normal subgroup."
    base = [group.points[place] for place in group.table.base]
    for count in range(1, len(base) + 1):
        perms = [*normal.generators.values(), *group.stabiliser(base[:count]).generators.values()]
        larger = group.subgroup(perms)
        if group.order() // larger.order() > MAX_COSETS:
            return
        order = rough(larger.order() // normal.order())
        yield coset_rows(group, larger), f"The points are the cosets of a subgroup of order {order}."
