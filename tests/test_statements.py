"""What the shipped rules say to a reader is complete, and true."""

import re
from dataclasses import replace

import pytest

from identities import identity_holds
from integrule.book.library import Library

RULES = list(Library([]).rules())
METHODS = [rule for rule in RULES if rule.kind == "method"]
# Their letters are tied by more than equations that define one after another.
PART_IN_PROSE = {"radicand.make-even", "exponential-times-sine.resonant", "floor.within-function"}


def rows_cited(rule):
    return [text for text in rule.reference if re.match(r"Rubi .*§", text)]


def test_every_method_states_its_form_and_identity():
    assert [rule.id for rule in METHODS if not (rule.form and rule.identity)] == []


def test_a_method_cites_no_row_of_the_specification_and_a_formula_three_at_most():
    assert [rule.id for rule in METHODS if rows_cited(rule)] == []
    assert [rule.id for rule in RULES if len(rows_cited(rule)) > 3] == []


def test_the_identities_hold():
    """Apart from those with a sum over terms that only the prose describes.

    Limits mean nothing to this test: `integrule check` has those methods done by quadrature.
    """
    stated = [rule for rule in METHODS if rule.identity and "Sum(" not in rule.identity]
    stated = [rule for rule in stated if not rule.id.startswith("definite.")]
    failing = {rule.id for rule in stated if not identity_holds(rule)}
    assert failing == PART_IN_PROSE


@pytest.mark.parametrize(("old", "new"), [("P*w - ", "P*w + "), ("P'*w", "P*w")])
def test_a_false_identity_is_noticed(old, new):
    [rule] = [rule for rule in METHODS if rule.id == "parts.differentiate-polynomial"]
    assert identity_holds(rule)
    assert not identity_holds(replace(rule, identity=rule.identity.replace(old, new)))
