"""The functions and nested lists of GAP, Magma, Sage, SymPy, Mathematica and HaskellForMaths.

Each function is one entry in `_ELEMENTS` or `_GROUPS`: a rule from its argument's tree to its value.
"""

import re
from collections.abc import Callable, Mapping
from functools import partial

from permscope.errors import InputError
from permscope.formats import families
from permscope.formats.elements import Member, Permutations, PointRow
from permscope.notation.source import Source
from permscope.notation.tree import Bracket, Call, Cycles, Name, Node, Number, Numbers, Product
from permscope.perm import Perm
from permscope.textbook.phrases import BY_DEGREE, BY_ORDER

_FAMILY = re.compile(r"[A-ZΓΣΩ]\w{1,4}\( *+[0-9]++ *+, *+[0-9]++ *+\)")
_GAP = re.compile(r"gap>|;;|IsPermGroup|\b(?:Size|Group|Subgroup|StructureDescription|GeneratorsOfGroup) ?\(")


class Systems(Permutations):
    """`group_names` has the names of the lists. `is_gap` says that dihedral groups go by their order."""

    def __init__(self, source: Source, generators: Mapping[str, Perm]) -> None:
        super().__init__(source, generators)
        self.group_names: set[str] = set()
        self.is_gap = False

    def is_list(self, node: Node) -> bool:
        if isinstance(node, Call):
            return node.function in _GROUPS
        if _is_tuple(node):
            return True
        return bool(self.short_name(node)) or (super().is_list(node) and not self.rows(node))

    def short_name(self, node: Node) -> tuple[str, int] | None:
        """The family and number of a name such as S5, unless the text has given it another meaning."""
        if not isinstance(node, Name) or node.text in self.lists or self.names.spellings(node.text):
            return None
        return families.short_name(node.text)

    def unknown(self, node: Node) -> InputError:
        name = self.source.text[node.start : node.end]
        is_family = not self.names and _FAMILY.match(self.source.text, node.start)
        if (families.is_group(name) and not self.names) or (is_family and families.is_known_alone(name)):
            message = f"{self.quote(node)} is a group. Give it alone, or give generators in cycles."
        elif is_family:
            message = f"The family {self.quote(node)} is not known by name. Give generators in cycles."
        elif len(name) > 5 and self.source.text.startswith(("(", "["), node.end):
            message = f"{self.quote(node)} is not known, and commands are never run here. Give cycles."
        else:
            return super().unknown(node)
        return self.error(message, node)

    def members(self, node: Node) -> list[Member]:
        if isinstance(node, Call) and node.function in _GROUPS:
            return _GROUPS[node.function](self, node.argument)
        if name := self.short_name(node):
            return _by_name(self, *name, node)
        return super().members(node)

    def listed(self, node: Bracket) -> list[Member]:
        """As in Sage, a list of cycles inside a list is one permutation."""
        if _is_tuple(node):
            self.source.note("tuple", "The cycles between the commas are read as generators.", node.start)
        items = [
            Call(item.start, item.end, "p", item) if node.opener == "[" and _holds_cycles(item) else item
            for item in node.items
        ]
        if any(new is not old for new, old in zip(items, node.items, strict=True)):
            self.source.note("cycle lists", "Each inner list is read as one permutation.", node.start)
        return super().listed(Bracket(node.start, node.end, node.opener, items, node.separators))

    def other(self, node: Node) -> Perm:
        if isinstance(node, Call) and node.function in _ELEMENTS:
            return _ELEMENTS[node.function](self, node.argument)
        return super().other(node)

    def element(self, node: Node) -> Perm:
        match node:
            case Product(factors=[Name(text=group), argument], starred=False) if (
                group in self.group_names and self.source.text[argument.start] == "("
            ):
                return _permutation(self, argument)  # Sage's G("(1,2)")
        if not (rows := self.rows(node)):
            return super().element(node)
        if all(row.first is not None and len(row.points) == len(rows[0].points) for row in rows):
            raise self.error(
                "These could be lists of images, one for each generator, or the cycles of one permutation. "
                "Put lists of images on separate lines, or write cycles in round brackets.",
                node,
            )
        self.source.note("cycle lists", "The inner lists are read as cycles of one permutation.", node.start)
        return _cycle_lists(self, node)

    def rows(self, node: Node) -> list[PointRow]:
        """The inner lists, if the node is a list of lists of numbers."""
        if not isinstance(node, Bracket) or node.opener not in ("[", "{"):
            return []
        rows = [row for item in node.items if (row := self.row(item))]
        return rows if len(rows) == len(node.items) else []


