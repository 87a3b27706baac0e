"""The parts of a group as the rows of a tree."""

from permscope.numbers import rough, shortened
from permscope_desktop.features.structure.compute.parts import Part
from permscope_desktop.widgets.lazy_tree import Cell, Row

_TONES = {"": "group", "i": "image", "k": "kernel"}


def part_row(part: Part) -> Row:
    order, tone = part.group.order(), _TONES[part.path[-1:]]
    title = part.title + (" (split as you chose)" if part.is_chosen else "")
    cells = (
        Cell(title, f"{title}\n{part.story}", lambda: part.group, tone),
        Cell(rough(order, 9), shortened(order), lambda: order),
        Cell(part.factor_text, subject=lambda: part.factor_text, tone="muted" if part.children else ""),
    )
    return Row(cells, lambda: map(part_row, part.children), len(part.children), part)
