"""Groups by name, and expressions in them. From the weakest operator to the strongest:

quotient = product { "/" subgroup }
product  = wreath { "×" wreath }  |  wreath { "⋊" [ "[" relations "]" ] wreath }
wreath   = power { "≀" power }
power    = ( name | "<" generators ">" | "(" quotient ")" ) [ "^" number ]
"""

import re
from collections.abc import Callable, Iterable
from functools import reduce
from typing import NamedTuple

from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.formats.book.expression_text import ExpressionText, Stretch
from permscope.formats.book.semidirect_actions import semidirect_product
from permscope.formats.vocabulary import Vocabulary
from permscope.notation.lexer import exponent_digits
from permscope.notation.parser import MAX_DEPTH
from permscope.notation.source import Edit, quote
from permscope.numbers import rough, written_power
from permscope.perm import Perm
from permscope.search.problems import centre
from permscope.terms import BookGroup
from permscope.textbook import quotients
from permscope.textbook.catalogue import catalogue_group
from permscope.textbook.named_subgroups import SeveralSubgroups, subgroup_named
from permscope.textbook.names import named_group
from permscope.textbook.operands import Operand
from permscope.textbook.products import MAX_FACTORS, check_factors, direct_product, wreath_product
from permscope.wording import first_names

_ACTION = r"(?:\s*+_?\s*+[\[{](?P<action>\0*+)[\]}]|\s*+_\s*+[^\W\d])?"
_AFTER_NAME = r"(?:(?<![^\W\d_])|(?<=[Zℤ₀-₉⁰¹²³⁴-⁹]))"
_OPERATOR = re.compile(
    r"[Zℤz]\s*+/\s*+(?:[0-9^]++(?:\s*+[Zℤz])?|\(\0*+\))|\^\s*+(?:[x×]|\\times)"  # parts of names
    rf"|(?:(?P<right>⋊|\\rtimes|><\||{_AFTER_NAME}[x×]\||:(?=\s*+(?:[^\W\d]|[(\[_])))|(?P<left>⋉|\\ltimes|\|[x×]))"
    rf"{_ACTION}|(?P<direct>[×⊕⨯✕]|\\times|\\oplus|{_AFTER_NAME}[xX])"
    rf"|(?P<wreath>≀|\\wr|{_AFTER_NAME}[Ww]r(?:eath)?)|(?P<over>/)"
)
_POWER = re.compile(r"(?:\^\s*+(?:[0-9]++|\{\s*+[0-9]++\s*+\})|(?<![⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]++)\Z")
_LIST = re.compile(r"(?:<\0*+>|\[\0*+\](?:, *+\[\0*+\])*+)(?: ++(?:mod|over)\b.*+)?")
_CENTRE = re.compile(r"(?:Z|[Cc]ent(?:re|er))(?:\s*+\((\0*+)\))?")
_MULTIPLES = re.compile(r"([0-9]{1,18}+) *+[ZℤG]")
_DERIVED = re.compile(r"(.+)'|\[(.+), ?\2\]")
_POLYGON = re.compile(r"(?i:d|dih|dihedralgroup)[_{( ]*+[0-9₀-₉]*[02468₀₂₄₆₈][})]?")

ListReader = Callable[[Stretch], BookGroup]
"""Reads generators in angle brackets."""


class _NoExpression(Exception):
    """The text does not start with a group."""


class _Sign(NamedTuple):
    """`kind` is the name of a group in `_OPERATOR`."""

    kind: str
    place: Stretch
    action: Stretch | None


def read_expression(text: ExpressionText, right_to_left: bool, read_list: ListReader) -> BookGroup | None:
    """None unless the text is meant as one."""
    if not text.values or not all(text.names[text.has_title() : -1]):
        return None
    reader = _ExpressionReader(text, right_to_left, read_list)
    if "=" in text.outline(last := text.values[-1]) or text[last].startswith("["):
        return None
    try:
        book = reader.group(last).book
    except _NoExpression:
        return None
    for name, value in zip(text.names[:-1], text.values, strict=False):
        if name and value not in reader.used:
            message = f"{quote(name)} is left out, since the last line does not use it."
            text.source.note("unused", message, value.start, each_time=True)
    return book


