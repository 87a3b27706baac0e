"""What an edit is called in the Edit menu, and which edits make one step of Undo."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace

from permscope_desktop.document import cayley_edits, lattice_edits, play_edits
from permscope_desktop.document.recipes import Action, Partition
from permscope_desktop.document.splits import showing_map, with_split, with_usual_splits
from permscope_desktop.document.state import State

_PAUSE_SECONDS = 2.0
_NAMES: dict[Callable[..., State], str] = {
    State.with_text: "typing",
    State.reread: "other reading",
    State.reread_with_cosets: "other reading",
    State.with_direction: "order of products",
    State.with_notation: "notation",
    State.with_pick: "choice of map",
    State.with_word_map: "choice of map",
    State.mapping_its_elements: "exploring",
    State.with_question: "question",
    State.with_sheet: "entry",
    State.with_entries: "entry",
    State.with_member: "entry",
    State.with_elements: "entry",
    State.choosing_in_elements: "choice",
    State.showing_named: "question",
    State.with_random_word: "random element",
    State.with_coset_limit: "coset limit",
    State.naming: "naming",
    State.unnaming: "removal of a name",
    State.acting_on_cosets: "choice of map",
    State.with_base: "choice of base",
    State.typing_base: "choice of base",
    State.toggling_base_point: "choice of base point",
    State.at: "move to a group",
    State.exploring: "exploring",
    State.forgetting: "forgetting",
    with_split: "choice of split",
    with_usual_splits: "choice of split",
    showing_map: "choice of map",
    **play_edits.NAMES,
    **cayley_edits.NAMES,
    **lattice_edits.NAMES,
}


@dataclass(frozen=True)
class UndoStep:
    """`field` is where a key was typed. It is empty for an edit that stands alone, such as a paste."""

    name: str
    time: float
    field: str = ""
    ends_line: bool = False

    def continues(self, last: "UndoStep") -> bool:
        in_a_run = self.time - last.time < _PAUSE_SECONDS and not last.ends_line
        return bool(self.field) and self.field == last.field and in_a_run


def describe(edit: Callable[..., State], old: State, new: State, time: float) -> UndoStep:
    name = _NAMES.get(edit, "change")
    if edit is State.with_text:
        return _typing(name, old.text, new.text, time)
    if edit is lattice_edits.selecting:  # a run of clicks or arrow keys is one step
        return UndoStep(name, time, name)
    if edit is play_edits.typing_moves:
        return _typing(name, old.play.moves, new.play.moves, time)
    if edit is State.with_pick and isinstance(new.node.pick, Partition):
        return _typing("partition", old.node.partition.text, new.node.partition.text, time)
    if edit is State.with_pick and isinstance(action := new.node.pick, Action):
        typed = "".join(each.text for each in old.node.actions[:1] if each.kind == action.kind)
        return _typing("action", typed, action.text, time)
    if edit is State.with_question and old.node.question.kind == new.node.question.kind:
        before, after = ("\0".join(state.node.question.texts) for state in (old, new))
        return _typing(name, before, after, time)
    if edit is State.with_pick and old.node.images != new.node.images:
        were, are = ({**dict(s.node.images.texts), "": s.node.images.target} for s in (old, new))
        return _in_fields("image", were, are, time)
    if edit in (
        State.with_sheet,
        State.with_entries,
        State.with_elements,
        State.with_member,
        State.typing_base,
    ):
        return _in_fields(name, _entered(old), _entered(new), time)
    return UndoStep(name, time)


def _entered(state: State) -> dict[str, str]:
    node, entries = state.node, state.node.entries
    texts = (
        *node.sheet.texts,
        *node.elements.texts,
        state.member,
        node.typed_base,
        entries.mapped,
        entries.name,
        entries.map_number,
        entries.target,
    )
    images = {f"image of {name}": text for name, text in node.sheet.map.images}
    return {str(place): str(text) for place, text in enumerate(texts)} | images


def _in_fields(name: str, old: dict[str, str], new: dict[str, str], time: float) -> UndoStep:
    """Typing in the first field that differs. A field that is left out is empty."""
    for field in old | new:
        before, after = old.get(field, ""), new.get(field, "")
        if before != after:
            return replace(_typing(f"{name} {field}", before, after, time), name=name)
    return UndoStep(name, time)


def _typing(field: str, old: str, new: str, time: float) -> UndoStep:
    start, tail = common_ends(old, new)
    added, removed = new[start : len(new) - tail], len(old) - start - tail
    if len(added) > 1 or (removed > 1 and not added):
        return UndoStep("change of text" if field == "typing" else field, time)
    return UndoStep(field, time, field, added == "\n")


def common_ends(old: str, new: str) -> tuple[int, int]:
    """The lengths of the start, and then of the end, that two texts share."""
    most = min(len(old), len(new))
    start = bisect_left(range(1, most + 1), True, key=lambda n: not new.startswith(old[:n]))
    return start, bisect_left(range(1, most - start + 1), True, key=lambda n: not new.endswith(old[-n:]))
