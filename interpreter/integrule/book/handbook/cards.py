"""A rule as HTML. Whatever its writer typed stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from integrule.book.handbook.entries import Entry, entries, needed
from integrule.book.statements import MATHEMATICS, parse_statement, pieces
from integrule.book.tiers import METHOD
from integrule.text import conditions_html
from integrule.text.inline_mathml import with_mathematics
from integrule.text.mathml import typeset_tree
from integrule.text.reading import subtrees

if TYPE_CHECKING:
    from integrule.book.rule import Rule

Rows = list[tuple[str, Markup]]

_LINK = Markup('<a href="{}">{}</a>')
_EVIDENT = ("Int", "Subst", "if", "at", "same", "one_of", "integer", "natural", "even", "odd")
_KINDS = {
    "anything": "any function of x",
    "polynomial": "a polynomial in x",
    "rational": "a rational function of x",
    "function": "a named function",
    "expression_in": "any function",
}


def card(
    rule: Rule,
    links: Mapping[str, str] | None = None,
    more: Iterable[tuple[str, Markup]] = (),
    cited: Callable[[str], Markup] = Markup.escape,
) -> Markup:
    """`links` has the address of each word. `more` are rows to follow the rule's own."""
    rows: Rows = [("Gives up", Markup.escape(rule.gives_up))] * bool(rule.gives_up)
    if rule.kind == METHOD and rule.identity:
        statement, others = _stated(rule, rows), Markup()
    else:
        first, *twins = entries(rule)
        statement, others = _equation(first), _twins(rule, first, twins)
        rows += [*_provisions(first), *_letters(rule), ("Basis", with_mathematics(rule.basis))]
        rows += _words(first, links or {})
    if references := [text for text in rule.reference if text != "derived"]:
        rows.append(("Reference", Markup("; ").join(map(cited, references))))
    label = "The recipe" if rule.kind == METHOD else "As it is written"
    recipe = Markup("<pre>{}</pre>").format(_recipe(rule, links or {}))
    body = Markup('<div class="statement">{}</div>').format(statement) + _listed([*rows, *more])
    return body + others + _folded(label, recipe)


def summary(rule: Rule) -> tuple[Markup, Markup]:
    """The form that the rule takes and its conditions, for a line of a table."""
    if rule.kind == METHOD and rule.form:
        return formula(parse_statement(rule.form)), Markup()
    first = next(entries(rule))
    meanings = [["==", *pair] for pair in needed(first.where, first.conditions)]
    where = Markup(", where ") + conditions_html.listed(meanings) if meanings else ""
    return formula(first.pattern), conditions_html.listed(first.conditions) + where


def notebook_html(rule: Rule) -> str:
    title = Markup("<p><b>{}</b> ({}) {}</p>").format(rule.id, rule.kind, rule.derivation)
    return str(Markup("<div>{}{}</div>").format(title, card(rule)))


def formula(tree: Any) -> Markup:
    return Markup('<div class="formula">{}</div>').format(typeset_tree(tree))


def _stated(rule: Rule, rows: Rows) -> Markup:
    identity: Any = parse_statement(rule.identity)
    if rule.where:
        parts: list[Any] = pieces(rule.where, MATHEMATICS)
        parts[1::2] = [typeset_tree(parse_statement(text), inline=True) for text in parts[1::2]]
        rows.append(("Where", Markup().join(parts)))
    equations = identity[1:] if isinstance(identity, list) and identity[0] == "and" else [identity]
    shown = Markup().join(map(formula, equations))
    if not rule.form or rule.form in rule.identity:
        return shown
    lead = Markup('<div class="formula"><span class="joint">For</span> {} {}</div>')
    return lead.format(typeset_tree(parse_statement(rule.form)), _joint("use")) + shown


def _joint(words: str) -> Markup:
    return Markup('<span class="joint">{}</span>').format(words)


def _equation(entry: Entry) -> Markup:
    return formula(entry.pattern if entry.result is None else ["==", entry.pattern, entry.result])


def _provisions(entry: Entry) -> Rows:
    meanings: list[Any] = [["==", *pair] for pair in entry.where]
    rows = [("If", entry.conditions), ("Where", meanings)]
    return [(label, conditions_html.listed(trees)) for label, trees in rows if trees]


def _letters(rule: Rule) -> Rows:
    def listed(names: Iterable[str]) -> Markup:
        return Markup(", ").join(typeset_tree(name, inline=True) for name in names)

    notes = [listed([name]) + f" is {_KINDS[kind]}" for name, kind in rule.kinds if kind in _KINDS]
    notes += [listed(rule.optional) + " may be absent"] * bool(rule.optional)
    notes += [listed(rule.may_vanish) + " may be 0"] * bool(rule.may_vanish)
    return [("Letters", Markup("; ").join(notes))] * bool(notes)


def _words(entry: Entry, links: Mapping[str, str]) -> Rows:
    """Links to those that the typesetting leaves for the reader to look up."""
    trees: list[Any] = [entry.result, *entry.conditions, *[value for _, value in entry.where]]
    heads = [part[0] for tree in trees for part in subtrees(tree) if isinstance(part, list)]
    names = [name for name in dict.fromkeys(heads) if name in links and name not in _EVIDENT]
    shown = Markup(", ").join(_LINK.format(links[name], name.replace("_", " ")) for name in names)
    return [("Words", shown)] * bool(names)


def _twins(rule: Rule, first: Entry, twins: list[Entry]) -> Markup:
    if not twins:
        return Markup()
    known = _provisions(first)
    shown = [
        _equation(twin) + _listed([row for row in _provisions(twin) if row not in known])
        for twin in twins
    ]
    names = dict.fromkeys(row[0][1] for row in rule.variants[1:] if row)
    are_functions = all(name.isalpha() and len(name) > 1 for name in names)
    label = f"The same for {', '.join(names)}" if names and are_functions else "Its variants"
    return _folded(label, Markup().join(shown))


def _recipe(rule: Rule, links: Mapping[str, str]) -> Markup:
    def linked(text: str) -> Markup:
        parts: list[Any] = re.split(r"(\w+)(?=\()", text)
        parts[1::2] = [_LINK.format(links[w], w) if w in links else w for w in parts[1::2]]
        return Markup().join(parts)

    sections = {
        "variants": ["- {" + ", ".join(map(": ".join, row)) + "}" for row in rule.variants],
        "definitions": [": ".join(pair) for pair in rule.definitions],
        "let": [": ".join(pair) for pair in rule.let],
        "conditions": [f"- {text}" for text in rule.conditions],
    }
    lines = [f"pattern: {rule.pattern}"]
    for key, items in sections.items():
        lines += [f"{key}:", *[f"  {item}" for item in items]] if items else []
    lines += [f"result: {rule.result}"] * bool(rule.result)
    return linked("\n".join(lines))


def _listed(rows: Rows) -> Markup:
    items = Markup().join(Markup("<dt>{}</dt><dd>{}</dd>").format(*row) for row in rows)
    return Markup("<dl>{}</dl>").format(items) if rows else items


def _folded(label: str, inside: Markup) -> Markup:
    return Markup("<details><summary>{}</summary>{}</details>").format(label, inside)
