"""A name while it is being put together."""

from dataclasses import dataclass

from permscope.numbers import prime_powers, written_power

LONGEST = 40
"""In characters. A longer name gives way to a coarser one."""


@dataclass(frozen=True)
class Description:
    """The lightest of a group's descriptions is the easiest to read."""

    text: str
    plain: str
    meaning: str
    order: int
    is_exact: bool = True
    reads_back: bool = True  # the editor takes `plain`, and gives this group
    others: tuple[str, ...] = ()
    weight: float = 1.3
    is_compound: bool = False  # it needs brackets inside another name
    terse: str = ""  # how it stands in an extension, if not as `text`
    points: int = 0  # of the editor's action, if that is the only transitive one on so many
    invariants: tuple[int, ...] = ()  # with `factors`, its direct factors: the orders of the cyclic ones
    factors: tuple["Description", ...] = ()  # and the others
    number: tuple[int, int] | None = None  # in the catalogue
    is_named: bool = True  # else only its order is given

    @property
    def is_abelian(self) -> bool:
        return self.order == 1 or (bool(self.invariants) and not self.factors)

    @property
    def is_cyclic(self) -> bool:
        return self.is_abelian and self.points == self.order

    @property
    def bracketed(self) -> str:
        return f"({self.text})" if self.is_compound else self.text

    @property
    def bracketed_plain(self) -> str:
        return f"({self.plain})" if " " in self.plain else self.plain

    @property
    def in_extension(self) -> str:
        return self.terse or self.bracketed


def unnamed(order: int) -> Description:
    """As in the ATLAS, [2⁴·3] is some group of that order."""
    powers = prime_powers(order)
    text = "·".join(written_power(str(prime), exponent) for prime, exponent in powers)
    plain = "*".join(plain_power(str(prime), exponent) for prime, exponent in powers)
    return Description(f"[{text}]", f"[{plain}]", "", order, False, False, weight=100, is_named=False)


def plain_power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{exponent}"
