"""Private words that ask for something unusual, and the kinds of factor without which they fail.

Rules with the pattern `Int(u, x)` meet every integrand. This keeps them from the usual ones.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from integrule.book.declarations import Json
from integrule.book.guards import conjuncts
from integrule.patterns import outline as o
from integrule.patterns.slots import INTEGER, among_others, any_number_of, crossed, rows_of_sums
from integrule.patterns.traits import POWER_STEP
from integrule.terms.functions import TRIGONOMETRIC
from integrule.text.syntax import parse_formula

_FUNCTIONS = {o.EXPONENTIAL_ROW, o.FUNCTION_ROW, *[row for row, _ in o.WAVES.values()]}
_NESTED = crossed([*[row + o.NONLINEAR for row in _FUNCTIONS], *rows_of_sums(o.MIXED)])

_SQUARE_ROOTS, _OTHER_ROOTS = (
    columns | columns << o.TO_NEGATIVE for columns in (o.ONE_HALF | o.HALVES, o.FRACTION)
)
_LOW = [o.VARIABLE, *rows_of_sums(o.LINE, o.SQUARE)]
_HIGH = rows_of_sums(o.POLYNOMIAL, o.POWERS, o.RATIONAL)
_ROOT = crossed(_LOW + _HIGH, _SQUARE_ROOTS | _OTHER_ROOTS)
_LONE_HIGH_ROOT = crossed(_HIGH, _SQUARE_ROOTS | _OTHER_ROOTS) | crossed(
    rows_of_sums(o.SQUARE), _OTHER_ROOTS
)

NEEDS = {
    "tangled": among_others(_NESTED),
    "integrable_only_together": among_others(_NESTED),
    "root_in_divisor": among_others(_NESTED | crossed(rows_of_sums(o.POWERS))),
    "high_root": among_others(_LONE_HIGH_ROOT) + o.OR + among_others(_ROOT, _ROOT),
}
_IRRATIONAL = among_others(
    crossed(range(o.ROWS)) & ~crossed(_LOW + rows_of_sums(o.POLYNOMIAL), INTEGER)
)

# These fail unless x stands only within trigonometric functions.
OF_WAVES_ONLY = frozenset({
    "angle", "common_angle", "euler_form", "main_trig", "merge_trig_roots", "rationalising_root",
    "sine_cosine_powers", "singularities", "tangent_in", "trig_root_variable", "trig_variable",
})  # fmt: skip
ONLY_WAVES = any_number_of(_NESTED | crossed(row for row, _ in o.WAVES.values()))

# The formula for x^m*f(x^n) works its k out itself. If that is rewritten, it is only tried more.
_FORMULA = [parse_formula(text) for text in ("x^m*f(x^n)", "if(rational(m, n), gcd(m + 1, n), n)")]
_POSITIVE_STEP = parse_formula("looks_positive(n) or fraction(n)")


def guards_of(form: Json) -> Iterator[str]:
    """Slots that the subject must fit beside those of its pattern. Its words must be ours."""
    subject, conditions = form["pattern"][1], form["conditions"]
    for condition in conditions:
        if need := _need(condition, subject):
            yield need
    if any(call[0] in OF_WAVES_ONLY and call[1:] == [subject] for call in _sure_calls(form)):
        yield ONLY_WAVES
    for factor in subject[1:] if subject[0] == "*" else [subject]:
        # Without a wave, no arguments are linear either.
        is_nonlinear = ["not", ["linear_arguments", factor]] in conditions
        if is_nonlinear and any(_asks_for_wave(each, factor) for each in conditions):
            yield among_others(_NESTED | crossed([o.FUNCTION_ROW]))


def _sure_calls(form: Json) -> Iterator[list[Any]]:
    """Those that have all been made when the rule has applied."""
    lets = {name: tree for names, tree in form["let"] for name in names}
    pending = [*conjuncts(form["conditions"]), form["result"]]
    for tree in pending:
        if isinstance(tree, str) and tree in lets:
            pending.append(lets.pop(tree))
        elif isinstance(tree, list) and tree[0] != "sum_over_terms":
            yield tree
            pending += tree[1:2] if tree[0] in ("and", "or", "if") else tree[1:]


def traits_asked_for(form: Json) -> int:
    """A substitution of `x^k` with `k` not 1 needs powers of x that have a common divisor."""
    subject, conditions = form["pattern"][1], list(conjuncts(form["conditions"]))
    for (name, *_), value in form["let"]:
        if any(["not", [test, name, 1]] in conditions for test in ("same", "==")):
            is_step_of_whole = value == ["power_step", ["*", "x", subject]]
            is_step_of_formula = [subject, value] == _FORMULA and _POSITIVE_STEP in conditions
            if is_step_of_whole or is_step_of_formula:
                return POWER_STEP
    return 0


def _need(condition: list[Any], subject: Any) -> str:
    head, *args = condition
    if condition == ["not", ["rational_function", subject]]:
        return _IRRATIONAL
    if head not in ("and", "or"):
        return NEEDS.get(head, "") if args == [subject] else ""
    needs = [_need(arg, subject) for arg in args]
    if head == "and":
        return next(filter(None, needs), "")
    return o.OR.join(dict.fromkeys(needs)) if all(needs) else ""


def _asks_for_wave(condition: list[Any], factor: Any) -> bool:
    is_about_it = condition[:2] == ["has", factor]
    return is_about_it and all(name in (*TRIGONOMETRIC, "exp") for name in condition[2:])
