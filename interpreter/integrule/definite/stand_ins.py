"""The analysis knows real parameters only. They stand in for complex ones and for odd constants."""

from __future__ import annotations

from integrule.algebra.simplification import simplify, smallest
from integrule.analysis.real_parts import with_parts_taken
from integrule.analysis.region import has_parameters, proved_signs
from integrule.definite.problem import Constant, Problem
from integrule.piecewise.samples import unknown_parts
from integrule.piecewise.steps import CHOICES, NOT_REAL, SINGULARITY, is_step
from integrule.terms.arithmetic import add, mul, power, sub
from integrule.terms.conditions import branches_of, piecewise
from integrule.terms.functions import call
from integrule.terms.signs import NONREAL, POSITIVE
from integrule.terms.term import CONSTANT, LIST, SYMBOL, TWO, ZERO, I, Term, symbol
from integrule.terms.traversal import replace, subterms, symbols_of, transform

_HELD = ("Max", "Min", "Mod", "frac", SINGULARITY)


def is_foreign(term: Term) -> bool:
    """Whether a constant would need a stand-in."""
    parts = list(subterms(term))
    if any(part.head == SYMBOL and part.facts & NOT_REAL for part in parts):
        return True
    return any(part.head in CHOICES for part in parts) or bool(unknown_parts(term))


class StandIns:
    """`problem` has the stand-ins, and `names` what each stands for.

    With `holds_choices`, constants such as `Max(a, 0)` are parameters, and so stay as written.
    `unsure` has the stand-ins on which no condition may be put.
    """

    def __init__(self, problem: Problem, holds_choices: bool) -> None:
        self.names: dict[Term, Term] = {}
        self.unsure: set[Term] = set()
        self._fixed: dict[Term, Term] = {}
        self._pairs: list[tuple[Term, Term, Term]] = []
        held: dict[Term, Term] = {}
        whole = call(LIST, problem.terms, *problem.given)
        unknown = unknown_parts(whole)
        for part in subterms(whole):
            if part.has_x:
                continue
            if part in unknown:
                held[part] = self._stand_in(part, problem.describe(part))
            elif part.head == SYMBOL and part.facts & NOT_REAL and part not in problem.outer:
                held[part] = self._stand_in(part, Constant(part.facts))
            elif holds_choices and (facts := _facts_of_choice(part, problem)) is not None:
                held[part] = self._stand_in(part, Constant(facts))
                self.unsure.add(held[part])
        self.problem = problem.changed(lambda term: with_parts_taken(replace(term, held)))
        self.problem.fixed = self._fixed

    def _stand_in(self, term: Term, known: Constant) -> Term:
        if known.parts is not None and known.parts[1] is ZERO:
            return self._number(term, known.parts[0])
        if known.parts is not None:
            a, b = map(self._number, (call("re", term), call("im", term)), known.parts)
        elif not known.facts & NOT_REAL:
            return self._parameter(term, known.facts, known.is_number)
        else:
            is_imaginary = "imaginary" in known.facts
            facts = frozenset({"real", "nonzero"} if is_imaginary else {"real"})
            a = ZERO if is_imaginary else self._parameter(call("re", term), facts, known.is_number)
            b = self._parameter(call("im", term), facts, known.is_number)
        self._pairs.append((term, a, b))
        return add(a, mul(I, b))

    def _parameter(self, term: Term, facts: frozenset[str], is_number: bool) -> Term:
        name = symbol(f"constant {len(self.names)}", facts)
        self.names[name] = term
        self.unsure |= {name} if is_number else set()
        return name

    def _number(self, term: Term, value: Term) -> Term:
        if value is ZERO:
            return ZERO
        facts = frozenset({"real", "positive" if value.p > 0 else "negative"})
        name = symbol(f"constant {len(self.names)}", facts, CONSTANT)
        self.names[name], self._fixed[name] = term, value
        return name

    def restored(self, value: Term) -> Term:
        """With `z` for `re(z) + I*im(z)` wherever that is shorter."""
        branches = [(self._joined(formula), when) for formula, when in branches_of(value)]
        return replace(piecewise(branches), self.names)

    def _joined(self, formula: Term) -> Term:
        for whole, a, b in self._pairs:
            if a is ZERO:
                trade = {b: mul(I, I, I, whole)}
            else:
                square = {add(power(a, TWO), power(b, TWO)): power(call("Abs", whole), TWO)}
                formula, trade = replace(formula, square), {a: sub(whole, mul(I, b))}
            joined = transform(replace(formula, trade), simplify, only_with_x=False)
            is_whole = b not in subterms(joined) and a is not ZERO
            formula = joined if is_whole else smallest(formula, joined)
        return formula


def _facts_of_choice(term: Term, problem: Problem) -> frozenset[str] | None:
    """None unless it is a choice among real values, which no outer integral has to look into."""
    if term.head not in _HELD or not is_step(term) or not has_parameters(term):
        return None
    if not {*symbols_of(term)}.isdisjoint(problem.outer):
        return None
    if any(is_foreign(value) or proved_signs(value) & NONREAL for value in term.args):
        return None
    signs = [proved_signs(value) == POSITIVE for value in term.args]
    is_positive = any(signs) if term.head == "Max" else term.head == "Min" and all(signs)
    return frozenset({"real", "positive"} if is_positive else {"real"})
