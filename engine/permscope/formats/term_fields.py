"""Expressions over a group's own elements, such as `i*j`, `15+12`, `3(1,2)` or `<r²s, s>`.

Only the `Terms` know what one element looks like. So each stretch of the text is offered to them whole,
and is split at its weakest operator if they decline.
"""

import re
from collections.abc import Iterator, Mapping

from permscope import progress
from permscope.errors import InputError
from permscope.formats.fields import Elements, Lookup, read_element
from permscope.notation.integers import remainder
from permscope.notation.lexer import NAME, TOKEN, exponent_digits
from permscope.notation.names import IDENTITY_NAMES, Names
from permscope.notation.parser import MAX_DEPTH
from permscope.notation.source import plain, quote
from permscope.perm import Perm, product
from permscope.terms import Terms

_Span = tuple[int, int]

_OPENERS, _CLOSERS = "([{<", ")]}>"
_WORD = re.compile(rf"[0-9]++|{NAME}")
_NUMBERS = re.compile(r"\([0-9\s,]*+\)")
_INTEGER_MATRIX = re.compile(r"\[\[[][0-9, -]++")
_MOST_PIECES = 8
"""How many words, brackets and exponents one element may have, where it stands beside others."""


class NotInTerms(InputError):
    """Something that has the form of one of the group's elements, `typed`, and is none."""

    typed = ""


