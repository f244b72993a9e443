"""The shape of a rule, narrowed by the conditions that the index can decide without loading it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from integrule.book.declarations import Json
from integrule.book.rule import parsed_pattern
from integrule.errors import TooLargeError
from integrule.patterns.shape import ALTERNATIVE, Shape, shape_of
from integrule.patterns.traits import SYMBOLIC_EXPONENT
from integrule.patterns.variables import FUNCTION
from integrule.terms.term import ADD, EXPONENTIAL, MUL, POW, ROOT, Term, number
from integrule.text.reading import build, subtrees
from integrule.text.syntax import Tree

_ONLY_ARITHMETIC = ("algebraic", "rational_function", "polynomial")


def indexed_shape(form: Json) -> Shape:
    """`form` is a parsed variant."""
    term, variables = parsed_pattern(form)
    if form["pattern"][2:] != ["x"]:  # a name may be bound outside the subject
        return shape_of(term.args[0], variables)
    subject, names = form["pattern"][1], variables.names_in(term)
    conditions = list(conjuncts(form["conditions"]))
    plain = [c[1] for c in conditions if c[0] in _ONLY_ARITHMETIC]
    outer = [name for name in form["kinds"] if [name, "x"] in plain]  # as in `algebraic(f(x))`
    shape = shape_of(term.args[0], variables, [*plain, *outer])
    needs = {*shape.needs}
    parts = [*names, *[part for part in subtrees(subject) if _is_any_call(part, form["kinds"])]]
    for condition in conditions:
        if (heads := _heads_asked_for(condition, parts)) is not None:
            needs.add(ALTERNATIVE.join(sorted(heads)))
    for name in _exponents(subject, form["kinds"]):
        if ["not", ["rational", name]] in conditions:
            shape = shape._replace(traits=shape.traits | SYMBOLIC_EXPONENT)
        if _is_no_integer(name, conditions):
            needs.add(ROOT)
    if ["is_sum", subject] in conditions:
        shape = shape._replace(heads=[ADD])
    return shape._replace(needs=sorted(needs), allows=[] if subject in plain else shape.allows)


def _exponents(subject: Tree, kinds: Json) -> list[str]:
    """The names that are exponents of factors with x, such as `(1 + x)^p` or `Q^p`."""
    factors = subject[1:] if isinstance(subject, list) and subject[0] == MUL else [subject]
    powers = [part for part in factors if isinstance(part, list) and part[0] == POW]
    return [
        exponent
        for _, base, exponent in powers
        if isinstance(exponent, str) and exponent != "x" and exponent not in kinds
        if "x" in subtrees(base) or (len(factors) > 1 and isinstance(base, str) and base in kinds)
    ]


def _is_no_integer(name: str, conditions: list[list[Any]]) -> bool:
    multiples = [name, *([MUL, k, name] for k in (2, 3, 4))]
    denials = [["not", [kind, each]] for kind in ("integer", "rational") for each in multiples]
    for head, *args in conditions:
        if [head, *args] in denials or (head in ("fraction", "half_integer") and name in args):
            return True
        if head == "one_of" and args[0] == name and all(map(_is_fraction, args[1:])):
            return True
    below = [_number(c[1]) for c in conditions if c[0] == "<" and c[2] == name]
    above = [_number(c[2]) for c in conditions if c[0] == "<" and c[1] == name]
    return any(a and b and a.q == 1 and b is number(a.p + 1) for a in below for b in above)


def _number(tree: Tree) -> Term | None:
    """The value of a formula in whole numbers alone, such as `-1/4`."""
    if not all(_is_arithmetic(part) for part in subtrees(tree)):
        return None
    try:
        return build(tree)
    except (ZeroDivisionError, TooLargeError):
        return None


def _is_arithmetic(part: Tree) -> bool:
    return isinstance(part, int) or (isinstance(part, list) and part[0] in (MUL, POW))


def _is_fraction(tree: Tree) -> bool:
    value = _number(tree)
    return value is not None and value.q > 1


def conjuncts(conditions: list[Any]) -> Iterator[list[Any]]:
    for condition in conditions:
        if condition[0] == "and":
            yield from conjuncts(condition[1:])
        elif condition[0] == "not" and condition[1][0] == "or":
            yield from conjuncts([["not", part] for part in condition[1][1:]])
        else:
            yield condition


def _is_any_call(part: Tree, kinds: Json) -> bool:
    """Like `F(v)`, which stands in the integrand just as it is written."""
    if not isinstance(part, list) or kinds.get(part[0]) != FUNCTION:
        return False
    return all(isinstance(arg, str) and arg in kinds for arg in part[1:])


def _heads_asked_for(condition: list[Any], names: list[Tree]) -> set[str] | None:
    head, *args = condition
    if head == "or":
        parts = [_heads_asked_for(arg, names) for arg in args]
        return None if None in parts else {name for part in parts for name in part or ()}
    if head in ("high_root", "root_in_divisor") and args[0] in names:
        return {ROOT}
    if head != "has" or args[0] not in names:
        return None
    if not all(isinstance(arg, str) and arg not in names for arg in args[1:]):
        return None
    return {EXPONENTIAL if name == "exp" else name for name in args[1:]} or None
