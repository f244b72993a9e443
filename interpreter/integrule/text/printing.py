"""Terms as text: SymPy's spelling, which `sympify` reads back, and Mathematica's."""

from __future__ import annotations

import re
from decimal import Context
from functools import cached_property
from typing import Any

from integrule.functions.entry import plain_name
from integrule.functions.table import function_of
from integrule.terms.arithmetic import (
    base_and_exponent,
    factors_of,
    neg,
    numeric_coefficient,
    power,
    split_constant,
    without_coefficient,
)
from integrule.terms.conditions import NO_VALUE, PIECEWISE, RELATION_SIGNS, TRUE
from integrule.terms.term import (
    ADD,
    CONSTANT,
    HALF,
    LIST,
    MUL,
    ONE,
    POW,
    SYMBOL,
    E,
    Term,
    head_mask,
    node,
    number,
    symbol,
)
from integrule.terms.traversal import replace, subterms, symbols_of
from integrule.text.function_formulas import instance
from integrule.text.mathematica_names import distinct_spellings, own_function, own_symbol
from integrule.text.names import UNDEFINED, quoted_function, quoted_symbol
from integrule.text.spelling import MATHEMATICA_CONSTANTS, mathematica_form

_ARITHMETIC = head_mask(ADD, MUL, POW)
SUM, PRODUCT, POWER, ATOM = range(4)
_MATHEMATICA_RELATIONS = {"Lt": "Less", "Le": "LessEqual", "Gt": "Greater", "Ge": "GreaterEqual"}
_MATHEMATICA_RELATIONS |= {"Eq": "Equal", "Ne": "Unequal"}


def to_text(term: Term, digits: int = 0) -> str:
    """With `digits`, fractions are written as decimals of that many digits."""
    return SympyPrinter(term, digits).whole(term)


def to_mathematica(term: Term, digits: int = 0) -> str:
    return _MathematicaPrinter(term, digits).whole(term)


def integer_text(integer: int) -> str:
    if integer.bit_length() < 10_000:
        return str(integer)
    from flint import fmpz  # Python refuses to print very long integers

    return str(fmpz(integer))


def _in_reading_order(terms: tuple[Term, ...]) -> list[Term]:
    """`a + b*x + c*x^2` rises from its parameter, and `x^2 + 2*x + 1` falls to its number."""
    direction = 1 if any(not term.q and not term.has_x for term in terms) else -1

    def powers(term: Term) -> list[tuple[Any, ...]]:
        pairs = map(base_and_exponent, sorted(factors_of(term), key=_factor_order))
        sign = direction if term.has_x else -1
        return [(_rank(b), b.key, sign * e.value if e.q else 0, e.key) for b, e in pairs]

    def order(term: Term) -> tuple[Any, ...]:
        constant, rest = split_constant(without_coefficient(term))
        rank = max(_rank(base_and_exponent(part)[0]) for part in factors_of(rest))
        is_number = not any(part.head == SYMBOL for part in subterms(constant)) and rest is ONE
        return (is_number, term.has_x, rank, powers(rest), powers(constant))

    return sorted(terms, key=order)


def _rank(base: Term) -> int:
    """Numbers and constants, parameters, the variable, sums, then exponentials and functions."""
    if base.args or base is E:
        return 3 if base.head == ADD else 4
    return 0 if base.head != SYMBOL else 2 if base.has_x else 1


def _factor_order(factor: Term) -> tuple[Any, ...]:
    base, exponent = base_and_exponent(factor)
    is_cosine = base.head in ("cos", "cosh", "sec", "sech", "csc", "csch")
    return (factor.has_x, _rank(base), is_cosine, base.key, exponent.key)


