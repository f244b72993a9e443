"""Which of two right values a reader would rather have."""

from __future__ import annotations

from integrule.analysis.complex_parts import looks_complex
from integrule.functions.table import NAMES
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import Term, head_mask

_ELEMENTARY = ("log", "Abs", "sign", "floor", "ceiling", "Heaviside", "re", "im", "atan2", "arg")
SPECIAL = head_mask(*{*NAMES} - {*_ELEMENTARY, *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC})
_HYPERGEOMETRIC, _HIGHER = head_mask("hyper"), head_mask("appellf1", "meijerg", "RootSum")
_SUSPECT = head_mask("polylog", "elliptic_f", "elliptic_pi") | _HYPERGEOMETRIC | _HIGHER
_SIZE_OF_ANY_VALUE = 60


def cost(value: Term) -> float:
    """Its size, more for each higher class of function and for `I`."""
    classes = sum(
        bool(value.heads & mask) for mask in (SPECIAL, _HYPERGEOMETRIC | _HIGHER, _HIGHER)
    )
    return float(value.size * 2.5**classes * (4 if looks_complex(value) else 1))


def is_plain(value: Term, integrand: Term) -> bool:
    """Whether it is not worth looking for another."""
    if value.heads & _SUSPECT or (looks_complex(value) and not looks_complex(integrand)):
        return False
    return value.size <= _SIZE_OF_ANY_VALUE + 3 * integrand.size
