"""A page of an older lesson, rewritten to keep its meaning. Lessons share their versions with documents."""

from dataclasses import replace
from typing import TypeVar

from permscope.formats.upgrading import upgraded_text
from permscope_desktop.document.recipes import Route
from permscope_desktop.document.upgrading import Upgrade1
from permscope_desktop.features.lessons.compute.lesson import Goal, Page, Scene

_Aim = TypeVar("_Aim", Page, Goal)


def upgraded_page(page: Page, before: Scene, version: int) -> Page:
    """`before` is the upgraded scene that the page starts from. Questions take no moves."""
    if version > 1:
        return page
    page = replace(page, generators=upgraded_text(page.generators.strip(), version))
    state = before.opening(page).state
    upgrade = Upgrade1(replace(state, nodes=(), route=()))
    return replace(
        _aim(page, upgrade, state.route),
        walk_inputs=upgrade.walk_inputs(page.walk_inputs, state.route),
        goal=page.goal and _aim(page.goal, upgrade, state.route),
    )


def _aim(aim: _Aim, upgrade: Upgrade1, here: Route) -> _Aim:
    pick = upgrade.entry(aim.pick, here if aim.route is None else aim.route)
    return replace(aim, route=aim.route and upgrade.route(aim.route), pick=pick)
