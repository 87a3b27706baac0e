"""The public face of a class of elements, subgroups or homomorphisms."""

from collections.abc import Callable
from typing import Generic, TypeVar

from permscope.lazy import Unpickled, once
from permscope.numbers import shortened

T = TypeVar("T")


class Conjugates(Generic[T], Unpickled):
    """`size` elements, subgroups or maps that are conjugate to the `representative`."""

    def __init__(self, size: int, find_representative: Callable[[], T]) -> None:
        self.size = size
        self._find_representative = find_representative

    @once
    def representative(self) -> T:
        return self._find_representative()

    def __repr__(self) -> str:
        return f"<{shortened(self.size)} conjugate{'s' * (self.size > 1)} of {self.representative!r}>"
