"""Conditions, and the `cases` environment. Their trees are those of a typed `Piecewise`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from integrule.terms.conditions import PIECEWISE, RELATION_SIGNS
from integrule.text.syntax import Tree

if TYPE_CHECKING:
    from integrule.text.latex.parser import Parser

_HEADS = {sign: head for head, sign in RELATION_SIGNS.items()} | {"=": "Eq"}
_OTHERWISE = ("otherwise", "else", "elsewhere")


def piecewise(parser: Parser) -> Tree:
    end = parser.take().text.replace("begin", "end")
    branches: list[Tree] = []
    while not branches or not parser.takes(end):
        value = parser.sum()
        parser.takes(",")
        parser.expect("&")
        parser.takes("if", "for", "when")
        condition = ["And"] if parser.takes(*_OTHERWISE) else _condition(parser)
        branches.append(["[]", value, condition])
        parser.takes(",", ".", ";")
        if parser.next.text != end:
            parser.expect("\\\\")
    return [PIECEWISE, *branches]


def _condition(parser: Parser) -> Tree:
    choices = [_comparisons(parser)]
    while parser.takes("or"):
        choices.append(_comparisons(parser))
    return ["Or", *choices] if len(choices) > 1 else choices[0]


def _comparisons(parser: Parser) -> Tree:
    links: list[Tree] = []
    while not links or parser.takes("and"):
        left = parser.sum()
        if parser.next.text not in _HEADS:
            parser.fail("a condition such as `x < 1` belongs here")
        while parser.next.text in _HEADS:
            head, right = _HEADS[parser.take().text], parser.sum()
            links.append([head, left, right])
            left = right
    return ["And", *links] if len(links) > 1 else links[0]
