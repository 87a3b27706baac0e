"""Remakes every picture in docs/images. Run it with the Python of .venv; it needs no display."""

import os
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

from environment import ROOT
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QFont, QImage
from PySide6.QtWidgets import QApplication

from permscope.formats.examples import examples, presented_examples
from permscope_desktop.shell.window import MainWindow
from permscope_desktop.widgets import theme


@dataclass(frozen=True)
class Scene:
    example: str
    tab: str
    arrange: Callable[[MainWindow], object] = lambda _: None


def _play(window: MainWindow) -> None:
    window.document.change(lambda state: replace(state, play=replace(state.play, moves="R U R' U'")))


def _finish_walk(window: MainWindow) -> None:
    window.document.change(lambda state: replace(state, working=replace(state.working, step=-1)))


def _select_subgroup(window: MainWindow) -> None:
    window.document.change(lambda state: state.with_lattice(selected=("<(1,3)>",)))


SCENES = {
    "window": Scene("rubiks-cube", "Map"),
    "homomorphisms": Scene("square", "Map"),
    "structure": Scene("rubiks-cube", "Structure"),
    "subgroups": Scene("square", "Subgroups", _select_subgroup),
    "puzzles": Scene("rubiks-cube", "Puzzle", _play),
    "presentations": Scene("a5-presented", "Presentation"),
    "working": Scene("degree-14", "Working", _finish_walk),
}


def main() -> None:
    os.environ.update(QT_QPA_PLATFORM="offscreen", PERMSCOPE_THEME="light")
    app = QApplication(["permscope"])
    font = app.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    app.setFont(font)
    theme.apply(app)
    for name, scene in SCENES.items():
        path = ROOT / "docs" / "images" / f"{name}.png"
        if not _photograph(scene).save(str(path), quality=0):
            raise SystemExit(f"Cannot write {path}.")
        print(f"{path.name}: {path.stat().st_size // 1000} kB")


def _photograph(scene: Scene) -> QImage:
    window = MainWindow()
    window.files.open_example(next(e for e in (*examples(), *presented_examples()) if e.key == scene.example))
    window.show()
    _settle(window)
    scene.arrange(window)
    window.tabs.setCurrentWidget(window.pages[scene.tab])
    _settle(window)
    picture = window.grab().toImage()
    window.shut_down()
    window.hide()
    return _in_256_colours(picture.convertToFormat(QImage.Format.Format_ARGB32))


def _in_256_colours(picture: QImage) -> QImage:
    """Keeps the file small. Of colours that are nearly alike, the commonest stands for all."""
    palette: dict[int, int] = {}
    for colour, count in Counter(memoryview(picture.constBits()).cast("I")).most_common():
        palette.setdefault(colour if count > 2000 else colour & 0xF0F0F0, colour)
    return picture.convertToFormat(QImage.Format.Format_Indexed8, list(palette.values())[:256])


def _settle(window: MainWindow) -> None:
    loop, quiet_looks = QEventLoop(), 0
    while quiet_looks < 8:
        QTimer.singleShot(50, loop.quit)
        loop.exec()
        quiet_looks = 0 if window.jobs.busy else quiet_looks + 1


if __name__ == "__main__":
    main()
