"""What the import contracts cannot say about the source."""

import re
from collections import Counter
from pathlib import Path

from permscope_desktop.features.registry import TABS

ROOT = Path(__file__).parents[1]


def test_no_two_classes_share_a_name():
    files = [
        *(ROOT / "engine").rglob("*.py"),
        *(ROOT / "engine").rglob("*.pyx"),
        *(ROOT / "desktop").rglob("*.py"),
    ]
    names = Counter(
        name for file in files for name in re.findall(r"(?m)^(?:cdef )?class (\w+)", file.read_text("utf-8"))
    )
    assert len(names) > 100
    assert [name for name, count in names.items() if count > 1] == []


def test_every_tab_has_its_row_and_its_own_place():
    folders = {file.parent.name for file in (ROOT / "desktop/permscope_desktop/features").glob("*/tab.py")}
    assert folders == {tab.title.lower() for tab in TABS}
    topics = [tab.topic for tab in TABS if tab.topic]
    assert len(set(topics)) == len(topics) and len({tab.in_report for tab in TABS}) == len(TABS)
