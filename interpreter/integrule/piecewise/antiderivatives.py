"""The indefinite integral of anything with steps or impulses: which route takes which part."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from integrule.algebra.simplification import simplify
from integrule.algebra.structure import split_factors
from integrule.engine.finding import UNCONFIRMED, Finding
from integrule.engine.provisos import assumed_nonzero, nonzero_factors
from integrule.engine.run import NO_RULE, SOLVED, Outcome
from integrule.errors import Undecided
from integrule.piecewise.absolute_values import (
    ABSOLUTE_MASK,
    antiderivative_with_signs,
    sign_names,
    with_signs_held,
)
from integrule.piecewise.impulses import by_impulse, has_impulse, is_impulse
from integrule.piecewise.steps import (
    DELTA,
    constant_condition,
    edges_of,
    is_real_by_convention,
    is_step,
    with_condition,
)
from integrule.terms.arithmetic import add, mul, terms_of
from integrule.terms.conditions import FALSE, NO_VALUE, PIECEWISE_BIT, TRUE, piecewise
from integrule.terms.functions import call
from integrule.terms.linear_form import is_linear
from integrule.terms.term import ADD, INFINITY, ONE, ZERO, Term, X, node, symbol
from integrule.terms.traversal import replace, subterms, symbols_of, transform


class _Unsolved(Undecided):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__("")
        self.outcome = outcome


class Antiderivatives:
    """Of integrands in `X`, which stands for `variable`. With `all_real`, plain symbols are real.

    `is_continuous` stays true unless an answer may jump where a sign changes.
    """

    def __init__(self, variable: Term, all_real: bool, solve: Callable[[Term], Outcome]) -> None:
        self.variable, self.all_real, self.solve = variable, all_real, solve
        self.is_continuous = True
        self._found = Finding(ZERO, SOLVED)
        self._held: dict[Term, Term] = {}

    def finding(self, integrand: Term) -> Finding:
        found = self._found = Finding(ZERO, SOLVED)
        try:
            found.value = self._by_conditions(integrand)
            found.nonzero = nonzero_factors(integrand, ZERO, found.nonzero)
        except Undecided as error:
            found.value, found.nonzero = node("Int", (integrand, X)), []
            found.stopped, found.reason = UNCONFIRMED, str(error)
            if isinstance(error, _Unsolved):
                outcome = error.outcome
                found.stopped, found.stuck = outcome.stopped, outcome.stuck
                if outcome.solutions and outcome.solutions[0].goal is found.value:
                    found.value, found.runs = outcome.value, [(outcome, {})]  # a part is done
        found.rename({name: part for part, name in self._held.items()})
        return found

    def _by_book(self, integrand: Term) -> Term:
        outcome = self.solve(integrand)
        if outcome.stopped != SOLVED:
            raise _Unsolved(outcome)
        if (outcome, {}) not in self._found.runs:
            self._found.runs.append((outcome, {}))
            self._found.nonzero += assumed_nonzero(integrand, outcome)
        return outcome.value

    def _by_conditions(self, integrand: Term) -> Term:
        """A condition that is free of x stays as it is written."""
        if (condition := constant_condition(integrand)) is not None:
            if integrand.head == ADD:  # the cases of its terms would multiply
                return add(*map(self._by_conditions, integrand.args))
            cases = [with_condition(integrand, condition, truth) for truth in (TRUE, FALSE)]
            return piecewise(zip(map(self._by_conditions, cases), (condition, TRUE), strict=True))
        if not integrand.heads & PIECEWISE_BIT and {NO_VALUE, INFINITY} & {*subterms(integrand)}:
            return NO_VALUE
        if not self._has_real_steps(integrand):
            raise _Unsolved(Outcome(integrand, NO_RULE, stuck=[node("Int", (integrand, X))]))
        if not has_impulse(integrand):
            return self._of_steps(integrand)
        factors = by_impulse(integrand)
        rest = factors.pop(ONE, ZERO)
        rest = rest if rest is ZERO else self._of_steps(rest)
        return add(rest, *[self._of_impulse(*pair) for pair in factors.items()])

    def _has_real_steps(self, integrand: Term) -> bool:
        """`Abs` and `sign` have complex arguments too, and the rules may know them."""
        plain = transform(integrand, lambda p: p.args[0] if p.head in ("Abs", "sign") else p)
        parts = list(subterms(plain, only_with_x=True))
        arguments = [part.args[0] for part in parts if is_impulse(part) or part.head == "floor"]
        return all(map(self._is_real, [*arguments, *edges_of(plain)]))

    def _is_real(self, term: Term) -> bool:
        return is_real_by_convention(replace(term, {X: self.variable}))

    def _of_impulse(self, impulse: Term, factor: Term) -> Term:
        from integrule.piecewise.samples import with_plain_numbers  # it imports mpmath

        try:
            value = self._by_book(mul(factor, impulse))
        except _Unsolved:
            if impulse.head != DELTA:
                raise
            value = self._of_local_impulses(impulse, factor)
        return _by_step(with_plain_numbers(value))

    def _of_local_impulses(self, impulse: Term, factor: Term) -> Term:
        from integrule.analysis.charts import everywhere
        from integrule.analysis.region import Region
        from integrule.piecewise.joining import line_of
        from integrule.piecewise.local_impulses import localised

        def in_region(region: Region) -> Term:
            parts = localised(impulse, *line_of(self.variable), region)
            return add(ZERO, *[self._by_book(mul(factor, part)) for part in parts])

        found = everywhere(impulse, in_region)
        self._found.nonzero += [*found.nonzero, *found.edges]
        return found.value

    def _of_steps(self, integrand: Term) -> Term:
        integrand = transform(integrand, _without_value_at_edge)
        steps = [part for part in subterms(integrand, only_with_x=True) if is_step(part)]
        if all(step.head in ("Abs", "sign") for step in steps):
            return self._of_absolute_values(integrand)
        if integrand.x_heads & (PIECEWISE_BIT | ABSOLUTE_MASK):
            return self._of_pieces(integrand)
        # Behind a substitution, the rules would not see every jump.
        is_curved = not all(map(is_linear, edges_of(integrand)))
        with suppress(Undecided):
            if is_curved:
                return self._of_pieces(integrand)
        try:
            value = self._by_book(integrand)
        except _Unsolved as unsolved:
            with suppress(Undecided):
                if not is_curved:
                    return self._of_pieces(integrand)
            raise unsolved from None
        from integrule.piecewise.samples import with_plain_numbers

        self.is_continuous &= not is_curved
        return _by_step(with_plain_numbers(value))

    def _of_pieces(self, integrand: Term) -> Term:
        from integrule.piecewise.joining import joined_antiderivative
        from integrule.piecewise.samples import unknown_parts

        edges = edges_of(integrand)
        if not all(map(self._is_real, edges)):
            raise Undecided("the argument of a step is not real")
        # A constant of which nothing is known is real, if it is compared.
        for part in (part for edge in edges for part in unknown_parts(edge) if not part.has_x):
            self._held.setdefault(part, symbol(f"compared {len(self._held)}"))
        whole = replace(integrand, self._held)

        def of_piece(formula: Term) -> Term:
            if formula is not whole and edges_of(formula):  # it has steps that repeat
                return self._of_pieces(formula)
            return self._by_book(formula)

        found = joined_antiderivative(whole, self.variable, of_piece)
        self._found.nonzero += nonzero_factors(integrand, found.value, found.nonzero)
        return found.value

    def _of_absolute_values(self, integrand: Term) -> Term:
        plain, held = with_signs_held(integrand, self.variable, self.all_real)
        if not held:
            return self._by_book(plain)
        value, is_continuous, outcomes = antiderivative_with_signs(plain, held, self.solve)
        names = sign_names(held)
        if value is None or not is_continuous:
            with suppress(Undecided):
                return self._of_pieces(integrand)
        if value is None:
            last = outcomes[-1] if outcomes else Outcome(integrand, NO_RULE)
            stopped = NO_RULE if last.stopped == SOLVED else last.stopped
            raise _Unsolved(Outcome(ZERO, stopped, stuck=[replace(g, names) for g in last.stuck]))
        self.is_continuous &= is_continuous
        self._found.runs += [(outcome, names) for outcome in outcomes]
        needed = [term for each in outcomes for term in assumed_nonzero(plain, each)]
        needed = nonzero_factors(plain, value, needed)
        self._found.nonzero += [term for term in needed if {*symbols_of(term)}.isdisjoint(held)]
        return value


def _by_step(total: Term) -> Term:
    """Each unit step once, with all that it switches on."""
    groups: dict[Term, list[Term]] = {}
    for term in terms_of(total):
        steps, rest = split_factors(term, lambda part: part.head == "Heaviside" and part.has_x)
        groups.setdefault(steps, []).append(rest)
    plain = groups.pop(ONE, [ZERO])
    return add(*plain, *[mul(steps, simplify(add(*parts))) for steps, parts in groups.items()])


def _without_value_at_edge(part: Term) -> Term:
    return call("Heaviside", part.args[0]) if part.head == "Heaviside" else part
