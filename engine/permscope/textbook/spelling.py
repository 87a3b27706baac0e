"""One plain spelling for what books print: `\\mathbb{Z}_{6} \\times ℤ₄` becomes `Z_6 × Z_4`."""

import re
import unicodedata
from typing import NamedTuple

_SIGNS = {
    **{"times": "×", "rtimes": "⋊", "ltimes": "⋉", "wr": "≀", "oplus": "⊕", "cdot": "*", "ast": "*"},
    **{"star": "*", "infty": "∞", "mapsto": "↦", "to": "→", "langle": "<", "rangle": ">", "colon": ":"},
    **{"bmod": " mod ", "pmod": " mod ", "mod": " mod ", "{": "{", "}": "}", "quad": " ", "qquad": " "},
    **dict.fromkeys(",;: ", " "),
    **dict.fromkeys(["left", "right", "big", "Big", "bigl", "bigr", "displaystyle", *"!()[]"], ""),
}
_LETTERS = {
    **{"Gamma": "Γ", "Sigma": "Σ", "alpha": "α", "omega": "ω", "zeta": "ζ"},
    **{name: name for name in ["Z", "F", "R", "Q", "C", "GL", "SL", "PGL", "PSL", "Sp", "SU", "PSU"]},
    **{"ZZ": "Z", "FF": "F"},
}
_LOOKALIKES = {"$": "", "~": " ", "⟨": "<", "⟩": ">", "∕": "/", "⁄": "/", "ˣ": "^×", "✕": "×", "⨯": "×"}
_LOOKALIKES |= dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("·⋅∙∗", "*")
_FONT = r"(?:text[a-z]{0,2}|math[a-z]{2,4}|operatorname|mbox|Bbb|rm|bf)"
_IN_A_FONT = re.compile(
    rf"\\{_FONT} *+\{{([^{{}}]*+)\}}|\{{\\(?:rm|bf|Bbb|mathbb) ++([^{{}}]*+)\}}|\\{_FONT} ++(\w)"
)
_COMMAND = re.compile(r"\\([A-Za-z]++|.)( *+)")
_SCRIPT = re.compile(r"[₀-₉]++|[⁻⁺]?[⁰¹²³⁴-⁹]++|[^\x00-#%-}]")
_BRACED = re.compile(r"([_^])\{ *+(-?[0-9]++|[×*∞x]) *+\}")


class PlainSpelling(NamedTuple):
    """`origins` has the offset in the typed text of each character, and of the end."""

    text: str
    origins: list[int]


def normalised(text: str) -> str:
    """Subscripts follow `_` and superscripts `^`. Fonts go, and commands become signs such as ×, ⋊ and ≀."""
    for pattern, plain in _STEPS:
        text = pattern.sub(plain, text)
    return text


def spelling(text: str) -> PlainSpelling:
    """As `normalised`, with the way back for errors."""
    origins = list(range(len(text) + 1))
    for pattern, plain in _STEPS:
        kept, done = list[int](), 0
        for match in pattern.finditer(text):
            kept += origins[done : match.start()] + [origins[match.start()]] * len(plain(match))
            done = match.end()
        text, origins = pattern.sub(plain, text), kept + origins[done:]
    return PlainSpelling(text, origins)


def _without_font(match: re.Match[str]) -> str:
    return match[1] or match[2] or match[3] or ""


def _command(match: re.Match[str]) -> str:
    return _LETTERS.get(match[1]) or _SIGNS.get(match[1], f"\\{match[1]}") + match[2]


def _characters(match: re.Match[str]) -> str:
    if match[0] in _LOOKALIKES:
        return _LOOKALIKES[match[0]]
    kind = unicodedata.decomposition(match[0][0]).partition(" ")[0]
    mark = {"<sub>": "_", "<super>": "^"}.get(kind, "")
    return mark + unicodedata.normalize("NFKC", match[0]).replace("−", "-")


def _without_braces(match: re.Match[str]) -> str:
    return match[1] + match[2]


_STEPS = (
    (_IN_A_FONT, _without_font),
    (_COMMAND, _command),
    (_SCRIPT, _characters),
    (_BRACED, _without_braces),
)
