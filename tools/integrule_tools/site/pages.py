"""The pages of the site: one for each file, the words, the sources, and a front page."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from importlib.resources import files
from itertools import count
from pathlib import Path, PurePosixPath

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from integrule import IntegruleError, Rule
from integrule.book.handbook.cards import card, summary
from integrule.book.library import Library
from integrule.book.snapshot import BookFile, files_of
from integrule.book.tiers import PLAIN, PRIVATE, RELEASED
from integrule.functions.table import SHIPPED
from integrule.text.inline_mathml import with_mathematics
from integrule.text.mathml import typeset
from integrule_tools.function_page import by_chapter
from integrule_tools.site.sources import Source, citations
from integrule_tools.site.worked_example import worked_example
from integrule_tools.words import TIERS, by_topic, explanations

_MARK = b'<meta name="generator" content="integrule site">'
_ASSETS = ("integrule.css", "integrule.js")
_SOURCES, _FUNCTIONS = "sources.html", "functions.html"
_WORD_PAGES = {PLAIN: "words.html", RELEASED: "method-words.html", PRIVATE: "private-words.html"}


@dataclass(eq=False)
class Chapter:
    file: BookFile
    page: str
    parent: Chapter | None
    rules: list[Rule] = field(default_factory=list)
    parts: list[Chapter] = field(default_factory=list)

    @property
    def title(self) -> str:
        return str(self.file.header.get("title") or PurePosixPath(self.file.name).name)

    @property
    def description(self) -> str:
        return str(self.file.header.get("description", ""))

    @property
    def size(self) -> int:
        return len(self.rules) + sum(part.size for part in self.parts)


def write_site(library: Library, folder: Path) -> int:
    """Returns the number of pages. Of what the folder holds, only an earlier site is replaced."""
    contents = dict(_contents(library))
    earlier = {path for path in folder.glob("*.html") if _MARK in path.read_bytes()[:500]}
    pages = [folder / name for name in contents if name.endswith(".html")]
    if foreign := [path for path in pages if path.exists() and path not in earlier]:
        raise IntegruleError(f"{foreign[0]} is not a page of such a site; name another folder")
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in contents.items():
        (folder / name).write_text(text, encoding="utf-8", errors="replace")
    for path in earlier.difference(pages):
        path.unlink()
    return len(pages)


def _chapters(library: Library) -> list[Chapter]:
    chapters: list[Chapter] = []
    for file in files_of(library):
        stem = re.sub(r"[^a-z0-9]+", "-", re.sub(r"\.\w+$", "", file.name.lower())).strip("-")
        names = (f"{stem[:100] or 'rules'}{f'-{n}' * (n > 1)}.html" for n in count(1))
        taken = {
            "index.html",
            _SOURCES,
            _FUNCTIONS,
            *_WORD_PAGES.values(),
            *[chapter.page for chapter in chapters],
        }
        above = [chapter for chapter in chapters if chapter.file.depth == file.depth - 1]
        chapter = Chapter(
            file, next(n for n in names if n not in taken), above[-1] if above else None
        )
        if chapter.parent:
            chapter.parent.parts.append(chapter)
        chapters.append(chapter)
    by_file = {(chapter.file.store, chapter.file.path): chapter for chapter in chapters}
    for rule in library.rules():
        store = library.store_of(rule.id)
        by_file[store, store.record(rule.id)[0]].rules.append(rule)
    return [chapter for chapter in chapters if chapter.size]


def _contents(library: Library) -> Iterator[tuple[str, str]]:
    chapters = _chapters(library)
    readable = [chapter for chapter in chapters if chapter.rules]
    links = {rule.id: f"{c.page}#{rule.id}" for c in readable for rule in c.rules}
    words = {name: f"{_WORD_PAGES[each.tier]}#{name}" for name, each in explanations().items()}
    cited = citations([rule for chapter in readable for rule in chapter.rules])
    templates = environment(__package__)
    templates.globals |= {
        "links": links,
        "books": [chapter for chapter in chapters if chapter.parent is None],
        "card": partial(card, links=words, cited=partial(_citation_link, cited)),
        "summary": summary,
        "worked": partial(worked_example, library),
        "tiers": [(page, TIERS[tier]) for tier, page in _WORD_PAGES.items()],
    }

    def page(template: str, **values: object) -> str:
        return templates.get_template(template).render(**values)

    yield "index.html", page("index.html", sources=cited)
    yield _SOURCES, page("sources.html", sources=cited)
    yield (
        _FUNCTIONS,
        page("functions.html", chapters=by_chapter([*library.own.functions, *SHIPPED])),
    )
    for tier, name in _WORD_PAGES.items():
        yield name, page("words.html", tier=TIERS[tier], topics=by_topic(tier))
    paged = [chapter for chapter in chapters if chapter.parent or chapter.rules]
    for previous, chapter, following in zip(
        [None, *paged], paged, [*paged[1:], None], strict=False
    ):
        around = {"previous": previous, "following": following}
        yield chapter.page, page("chapter.html", chapter=chapter, **around)
    entries = [_search_entry(rule, c, links[rule.id]) for c in readable for rule in c.rules]
    yield "integrule-index.js", f"const RULES = {json.dumps(entries, indent=0)};\n"
    for name in _ASSETS:
        yield name, files(__package__).joinpath("templates", name).read_text(encoding="utf-8")


def environment(package: str) -> Environment:
    """The templates of a package. They escape all that is not `Markup`."""
    templates = Environment(
        loader=PackageLoader(package), autoescape=True, undefined=StrictUndefined,
        trim_blocks=True, lstrip_blocks=True,
    )  # fmt: skip
    templates.filters |= {"math": typeset, "prose": with_mathematics, "code": with_code}
    return templates


def with_code(text: str) -> Markup:
    parts = text.split("`")
    parts[1::2] = map(Markup("<code>{}</code>").format, parts[1::2])
    return Markup().join(parts)


def _citation_link(sources: list[Source], text: str) -> Markup:
    anchor = next((source.anchor for source in sources if text in source.rules), None)
    return (
        Markup('<a href="{}#{}">{}</a>').format(_SOURCES, anchor, text)
        if anchor
        else Markup.escape(text)
    )


def _search_entry(rule: Rule, chapter: Chapter, link: str) -> dict[str, str]:
    rest = [rule.result, rule.basis, rule.where, *rule.conditions, *rule.examples, chapter.title]
    return {
        "id": rule.id,
        "link": link,
        "pattern": rule.form or rule.pattern,
        "method": rule.derivation or rule.gives_up,
        "cited": "; ".join(reference for reference in rule.reference if reference != "derived"),
        "rest": " ; ".join(rest),
    }
