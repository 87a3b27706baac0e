import re

import pytest

from permscope import Group
from permscope.formats.fields import read_elements
from permscope_desktop.compute.prompts import ACTIONS, QUESTIONS


@pytest.mark.parametrize("text", ["x = (1,2,3)", "x = (1,2,3)\ny = (1,2)"])
def test_every_subgroup_that_a_field_suggests_can_be_read(text):
    group = Group.parse(text)
    blanks = [blank for prompt in (*QUESTIONS, *ACTIONS) for blank in prompt.blanks]
    examples = [found for blank in blanks for found in re.findall("<.*>", blank.placeholder(group._core))]
    assert examples
    for example in examples:
        assert all(perm in group for perm in read_elements(example, group.generators).perms)
