"""The place on the Working tab."""

from dataclasses import dataclass, replace

LAST = -1


@dataclass(frozen=True)
class WalkPlace:
    """`walk` is a key of `walks.registry.WALKS`, and `inputs` pairs the name of a field with its text.

    `step` counts from 0 through all steps, folded or not; `LAST` is the answer. `detail` is the deepest
    level on show, or None for one that suits the length of the walk.
    """

    walk: str = "orbit"
    inputs: tuple[tuple[str, str], ...] = ()
    step: int = 0
    detail: int | None = None

    def with_input(self, name: str, text: str) -> "WalkPlace":
        inputs = {**dict(self.inputs), name: text}
        return replace(self, inputs=tuple(pair for pair in inputs.items() if pair[1]), step=0)