def _holds_cycles(node: Node) -> bool:
    return isinstance(node, Bracket) and node.opener == "[" and all(isinstance(i, Cycles) for i in node.items)


def _is_tuple(node: Node) -> bool:
    """Sage prints generators as `((1,2,3), (1,2))`."""
    if not isinstance(node, Bracket) or node.opener != "(" or set(node.separators) != {","}:
        return False
    return all(isinstance(item, Cycles) for item in node.items)


def _inside(argument: Node) -> Node:
    """The only argument, without the call's own brackets."""
    return argument.items[0] if isinstance(argument, Bracket) and len(argument.items) == 1 else argument


def _as_cycle(meaning: Systems, node: Node) -> Node:
    if isinstance(node, Numbers):
        return Cycles(node.start, node.end, [node.values])
    if isinstance(node, Bracket):
        return Bracket(node.start, node.end, "(", node.items, node.separators)
    if isinstance(node, Cycles):
        return node
    raise meaning.error(f"Expected the points of a cycle in brackets, not {meaning.quote(node)}.", node)


def _from_nodes(meaning: Systems, nodes: list[Node]) -> Perm:
    cycles = [_as_cycle(meaning, node) for node in nodes]
    return meaning.from_cycles(meaning.run(cycles, may_run_together=False) if cycles else [])


def _cycle_lists(meaning: Systems, node: Node) -> Perm:
    """`[[1,2,3],[4,5]]`, or Sage's `[(1,2,3),(4,5)]`."""
    return _from_nodes(meaning, node.items if isinstance(node, Bracket) else [node])


def _images(meaning: Systems, node: Node) -> Perm:
    if row := meaning.row(node):
        return meaning.from_images(row)
    if isinstance(node, Bracket) and node.opener != "(":
        return _cycle_lists(meaning, node)
    return meaning.element(node)


def _permutation(meaning: Systems, argument: Node) -> Perm:
    """SymPy's `Permutation(3)(0,2)`, and anybody's `Permutation([...])`."""
    if isinstance(argument, Cycles) or (isinstance(argument, Bracket) and len(argument.items) > 1):
        if isinstance(argument, Bracket) and isinstance(argument.items[0], Numbers):
            raise meaning.error("Give one list of images, or one list of cycles.", argument)
        return _from_nodes(meaning, [argument])
    return _images(meaning, _inside(argument))


def _commutator(meaning: Systems, argument: Node) -> Perm:
    if not isinstance(argument, Bracket) or len(argument.items) != 2:
        raise meaning.error("A commutator needs two elements.", argument)
    left, right = argument.items
    return meaning.commutator(meaning.element(left), meaning.element(right), argument)


def _inverse(meaning: Systems, argument: Node) -> Perm:
    return meaning.element(_inside(argument)).inverse()


def _product(meaning: Systems, argument: Node) -> Perm:
    return meaning.multiply(map(meaning.element, _arguments(meaning, argument)), argument)


def _arguments(meaning: Systems, argument: Node) -> list[Node]:
    """The generators, whether they are the arguments or a list that is the only argument."""
    if isinstance(argument, Cycles) and argument.cycles == [[]]:
        return []
    if not isinstance(argument, Bracket):
        raise meaning.error("Each generator needs brackets of its own, as in Group((1,2,3)).", argument)
    only = _inside(argument)
    if isinstance(only, Bracket) and only.opener in ("[", "{") and not meaning.row(only):
        return only.items
    return argument.items


