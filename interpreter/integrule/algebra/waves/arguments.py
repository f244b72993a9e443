"""What the exponents and angles in an expression are made of, and simpler ways to write them."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.polynomials.division import as_polynomial, partial_fractions
from integrule.algebra.simplification import collect
from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.algebra.waves.sums import WAVE_MASK
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, mul, power
from integrule.terms.functions import TRIGONOMETRIC, with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, MUL, ONE, POW, ZERO, Term, X, remembered
from integrule.terms.traversal import subterms


@remembered
def _arguments(term: Term) -> tuple[Term, ...]:
    """The outermost angles and exponents that depend on x."""
    if not term.x_heads & WAVE_MASK:
        return ()
    if term.head in TRIGONOMETRIC:
        return term.args
    if term.head == POW and term.args[1].has_x:
        return (term,) if term.args[0].has_x else term.args[1:]
    if term.head not in (ADD, MUL, POW):
        return (term,)  # any other function of them is taken as a whole
    return tuple(dict.fromkeys(argument for arg in term.args for argument in _arguments(arg)))


@remembered
def _variable_parts(term: Term) -> list[Term]:
    """The terms of the arguments, without their constant factors."""
    parts = dict.fromkeys(part for argument in _arguments(term) for part in linear_form(argument))
    return [part for part in parts if part is not ONE]


@condition
def only_in_arguments(u: Term) -> bool:
    """x occurs in `u` only in angles and exponents, which sums, products and powers combine."""
    if not u.has_x or u.head in TRIGONOMETRIC or (u.head == POW and not u.args[0].has_x):
        return True
    if u.head == POW:
        return not u.args[1].has_x and only_in_arguments(u.args[0])
    return u.head in (ADD, MUL) and all(map(only_in_arguments, u.args))


@condition
def linear_arguments(u: Term) -> bool:
    """Each angle and each exponent with x in `u` is linear, and no other function holds them."""
    return _variable_parts(u) == [X]


@condition
def polynomial_arguments(u: Term) -> bool:
    """The angles and exponents in `u` are polynomials, not all linear, and x is nowhere else."""
    parts = _variable_parts(u)
    return parts != [X] and all(map(is_polynomial, parts)) and only_in_arguments(u)


@function
def argument_part(u: Term) -> Term:
    """The `v` for which each angle and each exponent with x in `u` has the form `a + b*v`."""
    parts = _variable_parts(u)
    if len(parts) != 1:
        raise NotApplicable
    return parts[0]


@function
def argument_exponent(u: Term) -> Term:
    """The `n` for which each angle and each exponent with x in `u` has the form `a + b*x^n`."""
    base, exponent = base_and_exponent(argument_part(u))
    if base is not X or exponent.has_x:
        raise NotApplicable
    return exponent


@function
def argument_base(u: Term) -> Term:
    """The `c + d*x` inside powers or functions on which alone the angles and exponents depend."""
    bases: set[Term] = set()
    pending = list(_variable_parts(u))
    for part in pending:
        if is_linear(part):
            bases.add(part)
        else:
            pending += [arg for arg in part.args if arg.has_x]
    if len(bases) != 1 or ONE not in linear_form(base := bases.pop()):
        raise NotApplicable
    return base


@function
def argument_logarithm(u: Term) -> Term:
    """The one logarithm of x in the angles and exponents of `u`."""
    found = {
        inner
        for part in _variable_parts(u)
        for inner in subterms(part, only_with_x=True)
        if inner.head == "log"
    }
    if len(found) != 1:
        raise NotApplicable
    return found.pop()


@function
def with_standard_arguments(u: Term) -> Term:
    """`u` with its rational angles and exponents as `a + b*(c + d*x)^n`, or else multiplied out.

    A quadratic is always multiplied out, unless it is already written with a square.
    """
    return _with_arguments(u, {argument: _standard(argument) for argument in _arguments(u)})


@function
def in_terms_of_argument(u: Term) -> Term:
    """The `f` for which `at(f, argument_part(u))` is `u`, if x is nowhere else."""
    part = argument_part(u)
    if not only_in_arguments(u):
        raise NotApplicable
    forms = {argument: linear_form(argument) for argument in _arguments(u)}
    changes = {old: add(form.get(ONE, ZERO), mul(form[part], X)) for old, form in forms.items()}
    return _with_arguments(u, changes)


def _with_arguments(term: Term, changes: dict[Term, Term]) -> Term:
    def visit(part: Term) -> Term:
        if not part.x_heads & WAVE_MASK:
            return part
        if part.head in TRIGONOMETRIC:
            return with_args(part, [changes[part.args[0]]])
        if part.head == POW and not part.args[0].has_x:
            return power(part.args[0], changes[part.args[1]])
        if part.head in (ADD, MUL) or (part.head == POW and not part.args[1].has_x):
            return with_args(part, [visit(arg) for arg in part.args])
        return part

    return visit(term)


@remembered
def _standard(argument: Term) -> Term:
    parts = [part for part in linear_form(argument) if part is not ONE]
    bases = [base_and_exponent(part)[0] for part in parts]
    if not is_rational_function(argument) or (len(parts) == 1 and is_linear(bases[0])):
        return argument
    if not is_polynomial(argument):
        with suppress(NotApplicable):
            fractions = partial_fractions(argument)
            if len(linear_form(fractions).keys() - {ONE}) == 1:
                return fractions
        return argument
    ring, ratio = as_polynomial(argument)
    degree = ratio.degree
    if degree > 2 and ratio.coefficient(degree - 1):
        centre = -ratio.coefficient(degree - 1) / (ratio.coefficient(degree) * degree)
        constant = ratio - ratio.coefficient(degree) * (ring.x - centre) ** degree
        if constant.degree < 1:
            return add(ring.factored(constant), ring.factored(ratio - constant))
    return argument if all(base is X for base in bases) else collect(argument)


@function
def beside_waves(u: Term) -> Term:
    """The factors of `u` without an exponential or a trigonometric function of x."""
    return mul(ONE, *[part for part in factors_of(u) if not part.x_heads & WAVE_MASK])


@condition
def has_linear_wave(u: Term) -> bool:
    """`u` holds an exponential, trigonometric or hyperbolic function of a linear term."""
    waves = (p for p in subterms(u, only_with_x=True) if p.head == POW or p.head in TRIGONOMETRIC)
    return any(is_linear(wave.args[-1]) for wave in waves)
