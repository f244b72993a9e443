"""The residues at those poles of a rational function that lie above the real line."""

from __future__ import annotations

from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import denominator, factor
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.constants import settled
from integrule.definite.rules.laurent import laurent
from integrule.definite.rules.signs import SMALL, Signs, new_name
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, neg, sqrt
from integrule.terms.functions import call
from integrule.terms.term import ZERO, I, Term, X, number
from integrule.terms.traversal import replace
from integrule.text.function_formulas import formula

_HIGHEST_DEGREE = 12


def residues_above(rational: Term, entire: Term, signs: Signs) -> Term:
    whole, scratch = mul(factor(rational), entire), signs.scratch()
    step, parts = new_name(whole, SMALL), [ZERO]
    for part in factors_of(factor(denominator(rational))):
        for pole in _zeros_above(base_and_exponent(part)[0], signs) if part.has_x else ():
            beside = replace(whole, {X: add(settled(pole, scratch), step)})
            parts.append(laurent(beside, step, -1, signs).at(-1))
    signs.adopt(scratch)
    return add(*parts)


def _zeros_above(polynomial: Term, signs: Signs) -> list[Term]:
    order = degree(polynomial)
    *lower, leading = (coefficient(polynomial, number(k)) for k in range(order.p + 1))
    c = [div(each, leading) for each in lower]

    def positive(term: Term) -> Term:
        if signs.sign(term) != 1:
            raise NotApplicable
        return term

    if order.p == 1:
        if not (side := signs.sign(call("im", c[0]))):
            raise NotApplicable
        return [neg(c[0])] * (side < 0)
    if not all(map(signs.is_real, c)) or order.p % 2 or order.p > _HIGHEST_DEGREE:
        raise NotApplicable
    if order.p == 2:
        height = sqrt(positive(factor(formula("q - p^2/4", q=c[0], p=c[1]))))
        return [formula("-p/2 + I*h", p=c[1], h=height)]
    if all(each is ZERO for each in c[1:]):
        text = "q^(1/n)*(cos(k*pi/n) + I*sin(k*pi/n))"
        return [formula(text, q=positive(c[0]), n=order, k=number(k)) for k in range(1, order.p, 2)]
    if order.p != 4 or c[1] is not ZERO or c[3] is not ZERO:
        raise NotApplicable
    names = {"p": c[2], "q": positive(c[0])}
    if signs.sign(formula("p^2 - 4*q", **names)) == 1:
        texts = ("(p + sqrt(p^2 - 4*q))/2", "(p - sqrt(p^2 - 4*q))/2")
        return [mul(I, sqrt(positive(formula(text, **names)))) for text in texts]
    across, up = (formula(f"sqrt(sqrt(q)/2 {sign} p/4)", **names) for sign in "-+")
    return [add(side, mul(I, up)) for side in (across, neg(across))]
