"""The examples in the docs run as they are printed."""

import re
import shlex

import pytest

from support import ROOT, write

PAGES = sorted([*ROOT.glob("README*.md"), *(ROOT / "docs").glob("*.md")])
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in text_of(page)], ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch, cli):
    """A block with a title is written to that file. A console block is run, and `…` in its output skips text."""
    monkeypatch.chdir(tmp_path)
    for path in (ROOT / "examples").rglob("*.*"):
        write(tmp_path / path.relative_to(ROOT), "").write_bytes(path.read_bytes())
    for language, title, body in BLOCK.findall(text_of(page)):
        if title:
            write(tmp_path / title, body)
        elif language == "python":
            exec(body, {})
        elif language == "console":
            for command, expected in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", body, re.MULTILINE):
                command, _, redirect = command.partition(" > ")
                ran = cli(*shlex.split(command)[1:])
                if redirect:
                    write(tmp_path / redirect, ran.out)
                printed = ran.err if redirect else ran.out + ran.err
                pattern = ".*".join(re.escape(" ".join(part.split())) for part in expected.split("…"))
                assert re.fullmatch(pattern, " ".join(printed.split())), f"{command}\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page))
    assert [file for file, _ in links if not (page.parent / file).exists()] == []
    assert [(file, it) for file, it in links if it and it not in anchors(page.parent / (file or page.name))] == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
