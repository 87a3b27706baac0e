"""Joins a group's card to the document: it gets its name and notation, and what is selected lights up."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QModelIndex, QObject
from PySide6.QtWidgets import QMenu

from permscope.perm import Perm
from permscope_desktop.compute.group_names import NAME_SECONDS
from permscope_desktop.compute.spotlight import Lit, Selection
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.document.recipes import Image
from permscope_desktop.widgets import copying
from permscope_desktop.widgets.copying import Perms, Points, Subject
from permscope_desktop.widgets.group_view import GroupView
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel
from permscope_desktop.widgets.tree_view import LazyTreeView
from permscope_desktop.widgets.written_cells import WrittenCells

_PARTNER_COLUMN = 2


class CardLink(QObject):
    """`partner` gives the group on the other side of the map, which the third column belongs to.

    Only rows that are painted are written, on a worker.
    """

    def __init__(
        self, view: GroupView, context: Context, partner: Callable[[], GroupSummary | None] = lambda: None
    ) -> None:
        super().__init__(view)
        self._view, self._analysis, self._partner = view, context.analysis, partner
        self._cells = WrittenCells(context, self)
        self._cells.arrived.connect(self._repaint)
        self._lists = {view.generator_list: view.generator_model, view.chain_tree: view.chain_model}
        for tree, model in self._lists.items():
            model.rewrite = partial(self._shown_text, model)
            model.as_shown = partial(self._as_shown, model)
            tree.selectionModel().currentChanged.connect(partial(self._select, model))
            tree.clicked.connect(partial(self._select, model))
            tree.menu_opening.connect(partial(self._extend_menu, tree, model))
            model.modelReset.connect(self._forget)
        for part in (view, view.title_label):
            part.installEventFilter(self)
        view.moves_button.toggled.connect(self._forget)
        self._finder = NameFinder(context.channel(background=True), NAME_SECONDS)
        for signal in (view.summary_changed, self._finder.arrived):
            signal.connect(self._show_name)

    def _show_name(self) -> None:
        summary = self._view.summary
        self._finder.want([summary.group] if summary else [])
        self._view.name_label.show_name(self._finder.name(summary.group) if summary else None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.FocusIn) and self._view.summary:
            self._light(self._view.accessibleName(), self._view.summary.group, self._view.summary)
        return False

    def _light(self, title: str, subject: Lit, home: GroupSummary) -> None:
        mapped = self._analysis.map.result
        is_image = mapped is not None and home.group is mapped.image.group is not mapped.source.group
        route = (Image(mapped.picked.pick),) if mapped and is_image else ()
        self._analysis.select(Selection(title, subject, home.geometry, route))

    def _home(self, index: Index) -> GroupSummary | None:
        return self._partner() if index.column() == _PARTNER_COLUMN else self._view.summary

    def _select(self, model: LazyTreeModel, index: QModelIndex, _: object = None) -> None:
        if not index.isValid() or (home := self._home(index)) is None or model.offers_more(index):
            return
        title, subject = model.row_at(index).cells[0].text, model.subject_at(index)
        if index.column() == _PARTNER_COLUMN:
            title = f"{'Preimage' if model.cell_at(index).text.startswith('↤') else 'Image'} of {title}"
        if isinstance(subject, Perm):
            self._light(title, subject, home)
        elif isinstance(subject, Perms):
            self._light(title, list(subject.perms), home)
        elif isinstance(subject, Points):
            self._light(title, subject.points, home)
        elif point := self._view.chain_model.fixed_points(index)[-1:]:
            self._light(f"Base point {point[0]}", point, home)

    def _writer(self, model: LazyTreeModel, index: Index) -> ElementWriter | None:
        """The card's own tick leaves an image a permutation."""
        if (summary := self._view.summary) is None:
            return None
        writer = summary.partner_writer if index.column() == _PARTNER_COLUMN else summary.writer
        is_ticked = self._view.moves_button.isChecked() and summary.writer.offers_moves
        return writer.in_words if is_ticked and not model.cell_at(index).text.startswith("↦") else writer

    def _shown_text(self, model: LazyTreeModel, index: Index, cell: Cell) -> str:
        """Elements are the cells in the fixed-width font."""
        writer = self._writer(model, index) if cell.mono else None
        if writer is None or writer.is_plain or cell.subject is None:
            return cell.text
        return cell.text[:2] * (index.column() == _PARTNER_COLUMN) + self._cells.text((writer, cell.subject))

    def _as_shown(self, model: LazyTreeModel, index: Index, subject: Subject) -> Subject:
        writer = self._writer(model, index)
        return copying.as_shown(subject, writer) if writer else subject

    def _forget(self) -> None:
        self._cells.forget()
        self._repaint()

    def _repaint(self) -> None:
        for tree in self._lists:
            tree.viewport().update()

    def _extend_menu(self, tree: LazyTreeView, model: LazyTreeModel, menu: QMenu) -> None:
        own, partner = (tree.currentIndex().siblingAtColumn(column) for column in (1, _PARTNER_COLUMN))
        for index, title in ((own, "Copy as &moves"), (partner, "Copy its preimage as mo&ves")):
            cell, writer = model.cell_at(index), self._writer(model, index)
            if writer and cell.mono and cell.subject and not cell.text.startswith("↦"):
                title = (
                    title
                    if writer.vocabulary.is_puzzle
                    else title.replace("&", "").replace("moves", "a word")
                )
                action = menu.addAction(title, partial(self._copy_word, writer.in_words, cell.subject))
                if index is own:
                    menu.insertAction(menu.actions()[1], action)

    def _copy_word(self, writer: ElementWriter, subject: Callable[[], Subject]) -> None:
        name = "moves" if writer.vocabulary.is_puzzle else "a word"
        copying.copy_text(self._view, name, lambda: copying.as_text(copying.as_shown(subject(), writer)))
