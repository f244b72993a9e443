import os
import re
import shutil
import subprocess
from html import escape
from urllib.parse import quote
from xml.etree import ElementTree

import pytest

from helpers import cli, rule_file
from integrule import IntegruleError
from integrule.book.library import Library
from integrule.text.mathml import typeset
from integrule_tools.site.pages import write_site

MARKUP = "</script><img src=x onerror=\"document.title='changed'\"> {{ 7*7 }}"
MINE = {
    "id": "mine.zebra",
    "pattern": "Int(f(a*x), x)",
    "conditions": ["a > 1"],
    "result": "g(a*x)/a",
    "derivation": MARKUP,
    "basis": MARKUP,
    "reference": [MARKUP, "Z&Y 2.631"],
    "examples": ["f(2*x)"],
}
BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    return rule_file(folder, [MINE], "index.yaml", header=f"title: '{MARKUP[:20]}'")


@pytest.fixture(scope="module")
def site(rules):
    assert cli("site", rules.with_name("site"), "--rules", rules).exit_code == 0
    return rules.with_name("site")


def test_every_rule_is_typeset_and_every_link_is_local_and_sound(site, rules):
    pages = {path.name: path.read_text(encoding="utf-8") for path in site.glob("*.html")}
    whole = "".join(pages.values())
    assert sorted(re.findall(r'<article id="(.*?)"', whole)) == sorted(Library([rules]).places)
    assert not re.search(r'class="formula"><code>', whole)
    for name, text in pages.items():
        for link in re.findall(r' (?:href|src|action)="(?!data:)(.*?)"', text):
            file, _, anchor = link.partition("#")
            assert (site / (file or name)).is_file()
            assert not anchor or f'id="{anchor}"' in pages[file or name]
    for formula in re.findall(r"<math.*?</math>", whole):
        ElementTree.fromstring(formula)


def rendered(url, profile):
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom"
    flags += " --disable-background-networking --disable-component-update"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " --no-sandbox"
    command = [BROWSER, *flags.split(), f"--user-data-dir={profile}", url]
    return subprocess.run(command, capture_output=True, timeout=180, check=True).stdout.decode()


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_in_a_browser_search_finds_a_rule_and_its_text_stays_text(site, tmp_path):
    found = rendered(f"{(site / 'index.html').as_uri()}?q={quote('z&y 2.631 zebr')}", tmp_path)
    assert ">1 rule</h1>" in found
    [link] = re.findall(r'<a href="([^"]*)">mine.zebra</a>', found)
    page = rendered(f"{site.as_uri()}/{link}", tmp_path)
    for dom in (found, page):
        assert escape(MARKUP, quote=False) in dom
        assert "<img" not in dom
        assert "<title>changed" not in dom
    assert "g(2x)2" in re.sub(r"<.*?>", "", page)


def test_only_an_earlier_site_is_replaced(rules, tmp_path):
    (tmp_path / "notes.html").write_text("mine")
    write_site(Library([rules], shipped=False), tmp_path)
    write_site(Library([rule_file(tmp_path, [MINE])], shipped=False), tmp_path)
    assert {p.name for p in tmp_path.glob("*.html")} == {
        "index.html", "mine.html", "notes.html", "sources.html", "words.html", "method-words.html",
        "functions.html",
        "private-words.html",
    }  # fmt: skip
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(IntegruleError, match="not a page of such a site"):
        write_site(Library([rules], shipped=False), tmp_path)


def linear(element):
    parts = [linear(child) for child in element]
    form = {"mfrac": "{%s}/{%s}", "msup": "%s^{%s}", "msqrt": "√{%s}"}.get(element.tag)
    return form % tuple(parts) if form else (element.text or "") + "".join(parts)


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("a - (b + c) - d*e", "a-(b+c)-de"),
        ("a - (-b)", "a-(-b)"),
        ("-(a + b)*c/(2*d)", "-{(a+b)c}/{2d}"),
        ("a*-b*2", "a(-b)·2"),
        ("(-a)^n + (a^b)^c + (a/b)^2", "(-a)^{n}+(a^{b})^{c}+({a}/{b})^{2}"),
        ("-a^2 + exp(a)^2", "-a^{2}+(e^{a})^{2}"),
        ("sin(x)^2*x^(-3/2)*sqrt(x)", "sin^{2}(x)x^{-3/2}√{x}"),
        ("a*Int(u + v, x)/b", "{a}/{b}∫(u+v)dx"),
        ("not (0 < m < 1 or a != 0.25)", "not(0<m<1ora≠0.25)"),
    ],
)
def test_typesetting_keeps_the_meaning(formula, shown):
    markup = str(typeset(formula)).replace("<wbr>", "").replace("\N{MINUS SIGN}", "-")
    assert linear(ElementTree.fromstring(f"<p>{markup}</p>")) == shown
