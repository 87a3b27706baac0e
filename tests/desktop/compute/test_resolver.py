from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import Blocks, Image, Kernel, Orbits, Stabiliser
from permscope_desktop.document.state import State

TEXT = "a = (11,12,13,14)(20,21,22)\nb = (11,13)"


def test_routes_lead_to_groups():
    resolver = Resolver()
    root = resolver.read(TEXT).root
    square = Image(Orbits((12,)))
    steps = (Stabiliser((11,)), Subgroup("<a>"), Kernel(Blocks((11, 13))), Image(Blocks((11, 13))))
    assert resolver.explore(root, (square,)).group.points == (11, 12, 13, 14)
    assert [resolver.explore(root, (square, step)).group.order() for step in steps] == [2, 4, 4, 2]
    assert resolver.explore(root, (steps[-1], Stabiliser((1,)))).blocks == ((11, 13), (12, 14))


def test_a_comment_changes_no_group():
    resolver = Resolver()
    assert resolver.read(TEXT).root is resolver.read(f"{TEXT}\n# a remark").root


def test_the_cache_forgets_what_was_used_longest_ago():
    cache, made = Cache(2), []
    for key in "abacab":
        cache.get(key, lambda key=key: made.append(key) or key)
    assert made == list("abcb")


def test_a_group_is_explored_once_and_forgotten_with_its_descendants():
    first, second = Stabiliser((1,)), Stabiliser((2,))
    state = State().exploring(first, second).with_base((5,)).at(()).exploring(first).exploring(second)
    assert (len(state.nodes), state.node.base) == (3, (5,))
    assert state.forgetting((first,)) == State()
