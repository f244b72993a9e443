"""Integrals, sums, products and derivatives: how far each reaches, and what variable it binds.

A differential is read as a factor, and stays in the tree until its integral takes it out.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import TYPE_CHECKING, Any

from integrule.text.latex.differentials import INTEGRAL_SIGNS
from integrule.text.latex.letters import name_at
from integrule.text.latex.tokens import WIDE, Token
from integrule.text.reading import subtrees
from integrule.text.syntax import QUOTED, Tree

if TYPE_CHECKING:
    from integrule.text.latex.parser import Parser

INTEGRAL, DIFFERENTIAL = "Integral", "d "
SIGNS = (*INTEGRAL_SIGNS, "sum", "prod")
_MINUS_INFINITY = ["*", -1, "oo"]


def operation(parser: Parser) -> Tree:
    token = parser.take()
    if token.kind == "differential":
        return _differential(parser)
    if token.kind == "derivative":
        return _derivative(parser, token)
    return _integral(parser, token) if token.text in INTEGRAL_SIGNS else _series(parser, token)


def has_head(tree: Tree, head: str) -> bool:
    return isinstance(tree, list) and tree[0] == head


def holds(tree: Tree, head: str) -> bool:
    return any(has_head(part, head) for part in subtrees(tree))


def variables_of(integral: Any) -> list[Tree]:
    return [limit[1] if has_head(limit, "[]") else limit for limit in integral[2:]]


def _name(parser: Parser) -> Tree:
    if parser.next.kind != "letter":
        parser.fail("the name of a variable belongs here")
    name, parser.index = name_at(parser.tokens, parser.index)
    return [QUOTED, parser.letters.spelt(name)]


def _differential(parser: Parser) -> Tree:
    place, is_braced = parser.index - 1, parser.takes("{")
    variable = _name(parser)
    parser.index += is_braced
    parser.differential_end = parser.index
    is_number = parser.next.text == "(" and parser.ahead(1).kind == "number"
    is_number = is_number and parser.next.partner == parser.index + 2
    is_remark = parser.next.gap == WIDE and parser.next.kind in ("open", "letter", "number")
    if is_number or is_remark:
        parser.fail("give the integral alone, without its number; conditions go to --assume")
    return [DIFFERENTIAL, variable, place]


def ends_integrand(parser: Parser, start: Token) -> bool:
    """`\\int x dx \\cdot y` is a product, but `\\int dx \\cdot x` and `\\int x dx/2` go on."""
    if parser.index != parser.differential_end or start.kind == "differential":
        return False
    return parser.next.text == "*" or (parser.next.text == "/" and parser.ahead(1).text in SIGNS)


def _limits(parser: Parser, sign: Token) -> tuple[Tree | None, list[Tree]]:
    """The variable, if it is named as in `_{x=0}`, and no ends or two."""
    variable, ends = None, {}
    while parser.next.text in ("_", "^") and parser.next.text not in ends:
        side = parser.take().text
        if side == "_" and (interval := _interval(parser)):
            ends = dict(zip("_^", interval, strict=True))
            break
        is_named = parser.next.text == "{" and parser.ahead(1).kind == "letter"
        if is_named and parser.tokens[name_at(parser.tokens, parser.index + 1)[1]].text == "=":
            parser.take()
            named = _name(parser)
            if variable not in (None, named):
                parser.fail("the two limits name different variables", sign)
            parser.take()
            variable, ends[side] = named, parser.formula()
            parser.expect("}")
        else:
            ends[side] = parser.script()
    if len(ends) == 1:
        parser.fail("give both limits, as in _{0}^{1}: a region or a path is not read", sign)
    return variable, [ends[side] for side in "_^" if ends]


def _interval(parser: Parser) -> list[Tree]:
    """`\\mathbb{R}` or `[a, b]` below the sign."""
    opener, inner = parser.next, parser.ahead(1)
    for spelling in (["R"], ["{", "R", "}"]):
        tokens = parser.tokens[parser.index : parser.index + len(spelling)]
        if [each.text for each in tokens] == spelling and tokens[len(tokens) // 2].kind == "set":
            parser.index += len(spelling)
            return [_MINUS_INFINITY, "oo"]
    if opener.text != "{" or inner.text not in ("[", "(") or inner.partner != opener.partner - 1:
        return []
    if parser.tokens[opener.partner + 1].text == "^":
        return []
    parser.index += 2
    lower = parser.sum()
    parser.expect(",")
    upper = parser.sum()
    if parser.index != inner.partner:
        parser.fail_unexpected()
    parser.index += 2
    return [lower, upper]


def _integral(parser: Parser, sign: Token) -> Tree:
    named, ends = _limits(parser, sign)
    wanted = INTEGRAL_SIGNS[sign.text]
    if wanted > 1 and ends:
        parser.fail(r"write one \int with its limits for each variable", sign)
    start = parser.next
    body, differentials = _without_differentials(parser, _integrand(parser))
    if not differentials and parser.differential_end < 0:
        return [INTEGRAL, body, ["[]", named, *ends] if ends else named]  # the caller names it
    if named:
        differentials.sort(key=lambda each: each[1] != named)
    if len(differentials) < wanted or named not in (None, differentials[0][1]):
        parser.fail("this integral has no differential of its own variable", sign)
    own, others = differentials[:wanted], differentials[wanted:]
    if ends and others and start.kind == "differential" and not named:
        reason = r"it is unclear which limits go with which variable: write \int_a^b dx \int_c^d dy"
        parser.fail(reason, start)
    if others and own[0][1] in subtrees(["[]", *ends]):
        parser.fail(
            "these limits hold their own variable: the inner differential comes first", sign
        )
    limits = [["[]", each[1], *ends] if ends else each[1] for each in own]
    inner = with_factors_inside(body)
    tree = [*inner, *limits] if isinstance(inner, list) and inner[0] == INTEGRAL else None
    tree = tree or [INTEGRAL, body, *limits]
    return ["*", tree, *others] if others else tree


def _integrand(parser: Parser) -> Tree:
    """The terms up to the one that has a differential."""
    start, terms = parser.next, [parser.product(is_integrand=True)]
    while parser.next.text in ("+", "-") and not holds(terms[-1], DIFFERENTIAL):
        terms.append(parser.product(is_integrand=True))
    is_open = start.kind == "differential" and parser.index != parser.differential_end
    if is_open and parser.next.text in ("+", "-"):
        rest = (parser.ahead(k).text for k in count(1))
        if next(text for text in rest if text in ("", "+", "-", *SIGNS)) not in INTEGRAL_SIGNS:
            parser.fail("it is unclear whether this term is integrated: add brackets")
    return ["+", *terms] if len(terms) > 1 else terms[0]


def _factors(tree: Tree) -> Iterator[Any]:
    if isinstance(tree, list) and tree[0] == "*":
        for part in tree[1:]:
            yield from _factors(part)
    else:
        yield tree


def _without_differentials(parser: Parser, tree: Tree) -> tuple[Tree, list[Any]]:
    """Those that end a sum belong to all of it, as in `\\int x + 1 dx`."""
    kept: list[Tree] = []
    found: list[Any] = []
    for factor in _factors(tree):
        if has_head(factor, DIFFERENTIAL):
            found.append(factor)
        elif has_head(factor, "+") and has_head([*_factors(factor[-1])][-1], DIFFERENTIAL):
            last, inner = _without_differentials(parser, factor[-1])
            kept.append([*factor[:-1], last])
            found += inner
        else:
            kept.append(factor)
    body: Tree = ["*", *kept] if len(kept) > 1 else kept[0] if kept else 1
    refuse_differentials(parser, body)
    return body, found


def refuse_differentials(parser: Parser, tree: Tree) -> None:
    for part in subtrees(tree):
        if isinstance(part, list) and part[0] == DIFFERENTIAL:
            reason = "this differential is not a factor of a whole integrand: add brackets"
            parser.fail(reason, parser.tokens[part[2]])


def with_factors_inside(tree: Tree) -> Tree:
    """An integral times factors that are free of its variables is one integral."""
    factors = list(_factors(tree))
    integrals = [factor for factor in factors if holds(factor, INTEGRAL)]
    if len(factors) == 1 or len(integrals) != 1 or not has_head(integral := integrals[0], INTEGRAL):
        return tree
    others = [factor for factor in factors if factor is not integral]
    variables = variables_of(integral)
    if None in variables or any(part in variables for part in subtrees(["[]", *others])):
        return tree
    return [INTEGRAL, ["*", *others, integral[1]], *integral[2:]]


def _series(parser: Parser, sign: Token) -> Tree:
    index, ends = _limits(parser, sign)
    if not isinstance(index, list):
        parser.fail(rf"name the index and its limits: \{sign.text}_{{k=1}}^{{n}}", sign)
    body = parser.product(before_differential=True)
    for part in subtrees(body):
        if isinstance(part, str) and index[1] in part.partition("_")[2]:
            parser.fail(f"`{part}` changes with the index, and such a sequence is not read", sign)
    return ["Sum" if sign.text == "sum" else "Product", body, ["[]", index, *ends]]


def _derivative(parser: Parser, sign: Token) -> Tree:
    """`\\frac{d^n}{dx^n}` before one factor."""
    is_braced = parser.takes("{")
    parser.take()
    order = parser.exponent()
    if is_braced and not parser.takes("}"):
        parser.fail(r"write a derivative as \frac{d}{dx}\left( ... \right)", sign)
    parser.index += 2
    variable = _name(parser)
    if parser.exponent() != order:
        parser.fail("the orders above and below the line differ", sign)
    parser.expect("}")
    body = parser.power()
    goes_on = parser.starts_operand() or parser.next.text in ("*", "/")
    if goes_on and parser.next.kind != "differential":
        parser.fail("it is unclear whether this factor is differentiated: add brackets")
    return ["Derivative", body, ["[]", variable, 1 if order is None else order]]
