"""The final form of an answer: like terms collected, coefficients cancelled and factored.

Every step keeps the value. Where there is a choice of forms, the smallest is taken.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import combinations
from math import floor, gcd

from integrule.algebra.comparison import equal
from integrule.algebra.simplification import (
    factor,
    merge_powers,
    simplify,
    simplify_coefficients,
    smallest,
)
from integrule.algebra.tidying.plain_constants import has_disguised_number, with_plain_constants
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.algebra.trig.constants import with_trig_constants_simplified
from integrule.algebra.trig.forms import TRIG_MASK, trig_product, trig_simplify
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    by_key,
    div,
    factors_of,
    mul,
    numeric_coefficient,
    power,
    product_of,
    split_constant,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import CIRCULAR, TRIGONOMETRIC, with_args
from integrule.terms.linear_form import from_linear_form
from integrule.terms.quadratics import as_quadratic, binomial_degree
from integrule.terms.term import (
    ADD,
    HALF,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    Term,
    X,
    head_bit,
    number,
    remembered,
)

Flat = dict[Term, Term]
Change = Callable[[Term], Term]

_FUNCTION_BITS = ~(head_bit(ADD) | head_bit(MUL) | head_bit(POW))
_ADD_BIT, _LOG_BIT = head_bit(ADD), head_bit("log")
# A sum of simple terms reads better than one fraction, unless the fraction is much shorter.
_WORTH_COMBINING = 0.7
_WORTH_BRACKETING = 0.75
_WORTH_JOINING = 0.55
_SHORT = 40
_INDEPENDENT = {"sin", "cos", "sinh", "cosh", "log"}  # no first power of one is another
_MAX_COMBINED_TERMS = 60
_MAX_COMBINED_EXPONENT = 60


def tidy(
    term: Term, keep: Collection[Term] = (), *, drop_constant: bool = False, apart: bool = False
) -> Term:
    """`keep` holds parts that stay as they are written, usually those of the question.

    With `apart`, terms are joined only where that halves them, as a textbook would have it.
    """
    return _Tidier(keep, apart).tidy(term, drop_constant)


def flatten(term: Term, keep: Collection[Term] = ()) -> dict[Term, Term]:
    """Like `linear_form`, but it also multiplies out sums of roots, logarithms and the like."""
    coefficients: dict[Term, list[Term]] = {}
    pending = [(ONE, term)]
    for scale, part in pending:
        constant, rest = split_constant(part)
        constant, parts = mul(scale, constant), factors_of(rest)
        if rest.head == ADD:
            pending += [(constant, inner) for inner in rest.args]
        elif rest.heads & _ADD_BIT and (
            sums := [f for f in parts if f.head == ADD and not (is_plain(f) or f in keep)]
        ):
            total = max(sums, key=lambda f: f.size)
            outside = product_of(tuple(f for f in parts if f is not total))
            pending += [(constant, mul(outside, inner)) for inner in total.args]
        else:
            coefficients.setdefault(rest, []).append(constant)
    return {rest: add(*parts) for rest, parts in coefficients.items()}


@remembered
def is_plain(term: Term) -> bool:
    """Whether it is a rational function of x and of trigonometric functions."""
    if not term.has_x or term is X or term.head in TRIGONOMETRIC:
        return True
    if term.head == POW:
        return term.args[1].q == 1 and is_plain(term.args[0])
    return term.head in (ADD, MUL) and all(map(is_plain, term.args))


@remembered
def _special_part(term: Term) -> Term:
    """What is left of a product when its plain factors and whole powers are taken out."""
    special = [ONE]
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if not is_plain(base) and exponent.q == 1:
            special.append(part)
        elif exponent.q != 1:
            first = terms_of(exponent)[0]
            whole = floor(first.value) if first.q and base.has_x else 0
            special.append(power(base, add(exponent, number(-whole))))
    return mul(*special)


class _Tidier:
    def __init__(self, keep: Collection[Term], apart: bool) -> None:
        self.keep, self.apart = keep, apart
        self.polished: dict[Term, Term] = {}

    def tidy(self, term: Term, drop_constant: bool) -> Term:
        flat = self.with_each(flatten(term, self.keep), self.polish, self.polish)
        flat = self.with_each(flat, lambda c: c, lambda part: trig_product(merge_powers(part)))
        groups: dict[Term, dict[Term, Term]] = {}
        for part, coefficient in flat.items():
            coefficient = coefficient if coefficient.q else _short_constant(coefficient)
            if coefficient is not ZERO and (part is not ONE or not drop_constant):
                groups.setdefault(_special_part(part), {})[part] = coefficient
        total = add(ZERO, *[self.combine(special, group) for special, group in groups.items()])
        if drop_constant and not all([part.has_x for part in terms_of(total)]):
            total = add(ZERO, *[part for part in terms_of(total) if part.has_x])
        return total if self.apart else _bracketed(total)

    def with_each(self, flat: Flat, of_coefficient: Change, of_part: Change) -> Flat:
        """The terms changed and collected again, which is needless where nothing has changed."""
        pairs = [(of_part(part), of_coefficient(c)) for part, c in flat.items()]
        if pairs == [pair for pair in flat.items() if pair[1].p]:
            return flat
        return flatten(add(ZERO, *[mul(c, part) for part, c in pairs]), self.keep)

    def polish(self, term: Term) -> Term:
        """Simplify what stands inside functions, powers and brackets."""
        if not term.args or term in self.keep:
            return term
        if term.args == (X,) or (term.head == POW and term.args[0] is X and term.args[1].q):
            return term
        done = self.polished.get(term)
        if done is None:
            done = self.polished[term] = self.polish_compound(term)
        return done

    def polish_compound(self, term: Term) -> Term:
        args = [self.polish(arg) for arg in term.args]
        if term.head == ADD:
            return add(*map(trig_product, args))
        if term.head == MUL:
            return mul(*[self.shortest(arg) if arg.head == ADD else arg for arg in args])
        if term.head == POW and args[0] is E and args[1].x_heads & _LOG_BIT:
            return mul(*[power(E, part) for part in terms_of(args[1])])  # exp(k*log(u)) is u^k
        if term.head in CIRCULAR and not term.has_x and has_disguised_number(term):
            return with_plain_constants(term)
        if term.head == POW and args[0].p > 0 and args[1].has_x:
            root = number(1, numeric_coefficient(args[1]).q)
            if root is not ONE and (base := power(args[0], root)).q:
                return power(base, self.shortest(div(args[1], root)))  # 4^(x/2) is 2^x
        return with_plain_argument(with_args(term, [self.shortest(arg) for arg in args]))

    def shortest(self, term: Term) -> Term:
        if term in self.keep or not term.heads & _ADD_BIT:
            return trig_product(term)
        if not term.has_x:
            return _short_constant(term)
        if binomial_degree(term).p > 0 or _is_root_times_line(term):
            return term
        collected = simplify_coefficients(term)
        if collected in self.keep:
            return collected
        if known := self.as_in_question(collected):
            return known
        return smallest(trig_product(term), collected, *_fractions(term), _cancelled(term))

    def as_in_question(self, term: Term) -> Term | None:
        """An equal sum of the question, which a substitution and its inverse have disguised."""
        if term.head != ADD:
            return None
        limits = {ADD: 2 * term.size, MUL: term.size}
        sums = [k for k in self.keep if k.size <= limits.get(k.head, 0)]
        sums = [k for k in sums if not (k.x_heads ^ term.x_heads) & _FUNCTION_BITS]
        if sums and _is_plainly_written(term):
            sums = [k for k in sums if not _is_plainly_written(k)]
        return min((k for k in sums if equal(k, term)), key=by_key, default=None)

    def combine(self, special: Term, group: dict[Term, Term]) -> Term:
        """The terms that share a special part, as they are or as one fraction."""
        separate = from_linear_form(group)
        if len(group) > _MAX_COMBINED_TERMS or (len(group) == 1 and not _may_cancel(separate)):
            return separate
        if special is ONE and separate.size <= _SHORT and _reads_well(group):
            return separate
        parts = [mul(coefficient, div(part, special)) for part, coefficient in group.items()]
        choices = [mul(fraction, special) for fraction in _fractions(add(*parts))]
        best = smallest(separate, *[trig_product(merge_powers(choice)) for choice in choices])
        if self.apart and len(group) > 1 and best.size > _WORTH_JOINING * separate.size:
            return separate
        if special is ONE and len(group) > 1 and best.size > _WORTH_COMBINING * separate.size:
            return separate
        return best


@remembered
def _short_constant(term: Term) -> Term:
    """Simplified, with `(a + b)*(a - b)` written as `a^2 - b^2`."""
    term = with_trig_constants_simplified(simplify(term))
    if has_disguised_number(term):
        term = smallest(simplify(with_plain_constants(term)), term)
    # The coefficient stays apart, because it may share its base with a root: 2*sqrt(2).
    powers = dict(map(base_and_exponent, factors_of(without_coefficient(term))))
    pairs = [base for base in powers if base.head == ADD and len(base.args) == 2]
    for first, second in combinations(pairs, 2):
        exponent = powers.get(first)
        if exponent and exponent.q == 1 and powers.get(second) is exponent:
            product = add(*[mul(a, b) for a in first.args for b in second.args])
            if len(terms_of(product)) == 2:
                del powers[first], powers[second]
                powers[product] = add(exponent, powers.get(product, ZERO))
    parts = [power(base, exponent) for base, exponent in powers.items()]
    return mul(numeric_coefficient(term), *parts) if pairs else term


def _is_plainly_written(term: Term) -> bool:
    """Whether it is a sum of numbers times powers of x. Two such are equal only if they are one."""
    for part in map(without_coefficient, terms_of(term)):
        base, exponent = base_and_exponent(part)
        if not (part is ONE or (base is X and exponent.q)):
            return False
    return True


def _reads_well(parts: Collection[Term]) -> bool:
    """A short sum like `x^3/3 - x` or `sin(x) - x*cos(x)` gains nothing as one fraction."""
    bases = [base_and_exponent(factor)[0] for part in parts for factor in factors_of(part)]
    return all(base.head != ADD for base in bases) and (X in bases or len(parts) <= 2)


def _is_root_times_line(term: Term) -> bool:
    """Like `sqrt(3)*(1 + 2*x)/3`, the usual argument of an `atan`."""
    factors = [part for part in factors_of(term) if not part.q]
    if len(factors) != 2:
        return False
    line, (base, exponent) = as_quadratic(factors[0]), base_and_exponent(factors[1])
    is_root = base.q == 1 and base.p > 0 and exponent is HALF
    return bool(is_root and line and not line.c and gcd(*line) == 1 and max(line) > 0)


def _cancelled(term: Term) -> Term:
    """A product whose number has met those in its sums: (2*a - 2*x)/2 is a - x."""
    if term.head != MUL or not term.args[0].q or term.size > 2 * _SHORT:
        return term
    sums = [f for f in term.args if f.head == ADD and _highest_exponent(f) <= 2]
    return mul(*[factor(f) if f in sums else f for f in term.args])


def _may_cancel(term: Term) -> bool:
    """Whether a product has a sum beside another factor that could cancel against it."""
    if term.head != MUL or not term.x_heads & _ADD_BIT:
        return False
    bases = [base_and_exponent(part)[0] for part in factors_of(term) if part.has_x]
    plain = list(filter(is_plain, bases))
    return any(base.head == ADD for base in plain) and len(plain) > 1


@remembered
def _highest_exponent(term: Term) -> int:
    own = abs(term.args[1].p) // term.args[1].q if term.head == POW and term.args[1].q else 0
    return max([own, *map(_highest_exponent, term.args)])


@remembered
def has_nothing_to_combine(term: Term) -> bool:
    """Like `sqrt(1 + x)/2` or `sin(x) - 2*cos(x)`, which no factoring could shorten."""
    if term.head == MUL and len(term.args) == 2 and term.args[1].head == ADD:
        scale, total = term.args
        stays_outside = scale.q > 1 and all(numeric_coefficient(t).p % scale.q for t in total.args)
        return stays_outside and has_nothing_to_combine(total)
    if (quadratic := as_quadratic(term)) and quadratic.c:
        return quadratic.is_irreducible and gcd(*quadratic) == 1 and max(quadratic) > 0
    if term.head != ADD:
        pairs = map(base_and_exponent, factors_of(term))
        roots = [base for base, exponent in pairs if base.args and exponent.q > 1]
        others = [part for part in factors_of(term) if base_and_exponent(part)[0] not in roots]
        is_lone_root = len(roots) <= 1 and not term.x_heads & TRIG_MASK
        return is_lone_root and not any(part.heads & _ADD_BIT for part in others)
    coefficients = [numeric_coefficient(part) for part in term.args]
    kernels = [without_coefficient(part) for part in term.args]
    is_linear = all(not part.args or part.head in _INDEPENDENT for part in kernels)
    is_primitive = all(c.q == 1 for c in coefficients) and gcd(*[c.p for c in coefficients]) == 1
    return is_linear and is_primitive and any(c.p > 0 for c in coefficients)


def _fractions(term: Term) -> list[Term]:
    """Forms of a term as one factored fraction."""
    if has_nothing_to_combine(term):
        return [term]
    if _highest_exponent(term) > _MAX_COMBINED_EXPONENT:
        return []
    try:
        return [factor(term), trig_simplify(term)] if term.x_heads & TRIG_MASK else [factor(term)]
    except TooLargeError:
        return []


def _bracketed(total: Term) -> Term:
    """A long sum with the factors that its terms share taken out, if that shortens it enough."""
    if total.head != ADD or total.size <= _SHORT or len(total.args) > _MAX_COMBINED_TERMS:
        return total
    shorter = _shared_factors_out(list(total.args))
    return shorter if shorter.size < _WORTH_BRACKETING * total.size else total


def _shared_factors_out(terms: list[Term]) -> Term:
    holders: dict[Term, list[Term]] = {}
    for term in terms:
        for part in factors_of(term):
            if not part.q:
                holders.setdefault(part, []).append(term)
    savings = {part: part.size * (len(having) - 1) for part, having in holders.items()}
    best = max(savings, key=savings.__getitem__, default=None)
    if best is None or savings[best] <= 2:
        return add(ZERO, *terms)
    inner = _shared_factors_out([div(term, best) for term in holders[best]])
    return add(mul(best, inner), _shared_factors_out([t for t in terms if t not in holders[best]]))
