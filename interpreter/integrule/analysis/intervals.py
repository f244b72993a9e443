"""The ends of a real interval."""

from integrule.terms.arithmetic import neg
from integrule.terms.term import INFINITY, Term

MINUS_INFINITY = neg(INFINITY)


def is_infinite(end: Term) -> bool:
    return end is INFINITY or end is MINUS_INFINITY
