"""An expression in x and a square root, with another root of the same radicand in its place."""

from __future__ import annotations

from integrule.algebra.comparison import less
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import add, div, mul, power, sqrt, sub
from integrule.terms.functions import call, with_args
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, ZERO, Term, X, number

_RATIONAL_SLOPE = (ADD, MUL, POW, "log", "atan", "atanh", "acot", "acoth")


@function
def at_point(u: Term, t: Term, v: Term, w: Term) -> Term:
    """`u` with `t` for x and `w` for `sqrt(v)`, where `w^2` is `v` at `t`.

    It applies if the derivative of `u` is plainly rational in x and that root. An identity between
    such functions holds for either sign of the root.
    """

    def visit(part: Term) -> Term:
        if not part.has_x or part is X:
            return t if part is X else part
        if part.head in ("asin", "asinh"):
            [z] = part.args
            head, join = ("atan", sub) if part.head == "asin" else ("atanh", add)
            return call(head, factor(visit(div(z, sqrt(join(ONE, power(z, TWO)))))))
        if part.head == POW and part.args[1].q != 1:
            base, exponent = part.args
            scale = simplify(div(base, v))
            if exponent.q != 2 or scale.has_x or not less(ZERO, scale):
                raise NotApplicable
            return power(mul(sqrt(scale), w), number(exponent.p))
        if part.head not in _RATIONAL_SLOPE:
            raise NotApplicable
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(u)
