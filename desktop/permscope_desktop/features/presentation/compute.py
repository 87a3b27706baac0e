"""The answers on the Presentation tab, in the words that the tab and the report both use."""

from bisect import bisect_left
from dataclasses import dataclass
from math import inf
from random import Random
from typing import Any

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import InputError, LimitReached
from permscope.formats.presentations import read_words
from permscope.formats.vocabulary import Vocabulary
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.presented.coset_table import CosetTable
from permscope.presented.enumeration import NotDecided
from permscope.presented.from_chain import presentation_of
from permscope.presented.group import PresentedGroup, Size
from permscope.presented.maps import ToPermutations, ToPresented
from permscope.presented.presentation import Presentation, as_power
from permscope.presented.subgroup import PresentedSubgroup
from permscope.word import Word, mirrored
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.picks import build_map
from permscope_desktop.compute.presented import (
    OrderVerdict,
    Presented,
    describe_size,
    map_to_words,
    read_word,
    size_text,
)
from permscope_desktop.compute.resolver import as_images
from permscope_desktop.compute.wording import counted
from permscope_desktop.compute.writing import PLAIN_WRITER, ElementWriter
from permscope_desktop.document.presentation_entries import WordMap

LONGEST_WORD = 1_000

_MOST_LISTED = 2_000
_MOST_COPIED = 200_000
_LONGEST_INCLUDED = 100_000
UNLISTED = "Its generators are not listed."


@dataclass(frozen=True)
class Reply:
    """A value in full, and what there is to say of it."""

    text: str
    remark: str
    tone: str = ""


@dataclass(frozen=True, eq=False)
class SubgroupFacts:
    subgroup: PresentedSubgroup
    index: Size
    text: str


@dataclass(frozen=True, eq=False)
class ListedCosets:
    """The first `spelt` cosets have words that are short enough to write at once."""

    table: CosetTable
    spelt: int

    @property
    def header(self) -> list[str]:
        names = self.table.presentation.names
        return ["Coset", "Word", *(f"{name}{power}" for name in names for power in ("", "⁻¹"))]

    def cell(self, row: int, column: int) -> str:
        if column != 1:
            return str((int(self.table.columns[column - 2, row]) if column else row) + 1)
        return str(self.table.representative(row)) if row < self.spelt else f"over {LONGEST_WORD} letters"


@dataclass(frozen=True, eq=False)
class Listed:
    presentation: Presentation
    lines: tuple[str, ...]
    summary: str


@dataclass(frozen=True, eq=False)
class MapFacts:
    """Each side that has permutations has a writer. If it `inverts`, `phi` inverts each image."""

    phi: ToPermutations | ToPresented | Map
    typed: WordMap
    image: str
    kernel: str
    writer: ElementWriter
    image_writer: ElementWriter
    inverts: bool


def reduce_word(verdict: OrderVerdict, text: str) -> Reply:
    group = verdict.presented.group
    word, is_normal = group.reduce(read_word(group, text))
    if not is_normal:
        return Reply(str(word), "An equal word. It is not known to be a unique normal form.", "warning")
    return Reply(str(word), "The normal form: the least word for this element." if word else "The identity.")


def random_word(verdict: OrderVerdict, seed: int) -> str:
    return str(verdict.presented.group.random_element(Random(seed)))


def find_subgroup(verdict: OrderVerdict, given: str | WordMap) -> SubgroupFacts:
    subgroup = verdict.presented.subgroup(given)
    index = subgroup.index()
    start = "The kernel has index" if isinstance(given, WordMap) else "Index"
    return SubgroupFacts(subgroup, index, f"{start} {size_text(index)}  ·  order {_order(subgroup)}")


def list_cosets(facts: SubgroupFacts) -> ListedCosets | None:
    return None if facts.index == inf else _cosets(facts.subgroup.table)


def _cosets(table: CosetTable) -> ListedCosets:
    """Words grow along the table."""
    return ListedCosets(
        table, bisect_left(range(len(table)), True, key=lambda c: len(table.path(c)) > LONGEST_WORD)
    )


def table_text(cosets: ListedCosets) -> str:
    """With tabs between the cells, as a spreadsheet reads it."""
    header, count = cosets.header, len(cosets.table)
    if count > _MOST_COPIED:
        raise LimitReached(f"A copy holds at most {counted(_MOST_COPIED, 'coset')}.")
    lines = ["\t".join(header)]
    for row in range(count):
        progress.current().report("Copying the coset table", row, count)
        lines.append("\t".join(cosets.cell(row, column) for column in range(len(header))))
    return "\n".join(lines)


def check_member(facts: SubgroupFacts, text: str) -> Reply:
    word = read_word(facts.subgroup.parent, text)
    try:
        is_member = facts.subgroup.contains(word)
    except InputError:
        if facts.index != inf:
            raise
        return Reply("", "Not decided: the index is infinite.", "warning")
    return Reply("", "✓ In the subgroup.", "success") if is_member else Reply("", "✗ Not in the subgroup.")


def present_subgroup(facts: SubgroupFacts) -> Listed:
    if facts.index == inf:
        raise InputError("Only a subgroup of finite index is given a presentation.")
    found = facts.subgroup.presented
    inclusion = [f"{name} ↦ {word}" for name, word in zip(found.group.names, found.words, strict=True)]
    return _listed(found.group.presentation, inclusion)


