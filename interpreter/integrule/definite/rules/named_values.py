"""Special functions in a value, reduced by the book's rules for the operator `Value`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from integrule.algebra.comparison import as_number
from integrule.algebra.simplification import simplify
from integrule.algebra.table_formulas import MAX_DEGREE, hyper_coefficients, truncated
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.constants import settled
from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.book.tiers import VALUE
from integrule.definite.rules.contiguous import Fit, Known, fits, shifted
from integrule.definite.rules.gamma_products import Series, cancelled, is_pole
from integrule.definite.rules.signs import own_names
from integrule.errors import TooLargeError, Undecided
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import add, base_and_exponent, div, power, split_constant, sub
from integrule.terms.term import ONE, Term, X, head_mask, node, number, symbol
from integrule.terms.traversal import replace, subterms, transform

if TYPE_CHECKING:
    from integrule.definite.rules.setting import Setting

_DEEPEST = 40
_MOST_DIFFERENTIATIONS = 8
_ARGUMENT = symbol("z")
_FAILURES = (NotApplicable, ZeroDivisionError, TooLargeError, NoValue, Undecided)
_forms: WeakKeyDictionary[Library, dict[str, list[Form]]] = WeakKeyDictionary()
# So that an elementary value does not have these rules compiled.
SPECIAL = head_mask(
    "hyper", "polylog", "polygamma", "zeta", "loggamma", "lerchphi", "besselj", "bessely",
    "besseli", "besselk", "uppergamma", "lowergamma", "expint", "elliptic_k", "elliptic_e",
    "appellf1",
)  # fmt: skip


def _forms_by_head(library: Library) -> dict[str, list[Form]]:
    if library not in _forms:
        found: dict[str, list[Form]] = {}
        for form in library.candidates(node(VALUE, (ONE,))):
            found.setdefault(form.pattern.term.args[0].head, []).append(form)
        _forms[library] = found
    return _forms[library]


def named(term: Term, setting: Setting, depth: int = 0) -> Term:
    if not term.heads & SPECIAL or depth > _DEEPEST:
        return term

    def reduced(part: Term) -> Term:
        if part.head not in _forms_by_head(setting.library):
            return part
        with suppress(*_FAILURES):
            other = (
                _hypergeometric(part, setting) if part.head == "hyper" else _by_rule(part, setting)
            )
            if other is not part:
                return named(other, setting, depth + 1)
        return part

    return transform(term, reduced, only_with_x=False)


def _by_rule(part: Term, setting: Setting) -> Term:
    part = node(part.head, tuple(as_number(arg) or simplify(arg) for arg in part.args))
    for form in _forms_by_head(setting.library)[part.head]:
        for bindings in form.pattern.match(node(VALUE, (part,))):
            if (value := setting.applied_aside(form, bindings)) is not None:
                return value
    return part


def _hypergeometric(part: Term, setting: Setting) -> Term:
    tops, bottoms, z = part.args
    series = cancelled(Series([*tops.args], [*bottoms.args], simplify(z)))
    degrees = [-top.p for top in series.tops if is_pole(top)]
    if degrees and min(degrees) <= MAX_DEGREE:
        coefficients = hyper_coefficients(
            series.term.args[0], series.term.args[1], min(degrees) + 1
        )
        return truncated(coefficients, z, is_exact=True)
    for known, root in _closed_forms(series, setting):
        with suppress(*_FAILURES):
            if not own_names(root):
                scratch = setting.signs.scratch()
                root = settled(root, scratch)
                setting.signs.adopt(scratch)
            if setting.signs.has_value(value := replace(known.value, {X: root})):
                return value
    return part if series.term.size == part.size else series.term


def _closed_forms(series: Series, setting: Setting) -> Iterator[tuple[Known, Term]]:
    """Each with the value of its x."""
    for top, bottom in product(series.tops, series.bottoms):
        gap = as_number(sub(top, bottom))
        if gap is not None and gap.q == 1 and 0 < gap.p <= _MOST_DIFFERENTIATIONS:
            tops, bottoms = [*series.tops], [*series.bottoms]
            tops.remove(top)
            bottoms.remove(bottom)
            for known, root in _closed_forms(Series(tops, bottoms, series.argument), setting):
                with suppress(*_FAILURES):
                    for k in range(gap.p if known.value.has_x else 0):
                        known = known.raised(add(bottom, number(k)))
                    if known.value.has_x:
                        yield known, root
            break
    for form in _forms_by_head(setting.library)["hyper"]:
        above, below, argument = form.pattern.term.args[0].args
        if (len(above.args), len(below.args)) == (len(series.tops), len(series.bottoms)):
            if argument.q and argument is not series.argument:
                continue
            for fit in fits(above, below, series):
                with suppress(*_FAILURES):
                    yield _closed_form(form, fit, argument, series, setting)


def _closed_form(
    form: Form, fit: Fit, argument: Term, series: Series, setting: Setting
) -> tuple[Known, Term]:
    """The pattern's argument is a number, or `scale*z^degree`. For a square, z is positive."""
    if _ARGUMENT not in subterms(argument):
        value = None if any(fit.shifts) else setting.applied_aside(form, fit.names)
        if value is None:
            raise NotApplicable
        return Known(value, ONE, ONE), ONE
    scale, rest = split_constant(replace(argument, {_ARGUMENT: X}))
    degree, base = base_and_exponent(rest)[1], div(series.argument, scale)
    if degree is not ONE and setting.signs.peek(base) != 1:
        raise NotApplicable
    root = power(base, div(ONE, degree))
    value = setting.applied_aside(form, {**fit.names, "z": root}, {**fit.names, "z": X})
    if value is None:
        raise NotApplicable
    if degree is not ONE:
        setting.signs.sign(base)
    return shifted(Known(value, scale, degree), fit, len(series.tops)), root
