"""Whether a rule is true: its result is tested against what its operator is declared to mean."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from random import Random

from integrule.book.formulas import Scope
from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.coverage.truth import NO_VALUE
from integrule.engine.real_rules import NOT_ANALYTIC, is_for_reals
from integrule.engine.search import Search
from integrule.errors import OutOfTime
from integrule.terms.arithmetic import add
from integrule.terms.clock import time_limit
from integrule.terms.term import INFINITY, LIST, Term, X, node
from integrule.terms.traversal import subterms
from integrule_tools.check.findings import ERROR, UNCHECKED, WARNING, Finding
from integrule_tools.check.quadrature import TOLERANCE, value_by_quadrature
from integrule_tools.check.sampling import Sampler, Values, twins
from integrule_tools.points import describe, off_the_real_line, parameters_of, real_points
from integrule_tools.verification import Point, agrees, meaning, unknown_functions, value_at

_POINTS = 4
_TRIES_A_POINT = 4
_SECONDS_A_VARIANT = 60


def check_mathematics(
    library: Library, forms: list[Form], seeds: list[tuple[Form, Term]], samples: int, seed: int
) -> Iterator[Finding]:
    """At most one finding for each variant. `seeds` are goals to which some variant applied."""
    for index, form in enumerate(forms):
        trial = _Trial(library, form, Random(f"{form.rule.id} {index} {seed}"))
        finding: Finding | None = Finding(UNCHECKED, "checking it took too long")
        with suppress(OutOfTime), time_limit(_SECONDS_A_VARIANT):
            finding = trial.run(seeds, samples if len(forms) < 3 else 2 * samples // 3)
        if finding:
            row = ", ".join(f"{key}: {value}" for key, value in form.parsed["variant"].items())
            yield finding._replace(message=finding.message + (f" (variant {row})" if row else ""))


def _unknown(names: set[str]) -> Finding:
    hint = "declare it under `functions`, with a `formula` or an `integral`"
    return Finding(UNCHECKED, f"nothing is known of {', '.join(sorted(names))}", hint)


class _Trial:
    def __init__(self, library: Library, form: Form, random: Random) -> None:
        self.operators, self.form, self.random = library.operators, form, random
        self.search = Search(library, form.pattern.term)
        self.sampler = Sampler(form, self.search, random)
        self.confirmed = 0
        self.warning: Finding | None = None

    def run(self, seeds: list[tuple[Form, Term]], samples: int) -> Finding | None:
        operator = self.form.pattern.term.head
        if not {"derivative", "value", "integral"} & self.operators[operator].keys():
            hint = f"declare a `derivative`, a `value` or an `integral` for {operator}"
            return Finding(UNCHECKED, "its operator has no declared meaning", hint)
        self.sampler.walk(self.starts(seeds), len(seeds) + samples)
        walked = len(self.sampler.accepted)
        if walked and "integral" in self.operators[operator]:
            return self.run_by_quadrature(samples)
        self.sampler.sweep(3)
        swept = len(self.sampler.accepted) - walked
        for index, (goal, scope) in enumerate(self.sampler.accepted.items()):
            # A swept goal is there for its divisions, which show at any point.
            points = _POINTS if index < walked else int(self.random.random() * swept < 2 * samples)
            if finding := self.test(goal, scope, points):
                return finding
        if not walked:
            hint = "give an example that reaches it, or see whether the conditions contradict"
            return Finding(UNCHECKED, "no values were found that satisfy the conditions", hint)
        if not self.confirmed:
            return Finding(UNCHECKED, "the result could not be evaluated at any point")
        return self.warning

    def run_by_quadrature(self, samples: int) -> Finding | None:
        """Many instances diverge, so more are drawn; and each is slow, so fewer are tested."""
        self.sampler.walk([], 3 * samples)
        for goal, scope in self.sampler.accepted.items():
            if self.confirmed > samples // 2:
                break
            if finding := self.test_by_quadrature(goal, scope):
                return finding
        if self.confirmed:
            return None
        return Finding(UNCHECKED, "no instance was found whose integrals converge")

    def test_by_quadrature(self, goal: Term, scope: Scope) -> Finding | None:
        assert self.form.body.result is not None
        try:
            result = self.form.body.result(scope)
        except ZeroDivisionError:
            result = INFINITY
        except NO_VALUE:
            return None
        if unknown := unknown_functions(add(goal, result), self.operators):
            return _unknown(unknown)
        # A transform converges where its own parameter is large against those of its subject.
        large = set(parameters_of(goal.args[1:]))
        for drawn in islice(real_points(parameters_of([goal, result]), self.random), _POINTS):
            point = {name: 6 * value if name in large else value for name, value in drawn.items()}
            wanted = value_by_quadrature(goal, point, self.operators)
            found = None if wanted is None else value_by_quadrature(result, point, self.operators)
            if wanted is None or found is None:
                continue
            if abs(found - wanted) <= TOLERANCE * abs(wanted):
                self.confirmed += 1
                return None
            del point[X]
            where = f"for {goal}" + (f", at {describe(point)}" if point else "")
            hint = f"quadrature gives {wanted:.8g}, and the result {found:.8g}"
            return Finding(ERROR, f"the result is not the integral {where}", hint)
        return None

    def starts(self, seeds: list[tuple[Form, Term]]) -> list[Values]:
        starts = []
        for source, goal in seeds:
            for twin in [goal] if source is self.form else twins(goal, source, self.form):
                self.sampler.offer(twin)
                for form, term in ((self.form, twin), (source, goal)):
                    for found in form.pattern.match(term):
                        starts.append(self.sampler.values_of(form.body.scope(found, self.search)))
        return starts

    def test(self, goal: Term, scope: Scope, count: int) -> Finding | None:
        slope = meaning(goal, self.operators, "derivative")
        wanted = slope or meaning(goal, self.operators, "value")
        assert wanted is not None and self.form.body.result is not None
        self.search.steps = self.search.dead_ends = 0
        try:
            result = self.form.body.result(scope)
        except ZeroDivisionError:
            point = next(real_points(parameters_of([goal]), self.random))
            if value_at(wanted, point, self.operators) is None:
                return None
            hint = f"exclude this case by a condition: {self.bindings(scope)}"
            return Finding(ERROR, f"the result divides by zero for {goal}", hint)
        except NO_VALUE:
            return None
        points = list(islice(real_points(parameters_of([goal, result]), self.random), count))
        if self.form.parsed.get("is_real"):
            points = self.points_where_real(wanted, parameters_of([goal, result]), count)
        # An integrand such as `Abs(x)` has no integral off the real line.
        elif count > 1 and NOT_ANALYTIC.isdisjoint(part.head for part in subterms(goal)):
            points.append(off_the_real_line(points[0], self.random))
        for point in points:
            verdict = agrees(result, wanted, point, self.operators, derivative=slope is not None)
            self.confirmed += verdict is True
            if verdict is not False:
                continue
            if unknown := unknown_functions(node(LIST, (goal, result)), self.operators):
                return _unknown(unknown)
            where = f"for {goal}, at {describe(point)}"
            if point[X].imag:
                hint = "a substitution can make x complex; keep each root as it is written"
                if is_for_reals(self.form):
                    hint = "each answer that it leads to is tested, and dropped if it is wrong"
                self.warning = Finding(
                    WARNING, f"the rule is true only for real x: not {where}", hint
                )
            elif value_at(result, point, self.operators) is None:
                hint = f"exclude this case by a condition: {self.bindings(scope)}"
                return Finding(ERROR, f"the result is not finite {where}", hint)
            else:
                fault = "the result is not the value"
                if slope:
                    fault = "the derivative of the result is not the integrand"
                hint = f"there {self.bindings(scope)}; check signs, factors and branches"
                return Finding(ERROR, f"{fault} {where}", hint)
        return None

    def points_where_real(self, term: Term, parameters: list[Term], count: int) -> list[Point]:
        """A rule for real values claims nothing where its integrand is not real."""
        drawn = islice(real_points(parameters, self.random), _TRIES_A_POINT * count)
        values = ((point, value_at(term, point, self.operators)) for point in drawn)
        return list(
            islice((p for p, value in values if value is not None and not value.imag), count)
        )

    def bindings(self, scope: Scope) -> str:
        return (
            ", ".join(f"{name} = {scope[name]}" for name in sorted(self.sampler.names))
            or "no name is bound"
        )