class SympyPrinter:
    power_sign, scale_sign = "**", "e"
    infix: tuple[str, ...] = ("Lt", "Le", "Gt", "Ge")  # Python's `==` would not make an equation

    def __init__(self, term: Term, digits: int) -> None:
        self.term, self.digits = term, digits

    @cached_property
    def symbol_names(self) -> set[str]:
        return {name.name for name in symbols_of(self.term)}

    def whole(self, term: Term) -> str:
        text = self.show(term)
        if not self.digits or "." in text or "Integra" in text or text in ("oo", "-oo", "nan"):
            return text
        # An approximate answer says so, even if its numbers happen to be whole.
        marked, count = re.subn(r"^(-?[0-9]+)(?=$|\*[^*]|/)", r"\1.0", text)
        return marked if count else re.sub(r"^-?", r"\g<0>1.0*", text)

    def is_decimal(self, number: Term) -> bool:
        return self.digits > 0 and (number.q > 1 or abs(number.p) >= 10**self.digits)

    def decimal(self, number: Term) -> str:
        context = Context(prec=self.digits)
        value = context.divide(abs(number.p), number.q).normalize(context)
        plain = -5 <= value.adjusted() < self.digits
        digits, _, scale = format(value, "f" if plain else "e").partition("e")
        return digits + ("" if "." in digits else ".0") + (scale and self.scale_sign + scale)

    def show(self, term: Term, at_least: int = SUM) -> str:
        text, binding = self.layout(term)
        return text if binding >= at_least else f"({text})"

    def layout(self, term: Term) -> tuple[str, int]:
        if term.q and self.is_decimal(term):
            return ("-" + self.decimal(term), SUM) if term.p < 0 else (self.decimal(term), ATOM)
        if term.q:
            text = (
                integer_text(term.p)
                if term.q == 1
                else f"{integer_text(term.p)}/{integer_text(term.q)}"
            )
            return text, SUM if term.p < 0 else ATOM if term.q == 1 else PRODUCT
        if term.head == ADD:
            return self.sum(term), SUM
        if term.head == MUL or _is_reciprocal(term):
            text = self.product(term)
            return text, SUM if text.startswith("-") else PRODUCT
        if term.head == POW:
            return self.power(*term.args)
        if term.head == LIST:
            return self.list([self.show(arg) for arg in term.args]), ATOM
        if term.head in self.infix and len(term.args) == 2:
            return f" {RELATION_SIGNS[term.head]} ".join(map(self.show, term.args)), SUM
        return (self.call(term.head, term.args) if term.args else self.name(term)), ATOM

    @staticmethod
    def ordered(term: Term) -> list[Term]:
        parts = _in_reading_order(term.args)
        is_polynomial = not term.heads & ~_ARITHMETIC
        if len(parts) <= (2 if is_polynomial else 4):  # a short sum starts without a minus
            positive = next((p for p in parts if numeric_coefficient(p).p > 0), parts[0])
            parts.sort(key=lambda part: part is not positive)
        return parts

    def sum(self, term: Term) -> str:
        first, *others = map(self.show, self.ordered(term))
        return first + "".join(f" - {t[1:]}" if t[0] == "-" else f" + {t}" for t in others)

    def product(self, term: Term) -> str:
        coefficient = numeric_coefficient(term)
        top = [integer_text(abs(coefficient.p))] if abs(coefficient.p) != 1 else []
        bottom = [integer_text(coefficient.q)] if coefficient.q != 1 else []
        if self.is_decimal(coefficient):
            top, bottom = [self.decimal(coefficient)], []
        for factor in sorted(factors_of(without_coefficient(term)), key=_factor_order):
            if _is_reciprocal(factor):
                bottom.append(self.show(power(factor.args[0], neg(factor.args[1])), POWER))
            else:
                top.append(self.show(factor, POWER))
        text = ("-" if coefficient.p < 0 else "") + ("*".join(top) or "1")
        if len(bottom) > 1:
            return f"{text}/({'*'.join(bottom)})"
        return f"{text}/{bottom[0]}" if bottom else text

    def power(self, base: Term, exponent: Term) -> tuple[str, int]:
        if base is E:
            return self.call("exp", (exponent,)), ATOM
        if exponent is HALF:
            return self.call("sqrt", (base,)), ATOM
        return self.show(base, ATOM) + self.power_sign + self.show(exponent, ATOM), POWER

    def name(self, term: Term) -> str:
        return quoted_symbol(term.name) if term.head == SYMBOL else term.name

    def list(self, items: list[str]) -> str:
        return f"({items[0]},)" if len(items) == 1 else f"({', '.join(items)})"

    def call(self, head: str, args: tuple[Term, ...]) -> str:
        is_also_symbol = head.startswith(UNDEFINED) and head[1:] in self.symbol_names
        name = quoted_function(plain_name(head), is_also_symbol)
        return f"{name}({', '.join(map(self.show, args))})"


class _MathematicaPrinter(SympyPrinter):
    power_sign, scale_sign, infix = "^", "*^", ()

    @cached_property
    def spellings(self) -> dict[str, str]:
        heads = {part.head for part in subterms(self.term) if part.head.startswith(UNDEFINED)}
        return distinct_spellings(self.symbol_names | {head[1:] for head in heads})

    def name(self, term: Term) -> str:
        if term.head == SYMBOL:
            return own_symbol(self.spellings[term.name])
        return MATHEMATICA_CONSTANTS.get(term.name, term.name)

    def list(self, items: list[str]) -> str:
        return "{" + ", ".join(items) + "}"

    def call(self, head: str, args: tuple[Term, ...]) -> str:
        if head == "hyper" and [len(arg.args) for arg in args[:2]] == [2, 1]:
            head, args = "hyp2f1", (*args[0].args, *args[1].args, args[2])
        elif head == "Integral":
            head, args = "Integrate", (args[0], *args[:0:-1])  # the outermost variable comes first
        elif head == PIECEWISE:  # Mathematica's is 0 where no case holds, and SymPy's undefined
            *cases, last = args if args[-1].args[-1:] == (TRUE,) else (*args, NO_VALUE)
            args = (node(LIST, tuple(cases)), last.args[0] if last.args else last)
        elif head in _MATHEMATICA_RELATIONS:
            head = _MATHEMATICA_RELATIONS[head]
        elif head.startswith(UNDEFINED):
            return f"{own_function(self.spellings[head[1:]])}[{', '.join(map(self.show, args))}]"
        elif head == "RootSum":
            root, slot = args[2], symbol("#1", head=CONSTANT)
            parts = (replace(part, {root: slot}) for part in (args[0], args[1].args[-1]))
            return "RootSum[{} &, {} &]".format(*map(self.show, parts))
        function = function_of(head, len(args))
        if function and function.mathematica:
            given = dict(zip(function.parameters, args, strict=True))
            head, slots = mathematica_form(function)
            args = tuple(given.get(slot) or number(int(slot)) for slot in slots)
        elif function and function.formula:
            return self.show(instance(function, function.formula, args), ATOM)
        return f"{head}[{', '.join(map(self.show, args))}]"


def _is_reciprocal(term: Term) -> bool:
    if term.head != POW or term.args[0] is E:
        return False
    return numeric_coefficient(term.args[1]).p < 0


Term.describe = to_text
