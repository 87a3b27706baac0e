"""Answers and deeds, judged against what the engine finds in a page's scene. Runs on workers."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, InputError, LimitReached, NotAHomomorphism, PermscopeError
from permscope.quiz.question import Question, Setting, Wrong, require_points
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.naming import braced
from permscope_desktop.compute.picks import PickedMap, read_images
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.typed_groups import read_target
from permscope_desktop.compute.wording import points_text
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.notations import CYCLES
from permscope_desktop.document.recipes import Images, Orbits
from permscope_desktop.document.state import State
from permscope_desktop.features.lessons.compute.lesson import Goal, Page, Scene

_LISTED = 12


@dataclass(frozen=True)
class Mark:
    is_right: bool
    reason: str = ""


class Marker:
    """It works from the scene, so nothing that the student does in the window changes what is right."""

    def __init__(self) -> None:
        self._resolver = Resolver()

    def mark(self, question: Question, state: State, text: str) -> Mark:
        try:
            question.check(self._setting(state), text)
        except Wrong as reason:
            return Mark(False, str(reason))
        except InputError as error:
            return Mark(False, error.message)
        return Mark(True)

    def answer(self, question: Question, state: State) -> str:
        return question.answer(self._setting(state))

    def has_reached(self, goal: Goal, aim: State, state: State) -> bool:
        """The same group and the same map count, however they were picked."""
        if goal.route is None and goal.pick is None:
            return True
        aim = aim.with_direction(state.right_to_left)
        try:
            if not _same_group(self._explored(aim).group, self._explored(state).group):
                return False
            return goal.pick is None or (
                state.node.pick is not None and _same_map(self._map(aim), self._map(state))
            )
        except NotAHomomorphism:
            return self._setting(aim).images == self._setting(state).images
        except (Cancelled, LimitReached):
            raise
        except PermscopeError:
            return False

    def givens(self, state: State) -> str:
        """The group and the map, without anything that follows from them."""
        setting, pick = self._setting(state), state.node.pick
        images, writer = setting.images or {}, self._explored(state).writer
        image_writer = writer
        if isinstance(pick, Images) and pick.target.strip():
            target = read_target(pick.target, writer.vocabulary.right_to_left)
            image_writer = ElementWriter(target.vocabulary, notation=writer.notation)
        lines = [" › ".join(self._explored(state).trail)] if state.route else []
        for name, perm in islice(setting.group.generators.items(), _LISTED):
            image = f"  ↦  {image_writer.definition(name, images[name])}" if images else ""
            lines.append(f"{name} = {writer.definition(name, perm)}{image}")
        lines += ["…"] * (len(setting.group.generators) > _LISTED)
        if pick is not None and not images:
            picked = self._map(state)
            blocks = (
                f"{n} = {braced(block)}".replace(" ", "\xa0")
                for n, block in enumerate(picked.blocks[:_LISTED], 1)
            )
            points = f"{{{points_text(picked.phi.target.labels, 30)}}}" if isinstance(pick, Orbits) else ""
            more = "   …" * (len(picked.blocks) > _LISTED)
            lines += ["", picked.title, points or "   ".join(blocks) + more]
        return "\n".join(lines)

    def rehearse(self, page: Page, scene: Scene) -> None:
        """Raises the error that the page would meet."""
        if not scene.state.text:
            return
        with _in("generators"):
            self._resolver.read(scene.state.text)
        self._require_scene(scene.state, "")
        if page.goal:
            self._require_scene(scene.reaching(page.goal).state, "goal.")
        if page.question:
            with _in("question"):
                self.answer(page.question, scene.state)

    def _require_scene(self, state: State, prefix: str) -> None:
        with _in(f"{prefix}route"):
            group = self._explored(state).group
        with _in("base"):
            require_points(group, state.node.base)
        with _in(f"{prefix}pick"):
            if state.node.pick is not None and self._setting(state).images is None:
                self._map(state)

    def _explored(self, state: State) -> Explored:
        root = self._resolver.read(state.text, state.right_to_left).root
        return self._resolver.explore(root, state.route, state.notation)

    def _map(self, state: State) -> PickedMap:
        assert state.node.pick is not None
        return self._resolver.map(self._explored(state), state.node.pick)

    def _setting(self, state: State) -> Setting:
        explored, pick = self._explored(state), state.node.pick
        group = explored.group
        names = {**(explored.whole or group).generators, **group.generators}
        images = None
        if isinstance(pick, Images):
            images = dict(zip(group.names, read_images(group, pick, explored.vocabulary), strict=True))
        setting = Setting(group, names, None if pick is None else lambda: self._map(state).phi, images)
        if state.notation == CYCLES:
            return setting
        return replace(setting, terms=explored.terms, find_image_terms=lambda: self._map(state).terms)


def _same_group(first: PermGroup, second: PermGroup) -> bool:
    return first.order() == second.order() and all(map(first.contains, second.generators.values()))


def _same_map(first: PickedMap, second: PickedMap) -> bool:
    if first.blocks or second.blocks:
        return set(map(frozenset, first.blocks)) == set(map(frozenset, second.blocks))
    return all(first.phi.apply(g) == second.phi.apply(g) for g in first.phi.source.generators.values())


@contextmanager
def _in(field: str) -> Iterator[None]:
    try:
        yield
    except Cancelled:
        raise
    except PermscopeError as error:
        cause = str(error).partition("\nChange them back")[0]
        raise InputError(f"in “{field}”: {cause}") from None
