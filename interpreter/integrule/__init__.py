"""A symbolic integrator whose whole knowledge is a book of rules in YAML."""

from integrule.book.rule import Rule
from integrule.errors import ExpressionError, IntegruleError, RuleError
from integrule.integration.derivation import Derivation, Step
from integrule.integration.rulebook import RuleBook, derive, integrate

__version__ = "0.1.0"
__all__ = [
    "Derivation",
    "ExpressionError",
    "IntegruleError",
    "Rule",
    "RuleBook",
    "RuleError",
    "Step",
    "derive",
    "integrate",
]
