"""The usual slips of a rule writer. Each leaves a valid rule that means something else."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from integrule.book.library import Library
from integrule.book.rule import Form, Rule
from integrule.functions.table import NAMES, SHIPPED
from integrule.terms.term import ADD, MUL, POW
from integrule.text.reading import subtrees
from integrule.text.spelling import standard_call
from integrule_tools.check.findings import WARNING, Finding

_MATCHES = {
    "anything": "any expression, even one with x",
    "polynomial": "any polynomial in x",
    "rational": "any rational function of x",
}


def slips(library: Library, rule: Rule) -> list[tuple[str, Finding]]:
    """Each with the field that has it."""
    form = library.form(rule.id, 0)
    found = [*_taken_for_constants(library, form), *_eulers_number(form), *_hidden_names(rule)]
    return list(dict.fromkeys([*found, *_other_spellings(library, form)]))


def _calls(tree: Any) -> list[list[Any]]:
    return [part for part in subtrees(tree) if isinstance(part, list)]


def _taken_for_constants(library: Library, form: Form) -> Iterator[tuple[str, Finding]]:
    """No antiderivative is right for every v(x), unless the rule asks about v or integrates it."""
    parsed = form.parsed
    if "value" in library.operators[parsed["pattern"][0]]:
        return
    trees = [parsed["result"], *parsed["conditions"], *[tree for _, tree in parsed["let"]]]
    examined = {
        part
        for tree in trees
        for call in _calls(tree)
        if call[0] in form.body.words and call[0] not in ("simplify", "integer", "rational")
        for part in subtrees(call)
        if isinstance(part, str)
    }
    examined |= {p for c in parsed["conditions"] if c[0] == "==" for p in c if isinstance(p, str)}
    lets = {name for names, _ in parsed["let"] for name in names}
    if examined & lets:
        return
    is_finished = not any(call[0] in library.operators for call in _calls(parsed["result"]))
    outside = _names_outside(parsed["result"], is_finished)
    for name, kind in parsed["kinds"].items():
        if kind in _MATCHES and name in outside - examined:
            message = f"`{name}` matches {_MATCHES[kind]}, but the result treats it as a constant"
            hint = f"use another letter, or declare `kinds: {{constant: [{name}]}}`"
            yield "pattern", Finding(WARNING, message, hint)


def _names_outside(tree: Any, is_finished: bool) -> set[str]:
    """Before an integral, a function of v may be piecewise constant, so only v itself counts."""
    if not isinstance(tree, list):
        return {tree}
    if not is_finished and tree[0] not in (ADD, MUL, POW):
        return set()
    return {name for arg in tree[1:] for name in _names_outside(arg, is_finished)}


def _eulers_number(form: Form) -> Iterator[tuple[str, Finding]]:
    parsed = form.parsed
    varying = {"x", *parsed["kinds"]}
    exponents = [call[2] for call in _calls(parsed["pattern"]) if call[:2] == [POW, "e"]]
    depends = any(isinstance(p, str) and p in varying for e in exponents for p in subtrees(e))
    trees = [parsed["result"], *[tree for _, tree in parsed["let"]]]
    if depends and not any(["log", "e"] in _calls(tree) for tree in trees):
        message = "`e` is a letter like any other here, so `e^x` also matches `2^x`"
        yield "pattern", Finding(WARNING, message, "write `exp(x)` or `E^x`")


def _hidden_names(rule: Rule) -> Iterator[tuple[str, Finding]]:
    replaced = {name for pairs in (*rule.variants, rule.definitions) for name, _ in pairs}
    for name in [name.strip() for names, _ in rule.let for name in names.split(",")]:
        if name in replaced:
            message = f"`{name}` is a variant's entry or a definition, so this `let` is never used"
            yield "let", Finding(WARNING, message, "give it another name")


def _other_spellings(library: Library, form: Form) -> Iterator[tuple[str, Finding]]:
    parsed = form.parsed
    known = {*NAMES, *form.body.words, *library.operators, *parsed["kinds"]}
    for field in ("pattern", "result"):
        for head, *args in _calls(parsed[field]):
            if head.isidentifier() and head not in known and (meant := _meant(head, args)):
                message = f"`{head}` is not a known function, so it stands for one of your own"
                yield field, Finding(WARNING, message, f"did you mean `{meant}`?")


def _meant(head: str, args: list[Any]) -> str:
    """As it is typed, printed or spelt in Mathematica, or with a letter amiss."""
    if (name := standard_call(head, args, True)[0]) in NAMES:
        return name
    fitting = [function for function in SHIPPED if len(function.parameters) == len(args)]
    printed = [f.name for f in fitting if f.notation and f.notation.symbol == head]
    if printed and (len(head) > 1 or len(args) > 1):  # `K(x)` is any function, and `K(n, x)` is not
        return printed[0]
    close = get_close_matches(head.lower(), [function.name for function in fitting], 1, 0.85)
    return close[0] if close else ""