class _ExpressionReader:
    def __init__(self, text: ExpressionText, right_to_left: bool, read_list: ListReader) -> None:
        self._text, self._right_to_left, self._read_list = text, right_to_left, read_list
        self._groups: dict[Stretch, Operand] = {}
        self._depth = 0
        self.used: set[Stretch] = set()

    def group(self, stretch: Stretch) -> Operand:
        if stretch not in self._groups:
            self._depth += 1
            if self._depth > MAX_DEPTH and not self._groups:
                raise _NoExpression
            if self._depth > MAX_DEPTH:
                raise self._text.error(f"The expression is nested past the limit of {MAX_DEPTH}.", stretch)
            self._groups[stretch] = self._value(stretch)
            self._depth -= 1
        return self._groups[stretch]

    def _operand(self, book: BookGroup) -> Operand:
        words = Vocabulary(book.generators, terms=book.terms, right_to_left=self._right_to_left)
        return Operand(book, words.element, self._right_to_left)

    def _value(self, stretch: Stretch) -> Operand:
        if defined := self._defined(stretch):
            return self.group(defined)
        if book := self._named(stretch):
            return self._operand(book)
        signs = self._signs(stretch)
        for kinds, combine in (
            (("over",), self._quotient),
            (("direct", "left", "right"), self._product),
            (("wreath",), self._wreath),
        ):
            if weakest := [sign for sign in signs if sign.kind in kinds]:
                return self._operand(combine(stretch, weakest))
        if self._power(stretch):
            return self._operand(self._direct(stretch, [stretch]))
        if inner := self._text.inside(stretch, "()") or self._text.inside(stretch, "{}"):
            return self.group(inner)
        if stretch != self._text.values[-1] and _LIST.fullmatch(self._text.outline(stretch), stretch.start):
            return self._operand(self._read_list(stretch))
        if not self._groups:
            raise _NoExpression
        name = self._text[stretch]
        message = f"{quote(name)} is not the name of a group." if name else "A group is missing here."
        raise self._text.error(message, stretch)

    def _defined(self, stretch: Stretch) -> Stretch | None:
        """Through any number of names for names."""
        value = None
        while earlier := self._text.definition(value or stretch):
            self.used.add(value := earlier)
        return value

    def _named(self, stretch: Stretch) -> BookGroup | None:
        name = self._text[stretch]
        with self._text.blaming(stretch):
            book = catalogue_group(name, self._right_to_left) or named_group(name, self._right_to_left)
        if book and _POLYGON.fullmatch(name):
            sides = (book.order or 0) // 2
            message = (
                f"{book.title} is read as the symmetries of the {sides}-gon, of order {2 * sides}. "
                f"For the dihedral group of order {sides}, as in GAP, write D{sides // 2}."
            )
            self._text.source.note("dihedral", message, stretch.start)
        return book

    def _signs(self, stretch: Stretch) -> list[_Sign]:
        """A subscript without a relation, as in ⋊_φ, says nothing."""
        signs = []
        for match in _OPERATOR.finditer(self._text.outline(stretch), stretch.start):
            for kind in ("right", "left", "direct", "wreath", "over"):
                if match[kind]:
                    action = Stretch(*match.span("action"))
                    is_stated = match["action"] and not re.fullmatch(r"[^\W\d]", self._text[action])
                    signs.append(_Sign(kind, Stretch(*match.span()), action if is_stated else None))
        return signs

    def _between(self, stretch: Stretch, signs: Iterable[_Sign]) -> list[Stretch]:
        cuts = [stretch.start, *(offset for sign in signs for offset in sign.place), stretch.end]
        return list(map(self._text.trimmed, cuts[::2], cuts[1::2]))

    def _power(self, stretch: Stretch) -> tuple[Stretch, int] | None:
        match = _POWER.search(self._text.flat, *stretch)
        if not match or self._signs(stretch) or self._named(stretch):
            return None
        self.group(base := self._text.trimmed(stretch.start, match.start()))
        digits = exponent_digits(match[0].strip("^{} "))
        if len(digits) > 9 or not 1 <= int(digits) <= MAX_FACTORS:
            raise self._text.error(
                f"A power of a group is from 1 to {MAX_FACTORS:,}.", Stretch(*match.span())
            )
        return base, int(digits)

    def _direct(self, whole: Stretch, parts: list[Stretch]) -> BookGroup:
        """The factors of a power count one by one."""
        factors, titles = list[Operand](), []
        for part in parts:
            base, count = self._power(part) or (part, 1)
            factors += [self.group(base)] * count
            titles.append(written_power(factors[-1].title, count))
            with self._text.blaming(whole):
                check_factors(factors)  # before the next one is built
        with self._text.blaming(whole):
            return direct_product(" × ".join(titles), factors) if len(factors) > 1 else factors[0].book

    def _product(self, whole: Stretch, signs: list[_Sign]) -> BookGroup:
        parts = self._between(whole, signs)
        if all(sign.kind == "direct" for sign in signs):
            return self._direct(whole, parts)
        if any(sign.kind == "direct" for sign in signs):
            self.group(parts[0])
            choices = [
                self._bracketed(whole, [s for s in signs if (s.kind == "direct") is k]) for k in (True, False)
            ]
            raise self._text.ambiguous("Brackets must say which product comes first.", whole, choices)
        last = signs[-1]
        left, right = map(self.group, self._between(whole, [last]))
        symbol, normal, top = ("⋊", left, right) if last.kind == "right" else ("⋉", right, left)
        return semidirect_product(self._text, whole, Edit(*last.place, symbol), last.action, normal, top)

    def _bracketed(self, whole: Stretch, weakest: list[_Sign]) -> tuple[str, list[Edit]]:
        """A choice in which these operators come last."""
        edits, words = [], []
        for part, sign in zip(self._between(whole, weakest), [*weakest, None], strict=True):
            has_signs = bool(self._signs(part))
            edits += [Edit(part.start, part.start, "("), Edit(part.end, part.end, ")")] * has_signs
            words += [f"({self._text[part]})" if has_signs else self._text[part]]
            words += [self._text[sign.place]] if sign else []
        return " ".join(words), edits

    def _wreath(self, whole: Stretch, signs: list[_Sign]) -> BookGroup:
        first, *others = map(self.group, self._between(whole, signs))
        with self._text.blaming(whole):
            return reduce(lambda bottom, top: self._operand(wreath_product(bottom, top)), others, first).book

    def _quotient(self, whole: Stretch, signs: list[_Sign]) -> BookGroup:
        above, below = self._between(whole, signs[-1:])
        parent = self.group(above)
        if later := [sign for sign in self._signs(below) if sign.kind != "wreath"]:
            choices = [self._bracketed(whole, later[:1]), self._bracketed(whole, signs[-1:])]
            raise self._text.ambiguous("Brackets must say where the subgroup ends.", whole, choices)
        subgroup = self._subgroup(parent, below, whole)
        with self._text.blaming(below):
            book = quotients.quotient_group(parent, subgroup, self._text[below])
        name = book.terms.label(Perm()) if book.terms else ""
        message = (
            f"The elements are the cosets in {parent.book.title} of {name} = "
            f"⟨{first_names(_labels(parent, subgroup), 6, 60)}⟩, which has order {rough(subgroup.order())}."
        )
        self._text.source.note("quotient", message, below.start, each_time=True)
        return book

    def _subgroup(self, parent: Operand, stretch: Stretch, whole: Stretch) -> PermGroup:
        text, value = self._text, self._defined(stretch) or stretch
        if listed := text.inside(value, "<>") or text.inside(value, "{}"):
            perms = []
            for item in text.items(listed):
                with text.blaming(item):
                    perms.append(parent.element(text[item]))
            with text.blaming(value):
                is_set = not text.inside(value, "<>")
                return (
                    quotients.subgroup_of_members(parent, perms) if is_set else parent.group.subgroup(perms)
                )
        if parent.is_additive and (match := _MULTIPLES.fullmatch(text.flat, *value)):
            times = int(match[1])
            return parent.group.subgroup([perm**times for perm in parent.book.generators.values()])
        if match := _CENTRE.fullmatch(text.outline(value), value.start):
            return centre(self._inside(parent, text.trimmed(*match.span(1)) if match[1] else None, whole))
        if match := _DERIVED.fullmatch(text.flat, *value):
            of = text.trimmed(*match.span(1 if match[1] else 2))
            return derived_subgroup(self._inside(parent, of, whole))
        return self._by_name(parent, stretch, whole)

    def _inside(self, parent: Operand, stretch: Stretch | None, whole: Stretch) -> PermGroup:
        """The group whose centre or derived subgroup is meant. G is the parent, unless it is defined."""
        if stretch is None or (self._text[stretch] == "G" and not self._defined(stretch)):
            return parent.group
        return self._by_name(parent, stretch, whole)

    def _by_name(self, parent: Operand, stretch: Stretch, whole: Stretch) -> PermGroup:
        """Where the points are not the book's own, it is chance if they are those of the named group."""
        wanted = self.group(stretch).book
        by_points = not parent.book.terms or parent.book.points == wanted.points
        with self._text.blaming(stretch):
            try:
                return subgroup_named(parent.group, wanted, normal=True, by_points=by_points)
            except SeveralSubgroups as error:
                texts = [f"⟨{', '.join(_labels(parent, subgroup))}⟩" for subgroup in error.subgroups]
                choices = [(text, [Edit(*stretch, text)]) for text in texts]
                raise self._text.ambiguous(error.message, whole, choices) from None


def _labels(parent: Operand, subgroup: PermGroup) -> list[str]:
    perms = list(subgroup.generators.values()) or [next(subgroup.elements())]
    return [parent.label(perm) or "" for perm in perms]
