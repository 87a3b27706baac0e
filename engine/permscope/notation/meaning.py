"""What an expression means in a group. Subclasses supply the group: words, cycles or permutations."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Generic, TypeVar

from permscope import progress
from permscope.errors import InputError
from permscope.notation.names import IDENTITY_NAMES, Names, Spelling
from permscope.notation.source import Source, quote
from permscope.notation.tree import Bracket, Cycles, Exponent, Inverse, Name, Node, Number, Product, Raised

T = TypeVar("T")


class Meaning(ABC, Generic[T]):
    products_from_right = False
    """Whether in `a*b` it is b that acts first."""

    def __init__(self, source: Source, names: Names) -> None:
        self.source = source
        self.names = names

    @abstractmethod
    def multiply(self, factors: Iterable[T], node: Node) -> T:
        """The product from left to right. The empty product is the identity."""

    @abstractmethod
    def power(self, element: T, digits: str, node: Node) -> T: ...

    @abstractmethod
    def generator(self, name: str) -> T: ...

    def product(self, factors: Iterable[T], node: Node) -> T:
        """The product of the factors as they are written."""
        return self.multiply(list(factors)[::-1] if self.products_from_right else factors, node)

    def error(self, message: str, node: Node) -> InputError:
        return self.source.error(message, node.start, node.end)

    def quote(self, node: Node) -> str:
        return quote(self.source.text[node.start : min(node.end, node.start + 200)])

    def element(self, node: Node) -> T:
        progress.current().check()
        match node:
            case Name():
                return self.product(self._letters(node), node)
            case Product():
                return self.product(chain.from_iterable(map(self.factors, self._between_times(node))), node)
            case Raised():
                return self.raised(node)
            case Inverse():
                return self.power(self.element(node.operand), "-1", node)
            case Number(digits="1") | Cycles(cycles=[[]]) | Cycles(cycles=[[1]]):
                return self.multiply([], node)
            case Bracket(opener="(" | "{", items=[inner]) if node.opener == "(" or self._is_word(inner):
                return self.element(inner)
            case Bracket(opener="[", items=[left, right], separators=[","]):
                return self.commutator(self.element(left), self.element(right), node)
        return self.other(node)

    def _between_times(self, node: Product) -> Iterator[list[Node]]:
        """The word “times” between two factors is a star, unless it names a generator."""
        nodes, start = node.factors, 0
        for place in range(1, len(nodes) - 1):
            word = nodes[place]
            if (
                isinstance(word, Name)
                and word.text == "times"
                and place > start
                and not self.names.spellings(word.text)
            ):
                yield nodes[start:place]
                start = place + 1
        yield nodes[start:]

    def _is_word(self, node: Node) -> bool:
        parts = node.factors if isinstance(node, Product) else [node]
        return not any(isinstance(part, Number) for part in parts)

    def other(self, node: Node) -> T:
        """The meaning of a node that is no word."""
        raise self.error(f"{self.quote(node)} is not a word in generators, such as a*b^-1.", node)

    def factors(self, nodes: list[Node]) -> Iterator[T]:
        """The factors of a product. Digits that touch a bracketed word are its exponent: `(R U)3`."""
        following: list[Node | None] = [*nodes[1:], None]
        exponent = None
        for node, after in zip(nodes, following, strict=True):
            if node is exponent:
                continue
            if isinstance(node, Bracket) and isinstance(after, Number) and after.start == node.end:
                exponent = after
                yield self.power(self.element(node), after.digits, after)
            else:
                yield self.element(node)

    def raised(self, node: Raised) -> T:
        """An exponent on names that run together belongs to the last of them: `ab^2` is `a*b^2`."""
        if not isinstance(node.base, Name):
            return self.raiser(node.exponents)(self.element(node.base))
        *before, last = self._letters(node.base)
        return self.product([*before, self.raiser(node.exponents)(last)], node)

    def raiser(self, exponents: list[Node]) -> Callable[[T], T]:
        """The function that applies the exponents in turn. Each is evaluated only once."""
        conjugators = {id(by): self.conjugator(by) for by in exponents if not isinstance(by, Exponent)}

        def apply(element: T) -> T:
            for exponent in exponents:
                if isinstance(exponent, Exponent):
                    element = self.power(element, exponent.digits, exponent)
                else:
                    by = conjugators[id(exponent)]
                    element = self.product([self.power(by, "-1", exponent), element, by], exponent)
            return element

        return apply

    def conjugator(self, node: Node) -> T:
        if isinstance(node, Cycles) and len(node.cycles) == 1 and len(node.cycles[0]) == 1:
            raise self.error(
                f"{self.quote(node)} could be an exponent, or a cycle to conjugate by. "
                "Drop the brackets for an exponent, or put commas in the cycle.",
                node,
            )
        if isinstance(node, Name) and len(self._letters(node)) > 1:
            raise self.error(f"How much of {self.quote(node)} is in the exponent? Add brackets or *.", node)
        return self.element(node)

    def commutator(self, left: T, right: T, node: Node) -> T:
        inverses = [self.power(left, "-1", node), self.power(right, "-1", node)]
        return self.product([*inverses, left, right], node)

    def _letters(self, node: Name) -> list[T]:
        spelling = self.spelling(node)
        if not spelling:
            return [self.multiply([], node)]
        return [
            self.generator(name) if digits == "1" else self.power(self.generator(name), digits, node)
            for name, digits in spelling
        ]

    def spelling(self, node: Name) -> Spelling:
        spellings = self.names.spellings(node.text)
        if len(spellings) == 1:
            return spellings[0]
        if spellings:
            first, second = (quote(_write(spelling)) for spelling in spellings)
            raise self.error(f"{self.quote(node)} could be {first} or {second}. Write it with *.", node)
        if node.text in IDENTITY_NAMES:
            return []
        raise self.unknown(node)

    def unknown(self, node: Node) -> InputError:
        if self.names:
            hint = f"The generators are {self.names.summary()}."
        else:
            hint = "A permutation is written in cycles, such as (1,2,3)(4,5)."
        return self.error(f"No generator is called {self.quote(node)}. {hint}", node)


def is_prime(node: Node) -> bool:
    return isinstance(node, Exponent) and node.is_prime


def _write(spelling: Spelling) -> str:
    return "*".join(name if digits == "1" else f"{name}^{digits}" for name, digits in spelling)
