"""Formulas as MathML, which browsers typeset by themselves.

It works on syntax trees, so a formula keeps the order and the shape that its writer gave it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Any

from markupsafe import Markup, escape

from integrule.errors import ExpressionError
from integrule.functions.table import function_of
from integrule.terms.functions import TRIGONOMETRIC
from integrule.text.reading import subtrees
from integrule.text.syntax import COMPARISONS, DECIMAL, Tree, parse_formula
from integrule.text.wording import GREEK, PREDICATES, PRIME

_OR, _AND, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
_MINUS = "\N{MINUS SIGN}"
_NAMES = {"E": "e", "I": "i", "pi": "π", "oo": "∞", "EulerGamma": "\N{GREEK SMALL LETTER GAMMA}"}
_NOT_SET_AS_CALLS = ("exp", "sqrt", "Int", "Integral", "Subst", "if", "root", "at", "Sum")
_RELATIONS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}
_UPRIGHT = Markup('<mi mathvariant="normal">{}</mi>')  # so the constant e is not a rule's e
_INFIX = Markup('<mo form="infix">{}</mo>')
_SUBSCRIPTED = re.compile(r"([A-Za-z])(?:(\d+)|_([^\W_]))")
_NUMBER_FIRST = re.compile(r"(?:<[^>]*>)*\d")
_LONGEST_UNBROKEN = 15
_DIFFERENTIAL = re.compile("d[t-z]")
_THIN, _THICK = (Markup(f'<mspace width="{width}em"></mspace>') for width in (0.17, 0.4))


def typeset(text: str) -> Markup:
    """Text that is no formula is shown as it is."""
    try:
        return typeset_tree(parse_formula(text))
    except ExpressionError:
        return Markup("<code>{}</code>").format(text)


def typeset_tree(tree: Tree, *, inline: bool = False) -> Markup:
    """Each term of a long sum or equation is a `math` element, so that it can wrap."""
    element = Markup("<math>{}</math>" if inline else '<math displaystyle="true">{}</math>')
    is_long = sum(1 for _ in subtrees(tree)) > _LONGEST_UNBROKEN
    return Markup("<wbr>").join(map(element.format, _pieces(tree) if is_long else [_shown(tree)]))


def as_chain(tree: Any) -> list[Any]:
    """`[0, "<", m, "<", 1]` for `0 < m < 1`, and nothing for any other conjunction."""
    links: list[Any] = tree[1:] if _head(tree) == "and" else [None]
    if not all(_head(link) in COMPARISONS for link in links):
        return []
    if any(first[2] != second[1] for first, second in pairwise(links)):
        return []
    return [links[0][1], *[part for link in links for part in (link[0], link[2])]]


def _pieces(tree: Any) -> list[Markup]:
    if _head(tree) == "==" and not any(_head(side) in COMPARISONS for side in tree[1:]):
        first, *rest = _pieces(tree[2])
        return [*_pieces(tree[1]), _INFIX.format("=") + first, *rest]
    return _terms(tree[1:]) if _head(tree) == "+" else [_shown(tree)]


@lru_cache(maxsize=1024)
def _name(name: str) -> Markup:
    """`A_k` and `k1` have subscripts, `phi` is Greek, and the `d` of `dx` is upright."""
    if name in _NAMES:
        return _UPRIGHT.format(_NAMES[name])
    if name.endswith(PRIME):
        stem = name.rstrip(PRIME)
        return _tag("msup", _name(stem), _tag("mo", "\N{PRIME}" * (len(name) - len(stem))))
    if found := _SUBSCRIPTED.fullmatch(name):
        index = found[2] or found[3]
        return _tag("msub", _name(found[1]), _tag("mn" if index.isdigit() else "mi", index))
    if _DIFFERENTIAL.fullmatch(name):
        return _tag("mrow", _UPRIGHT.format("d"), _tag("mi", name[1]))
    return _tag("mi", GREEK.get(name, name.replace("_", "\N{NO-BREAK SPACE}")))


def _tag(name: str, *children: object) -> Markup:
    """Children that are not `Markup` are escaped."""
    return Markup(f"<{name}>{''.join(map(escape, children))}</{name}>")


def _head(tree: Tree) -> str:
    return str(tree[0]) if isinstance(tree, list) else ""


def _word(text: str) -> Markup:
    return _tag("mtext", text) + _THICK


def _fenced(inside: Markup, opener: str = "(", closer: str = ")") -> Markup:
    is_tall = any(part in inside for part in ("<mfrac", "∫", "∑"))
    ends = [Markup(f'<mo stretchy="{str(is_tall).lower()}">{end}</mo>') for end in (opener, closer)]
    return _tag("mrow", ends[0], _tag("mrow", inside), ends[1])


def _listed(args: Iterable[Tree]) -> Markup:
    return _tag("mo", ",").join(map(_shown, args))


def _shown(tree: Tree, at_least: int = _OR) -> Markup:
    markup, binding = _layout(tree)
    return _tag("mrow", markup) if binding >= at_least else _fenced(markup)


def _layout(tree: Any) -> tuple[Markup, int]:
    if isinstance(tree, str):
        return _name(tree), _ATOM
    is_negative, size = _signed(tree)
    if is_negative:
        return _tag("mo", _MINUS) + _shown(size, _PRODUCT), _SUM
    if isinstance(size, int):
        return _tag("mn", size), _ATOM
    head, *args = size if isinstance(size, list) else ["*", size]
    if head == DECIMAL:
        return _tag("mn", Decimal(args[0]) / Decimal(args[1])), _ATOM
    if head == "+":
        return Markup().join(_terms(args)), _SUM
    if head == "*" or (head == "^" and args[1] == -1):
        return _product(args if head == "*" else [size]), _PRODUCT
    if head in ("^", "exp") and len(args) == 1 + (head == "^"):
        return _power(*(args if head == "^" else ["E", *args]))
    if said := _in_words(size):
        return said, _RELATION
    if head in (*COMPARISONS, "and", "or", "not"):
        return _condition(head, args)
    return _notation(head, args) or (_call(head, args), _POWER)


def _signed(tree: Tree) -> tuple[bool, Tree]:
    """Whether it is written with a minus sign, and the rest."""
    if isinstance(tree, int):
        return tree < 0, abs(tree)
    if not isinstance(tree, list) or tree[0] != "*":
        return False, tree
    is_negative, first = _signed(tree[1])
    if not is_negative:
        return False, tree
    rest = tree[2:] if first == 1 else [first, *tree[2:]]
    return True, rest[0] if len(rest) == 1 else ["*", *rest]


def _terms(terms: list[Tree]) -> list[Markup]:
    pieces = [_shown(terms[0], _SUM)]
    for is_negative, size in map(_signed, terms[1:]):
        sign = _INFIX.format(_MINUS if is_negative else "+")
        pieces.append(sign + _shown(size, _PRODUCT))
    return pieces


def _product(factors: list[Any]) -> Markup:
    def is_divisor(factor: Any) -> bool:
        return _head(factor) == "^" and factor[2] == -1

    # An integral stands after its coefficient, not above the line.
    after = [f for f in factors if _head(f) in ("Int", "Integral", "Subst", "Sum")]
    bottom = [f[1] for f in factors if is_divisor(f)]
    if not bottom:
        return _side_by_side(factors, _PRODUCT)
    top = [f for f in factors if not is_divisor(f) and f not in after and f != 1] or [1]
    fraction = _tag("mfrac", _side_by_side(top, _SUM), _side_by_side(bottom, _SUM))
    return fraction + Markup().join(_THIN + _shown(f, _PRODUCT) for f in after)


def _side_by_side(factors: list[Any], alone: int) -> Markup:
    if len(factors) == 1:
        return _shown(factors[0], alone)
    row = _shown(factors[0], _PRODUCT)
    for factor in factors[1:]:
        shown = _shown(factor, _PRODUCT)
        starts_with_number = _NUMBER_FIRST.match(shown) and not shown.startswith("<mrow><msqrt")
        row += (_tag("mo", "·") if starts_with_number else _THIN) + shown
    return _tag("mrow", row)


def _power(base: Any, exponent: Any) -> tuple[Markup, int]:
    is_negative, size = _signed(exponent)
    raised = _shown(exponent)
    if isinstance(size, list) and size[0] == "*" and len(size) == 3 and isinstance(size[1], int):
        divisor = size[2]
        if _head(divisor) == "^" and isinstance(divisor[1], int) and divisor[2] == -1:
            raised = _tag("mn", f"{_MINUS * is_negative}{size[1]}/{divisor[1]}")
    if _head(base) in TRIGONOMETRIC and not is_negative:
        return _tag("msup", _tag("mi", base[0]), raised) + _fenced(_listed(base[1:])), _POWER
    is_call = _head(base).isidentifier() and _head(base) not in _NOT_SET_AS_CALLS
    return _tag("msup", _shown(base, _POWER if is_call else _ATOM), raised), _POWER


def _in_words(tree: Any, denial: str = "") -> Markup | None:
    head, *args = tree if isinstance(tree, list) else [""]
    if head == "not" and not denial:
        return _in_words(args[0], " not")
    if head in ("==", "same") and denial and len(args) == 2:
        return _shown(["!=", *args])
    if head == "same" and len(args) == 2:
        return _shown(["==", *args])
    if head == "one_of" and args[1:]:
        choices = _fenced(_listed(args[1:]), "{", "}")
        return _shown(args[0]) + _tag("mo", "∉" if denial else "∈") + choices
    match head, args:
        case "natural", [["*", -1, size]]:
            return _shown(size) + _THICK + _tag("mtext", f"is{denial} a negative integer")
        case "natural", [["+", rest, int(shift)]]:
            words = f"is{denial} an integer above {-shift}".replace("-", _MINUS)
            return _shown(rest) + _THICK + _tag("mtext", words)
    if head not in PREDICATES or not args:
        return None
    one, several = PREDICATES[head]
    words = f"are{denial and ' not all'} {several}" if args[1:] else f"is{denial} {one}"
    return _listed(args) + _THICK + _tag("mtext", words)


def _condition(head: str, args: list[Any]) -> tuple[Markup, int]:
    if head == "not":
        return _word("not") + _shown(args[0], _RELATION), _RELATION
    if head in COMPARISONS:
        left, right = (_shown(arg, _SUM) for arg in args)
        return left + _tag("mo", _RELATIONS.get(head, head)) + right, _RELATION
    if chain := as_chain([head, *args]):
        chain[::2] = [_shown(side, _SUM) for side in chain[::2]]
        chain[1::2] = [_tag("mo", _RELATIONS.get(sign, sign)) for sign in chain[1::2]]
        return Markup().join(chain), _RELATION
    parts = [_shown(arg, _RELATION if head == "or" else _AND) for arg in args]
    return (_THICK + _word(head)).join(parts), _OR if head == "or" else _AND


def _notation(head: str, args: list[Any]) -> tuple[Markup, int] | None:
    """What mathematics does not write as a name and brackets."""
    match head, args:
        case "[]", _:
            return _fenced(_listed(args)), _ATOM
        case "sqrt", [u]:
            return _tag("msqrt", _shown(u)), _POWER
        case "Abs", [u]:
            return _fenced(_shown(u), "|", "|"), _ATOM
        case "ln" | "log", [["Abs", _] as size]:
            return _tag("mi", head) + _THIN + _shown(size), _PRODUCT
        case "floor", [u]:
            return _fenced(_shown(u), "⌊", "⌋"), _ATOM
        case "ceiling", [u]:
            return _fenced(_shown(u), "⌈", "⌉"), _ATOM
        case "Int" | "Integral", [u, limits]:
            return _integral(u, limits), _PRODUCT
        case "Int", [u, *limits] if len(limits) == 3:
            return _integral(u, ["[]", *limits]), _PRODUCT
        case "Integral", [u, *inner, outer] if inner:
            return _integral(["Integral", u, *inner], outer), _PRODUCT
        case "RootSum", [polynomial, ["Lambda", _, each], _]:
            return _notation("Sum", [each, ["==", polynomial, 0]])
        case "root", [u, n]:
            return _tag("msqrt", _shown(u)) if n == 2 else _tag("mroot", *map(_shown, args)), _POWER
        case "at", [u, value]:
            return _notation("Subst", [u, "x", value])
        case "derivative", [u]:
            return _tag("msup", _shown(u, _ATOM), _tag("mo", "\N{PRIME}")), _POWER
        case "nth_derivative", [[str(name), *places], order]:
            mark = _tag("mo", "\N{PRIME}") if order == 1 else _fenced(_shown(order))
            return _tag("msup", _name(name), mark) + _fenced(_listed(places)), _POWER
        case "Derivative", [u, str(x)]:
            rate = _tag("mfrac", _UPRIGHT.format("d"), _name(f"d{x}"))
            return rate + _THIN + _shown(u, _SUM), _SUM
        case "Sum", [each, ["[]", index, first, last]]:
            sign = _tag("munderover", _tag("mo", "∑"), _shown(["==", index, first]), _shown(last))
            return sign + _shown(each, _PRODUCT), _PRODUCT
        case "Sum", [each, index]:
            return _tag("munder", _tag("mo", "∑"), _shown(index)) + _shown(each, _PRODUCT), _PRODUCT
        case "Subst", [u, x, value]:
            where = _tag("mrow", _shown(x), _tag("mo", "→" if x == "x" else "="), _shown(value))
            return _tag("msub", _fenced(_shown(u), "[", "]"), where), _POWER
        case "sum_over_terms", [each, name, whole]:
            where = _tag("mrow", _shown(name), _THICK, _word("in"), _shown(whole))
            return _tag("munder", _tag("mo", "∑"), where) + _shown(each, _PRODUCT), _PRODUCT
        case "if", [test, yes, no]:
            return _cases([(yes, test), (no, "True")]), _SUM
        case "Piecewise", _ if all(_head(pair) == "[]" and len(pair) == 3 for pair in args):
            return _cases([pair[1:] for pair in args]), _SUM
        case "hyp2f1", [a, b, c, z]:
            return _hypergeometric([a, b], [c], z), _POWER
        case "hyper", [["[]", *tops], ["[]", *bottoms], z]:
            return _hypergeometric(tops, bottoms, z), _POWER
    return None


def _integral(integrand: Tree, limits: Any) -> Markup:
    sign, variable = _tag("mo", "∫"), limits
    if _head(limits) == "[]" and len(limits) == 4:
        sign, variable = _tag("msubsup", sign, *map(_shown, limits[2:])), limits[1]
    differential = _UPRIGHT.format("d") + _shown(variable, _ATOM)
    return sign + _shown(integrand, _PRODUCT) + _THIN + differential


def _cases(cases: Iterable[Any]) -> Markup:
    def row(value: Tree, test: Tree) -> Markup:
        when = _word("otherwise") if test == "True" else _word("if") + _shown(test)
        return _tag("mtr", _tag("mtd", _shown(value)), _tag("mtd", when))

    return _tag("mrow", _tag("mo", "{"), _tag("mtable", *[row(*case) for case in cases]))


def _hypergeometric(tops: list[Any], bottoms: list[Any], z: Any) -> Markup:
    before = _tag("msub", _tag("mrow"), _tag("mn", len(tops)))
    name = _tag("msub", _tag("mi", "F"), _tag("mn", len(bottoms)))
    return before + name + _fenced(_tag("mo", ";").join(map(_listed, (tops, bottoms, [z]))))


def _call(head: str, args: list[Any]) -> Markup:
    function = function_of(head, len(args))
    notation = function.notation if function else None
    if function is None or notation is None:
        return _name(head) + _fenced(_listed(args))
    given = dict(zip(function.parameters, args, strict=True))
    below, above, after = (
        _listed([given[slot] if slot in given else int(slot) for slot in slots])
        for slots in (notation.below, notation.above, notation.after)
    )
    scripts = [_tag("mrow", below)] if below else []
    if above:
        scripts.append(_fenced(above) if notation.is_bracketed_above else _tag("mrow", above))
    name = _tag("mi", notation.symbol)
    if scripts:
        name = _tag("m" + "sub" * bool(below) + "sup" * bool(above), name, *scripts)
    return name + (_fenced(after) if after else "")
