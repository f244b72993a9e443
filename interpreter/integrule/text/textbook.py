"""Terms as a textbook writes them, for a reader and not for a program: `ln|x|`, `∫ x^2 dx`."""

from __future__ import annotations

from integrule.terms.arithmetic import neg, numeric_coefficient, product_of
from integrule.terms.term import ADD, HALF, LIST, MUL, ONE, SYMBOL, E, Term, head_mask
from integrule.text.printing import ATOM, POWER, PRODUCT, SUM, SympyPrinter

TEXTBOOK_NAMES = {
    "log": "ln",
    **{f"a{f}": f"arc{f}" for f in ("sin", "cos", "tan", "cot", "sec", "csc")},
}
_INTEGRALS = head_mask("Int", "Integral")
_LETTERS = {"theta": "θ", "pi": "π", "E": "e", "oo": "∞"}


def to_textbook(term: Term, digits: int = 0) -> str:
    """A substitution is shown by its new integral alone: its step says what the variable is."""
    return _TextbookPrinter(term, digits).whole(term)


def in_textbook_order(term: Term) -> list[Term]:
    """The terms of a sum, with those that are still to be integrated last."""
    return sorted(SympyPrinter.ordered(term), key=lambda part: bool(part.heads & _INTEGRALS))


class _TextbookPrinter(SympyPrinter):
    power_sign = "^"
    ordered = staticmethod(in_textbook_order)

    def whole(self, term: Term) -> str:
        text = self.show(term)
        return text if "∫" in text else super().whole(term)

    def layout(self, term: Term) -> tuple[str, int]:
        if term.head == "Subst" and len(term.args) == 3:
            return self.layout(term.args[0])
        return super().layout(term)

    def product(self, term: Term) -> str:
        """A factor stands before an integral, where it cannot be taken for a part of it."""
        integrals = [part for part in term.args if part.head in ("Int", "Integral", "Subst")]
        if term.head != MUL or len(integrals) != 1:
            return super().product(term)
        factor = product_of(tuple(part for part in term.args if part is not integrals[0]))
        is_negative = numeric_coefficient(factor).p < 0
        size = neg(factor) if is_negative else factor
        text = "" if size is ONE else self.show(size, POWER if "/" in self.show(size) else PRODUCT)
        return "-" * is_negative + (text and f"{text}*") + self.show(integrals[0], PRODUCT)

    def power(self, base: Term, exponent: Term) -> tuple[str, int]:
        if base is E and "e" not in self.symbol_names:
            return f"e^{self.show(exponent, ATOM)}", POWER
        if base.head == "log" and exponent is not HALF:
            return f"({self.show(base)})^{self.show(exponent, ATOM)}", POWER
        return super().power(base, exponent)

    def name(self, term: Term) -> str:
        if term is E and "e" in self.symbol_names:
            return term.name
        is_plain = term.head != SYMBOL or term.name == "theta"
        return _LETTERS.get(term.name, term.name) if is_plain else term.name

    def call(self, head: str, args: tuple[Term, ...]) -> str:
        if head in ("Int", "Integral") and len(args) == 2:
            variable, *ends = args[1].args if args[1].head == LIST else args[1:]
            limits = f"[{', '.join(map(self.show, ends))}]" if ends else ""
            integrand = self.show(args[0], PRODUCT if args[0].head == ADD else SUM)
            return f"∫{limits} {integrand} d{self.show(variable)}"
        if head == "Abs":
            return f"|{self.show(args[0])}|"
        if head == "log" and args[0].head == "Abs":
            return f"ln{self.show(args[0])}"
        if head in TEXTBOOK_NAMES:
            return f"{TEXTBOOK_NAMES[head]}({self.show(args[0])})"
        return super().call(head, args)
