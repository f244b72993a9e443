"""What the caller asked, as terms in the variable of the rules, and the way back."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from integrule.errors import ExpressionError, TooLargeError
from integrule.terms.reading import build_typed, has_decimal
from integrule.terms.syntax import parse_typed
from integrule.terms.term import LIST, SYMBOL, Term, X, node, number, symbol
from integrule.terms.traversal import replace, swap_variable, symbols_of, transform

if TYPE_CHECKING:
    from integrule.terms.sympy_bridge import Bridge


class Question:
    """The conversions of one call. SymPy is imported only if the caller gives or asks for it."""

    def __init__(self) -> None:
        self.variable = symbol("x")
        self._saw_decimal = False

    @cached_property
    def bridge(self) -> Bridge:
        from integrule.terms.sympy_bridge import Bridge

        return Bridge()

    @property
    def is_approximate(self) -> bool:
        return self._saw_decimal or ("bridge" in vars(self) and self.bridge.saw_float)

    def read_all(self, *values: Any) -> list[Term]:
        """SymPy objects are read first, so that a name in text means the symbol of that name."""
        order = sorted(range(len(values)), key=lambda index: isinstance(values[index], str))
        terms = {index: self._read(values[index]) for index in order}
        return [terms[index] for index in range(len(values))]

    def _read(self, value: Any) -> Term:
        try:
            term = self._convert(value)
        except TooLargeError as error:
            raise ExpressionError(str(error)) from None
        except ZeroDivisionError as error:
            raise ExpressionError(f"the expression is undefined: {error}") from None
        if term.head == LIST:
            raise ExpressionError("expected one expression, not a list")
        return term

    def _convert(self, value: Any) -> Term:
        if isinstance(value, int | Fraction) and not isinstance(value, bool):
            return number(value.numerator, value.denominator)
        if isinstance(value, str):
            tree = parse_typed(value)
            self._saw_decimal |= has_decimal(tree)
            return build_typed(tree, self.bridge.names if "bridge" in vars(self) else {})
        import sympy

        if isinstance(value, float | complex):
            value = sympy.Float(value.real) + sympy.I * (
                sympy.Float(value.imag) if value.imag else 0
            )
        elif isinstance(value, sympy.Poly):
            value = value.as_expr()
        if not isinstance(value, sympy.Expr) or value.is_Matrix:
            raise ExpressionError(
                f"expected text or a SymPy expression, not {type(value).__name__}"
            )
        return self.bridge.to_term(value)

    def read_with_variable(self, expression: Any, variable: Any) -> Term:
        """The expression in `X`. Without a variable given, it is `x` or else the only symbol."""
        if variable is None:
            [term] = self.read_all(expression)
            self.variable = _evident_variable(term)
        else:
            term, self.variable = self.read_all(expression, variable)
        if self.variable.head != SYMBOL:
            raise ExpressionError(f"the variable must be a symbol, not {self.variable}")
        return swap_variable(term, self.variable)

    def for_caller(self, term: Term) -> Term:
        """The term in the caller's variable, with `Integral` for `Int`."""
        return transform(
            replace(term, {X: self.variable}),
            lambda part: node("Integral", part.args) if part.head == "Int" else part,
            only_with_x=False,
        )

    def to_sympy(self, term: Term) -> Any:
        if self.variable.facts:
            term = replace(term, {X: self.variable})  # what is assumed of it may simplify the term
        self.bridge.alias(X, self.variable)
        return self.bridge.to_sympy(term)


def _evident_variable(term: Term) -> Term:
    symbols = symbols_of(term)
    named_x = [name for name in symbols if name.name == "x"]
    if len(symbols) > 1 and not named_x:
        names = ", ".join(sorted(name.name for name in symbols))
        raise ExpressionError(f"say which of {names} is the variable")
    return (named_x or symbols or [symbol("x")])[0]
