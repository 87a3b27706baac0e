"""A group as part of an expression, whose elements can be read and written whether it has terms or not."""

from collections.abc import Callable

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.lazy import once
from permscope.notation.brackets import split_outside
from permscope.notation.source import quote
from permscope.perm import Perm
from permscope.terms import BookGroup
from permscope.word import default_names


class Operand:
    """`read` takes any word or element in the group's notation, which is the business of `formats`."""

    def __init__(self, book: BookGroup, read: Callable[[str], Perm], right_to_left: bool) -> None:
        self.book, self._read, self.right_to_left = book, read, right_to_left

    @once
    def group(self) -> PermGroup:
        return PermGroup.generated_by(self.book.generators, self.book.points, self.book.order)

    @property
    def order(self) -> int:
        return self.book.order or self.group.order()

    @property
    def is_additive(self) -> bool:
        return bool(self.book.terms and self.book.terms.is_additive)

    @property
    def names(self) -> dict[str, Perm]:
        return dict(self.book.terms.names) if self.book.terms else {}

    @property
    def letters(self) -> dict[str, Perm]:
        """The names that are the book's own, such as r or i, and not just those of the generators."""
        return {
            name: perm
            for name, perm in self.names.items()
            if name not in default_names(len(self.book.generators))
        }

    @property
    def title(self) -> str:
        """In brackets if it is an expression itself."""
        title = self.book.title
        return f"({title})" if len(split_outside(title, " /")) > 1 else title

    def multiply(self, first: Perm, second: Perm) -> Perm:
        return second * first if self.right_to_left else first * second

    def label(self, element: Perm) -> str | None:
        if self.book.terms:
            return self.book.terms.label(element)
        return str(element) if self.group.contains(element) else None

    def element(self, text: str) -> Perm:
        """The error has no place, since the text is a part of another."""
        try:
            element = self._read(text.strip())
        except InputError as error:
            raise InputError(f"{quote(text)} is no element of {self.book.title}. {error.message}") from None
        if self.label(element) is None:
            raise InputError(f"{quote(text)} is no element of {self.book.title}.")
        return element
