"""Orders, as products of primes and as text.

`str()` refuses integers past 4,300 digits, so every order is written here.
"""

from decimal import Decimal
from functools import lru_cache
from math import gcd, prod
from typing import Literal

_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NARROW_SPACE = "\u202f"
_END_GROUPS = 3
_TRIAL_RUN = 64


def decimal(number: int) -> str:
    return str(Decimal(number))


def grouped(number: int) -> str:
    """The digits in threes, with narrow spaces that do not break."""
    return f"{Decimal(number):,}".replace(",", _NARROW_SPACE)


def shortened(number: int, max_digits: int = 60, keep: Literal["ends", "start", "size"] = "ends") -> str:
    """Grouped digits. Past `max_digits` it keeps its ends or its start, with their count, or its size."""
    if number < 10**max_digits:
        return grouped(number)
    if keep == "size":
        mantissa, exponent = f"{Decimal(number):.2e}".split("e")
        return f"≈ {mantissa} × 10{superscript(int(exponent))}"
    groups = grouped(number).split()
    digits, ends = "".join(groups), map(_NARROW_SPACE.join, (groups[:_END_GROUPS], groups[-_END_GROUPS:]))
    kept = " … ".join(ends) if keep == "ends" else f"{digits[:12]}…"
    return f"{kept} ({grouped(len(digits))} digits)"


def rough(number: int, max_digits: int = 24) -> str:
    return shortened(number, max_digits, "size")


@lru_cache(maxsize=64)
def prime_powers(number: int) -> tuple[tuple[int, int], ...]:
    """Factors by trial division, which suits group orders: no prime in one exceeds the degree."""
    factors = []
    start = 2
    while number >= start * start:
        run = range(start, start + _TRIAL_RUN)
        common = gcd(number, prod(run))
        for prime in run if common > 1 else ():
            if common % prime == 0 and number % prime == 0:
                number, exponent = _divide_out(number, prime)
                factors.append((prime, exponent))
        start = run.stop
    return (*factors, (number, 1)) if number > 1 else tuple(factors)


def is_prime(number: int) -> bool:
    return prime_powers(number) == ((number, 1),)


def p_part(number: int, prime: int) -> int:
    """The greatest power of the prime that divides the number."""
    return gcd(number, prime ** (number.bit_length() // (prime.bit_length() - 1)))


def primitive_root(prime: int) -> int:
    factors = [factor for factor, _ in prime_powers(prime - 1)]
    return next(r for r in range(1, prime) if all(pow(r, (prime - 1) // q, prime) != 1 for q in factors))


def _divide_out(number: int, divisor: int) -> tuple[int, int]:
    """What is left of `number`, and how often `divisor` went in."""
    if number % divisor:
        return number, 0
    number, pairs = _divide_out(number // divisor, divisor * divisor)
    return (number, 2 * pairs + 1) if number % divisor else (number // divisor, 2 * pairs + 2)


def superscript(number: int) -> str:
    return str(number).translate(_SUPERSCRIPT)


def subscript(number: int) -> str:
    return str(number).translate(_SUBSCRIPT)


def written_power(base: str, exponent: int) -> str:
    """Such as a², and a for a¹. It is empty for the exponent 0."""
    return "" if not exponent else base if exponent == 1 else base + superscript(exponent)


def format_prime_powers(number: int) -> str:
    return " · ".join(written_power(str(p), e) for p, e in prime_powers(number)) or "1"
