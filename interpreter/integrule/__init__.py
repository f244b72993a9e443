"""A symbolic integrator whose whole knowledge is a book of rules in YAML."""

from typing import TYPE_CHECKING

from integrule.book.rule import Rule
from integrule.errors import ExpressionError, IntegruleError, ProvisoWarning, RuleError
from integrule.integration.derivation import Derivation
from integrule.integration.rulebook import RuleBook, derive, in_sympy, integrate
from integrule.integration.step import Remark, Step

if TYPE_CHECKING:
    from integrule.coverage.records import Case, Coverage, Match
else:

    def __getattr__(name: str) -> type:
        """These are loaded when asked for, so that integrating starts no slower for them."""
        if name not in ("Case", "Coverage", "Match"):
            raise AttributeError(f"module 'integrule' has no attribute {name!r}")
        from integrule.coverage import records

        return getattr(records, name)


__version__ = "0.1.0"
__all__ = [
    "Case",
    "Coverage",
    "Derivation",
    "ExpressionError",
    "IntegruleError",
    "Match",
    "ProvisoWarning",
    "Remark",
    "Rule",
    "RuleBook",
    "RuleError",
    "Step",
    "derive",
    "in_sympy",
    "integrate",
]
