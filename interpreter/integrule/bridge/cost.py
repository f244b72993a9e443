"""Which terms SymPy may evaluate.

No deadline can stop its evaluation, which works numbers out in full, multiplies powers out to find
real parts, and asks about signs in a time exponential in the nesting. So it is given only what is
shallow and small by each of these measures. The rest is built as it stands.
"""

from __future__ import annotations

from math import comb, inf, prod
from typing import NamedTuple

from integrule.terms.arithmetic import numeric_coefficient, terms_of
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import ADD, LIST, MUL, POW, SYMBOL, Term, remembered

_MAX_NESTING = 5
_MAX_CONSTANT_NESTING = 3  # it tries much harder where it can compute a value
_TAKEN_APART = {"Abs", "sign", "re", "im", "arg", "conjugate"}  # into real and imaginary parts
_QUICK = {
    ADD, MUL, POW, LIST, *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, *_TAKEN_APART, "exp", "log",
    "atan2", "erf", "erfc", "erfi", "fresnels", "fresnelc", "Si", "Ci", "Shi", "Chi", "Ei", "li",
    "gamma", "loggamma", "factorial", "LambertW", "Heaviside",
}  # fmt: skip
_MAX_BITS = 4000
_MAX_TERMS = 64
_MAX_ORDER = 100
_SLOWLY_GROWING = {"log", "Abs", "sign", *INVERSE_TRIGONOMETRIC}


class _Cost(NamedTuple):
    nesting: int  # of powers and functions within each other
    bits: float  # of the largest number that could be worked out from it
    terms: float  # when it is multiplied out, with a real and an imaginary part for each name
    is_constant: bool


@remembered
def is_cheap_to_evaluate(term: Term) -> bool:
    if not term.args:
        return True
    if is_slow_function(term.head):
        return all(arg.q and _reach(arg) <= _MAX_ORDER for arg in term.args)
    if term.head not in (ADD, MUL, LIST):
        nesting, bits, terms, is_constant = _cost(term)
        most = _MAX_CONSTANT_NESTING if is_constant else _MAX_NESTING
        most = 2 if term.head in _TAKEN_APART else most
        if nesting > most or bits > _MAX_BITS or terms > _MAX_TERMS:
            return False
    elif _radicand_bits(term) > _MAX_BITS:
        return False
    return all(map(is_cheap_to_evaluate, term.args))


def is_slow_function(name: str) -> bool:
    """Its numerical values can take minutes, or its evaluation may trade it for a longer form."""
    return name not in _QUICK


def _radicand_bits(term: Term) -> int:
    """It multiplies the numbers under like roots, and factors the product."""
    return sum(part.args[0].p.bit_length() for part in term.args if part.head == POW)


@remembered
def _cost(term: Term) -> _Cost:
    if term.q:
        return _Cost(0, max(term.p.bit_length(), term.q.bit_length()), 1, True)
    if not term.args:
        return _Cost(0, 0, 2, False) if term.head == SYMBOL else _Cost(0, 2, 1, True)
    nestings, bits, terms, constants = zip(*map(_cost, term.args), strict=True)
    nesting, is_constant = max(nestings), all(constants)
    if term.head in (ADD, MUL, LIST):
        total = prod(map(float, terms)) if term.head == MUL else sum(terms)
        return _Cost(nesting, sum(bits) if is_constant else max(bits), total, is_constant)
    if term.head == POW:
        reach = max(1, *map(_reach, terms_of(term.args[1])))
        if constants[0]:  # for the root of a number, it raises its factors to the index
            reach = max(reach, numeric_coefficient(term.args[1]).q)
        if reach > _MAX_BITS or terms[0] > _MAX_TERMS:
            return _Cost(nesting + 1, inf, inf, is_constant)
        expanded = min(comb(int(reach + terms[0]) - 1, int(reach)), _MAX_TERMS + 1)
        return _Cost(nesting + 1, max(bits[0] * reach, bits[1]), expanded * terms[1], is_constant)
    if is_slow_function(term.head):
        return _Cost(_MAX_NESTING, inf, inf, is_constant)
    if term.head in _SLOWLY_GROWING or not is_constant:
        return _Cost(nesting + 1, max(bits), max(2, *terms), is_constant)
    reach = max(map(_reach, term.args))
    return _Cost(nesting + 1, max(*bits, reach * max(bits)), max(terms), True)


def _reach(term: Term) -> float:
    """A bound on the size of a constant, and 1 for anything else."""
    if term.q:
        whole = abs(term.p) // term.q + 1
        return whole if whole <= _MAX_BITS else inf
    _, bits, _, is_constant = _cost(term)
    return 1 if not is_constant else 2.0**bits if bits < 64 else inf
