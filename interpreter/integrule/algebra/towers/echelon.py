"""Sparse elimination, one vector at a time, over any field whose elements have the operators."""

from __future__ import annotations

from typing import Any, TypeAlias

from integrule.terms.clock import check_deadline

Vector: TypeAlias = dict[Any, Any]  # its keys can be ordered, and it holds no zero


class Echelon:
    def __init__(self) -> None:
        self._pivots: dict[Any, tuple[Vector, Vector]] = {}

    def add(self, name: Any, vector: Vector) -> Vector | None:
        """Its weights by the names of earlier vectors. If it has none, it joins them."""
        rest, weights = self._reduced(vector)
        if not rest:
            return weights
        leading = rest[max(rest)]
        made_of = {key: -weight for key, weight in weights.items()}
        self._pivots[max(rest)] = (rest, {**made_of, name: leading / leading})
        return None

    def weights(self, vector: Vector) -> Vector | None:
        rest, weights = self._reduced(vector)
        return None if rest else weights

    def _reduced(self, vector: Vector) -> tuple[Vector, Vector]:
        rest: Vector = dict(vector)
        weights: Vector = {}
        while rest and (leading := max(rest)) in self._pivots:
            check_deadline()
            pivot, made_of = self._pivots[leading]
            scale = rest[leading] / pivot[leading]
            _add_multiple(rest, pivot, -scale)
            _add_multiple(weights, made_of, scale)
        return rest, weights


def _add_multiple(total: Vector, vector: Vector, scale: Any) -> None:
    for key, value in vector.items():
        if new := total[key] + scale * value if key in total else scale * value:
            total[key] = new
        else:
            del total[key]
