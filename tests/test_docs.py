"""Every example in the manual and the README runs, and every link leads somewhere."""

import doctest
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from oracles import gap
from permscope import FpGroup, Group, NotAHomomorphism
from permscope_desktop.document.storage import read_work
from permscope_desktop.features.lessons.compute.reading import read_lesson
from permscope_desktop.features.registry import TABS, known_names
from permscope_desktop.shell.manual import pages, topics

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def named(page):
    return page.relative_to(ROOT).as_posix()


def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def links(page):
    inline = (child for token in tokens(page) for child in token.children or ())
    return [link for child in inline if (link := child.attrGet("href") or child.attrGet("src"))]


def examples(language):
    return pytest.mark.parametrize(
        "code",
        [
            pytest.param(token.content, id=f"{named(page)}:{token.map[0] + 1}")
            for page in PAGES
            for token in tokens(page)
            if token.type == "fence" and (token.info or "sh") == language
        ],
    )


def listed(name, heading):
    """The code in the first table under a heading."""
    section = (DOCS / name).read_text("utf-8").partition(f"## {heading}\n")[2]
    table = re.search(r"(^\|.*\n)+", section, re.MULTILINE).group()
    return [code.replace("\\|", "|") for code in re.findall("`([^`]+)`", table)]


def leads_somewhere(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.is_file() and (not anchor or f' id="{anchor}"' in pages.as_html(target.read_text("utf-8")))


@pytest.mark.parametrize("page", PAGES, ids=named)
def test_links_and_anchors_lead_somewhere(page):
    local = [link for link in links(page) if not link.startswith("https://")]
    assert [link for link in local if not leads_somewhere(page, link)] == []
    if page.parent == DOCS:
        assert [link for link in local if link[0] != "#" and not pages.read(link.partition("#")[0])] == []


def test_the_contents_list_every_page_and_every_picture_is_used():
    assert {*links(DOCS / topics.CONTENTS), topics.CONTENTS} == {page.name for page in DOCS.glob("*.md")}
    used = {link for page in PAGES for link in links(page)}
    assert {f"images/{picture.name}" for picture in (DOCS / "images").iterdir()} <= used


def test_every_tab_and_menu_entry_has_its_page():
    for link in (*(tab.manual for tab in TABS), topics.GETTING_STARTED, topics.KEYS):
        assert leads_somewhere(DOCS / topics.CONTENTS, link), link


@pytest.mark.parametrize("page", PAGES, ids=named)
def test_every_example_is_of_a_kind_that_is_tested(page):
    fences = [token for token in tokens(page) if token.type in ("fence", "code_block")]
    kinds = {token.info or "sh" for token in fences}
    assert kinds <= {"python", "text", "console", "json", "toml", "gap", "sh"}
    assert all(token.content.startswith(">>> ") for token in fences if token.info == "python")


@pytest.mark.parametrize("page", [page for page in PAGES if ">>> " in page.read_text("utf-8")], ids=named)
def test_python_examples_run(page):
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert tried > 0
    assert failed == 0


@examples("text")
def test_typed_generators_give_the_square(code):
    assert Group.parse(code).order() == 8


@pytest.mark.parametrize("code", listed("input.md", "Permutations"))
def test_listed_permutations_are_read(code):
    above = "r = (1,2,3,4)\ns = (1,3)\n" if code.startswith("r") else ""
    is_identity = code in ("()", "e", "id", "1")
    assert bool([*Group.parse(above + code).generators.values()][-1]) != is_identity


@pytest.mark.parametrize("code", listed("input.md", "Names and words"))
def test_listed_words_are_read(code):
    group = Group({"a": "(1,2,3,4,5)", "b": "(1,2)", "U": "(1,2,3)", "R": "(3,4)"})
    assert group.evaluate(code).order() > 1


@pytest.mark.parametrize("heading", ["Expressions", "The catalogue"])
def test_listed_expressions_are_read(heading):
    for code in listed("groups.md", heading):
        assert Group.parse(code).order() > 1


@pytest.mark.parametrize("code", listed("input.md", "Groups") + listed("programs.md", "Permutation groups"))
def test_listed_groups_are_read(code):
    assert Group.parse(f"r = (1,2,3,4)\ns = (1,3)\n{code}" if code == "<r, s>" else code).order() > 1


@pytest.mark.parametrize(
    "code", listed("presentations.md", "Typing a presentation") + listed("programs.md", "Presented groups")
)
def test_listed_presentations_are_read(code):
    if code.startswith(("Generators:", "Relations:")):
        code = "Generators: a, b\nRelations: a^2, b^3"
    assert FpGroup.parse(code).relators


def test_the_example_of_the_page_on_homomorphisms():
    square = Group.parse((ROOT / "resources/examples/square.txt").read_text("utf-8"))
    phi = square.block_action([[1, 3], [2, 4]])
    assert (phi.image().order(), phi.kernel().order(), str(phi("a"))) == (2, 4, "(1,2)")
    assert square.homomorphism(["(1,2)", "(1,2)"]).kernel().order() == 4
    with pytest.raises(NotAHomomorphism):
        square.homomorphism(["(1,2,3)", "(1,2)"])


@examples("console")
def test_commands_print_what_is_shown(code):
    command, _, shown = code.partition("\n")
    arguments = shlex.split(command.removeprefix("$ permscope "))
    command = [sys.executable, "-X", "utf8", "-m", "permscope_desktop", *arguments]
    assert subprocess.check_output(command, cwd=ROOT, encoding="utf-8", timeout=60) == shown


@examples("json")
def test_documents_open(code, tmp_path):
    path = tmp_path / "example.permscope"
    path.write_text(code, "utf-8")
    assert read_work(path).is_document


@examples("toml")
def test_lessons_open(code):
    assert len(read_lesson(code, known_names()).pages) == code.count("[[page]]")


@gap.needs_gap
@examples("gap")
def test_gap_code_defines_a_map(code):
    assert gap.values(["IsGroupHomomorphism(phi)"], preamble=code) == [True]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
@examples("sh")
def test_shell_commands_are_well_formed_and_name_real_scripts(code):
    """They install things, so packaging/check_install.py and .ci/run are their real tests."""
    assert subprocess.run(["sh", "-n"], input=code, text=True, timeout=60).returncode == 0
    assert all((ROOT / path).is_file() for path in re.findall(r"(?:packaging|tests)/[\w/]+\.\w+", code))
