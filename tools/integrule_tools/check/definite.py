"""Rules for definite integrals, tested by quadrature at numbers that satisfy their conditions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from random import Random
from time import process_time

from flint import acb

from integrule.analysis.atlas import FAILURES
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.sampling import find_sample
from integrule.book.library import Library
from integrule.book.rule import Form, Rule
from integrule.book.tiers import DEFINITE, VALUE, private_name
from integrule.coverage.truth import NO_VALUE
from integrule.definite.estimate import estimate
from integrule.definite.rules.named_values import named
from integrule.definite.rules.setting import Setting
from integrule.engine.search import Solution
from integrule.errors import ExpressionError, OutOfTime, TooLargeError
from integrule.numerics.balls import Evaluator
from integrule.numerics.precision import precision
from integrule.numerics.values import Point
from integrule.terms.clock import time_limit
from integrule.terms.term import LIST, Term, X, node, number
from integrule.terms.traversal import replace, subterms, symbols_of
from integrule.text.reading import read
from integrule_tools.check.findings import ERROR, UNCHECKED, WARNING, Finding
from integrule_tools.check.sampling import Sampler, Values

_SECONDS_AN_EXAMPLE, _SECONDS_A_VARIANT, _SECONDS_AN_INSTANCE = 30, 60, 2
_SECONDS_ENOUGH = 0.4  # once an instance is confirmed
_SAMPLES_AN_INSTANCE = 8  # quadrature is slower than differentiation, so fewer are tested
_MARGIN = 100
_X = number(37, 100)


def check_definite(
    library: Library, rule: Rule, samples: int, seed: int
) -> Iterator[tuple[str, Finding]]:
    """Each finding with the field that it concerns."""
    forms, seeds = library.forms(rule.id), []
    for index, text in enumerate(rule.examples):
        try:
            goal = _example_goal(library, forms[0], text)
        except (ExpressionError, TooLargeError) as error:
            reason = getattr(error, "reason", error)
            yield (
                f"examples.{index}",
                Finding(ERROR, f"the example `{text}` cannot be read: {reason}"),
            )
            continue
        finding, reached = _run_example(library, rule, text, goal)
        seeds += [goal, *reached]
        yield from [(f"examples.{index}", finding)] if finding else []
    if not rule.examples:
        yield "id", Finding(WARNING, "the rule has no example", "they are its tests")
    for index, form in enumerate([] if rule.gives_up else forms):
        trial = _Trial(library, form, Random(f"{rule.id} {index} {seed}"))
        finding = Finding(UNCHECKED, "checking it took too long")
        with suppress(OutOfTime), time_limit(_SECONDS_A_VARIANT), trial.setting.in_force():
            wanted = max(2, samples // _SAMPLES_AN_INSTANCE // (1 if len(forms) < 3 else 2))
            finding = trial.run(forms, seeds, wanted)
        if finding:
            row = ", ".join(f"{key}: {value}" for key, value in form.parsed["variant"].items())
            yield (
                "result",
                finding._replace(message=finding.message + f" (variant {row})" * bool(row)),
            )


def _example_goal(library: Library, form: Form, text: str) -> Term:
    """An example is a whole integral, or an integrand for the limits of the pattern."""
    term, pattern = read(text), form.pattern.term
    if term.head == "Integral" and len(term.args) == 2 and term.args[1].head == LIST:
        term = node("Int", (term.args[0], *term.args[1].args))
    if len(term.args) == len(pattern.args) and term.head in ("Int", private_name(pattern.head)):
        term = node(pattern.head, term.args)
    else:
        term = node(pattern.head, (term, *pattern.args[1:]))
    names = sorted(filter(has_parameters, symbols_of(term)), key=lambda name: name.key)
    if not names or pattern.head != DEFINITE:
        return term
    samples = [find_sample(names, (), (), seed) or {} for seed in range(8)]
    goals = [replace(term, sample) for sample in samples]
    return next((goal for goal in goals if _applies(library, form, goal)), goals[0])


def _applies(library: Library, form: Form, goal: Term) -> bool:
    with Setting(library, goal, Region({})).in_force() as setting:
        return setting.replacement(form, goal) is not None


def _run_example(
    library: Library, rule: Rule, text: str, goal: Term
) -> tuple[Finding | None, list[Term]]:
    setting, solution = Setting(library, goal, Region({})), None
    with suppress(OutOfTime), time_limit(_SECONDS_AN_EXAMPLE):
        if goal.head == VALUE:
            with setting.in_force():
                named(goal.args[0], setting)
            if rule.id in [form.rule.id for form in setting.asides]:
                return None, []
        else:
            solution = setting.solution()
    reached = [term for form, term in setting.applied if form.rule.id == rule.id][:3]
    if (rule.gives_up and reached) or (solution and rule.id in _rules_in(solution)):
        return None, reached
    used = _rules_in(solution) if solution else [form.rule.id for form in setting.asides]
    if not used and reached:
        return Finding(WARNING, f"the rule leads the example `{text}` to a dead end"), reached
    hint = f"it is done by {', '.join(used)}" if used else "`integrule covers` shows why"
    return Finding(ERROR, f"the example `{text}` does not reach this rule", hint), reached


def _rules_in(solution: Solution) -> list[str]:
    pending = [solution]
    for each in pending:
        pending += each.parts
    return list(dict.fromkeys(each.form.rule.id for each in pending))


class _Trial:
    def __init__(self, library: Library, form: Form, random: Random) -> None:
        self.library, self.form = library, form
        self.setting = Setting(library, node(DEFINITE, (X, X, X, X)), Region({}))
        self.sampler = Sampler(form, self.setting, random)

    def run(self, forms: list[Form], seeds: list[Term], wanted: int) -> Finding | None:
        starts: list[Values] = []
        for goal in seeds:
            self.sampler.offer(goal)
            for form in forms:
                for found in form.pattern.match(goal):
                    values = self.sampler.values_of(form.body.scope(found, self.setting))
                    starts.append(values)
                    self.sampler.offer(self.sampler.goal_for(values))
        confirmed, tested, start = 0, set(), process_time()
        for count in (wanted, 3 * wanted, 9 * wanted):
            self.sampler.walk(starts, count)
            for goal in [goal for goal in self.sampler.accepted if goal not in tested]:
                tested.add(goal)
                with suppress(OutOfTime), time_limit(_SECONDS_AN_INSTANCE):
                    if isinstance(verdict := self.test(goal), Finding):
                        return verdict
                    confirmed += verdict
                if confirmed >= wanted or (confirmed and process_time() > start + _SECONDS_ENOUGH):
                    return None
            if len(tested) < count:
                break
        # A rule for continued integrals alone has no instance that converges. Its examples test it.
        if confirmed or "continued" in self.form.parsed.get("borrows", ()):
            return None
        if not tested:
            hint = "give an example that reaches it, or see whether the conditions contradict"
            return Finding(UNCHECKED, "no values were found that satisfy the conditions", hint)
        return Finding(UNCHECKED, "no instance was found whose integrals converge")

    def test(self, goal: Term) -> Finding | bool:
        """False if this instance tells nothing."""
        setting = Setting(self.library, goal, Region({}))
        setting.methods_in_a_row, setting.words.skips_question = 2, False
        with suppress(*NO_VALUE, *FAILURES), setting.in_force():
            if has_parameters(goal) or not (found := setting.tested_replacement(self.form, goal)):
                return False
            result = found[0]
            is_closed = not result.heads & self.library.operator_mask
            if (
                goal.head == DEFINITE
                and is_closed
                and setting.words.diverges(goal.args[0], *goal.args[2:])
            ):
                hint = "the conditions must keep to the values for which it converges"
                return Finding(
                    ERROR, f"the rule gives a value to the divergent {_shown(goal)}", hint
                )
            wanted, error = _number(goal)
            value, other_error = _number(result)
            if abs(value - wanted) <= _MARGIN * (error + other_error):
                return True
            hint = f"quadrature gives {wanted:.8g}, and the result {value:.8g}"
            return Finding(ERROR, f"the result is not the value of {_shown(goal)}", hint)
        return False


def _shown(goal: Term) -> str:
    return f"{'Int' if goal.head == DEFINITE else private_name(goal.head)}{goal.args}"


def _number(term: Term) -> tuple[complex, float]:
    """Its value with each integral by quadrature, and the error. Raises `ZeroDivisionError`."""
    if term.head != DEFINITE and private_name(term.head):
        term = term.args[0]
    point, balls = Point({X: _X}), {}
    for part in subterms(term):
        if part.head == DEFINITE:
            if (found := estimate(part.args[0], part.args[2], part.args[3], Region({}))) is None:
                raise ZeroDivisionError
            balls[part] = acb(found.value) + acb(f"0 +/- {found.error}")
    if not balls:
        value = complex(point.value(term, point.value(_X)))
        return value, 1e-14 * abs(value) + 1e-40
    with precision():
        ball = Evaluator(balls).value(term)
    if not ball.is_finite():
        raise ZeroDivisionError
    return complex(ball), float(ball.rad())