class TermField:
    """`has_terms` says, after reading, whether the text held anything but cycles and names."""

    def __init__(
        self, text: str, terms: Terms, letters: Mapping[str, Perm], right_to_left: bool = False
    ) -> None:
        self._typed, self._text = text, plain(text)
        self._terms, self._letters, self._names = terms, letters, Names(letters)
        self._right_to_left = right_to_left
        self._closes: dict[int, int] = {}
        self.has_terms = False
        self.note = ""

    def read(self, named: Lookup | None = None) -> Elements:
        whole = start, end = self._stripped(0, len(self._text))
        if not (named and named(self._text[start:end])) and (one := self._literal(whole)) is not None:
            return Elements((one,), False)
        self._match_brackets()
        opener = self._text[start : start + 1] if self._closes.get(start) == end else ""
        listed = self._split((start + 1, end - 1) if opener in ("<", "{") else whole, ",")
        perms: list[Perm] = []
        is_subgroup = opener == "<" or len(listed) > 1
        for _, item in listed:
            members = named(self._text[slice(*item)]) if named else None
            perms += [self._sum(item)] if members is None else members
            is_subgroup |= members is not None
        return Elements(tuple(perms), is_subgroup)

    def _match_brackets(self) -> None:
        opened: list[int] = []
        for place, character in enumerate(self._text):
            if character in _OPENERS:
                opened.append(place)
                if len(opened) > MAX_DEPTH + 1:  # as for cycles, the innermost is not counted
                    raise self._error("Brackets are nested too deeply.", (place, place + 1))
            elif character in _CLOSERS and not self._text.endswith("->", 0, place + 1):
                if not opened or _OPENERS.index(self._text[opened[-1]]) != _CLOSERS.index(character):
                    raise self._error(f"This “{character}” closes no bracket.", (place, place + 1))
                self._closes[opened.pop()] = place + 1
        if opened:
            raise self._error("This bracket is never closed.", (opened[-1], opened[-1] + 1))

    def _error(self, message: str, span: _Span, kind: type[InputError] = InputError) -> InputError:
        return kind(message, 1, span[0] + 1, max(1, span[1] - span[0]))

    def _stripped(self, start: int, end: int) -> _Span:
        stretch = self._text[start:end]
        start += len(stretch) - len(stretch.lstrip())
        return start, start + len(stretch.strip())

    def _pieces(self, span: _Span) -> Iterator[_Span]:
        """Brackets, words, numbers, whole exponents and single signs."""
        place, end = span
        while place < end:
            token = TOKEN.match(self._text, place, end)
            found = token if token and token.lastgroup == "power" else _WORD.match(self._text, place, end)
            stop = self._closes.get(place) or (found.end() if found else place + 1)
            if not self._text[place].isspace():
                yield place, stop
            place = stop

    def _split(self, span: _Span, signs: str) -> list[tuple[str, _Span]]:
        """The stretches between the signs, each with the sign before it. A minus may open a stretch."""
        parts, sign, start, last = [], "", span[0], "+"
        for piece in self._pieces(span):
            text = self._text[slice(*piece)]
            if len(text) == 1 and text in signs and not (text == "-" and last in ("+", "-", "*", "/")):
                parts.append((sign, self._stripped(start, piece[0])))
                sign, start = text, piece[1]
            last = text
        return [*parts, (sign, self._stripped(start, span[1]))]

    def _literal(self, span: _Span) -> Perm | None:
        progress.current().check()
        typed = self._typed[slice(*span)]
        try:
            found = self._terms.element(typed) if typed else None
        except InputError as error:
            refusal = self._error(error.message, span, NotInTerms)
            assert isinstance(refusal, NotInTerms)
            self.has_terms, refusal.typed = True, typed
            raise refusal from None
        self.has_terms |= found is not None
        return found

    def _tried(self, span: _Span) -> Perm | None:
        """For a stretch that may yet turn out to be several things."""
        had_terms = self.has_terms
        try:
            return self._literal(span)
        except NotInTerms:
            self.has_terms = had_terms
            return None

    def _times(self, factors: list[Perm]) -> Perm:
        return product(reversed(factors) if self._right_to_left else factors)

    def _sum(self, span: _Span) -> Perm:
        parts = self._split(span, "+-") if self._terms.is_additive else []
        if len(parts) < 2:
            return self._product(span)
        total: list[Perm] = []
        self.has_terms = True
        while parts:  # an element may hold a plus sign itself, as a coset does
            for count in range(min(len(parts), _MOST_PIECES), 0, -1):
                stretch = parts[0][1][0], parts[count - 1][1][1]
                if (found := self._tried(stretch) if count > 1 else self._product(stretch)) is not None:
                    total.append(found.inverse() if parts[0][0] == "-" else found)
                    del parts[:count]
                    break
        return self._times(total)

    def _product(self, span: _Span) -> Perm:
        parts = self._split(span, "*/∘")
        if len(parts) == 1:
            return self._signed(span)
        if (found := self._tried(span)) is not None:
            return found
        if not self._right_to_left and any(sign == "∘" for sign, _ in parts):
            raise self._error("Products here run from left to right, so write g*f for f∘g.", span)
        if self._terms.is_additive and self._is_number(parts[0][1]):
            if self._tried(parts[0][1]) is None:
                return self._multiple(parts[0][1], self._signed((parts[1][1][0], span[1])))
            self.note = " In this group * means +. A multiple is written as in 3(5)."
        factors = [
            self._signed(part).inverse() if sign == "/" else self._signed(part) for sign, part in parts
        ]
        return self._times(factors)

    def _is_number(self, span: _Span) -> bool:
        text = self._text[slice(*span)]
        return text.isascii() and text.isdigit()

    def _multiple(self, number: _Span, element: Perm) -> Perm:
        self.has_terms = True
        return element ** remainder(self._text[slice(*number)], element.order())

    def _signed(self, span: _Span) -> Perm:
        start = span[0]
        pieces = list(self._pieces(span))
        is_one_thing = len(pieces) == 1 and self._text[start] != "("
        found = self._literal(span) if is_one_thing else self._tried(span)
        if found is not None:
            return found
        negated = bool(pieces) and self._text[start] == "-"
        if len(pieces) == negated:
            raise self._error("An element is missing here.", span)
        found = self._side_by_side(pieces[negated:])
        if not negated:
            return found
        if self._terms.is_additive:
            self.has_terms = True
            return found.inverse()
        label = self._terms.label(found)
        opposite = None if label is None else self._negative(label, span)
        if opposite is None:
            raise self._error("A minus sign means nothing here. An inverse is written as in a^-1.", span)
        return opposite

    def _negative(self, label: str, span: _Span) -> Perm | None:
        self.has_terms = True
        label = plain(label)
        if _INTEGER_MATRIX.fullmatch(label):
            label = re.sub("-?[0-9]+", lambda entry: str(-int(entry[0])), label)
        else:
            label = label[1:] if label.startswith("-") else f"-{label}"
        try:
            return self._terms.element(label)
        except InputError as error:
            raise self._error(error.message, span) from None

    def _side_by_side(self, pieces: list[_Span]) -> Perm:
        if self._terms.is_additive and len(pieces) > 1 and self._is_number(pieces[0]):
            if self._is_number(pieces[1]):
                raise self._error("Put + or a comma between two numbers.", (pieces[0][0], pieces[1][1]))
            if not self._is_exponent(pieces, 1):
                return self._multiple(pieces[0], self._side_by_side(pieces[1:]))
        factors: list[Perm] = []
        place = 0
        while place < len(pieces):
            letters, place = self._factor(pieces, place)
            *before, last = letters
            while self._is_exponent(pieces, place):
                last, place = self._raised(last, pieces, place)
            factors += [*before, last]
        return self._times(factors)

    def _is_exponent(self, pieces: list[_Span], place: int) -> bool:
        if place >= len(pieces):
            return False
        token = TOKEN.match(self._text, *pieces[place])
        return token is not None and (token.lastgroup == "power" or self._text[pieces[place][0]] in "^'")

    def _raised(self, base: Perm, pieces: list[_Span], place: int) -> tuple[Perm, int]:
        text = self._text[slice(*pieces[place])]
        if text != "^":
            self.note += " In this group a power is a multiple." * (self._terms.is_additive and not self.note)
            return base ** remainder("-1" if text == "'" else exponent_digits(text), base.order()), place + 1
        if place + 1 == len(pieces):
            raise self._error("After ^ comes a whole number, or an element to conjugate by.", pieces[place])
        letters, after = self._factor(pieces, place + 1, whole_words=False)
        if len(letters) > 1:
            raise self._error("How much of this is in the exponent? Add brackets or *.", pieces[place + 1])
        return self._times([letters[0].inverse(), base, letters[0]]), after

    def _factor(self, pieces: list[_Span], place: int, whole_words: bool = True) -> tuple[list[Perm], int]:
        """The longest element that starts here, or several names run together, and the place after it."""
        start = pieces[place][0]
        for after in range(min(len(pieces), place + _MOST_PIECES), place, -1):
            text = self._text[start : pieces[after - 1][1]]
            is_word = text not in self._letters and any(map(text.endswith, self._letters))
            is_word |= after > place + 1 and self._is_exponent(pieces, after - 1)
            if is_word and (not whole_words or self._is_exponent(pieces, after)):
                continue  # an exponent belongs to the last letter alone
            if self._is_cycles(pieces, place):
                break
            if (found := self._tried((start, pieces[after - 1][1]))) is not None:
                return [found], after
        after = self._run_end(pieces, place)
        if self._is_cycles(pieces, place):
            return [self._cycles((start, pieces[after - 1][1]))], after
        return self._atom(pieces[place]), place + 1

    def _run_end(self, pieces: list[_Span], place: int) -> int:
        while place < len(pieces) and _NUMBERS.fullmatch(self._text, *pieces[place]):
            place += 1
        return place

    def _is_cycles(self, pieces: list[_Span], place: int) -> bool:
        """Brackets of numbers, side by side, are cycles unless each is an element, or they begin one."""
        after = self._run_end(pieces, place)
        run, had_terms = pieces[place:after], self.has_terms
        goes_on = run and after < len(pieces) and not self._is_exponent(pieces, after)
        if goes_on and self._tried((run[0][0], pieces[after][1])) is not None:
            return False
        are_elements = not (self._terms.is_additive and len(run) > 1) and all(
            self._tried(piece) is not None
            or self._tried(self._stripped(piece[0] + 1, piece[1] - 1)) is not None
            for piece in run
        )
        self.has_terms = had_terms
        return not are_elements

    def _cycles(self, span: _Span) -> Perm:
        """What is refused as an element is cycles only if these are in the group."""
        cycles = read_element(" " * span[0] + self._typed[slice(*span)], self._letters, self._right_to_left)
        if self._terms.label(cycles) is None:
            self._literal(span)
        return cycles

    def _atom(self, span: _Span) -> list[Perm]:
        start, end = span
        text = self._text[start:end]
        if spellings := self._names.spellings(text) if start not in self._closes else []:
            if len(spellings) > 1:
                raise self._error(f"{quote(text)} can be read in two ways. Write it with *.", span)
            powers = ((self._letters[name], digits) for name, digits in spellings[0])
            return [letter ** remainder(digits, letter.order()) for letter, digits in powers]
        is_unit_matrix = text == "I" and (self._terms.label(Perm()) or "").startswith("[[")
        if text in IDENTITY_NAMES or text == "1" or is_unit_matrix:
            return [Perm()]
        inside = self._split((start + 1, end - 1), ",") if start in self._closes else []
        if text[0] in "({" and len(inside) == 1:
            return [self._sum(inside[0][1])]
        if text[0] == "[" and len(inside) == 2:
            try:
                left, right = (self._sum(item) for _, item in inside)
            except InputError:
                self._literal(span)
                raise
            return [self._times([left.inverse(), right.inverse(), left, right])]
        if (found := self._literal(span)) is not None:
            return [found]
        if text[0] == "(":
            return [self._cycles(span)]
        raise self._error(
            f"{quote(self._typed[start:end])} is not an element of this group.{self._hint()}", span
        )

    def _hint(self) -> str:
        label = next(filter(None, map(self._terms.label, filter(None, self._letters.values()))), None)
        return f" Its elements are written like {quote(label)}." if label else ""
