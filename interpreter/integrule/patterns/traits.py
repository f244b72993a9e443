"""Traits of the arithmetic of a term, such as `x^2` within a sum, and those that a pattern needs.

Heads tell little about an algebraic term. A rule is not tried unless the term has all its traits.
"""

from __future__ import annotations

from integrule.algebra.powers.monomials import lacks_power_step
from integrule.algebra.structure import algebraic
from integrule.patterns.spellings import RECIPROCALS, other_heads
from integrule.patterns.variables import Variables
from integrule.terms.term import ADD, MUL, POW, SYMBOL, Term, X, remembered

_SUM, _POWER_OF_SUM, _NESTED_POWER, _RECIPROCAL, _POWER_OF_X = 1, 2, 4, 8, 16
_POWERS_OF_X = {2: 32, 3: 64, 4: 128}
_PLAIN = 255  # each of these has a second bit, for when it lies within a sum
_WITHIN_SUM = 8
SYMBOLIC_EXPONENT, _COEFFICIENT = 1 << 16, 1 << 17
POWER_STEP = 1 << 18  # x times the term may be a function of some other power of x


def traits_of(term: Term) -> int:
    found = _traits(term)
    for arg in term.args if term.head == MUL else ():
        if not arg.has_x:
            return found | _COEFFICIENT | POWER_STEP
    is_product_of_sums = found & _SUM and term.head != ADD and algebraic(term)
    return found if is_product_of_sums and lacks_power_step(term) else found | POWER_STEP


@remembered
def _traits(term: Term) -> int:
    found = 0
    for arg in term.args:
        if arg.has_x and arg.args:
            found |= _traits(arg)
    if term.head == ADD:
        return _as_sum(found)
    if term.head != POW or not term.args[0].has_x:
        return found
    base, exponent = term.args
    if not exponent.q:  # it may be any number in disguise
        found |= SYMBOLIC_EXPONENT | _RECIPROCAL | (sum(_POWERS_OF_X.values()) if base is X else 0)
    return found | _of_power(base, exponent, _traits(base), base.head in (MUL, POW))


def _as_sum(traits: int) -> int:
    return traits | _SUM | (traits & _PLAIN) << _WITHIN_SUM


def _of_power(base: Term, exponent: Term, of_base: int, is_nested: bool) -> int:
    found = _RECIPROCAL if exponent.p < 0 else 0
    if base is X:
        return found | _POWER_OF_X | (_POWERS_OF_X.get(exponent.p, 0) if exponent.q == 1 else 0)
    return found | (_POWER_OF_SUM if of_base & _SUM else 0) | (_NESTED_POWER if is_nested else 0)


def needed_traits(pattern: Term, variables: Variables) -> int:
    if not pattern.has_x and variables.is_constant(pattern):
        return 0
    needs_coefficient = pattern.head == MUL and needs_constant(pattern, variables)
    found = needed_within(pattern, variables)
    return found | _COEFFICIENT if needs_coefficient and variables.required(pattern) else found


def needed_within(pattern: Term, variables: Variables) -> int:
    """The traits of any term that has a part which matches."""
    if not variables.surely_has_x(pattern):
        return 0
    is_collection = pattern.head in (ADD, MUL)
    parts = variables.required(pattern) if is_collection else list(pattern.args)
    found = 0
    for part in parts:
        found |= needed_within(part, variables)
    if pattern.head == ADD:
        count = sum(map(variables.surely_has_x, parts)) + needs_constant(pattern, variables)
        return _as_sum(found) if count > 1 else found
    if pattern.head != POW or variables.may_be_first_power(pattern):
        return found
    base, exponent = pattern.args
    if not variables.surely_has_x(base) or _may_be_respelled(base, variables):
        return found
    of_base = needed_within(base, variables)
    return found | _of_power(base, exponent, of_base, _is_nested(base, variables))


def _may_be_respelled(base: Term, variables: Variables) -> bool:
    """Whether a power of it may match a term that has no power, as `1/sin(x)` does `csc(x)`."""
    if base.head not in (ADD, MUL):
        return base.head in RECIPROCALS or (base.head == POW and bool(other_heads(base)))
    return bool(other_heads(base)) and not needs_constant(base, variables)


def needs_constant(collection: Term, variables: Variables) -> bool:
    constants = [arg for arg in collection.args if variables.is_constant(arg)]
    if len(constants) != 1:
        return False
    [slot] = constants
    may_be_empty = variables.optional | variables.vanishing
    return bool(slot.q) or (slot.head == SYMBOL and slot.name not in may_be_empty)


def _is_nested(base: Term, variables: Variables) -> bool:
    """Whether only a product or a power can match it."""
    if base.head == POW:
        return not variables.may_be_first_power(base)
    if base.head != MUL:
        return False
    parts = [part for part in variables.required(base) if variables.surely_has_x(part)]
    is_product = len(parts) + needs_constant(base, variables) > 1
    return is_product or any(_is_nested(part, variables) for part in parts)
