"""Reads and works the Subgroups tab as a person does."""

from PySide6.QtCore import Qt

from desktop.user import spaced

NO_KEY = Qt.KeyboardModifier.NoModifier


def subgroups_view(user, title=None):
    """Without a title, the one that the tab opens on."""
    user.turn_to(user.window.tabs, "Subgroups")
    user.wait()
    tab = user.window.pages["Subgroups"].panel
    if title:
        user.turn_to(tab, title)
    user.wait()
    return tab.currentWidget().panel


def opened(user, text, title=None):
    user.paste(text)
    return subgroups_view(user, title)


def labels(view):
    assert view.picture.isVisible() and view.picture.has_picture
    return [" ".join(node.lines) for node in view.picture.lattice.nodes]


def click_node(user, view, label, modifier=NO_KEY):
    place = view.picture.position_of(labels(view).index(label))
    user.qtbot.mouseClick(view.picture.canvas.viewport(), Qt.MouseButton.LeftButton, modifier, place)
    user.wait()


def selected(view):
    return [labels(view)[node] for node in view.picture.lights.selected]


def tags(view):
    return {tag: labels(view)[node] for node, tag in view.picture.lights.tags.items()}


def rows(table):
    assert table.isVisible()
    return [[spaced(cell) for cell in row] for row in table.lines.rows]


def told(view):
    """The lines of the card, by their headings."""
    assert view.details.list.isVisible()
    found = {}
    for line in view.details.list.lines:
        if line.is_heading:
            texts = found[spaced(line.text)] = []
        else:
            texts.append(spaced(line.text))
    return found


def follow(user, view, text):
    user.click_row(view.details.list, [line.text for line in view.details.list.lines].index(text))


def headline(view):
    assert view.bar.isVisible()
    return spaced(view.bar.headline.text())


def choose(user, box, text):
    place = box.findText(text)
    assert place >= 0
    for _ in range(abs(place - box.currentIndex())):
        if box.currentIndex() != place:
            user.press(box, Qt.Key.Key_Down if box.currentIndex() < place else Qt.Key.Key_Up)
    assert box.currentText() == text


def toggle(user, box):
    user.press(box, Qt.Key.Key_Space)
