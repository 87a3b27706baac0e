"""Matrices as generators. Only the cheap test is here, so that other texts import nothing more."""

import re

from permscope.terms import BookGroup

LONGEST_MATRICES = 200_000

_LIKE_A_MATRIX = re.compile(r"\[\s*+\[|\{\s*+\{|\\begin|[\[(][^][();]*+;")


def may_be_matrices(text: str) -> bool:
    return len(text) <= LONGEST_MATRICES and bool(_LIKE_A_MATRIX.search(text))


def names_a_ring(text: str) -> bool:
    """Whether the text is nothing but matrices and a known ring, as in `[[1,2],[3,4]] (mod 5)`."""
    if not may_be_matrices(text):
        return False
    from permscope.formats.book.matrices_text import MatricesText

    return MatricesText(text).names_a_ring()


def read_matrices(text: str, right_to_left: bool = False) -> BookGroup | None:
    """None unless the text holds only matrices, and cannot be lists of cycles or two-line notation."""
    if not may_be_matrices(text):
        return None
    from permscope.formats.book.matrices_text import MatricesText

    return MatricesText(text).group(right_to_left)
