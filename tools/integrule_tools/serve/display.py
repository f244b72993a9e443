"""Pieces of the page as HTML, in the site's typesetting. Whatever was typed stays text."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any

from jinja2 import Environment, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from integrule import ExpressionError, Remark, Step
from integrule.book.handbook.cards import card, summary
from integrule.coverage.records import main_cases
from integrule.integration.step import sentence_texts
from integrule.terms.conditions import RELATION_SIGNS
from integrule.text.inline_mathml import with_mathematics
from integrule.text.mathml import typeset_tree
from integrule.text.syntax import QUOTED, parse_formula, parse_typed
from integrule.text.textbook import TEXTBOOK_NAMES
from integrule_tools.serve.query import Reply
from integrule_tools.site.pages import environment, with_code

_LONGEST_TYPESET = 4000
_HEADS = RELATION_SIGNS | {"And": "and", "Or": "or", "Not": "not"}
# Within the words of a step: the u of `u = `, a differential, and the F of `F(`.
_LETTER = re.compile(r"\b(d?[A-Za-z](?= =|\()|d[t-zθ]\b)")


def rendered(template: str, **values: object) -> str:
    return _templates().get_template(template).render(**values)


def failure(message: str, status: int, **data: object) -> Reply:
    """`data` may have the `field` at fault, with its `text` and a `position` in that."""
    html = rendered("failure.html", message=message, **{"text": "", "position": None, **data})
    return Reply({"error": message, "html": html, **data}, status)


@cache
def _templates() -> Environment:
    templates = environment(__package__)
    templates.filters |= {"math": _formula, "sentence": _sentence, "claims": _claims}
    templates.globals |= {"card": card, "summary": summary, "main_cases": main_cases}
    templates.globals["recipe"] = partial(replace, identity="")  # a card then shows the recipe
    return templates


@pass_context
def _formula(context: Context, text: str, inline: bool = False) -> Markup:
    """An expression as the library prints it. A very long one stays text, and is cut short."""
    is_textbook = context.get("book") == "classroom"
    for parse in (parse_formula, parse_typed) if len(text) <= _LONGEST_TYPESET else ():
        with suppress(ExpressionError, RecursionError):
            return typeset_tree(_respelled(parse(text), is_textbook), inline=inline)
    rest = "…" * (len(text) > _LONGEST_TYPESET)
    return Markup("<code>{}{}</code>").format(text[:_LONGEST_TYPESET], rest)


def _respelled(tree: Any, is_textbook: bool) -> Any:
    if not isinstance(tree, list):
        return "r_0" if tree == "_r" else tree  # the root in a sum over roots
    if tree[0] == QUOTED:
        return tree[1]
    if tree == ["And"]:
        return "True"
    head: str = _HEADS.get(tree[0]) or tree[0]
    args = [_respelled(arg, is_textbook) for arg in tree[1:]]
    if is_textbook and head == "Subst":
        return args[0]  # its step says what the new variable is
    return [TEXTBOOK_NAMES.get(head, head) if is_textbook else head, *args]


@pass_context
def _sentence(context: Context, line: Step | Remark) -> Markup:
    return Markup().join(
        _formula(context, text, inline=True) if is_expression else _words(text)
        for text, is_expression in sentence_texts(line)
    )


def _words(text: str) -> Markup:
    parts: list[Any] = _LETTER.split(text)
    parts[::2] = map(with_code, parts[::2])
    parts[1::2] = [typeset_tree(name, inline=True) for name in parts[1::2]]
    return Markup().join(parts)


def _claims(text: str) -> Markup:
    """A case of `covers`. In `m odd, > 0` the bound has no left side to be typeset with."""
    parts: list[Any] = re.split(r"(?<=,) ([<>]=?|!?=) ", text)
    parts[::2] = map(with_mathematics, parts[::2])
    parts[1::2] = [{">=": "≥", "<=": "≤", "!=": "≠"}.get(sign, sign) for sign in parts[1::2]]
    return Markup(" ").join(parts)
