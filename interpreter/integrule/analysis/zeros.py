"""The real zeros of a term in an interval, in closed form where there is one.

A point too many does no harm, so poles and false roots are not weeded out.
"""

from __future__ import annotations

from math import ceil, comb, floor, gcd, lcm

from integrule.algebra.ratio import Polynomial
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.simplification import multiplied_out, simplify
from integrule.algebra.structure import is_polynomial
from integrule.algebra.tidying.tidy import is_plain
from integrule.analysis.complex_parts import complex_parts, logarithm_parts
from integrule.analysis.constants import settled
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.numeric_zeros import numeric_zeros, value_range
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.errors import Undecided
from integrule.terms.arithmetic import (
    add,
    div,
    mul,
    neg,
    numeric_coefficient,
    power,
    sqrt,
    sub,
    without_coefficient,
)
from integrule.terms.clock import check_deadline
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.linear_form import linear_form
from integrule.terms.signs import NEGATIVE, POSITIVE
from integrule.terms.term import (
    ADD,
    INFINITY,
    MINUS_ONE,
    MUL,
    ONE,
    PI,
    POW,
    TWO,
    ZERO,
    E,
    I,
    Term,
    X,
    number,
    symbol,
)
from integrule.terms.traversal import replace, subterms, transform
from integrule.text.function_formulas import formula

MAX_BREAKPOINTS = 2000
_MAX_DEPTH = 12
_MAX_MULTIPLE = 12
_TWO_PI = mul(TWO, PI)
_REWRITTEN = {
    "tan": "sin(z)/cos(z)", "cot": "cos(z)/sin(z)", "sec": "1/cos(z)", "csc": "1/sin(z)",
    "sinh": "(exp(z) - exp(-z))/2", "cosh": "(exp(z) + exp(-z))/2",
    "tanh": "(exp(2*z) - 1)/(exp(2*z) + 1)", "coth": "(exp(2*z) + 1)/(exp(2*z) - 1)",
    "sech": "2/(exp(z) + exp(-z))", "csch": "2/(exp(z) - exp(-z))",
}  # fmt: skip
_INVERSES = {"a" + name: name for name in TRIGONOMETRIC} | {"log": "exp"}


class _NoClosedForm(Exception):
    pass


class EndlessZeros(Undecided):
    def __init__(self) -> None:
        super().__init__(f"the interval has more than {MAX_BREAKPOINTS:,} breakpoints")


