"""The groups of the library, by family."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import factorial, gcd

from permscope.numbers import is_prime


@dataclass(frozen=True)
class LibraryEntry:
    """`text` is for the editor. The group is `SmallGroup(order, number)`, if it has a number.

    `kinds` has those of "cyclic", "abelian", "simple" and "solvable" that are true, if they are known.
    """

    text: str
    order: int | None
    family: str
    description: str
    number: int = 0
    kinds: tuple[str, ...] = ()


_SOLVABLE, _SIMPLE, _OTHER = ("solvable",), ("simple",), ()
_ABELIAN = ("abelian", "solvable")
_CYCLIC_NUMBERS = {6: 2, 10: 2, 12: 2, 14: 2, 18: 2, 20: 2, 21: 2, 22: 2, 24: 2, 30: 4}
_DIHEDRAL = {
    3: ("triangle", 1),
    4: ("square", 3),
    5: ("pentagon", 1),
    6: ("hexagon", 4),
    7: ("heptagon", 1),
    8: ("octagon", 7),
    9: ("nonagon", 1),
    10: ("decagon", 4),
    11: ("11-gon", 1),
    12: ("dodecagon", 6),
}
_UNITS = {5: "Z4", 7: "Z6", 8: "Z2 × Z2", 9: "Z6", 10: "Z4", 12: "Z2 × Z2", 15: "Z2 × Z4", 16: "Z2 × Z4"}
_UNITS |= {20: "Z2 × Z4", 24: "Z2 × Z2 × Z2"}

_Row = tuple[str, int, int, tuple[str, ...], str]
"""The text, the order, the number in the catalogue or 0, the kinds, and the description."""

_SHELVES: dict[str, tuple[_Row, ...]] = {
    "Abelian": (
        ("V4", 4, 2, _ABELIAN, "The Klein four-group: the symmetries of a rectangle"),
        ("Z2 × Z2", 4, 2, _ABELIAN, "The Klein four-group, as pairs of bits"),
        ("Z2 × Z4", 8, 2, _ABELIAN, "Pairs of residues modulo 2 and 4"),
        ("Z2 × Z2 × Z2", 8, 5, _ABELIAN, "Elementary: three switches"),
        ("Z3 × Z3", 9, 2, _ABELIAN, "Elementary: the plane modulo 3"),
        ("Z2 × Z6", 12, 5, _ABELIAN, "Pairs of residues modulo 2 and 6"),
        ("Z4 × Z4", 16, 2, _ABELIAN, "Pairs of residues modulo 4"),
        ("Z2 × Z8", 16, 5, _ABELIAN, "Pairs of residues modulo 2 and 8"),
        ("Z2 × Z2 × Z4", 16, 10, _ABELIAN, "Triples of residues modulo 2, 2 and 4"),
        ("Z2 × Z2 × Z2 × Z2", 16, 14, _ABELIAN, "Elementary: four switches"),
        ("Z3 × Z6", 18, 5, _ABELIAN, "Pairs of residues modulo 3 and 6"),
        ("Z2 × Z10", 20, 5, _ABELIAN, "Pairs of residues modulo 2 and 10"),
        ("Z2 × Z12", 24, 9, _ABELIAN, "Pairs of residues modulo 2 and 12"),
        ("Z2 × Z2 × Z6", 24, 15, _ABELIAN, "Triples of residues modulo 2, 2 and 6"),
        ("Z5 × Z5", 25, 2, _ABELIAN, "Elementary: the plane modulo 5"),
    ),
    "Symmetric": (
        ("S3", 6, 1, _SOLVABLE, "All permutations of 3 things: the smallest non-abelian group"),
        ("S4", 24, 12, _SOLVABLE, "All permutations of 4 things: the rotations of a cube or octahedron"),
        ("S5", 120, 34, _OTHER, "All permutations of 5 things: why the quintic has no formula"),
        ("S6", 720, 0, _OTHER, "All permutations of 6 things: it has an outer automorphism"),
        *((f"S{n}", factorial(n), 0, _OTHER, f"All permutations of {n} things") for n in (7, 8, 10)),
    ),
    "Alternating": (
        ("A4", 12, 3, _SOLVABLE, "The rotations of a tetrahedron, with no subgroup of index 2"),
        ("A5", 60, 5, _SIMPLE, "The rotations of an icosahedron or dodecahedron"),
        *(
            (f"A{n}", factorial(n) // 2, 0, _SIMPLE, f"The even permutations of {n} things")
            for n in (6, 7, 8)
        ),
    ),
    "Quaternion, dicyclic": (
        ("Q8", 8, 4, _SOLVABLE, "The quaternions ±1, ±i, ±j, ±k: every subgroup is normal"),
        ("Dic3", 12, 1, _SOLVABLE, "Z4 acts on Z3 by inverting it"),
        ("Q16", 16, 9, _SOLVABLE, "Generalised quaternions, with just one involution"),
        ("Dic5", 20, 1, _SOLVABLE, "Z4 acts on Z5 by inverting it"),
        ("Dic6", 24, 4, _SOLVABLE, "A double cover of the hexagon's symmetries"),
        ("Q32", 32, 20, _SOLVABLE, "Generalised quaternions, with just one involution"),
    ),
    "Semidihedral": (
        ("SD16", 16, 8, _SOLVABLE, "Quasidihedral: a Sylow 2-subgroup of GL(2,3)"),
        ("SD32", 32, 19, _SOLVABLE, "Quasidihedral: s takes r to its 7th power"),
    ),
    "Products": (
        ("D4 × C2", 16, 11, _SOLVABLE, "Direct: the symmetries of a square prism"),
        ("Q8 × C2", 16, 12, _SOLVABLE, "Direct: Hamiltonian, as every subgroup is normal"),
        ("C4 ⋊ C4", 16, 4, _SOLVABLE, "Semidirect: one factor inverts the other"),
        ("S3 × C3", 18, 3, _SOLVABLE, "Direct, and also the wreath product of C3 by C2"),
        ("C7 ⋊ C3", 21, 1, _SOLVABLE, "Semidirect: the smallest non-abelian group of odd order"),
        ("A4 × C2", 24, 13, _SOLVABLE, "Direct: the symmetries of a pyritohedron"),
        ("S3 × S3", 36, 10, _SOLVABLE, "Direct: two triangles, each on its own"),
        ("S4 × C2", 48, 48, _SOLVABLE, "Direct: all the symmetries of a cube or octahedron"),
        ("S3 wr C2", 72, 40, _SOLVABLE, "Wreath: two triangles that may change places"),
        ("C3 wr C3", 81, 7, _SOLVABLE, "Wreath: a Sylow 3-subgroup of S9"),
        ("A5 × C2", 120, 35, _OTHER, "Direct: all the symmetries of an icosahedron or dodecahedron"),
        ("C2 wr S4", 384, 0, _SOLVABLE, "Wreath: the symmetries of a hypercube"),
    ),
    "Matrices": (
        ("GL(2,2)", 6, 1, _SOLVABLE, "General linear: the invertible 2×2 matrices modulo 2"),
        ("SL(2,3)", 24, 3, _SOLVABLE, "Special linear: the binary tetrahedral group"),
        ("GL(2,3)", 48, 29, _SOLVABLE, "General linear: the invertible 2×2 matrices modulo 3"),
        ("SL(2,5)", 120, 5, _OTHER, "Special linear: the binary icosahedral group, which is perfect"),
        ("GL(3,2)", 168, 42, _SIMPLE, "General linear: the symmetries of the Fano plane"),
        ("GL(2,5)", 480, 0, _OTHER, "General linear: the invertible 2×2 matrices modulo 5"),
        ("Sp(4,2)", 720, 0, _OTHER, "Symplectic, and isomorphic to S6"),
    ),
    "Projective": (
        ("PGL(2,5)", 120, 34, _OTHER, "Sharply 3-transitive on 6 points, and isomorphic to S5"),
        ("PSL(2,7)", 168, 42, _SIMPLE, "The rotations of Klein's quartic curve"),
        ("PGL(2,7)", 336, 0, _OTHER, "The Möbius maps modulo 7"),
        ("PSL(2,8)", 504, 0, _SIMPLE, "The Möbius maps over the field of 8 elements"),
        ("PSL(2,11)", 660, 0, _SIMPLE, "On the 12 points of the projective line modulo 11"),
        ("PSL(3,3)", 5616, 0, _SIMPLE, "The symmetries of the projective plane with 13 points"),
        ("PSU(3,3)", 6048, 0, _SIMPLE, "Unitary, over the field of 9 elements"),
        ("PSL(3,4)", 20160, 0, _SIMPLE, "As large as A8, but not isomorphic to it"),
        (
            "PSp(4,3)",
            25920,
            0,
            _SIMPLE,
            "Symplectic: of index 2 in the symmetries of the 27 lines on a cubic",
        ),
    ),
    "Affine": (
        ("AGL(1,5)", 20, 3, _SOLVABLE, "Frobenius: the maps ax + b modulo 5"),
        ("AGL(1,7)", 42, 1, _SOLVABLE, "Frobenius: the maps ax + b modulo 7"),
        ("AGL(1,8)", 56, 11, _SOLVABLE, "Frobenius: the maps ax + b over the field of 8 elements"),
        ("AGL(2,3)", 432, 0, _SOLVABLE, "The symmetries of the plane modulo 3"),
        ("AGL(3,2)", 1344, 0, _OTHER, "The symmetries of the extended Hamming code"),
    ),
    "Mathieu": (
        ("M11", 7920, 0, _SIMPLE, "The smallest sporadic group: sharply 4-transitive"),
        ("M12", 95040, 0, _SIMPLE, "Sporadic: sharply 5-transitive"),
        ("M22", 443520, 0, _SIMPLE, "Sporadic: 3-transitive"),
        ("M23", 10200960, 0, _SIMPLE, "Sporadic: 4-transitive"),
        ("M24", 244823040, 0, _SIMPLE, "Sporadic: 5-transitive, the symmetries of the Golay code"),
    ),
}


def _cyclic() -> Iterator[LibraryEntry]:
    for order in (*range(1, 25), 30):
        kinds = ("cyclic", *_ABELIAN, *_SIMPLE * is_prime(order))
        description = f"Adding modulo {order}" if order > 1 else "The trivial group"
        yield LibraryEntry(f"Z{order}", order, "Cyclic", description, _CYCLIC_NUMBERS.get(order, 1), kinds)


def _units() -> Iterator[LibraryEntry]:
    for modulus, shape in _UNITS.items():
        order = sum(gcd(residue, modulus) == 1 for residue in range(modulus))
        description = f"Multiplying modulo {modulus}: isomorphic to {shape}"
        kinds = _ABELIAN if "×" in shape else ("cyclic", *_ABELIAN)
        yield LibraryEntry(f"U({modulus})", order, "Units", description, 0, kinds)


def _dihedral() -> Iterator[LibraryEntry]:
    for sides, (shape, number) in _DIHEDRAL.items():
        description = f"The symmetries of a regular {shape}".replace("regular square", "square")
        yield LibraryEntry(f"D{sides}", 2 * sides, "Dihedral", description, number, _SOLVABLE)


def _shelf(*families: str) -> Iterator[LibraryEntry]:
    for family in families:
        for text, order, number, kinds, description in _SHELVES[family]:
            yield LibraryEntry(text, order, family, description, number, kinds)


ENTRIES = (
    *_shelf("Symmetric", "Alternating"),
    *_dihedral(),
    *_shelf("Quaternion, dicyclic", "Semidihedral"),
    *_cyclic(),
    *_shelf("Abelian"),
    *_units(),
    *_shelf("Products", "Matrices", "Projective", "Affine", "Mathieu"),
)
