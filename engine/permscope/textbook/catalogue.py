"""The groups of order up to 255 and the transitive groups of degree up to 15, numbered as in GAP.

The numbering is that of the Small Groups library (Besche, Eick and O'Brien) and of the Transitive Groups
library (Hulpke). `packaging/derive_catalogue.py` writes the file, which has a line for each group, in order:

    T4 8 2,3,4,1 3,2,1,4     the degree (or after S the order), the order, and each generator's images
    S6 pc 2,0,2 3,0          a soluble group by generators f1, f2, …, each with a prime p, then the value of
                             its p-th power, then those of the later generators conjugated by it

A value is the number whose digits, with those primes as bases, are the exponents of f1, f2, ….
"""

import gzip
import re
from functools import cache
from importlib.resources import files
from itertools import product
from math import prod

import numpy as np

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.perm import decode
from permscope.points import Domain, as_ints, identity_row
from permscope.search.listed_group import ListedGroup
from permscope.terms import BookGroup
from permscope.textbook.multiplication import Multiplication, tabulate
from permscope.textbook.tables import listed_group, written_word
from permscope.word import default_names

MAX_SMALL_ORDER = 255
MAX_TRANSITIVE_DEGREE = 15

_NUMBER = r"\s*+([0-9]{1,18}+)\s*+"
_CALL = re.compile(
    rf"(small|transitive)[ _]?group\s*+(?:\({_NUMBER},{_NUMBER}\)|\(\s*+\[{_NUMBER},{_NUMBER}\]\s*+\))", re.I
)
_LABEL = re.compile(r"([0-9]{1,18}+)T([0-9]{1,18}+)", re.I)


def catalogue_group(text: str, right_to_left: bool = False) -> BookGroup | None:
    """From `SmallGroup(16,3)`, `TransitiveGroup(8,23)` or `8T23`. None for any other text."""
    if match := _LABEL.fullmatch(text):
        return transitive_group(int(match[1]), int(match[2]))
    if not (match := _CALL.fullmatch(text)):
        return None
    size, number = map(int, filter(None, match.groups()[1:]))
    is_small = match[1].lower() == "small"
    return small_group(size, number, right_to_left) if is_small else transitive_group(size, number)


def small_group_count(order: int) -> int:
    if not 1 <= order <= MAX_SMALL_ORDER:
        raise InputError(f"The catalogue has the groups of orders 1 to {MAX_SMALL_ORDER}.")
    return len(_lines()[f"S{order}"])


def transitive_group_count(degree: int) -> int:
    if not 1 <= degree <= MAX_TRANSITIVE_DEGREE:
        raise InputError(f"The catalogue has the transitive groups of degrees 1 to {MAX_TRANSITIVE_DEGREE}.")
    return len(_lines()[f"T{degree}"])


def small_group(order: int, number: int, right_to_left: bool = False) -> BookGroup:
    """A soluble one has its elements as words in GAP's generators f1, f2, …."""
    kind, *entries = _small_group_line(order, number)
    title = f"SmallGroup({order},{number})"
    if kind != "pc":
        return _permutation_group(title, order, entries, "The points are those of the catalogue's action.")
    relations = _numbers(entries)
    group, primes = _polycyclic(relations), [prime for prime, *_ in relations]
    letters = {f"f{place}": prod(primes[place:]) for place in range(1, len(primes) + 1)}
    labels = [
        written_word([letter for letter, power in zip(letters, powers, strict=True) for _ in range(power)])
        for powers in product(*map(range, primes))
    ]
    chosen = group.generators_among(letters.values())
    generators = {letter: element for letter, element in letters.items() if element in chosen} or {"f1": 0}
    return listed_group(title, group, labels, generators, right_to_left, letters)


def listed_small_group(order: int, number: int) -> ListedGroup:
    """Far quicker than `small_group`, for it has no words and seeks no small action."""
    kind, *entries = _small_group_line(order, number)
    if kind == "pc":
        return _polycyclic(_numbers(entries)).listed()
    rows = np.array(_numbers(entries), dtype=np.int32) - np.int32(1)
    return ListedGroup(rows, identity_row(rows.shape[1]), order)


def small_table(order: int, number: int) -> Multiplication:
    kind, *entries = _small_group_line(order, number)
    if kind == "pc":
        return _polycyclic(_numbers(entries))
    return tabulate(PermGroup.generated_by(small_group(order, number).generators))[0]


def transitive_group(degree: int, number: int) -> BookGroup:
    _check_number(number, transitive_group_count(degree), "transitive group", f"of degree {degree}")
    order, *entries = _lines()[f"T{degree}"][number - 1].split()
    points_are = f"The points are the {degree} on which the group is transitive."
    return _permutation_group(f"{degree}T{number}", int(order), entries or ["1"], points_are)


@cache
def _lines() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    packed = files("permscope.textbook").joinpath("catalogue.txt.gz").read_bytes()
    for line in gzip.decompress(packed).decode("ascii").strip().splitlines():
        key, _, rest = line.partition(" ")
        found.setdefault(key, []).append(rest)
    return found


def _small_group_line(order: int, number: int) -> list[str]:
    _check_number(number, small_group_count(order), "group", f"of order {order}")
    return _lines()[f"S{order}"][number - 1].split()


def _numbers(entries: list[str]) -> list[list[int]]:
    return [list(map(int, entry.split(","))) for entry in entries]


def _check_number(number: int, count: int, kind: str, size: str) -> None:
    if count == 1 != number:
        raise InputError(f"There is only one {kind} {size}, which has the number 1.")
    if not 1 <= number <= count:
        raise InputError(f"There are {count:,} {kind}s {size}, numbered from 1.")


def _permutation_group(title: str, order: int, entries: list[str], points_are: str) -> BookGroup:
    rows = [as_ints(int(image) - 1 for image in entry.split(",")) for entry in entries]
    domain = Domain.numbered(len(rows[0]))
    generators = {name: decode(row, domain) for name, row in zip(default_names(len(rows)), rows, strict=True)}
    return BookGroup(title, generators, domain.labels, points_are, order=order)


def _polycyclic(relations: list[list[int]]) -> Multiplication:
    """From the last generator f up: (fⁱ x)(fʲ y) = fⁱ⁺ʲ (f⁻ʲ x fʲ) y."""
    table, primes = np.zeros((1, 1), dtype=np.int32), list[int]()
    for prime, power, *conjugates in reversed(relations):
        size, by_f = len(table), np.zeros(1, dtype=np.int32)
        for later_prime, conjugate in zip(primes, conjugates, strict=True):
            columns = [by_f]
            for _ in range(later_prime - 1):
                columns.append(table[columns[-1], conjugate])
            by_f = np.column_stack(columns).ravel()
        turned = [identity_row(size)]
        for _ in range(prime - 1):
            turned.append(by_f[turned[-1]])
        exponents = np.add.outer(identity_row(prime), identity_row(prime))[:, np.newaxis, :, np.newaxis]
        rest = table[np.array(turned).T]
        larger = exponents % prime * size + np.where(exponents < prime, rest, table[power][rest])
        table, primes = larger.reshape(prime * size, prime * size), [prime, *primes]
    return Multiplication(table)
