"""The report's section on the named subgroups and the questions that were asked."""

from collections.abc import Iterator

from permscope.errors import Cancelled, PermscopeError
from permscope.formats.outline import Block, Heading, Listing, Paragraph, Table
from permscope_desktop.compute.naming import describe_question
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.wording import points_text
from permscope_desktop.document.questions import OrbitMaps, Question, is_complete
from permscope_desktop.document.state import GroupNode
from permscope_desktop.export.limits import MAX_POINTS
from permscope_desktop.features.subgroups.compute import NAMED_HEADER, answer, list_named

_MAX_GENERATORS = 60


def subgroup_blocks(explored: Explored, node: GroupNode) -> Iterator[Block]:
    scope = explored.scope(node.names)
    if node.names:
        yield Table(NAMED_HEADER, list(list_named(scope)))
    for question in filter(is_complete, reversed(node.questions)):
        yield Heading(describe_question(question, node.names, 200))
        yield from _answer(scope, question)


def _answer(scope: Scope, question: Question) -> Iterator[Block]:
    try:
        finding = answer(scope, question)
    except Cancelled:
        raise
    except PermscopeError as error:
        yield Paragraph(f"This has no answer. {error}")
        return
    yield Paragraph(f"{finding.verdict}. {finding.detail}")
    if finding.lines:
        most = MAX_POINTS if isinstance(question, OrbitMaps) else _MAX_GENERATORS
        yield Listing(f"{finding.heading}: {points_text(finding.lines, most)}")
