"""What can be said of a term if its variable and its parameters are real."""

from __future__ import annotations

from integrule.algebra.comparison import signs
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import simplify
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import condition
from integrule.terms.arithmetic import mul, sub
from integrule.terms.signs import NEGATIVE, NONREAL
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, ZERO, Term, number, symbol
from integrule.terms.traversal import replace, symbols_of

_NOT_REAL = frozenset({"complex", "imaginary"})


def _signs_for_reals(constant: Term) -> int:
    plain = [name for name in symbols_of(constant) if not name.facts & _NOT_REAL]
    return signs(replace(constant, {n: symbol(n.name, n.facts | {"real"}) for n in plain}))


@condition
def takes_real_values(c: Term) -> bool:
    """The constant `c` is real for all real values of its parameters: `2*a`, but not `sqrt(a)`."""
    return not _signs_for_reals(c) & NONREAL


def is_never_negative(term: Term) -> bool:
    """Whether that is shown for all real arguments at which its roots are real."""
    if not term.has_x:
        return not _signs_for_reals(term) & (NEGATIVE | NONREAL)
    if term.head == POW:
        base, exponent = term.args
        is_even = exponent.q > 0 and (exponent.p % 2 == 0 or exponent.q % 2 == 0)
        return is_even or is_never_negative(base)
    if term.head in (ADD, MUL) and all(map(is_never_negative, term.args)):
        return True
    if term.head == ADD and is_polynomial(term) and degree(term) is TWO:
        a, b, c = (coefficient(term, k) for k in (TWO, ONE, ZERO))
        return is_never_negative(a) and is_never_negative(
            simplify(sub(mul(number(4), a, c), mul(b, b)))
        )
    return term.head in ("Abs", "cosh", "sech") or (term.head == ADD and _outweighs_waves(term))


def _outweighs_waves(total: Term) -> bool:
    """As the 2 does in `2 + cos(x)`."""
    first, *others = total.args
    for part in others:
        size, *waves = part.args if part.head == MUL and part.args[0].q else (ONE, part)
        if not first.q or any(wave.head not in ("sin", "cos") for wave in waves):
            return False
        first = sub(first, number(abs(size.p), size.q))
    return first.p >= 0
