"""The group that invertible matrices generate, on the orbits of as few unit vectors as span the space."""

from collections.abc import Callable, Iterable, Mapping

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.lazy import once
from permscope.perm import Perm, decode, encode
from permscope.points import Ints
from permscope.terms import BookGroup
from permscope.textbook.matrices.infinite_order import infinite_order, trial_words
from permscope.textbook.matrices.linear_algebra import spun_basis, transposed
from permscope.textbook.matrices.matrix_terms import MatrixTerms, points_sentence, singularity
from permscope.textbook.matrices.rings import EntryRing, Matrix, Vectors
from permscope.textbook.matrices.vectors import (
    VectorAction,
    as_maps,
    split_basis,
    vector_naming,
    vector_orbits,
)

MOST_VECTORS = 100_000
MOST_EXACT_VECTORS = 20_000

_FIRST_TRY = 500
"""Most finite groups close before this, and need no search for an element of infinite order."""


class GeneratedTerms(MatrixTerms):
    def __init__(self, action: VectorAction, matrices: Mapping[str, Matrix], right_to_left: bool) -> None:
        super().__init__("the group", action, right_to_left)
        self.generators = {name: action.perm(self.turned(matrix)) for name, matrix in matrices.items()}

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_group"}

    @once
    def _group(self) -> PermGroup:
        return PermGroup.generated_by(self.generators, self.action.domain.labels)

    def _holds(self, row: Ints | None) -> bool:
        return row is not None and self._group.contains(decode(row, self.action.domain))

    def label(self, element: Perm) -> str | None:
        """A member needs no other check."""
        row = encode(element, self.action.domain)
        if row is None or not self._holds(row):
            return None
        matrix = self.action.candidate(row)
        return None if matrix is None else self._write(matrix)

    def objection(self, matrix: Matrix) -> str:
        if singular := singularity(self.ring, matrix):
            return singular
        return "" if self._holds(self.action.row(matrix)) else "it is no product of the generators"


def matrix_group(
    ring: EntryRing, matrices: Mapping[str, Matrix], right_to_left: bool, title: str
) -> BookGroup:
    """The matrices are invertible and of one size. The errors have no place."""
    on_rows = [transposed(matrix) if right_to_left else matrix for matrix in matrices.values()]
    if not ring.size:
        _refuse_infinite(matrices, zip(matrices))
    basis = split_basis(ring, len(on_rows[0]))
    if ring.is_field:
        basis = spun_basis(ring, basis, on_rows)
    maps = as_maps(ring, on_rows)
    vectors = _closed(ring, matrices, lambda most: vector_orbits(ring, ring.array(basis), maps, most))
    action = VectorAction(ring, vectors, basis, vector_naming(ring))
    terms = GeneratedTerms(action, matrices, right_to_left)
    points_are = points_sentence(action, "vectors that span the space", right_to_left)
    return BookGroup(title, terms.generators, action.domain.labels, points_are, terms)


def _closed(
    ring: EntryRing, matrices: Mapping[str, Matrix], orbits: Callable[[int], Vectors | None]
) -> Vectors:
    """Finite orbits that span the space prove that the group is finite."""
    if ring.size:
        if (vectors := orbits(MOST_VECTORS)) is not None:
            return vectors
        raise InputError(
            f"The group is finite, but too large: it moves the unit vectors to more than {MOST_VECTORS:,} "
            "vectors, which is the limit."
        )
    if (vectors := orbits(_FIRST_TRY)) is not None:
        return vectors
    _refuse_infinite(matrices, trial_words(list(matrices)))
    if (vectors := orbits(MOST_EXACT_VECTORS)) is not None:
        return vectors
    raise InputError(
        f"The group is too large: it moves the unit vectors to more than {MOST_EXACT_VECTORS:,} vectors, "
        "which is the limit for exact entries. No element of infinite order was found, so it may be finite."
    )


def _refuse_infinite(matrices: Mapping[str, Matrix], words: Iterable[tuple[str, ...]]) -> None:
    for word in words:
        if proof := infinite_order(matrices, word):
            raise InputError(
                f"The group is infinite: {proof} For a finite group, add a modulus, such as “mod 3”."
            )
