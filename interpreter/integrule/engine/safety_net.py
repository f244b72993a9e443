"""A test at run time of each step that rests on a solver.

`integrule check` samples a rule, which covers a formula. But a word that solves equations or
searches has paths that no sample takes. So what it gave is differentiated, and if that is not the
integrand the rule does not apply.
"""

from __future__ import annotations

from collections.abc import Mapping

from integrule.algebra.slopes import is_shown_to_differ
from integrule.book.declarations import Json
from integrule.book.rule import Form
from integrule.terms.term import Term, X

SOLVER_WORDS = frozenset({
    "bezout", "combination", "osculating_power", "polynomial_solution", "quadratic_residues",
    "solve_by_ansatz", "solve_first_order", "solve_in_tower", "split_chain", "split_homogeneous",
    "where_zero", "rationalising_variable", "conic_variable", "torsion_logarithm",
    "symmetric_parts",
})  # fmt: skip


def solvers_of(form: Form) -> frozenset[str]:
    return form.mentions & SOLVER_WORDS


def is_refuted(form: Form, goal: Term, replacement: Term, operators: Mapping[str, Json]) -> bool:
    """Whether a solver took part in this step, and the step is false."""
    if not solvers_of(form):
        return False
    integrals = [
        name
        for name, operator in operators.items()
        if operator.get("derivative") == operator["arguments"][0]
    ]
    if goal.head not in integrals or goal.args[1:] != (X,):
        return False
    return is_shown_to_differ(replacement, goal.args[0], integrals)
