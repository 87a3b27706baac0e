"""The twisty puzzles: where each solid is cut, and what cubers call its moves and pieces."""

from math import sqrt

from permscope.perm import Perm
from permscope.puzzles.cuts import CutSolid, UnnamedPiece
from permscope.puzzles.layout import Layout, Piece, Spelling
from permscope.puzzles.move_names import (
    edge_and_corner_rotations,
    face_rotations,
    from_other_end,
    layer_moves,
)
from permscope.puzzles.solids import CUBE, DODECAHEDRON, TETRAHEDRON, unit


def cut_cube(size: int) -> CutSolid:
    return CutSolid(CUBE, CUBE.normals, [1 - 2 * cut / size for cut in range(1, size)], 4)


def cut_dodecahedron(depth: int) -> CutSolid:
    """With `depth` layers under each face: 1 for the Megaminx and 2 for the Gigaminx."""
    step = (1 - 1 / sqrt(5)) * 0.9 / (depth + 1)  # a neighbouring face has its centre at height 1/√5
    return CutSolid(DODECAHEDRON, DODECAHEDRON.normals, [1 - step * (cut + 1) for cut in range(depth)], 5)


def cube(title: str, size: int) -> Layout:
    """An odd cube is held by its centres, and an even one by its corner DBL."""
    cut, depth = cut_cube(size), size // 2
    held = {"D", "B", "L"} if size % 2 == 0 else set()
    moves = {
        _numbered(layer, face, 1): cut.turn(face, layer)
        for layer in range(1, depth + 1)
        for face in "UDLRFB"
        if layer > 1 or face not in held
    }
    rare = edge_and_corner_rotations(cut)
    for face in cut.axes:
        rare |= layer_moves(cut.layers(face), [face], [f"{face}w", face.lower()])
    return cut.layout(title, moves, _cube_moves(cut, size), rare, _face_pieces(cut, depth))


