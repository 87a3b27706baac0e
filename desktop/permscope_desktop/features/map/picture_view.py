"""The picture of the picked map in one style, with its player, joined to the selection."""

from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope_desktop.current.context import Context
from permscope_desktop.document.map_views import GRAPHS, SETS, TABLES
from permscope_desktop.document.recipes import Image
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.compute.subject import DrawnMap, prepare_picture
from permscope_desktop.features.map.drawn_view import DrawnView
from permscope_desktop.features.map.picture.plot import MapPlot
from permscope_desktop.features.map.player import TheoremPlayer
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import column


class SetsView(DrawnView):
    drawn_as = SETS

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._subject: Channel[DrawnMap] = context.channel()
        self.plot, self.player = MapPlot(self), TheoremPlayer()
        self.plot.put_beside_caption(self.player)
        self.setLayout(column(self.plot))
        self.player.moved.connect(self.plot.go_to)
        self.plot.chosen.connect(self._choose)
        self._subject.changed.connect(self._show)
        self._analysis.selected.changed.connect(self._mark)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._subject.follow(self._analysis.map, prepare_picture, self.drawn_as)
        self._show()

    def _show(self) -> None:
        if subject := self._subject.result:
            if subject is not self.plot.subject:
                self.player.show_whole_map()
            self.plot.show_map(subject)
            self._show_names()
            self._mark()
        self._explain(self._subject, self.plot)
        self.player.setEnabled(subject is not None)

    def _show_names(self) -> None:
        if self._subject.result:
            self.plot.show_names(self._names())

    def _mark(self) -> None:
        selection, subject = self._analysis.selected.selection, self._subject.result
        spots: list[MapSpot] = []
        if subject and selection and self.isVisible() and isinstance(selection.subject, Perm | PermGroup):
            pick = self._analysis.document.state.node.pick
            if not selection.route or (pick and selection.route == (Image(pick),)):
                spots = subject.fibres.spots_of(
                    selection.subject, MapSide.TARGET if selection.route else MapSide.SOURCE
                )
        self.plot.mark(spots)

    def _choose(self, spot: MapSpot) -> None:
        """A coset stands for its image. An element that is not hit has nothing to lift."""
        subject, result = self._subject.result, self._analysis.map.result
        if subject is None or result is None or subject.fibres.coset_at(spot) is None:
            return
        fibres, is_image = subject.fibres, spot.side is not MapSide.SOURCE
        number, side = fibres.element_at(spot), MapSide.TARGET if is_image else MapSide.SOURCE
        element, text = (
            (fibres.target if is_image else fibres.source).elements[number],
            fibres.labels[side][number],
        )
        if "…" in text:
            text = (result.image if is_image else result.source).writer.without_words.write(element)
        self._select(element, text, is_image)


class GraphsView(SetsView):
    drawn_as = GRAPHS


class TablesView(SetsView):
    drawn_as = TABLES
