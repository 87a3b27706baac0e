"""All the points with their orbits and stabilisers, over the points that each class fixes."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Stabiliser
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.class_finder import ClassFinder
from permscope_desktop.features.elements.compute.class_lines import describe_shortfall
from permscope_desktop.features.elements.compute.fixed_points import (
    FIXED_COLUMNS,
    POINT_COLUMNS,
    FixedLines,
    PointLines,
    count_fixed,
    list_points,
)
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, heading, push_button, row

_BURNSIDE = "The number of orbits is the mean number of points that an element fixes."


class FixedPointsView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._finder = ClassFinder(context, self)
        self._points: Channel[PointLines] = context.channel()
        self._fixed: Channel[FixedLines] = context.channel()
        self.summary, self.working = Remark(), Remark(limit=400)
        self.points = LineTable(context, "The points", POINT_COLUMNS.items(), wide=(4,))
        self.classes = LineTable(
            context, "The fixed points of each class", FIXED_COLUMNS.items(), wide=(0, 1)
        )
        self.explore_button = push_button("Explore stabiliser", "Make this stabiliser the current group.")
        top = row((self.summary, 1), self.explore_button)
        middle = row(heading("Burnside's count of the orbits", _BURNSIDE), (self.working, 1), spacing=12)
        self.setLayout(column(top, (self.points, 1), middle, (self.classes, 1)))
        self.explore_button.clicked.connect(self._explore)
        self.points.lighting.connect(self._remember)
        self.points.line_changed.connect(lambda: self.explore_button.setEnabled(self.points.line is not None))
        self._points.changed.connect(self._show_points)
        self._finder.changed.connect(self._show_fixed)
        self._fixed.changed.connect(self._show_fixed)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._points.follow(self._analysis.proven, list_points)
        self._show_points()

    def _show_points(self) -> None:
        points, point = self._points.result, self._document.state.node.elements.point
        self.points.show_source(points or None, self._points.phase is Phase.BUSY)
        if points is None:
            self.summary.explain(self._points, NO_GROUP)
        else:
            self.summary.say(points.summary, "")
            self.points.mark(points, None if point is None else points.places.get(point))

    def _show_fixed(self) -> None:
        self._fixed.follow(self._finder.best, count_fixed)
        fixed = self._fixed.result
        self.classes.show_source(fixed, self._fixed.phase is Phase.BUSY)
        if fixed is None:
            self.working.explain_own(self._finder.best if not self._fixed.requested else self._fixed)
        elif fixed.working:
            self.working.say(fixed.working, "")
        elif warning := describe_shortfall(fixed.classes):
            self.working.say(warning, "warning")
        else:
            self._finder.explain(self.working)

    def _remember(self) -> None:
        if points := self._points.result:
            self._document.change(
                State.choosing_in_elements, point=points.point(self.points.currentIndex().row())
            )

    def _explore(self) -> None:
        if (points := self._points.result) and self.points.line:
            self._document.change(
                State.exploring, Stabiliser((points.point(self.points.currentIndex().row()),))
            )