def include(facts: SubgroupFacts, text: str, rewriting: bool) -> Reply:
    """The inclusion of the presented subgroup, or the lift under it."""
    subgroup, found = facts.subgroup, facts.subgroup.presented
    word = read_word(subgroup.parent if rewriting else found.group, text)
    if sum(abs(exponent) for _, exponent in word) > _LONGEST_INCLUDED:
        raise LimitReached(f"A word here has at most {counted(_LONGEST_INCLUDED, 'letter')}.")
    if not rewriting:
        words = dict(zip(found.group.names, found.words, strict=True))
        return Reply(str(_substituted(word, words)), "The same element, in the group's generators.")
    if not subgroup.contains(word):
        return Reply("", "✗ Not in the subgroup, so it has no lift.")
    return Reply(str(found.rewrite(word)), "The same element, in the new generators.")


def _substituted(word: Word, words: dict[str, Word]) -> Word:
    result = Word()
    for name, exponent in word:
        progress.current().check()
        result *= words[name] ** exponent
    return result


def present_group(explored: Explored) -> Listed:
    found = presentation_of(explored.group)
    if explored.right_to_left:
        found = Presentation(found.names, tuple(map(mirrored, found.relators)))
    return _listed(found, [])


def _listed(presentation: Presentation, inclusion: list[str]) -> Listed:
    relators = [f"{as_power(relator)} = 1" for relator in presentation.relators]
    return Listed(presentation, (*inclusion, *relators), describe_size(presentation))


def find_map(source: Presented | Explored, typed: WordMap) -> MapFacts:
    phi: ToPermutations | ToPresented | Map
    writer = source.writer if isinstance(source, Explored) else PLAIN_WRITER
    image_writer, inverts = PLAIN_WRITER, False
    if isinstance(source, Presented):
        if isinstance(phi := source.map(typed), ToPermutations):
            named, inverts = source.in_order(phi.image()).generators, source.right_to_left
            image_writer = ElementWriter(
                Vocabulary(named, terms=source.terms_of(typed), right_to_left=inverts)
            )
    elif pick := as_images(typed):
        picked = build_map(source.group, pick, source.vocabulary, source.notation)
        phi, image_writer = picked.phi, source.image(picked).writer
    else:
        phi, inverts = map_to_words(source.group, typed, source.right_to_left), source.right_to_left
    order = phi.image().order()
    image = f"order {size_text(order)}"
    if isinstance(phi, ToPresented):
        image += f"  ·  index {size_text(len(phi.codomain.table) // order)} in the target"
    return MapFacts(
        phi,
        typed,
        image,
        f"index {size_text(order)}  ·  order {_order(phi.kernel())}",
        writer,
        image_writer,
        inverts,
    )


def kernel_generators(facts: MapFacts) -> str:
    return _generators(facts.phi.kernel(), facts.writer)


def translate(facts: MapFacts, text: str, backwards: bool) -> Reply:
    phi: Any = facts.phi
    target = phi.codomain if isinstance(phi, ToPresented) else phi.image()
    own, other = (facts.image_writer, facts.writer) if backwards else (facts.writer, facts.image_writer)
    asked = _read(target if backwards else phi.source, text, own.vocabulary)
    if isinstance(asked, PermGroup | PresentedSubgroup):
        found = phi.preimage_of(asked) if backwards else phi.image_of(asked)
        index = f", index {size_text(found.index())}" if isinstance(found, PresentedSubgroup) else ""
        remark = f"The {'pre' * backwards}image: order {_order(found)}{index}."
        try:
            return Reply(_generators(found, other), remark)
        except LimitReached:
            return Reply("", f"{remark} {UNLISTED}")
    with own.naming_outsiders("the image" if backwards else "the source"):
        found = phi.lift(asked) if backwards else phi.apply(asked)
    if facts.inverts:
        found = found.inverse() if isinstance(found, Perm) else _inverse(phi, found)
    written = other.write(found) if isinstance(found, Perm) else str(found)
    if backwards:
        return Reply(written, "One lift. All lifts form its coset of the kernel.")
    return Reply(written, "It lies outside the kernel." if found else "It lies in the kernel.")


def _inverse(phi: ToPermutations | ToPresented, word: Word) -> Word:
    """In a finite target, as its normal form."""
    return phi.codomain.reduce(word.inverse())[0] if isinstance(phi, ToPresented) else word.inverse()


def _read(group: PermGroup | PresentedGroup, text: str, vocabulary: Vocabulary) -> object:
    if isinstance(group, PermGroup):
        perms, is_list = vocabulary.read(text).elements
        return group.subgroup(perms) if is_list else perms[0]
    words, is_list = read_words(text, group.names)
    return PresentedSubgroup(group, words) if is_list else words[0]


def _order(subgroup: PermGroup | PresentedSubgroup) -> str:
    try:
        return size_text(subgroup.order())
    except (NotDecided, InputError):
        return size_text(None)


def _generators(subgroup: PermGroup | PresentedSubgroup, writer: ElementWriter) -> str:
    if isinstance(subgroup, PermGroup):
        return writer.subgroup(subgroup.generators.values())
    if len(subgroup.words) > _MOST_LISTED:
        raise LimitReached(f"Its {counted(len(subgroup.words), 'generator')} are too many to list.")
    return f"<{', '.join(dict.fromkeys(as_power(word) for word in subgroup.words if word)) or '1'}>"