def _cube_moves(cut: CutSolid, size: int) -> dict[str, Perm]:
    moves = {name: cut.rotation(face) for name, face in zip("xyz", "RUF", strict=True)}
    if size % 2:
        moves |= {name: cut.turn(face, size // 2 + 1) for name, face in zip("MES", "LDF", strict=True)}
    if size > 2:
        moves |= {name: cut.turn(face, 2, size - 1) for name, face in zip("mes", "LDF", strict=True)}
    for face in "UDLRFB":
        moves[face] = cut.turn(face)
        for layer in range(2, size):
            moves[f"{layer}{face}"] = cut.turn(face, layer)
            for wide in (f"{face}w", face.lower()):
                moves[_numbered(layer, wide, 2)] = cut.turn(face, 1, layer)
    return moves | face_rotations(cut)


def megaminx(title: str) -> Layout:
    cut = cut_dodecahedron(1)
    moves = {face: cut.turn(face) for face in cut.axes}
    others = {"y": cut.rotation("U"), "z": cut.rotation("F")}
    for name, held in ("R", "L"), ("D", "U"):  # scrambles turn all but one face, by two fifths
        fifth = cut.rotation(held).inverse() * cut.turn(held)
        others |= {f"{name}++": fifth**2, f"{name}--": fifth**-2}
    rare = edge_and_corner_rotations(cut)
    rare["x2"] = rare["R_DRv"]
    for face, axis in cut.axes.items():
        far = moves[min(cut.axes, key=lambda other: float(cut.axes[other] @ axis))].inverse()
        layers = [moves[face], cut.turn(face, 2) * far.inverse(), far]
        rare |= layer_moves(layers, [face], [f"{face}w", face.lower()])
        rare[f"{face}w"] = others[face.lower()] = layers[0] * layers[1]
    return cut.layout(title, moves, others | face_rotations(cut), rare, _face_pieces(cut, 1))


def pyraminx(title: str) -> Layout:
    """Each tip turns with the layer under it; turning one alone is among the other moves."""
    opposite = {"U": "D", "L": "R", "R": "L", "B": "F"}
    axes = {vertex: -TETRAHEDRON.normals[face] for vertex, face in opposite.items()}
    cut = CutSolid(TETRAHEDRON, axes, [5 / 3, 1 / 3], 3)
    moves = {vertex: cut.turn(vertex, 1, 2) for vertex in axes}
    others = {vertex.lower(): cut.turn(vertex) for vertex in axes} | {"y": cut.rotation("U")}
    rare: dict[str, Perm] = {}
    for vertex, face in {"U": "D", "B": "F", "R": "BL", "L": "BR"}.items():
        layers = cut.layers(vertex)
        rare |= layer_moves(layers, [vertex.lower()], [vertex]) | layer_moves(from_other_end(layers), [face])
        (others if len(face) == 1 else rare)[face] = rare[f"1{face}"]
    pieces = _by_kind([_pyraminx_piece(cell) for cell in cut.cells()])
    return cut.layout(title, moves, others | face_rotations(cut), rare, pieces)


def _pyraminx_piece(cell: UnnamedPiece) -> Piece:
    if len(cell.faces) == 2:
        return _named_by_faces(cell, "edges")
    layer, vertex = min((layer, vertex) for vertex, layer in cell.layers.items())
    return Piece(vertex.lower(), "tips", cell.points) if layer == 1 else Piece(vertex, "centres", cell.points)


def skewb(title: str) -> Layout:
    """Held by its corner UFR, as in competitions."""
    axes = {"U": unit(-1, 1, -1), "L": unit(-1, -1, 1), "R": unit(1, -1, -1), "B": unit(-1, -1, -1)}
    cut = CutSolid(CUBE, axes, [0], 3)
    pieces = [_named_by_faces(cell, "corners" if len(cell.faces) == 3 else "centres") for cell in cut.cells()]
    others = {
        name: cut.rotation_about(CUBE.normals[face], 4) for name, face in zip("xyz", "RUF", strict=True)
    }
    rare: dict[str, Perm] = {}
    for near, far in {"B": "F", "U": "D", "R": "UL", "L": "UR"}.items():
        named = {far: cut.turn(near, 2).inverse(), f"{far}v": cut.rotation(near).inverse()}
        (others if len(far) == 1 else rare).update(named)
    moves = {name: cut.turn(name) for name in axes}
    return cut.layout(title, moves, others | face_rotations(cut), rare, _by_kind(pieces))


def _numbered(layer: int, name: str, unwritten: int) -> str:
    return name if layer == unwritten else f"{layer}{name}"


def _face_pieces(cut: CutSolid, depth: int) -> list[Piece]:
    """A name has the piece's faces and then, in small letters, its inner layers: UFR, UFr, Uf3r."""
    joint = "-" if any(len(face) > 1 for face in cut.axes) else ""
    cells, pieces = cut.cells(), []
    has_middle = any(min(cell.layers[face] for face in "RL") > depth for cell in cells)
    for cell in cells:
        inner = [face for face in cut.solid.precedence if 1 < cell.layers[face] <= depth]
        layers = "".join(joint + _numbered(cell.layers[face], face.lower(), 2) for face in inner)
        pieces.append(_named_by_faces(cell, _kind(cut, cell, inner, depth, has_middle), joint, layers))
    return _by_kind(pieces)


def _named_by_faces(cell: UnnamedPiece, kind: str, joint: str = "", layers: str = "") -> Piece:
    spelling = Spelling(cell.clockwise, joint, after=layers)
    return Piece(joint.join(cell.faces) + layers, kind, cell.points, spelling)


def _kind(cut: CutSolid, cell: UnnamedPiece, inner: list[str], depth: int, has_middle: bool) -> str:
    if len(cell.faces) == 3:
        return "corners"
    is_edge = len(cell.faces) == 2
    if not inner:
        return ("middle " if depth > 1 else "") + ("edges" if is_edge else "centres")
    layers = {cell.layers[face] for face in inner}
    if len(layers) > 1:
        outer_first = sorted(inner, key=cell.layers.__getitem__)
        return "left obliques" if cut.anticlockwise([*cell.faces, *outer_first]) else "right obliques"
    ring = "" if depth == 2 else "outer " if layers == {2} else "inner "
    if is_edge:
        return f"{ring}wings"
    if depth == 2 and not has_middle:
        return "centres"
    return ring + ("T-centres" if len(inner) == 1 else "X-centres")


def _by_kind(pieces: list[Piece]) -> list[Piece]:
    """Those with the most stickers first."""
    return sorted(pieces, key=lambda piece: (-len(piece.points), piece.kind))
