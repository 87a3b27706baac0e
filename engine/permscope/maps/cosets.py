"""The action on the right cosets of a subgroup, and so on a conjugacy class.

The class of an element is the G-set of the cosets of its centraliser, and that of a subgroup is the G-set
of the cosets of its normaliser. Only the labels differ.
"""

import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from permscope import progress
from permscope._native.cosets import least_inverses
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, identity_rows, inverses
from permscope.maps.by_images import labelled_action, require_degree
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.points import Ints, identity_row
from permscope.search.problems import centraliser, normaliser
from permscope.word import Word

_Tree = list[tuple[int, int]]
"""For each coset after the first: an earlier one, and the generator that leads from there to it."""

_LONGEST_LABEL = 40
_BATCH_ENTRIES = 1 << 18
_LETTER = re.compile(r"[^][()*^,\s]++")
_POWER = rf"{_LETTER.pattern}(?:\^-?[0-9]{{1,9}})?"
_COSET = re.compile(rf"\[({_POWER}(?:\*{_POWER})++)\]")
_CONJUGATE = re.compile(rf"\[({_LETTER.pattern})\^(?:({_LETTER.pattern})|\(({_POWER}(?:\*{_POWER})*+)\))\]")


def coset_action(
    group: PermGroup, subgroup: PermGroup, name: str | None = None, right_to_left: bool = False
) -> Map:
    """The points are `[H]`, `[H*a]`, … for the name `H`. Without a name they are 1, 2, …, H first.

    Written for products from right to left, the same points are the left cosets `[H]`, `[a*H]`, …
    """
    group.require_subgroup(subgroup)
    images, tree = _enumerate(group, subgroup, "cosets")
    labels = None if name is None else _word_labels(name, tree, group.names, lambda word: f"*{word}")
    return labelled_action(group, images, labels and _in_order(labels, right_to_left))


def coset_rows(group: PermGroup, subgroup: PermGroup) -> Ints:
    """Only the generators' action, with the subgroup as point 0."""
    return _enumerate(group, subgroup, "cosets")[0]


def element_class_action(group: PermGroup, element: Perm, right_to_left: bool = False) -> Map:
    """Conjugation. A point is written as the conjugate itself, or as `[g^a]` if that would be long."""
    row = group.member_row(element)
    images, tree = _enumerate(group, centraliser(group, [element]), "conjugates")
    if len(str(element)) > _LONGEST_LABEL:
        return labelled_action(
            group, images, _in_order(_word_labels("g", tree, group.names, _as_exponent), right_to_left)
        )
    rows = [row]
    for parent, generator in tree:
        progress.current().check()
        rows.append(conjugates(rows[parent][np.newaxis], group.rows[generator])[0])
    return labelled_action(group, images, [f"[{group.decode(row)}]" for row in rows])


def subgroup_class_action(
    group: PermGroup, subgroup: PermGroup, name: str = "H", right_to_left: bool = False
) -> Map:
    """Conjugation. The points are `[H]`, `[H^a]`, …"""
    group.require_subgroup(subgroup)
    images, tree = _enumerate(group, normaliser(group, subgroup), "conjugates")
    return labelled_action(
        group, images, _in_order(_word_labels(name, tree, group.names, _as_exponent), right_to_left)
    )


def _enumerate(group: PermGroup, subgroup: PermGroup, what: str) -> tuple[Ints, _Tree]:
    """Breadth first. A coset is known by the inverse of its least element, and that by its base images."""
    index, watcher = group.order() // subgroup.order(), progress.current()
    require_degree(group, index, what)
    table, base = subgroup.on(group.domain).table, np.array(group.table.base, dtype=np.intp)
    steps, images = inverses(group.rows), identity_rows(len(group.rows), index)
    waiting = [least_inverses(table, identity_row(group.degree), identity_rows(1, group.degree), watcher)]
    numbers, tree, done = {waiting[0][0, base].tobytes(): 0}, _Tree(), 0
    for batch in _batches(waiting, max(1, _BATCH_ENTRIES // max(group.degree, 1))):
        watcher.report(f"Listing the {what}", done, index)
        watcher.require_memory(4 * group.degree * (len(numbers) - done), f"Listing the {what}")
        for generator, step in enumerate(steps):
            moved, first_new = least_inverses(table, step, batch, watcher), len(numbers)
            reached = [numbers.setdefault(key.tobytes(), len(numbers)) for key in moved.take(base, axis=1)]
            images[generator, done : done + len(batch)] = reached
            new = [place for place, number in enumerate(reached) if number >= first_new]
            tree += [(done + place, generator) for place in new]
            waiting += [moved[new]] if new else []
        done += len(batch)
    return images, tree


def _batches(waiting: list[Ints], size: int) -> Iterator[Ints]:
    """Empties a queue that grows meanwhile."""
    while waiting:
        layer = np.concatenate(waiting)
        waiting.clear()
        for start in range(0, len(layer), size):
            yield layer[start : start + size]


def _word_labels(name: str, tree: _Tree, names: Sequence[str], attach: Callable[[Word], str]) -> list[str]:
    """Where the word would be long, the label has the point's number: `[H_57]`."""
    words: list[Word | None] = [Word()]
    labels = [f"[{name}]"]
    for number, (parent, generator) in enumerate(tree, 2):
        progress.current().check()
        start = words[parent]
        word = None if start is None else start * Word([(names[generator], 1)])
        text = "" if word is None else attach(word)
        is_short = 0 < len(text) <= _LONGEST_LABEL
        words.append(word if is_short else None)
        labels.append(f"[{name}{text}]" if is_short else f"[{name}_{number}]")
    return labels


def _in_order(labels: list[str], right_to_left: bool) -> list[str]:
    return list(map(in_other_order, labels)) if right_to_left else labels


def in_other_order(text: str) -> str:
    """With each label of a coset or a conjugate as it reads in the other order of multiplication."""
    text = _COSET.sub(lambda match: f"[{'*'.join(reversed(match[1].split('*')))}]", text)
    return _CONJUGATE.sub(_by_inverse, text)


def _by_inverse(match: re.Match[str]) -> str:
    """`H^g` is g⁻¹·H·g in either order, so in the other one g gives way to its inverse, written backwards."""
    powers = (factor.partition("^") for factor in (match[2] or match[3]).split("*"))
    word = Word((name, -int(exponent or 1)) for name, _, exponent in powers)
    return f"[{match[1]}^{word}]" if _LETTER.fullmatch(str(word)) else f"[{match[1]}^({word})]"


def _as_exponent(word: Word) -> str:
    return f"^{word}" if len(word) == 1 else f"^({word})"
