"""An integrand in the one spelling that the tables use, by identities that hold on its interval."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.simplification import (
    expand,
    factor,
    multiplied_out,
    simplify,
    simplify_coefficients,
)
from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.algebra.trig.forms import trig_simplify
from integrule.algebra.trig.inverse_functions import cancel_inverses
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import has_parameters
from integrule.analysis.special_values import special_value
from integrule.definite.rules.interval import RIGHT_ANGLE, Interval
from integrule.functions.table import function_of
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    by_key,
    div,
    factors_of,
    mul,
    neg,
    negated,
    numeric_coefficient,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, call, mirror_sign, with_args
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, MINUS_ONE, MUL, ONE, PI, POW, ZERO, E, Term, X, head_mask
from integrule.terms.traversal import transform
from integrule.text.function_formulas import formula, instance

_MOST_ROUNDS = 5
_INVERSE, _WAVES = head_mask(*INVERSE_TRIGONOMETRIC), head_mask("sin", "cos", "sinh", "cosh")
_SUM = head_mask(ADD)
QUOTIENTS = {
    "tan": "sin(z)/cos(z)", "cot": "cos(z)/sin(z)", "sec": "1/cos(z)", "csc": "1/sin(z)",
    "tanh": "sinh(z)/cosh(z)", "coth": "cosh(z)/sinh(z)", "sech": "1/cosh(z)", "csch": "1/sinh(z)",
}  # fmt: skip
_WRITTEN_OUT = {
    **QUOTIENTS,
    "sinc": "sin(z)/z", "frac": "z - floor(z)", "acot": "atan(1/z)", "asec": "acos(1/z)",
    "acsc": "asin(1/z)", "acoth": "atanh(1/z)", "acsch": "asinh(1/z)", "asech": "acosh(1/z)",
}  # fmt: skip
_BY_FORMULA = ("jn", "yn", "hankel1", "hankel2", "digamma", "trigamma", "li", "hermite_prob")
# An inverse function, its argument, and its value, for z in the first quadrant.
_UNDONE = (
    ("asin", "sin(z)", "z"), ("acos", "cos(z)", "z"), ("atan", "sin(z)/cos(z)", "z"),
    ("asin", "cos(z)", "pi/2 - z"), ("acos", "sin(z)", "pi/2 - z"),
    ("atan", "cos(z)/sin(z)", "pi/2 - z"),
)  # fmt: skip


def plain_on(term: Term, interval: Interval) -> Term:
    speller = _Speller(interval)
    for _ in range(_MOST_ROUNDS):
        before = term
        if term.x_heads & _INVERSE:
            term = cancel_inverses(term)
        term = transform(term, speller.part)
        term = mul(*[speller.lone_sum(part) for part in factors_of(term)])
        if term is before:
            break
    return term


class _Speller:
    def __init__(self, interval: Interval) -> None:
        self.interval, self.signs = interval, interval.signs

    def part(self, term: Term) -> Term:
        head, args = term.head, term.args
        if head in (ADD, MUL) or not term.has_x or not args:
            return term
        if head == POW:
            return self.exponential(*args) if args[1].has_x else self.power(*args)
        if head in _WRITTEN_OUT:
            return formula(_WRITTEN_OUT[head], z=args[0])
        if head in ("conjugate", "re", "im") and self.interval.is_real(args[0]):
            return ZERO if head == "im" else args[0]
        if head == "log":
            return self.logarithm(args[0])
        if head in ("Abs", "sign", "Heaviside") and (sign := self.interval.sign(args[0])):
            if head == "Heaviside":
                return ONE if sign > 0 else ZERO
            return mul(ONE if sign > 0 else MINUS_ONE, args[0] if head == "Abs" else ONE)
        function = function_of(head, len(args))
        if function is None or not args[function.place].has_x:
            return term
        if head in _BY_FORMULA:
            return instance(function, function.formula, args)
        return self.function(term, function.place)

    def lone_sum(self, part: Term) -> Term:
        if part.head != ADD or not is_rational_function(part):
            return part
        return self.power(part, ONE) if _is_nested(part) else self.oriented(part, ONE)

    def exponential(self, base: Term, exponent: Term) -> Term:
        if base.has_x:
            return power(base, exponent)
        form = linear_form(_collected(mul(exponent, call("log", base))))
        powers = [power(part.args[0], k) for part, k in form.items() if part.head == "log"]
        rest = {part: k for part, k in form.items() if part.head != "log"}
        return mul(*powers, power(E, from_linear_form(rest)))

    def power(self, base: Term, exponent: Term) -> Term:
        whole = self.regrouped(base) if base.head == ADD else base
        if self.signs.is_whole(exponent):
            pairs = map(base_and_exponent, factors_of(whole))
            return mul(*[self.oriented(b, mul(e, exponent)) for b, e in pairs])
        if whole.head not in (MUL, POW):
            return power(whole, exponent)
        positive, rest = self.positive_factors(whole)
        if not positive:
            return power(base, exponent)
        return mul(
            *[power(b, simplify(mul(e, exponent))) for b, e in positive], power(rest, exponent)
        )

    def oriented(self, base: Term, exponent: Term) -> Term:
        """`1 - x` for `x - 1`, where that is the positive one."""
        may_turn = base.head == ADD and not has_parameters(base) and self.signs.is_whole(exponent)
        if may_turn and self.interval.sign(base) < 0:
            return mul(power(MINUS_ONE, exponent), power(negated(base), exponent))
        return power(base, exponent)

    def positive_factors(self, term: Term) -> tuple[list[tuple[Term, Term]], Term]:
        """Powers of positive bases, and what is left of the product."""
        found, left = [], [ONE]
        for part in factors_of(term):
            base, exponent = base_and_exponent(part)
            sign = self.interval.sign(base) if self.interval.is_real(exponent) else 0
            if sign > 0:
                found.append((base, exponent))
            elif sign < 0 and exponent.q == 1:
                found.append((negated(base), exponent))
                left.append(power(MINUS_ONE, exponent))
            else:
                left.append(part)
        rest = mul(*left)
        if rest.head == MUL and len(rest.args) == 2 and rest.args[0] is MINUS_ONE:
            rest = negated(rest.args[1])
        return [pair for pair in found if pair[0] is not ONE], rest

    def regrouped(self, total: Term) -> Term:
        """A sum as a product, without its denominators and common factors. Binomials stay whole."""
        if total.x_heads & _WAVES:
            with suppress(NotApplicable):
                short = trig_simplify(total)
                if short.x_heads & _SUM and _has_divisor(total):
                    short = trig_simplify(factor(total))
                if not short.x_heads & _SUM:
                    return transform(short, self.part)
            return total
        if (monomial := self.extreme_monomial(total, -1)) is not ONE:
            return mul(monomial, add(*[div(part, monomial) for part in total.args]))
        if not (_is_nested(total) or is_polynomial(total)):
            return total
        sums: dict[Term, Term] = {}
        others = [ONE]
        for part in factors_of(factor(total)):
            base, exponent = base_and_exponent(part)
            if base.head == ADD and base.has_x and exponent.q == 1:
                sums[exponent] = mul(sums.get(exponent, ONE), base)
            else:
                others.append(part)
        rest = mul(*others)
        if list(sums) == [ONE] and not rest.has_x and numeric_coefficient(rest).p < 0:
            rest, sums[ONE] = neg(rest), neg(sums[ONE])
        return mul(rest, *[power(_collected(base), exponent) for exponent, base in sums.items()])

    def extreme_monomial(self, total: Term, side: int) -> Term:
        """The least or the greatest term, if all are powers of x or all are exponentials."""
        parts = list(linear_form(total))
        for base in (X, E):
            pairs = [(base, ZERO) if part is ONE else base_and_exponent(part) for part in parts]
            rates = [e if base is X else div(e, X) for _, e in pairs]
            if all(b is base for b, _ in pairs) and not any(rate.has_x for rate in rates):
                best = 0
                for k, rate in enumerate(rates):
                    best = k if self.signs.peek(sub(rate, rates[best])) == side else best
                return parts[best]
        return ONE

    def logarithm(self, z: Term) -> Term:
        if z.head in ("sinh", "cosh") and is_infinite(self.interval.upper):
            sign = ONE if z.head == "cosh" else MINUS_ONE
            return call("log", formula("exp(z)*(1 + k*exp(-2*z))/2", z=z.args[0], k=sign))
        whole = z
        if z.head == ADD and (top := self.extreme_monomial(z, 1)).args[:1] == (E,):
            whole = mul(top, add(*[div(part, top) for part in z.args]))
        elif z.head == ADD and (_is_nested(z) or z.x_heads & _WAVES):
            whole = self.regrouped(z)
        if whole.head not in (MUL, POW):
            return call("log", whole)
        positive, rest = self.positive_factors(whole)
        if len(positive) == 1 and positive[0][1] is ONE and rest is ONE:
            return call("log", positive[0][0])
        return add(*[mul(e, call("log", b)) for b, e in positive], call("log", rest))

    def function(self, term: Term, place: int) -> Term:
        head, args = term.head, [*term.args]
        z = args[place] = _collected(args[place])
        form = linear_form(z)
        start = form.get(ONE, ZERO)
        if head == "floor" and start is not ZERO and self.signs.is_whole(start):
            return add(start, call(head, sub(z, start)))
        if head in ("sin", "cos") and (turned := self.turned(head, z, start)):
            return turned
        if head in ("sinh", "cosh") and all(part.head == "log" for part in form):
            sign = ONE if head == "cosh" else MINUS_ONE
            return formula("(y + k/y)/2", y=self.exponential(E, z), k=sign)
        if z.x_heads & _WAVES and (angle := self.undone(head, z)):
            return angle
        symmetry = mirror_sign(head, len(args)) or int(head == "Abs")
        if head in ("besselj", "besseli") and args[0].q == 1 and start is ZERO:
            symmetry = -1 if args[0].p % 2 else 1
        slopes = [form[part] for part in sorted(form, key=by_key) if part is not ONE]
        if symmetry and slopes and self.signs.peek(slopes[0]) == -1:
            args[place] = from_linear_form({part: negated(k) for part, k in form.items()})
            return mul(ONE if symmetry > 0 else MINUS_ONE, with_args(term, args))
        return with_args(term, args)

    def turned(self, head: str, z: Term, start: Term) -> Term | None:
        """Without the right angles in its phase."""
        parts = terms_of(add(ZERO, *[div(p, RIGHT_ANGLE) for p in terms_of(multiplied_out(start))]))
        angle = mul(RIGHT_ANGLE, add(ZERO, *filter(self.signs.is_whole, parts)))
        if angle is ZERO:
            return None
        s, c = (special_value(call(each, angle)) for each in ("sin", "cos"))
        if ZERO not in (s, c):
            return None
        text = "s*cos(z) + c*sin(z)" if head == "sin" else "c*cos(z) - s*sin(z)"
        return formula(text, s=s, c=c, z=_collected(sub(z, angle)))

    def undone(self, head: str, z: Term) -> Term | None:
        wave = base_and_exponent(factors_of(z)[0])[0]
        if len(wave.args) != 1:
            return None
        [angle] = wave.args
        if head == "a" + wave.head and wave is z and head in ("asinh", "acosh"):
            return angle if self.interval.sign(angle) > 0 else None
        for inverse, argument, value in _UNDONE:
            if inverse == head and formula(argument, z=angle) is z:
                top = PI if (head, value) == ("acos", "z") else RIGHT_ANGLE
                if self.interval.lies_within(angle, ZERO, top):
                    return formula(value, z=angle)
        return None


def _has_divisor(total: Term) -> bool:
    pairs = [base_and_exponent(each) for part in total.args for each in factors_of(part)]
    return any(base.has_x and exponent.p < 0 for base, exponent in pairs)


def _is_nested(total: Term) -> bool:
    """Whether a term of the sum has a whole power of another sum with x."""
    pairs = [base_and_exponent(each) for part in total.args for each in factors_of(part)]
    return any(base.head == ADD and base.has_x and exponent.q == 1 for base, exponent in pairs)


def _collected(term: Term) -> Term:
    if not term.x_heads & _SUM:
        scale, rest = split_constant(term)
        return mul(simplify(scale), rest)
    return simplify_coefficients(expand(term))
