"""Which matrices are in a classical group, and which one stands for all its multiples."""

from typing import Literal, NamedTuple

from permscope.textbook.matrices.classical_generators import conjugate_matrix, symplectic_form, unitary_form
from permscope.textbook.matrices.entries import written_matrix
from permscope.textbook.matrices.finite_fields import FiniteField
from permscope.textbook.matrices.linear_algebra import determinant, matrix_product, scaled, transposed
from permscope.textbook.matrices.matrix_terms import MatrixTerms, singularity
from permscope.textbook.matrices.rings import Matrix, Scalar
from permscope.textbook.matrices.vectors import ProjectiveAction, VectorAction


class ClassicalFamily(NamedTuple):
    """`core` is the group of matrices that the family is made from."""

    name: str
    core: Literal["GL", "SL", "Sp", "SU"]

    @property
    def is_projective(self) -> bool:
        return self.name[0] == "P"

    @property
    def is_affine(self) -> bool:
        return self.name[0] == "A"

    @property
    def is_semilinear(self) -> bool:
        return self.name[1] in "ΓΣ"


class ClassicalTerms(MatrixTerms):
    def __init__(
        self, title: str, action: VectorAction, right_to_left: bool, family: ClassicalFamily
    ) -> None:
        super().__init__(title, action, right_to_left)
        self._family = family

    def objection(self, matrix: Matrix) -> str:
        if not self._family.is_projective:
            return self._outside_core(matrix)
        if singular := singularity(self.ring, matrix):
            return singular
        kept = "" if self._family.core == "SL" else " and keeps the form"
        return "" if self.representative(matrix) else f"no multiple of it has determinant 1{kept}"

    def representative(self, matrix: Matrix) -> Matrix | None:
        """In PGL the first entry other than 0 is 1. Elsewhere it is the least that the core allows."""
        if not isinstance(self.action, ProjectiveAction):
            return super().representative(matrix)
        field = self.action.field
        if self._family.core == "GL":
            return self._multiple(field.inverse(next(filter(None, self.turned(matrix)[0]))), matrix)
        factors = field.roots(field.power(determinant(field, matrix), -1), len(matrix))
        multiples = (self._multiple(factor, matrix) for factor in factors)
        return min(filter(self._keeps_form, multiples), key=self.turned, default=None)

    def _multiple(self, factor: Scalar, matrix: Matrix) -> Matrix:
        return tuple(scaled(self.ring, factor, row) for row in matrix)

    def _outside_core(self, matrix: Matrix) -> str:
        if self._family.core == "GL":
            return singularity(self.ring, matrix)
        if (value := determinant(self.ring, matrix)) != 1:
            return f"its determinant is {self.ring.write(value)}, not 1"
        if not self._keeps_form(matrix):
            return f"it does not keep the form {written_matrix(self.ring, self._form())}"
        return ""

    def _form(self) -> Matrix:
        size = self.action.length
        return symplectic_form(self.ring, size) if self._family.core == "Sp" else unitary_form(size)

    def _keeps_form(self, matrix: Matrix) -> bool:
        """Each form is kept by a matrix just when it is kept by the transpose."""
        if self._family.core == "SL":
            return True
        other, form = transposed(matrix), self._form()
        if self._family.core == "SU" and isinstance(self.ring, FiniteField):
            other = conjugate_matrix(self.ring, other)
        return matrix_product(self.ring, matrix_product(self.ring, matrix, form), other) == form
