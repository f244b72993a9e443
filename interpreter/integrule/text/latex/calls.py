"""Functions and their arguments: `\\sin^2 2x`, `J_0(x)`, and `f(x)` beside `a(x + 1)`."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from integrule.functions.entry import Function
from integrule.functions.table import NAMES, SHIPPED
from integrule.terms.functions import ARITIES, TRIGONOMETRIC
from integrule.text.latex.letters import name_at, subscripted
from integrule.text.latex.operators import has_head
from integrule.text.latex.tokens import BLANK, GLUED, SPACE, Token, after, greek_name, within
from integrule.text.reading import subtrees
from integrule.text.spelling import standard_call, standard_name
from integrule.text.syntax import Tree

if TYPE_CHECKING:
    from integrule.text.latex.parser import Parser

_BRACKETS = ("(", "[", "\\{", "{")
_SEPARATORS = (",", ";", "middle")
# Letters that name a function at least as often as a number.
_FUNCTION_LETTERS = {*"fghuFGH", "phi", "varphi", "Phi", "psi", "Psi", "theta", "Theta"}
# Without scripts, any other letter of the table is too common to mean its function.
_PLAIN_NOTATIONS = ("gamma", "uppergamma", "lowergamma", "zeta", "beta")
_BARE_SPECIALS = {"S": "fresnels", "C": "fresnelc", "W": "LambertW"}  # as SymPy prints them
_MINUS_ONE = ["*", -1, 1]


@cache
def _notations() -> dict[tuple[str, int, int, int], Function]:
    """By symbol, and the numbers of its lower, upper and bracketed arguments."""
    found: dict[tuple[str, int, int, int], Function] = {}
    for function in sorted(SHIPPED, key=lambda function: not function.reserved):
        if (notation := function.notation) and function.name != "yn":
            symbol = "".join(greek_name(c) or c for c in notation.symbol).replace("\N{PRIME}", "'")
            symbol += "".join(slot for slot in notation.above if slot.isdigit())
            above = [slot for slot in notation.above if not slot.isdigit()]
            found.setdefault(
                (symbol, len(notation.below), len(above), len(notation.after)), function
            )
    return found


class _Scripts:
    """The scripts after a name, in either order. `below` is the index at which that one starts."""

    def __init__(self, parser: Parser) -> None:
        self.parser, self.below, self.primes = parser, 0, ""
        self.power: Tree | None = None
        self.orders: list[Tree] = []  # in brackets, above the name of a function
        while self.read_one():
            pass

    def read_one(self) -> bool:
        parser = self.parser
        name, stop = name_at(parser.tokens, parser.index - 1)
        if parser.next.text == "_" and not self.below:
            parser.take()
            parser.require_one_digit()
            is_empty = parser.next.partner == parser.index + 1
            if is_empty or parser.next.kind in ("end", "sign", "close"):
                parser.fail("a subscript belongs here")
            self.below, parser.index = parser.index, after(parser.tokens, parser.index)
        elif parser.next.text != "_" and stop > parser.index:
            self.primes, parser.index = "'" * name.count("'"), stop
        elif self.power is not None or self.orders:
            return False
        elif self.has_orders():
            parser.index += 2
            self.orders = parser.items()
            parser.take()
        elif "circ" in (parser.ahead(1).text, parser.ahead(2).text):
            return False
        else:
            is_e = parser.tokens[parser.index - 1].text == "e"
            self.power = parser.exponent(of_e=is_e)
            return self.power is not None
        return True

    def has_orders(self) -> bool:
        """As in `H^{(1)}_n(x)`, but not in `x^{(n + 1)}`."""
        parser = self.parser
        if [parser.ahead(k).text for k in range(3)] != ["^", "{", "("]:
            return False
        stop = parser.ahead(1).partner
        letter = parser.tokens[parser.index - 1].text
        is_named = bool(self.below) or letter in ("psi", "H", "h", "f", "g")
        is_whole = parser.ahead(2).partner == stop - 1
        return is_named and is_whole and parser.tokens[stop + 1].text in ("(", "_")

    def lower(self) -> list[Tree]:
        if not self.below:
            return []
        parser, resumed = self.parser, self.parser.index
        parser.index = self.below
        tree, parser.index = parser.argument(), resumed
        return [tree]

    def powered(self, tree: Tree) -> Tree:
        return tree if self.power is None else ["^", tree, self.power]

    def notation(self, symbol: str, count: int) -> Function | None:
        below, table = int(bool(self.below)), _notations()
        kind = "".join(str(order) for order in self.orders if isinstance(order, int))
        found = table.get((symbol + self.primes + kind, below, 0, count)) if kind else None
        return found or table.get((symbol + self.primes, below, len(self.orders), count))

    def call(self, function: Function, args: list[Tree]) -> Tree:
        notation = function.notation
        assert notation
        given = dict(zip(notation.below, self.lower(), strict=True))
        given |= zip(notation.above, self.orders, strict=True)
        given |= zip(notation.after, args, strict=True)
        return self.powered([function.name, *[given[name] for name in function.parameters]])


def _is_wrapped(parser: Parser) -> bool:
    """SymPy writes the arguments of a function as `{\\left(x\\right)}`."""
    opener, inner = parser.next, parser.ahead(1)
    return opener.text == "{" and inner.text == "(" and inner.partner == opener.partner - 1


def _arguments(parser: Parser) -> list[Tree]:
    is_wrapped = _is_wrapped(parser) and parser.takes("{")
    args = parser.items()
    parser.index += is_wrapped
    return args


def named(parser: Parser) -> Tree:
    """A letter: a symbol, or a function if the bracket after it holds arguments."""
    token = parser.take()
    scripts = _Scripts(parser)
    name = subscripted(token.text, parser.tokens, scripts.below) if scripts.below else token.text
    name += scripts.primes
    is_wrapped = _is_wrapped(parser) and parser.ahead(1).is_sized
    is_wrapped = is_wrapped and parser.tokens[parser.next.partner + 1].text != "^"
    opens = is_wrapped or parser.next.text in ("(", "[")
    if opens and (call := _call(parser, token, name, scripts, is_wrapped)):
        return call
    if name == "Delta" and scripts.power is None and parser.next.kind == "letter":
        parser.fail(r"this may be one name or a product: use one letter, or \cdot", token)
    if scripts.orders or (scripts.primes and name not in parser.letters.variables):
        parser.fail("derivatives are not read in this form", token)
    return scripts.powered(parser.symbol(name))


def _call(
    parser: Parser, token: Token, name: str, scripts: _Scripts, is_wrapped: bool
) -> Tree | None:
    """None if the bracket is a factor."""
    letter, start = token.text, parser.index + is_wrapped
    opener = parser.tokens[start]
    texts = [each.text for each in within(parser.tokens, start)]
    if not texts:
        parser.fail("this bracket is empty", opener)
    count = 1 + sum(text in _SEPARATORS for text in texts)
    is_sum = bool({"+", "-"} & {*texts[1:]})
    is_raised = parser.tokens[opener.partner + 1].text == "^"
    is_lone = parser.tokens[start + 1].kind == "letter"
    is_lone = is_lone and name_at(parser.tokens, start + 1)[1] == opener.partner
    is_apart = opener.gap >= SPACE or (opener.gap == BLANK and (opener.is_sized or is_sum))
    is_value = name in parser.letters.values or parser.letters.is_constant(name)
    is_certain = count > 1 or (is_lone and not is_value)
    special = scripts.notation(letter, count)
    if special and special.name in ("gamma", "zeta"):
        is_apart = is_apart and letter == "zeta"  # as `\Gamma (x + 1)` is often written
    if not is_certain and (is_value or (is_apart and name != "f" and (is_sum or not special))):
        return None
    if letter == "delta" and not scripts.below and count == 1:
        return scripts.powered(["DiracDelta", *_arguments(parser)])
    if special and (scripts.below or scripts.orders or special.name in _PLAIN_NOTATIONS):
        is_bessel = letter in ("J", "Y") and texts[0] != "1"  # unlike J_0(1 - r/R)
        if is_certain or not scripts.below or is_bessel or not (is_sum or is_raised):
            return scripts.call(special, _arguments(parser))
    elif special and special.name.startswith("elliptic"):
        if "middle" in texts:
            return scripts.call(special, _arguments(parser))
        special = special if letter in ("K", "E") and not is_sum else None
    else:
        special = None
    if special:
        how = rf"\operatorname{{{special.name}}}({', '.join(special.parameters)})"
        parser.fail(rf"`{name}` is ambiguous here: write {how}, or \cdot for a product", token)
    if letter in _BARE_SPECIALS and not scripts.below and opener.is_sized and not is_wrapped:
        how = rf"\operatorname{{{_BARE_SPECIALS[letter]}}}"
        parser.fail(rf"`{name}` is ambiguous here: write {how}, or \cdot for a product", token)
    is_likely = letter in _FUNCTION_LETTERS
    if not (is_certain or is_wrapped or (is_likely and not is_sum)):
        if not is_likely and (is_sum or is_raised or texts[0] in ("frac", "-")):
            return None
        how = rf"\operatorname{{{letter}}} for a function, or \cdot for a product"
        parser.fail(f"`{name}` before a bracket is ambiguous: write {how}", token)
    if scripts.primes or scripts.orders or scripts.power == _MINUS_ONE:
        parser.fail("the derivative or inverse of an unknown function is not read", token)
    if name in NAMES or not name.isidentifier():
        parser.fail(f"`{name}` cannot name a function of yours: choose another letter", token)
    return scripts.powered([name, *_arguments(parser)])


def applied(parser: Parser) -> Tree:
    """A function that is named by a word."""
    token = parser.take()
    scripts, name = _Scripts(parser), token.text
    whole = subscripted(name, parser.tokens, scripts.below) if scripts.below else name
    if spelt := {whole, whole.replace("_", "")} & NAMES:  # SymPy lowers the 2 of atan2
        name, scripts.below = spelt.pop(), 0
    if scripts.power in (-1, _MINUS_ONE):
        if standard_name(name) not in TRIGONOMETRIC:
            parser.fail(r"this power -1 is ambiguous: use \frac, or name the inverse", token)
        name, scripts.power = "a" + standard_name(name), None
    if parser.next.text in _BRACKETS:
        args = _delimited_arguments(parser, token)
    else:
        args = [_open_argument(parser, token)]
    is_plain = not (scripts.below or scripts.orders or scripts.primes)
    special = scripts.notation(name, len(args))
    if special and (not is_plain or name in ("Ai", "Bi", "B")):
        return scripts.call(special, args)
    if name == "log" and scripts.below:
        args, is_plain = [*args, *scripts.lower()], not (scripts.orders or scripts.primes)
    if not is_plain or not name.isidentifier():
        parser.fail(f"`{parser.source(token)}` is not read with these marks on it", token)
    name, args = standard_call(name, args, False)
    if name in ARITIES and len(args) not in ARITIES[name]:
        counts = " or ".join(map(str, ARITIES[name]))
        parser.fail(f"`{token.text}` takes {counts} argument(s), not {len(args)}", token)
    if name == "log" and len(args) == 2 and not scripts.below:
        parser.fail(r"write \log_b x for a base, and a decimal with a point", token)
    return scripts.powered([name, *args])


def _unclear(parser: Parser, token: Token) -> None:
    parser.fail(f"it is unclear where the argument of `{token.text}` ends: add brackets", token)


def _has_variable(parser: Parser, trees: list[Tree]) -> bool:
    variables = {parser.letters.spelt(name) for name in parser.letters.variables}
    return any(isinstance(part, str) and part in variables for part in subtrees(["[]", *trees]))


def _delimited_arguments(parser: Parser, token: Token) -> list[Tree]:
    """Braces cannot be seen, so `\\sin{x}^2` looks like `\\sin x^2`."""
    is_wrapped = _is_wrapped(parser)
    is_invisible = parser.next.text == "{" and not is_wrapped
    is_sympys = is_wrapped and parser.ahead(1).is_sized
    args = _arguments(parser)
    following = parser.next
    goes_on = following.kind in ("letter", "constant") or following.text == "frac"
    goes_on = goes_on and following.gap < SPACE and not _has_variable(parser, args)
    is_multiple = standard_name(token.text) in TRIGONOMETRIC and has_head(args[0], "+")
    is_multiple = is_multiple and not is_sympys  # tables write \sin(n + 1)x for sin((n + 1)*x)
    if (is_invisible and following.text == "^") or (goes_on and (is_invisible or is_multiple)):
        _unclear(parser, token)
    return args


def _open_argument(parser: Parser, token: Token) -> Tree:
    """It runs up to the next function, sign or bracket. A space or a root ends it after `x`."""
    if not parser.starts_operand() and parser.next.text not in ("-", "|"):
        parser.fail(f"`{parser.source(token)}` is a function and needs an argument", token)
    first = parser.next
    if first.text in ("|", "⌊", "⌈"):
        return parser.operand()
    factors = [parser.signed()]
    is_complete = _has_variable(parser, factors)
    while first.kind != "function" and parser.starts_operand():
        following = parser.next
        if is_complete and (following.gap >= SPACE or following.text in ("frac", "sqrt")):
            break
        if following.text in ("e", "E") and parser.ahead(1).text == "^":
            if not is_complete and standard_name(token.text) != "log":
                _unclear(parser, token)
            break
        if following.kind == "open" or following.text == "|":
            inner = parser.tokens[parser.index : max(following.partner, parser.index)]
            if not is_complete or all(each.kind != "function" for each in inner):
                _unclear(parser, token)
            break
        is_factor = following.kind in ("letter", "constant", "number")
        if not is_factor and following.text not in ("frac", "sqrt"):
            break
        factor = parser.next_factor()
        is_varying = _has_variable(parser, [factor])
        is_power = isinstance(factor, list) and factor[0] == "^"
        if is_complete and (
            following.gap > GLUED or factor in factors or (is_varying and is_power)
        ):
            _unclear(parser, token)
        factors.append(factor)
        is_complete |= is_varying
    _require_clear_end(parser, token, is_complete)
    return ["*", *factors]


def _require_clear_end(parser: Parser, token: Token, is_complete: bool) -> None:
    """`\\sin x/x` is clear, but `\\sin x/2` and `\\sin\\pi \\cdot x` are not."""
    sign, beyond = parser.next.text, parser.ahead(1)
    is_simple = beyond.kind in ("number", "constant", "letter")
    if sign == "/" and is_simple and not (is_complete and beyond.text in parser.letters.variables):
        _unclear(parser, token)
    if sign == "*" and is_simple and not is_complete and standard_name(token.text) != "log":
        _unclear(parser, token)


def starts_hypergeometric(parser: Parser) -> bool:
    start = 2 if parser.next.text == "{" and parser.ahead(1).text == "}" else 0
    if parser.ahead(start).text != "_":
        return False
    return parser.tokens[after(parser.tokens, parser.index + start + 1)].text == "F"


def hypergeometric(parser: Parser) -> Tree:
    """`{}_2F_1(a, b; c; z)`, or with a matrix as SymPy writes it."""
    first = parser.next
    parser.index += 3 if first.text == "{" else 1
    counts = [parser.argument()]
    parser.expect("F")
    parser.expect("_")
    counts.append(parser.argument())
    power = parser.exponent()
    parser.expect("(")
    groups: list[list[Tree]] = [[]]
    while not parser.takes(")"):
        if parser.takes(";", "\\\\", "middle"):
            groups.append([])
        elif not parser.takes(",", "\\begin{matrix}", "\\end{matrix}"):
            groups[-1].append(parser.sum())
    if [len(group) for group in groups] != [*counts, 1]:
        parser.fail("write {}_2F_1(a, b; c; z), with as many parameters as its numbers say", first)
    tree: Tree = ["hyper", ["[]", *groups[0]], ["[]", *groups[1]], groups[2][0]]
    return tree if power is None else ["^", tree, power]
