"""Values of the parameters that satisfy their assumptions and some inequalities."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from random import Random

from flint import acb

from integrule.numerics.balls import Evaluator
from integrule.numerics.precision import precision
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
    """Moderate values are tried first, with about `negative_share` of them negative.

    Of four seeds in a row, each prefers other parities for the first two integers.
    """
    random = Random(seed)
    integers = [name for name in parameters if "integer" in name.facts]
    parities = {name: seed >> index % 2 & 1 for index, name in enumerate(integers)}
    for attempt in range(_TRIES if parameters else 1):
        check_deadline()
        spread = 0.4 if attempt < _TRIES // 3 else 2.5
        share = negative_share if attempt < _TRIES // 10 else 0.3
        wanted = parities if attempt < _TRIES // 10 else {}
        values = {n: _drawn(n, random, spread, share, wanted.get(n)) for n in parameters}
        for _ in range(_REPAIRS):
            broken = _first_broken(positive, values)
            if broken is None:
                if not any(_is_near_zero(term, values) for term in nonzero):
                    return {name: _as_term(name, value) for name, value in values.items()}
                break
            if attempt >= _TRIES // 30:
                _repair(broken, values, random)
    return None


def _drawn(
    name: Term, random: Random, spread: float, negative_share: float, parity: int | None
) -> float:
    value = 1.2 * 10 ** random.uniform(-spread, spread)
    if "integer" in name.facts:
        parity = 0 if "even" in name.facts else 1 if "odd" in name.facts else parity
        value = ceil(3 * value - 1) or 1
        value += parity is not None and value % 2 != parity
    wanted = -value if random.random() < negative_share else value
    return wanted if _fits(name, wanted) else -wanted


def _fits(name: Term, value: float) -> bool:
    ruled_out = {"negative", "nonpositive"} if value > 0 else {"positive", "nonnegative"}
    ruled_out = ruled_out if value else {"positive", "negative", "nonzero"}
    return not name.facts & {*ruled_out, "even" if value % 2 else "odd"}


def _evaluator(values: dict[Term, float]) -> Evaluator:
    return Evaluator({name: acb(value) for name, value in values.items()})


@precision()
def _is_near_zero(term: Term, values: dict[Term, float]) -> bool:
    return bool(abs(_evaluator(values).value(term)) < _MARGIN)


@precision()
def _first_broken(positive: Sequence[Term], values: dict[Term, float]) -> Term | None:
    evaluator = _evaluator(values)
    return next((term for term in positive if not _real(evaluator.value(term)) > _MARGIN), None)


def _value(term: Term, values: dict[Term, float]) -> float:
    return _real(_evaluator(values).value(term))


def _real(ball: acb) -> float:
    return float(ball.real) if ball.is_finite() and ball.imag.contains(0) else float("nan")


@precision()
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
