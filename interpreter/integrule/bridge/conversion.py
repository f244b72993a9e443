"""Terms to SymPy and back. Importing this module imports SymPy."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache, lru_cache
from operator import is_
from typing import Any

import sympy
from mpmath.libmp import prec_to_dps
from sympy.core.function import AppliedUndef, UndefinedFunction
from sympy.core.parameters import global_parameters

from integrule.bridge import conditions, objects
from integrule.bridge.cost import is_cheap_to_evaluate, is_slow_function
from integrule.bridge.derivatives import derivative_of, orders_of
from integrule.bridge.floats import Floats, logarithm_of
from integrule.bridge.forms import has_minus_to_extract, is_settled, mirrors
from integrule.bridge.variables import is_compound_variable, may_depend_on
from integrule.errors import ExpressionError
from integrule.functions.entry import plain_name
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, base_and_exponent, negated, product_of
from integrule.terms.derivatives import is_derivative, with_orders
from integrule.terms.functions import ARITIES, TRIGONOMETRIC, call, mirror_sign
from integrule.terms.term import (
    ADD,
    CONSTANT,
    CONSTANTS,
    LIST,
    MUL,
    POW,
    ROOT,
    SYMBOL,
    ZERO,
    E,
    I,
    Term,
    X,
    head_bit,
    head_mask,
    node,
    number,
    symbol,
)
from integrule.terms.traversal import replace
from integrule.text.decimals import FLOAT_DIGITS
from integrule.text.syntax import MAX_DIGITS, MAX_NESTING

_FACTS: tuple[str, ...] = (
    "real",
    "positive",
    "negative",
    "nonnegative",
    "nonpositive",
    "nonzero",
    "integer",
)
_FACTS += ("even", "odd", "imaginary")
_STEPS = {name: getattr(sympy, name) for name in ("Max", "Min", "Mod")}
_OWN_HEADS = {"Integral", "RootSum", "Lambda", *conditions.HEADS, *_STEPS}
_CONSTANTS = {getattr(sympy, name): term for name, term in CONSTANTS.items()}
_MINUS_INFINITY = _CONSTANTS[-sympy.oo] = call(MUL, number(-1), CONSTANTS["oo"])
_SPARE = "_undefined_"
_SMALL, _MOST_COMMON = 6, 1000
_NOT_COMMON = ~head_mask(ADD, MUL, POW, ROOT, "log", *TRIGONOMETRIC)
_LIST_BIT = head_bit(LIST)
_ARITHMETIC = {ADD: sympy.Add, MUL: sympy.Mul, POW: sympy.Pow, LIST: sympy.Tuple}


class Bridge:
    """The conversions of one call. It remembers the caller's objects, to give the same ones back.

    An object that has no counterpart among terms is carried as an unknown function of its symbols.
    """

    def __init__(self, own_heads: Mapping[str, str] | None = None) -> None:
        self._own_heads = own_heads or {}
        self.float_digits = 0  # of the most precise float that was met
        self._terms: dict[Any, Term] = {}
        self._objects: dict[Term, Any] = {_MINUS_INFINITY: -sympy.oo, **conditions.TRUTHS}
        self._common: dict[Term, Any] = {}
        self._functions: dict[str, Any] = {}
        self._names: dict[str, Term] = {}
        self._floats, self._whole = Floats(), sympy.S.Zero
        self.variables: dict[Term, Term] = {}  # the symbols for such as `f(t)`, and their own terms

    @property
    def names(self) -> dict[str, Term]:
        """The symbols met so far, so that text in the same call means the same ones."""
        return self._names

    def declare_undefined(self, head: str) -> None:
        """The head is the caller's own function, even if SymPy has one of that name."""
        self._functions.setdefault(head, sympy.Function(plain_name(head)))

    def declare_variables(self, objects: Iterable[Any]) -> None:
        """From now on each that is no symbol, like `A[i]` or `f(t)`, is read as one."""
        own_terms = {each: self.to_term(each) for each in objects if is_compound_variable(each)}
        for each, term in own_terms.items():
            if term not in self.variables:
                self._terms[each] = self._symbol(each, str(each))
                self.variables[self._terms[each]] = term

    def is_undefined(self, head: str) -> bool:
        """Whether the caller gave it as `Function(name)`."""
        return isinstance(self._functions.get(head), UndefinedFunction)

    def name_of(self, head: str) -> str:
        """What the caller calls an undefined function."""
        return str(self._functions[head].__name__) if self.is_undefined(head) else plain_name(head)

    def to_term(self, expr: Any, depth: int = 0) -> Term:
        term = self._terms.get(expr)
        if term is None:
            if depth > 2 * MAX_NESTING:
                raise ExpressionError(f"the expression is nested more than {MAX_NESTING} deep")
            if not depth:
                self._whole = expr
            term = self._terms[expr] = self._convert(expr, depth + 1)
        return term

    def _convert(self, expr: Any, depth: int) -> Term:
        if expr.is_Rational:
            return number(expr.p, expr.q)
        if expr.is_Symbol and isinstance(expr, sympy.Symbol):
            return self._symbol(expr, expr.name)
        if expr.is_Float:
            return self._float(expr)
        if expr in _CONSTANTS:
            return _CONSTANTS[expr]
        if expr is sympy.GoldenRatio:  # as a name it would hide its equation from the algebra
            return self.to_term((1 + sympy.sqrt(5)) / 2, depth)
        if expr is sympy.nan or expr is sympy.zoo:
            raise ExpressionError(f"the expression is undefined: it contains {expr}")
        if isinstance(expr, sympy.Heaviside):
            args = expr.args[:1] if expr.args[1] in (sympy.S.Half, sympy.nan) else expr.args
            return call("Heaviside", *[self.to_term(arg, depth) for arg in args])
        if isinstance(expr, sympy.Piecewise):
            with suppress(conditions.NoRelation):
                term = conditions.piecewise_term(expr, lambda part: self.to_term(part, depth))
                self._objects[term] = expr
                return term
        if isinstance(expr, sympy.Derivative | sympy.Subs):
            return self._derivative(expr, depth) or self._opaque(expr)
        head = self._head(expr) or self._spare_head(expr)
        if head is None and isinstance(expr, sympy.Integral):
            limits = [v[0] if len(v) == 1 else v for v in expr.limits]
            return node("Integral", tuple(self.to_term(a, depth) for a in (expr.function, *limits)))
        if head is None:
            return self._opaque(expr)
        return call(head, *[self.to_term(arg, depth) for arg in expr.args])

    def _float(self, expr: Any) -> Term:
        is_long = abs(expr._mpf_[2]) > 3 * MAX_DIGITS
        logarithm = logarithm_of(expr) if is_long else None
        if (is_long and logarithm is None) or expr._prec > 3 * MAX_DIGITS:
            raise ExpressionError(f"a number has more than {MAX_DIGITS:,} digits")
        self.float_digits = max(self.float_digits, FLOAT_DIGITS, prec_to_dps(expr._prec))
        if logarithm is not None:
            size = call(POW, E, number(*logarithm.as_integer_ratio()))
            return negated(size) if expr.is_negative else size
        return number(*self._floats.exact(expr, self._whole).as_integer_ratio())

    def _derivative(self, expr: Any, depth: int) -> Term | None:
        """Of an undefined function, also at a point. Those of a variable `f(t)` are constants."""
        if isinstance(expr, sympy.Subs):
            if not isinstance(expr.expr, sympy.Derivative):
                return None
            inner = self._derivative(expr.expr, depth)
            names, points = ([self.to_term(e, depth) for e in side] for side in expr.args[1:])
            return inner and replace(inner, dict(zip(names, points, strict=True)))
        if (orders := orders_of(expr)) is None:
            return None
        call = self.to_term(expr.expr, depth)
        call = self.variables.get(call, call)
        if call.head.startswith("?") or len(call.args) != len(orders):
            return None
        return with_orders(call, [self.to_term(order, depth) for order in orders])

    def _symbol(self, expr: Any, name: str) -> Term:
        while name in self._names:  # two symbols of one name stay two symbols
            name += "_"
        known = expr.assumptions0
        facts = {fact for fact in _FACTS if known.get(fact)}
        if not facts and (known.get("complex") or known.get("real") is False):
            facts = {"complex"}
        term = self._names[name] = symbol(name, frozenset(facts))
        self._objects[term] = expr
        return term

    def _head(self, expr: Any) -> str | None:
        if expr.is_Add or expr.is_Mul or expr.is_Pow:
            return ADD if expr.is_Add else MUL if expr.is_Mul else POW
        if isinstance(expr, sympy.Tuple):
            return LIST
        if type(expr) in _STEPS.values():
            return type(expr).__name__
        plain = all(isinstance(arg, sympy.Expr | sympy.Tuple) for arg in expr.args)
        if not (isinstance(expr, sympy.Function) and plain) or isinstance(expr, sympy.Piecewise):
            return None
        name = str(expr.func.__name__)
        is_tabled = name in ARITIES or function_of(name, len(expr.args))
        if name in self._own_heads:
            name = self._own_heads[name]
        elif is_tabled and _sympy_function(name) != expr.func:
            return None
        if len(expr.args) not in ARITIES.get(name, (len(expr.args),)):
            return None
        if isinstance(expr, AppliedUndef) and not (name.isidentifier() and expr.args):
            return None
        if name in _OWN_HEADS:  # a function of the caller's, not ours
            return None
        return name if self._functions.setdefault(name, expr.func) is expr.func else None

    def _spare_head(self, expr: Any) -> str | None:
        """For an undefined function whose name is taken or is none, like `gamma` or `q_{1}`."""
        if not (isinstance(expr, AppliedUndef) and expr.args):
            return None
        if not all(isinstance(arg, sympy.Expr) for arg in expr.args):
            return None
        known = (head for head, function in self._functions.items() if function is expr.func)
        head = next((h for h in known if h.startswith(_SPARE)), f"{_SPARE}{len(self._functions)}")
        self._functions[head] = expr.func
        return head

    def _opaque(self, expr: Any) -> Term:
        name = f"?{len(self._functions)}"
        free = [each for each in expr.free_symbols if isinstance(each, sympy.Symbol)]
        inner = sorted(free, key=sympy.default_sort_key)
        inner += [v for v in map(self.to_sympy, self.variables) if may_depend_on(expr, v)]
        self._functions[name] = lambda *args: expr.subs(
            [(old, new) for old, new in zip(inner, args, strict=False) if old != new],
            simultaneous=True,
        )
        return node(name, tuple(map(self.to_term, inner)) or (number(0),))

    def with_floats(self, term: Term, digits: int) -> Any:
        """The object with floats for its fractions. Square roots stay square roots."""

        @cache
        def visit(part: Term) -> Any:
            expr = self.to_sympy(part)
            if not part.args or is_cheap_to_evaluate(part):
                return _floated(expr, digits)
            if part.head == "RootSum" or part.head.startswith("?") or is_derivative(part):
                return expr
            args = [visit(arg) for arg in part.args]
            if part.head == POW and part.args[1].q == 2 and abs(part.args[1].p) == 1:
                args[1] = self.to_sympy(part.args[1])
            return self._as_it_stands(part, args)

        floated = visit(term)
        if floated.has(sympy.Float, sympy.Integral):
            return floated
        if floated == 0:
            return sympy.Float(0, digits)
        if is_cheap_to_evaluate(term):
            return sympy.Float(1, digits) * floated
        return objects.collection(sympy.Mul, [sympy.Float(1, digits), floated])

    def alias(self, term: Term, other: Term) -> None:
        """Convert one term as if it were another."""
        self._objects[term] = expr = self.to_sympy(other)
        if term is X and type(expr) is sympy.Symbol and global_parameters.evaluate:
            self._common = _common_parts(expr)

    def to_sympy(self, term: Term) -> Any:
        expr = self._objects.get(term)
        if expr is None:
            expr = self._common.get(term)
            if expr is None:
                expr = self._rebuild(term)
                if term.size <= _SMALL and len(self._common) < _MOST_COMMON and _is_common(term):
                    self._common[term] = expr
            self._objects[term] = expr
        return expr

    def _rebuild(self, term: Term) -> Any:
        head = term.head
        if term.q:
            return sympy.Integer(term.p) if term.q == 1 else sympy.Rational(term.p, term.q)
        if head == SYMBOL:
            return sympy.Symbol(term.name, **{f: True for f in _FACTS if f in term.facts})
        if head == CONSTANT:
            return getattr(sympy, term.name)
        if head == "RootSum" and len(term.args) == 3 and term.args[1].head == "Lambda":
            polynomial, body, name = map(
                self.to_sympy, (term.args[0], term.args[1].args[-1], term.args[2])
            )
            return sympy.RootSum.new(sympy.PurePoly(polynomial, name), sympy.Lambda(name, body))
        if term.heads & _LIST_BIT and head in (ADD, MUL, POW) and _has_list_argument(term):
            raise ExpressionError("a list stands where one expression belongs")
        if (spread := _distributed(term)) is not term:
            return self.to_sympy(spread)
        args = list(map(self.to_sympy, term.args))
        if head == "meijerg" and [len(arg.args) for arg in term.args[:2]] == [2, 2]:
            return sympy.meijerg(*args)
        if is_derivative(term) and head not in self._functions:
            return derivative_of(args[0], args[1:])
        if head in conditions.HEADS:
            return self._as_it_stands(term, args)
        is_mirrored = all(map(mirrors, term.args, args))
        is_final = is_mirrored and is_settled(term, args)
        if is_final and has_minus_to_extract(term, args[0]):
            if sign := mirror_sign(head, 1):
                turned = objects.applied(head, self.to_sympy(negated(term.args[0])))
                return objects.collection(sympy.Mul, [sympy.Integer(sign), turned])
            is_final = False
        if head == MUL and not is_final and (is_mirrored or not is_cheap_to_evaluate(term)):
            numbers = tuple(part for part in term.args if part is I or base_and_exponent(part)[0].q)
            if numbers and len(numbers) < len(term.args):
                others = [self.to_sympy(part) for part in term.args if part not in numbers]
                return self._as_it_stands(term, [self.to_sympy(product_of(numbers)), *others])
        if is_final or not is_cheap_to_evaluate(term):
            return self._as_it_stands(term, args)
        if head == POW and term.args[0] is E:
            return sympy.exp(args[1])
        return (_ARITHMETIC.get(head) or self._function(head, len(args)))(*args)

    def _as_it_stands(self, term: Term, args: list[Any]) -> Any:
        head = term.head
        if head in (ADD, MUL):
            return objects.collection(_ARITHMETIC[head], args)
        if head == POW:
            return objects.raised(*args)
        if head in conditions.HEADS and head not in self._functions:
            return conditions.built(head, args)
        if head == "hyper":
            return objects.hypergeometric(*args)
        if head in ARITIES:
            return objects.applied(head, *args)
        builder = _ARITHMETIC.get(head) or self._function(head, len(args))
        can_hold = isinstance(builder, sympy.FunctionClass) and head not in self._functions
        return builder(*args, evaluate=False) if can_hold else builder(*args)

    def _function(self, head: str, count: int) -> Any:
        if head in self._functions:
            return self._functions[head]
        if head in ("Int", "Integral"):
            return sympy.Integral
        head = plain_name(head)
        known = _STEPS.get(head) or getattr(sympy.functions, head, None)
        if isinstance(known, sympy.FunctionClass) and count in known.nargs:
            return known
        return sympy.Function(head)


