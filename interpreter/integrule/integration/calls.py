"""From the arguments of `derive` to a derivation, whatever kind of object the integrand is."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Number
from typing import Any

from integrule.book.library import Library
from integrule.integration.derivation import Derivation
from integrule.integration.solving import derived, derived_if_elementary


def answered(
    library: Library, integrand: Any, ranges: Sequence[Any], timeout: Any, conds: Any
) -> Derivation:
    if not isinstance(integrand, str | Number):
        if conds is None and (found := derived_if_elementary(library, integrand, ranges, timeout)):
            return found
        from integrule.objects.kinds import is_plain  # it imports SymPy

        if not is_plain(integrand):
            from integrule.integration.compound import derived_in_parts

            return derived_in_parts(library, integrand, ranges, timeout, conds)
    return derived(library, integrand, ranges, timeout, conds)
