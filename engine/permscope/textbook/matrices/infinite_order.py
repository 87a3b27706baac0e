"""The search for an exact matrix of infinite order. By Schur, every infinite group of them has one."""

from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import combinations
from random import Random

from permscope import progress
from permscope.textbook.matrices.entries import written_matrix
from permscope.textbook.matrices.linear_algebra import identity_matrix, matrix_product
from permscope.textbook.matrices.rings import ExactNumbers, Matrix, Scalar
from permscope.wording import cut_after

_MOST_POWERS = 120
_MOST_PAIRS = 8
_LONGEST_WORD = 24

_NUMBERS = ExactNumbers()


def trial_words(names: list[str]) -> Iterator[tuple[str, ...]]:
    """Pairs, the product of all, and then ever longer random words."""
    yield from combinations(names[:_MOST_PAIRS], 2)
    yield tuple(names)
    rng = Random(0)
    yield from (tuple(rng.choices(names, k=length // 2)) for length in range(6, 2 * _LONGEST_WORD))


def infinite_order(matrices: Mapping[str, Matrix], word: tuple[str, ...]) -> str:
    """A proof that the word has infinite order, or nothing.

    At finite order the eigenvalues are roots of unity, and so are those of each power.
    """
    matrix = reduce(lambda x, y: matrix_product(_NUMBERS, x, y), (matrices[name] for name in word))
    power, size = matrix, len(matrix)
    for exponent in range(1, _MOST_POWERS):
        progress.current().check()
        if power == identity_matrix(size):
            break
        if fault := _fault(reduce(_NUMBERS.plus, (row[k] for k, row in enumerate(power))), size):
            subject = "it" if exponent == 1 else f"its power {exponent}"
            shown = cut_after(written_matrix(_NUMBERS, matrix), 80)
            return f"{cut_after('*'.join(word), 200)} = {shown} has infinite order, since {subject} {fault}."
        power = matrix_product(_NUMBERS, power, matrix)
    return ""


def _fault(trace: Scalar, size: int) -> str:
    has, finite = f"has trace {cut_after(_NUMBERS.write(trace), 40)}", f"{size}×{size} matrix of finite order"
    if trace == size:
        return f"{has}, and the only {finite} with that trace is the identity"
    if trace.real**2 + trace.imag**2 > size**2:
        return f"{has}, and no {finite} has a trace larger than {size} in size"
    if trace.real.denominator > 1 or trace.imag.denominator > 1:
        return f"{has}, and no {finite} has a fraction in its trace"
    return ""
