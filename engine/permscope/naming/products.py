"""The names of products and extensions, from the names of their parts. Nothing here looks at a group."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from math import gcd, prod

from permscope.naming import families
from permscope.naming.description import LONGEST, Description, plain_power, unnamed
from permscope.numbers import is_prime, prime_powers, rough, subscript, written_power
from permscope.textbook.multiplication import MAX_TABLE_ORDER


def direct(parts: Iterable[Description]) -> Description:
    """The abelian factors are gathered in front, and the others follow by their orders."""
    invariants, factors = list[int](), list[Description]()
    for part in parts:
        invariants += part.invariants
        factors += part.factors or ([] if part.is_abelian else [part])
    cyclic = families.abelian(invariants)
    if not factors or (len(factors) == 1 and not invariants):
        return factors[0] if factors else cyclic
    factors.sort(key=lambda factor: (factor.order, factor.text))
    sides = factors[0].points
    if invariants == [2] and len(factors) == 1 and sides % 2 and factors[0].order == 2 * sides:
        return families.dihedral(2 * sides)
    runs = _runs(factors)
    texts = [families.cyclic_powers(families.invariant_factors(invariants))] * bool(invariants)
    texts += [_power(factor, count, is_alone=len(runs) == 1 and not invariants) for factor, count in runs]
    plains = [cyclic.plain] * bool(invariants) + [plain_power(f.bracketed_plain, count) for f, count in runs]
    order, text = cyclic.order * prod(factor.order for factor in factors), " × ".join(texts)
    return Description(
        text,
        " x ".join(plains),
        f"A direct product of order {rough(order)}: elements of different factors commute.",
        order,
        is_exact=all(factor.is_exact for factor in factors),
        reads_back=all(factor.reads_back for factor in factors),
        weight=cyclic.weight + sum(factor.weight + 0.2 * (count > 1) for factor, count in runs),
        is_compound=True,
        terse="" if " × " in text else text,
        invariants=cyclic.invariants,
        factors=tuple(factors),
        is_named=any(factor.is_named for factor in factors),
    )


def _runs(factors: list[Description]) -> list[tuple[Description, int]]:
    """Two factors with the same name may differ, unless it is exact or they were found to be the same."""
    keys = [factor.text if factor.is_exact else id(factor) for factor in factors]
    by_key = dict(zip(keys, factors, strict=True))
    return [(by_key[key], count) for key, count in Counter(keys).items()]


def _power(factor: Description, count: int, is_alone: bool) -> str:
    if count == 1 or (count == 2 and is_alone and not factor.is_compound):
        return " × ".join([factor.bracketed] * count)
    return written_power(f"({factor.text})" if "⁺" in factor.text else factor.bracketed, count)


def wreath(bottom: Description, top: Description) -> Description:
    """The top acts on its own `points`. So A ≀ B ≀ C needs no brackets."""
    is_bare = bottom.meaning.startswith(_WREATH) or not bottom.is_compound
    order = bottom.order**top.points * top.order
    return Description(
        f"{bottom.text if is_bare else bottom.bracketed} ≀ {top.text}",
        f"{bottom.bracketed_plain} wr {top.plain}",
        f"{_WREATH} of order {rough(order)}: {top.points:,} copies of {bottom.text}, permuted by {top.text}.",
        order,
        is_exact=bottom.is_exact,
        reads_back=bottom.reads_back and top.reads_back,
        weight=bottom.weight + top.weight + 0.5,
        is_compound=True,
    )


_WREATH = "A wreath product"


def split(normal: Description, top: Description, is_only: bool = False) -> Description:
    """With `is_only`, all the actions that are not trivial are known to give one group."""
    is_metacyclic = normal.is_cyclic and top.is_cyclic
    is_only = is_only or (is_metacyclic and is_prime(_roots_of_unity(normal.order, top.order)))
    found = _extension(normal, top, " ⋊ ", " : ", 1)
    return replace(
        found,
        meaning=f"A semidirect product of order {rough(found.order)}: {_normal_part(normal)}, "
        f"on which a complement {_called(top)} acts by conjugation.",
        is_exact=is_only and normal.is_exact and top.is_exact,
        reads_back=is_only and is_metacyclic and found.order <= MAX_TABLE_ORDER,
    )


def frobenius(normal: Description, top: Description, is_only: bool = False) -> Description:
    found = split(normal, top, is_only)
    meaning = (
        f"A Frobenius group of order {rough(found.order)}: {_normal_part(normal)}, and a complement "
        f"{_called(top)} whose elements other than 1 commute with no element of it but 1."
    )
    return replace(found, meaning=meaning, others=(f"F{subscript(found.order)}",) * is_prime(normal.order))


def non_split(normal: Description, top: Description) -> Description:
    return _with_quotient(_extension(normal, top, "·", " . ", 2), normal, top, "has no complement")


def undecided(normal: Description, top: Description) -> Description:
    found = _extension(normal, top, ".", " . ", 2.5)
    return _with_quotient(found, normal, top, "may or may not have a complement")


def _with_quotient(found: Description, normal: Description, top: Description, verdict: str) -> Description:
    meaning = (
        f"An extension of order {rough(found.order)}: {_normal_part(normal)} that {verdict}, "
        f"and a quotient {_called(top)}."
    )
    return replace(found, meaning=meaning)


def _extension(normal: Description, top: Description, sign: str, plain: str, weight: float) -> Description:
    return Description(
        normal.in_extension + sign + top.in_extension,
        normal.bracketed_plain + plain + top.bracketed_plain,
        "",
        normal.order * top.order,
        is_exact=False,
        reads_back=False,
        weight=normal.weight + top.weight + weight,
        is_compound=True,
        is_named=normal.is_named or top.is_named,
    )


def _called(part: Description) -> str:
    return part.text if part.is_named else f"of order {rough(part.order)}"


def _normal_part(normal: Description) -> str:
    return f"a normal subgroup {_called(normal)}"


def _roots_of_unity(modulus: int, exponent: int) -> int:
    """How many units have a power 1. If that is a prime, they are the image of every non-trivial action."""
    orders = []
    for prime, times in prime_powers(modulus):
        orders += [2, 2 ** (times - 2)] if prime == 2 and times > 1 else [(prime - 1) * prime ** (times - 1)]
    return prod(gcd(order, exponent) for order in orders)


def shortened(found: Description) -> Description:
    return found if len(found.text) <= LONGEST else unnamed(found.order)


def within_length(
    join: Callable[[Description, Description], Description], normal: Description, top: Description
) -> Description:
    """If the name is too long, the normal subgroup is given by its order; or else the quotient is."""
    choices = (normal, top), (unnamed(normal.order), top), (normal, unnamed(top.order))
    found = [join(*parts) for parts in choices]
    return next((each for each in found if len(each.text) <= LONGEST and each.is_named), found[0])