def _group(meaning: Systems, argument: Node) -> list[Member]:
    """Magma's `< degree or group | generators >` too, whose first part only says where the points lie."""
    items = _arguments(meaning, argument)
    if isinstance(argument, Bracket) and argument.separators[:1] == ["|"]:
        meaning.used.add(meaning.source.text[argument.items[0].start : argument.items[0].end])
        items = argument.items[1:]
    return meaning.listed(Bracket(argument.start, argument.end, "", items, []))


def _subgroup(meaning: Systems, argument: Node) -> list[Member]:
    """GAP's `Subgroup(G, [...])`."""
    if not isinstance(argument, Bracket) or len(argument.items) != 2:
        raise meaning.error("A subgroup needs a group and a list, as in Subgroup(G, [(1,2)]).", argument)
    parent, generators = argument.items
    meaning.used.add(meaning.source.text[parent.start : parent.end])
    return _group(meaning, Bracket(argument.start, argument.end, "(", [generators], []))


def _python_group(meaning: Systems, argument: Node) -> list[Member]:
    """In Sage a list or a tuple among the generators is one permutation."""
    if isinstance(argument, Bracket) and argument.opener == "<":
        return _group(meaning, argument)
    members = []
    for item in _arguments(meaning, argument):
        if _is_tuple(item) and item is not _inside(argument):
            members.append(Member(None, _cycle_lists(meaning, item)))
        elif isinstance(item, Bracket) and item.opener == "[":
            members.append(Member(None, _images(meaning, item)))
        else:
            members += meaning.members(item)
        meaning.check_count(len(members), item)
    return members


def _haskell_list(meaning: Systems, argument: Node) -> list[Member]:
    items = argument.items if isinstance(argument, Bracket) else [argument]
    meaning.check_count(len(items), argument)
    return [Member(None, _cycle_lists(meaning, item)) for item in items]


def _by_name(
    meaning: Systems, family: str, number: int, node: Node, is_certain: bool = False
) -> list[Member]:
    try:
        perms = families.generators(family, number)
    except InputError as error:
        raise meaning.error(error.message, node) from None
    meaning.mention(range(1, number + 1), node)
    for perm in perms:
        meaning.mention(perm.support(), node)
    if family == "D" and number % 2 == 0 and not is_certain:
        message = (
            f"This dihedral group is read as the symmetries of the {number}-gon, of order {2 * number}. "
            f"For the one of order {number}, as in GAP, write “{BY_ORDER} {number}”."
        )
        meaning.source.note("dihedral", message, node.start)
    return [Member(None, perm) for perm in perms]


