"""Whether some inequalities `term > 0` in real parameters imply another."""

from __future__ import annotations

from collections.abc import Iterable

from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor
from integrule.algebra.structure import is_polynomial
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.region import has_parameters, proved_signs
from integrule.terms.arithmetic import div, neg, sub
from integrule.terms.signs import NOUGHT, POSITIVE
from integrule.terms.term import ONE, ZERO, Term, X, remembered, symbol
from integrule.terms.traversal import replace, symbols_of

_POSITIVE = frozenset({"real", "positive"})


def is_implied(term: Term, known: Iterable[Term], *, strictly: bool = False) -> bool:
    """Each linear inequality trades a parameter for a positive one: `a > 1` gives `a = 1 + p`.

    False means "not shown". Unless `strictly`, the term may also be zero somewhere.
    """
    known = list(known)
    if term in known:
        return True
    allowed = POSITIVE if strictly else POSITIVE | NOUGHT
    for start in range(max(len(known), 1)):
        changed, rest = term, known[start:] + known[:start]
        while True:
            if any(not proved_signs(form) & ~allowed for form in _forms(changed)):
                return True
            if not rest:
                break
            trade = _trade(rest.pop(0), symbol(f"margin {len(rest)}", _POSITIVE))
            changed, *rest = (replace(each, trade) for each in (changed, *rest))
    return False


@remembered
def _forms(term: Term) -> list[Term]:
    ring = Ring(term)
    ratio = ring.of(term)
    return [term, factor(term), div(ring.expanded(ratio.top), ring.expanded(ratio.bottom))]


def _trade(term: Term, margin: Term) -> dict[Term, Term]:
    """A parameter that the inequality bounds from below is best, as its sign is then not lost."""
    trades = []
    for name in symbols_of(term):
        line = replace(term, {name: X})
        if not name.name.startswith("margin ") and is_polynomial(line) and degree(line) is ONE:
            slope = coefficient(line, ONE)
            if not has_parameters(slope):
                rank = (bool(name.facts) and slope.p < 0, len(name.facts), name.key)
                trades.append((rank, {name: div(sub(margin, coefficient(line, ZERO)), slope)}))
    return min(trades, key=lambda trade: trade[0])[1] if trades else {}


@remembered
def is_polynomial_inequality(term: Term) -> bool:
    return all(is_polynomial(replace(term, {name: X})) for name in symbols_of(term))


def solved_for_one(term: Term) -> tuple[Term, Term] | None:
    """A parameter in which the term is linear, and its value where the term is zero."""
    solutions = []
    for name in symbols_of(term):
        line = replace(term, {name: X})
        if is_polynomial(line) and degree(line) is ONE:
            slope = coefficient(line, ONE)
            value = factor(neg(div(coefficient(line, ZERO), slope)))
            is_broken = "integer" in name.facts and not is_integer(value)
            rank = (is_broken, has_parameters(slope), len(name.facts), name.key)
            solutions.append((rank, name, value))
    return min(solutions, key=lambda solution: solution[0])[1:] if solutions else None
