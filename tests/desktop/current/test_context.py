import pytest

from permscope_desktop.document.state import State
from permscope_desktop.features.registry import TABS


def test_a_channel_that_is_made_later_rests_with_its_tab(user):
    user.turn_to(user.window.tabs, "Chain")
    context, done = user.window.pages["Chain"].context, []
    while_shown = context.channel()
    user.turn_to(user.window.tabs, "Map")
    for channel in (while_shown, context.channel()):
        channel.run(done.append, "work")
    user.wait()
    assert done == []
    user.turn_to(user.window.tabs, "Chain")
    assert done == ["work", "work"]


@pytest.mark.parametrize("title", [tab.title for tab in TABS])
def test_a_hidden_tab_asks_for_nothing(user, title):
    """A panel that went round its context would have a channel that goes on, or would hear of the edit."""
    window, others = user.window, set(user.window.jobs.channels)
    user.paste("a = (1,2,3,4)\nb = (1,3)")
    user.turn_to(window.tabs, title)
    own, heard = [channel for channel in window.jobs.channels if channel not in others], []
    user.turn_to(window.tabs, "Chain" if title == "Map" else "Map")
    for channel in own:
        channel.changed.connect(lambda: heard.append(title))
    window.document.change(State.with_text, "a = (1,2,3)")
    user.wait()
    assert user.order == "3" and heard == []
    assert not any(channel.wanted for channel in own)
