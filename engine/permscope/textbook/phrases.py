"""Groups named in words, as in "the dihedral group of order 8"."""

import re
from math import factorial

BY_ORDER = "dihedral group of order"
BY_DEGREE = "dihedral group of degree"

_FUNCTIONS = {"symmetric": "Sym", "alternating": "Alt", "cyclic": "CyclicGroup", "mathieu": "MathieuGroup"}
_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
_NUMBER = rf"[0-9]{{1,18}}+|{'|'.join(_WORDS)}"
PHRASE = re.compile(
    rf"""(?:(?:the|an?)\ ++)?(?:
      (?P<klein>klein(?:'s)?\ (?:(?:four|4)[- ])?group|V_?[4₄])
    | (?P<quaternion>quaternion\ group(?:\ of\ order\ 8)?|Q_?[8₈])
    | (?P<family>symmetric|alternating|cyclic|dihedral|mathieu)\ group
      (?:\ ++(?P<short>[SACZDM]_?\{{?(?P<index>[0-9₀-₉]{{1,18}}+)\}}?)(?!\w)|\ ++\w(?=\ acting))?
      (?:\ ++(?:of\ order\ (?P<order>[0-9]{{1,18}}+)(?P<factorial>!(?:/2)?)?
        | with\ (?P<size>[0-9]{{1,18}}+)\ elements
        | (?:of\ degree|(?:acting\ )?on(?:\ a\ set\ of\ cardinality)?)\ (?P<degree>{_NUMBER})
          (?:\ (?:points|letters|symbols|elements|objects|vertices))?(?:\ and\ order\ [0-9]++)?))?
    )(?:\ as\ a\ permutation\ group)?(?=[ \t]*+[.;]*+[ \t]*+(?:[\r\n\#]|\Z))""",
    re.I | re.X,
)


def phrase_meaning(match: re.Match[str]) -> tuple[str, int] | None:
    """The function that the phrase stands for, and its argument."""
    if match["klein"] or match["quaternion"]:
        return (BY_ORDER, 4) if match["klein"] else ("QuaternionGroup", 8)
    family = match["family"].casefold()
    function = _FUNCTIONS.get(family, BY_DEGREE)
    if degree := match["degree"]:
        return function, _WORDS.index(degree.lower()) + 1 if degree.lower() in _WORDS else _number(degree)
    if order := int(match["order"] or match["size"] or 0):
        if family == "dihedral":
            return BY_ORDER, order
        if match["factorial"] or family == "cyclic":
            return function, order
        index = {"symmetric": 1, "alternating": 2}.get(family, 0)
        return next(((function, n) for n in range(1, 21) if factorial(n) == index * order), None)
    if match["short"]:
        return _FUNCTIONS.get(family, "D by name"), _number(match["index"])
    return None


def _number(digits: str) -> int:
    return int("0" + "".join(str(ord(digit) % 16) for digit in digits))  # subscripts count like digits
