"""Everything that Permscope raises on purpose."""

from collections.abc import Callable
from typing import Any

from permscope.lazy import once


class PermscopeError(Exception):
    """The base of every error whose message is meant for the user."""


class InputError(PermscopeError):
    """Text, a file or an argument that cannot be read. Lines and columns count from 1."""

    def __init__(
        self, message: str, line: int | None = None, column: int | None = None, length: int = 1
    ) -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        self.column = column
        self.length = length

    def __str__(self) -> str:
        if self.line is None:
            return self.message
        column = "" if self.column is None else f", column {self.column}"
        return f"Line {self.line}{column}: {self.message}"


class Ambiguous(InputError):
    """Text that could mean several groups. A choice is a description, and a whole text to use instead."""

    def __init__(
        self,
        message: str,
        line: int | None = None,
        column: int | None = None,
        length: int = 1,
        choices: tuple[tuple[str, str], ...] = (),
    ) -> None:
        super().__init__(message, line, column, length)
        self.choices = choices


class NotAMember(PermscopeError):
    """`element` lies outside the group that it had to be in."""

    def __init__(self, message: str, element: Any = None) -> None:
        super().__init__(message)
        self.element = element


class NotInvariant(PermscopeError):
    """The generator named `generator` breaks a set or a partition at `point`."""

    def __init__(self, message: str, generator: str = "", point: int | str = "") -> None:
        super().__init__(message)
        self.generator = generator
        self.point = point


class NotAHomomorphism(PermscopeError):
    """`relator` is the identity in the source, but the images turn it into `relator_image`."""

    def __init__(
        self,
        message: str,
        relator: Any = None,
        relator_image: Any = None,
        find_images: Callable[[], Any] = lambda: None,
    ) -> None:
        super().__init__(message)
        self.relator = relator
        self.relator_image = relator_image
        self._find_images = find_images

    @once
    def images_of_identity(self) -> Any:
        """The images of all relators: a normal subgroup of the group that the images generate."""
        return self._find_images()

    def __reduce__(self) -> tuple[object, ...]:
        """So that the error can leave a worker process. `images_of_identity` stays behind."""
        return NotAHomomorphism, (str(self), self.relator, self.relator_image)


def with_groups_as(error: NotAHomomorphism, wrap: Callable[[Any], Any]) -> NotAHomomorphism:
    """The same error, with `images_of_identity` passed through `wrap`."""
    return NotAHomomorphism(
        str(error), error.relator, error.relator_image, lambda: wrap(error.images_of_identity)
    )


class LimitReached(PermscopeError):
    """A computation would pass a stated limit of size or memory."""


class Cancelled(PermscopeError):
    """A computation was stopped on request."""
