"""The linear, affine, symplectic and unitary groups, on vectors or on lines."""

from collections.abc import Callable
from functools import partial
from math import gcd, prod

import numpy as np

from permscope.errors import InputError
from permscope.numbers import prime_powers
from permscope.perm import Perm, decode
from permscope.points import MAX_POINTS
from permscope.terms import BookGroup, Terms
from permscope.textbook.limits import require_degree
from permscope.textbook.matrices import classical_generators as matrices
from permscope.textbook.matrices.classical_terms import ClassicalFamily, ClassicalTerms
from permscope.textbook.matrices.finite_fields import FiniteField, finite_field, require_field
from permscope.textbook.matrices.linear_algebra import identity_matrix, spun_basis
from permscope.textbook.matrices.matrix_terms import (
    AffineTerms,
    MatrixTerms,
    SemilinearTerms,
    affine_matrix,
    points_sentence,
    sentence_on_sides,
)
from permscope.textbook.matrices.rings import Matrix, ResidueRing, Vectors
from permscope.textbook.matrices.vectors import (
    ProjectiveAction,
    VectorAction,
    all_vectors,
    split_basis,
    vector_naming,
    vector_orbits,
)
from permscope.textbook.powers import idempotent
from permscope.word import default_names

_MOST_TO_COUNT = 1_000
_LINES = ("lines through the origin", "isotropic lines through the origin")


