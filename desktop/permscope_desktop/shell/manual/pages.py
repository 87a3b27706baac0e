"""The Markdown pages of docs/, as the HTML that Qt can show."""

import re
from importlib.resources import files

from markdown_it import MarkdownIt

from permscope_desktop.widgets import keys

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_NAME = re.compile(r"(images/)?[\w-]+\.(md|png)")


def read(name: str) -> bytes | None:
    """A page or a picture of the manual, and never any other file."""
    file = files("permscope_manual").joinpath(name)
    return file.read_bytes() if _NAME.fullmatch(name) and file.is_file() else None


def anchor(heading: str) -> str:
    """By GitHub's rule, so that the same links work there."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def as_html(markdown: str) -> str:
    """Keys in prose become this system's. Those in code stay as they are."""
    tokens = _MARKDOWN.parse(markdown)
    for place, token in enumerate(tokens):
        if token.type == "heading_open":
            token.attrSet("id", anchor(tokens[place + 1].content))
        elif token.type == "table_open":
            token.attrs.update(width="100%", cellpadding="5")
        for child in token.children or ():
            if child.type == "text":
                child.content = keys.named(child.content)
    html: str = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    # Qt pads only table cells, so each listing gets one.
    html = html.replace("<pre>", '<table width="100%" cellpadding="8"><tr><td class="listing"><pre>')
    return re.sub(r"\n*</code></pre>", "</code></pre></td></tr></table>", html)
