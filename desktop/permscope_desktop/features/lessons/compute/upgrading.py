"""A page of an older lesson, rewritten to keep its meaning. Lessons share their versions with documents."""

from dataclasses import replace
from typing import TypeVar

from permscope.formats.upgrading import upgraded_text
from permscope_desktop.document.field_texts import FieldRewriter
from permscope_desktop.document.notations import CYCLES
from permscope_desktop.document.recipes import Route
from permscope_desktop.document.state import State
from permscope_desktop.document.upgrading import Upgrade1
from permscope_desktop.document.upgrading_2 import Upgrade2
from permscope_desktop.features.lessons.compute.lesson import Goal, Page, Scene

_Aim = TypeVar("_Aim", Page, Goal)


def upgraded_page(page: Page, before: Scene, version: int) -> Page:
    """`before` is the upgraded scene that the page starts from. Questions take no moves."""
    page = replace(page, generators=upgraded_text(page.generators.strip(), version))
    if version <= 1:
        page = _rewritten(page, before, Upgrade1(_group_of(page, before)))
    if version <= 2:
        upgrade = Upgrade2(_group_of(page, before))
        page = _rewritten(page, before, upgrade)
        if page.generators and upgrade.vocabulary.terms:
            page = replace(page, notation=CYCLES)  # its questions and its prose know no other
    return page


def _group_of(page: Page, before: Scene) -> State:
    return replace(before.opening(page).state, nodes=(), route=())


def _rewritten(page: Page, before: Scene, upgrade: FieldRewriter) -> Page:
    state = before.opening(page).state
    return replace(
        _aim(page, upgrade, state.route),
        walk_inputs=upgrade.walk_inputs(page.walk_inputs, state.route),
        goal=page.goal and _aim(page.goal, upgrade, state.route),
    )


def _aim(aim: _Aim, upgrade: FieldRewriter, here: Route) -> _Aim:
    pick = upgrade.entry(aim.pick, here if aim.route is None else aim.route)
    return replace(aim, route=aim.route and upgrade.route(aim.route), pick=pick)