class Zeros:
    def __init__(self, region: Region, lower: Term, upper: Term) -> None:
        self.region, self.lower, self.upper = region, lower, upper
        self._known: dict[Term, list[Term]] = {}

    def inside(self, term: Term) -> list[Term]:
        """The zeros strictly between the ends."""
        compare = self.region.compare
        roots = [simplify(root) for root in self._of(term, 0)]
        roots = [r for r in roots if compare(r, self.lower) > 0 and compare(self.upper, r) > 0]
        return [simplify(settled(root, self.region)) for root in roots]

    def _of(self, term: Term, depth: int) -> list[Term]:
        if not term.has_x:
            return []
        if term not in self._known:
            check_deadline()
            self._known[term] = self._solve(term, depth + 1)
        return self._known[term]

    def _solve(self, term: Term, depth: int) -> list[Term]:
        if term is X:
            return [ZERO]
        if term.head in (MUL, POW):
            parts = term.args if term.head == MUL else term.args[:1]
            return [root for part in parts for root in self._of(part, depth)]
        if (real := self._real_part(term)) is not None:
            return self._of(real, depth)
        plain = transform(term, _rewritten)
        ring = Ring(plain)
        top, roots = ring.of(plain).top, []
        for part, _ in irreducible_factors(top)[1] if not top.is_zero() else ():
            try:
                if depth > _MAX_DEPTH:
                    raise _NoClosedForm
                roots += self._of_factor(ring, part, depth)
            except _NoClosedForm:
                roots += self._without_closed_form(ring.expanded(part))
        return roots

    def _real_part(self, term: Term) -> Term | None:
        """Twice the real part, if `I` alone makes the term complex. It has the zeros and more."""
        parts = list(subterms(term))
        if I not in parts or not is_plain(term):
            return None
        for part in parts:
            if (
                part.args
                and part.head not in (ADD, MUL)
                and (part.head != POW or part.args[1].q != 1)
            ):
                is_wave = part.head in TRIGONOMETRIC and is_polynomial(part.args[0])
                if I in subterms(part) or not (is_wave if part.has_x else self._is_real(part)):
                    return None
        real = simplify(add(term, replace(term, {I: neg(I)})))
        return None if real is ZERO or I in subterms(real) else real

    def _without_closed_form(self, term: Term) -> list[Term]:
        margin = symbol("margin", frozenset({"real", "positive"}))
        sides = ((self.lower, margin), (self.upper, neg(margin)))
        for x in [symbol("x ")] + [add(end, step) for end, step in sides if not is_infinite(end)]:
            if proved_signs(replace(term, {X: x})) in (POSITIVE, NEGATIVE):
                return []
        if not any(map(has_parameters, (term, self.lower, self.upper))):
            return numeric_zeros(term, self.lower, self.upper, self.region)
        if not has_parameters(term):
            return numeric_zeros(term, MINUS_INFINITY, INFINITY, self.region)
        raise Undecided(f"the zeros of {term} could not be found")

    def _of_factor(self, ring: Ring, polynomial: Polynomial, depth: int) -> list[Term]:
        degrees = polynomial.degrees()
        kernels = {index: ring.symbols[index] for index in ring.dependent if degrees[index] > 0}
        if len(kernels) <= 1:
            return [
                root
                for index, kernel in kernels.items()
                for value in self._polynomial_roots(ring, polynomial, index)
                for root in self._where(kernel, value, depth)
            ]
        for index, kernel in kernels.items():
            if kernel.head == POW and kernel.args[1].q == 2 and degrees[index] == 1:
                odd, even = map(ring.expanded, divmod(polynomial, ring.generators[index]))
                return self._of(sub(mul(even, even), mul(odd, odd, kernel.args[0])), depth)
        if all(kernel.head in ("sin", "cos") for kernel in kernels.values()):
            return self._of_waves(ring.expanded(polynomial), list(kernels.values()), depth)
        raise _NoClosedForm

    def _polynomial_roots(self, ring: Ring, polynomial: Polynomial, index: int) -> list[Term]:
        """The values of one generator that make a polynomial zero, at least the real ones."""
        groups = {m: ring.factored_polynomial(c) for m, c in ring.grouped(polynomial, [index])}
        degrees = {int(exponents[index]) for exponents in polynomial.monoms()}
        low, kernel = min(degrees), ring.symbols[index]
        step = gcd(*[degree - low for degree in degrees]) or 1
        if max(degrees) > low + 2 * step:
            raise _NoClosedForm
        c, b, a = (groups.get(power(kernel, number(low + k * step)), ZERO) for k in range(3))
        if a is ZERO:
            values = [] if b is ZERO else [neg(div(c, b))]
        else:
            root = sqrt(multiplied_out(sub(mul(b, b), mul(number(4), a, c))))
            values = [div(sub(r, b), mul(TWO, a)) for r in (root, neg(root))]
        roots = [ZERO] * (low > 0)
        for value in values:
            if step == 1:
                roots.append(value)
            elif I in subterms(kernel):
                first = power(value, number(1, step))
                roots += [mul(first, power(MINUS_ONE, number(2 * k, step))) for k in range(step)]
            elif self._is_real(value) and ((sign := self.region.sign(value)) > 0 or step % 2):
                size = power(mul(number(sign), value), number(1, step))
                roots += [mul(number(sign), size)] if step % 2 else [size, neg(size)]
        return roots

    def _is_real(self, value: Term) -> bool:
        """A root that is off the real line may come onto it for some values of the parameters."""
        if self.region.is_real_throughout(value):
            return True
        if has_parameters(value) and I in subterms(value):
            self.region.note_nonzero(complex_parts(value, self.region)[1])
        return False

    def _where(self, kernel: Term, value: Term, depth: int) -> list[Term]:
        """The points at which a function of x has a value."""
        region, head = self.region, kernel.head
        if head == POW and not kernel.args[0].has_x:
            return self._where_exponential(kernel, value, depth)
        if not self._is_real(value):
            return []
        if kernel is X:
            return [value]
        z = kernel.args[0]
        if head in ("sin", "cos"):
            if region.sign(sub(ONE, value)) < 0 or region.sign(add(ONE, value)) < 0:
                return []
            first = settled(call("a" + head, value), region)
            angles = (first, sub(PI, first) if head == "sin" else neg(first))
            return [root for angle in angles for root in self._periodic(z, angle, depth)]
        if head == POW and not kernel.args[1].has_x:
            sign = region.sign(value)
            level = power(value, div(ONE, kernel.args[1])) if sign > 0 else ZERO
            return self._of(sub(z, level), depth) if sign >= 0 else []
        if head == "Abs":
            return [root for v in (value, neg(value)) for root in self._of(sub(z, v), depth)]
        if head in _INVERSES:
            try:
                return self._of(sub(z, settled(call(_INVERSES[head], value), region)), depth)
            except ZeroDivisionError:
                return []
        raise _NoClosedForm

    def _where_exponential(self, kernel: Term, value: Term, depth: int) -> list[Term]:
        base, exponent = kernel.args
        region, exponent = self.region, mul(exponent, call("log", base))
        if region.is_zero(value):
            return []
        if I not in subterms(exponent) and (base is E or region.sign(base) > 0):
            is_reached = self._is_real(value) and region.sign(value) > 0
            return self._of(sub(exponent, call("log", value)), depth) if is_reached else []
        angle = multiplied_out(div(exponent, I))
        if I in subterms(angle):
            raise _NoClosedForm
        size, phase = (settled(part, region) for part in logarithm_parts(value, region))
        return self._periodic(angle, phase, depth) if region.is_zero(size) else []

    def _periodic(self, z: Term, angle: Term, depth: int) -> list[Term]:
        """The points at which z is the angle and some whole turns, and the nearest outside."""
        region, ends = self.region, (self.lower, self.upper)
        if {*linear_form(z)} <= {ONE, X}:
            if not all(map(region.is_real, linear_form(z).values())):
                raise _NoClosedForm
            if any(map(is_infinite, ends)):
                raise EndlessZeros
            low, high = sorted(region.value(replace(z, {X: end})) for end in ends)
            region.is_endless |= any(map(has_parameters, (z, *ends)))
        elif any(map(has_parameters, (z, *ends))):
            raise Undecided(f"the zeros of a periodic function of {z} could not be found")
        else:
            low, high = value_range(z, *ends, region)
        start, turn = region.value(angle).real, region.value(_TWO_PI)
        if not (high - low) / turn < MAX_BREAKPOINTS / 2 or not abs(low) < 1e12:
            raise EndlessZeros
        first, last = floor((low - start) / turn - 1e-3), ceil((high - start) / turn + 1e-3)
        levels = [add(angle, mul(number(k), _TWO_PI)) for k in range(first, last + 1)]
        return [root for level in levels for root in self._of(sub(z, level), depth - 1)]

    def _of_waves(self, term: Term, waves: list[Term], depth: int) -> list[Term]:
        """By the tangent of half the angle of which all the arguments are multiples."""
        angles = [wave.args[0] for wave in waves]
        sizes = [numeric_coefficient(angle) for angle in angles]
        common = number(gcd(*[size.p for size in sizes]), lcm(*[size.q for size in sizes]))
        counts = {wave: div(size, common).p for wave, size in zip(waves, sizes, strict=True)}
        if len({*map(without_coefficient, angles)}) > 1:
            raise _NoClosedForm
        if max(map(abs, counts.values())) > _MAX_MULTIPLE:
            raise _NoClosedForm
        in_tangent = replace(term, {w: _in_half_tangent(w.head, k) for w, k in counts.items()})
        ring = Ring(in_tangent)
        top, found = ring.of(in_tangent).top, []
        if top.is_zero():
            return []
        for part, _ in irreducible_factors(top)[1]:
            tangents = filter(self._is_real, self._polynomial_roots(ring, part, 0))
            found += [settled(mul(TWO, call("atan", t)), self.region) for t in tangents]
        at_half_turn = {wave: call(wave.head, mul(number(k), PI)) for wave, k in counts.items()}
        if self.region.is_zero(settled(replace(term, at_half_turn), self.region)):
            found.append(PI)
        z = mul(common, without_coefficient(angles[0]))
        return [root for angle in found for root in self._periodic(z, angle, depth)]


def _in_half_tangent(head: str, count: int) -> Term:
    """sin(count*z) or cos(count*z), where x is tan(z/2)."""
    n, start = 2 * abs(count), int(head == "sin")
    parts = [
        mul(number((-1) ** (k // 2) * comb(n, k)), power(X, number(k)))
        for k in range(start, n + 1, 2)
    ]
    value = div(add(*parts), power(add(ONE, power(X, TWO)), number(abs(count))))
    return neg(value) if start and count < 0 else value


def _rewritten(part: Term) -> Term:
    return formula(_REWRITTEN[part.head], z=part.args[0]) if part.head in _REWRITTEN else part
