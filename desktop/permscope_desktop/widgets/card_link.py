"""Joins a group's card to the puzzle: what is selected lights up, and elements can be shown as moves."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QModelIndex, QObject
from PySide6.QtWidgets import QMenu

from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope_desktop.compute.spelling import spell
from permscope_desktop.compute.spotlight import Lit, Selection
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Image
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import copying
from permscope_desktop.widgets.copying import Perms, Points, Subject
from permscope_desktop.widgets.group_view import GroupView
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel
from permscope_desktop.widgets.tree_view import LazyTreeView

_PARTNER_COLUMN = 2
_SHOWN_LETTERS = 600

_Request = tuple[PermGroup, Callable[[], Subject]]


class CardLink(QObject):
    """`partner` gives the group on the other side of the map, which the third column belongs to.

    Only rows that are painted are spelt, one at a time, on a worker.
    """

    def __init__(
        self, view: GroupView, context: Context, partner: Callable[[], GroupSummary | None] = lambda: None
    ) -> None:
        super().__init__(view)
        self._view, self._analysis, self._partner = view, context.analysis, partner
        self._words: dict[_Request, str] = {}
        self._asked: _Request | None = None
        self._word: Channel[str] = context.channel()
        self._word.changed.connect(self._note_word)
        self._lists = {view.generator_list: view.generator_model, view.chain_tree: view.chain_model}
        for tree, model in self._lists.items():
            tree.rewrite = partial(self._shown_text, model)
            tree.copy_instead = partial(self._copy_shown, model)
            tree.selectionModel().currentChanged.connect(partial(self._select, model))
            tree.clicked.connect(partial(self._select, model))
            tree.menu_opening.connect(partial(self._extend_menu, tree, model))
            model.modelReset.connect(self._forget)
        for part in (view, view.title_label):
            part.installEventFilter(self)
        view.moves_button.show()
        view.moves_button.toggled.connect(self._forget)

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

    def _request(self, model: LazyTreeModel, index: Index) -> _Request | None:
        """Elements are the cells in the fixed-width font. An image stays a permutation."""
        cell, home = model.cell_at(index), self._home(index)
        is_element = cell.mono and not cell.text.startswith("↦")
        return (home.writer.groups[0], cell.subject) if home and is_element and cell.subject else None

    def _shown_text(self, model: LazyTreeModel, index: Index, cell: Cell) -> str:
        if not self._view.moves_button.isChecked() or (request := self._request(model, index)) is None:
            return cell.text
        if request not in self._words and self._asked is None:
            self._asked = request
            self._word.run(_spell_briefly, *request)
        return cell.text[:2] * (index.column() == _PARTNER_COLUMN) + self._words.get(request, "…")

    def _note_word(self) -> None:
        if self._asked is not None and self._word.phase in (Phase.DONE, Phase.FAILED):
            self._words[self._asked], self._asked = self._word.result or self._word.message, None
            self._repaint()

    def _forget(self) -> None:
        self._words, self._asked = {}, None
        self._word.clear()
        self._repaint()

    def _repaint(self) -> None:
        for tree in self._lists:
            tree.viewport().update()

    def _element_at(self, model: LazyTreeModel, index: QModelIndex) -> _Request | None:
        return self._request(model, index if index.column() else index.siblingAtColumn(1))

    def _copy_shown(self, model: LazyTreeModel, index: QModelIndex) -> bool:
        request = self._element_at(model, index) if self._view.moves_button.isChecked() else None
        if request is not None:
            self._copy(request)
        return request is not None

    def _copy(self, request: _Request) -> None:
        copying.copy_text(self._view, "moves", partial(_spell, *request))

    def _extend_menu(self, tree: LazyTreeView, model: LazyTreeModel, menu: QMenu) -> None:
        index = tree.currentIndex()
        if own := self._element_at(model, index):
            action = menu.addAction("Copy as &moves", partial(self._copy, own))
            menu.insertAction(menu.actions()[1], action)
        partner = self._request(model, index.siblingAtColumn(_PARTNER_COLUMN))
        if partner and partner != own:
            menu.addAction("Copy its preimage as mo&ves", partial(self._copy, partner))


def _spell(group: PermGroup, subject: Callable[[], Subject]) -> str:
    element = subject()
    assert isinstance(element, Perm)
    return spell(group, element)


def _spell_briefly(group: PermGroup, subject: Callable[[], Subject]) -> str:
    return clipped(_spell(group, subject), _SHOWN_LETTERS)