def over_residues(family: ClassicalFamily, n: int, modulus: int, right_to_left: bool) -> BookGroup:
    """GL or SL. It acts on one orbit for each prime power in the modulus, as it is their direct product."""
    ring, title = ResidueRing(modulus), f"{family.name}({n},Z{modulus})"
    if ring.is_field:
        return over_field(family, n, modulus, right_to_left)
    if family.name not in ("GL", "SL"):
        raise InputError(
            f"{family.name} needs a field, and the integers modulo {modulus} are none. "
            "Only GL and SL are known over them."
        )
    _require_dimension(title, n)
    parts = [(prime, prime**exponent) for prime, exponent in prime_powers(modulus)]
    basis = split_basis(ring, n)
    if family.name == "SL" and n == 1:
        vectors = ring.array(basis)
    else:
        require_degree(title, sum(size**n - (size // prime) ** n for prime, size in parts))
        orbits = [(prime, size, all_vectors(size, n)) for prime, size in parts]
        vectors = np.vstack([v[(v % p).any(axis=1)] * idempotent(q, modulus) % modulus for p, q, v in orbits])
    action = VectorAction(ring, vectors, basis, vector_naming(ring))
    order = prod((size // p) ** (n * n) * _linear_order(n, p) for p, size in parts)
    if family.name == "SL":
        order //= prod(size - size // prime for prime, size in parts)
    make = matrices.general_linear if family.name == "GL" else matrices.special_linear
    orders = " or ".join(str(size) for _, size in parts)
    points_are = points_sentence(action, f"vectors of additive order {orders}", right_to_left)
    terms = ClassicalTerms(title, action, right_to_left, family)
    return BookGroup(title, _perms(action, make(ring, n)), action.domain.labels, points_are, terms, order)


def over_field(family: ClassicalFamily, n: int, q: int, right_to_left: bool) -> BookGroup:
    title = f"{family.name}({n},{q})"
    _check(title, family, n, q)
    field = finite_field(q * q if family.core == "SU" else q)
    generating = _GENERATORS[family.core](field, n)
    linear: MatrixTerms
    if family.is_affine:
        action, points_are = _affine_space(field, n, right_to_left)
        origin, identity = (0,) * n, identity_matrix(n)
        generating = [affine_matrix(identity, identity[0]), *(affine_matrix(m, origin) for m in generating)]
        if family.core == "SL" and n == 1:
            generating += [affine_matrix(identity, (field.prime**k,)) for k in range(1, field.degree)]
        linear = AffineTerms(title, action, right_to_left, is_special=family.core == "SL")
    else:
        action, points_are = _space(family, field, n, q, generating, right_to_left)
        linear = ClassicalTerms(title, action, right_to_left, family)
    generators = _perms(action, generating)
    terms: Terms = linear
    if family.is_semilinear and field.degree > 1:
        row = action.places(field.frobenius(action.vectors))
        assert row is not None
        generators["f"] = decode(row, action.domain)
        terms = SemilinearTerms(linear, generators["f"])
        points_are += f" The map f raises each coordinate to the power {field.prime}."
    return BookGroup(title, generators, action.domain.labels, points_are, terms, _order(family, n, q))


_GENERATORS: dict[str, Callable[[FiniteField, int], list[Matrix]]] = {
    "GL": matrices.general_linear,
    "SL": matrices.special_linear,
    "Sp": matrices.symplectic,
    "SU": matrices.special_unitary,
}


def _perms(action: VectorAction, generating: list[Matrix]) -> dict[str, Perm]:
    """Without those that do nothing, unless all do. The name f is kept for the Frobenius map."""
    perms = list(filter(None, map(action.perm, generating))) or [action.perm(identity_matrix(action.length))]
    return dict(zip(default_names(len(perms), ["f"]), perms, strict=True))


def _require_dimension(title: str, n: int) -> None:
    if n < 1:
        raise InputError(f"{title} needs a dimension of 1 or more.")
    if n > _MOST_TO_COUNT:
        raise InputError(f"{title} would act on far more than the limit of {MAX_POINTS:,} points.")


def _check(title: str, family: ClassicalFamily, n: int, q: int) -> None:
    _require_dimension(title, n)
    has_ring = family.name in ("GL", "SL") and q > 1
    require_field(q, f" For matrices modulo {q}, write {family.name}({n},Z_{q})." * has_ring)
    if family.core == "Sp" and n % 2:
        raise InputError(f"A symplectic group needs an even dimension, and {n} is odd.")
    if family.is_semilinear and family.is_projective and n == 1 and prime_powers(q)[0][1] > 1:
        raise InputError(f"{title} would not act faithfully on its one point. Give a dimension of 2 or more.")
    require_degree(title, _degree(family, n, q))


def _centre(family: ClassicalFamily, n: int, q: int) -> int:
    """The number of scalars in the core."""
    return {"GL": q - 1, "SL": gcd(n, q - 1), "Sp": gcd(2, q - 1), "SU": gcd(n, q + 1)}[family.core]


def _is_on_lines(family: ClassicalFamily, n: int, q: int) -> bool:
    return family.is_projective or (family.core == "SU" and _centre(family, n, q) == 1)


def _degree(family: ClassicalFamily, n: int, q: int) -> int:
    if family.is_affine:
        return int(q**n)
    if n == 1 and family.name != "GL":
        return 1
    if family.core != "SU":
        return int((q**n - 1) // (q - 1 if family.is_projective else 1))
    isotropic = int((q**n - (-1) ** n) * (q ** (n - 1) + (-1) ** n))
    return isotropic // (q * q - 1 if _is_on_lines(family, n, q) else q + 1 if n == 2 else 1)


def _linear_order(n: int, q: int) -> int:
    return int(prod(q**n - q**k for k in range(n)))


def _order(family: ClassicalFamily, n: int, q: int) -> int:
    if family.core == "Sp":
        order = q ** (n * n // 4) * prod(q**k - 1 for k in range(2, n + 1, 2))
    elif family.core == "SU":
        order = q ** (n * (n - 1) // 2) * prod(q**k - (-1) ** k for k in range(2, n + 1))
    else:
        order = _linear_order(n, q) // (q - 1 if family.core == "SL" else 1)
    order *= (q**n if family.is_affine else 1) * (prime_powers(q)[0][1] if family.is_semilinear else 1)
    return int(order // (_centre(family, n, q) if family.is_projective else 1))


def _with_one(vectors: Vectors, length: int) -> Vectors:
    """Each vector followed by 1, and then by 0s."""
    padded = np.pad(vectors, [(0, 0), (0, length - vectors.shape[1])])
    padded[:, vectors.shape[1]] = 1
    return padded


def _affine_space(field: FiniteField, n: int, right_to_left: bool) -> tuple[VectorAction, str]:
    basis = tuple((*row[:-1], 1) for row in identity_matrix(n + 1))
    is_residues = n == field.degree == 1
    naming = None if is_residues else vector_naming(field, length=n)
    action = VectorAction(field, _with_one(all_vectors(field.size, n), n + 1), basis, naming, first=0)
    numbered = " They are numbered." * (action.is_numbered and not is_residues)
    if n == 1:
        return action, f"The points are the numbers x {field.name}. An element is a map x ↦ ax+b.{numbered}"
    image = "Mx+v, on columns" if right_to_left else "xM+v, on rows"
    points_are = f"The points are all {field.size**n:,} vectors x with entries {field.name}.{numbered}"
    return action, f"{points_are} An element is a map x ↦ {image}."


def _space(
    family: ClassicalFamily, field: FiniteField, n: int, q: int, generating: list[Matrix], right_to_left: bool
) -> tuple[VectorAction, str]:
    is_on_lines, basis = _is_on_lines(family, n, q), identity_matrix(n)
    if family.core == "SU":
        basis = spun_basis(field, basis[:1], generating)
        vectors = _isotropic(field, basis[:1], generating, is_on_lines)
    elif is_on_lines:
        vectors = np.vstack([_with_one(all_vectors(q, k), n) for k in reversed(range(n))])
    else:
        vectors = all_vectors(q, n)[1 : _degree(family, n, q) + 1]
    if is_on_lines and n == 2 and field.degree == 1:
        points_are = (
            f"The points are the projective line {field.name}: x + 1 stands for [x:1], and {q + 1} for "
            f"∞ = [1:0]. {sentence_on_sides(right_to_left)}"
        )
        action: VectorAction = ProjectiveAction(field, vectors, basis, None)
    else:
        kind = ProjectiveAction if is_on_lines else VectorAction
        action = kind(field, vectors, basis, vector_naming(field, ":" if is_on_lines else ","))
        what = "isotropic vectors" if family.core == "SU" else "nonzero vectors"
        points_are = points_sentence(
            action, _LINES[family.core == "SU"] if is_on_lines else what, right_to_left
        )
    forms = {
        "Sp": " It keeps the form [[0,I],[−I,0]].",
        "SU": f" It keeps the form x₁ȳₙ + … + xₙȳ₁, where ȳ is y to the power {q}.",
    }
    scalars = " Its multiples are the same element." * family.is_projective
    return action, points_are + forms.get(family.core, "") + scalars


def _isotropic(field: FiniteField, seed: Matrix, generating: list[Matrix], is_on_lines: bool) -> Vectors:
    def images(matrix: Matrix, vectors: Vectors) -> Vectors:
        found = field.images(vectors, matrix)
        return field.ending_in_one(found) if is_on_lines else found

    maps = [partial(images, matrix) for matrix in generating]
    vectors = vector_orbits(field, field.array(seed), maps, MAX_POINTS)
    assert vectors is not None
    return vectors
