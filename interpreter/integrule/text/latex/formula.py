"""A whole formula: an integrand, or an integral that states the question itself."""

from __future__ import annotations

from typing import Any

from integrule.errors import ExpressionError
from integrule.text.latex.differentials import INTEGRAL_SIGNS, mark_differentials
from integrule.text.latex.letters import Letters
from integrule.text.latex.operators import (
    INTEGRAL,
    has_head,
    holds,
    refuse_differentials,
    with_factors_inside,
)
from integrule.text.latex.parser import Parser
from integrule.text.latex.tokens import Token, after, tokenize
from integrule.text.names import quoted_symbol
from integrule.text.reading import subtrees
from integrule.text.syntax import QUOTED, Tree


def parse_latex(text: str, variable: str | None) -> tuple[Tree, str | None]:
    """The tree and the variable, as typed text. One indefinite integral gives its integrand.

    If `variable` is the text itself, this is no integrand, and every integral stays in it.
    """
    is_integrand = variable != text.strip()
    variable = variable if is_integrand else None
    tree = with_factors_inside(_parsed(text, variable))
    if not (is_integrand and isinstance(tree, list) and has_head(tree, INTEGRAL)):
        return tree, variable and quoted_symbol(variable)
    _, integrand, first, *others = tree
    if others or not has_head(first, QUOTED) or holds(integrand, INTEGRAL):
        return tree, variable and quoted_symbol(variable)
    if variable not in (None, first[1]):
        raise ExpressionError(f"`d{first[1]}` does not fit the variable {variable}")
    return integrand, quoted_symbol(first[1])


def _parsed(text: str, variable: str | None) -> Tree:
    tokens = tokenize(text)
    _drop_label(tokens)
    bound = mark_differentials(text, tokens)
    is_implied = bool(bound) and all(token.text not in INTEGRAL_SIGNS for token in tokens)
    if is_implied:
        for token in tokens:
            token.partner += token.partner >= 0
        tokens.insert(0, Token("command", "int", 0, 0))
    parser = Parser(text, tokens, Letters(text, tokens, bound, variable))
    try:
        tree = parser.formula()
    except RecursionError:
        parser.fail("the expression is nested too deeply")
    if parser.next.kind != "end":
        parser.fail_unexpected()
    refuse_differentials(parser, tree)
    if is_implied and not has_head(tree, INTEGRAL):
        place = next(token for token in tokens if token.kind == "differential")
        parser.fail(r"this `d` is ambiguous: write \int before an integral, or d \cdot x", place)
    _name_variable(parser, tree, variable)
    return tree


def _drop_label(tokens: list[Token]) -> None:
    """The `I_n =` before an integral."""
    start = index = int(tokens[0].text == "{" and tokens[0].partner == len(tokens) - 2)
    if tokens[start].kind != "letter":
        return
    index += 1
    if tokens[index].text == "_":
        index = after(tokens, index + 1)
    if tokens[index].text == "(":
        index = after(tokens, index)
    index += tokens[index].text == ":"
    if tokens[index].text == "=" and any(token.text in INTEGRAL_SIGNS for token in tokens):
        del tokens[start : index + 1]
        for token in tokens:
            token.partner -= (index + 1 - start) * (token.partner > index)


def _name_variable(parser: Parser, tree: Tree, given: str | None) -> None:
    """Of an integral that has no differential."""
    integrals: list[Any] = [part for part in subtrees(tree) if has_head(part, INTEGRAL)]
    for integral in integrals:
        holder, place = (integral[2], 1) if has_head(integral[2], "[]") else (integral, 2)
        if holder[place] is None:
            parts: list[Any] = list(subtrees(integral[1]))
            names = {part[1] for part in parts if has_head(part, QUOTED)}
            if not given and len(names) > 1 and "x" not in names:
                parser.fail("the integral needs a differential, to say which is the variable")
            holder[place] = [QUOTED, given or ("x" if "x" in names or not names else names.pop())]
