"""The examples of the manual are run, and what it generates is up to date."""

import doctest
import re
import shlex
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from helpers import cli
from integrule_tools import function_page, vocabulary_page
from integrule_tools.cli import main

ROOT = Path(__file__).parent.parent
PAGES = sorted((ROOT / "docs").glob("*.md"))
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def run_session(text):
    for command, expected in re.findall(r"^\$ integrule (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
        output = cli(*shlex.split(command)).output
        if not doctest.OutputChecker().check_output(expected, output, doctest.ELLIPSIS):
            assert output == expected


@pytest.mark.parametrize(
    "page",
    [
        "../README.md",
        "tutorial.md",
        "latex.md",
        "functions.md",
        "classroom.md",
        "commands.md",
        "embedding.md",
        "sympy.md",
        "piecewise.md",
        "definite.md",
    ],
)
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    blocks = BLOCK.findall((ROOT / "docs" / page).read_text(encoding="utf-8"))
    assert blocks
    for language, text in blocks:
        if language == "yaml":
            Path(text.split()[1]).write_text(text, encoding="utf-8")  # its first line names it
        elif language == "csv":
            Path("sheet.csv").write_text(text, encoding="utf-8")
        elif language == "sql":
            with closing(sqlite3.connect("book.db")) as database:
                assert [database.execute(line).fetchall() for line in text.splitlines()][-1]
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page, page, 0)
            assert not doctest.DocTestRunner().run(test, clear_globs=False).failed
            names = test.globs
        elif language != "sh":  # those set up the environment that runs this test
            assert language == "console"
            run_session(text)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        yield (page.parent / path if path else page), anchor


def test_every_link_leads_somewhere():
    for page in [ROOT / "README.md", *PAGES]:
        for target, anchor in links(page):
            assert target.exists(), page
            assert not anchor or anchor in anchors(target), page


def test_the_readme_links_every_page():
    assert set(PAGES) <= {target for target, _ in links(ROOT / "README.md")}


def test_every_command_is_in_the_manual():
    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for name in main.list_commands(None):
        assert f"`{name}`" in manual
        assert cli(name, "--help").exit_code == 0


@pytest.mark.parametrize(("tier", "path"), vocabulary_page.PAGES.items())
def test_the_pages_of_words_are_current(tier, path):
    written = path.read_text(encoding="utf-8")
    assert written == vocabulary_page.page(tier), f"run: {vocabulary_page.COMMAND}"


def test_the_list_of_functions_is_current():
    written = function_page.PAGE.read_text(encoding="utf-8")
    assert written == function_page.page(), f"run: {function_page.COMMAND}"
