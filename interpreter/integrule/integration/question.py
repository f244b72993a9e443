"""What the caller asked, as terms in the variable of the rules, and the way back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from fractions import Fraction
from functools import cached_property
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

from integrule.book.tiers import DEFINITE, SERIES
from integrule.errors import ExpressionError, TooLargeError
from integrule.functions.entry import OWN, plain_name
from integrule.functions.table import NAMES, function_of
from integrule.integrals.limits import checked_variable
from integrule.terms.conditions import is_condition, is_piecewise
from integrule.terms.derivatives import is_derivative
from integrule.terms.functions import ARITIES
from integrule.terms.term import CONSTANT, LIST, POW, E, Term, X, head_mask, node, number, symbol
from integrule.terms.traversal import replace, subterms, swap_variable, symbols_of, transform
from integrule.text.decimals import FLOAT_DIGITS
from integrule.text.derivatives import written_derivative
from integrule.text.function_formulas import renamed
from integrule.text.names import UNDEFINED, is_taken
from integrule.text.notations import Reading, parse_text
from integrule.text.printing import to_mathematica, to_text
from integrule.text.python_names import PYTHON_CALLS
from integrule.text.reading import build_typed, has_decimal, subtrees
from integrule.text.syntax import Tree
from integrule.text.textbook import to_textbook
from integrule.text.tokens import declared_functions

if TYPE_CHECKING:
    from integrule.bridge.conversion import Bridge
    from integrule.numerics.rounding import Rounding

_OWN_HEADS = ("Integral", "RootSum", "Lambda", "Subst")


class Question:
    """The conversions of one call. SymPy is imported only if the caller gives or asks for it."""

    def __init__(self, own_heads: Mapping[str, str]) -> None:
        self.own_heads = own_heads  # for the names of functions that the book's users claim
        self.variable = symbol("x")
        self.is_typed = False  # whether the integrand was text
        self.is_latex = False  # whether it was LaTeX, whose integral signs are the question
        self._saw_decimal = False

    @cached_property
    def bridge(self) -> Bridge:
        from integrule.bridge.conversion import Bridge

        return Bridge(self.own_heads)

    @property
    def digits(self) -> int:
        """The digits that the answer's numbers should have, or 0 if the question was exact."""
        of_floats = self.bridge.float_digits if "bridge" in vars(self) else 0
        return of_floats or FLOAT_DIGITS * self._saw_decimal

    def read_all(self, *values: Any) -> list[Term]:
        """SymPy objects are read first, so that a name in text means the symbol of that name."""
        order = sorted(range(len(values)), key=lambda index: isinstance(values[index], str))
        terms = {index: self._read(values[index]) for index in order}
        return [terms[index] for index in range(len(values))]

    def _read(self, value: Any) -> Term:
        if isinstance(value, str):
            return self._build(self._parsed(value, value.strip()).tree, {})
        try:
            return self._convert(value)
        except TooLargeError as error:
            raise ExpressionError(str(error)) from None
        except ZeroDivisionError as error:
            raise ExpressionError(f"the expression is undefined: {error}") from None
        except RecursionError:
            raise ExpressionError("the expression is nested too deeply") from None

    def _parsed(self, text: str, variable: str | None) -> Reading:
        reading = parse_text(text, variable)
        heads = dict(self.own_heads)
        for name in declared_functions(text):
            head = heads.setdefault(name, name + OWN if name in NAMES else name)
            self.bridge.declare_undefined(head)
        return reading._replace(tree=renamed(reading.tree, heads)) if heads else reading

    def _build(self, tree: Tree, names: Mapping[str, Term]) -> Term:
        self._saw_decimal |= has_decimal(tree)
        has_bridge = "bridge" in vars(self)
        term = build_typed(tree, {**names, **self.bridge.names} if has_bridge else names)
        heads = PYTHON_CALLS.intersection(part.head for part in subterms(term))
        own = filter(self.bridge.is_undefined, heads) if has_bridge else ()
        if heads := heads.difference(self.own_heads, own):
            from integrule.integration.python_calls import with_python_calls  # few texts have any

            return with_python_calls(term, heads, lambda: self.bridge)
        return term

    def _convert(self, value: Any) -> Term:
        if isinstance(value, int | Fraction) and not isinstance(value, bool):
            return number(value.numerator, value.denominator)
        import sympy

        if isinstance(value, sympy.Poly):
            value = value.as_expr()
        elif not isinstance(value, sympy.Basic | bool):
            if isinstance(value, Integral):
                value = sympy.Integer(int(value))
            elif isinstance(value, Real):
                value = sympy.Float(float(value))
            elif isinstance(value, complex):
                value = sympy.Float(value.real) + sympy.I * sympy.Float(value.imag)
        if not isinstance(value, sympy.Expr) or value.is_Matrix:
            raise ExpressionError(
                f"expected text or a SymPy expression, not {type(value).__name__}"
            )
        if value.is_commutative is None:
            raise ExpressionError(f"a {type(value).__name__} is no integrand and no limit")
        if not value.is_commutative:
            raise ExpressionError("the expression has symbols that do not commute")
        return self.bridge.to_term(value)

    def read_with_variable(self, expression: Any, variable: Any) -> Term:
        """The expression in `X`. Without a variable given, it is `x` or else the only symbol."""
        return swap_variable(self.read_with_ends(expression, variable, ())[0], self.variable)

    def read_with_ends(self, expression: Any, variable: Any, ends: Sequence[Any]) -> list[Term]:
        """The expression, and then the ends of its intervals, all in the caller's symbols."""
        self.is_typed = isinstance(expression, str)
        term = None if self.is_typed else self._read(expression)
        terms = self.read_all(*ends) if variable is None else self.read_all(*ends, variable)
        given = None if variable is None else checked_variable(terms.pop())
        if term is None:
            tree, name, self.is_latex = self._parsed(expression, given.name if given else None)
            names = {"e": E} if name != "e" and _e_is_a_base_only(tree, name) else {}
            term = self._build(tree, names)
            given = given or (self._read(name) if name else None)
        stated = [p for p in subterms(term) if p.head == "Integral"] if self.is_latex else []
        self.variable = checked_variable(given or _evident_variable([*stated, term][0]))
        if symbol("e") not in (*symbols_of(term), self.variable):
            typed = [end for end, text in zip(terms, ends, strict=True) if isinstance(text, str)]
            if {name for end in typed for name in symbols_of(end)} == {symbol("e")}:
                terms = [replace(end, {symbol("e"): E}) for end in terms]
        return [term, *terms]

    def for_caller(self, term: Term, style: str = "text") -> Term:
        """The term to print: in the caller's variable, and with heads that cannot be misread."""
        term = replace(term, {X: self.variable})
        if "bridge" in vars(self) and self.bridge.variables:
            carried = {part: part for part in subterms(term) if part.head[0] == "?"}
            term = replace(term, carried | self.bridge.variables)
        return transform(term, lambda part: self._shown(part, style), only_with_x=False)

    def _shown(self, part: Term, style: str) -> Term:
        head = part.head
        if head == "Int":
            return node("Integral", part.args)
        if head in (DEFINITE, SERIES):
            return _as_mathematics(part)
        if is_derivative(part):
            return written_derivative(part, style)
        if head in _OWN_HEADS or head in ARITIES or not (head[0] == "?" or head.isidentifier()):
            return part
        if is_condition(part) or is_piecewise(part):
            return part
        function = function_of(head, len(part.args))
        if function and style != "text" and function.mathematica:
            return part
        if function and OWN not in head and (style == "text" or function.formula):
            return part
        if self._is_undefined(head, len(part.args), style):
            name = self.bridge.name_of(head) if "bridge" in vars(self) else plain_name(head)
            return node(UNDEFINED + name, part.args)
        if head[0] != "?" and style == "text":
            return part
        from integrule.bridge import foreign

        if head[0] != "?":
            return foreign.mathematica_call(plain_name(head), part.args)
        bridge = copy(self.bridge)  # a float that it meets in there does not change `digits`
        if style == "text":
            return symbol(foreign.as_text(bridge.to_sympy(part), bridge), head=CONSTANT)
        return foreign.in_mathematica(
            bridge.to_sympy(part), lambda inner: self.for_caller(bridge.to_term(inner), style)
        )

    def _is_undefined(self, head: str, count: int, style: str) -> bool:
        """A typed `sinc(x)` is SymPy's function, and a typed `BesselJZero[0, 1]` Mathematica's."""
        if head[0] == "?":
            return False
        if "bridge" in vars(self) and self.bridge.is_undefined(head):
            return True
        head = plain_name(head)
        if not is_taken(head):
            return style == "text" or len(head) == 1 or not (head[0].isupper() and head.isalnum())
        from integrule.bridge.foreign import is_harmless_call

        return len(head) == 1 or not is_harmless_call(head, count)

    def to_text(self, term: Term, style: str = "text") -> str:
        show = {"text": to_text, "textbook": to_textbook}.get(style, to_mathematica)
        marked = symbol(self.variable.name, X.facts)  # the printer orders by the variable
        shown = replace(
            self.for_caller(term, "text" if style == "textbook" else style), {self.variable: marked}
        )
        return show(*self._rounded(shown))

    def to_exact_text(self, term: Term) -> str:
        return to_text(self.for_caller(term))

    def to_sympy(self, term: Term) -> Any:
        return self._converted(*self._rounded(term))

    def to_exact_sympy(self, term: Term) -> Any:
        return self._converted(term, 0)

    def _converted(self, term: Term, digits: int) -> Any:
        if term.heads & head_mask(DEFINITE, SERIES):
            term = transform(term, _as_mathematics, only_with_x=False)
        if self.variable.facts:
            term = replace(term, {X: self.variable})  # what is assumed of it may simplify the term
        from integrule.bridge.stable_forms import in_stable_form

        bridge = self.bridge
        bridge.alias(X, self.variable)
        try:
            term = in_stable_form(term, bridge)
            return bridge.with_floats(term, digits) if digits else bridge.to_sympy(term)
        except Exception as error:  # text may hold what SymPy rejects, such as `Max(I, 1)`
            raise ExpressionError(f"SymPy cannot represent the result: {error}") from error

    def hint(self, unsolved: Term) -> str:
        """A name before a bracket was read as a function, which the writer may not have meant."""
        for part in subterms(unsolved) if self.is_typed else ():
            is_known = function_of(part.head, len(part.args)) or part.head in ("Int", "Integral")
            is_known = is_known or is_derivative(part) or is_condition(part) or is_piecewise(part)
            if part.head.isidentifier() and not is_known and OWN not in part.head:
                from difflib import get_close_matches

                close = get_close_matches(part.head, sorted(NAMES - {part.head}), 1, 0.75)
                if not close and len(part.args) > 1:
                    continue  # a bracket with a comma in it was never meant as a factor
                advice = f"did you mean `{close[0]}`?" if close else "a product needs `*`"
                return f"; `{part.head}` was read as an unknown function: {advice}"
        return ""

    def _rounded(self, term: Term) -> tuple[Term, int]:
        """The term to show and its digits, which are 0 if it stays exact."""
        if not self.digits or self._rounding.is_unsettled(term):
            return term, 0
        return self._rounding.rounded(term), self.digits

    @cached_property
    def _rounding(self) -> Rounding:
        from integrule.numerics.rounding import Rounding  # few questions have floats

        return Rounding(self.digits)


