"""Values of the parameters that satisfy their assumptions and some inequalities."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from flint import acb

from integrule.algebra.numeric import Evaluator
from integrule.algebra.precision import precision
from integrule.terms.clock import check_deadline
from integrule.terms.term import Term, number
from integrule.terms.traversal import symbols_of

_DENOMINATOR = 999_983  # a prime, so that a sample is never a simple fraction
_TRIES = 150
_REPAIRS = 4
_MARGIN = 1e-4


def find_sample(
    parameters: Sequence[Term],
    positive: Sequence[Term],
    nonzero: Sequence[Term],
    seed: int,
    negative_share: float = 0.0,
) -> dict[Term, Term] | None:
    """Moderate values are tried first, with about `negative_share` of them negative."""
    random = Random(seed)
    for attempt in range(_TRIES if parameters else 1):
        check_deadline()
        spread = 0.4 if attempt < _TRIES // 3 else 2.5
        share = negative_share if attempt < _TRIES // 10 else 0.3
        values = {name: _drawn(name, random, spread, share) for name in parameters}
        for _ in range(_REPAIRS):
            broken = next((term for term in positive if not _value(term, values) > _MARGIN), None)
            if broken is None:
                if not any(_is_near_zero(term, values) for term in nonzero):
                    return {name: _as_term(name, value) for name, value in values.items()}
                break
            if attempt >= _TRIES // 30:
                _repair(broken, values, random)
    return None


def _drawn(name: Term, random: Random, spread: float, negative_share: float) -> float:
    size = 1.2 * 10 ** random.uniform(-spread, spread)
    value = round(3 * size) + 1 if "integer" in name.facts else size
    wanted = -value if random.random() < negative_share else value
    return wanted if _fits(name, wanted) else -wanted


def _fits(name: Term, value: float) -> bool:
    ruled_out = {"negative", "nonpositive"} if value > 0 else {"positive", "nonnegative"}
    return bool(value) and not name.facts & ruled_out


def _evaluator(values: dict[Term, float]) -> Evaluator:
    return Evaluator({name: acb(value) for name, value in values.items()})


@precision()
def _is_near_zero(term: Term, values: dict[Term, float]) -> bool:
    return bool(abs(_evaluator(values).value(term)) < _MARGIN)


def _value(term: Term, values: dict[Term, float]) -> float:
    ball = _evaluator(values).value(term)
    return float(ball.real) if ball.is_finite() and ball.imag.contains(0) else float("nan")


def _repair(term: Term, values: dict[Term, float], random: Random) -> None:
    """One secant step in one parameter, towards a small positive value of the term."""
    names = [name for name in symbols_of(term) if name in values]
    if not names:
        return
    name, now = random.choice(names), _value(term, values)
    slope = (_value(term, {**values, name: values[name] + 0.01}) - now) / 0.01
    if abs(slope) > _MARGIN:
        moved = values[name] + (10 ** random.uniform(-1.2, 0.3) - now) / slope
        if abs(moved) < 1e12:
            moved = round(moved) if "integer" in name.facts else moved
            values[name] = moved if _fits(name, moved) else values[name]


def _as_term(name: Term, value: float) -> Term:
    if "integer" in name.facts:
        return number(int(value))
    return number(round(value * _DENOMINATOR) or 1, _DENOMINATOR)
