"""The image's lattice beside the source's, in which it is lit."""

from functools import partial

from permscope_desktop.current.context import Context
from permscope_desktop.features.map.compute.correspondence import Correspondence, find_correspondence
from permscope_desktop.features.map.compute.stages import named
from permscope_desktop.features.map.drawn_view import DrawnView
from permscope_desktop.features.map.picture.lattices import lights_of
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import Remark, column, row
from permscope_desktop.widgets.pictures.lattice.named import NamedLattice


class LatticesView(DrawnView):
    """What is pointed at, or else what was picked, lights its partner. Both are nodes of the source."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._found: Channel[Correspondence] = context.channel()
        self._shown: Correspondence | None = None
        self._pointed: int | None = None
        self._picked: int | None = None
        self.source, self.image = NamedLattice(context), NamedLattice(context)
        self.source.setAccessibleName("Lattice of the group")
        self.image.setAccessibleName("Lattice of the image")
        self.readout = Remark()
        self.readout.setMinimumHeight(fonts.scaled(32))
        self._row = row((self.source, 1), (self.image, 1), spacing=10)
        self.setLayout(column((self._row, 1), self.readout, spacing=4))
        for is_image, picture in enumerate((self.source, self.image)):
            theme.set_tone(picture.heading, "image" if is_image else "")
            picture.pointed.connect(partial(self._point, bool(is_image)))
            picture.picked.connect(partial(self._pick, bool(is_image)))
        self._found.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._found.follow(self._analysis.map, find_correspondence)
        self._show()

    def _show(self) -> None:
        found = self._found.result
        if found and (found is not self._shown or not self.source.has_picture):
            self._shown, self._pointed, self._picked = found, None, None
            self._row.setStretch(0, 3 if len(found.images) > len(found.preimages) else 2)
            self._row.setStretch(1, 2)
            self.source.show_named(found.source.layout, found.source.groups, found.caption)
            self.image.show_named(found.image.layout, found.image.groups, found.caption)
            self._light()
            self._show_names()
        self._explain(self._found, self.source)
        for part in (self.source.heading, self.image, self.image.heading, self.readout):
            part.setVisible(self.source.has_picture)

    def _show_names(self) -> None:
        found, result, names = self._found.result, self._analysis.map.result, self._names()
        if found and result:
            part = "" if found.is_whole else f": only those that hold {found.letter}"
            self.source.heading.setText(f"Subgroups of {named('G', names.group, result.source.order)}{part}")
            self.image.heading.setText(f"Subgroups of the {named('image', names.image, result.image.order)}")

    def _in_source(self, is_image: bool, node: int | None) -> int | None:
        return self._shown.preimages[node] if self._shown and is_image and node is not None else node

    def _point(self, is_image: bool, node: int | None) -> None:
        self._pointed = self._in_source(is_image, node)
        self._light()

    def _pick(self, is_image: bool, node: int | None, _: bool) -> None:
        self._pointed, self._picked = None, self._in_source(is_image, node)
        self._light()
        if node is not None and (found := self._found.result):
            side = found.image if is_image else found.source
            self._select(side.subgroups[node].group, side.texts[node], is_image)

    def _light(self) -> None:
        if (found := self._shown) is None:
            return
        node = self._picked if self._pointed is None else self._pointed
        for picture, lights in zip((self.source, self.image), lights_of(found, node), strict=True):
            picture.light(lights)
        self.readout.say(found.caption if node is None else found.describe(node), "")