@lru_cache(maxsize=8)
def _common_parts(variable: Any) -> dict[Term, Any]:
    """Small parts like `1/2`, `x^2` and `sin(x)`, which are the same in every call."""
    return {}


def _is_common(term: Term) -> bool:
    if term.heads & _NOT_COMMON:
        return False
    return all(map(_is_common, term.args)) if term.args else term.head != SYMBOL or term is X


def _sympy_function(name: str) -> Any:
    """A function of the table that SymPy lacks is an undefined one there."""
    return getattr(sympy.functions, name, None) or sympy.Function(name)


def _has_list_argument(term: Term) -> bool:
    return any(arg.head == LIST for arg in term.args)


def _distributed(term: Term) -> Term:
    """SymPy multiplies out a number times one sum, also as the argument of a function."""
    if term.head == MUL:
        return add(term, ZERO)
    if len(term.args) == 1 and term.head in ARITIES:
        return node(term.head, (add(term.args[0], ZERO),))
    return term


def _floated(expr: Any, digits: int) -> Any:
    @cache
    def visit(part: Any) -> Any:
        if part.is_Rational:
            return part if part.q == 1 and abs(part.p) < 10**digits else part.evalf(digits)
        if not isinstance(part, sympy.Expr | sympy.Tuple):
            return part
        args = [visit(arg) for arg in part.args]
        if part.is_Pow and part.exp in (sympy.S.Half, -sympy.S.Half):
            args[1] = part.exp
        if all(map(is_, args, part.args)):
            return part
        if isinstance(part, sympy.Function) and is_slow_function(part.func.__name__):
            return part.func(*args, evaluate=False)
        return part.func(*args)

    return visit(expr)
