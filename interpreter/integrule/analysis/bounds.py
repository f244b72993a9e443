"""What is known of real parameters beyond their own signs, and what that decides."""

from __future__ import annotations

from dataclasses import dataclass, field

from integrule.algebra.simplification import factor
from integrule.algebra.table_formulas import is_integer
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.analysis.feasibility import is_contradictory
from integrule.analysis.inequalities import is_implied, is_polynomial_inequality
from integrule.terms.arithmetic import add, factors_of, mul, negated, power, sub, terms_of
from integrule.terms.conditions import (
    RELATIONS,
    branches_of,
    is_piecewise,
    piecewise,
    truth,
    with_relations,
)
from integrule.terms.functions import call
from integrule.terms.signs import is_real
from integrule.terms.term import ADD, MINUS_ONE, MUL, ONE, POW, SYMBOL, ZERO, I, Term, number
from integrule.terms.traversal import replace, subterms, symbols_of, transform


@dataclass
class Bounds:
    positive: list[Term] = field(default_factory=list)
    nonnegative: list[Term] = field(default_factory=list)
    nonzero: list[Term] = field(default_factory=list)

    @property
    def is_empty(self) -> bool:
        is_void = is_contradictory(self.positive, self.nonnegative)
        return is_void or any(not self.signs(term) for term in self.nonzero)

    def signs(self, term: Term) -> set[int]:
        """Those of -1, 0 and 1 that are not ruled out. A term that may not be real has them all."""
        possible = {-1, 0, 1}
        if any(factor(mul(term, power(each, number(-1)))).q for each in self.nonzero):
            possible.discard(0)
        if not is_real(term):
            return possible
        for sign, side in ((1, term), (-1, negated(term))):
            if is_contradictory([*self.positive, side], self.nonnegative):
                possible.discard(sign)
            if is_polynomial_inequality(side) and is_implied(side, self.positive, strictly=True):
                return {sign}
        if is_contradictory(self.positive, [*self.nonnegative, term, negated(term)]):
            possible.discard(0)
        return possible

    def settled(self, term: Term) -> Term:
        """Without the absolute values, branches and signs that the bounds and facts decide."""
        return transform(term, self._settled, only_with_x=False)

    def _settled(self, part: Term) -> Term:
        if is_piecewise(part):
            branches = branches_of(part)
            return piecewise((v, with_relations(when, self._decided)) for v, when in branches)
        if part.head in ("Max", "Min") and len(part.args) == 2:
            signs = self.signs(sub(*part.args))
            if not {-1, 1} <= signs:
                return part.args[(1 in signs) != (part.head == "Max")]
        if part.head in ("re", "im", "conjugate") and is_real(part.args[0]):
            return ZERO if part.head == "im" else part.args[0]
        if part.head == POW and part.args[0] is MINUS_ONE:
            names = [name for name in symbols_of(part) if name.facts & {"even", "odd"}]
            exponent = list(subterms(part.args[1]))
            is_whole = all(each.head in (ADD, MUL, SYMBOL) or each.q == 1 for each in exponent)
            if is_whole and is_integer(part.args[1]):
                return replace(part, {name: ONE if "odd" in name.facts else ZERO for name in names})
        if part.head not in ("Abs", "sign", "Heaviside"):
            return part
        signs = self.signs(inner := part.args[0])
        if part.head == "Abs":
            return part if {-1, 1} <= signs else negated(inner) if -1 in signs else inner
        if signs not in ({-1}, {1}):
            return part
        return number(signs.pop()) if part.head == "sign" else ONE if 1 in signs else ZERO

    def _decided(self, relation: Term) -> Term:
        signs, wanted = self.signs(sub(*relation.args)), {*RELATIONS[relation.head]}
        return truth(signs <= wanted) if signs <= wanted or not signs & wanted else relation

    def real_form(self, antiderivative: Term, variable: Term) -> Term:
        """Another antiderivative, without the roots and logarithms of what is negative."""

        def turned(part: Term) -> Term:
            if part.head != POW:
                return with_plain_argument(part) if I in subterms(part) else part
            base, exponent = part.args
            if exponent.q != 2 or self.signs(base) != {-1}:
                return part
            return mul(power(I, number(exponent.p)), power(negated(base), exponent))

        without_roots = transform(antiderivative, turned, only_with_x=False)
        chosen = antiderivative if I in subterms(without_roots) else without_roots
        return add(ZERO, *[self._with_real_logarithm(term, variable) for term in terms_of(chosen)])

    def _with_real_logarithm(self, term: Term, variable: Term) -> Term:
        """It changes by a constant, if nothing else in the term varies."""
        constant = [part for part in factors_of(term) if variable not in symbols_of(part)]
        varying = [part for part in factors_of(term) if part not in constant]
        if len(varying) != 1 or varying[0].head not in ("log", "atanh"):
            return term
        head, inner = varying[0].head, varying[0].args[0]
        if head == "log" and self.signs(inner) == {-1}:
            return mul(*constant, call("log", negated(inner)))
        if head == "atanh" and {1} in (
            self.signs(sub(each, ONE)) for each in (inner, negated(inner))
        ):
            return mul(*constant, call("acoth", inner))
        return term