def _evident_variable(term: Term) -> Term:
    if term.head == "Integral" and len(term.args) > 1:
        return term.args[1].args[0] if term.args[1].args else term.args[1]
    symbols = symbols_of(term)
    named_x = [name for name in symbols if name.name == "x"]
    if len(symbols) > 1 and not named_x:
        names = ", ".join(sorted(name.name for name in symbols)[:20])
        raise ExpressionError(f"say which of {names} is the variable")
    return (named_x or symbols or [symbol("x")])[0]


def _e_is_a_base_only(tree: Tree, variable: str | None) -> bool:
    """`e^x` has Euler's number. Any other `e` is a parameter, for which the answer holds anyway."""
    parts = list(subtrees(tree))
    exponents = [p[2] for p in parts if isinstance(p, list) and p[:2] == [POW, "e"]]
    if len(exponents) != parts.count("e"):
        return False
    names = {part for tree in exponents for part in subtrees(tree) if isinstance(part, str)}
    return (variable or "x") in names or (bool(names) and not variable and "x" not in parts)


def _as_mathematics(part: Term) -> Term:
    """A goal of the rules for definite integrals, as what it stands for."""
    if part.head == DEFINITE:
        return node("Integral", (part.args[0], node(LIST, part.args[1:])))
    return part.args[0] if part.head == SERIES else part
