import re
from html import unescape

from desktop.user import spaced
from permscope.formats.examples import examples
from permscope_desktop import cli
from permscope_desktop.report.html import as_html
from permscope_desktop.report.outline import Heading, Listing, Outline, Paragraph, Picture, Section, TextTable
from permscope_desktop.report.text import as_text


def test_every_kind_of_block_as_text():
    blocks = [
        TextTable((), [("Order", "8\n= 2³"), ("Reason", "one\ntwo")]),
        Heading("Below"),
        Paragraph("Words."),
        Listing("a\n b"),
        TextTable(("Level", "N"), [("1", "100")]),
        TextTable(("Name", "Value"), [("{0}", "(1,2)")], "{} = {}"),
        Picture(b"", 1, 1, "A caption."),
    ]
    assert as_text(Outline("Title", [Section("", blocks)])).split("\n") == [
        *("Title", "Order   8", "      = 2³", "Reason  one", "        two", "", "Below", "  Words."),
        *("  a", "   b", "  level    n", "      1  100", "  {0} = (1,2)", "  A caption.", ""),
    ]


def test_the_terminal_and_the_export_tell_the_same(user, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(cli, "_stop_at_once_on_interrupt", lambda: None)
    text = next(example.text for example in examples() if example.key == "degree-14")
    (path := tmp_path / "group.txt").write_text(text, "utf-8")
    user.paste(text)
    assert cli.main(["report", str(path)]) == 0
    printed, exported = capsys.readouterr().out, as_text(user.report)
    assert "Stabiliser chain" in printed
    words = {" ".join(line.split()) for line in exported.split("\n")}
    assert [line for line in printed.split("\n") if " ".join(line.split()) not in words] == []
    page = spaced(unescape(re.sub("<[^>]*>", "", as_html(user.report))))
    assert all(heading in page for heading in re.findall(r"\n\n(.*)", spaced(printed)))