def _dihedral_by_order(meaning: Systems, argument: Node) -> list[Member]:
    order = _number(meaning, argument)
    if order % 2:
        raise meaning.error(
            f"A dihedral group has even order. For the {order}-gon, write D{order}.", argument
        )
    return _by_name(meaning, "D", order // 2, argument, is_certain=True)


def _dihedral_by_degree(meaning: Systems, argument: Node) -> list[Member]:
    return _by_name(meaning, "D", _number(meaning, argument), argument, is_certain=True)


def _dihedral(meaning: Systems, argument: Node) -> list[Member]:
    """GAP counts the elements, and the other systems count the vertices."""
    if not (meaning.is_gap or _GAP.search(meaning.source.text)):
        return _family("D", meaning, argument)
    order = _number(meaning, argument)
    message = (
        f"As in GAP, this dihedral group has order {order}. "
        f"For the symmetries of the {order}-gon, write “{BY_ORDER} {2 * order}”."
    )
    meaning.source.note("dihedral", message, argument.start)
    return _dihedral_by_order(meaning, argument)


def _projective(meaning: Systems, argument: Node) -> list[Member]:
    match argument:
        case Cycles(cycles=[[2, prime]]):
            return _by_name(meaning, "PSL", prime, argument)
    raise meaning.error("These brackets should hold 2 and a prime, as in PSL(2,7).", argument)


def _family(family: str, meaning: Systems, argument: Node) -> list[Member]:
    """By degree, or on a list of points as in `Sym([2..5])`."""
    points = _inside(argument)
    if points is argument or not isinstance(points, Numbers) or family not in ("S", "A"):
        return _by_name(meaning, family, _number(meaning, argument), argument)
    labels = sorted(set(points.values))
    meaning.mention(labels, argument)
    return [
        Member(None, Perm.from_cycles([labels[int(point) - 1] for point in cycle] for cycle in perm.cycles()))
        for perm in families.generators(family, len(labels))
    ]


def _number(meaning: Systems, argument: Node) -> int:
    match argument:
        case Cycles(cycles=[[number]]) | Numbers(values=[number]):
            return number
        case Bracket(
            items=[Name(text="IsPermGroup" | "GrpPerm"), Number(digits=digits)] | [Number(digits=digits)]
        ) if len(digits) < 19:
            return int(digits)
    raise meaning.error("These brackets should hold one number, the degree.", argument)


def _quaternion(meaning: Systems, argument: Node) -> list[Member]:
    """Sage gives no order."""
    is_empty = isinstance(argument, Cycles) and argument.cycles == [[]]
    return _by_name(meaning, "Q", 8 if is_empty else _number(meaning, argument), argument)


def _mathieu(degree: int, meaning: Systems, argument: Node) -> list[Member]:
    return _by_name(meaning, "M", degree, argument)


_ELEMENTS: dict[str, Callable[[Systems, Node], Perm]] = {
    "Comm": _commutator,
    "Inverse": _inverse,
    "InversePermutation": _inverse,
    "PermutationProduct": _product,
    "Cycles": lambda meaning, argument: _cycle_lists(meaning, _inside(argument)),
    "Permutation": _permutation,
    "PermutationGroupElement": _permutation,
    "Cycle": _permutation,
    "Perm": _permutation,
    "PermutationCycles": _permutation,
    "Id": lambda meaning, argument: Perm(),
    "PermList": _permutation,
    "p": _cycle_lists,
}
_GROUPS: dict[str, Callable[[Systems, Node], list[Member]]] = {
    "Group": _group,
    "GroupWithGenerators": _group,
    "GroupByGenerators": _group,
    "PermutationGroup": _python_group,
    "sub": _group,
    "map p": _haskell_list,
    "Subgroup": _subgroup,
    "SubgroupNC": _subgroup,
    "subgroup": _python_group,
    "PSL": _projective,
    **dict.fromkeys(
        ["L2", "L_2", "L₂", "L_{2}", "PSL2", "PSL_2", "PSL₂", "PSL_{2}"], partial(_family, "PSL")
    ),
    **{f"MathieuGroupM{degree}": partial(_mathieu, degree) for degree in (11, 12, 22, 23, 24)},
    BY_ORDER: _dihedral_by_order,
    BY_DEGREE: _dihedral_by_degree,
    "D by name": partial(_family, "D"),
    "Dih": partial(_family, "D"),
    "KleinFourGroup": lambda meaning, argument: _by_name(meaning, "D", 2, argument, is_certain=True),
    "QuaternionGroup": _quaternion,
    "Sym": partial(_family, "S"),
    "SymmetricGroup": partial(_family, "S"),
    "Alt": partial(_family, "A"),
    "AlternatingGroup": partial(_family, "A"),
    "CyclicGroup": partial(_family, "C"),
    "CyclicPermutationGroup": partial(_family, "C"),
    "DihedralGroup": _dihedral,
    "MathieuGroup": partial(_family, "M"),
}
GROUP_FUNCTIONS = frozenset(_GROUPS)
FUNCTIONS = frozenset({*_ELEMENTS, *_GROUPS})
