"""The differentials `f(w)*dw` that may be left when a derivative is taken from an element.

They are `dw/w`, rational functions of one generator, and those of the inverse functions and of the
named integrals. Which `w` to try is read from the poles and from the zeros of derivatives.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property, reduce
from itertools import combinations, permutations
from operator import add as plus
from operator import mul as times
from typing import NamedTuple

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.towers.residues import conjugate_poles, constant_combination
from integrule.algebra.towers.short_form import Writer
from integrule.algebra.towers.tower import Tower
from integrule.algebra.trig.forms import sibling
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, div, mul, power, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, MINUS_ONE, ONE, POW, TWO, E, Term, X, number
from integrule.terms.traversal import replace, subterms

_MAX_RATIONAL_DEGREE = 12
_MAX_SQUARE_TERMS = 60
_MULTIPLES = (1, -1, 2, -2, 3, -3)
_POWERS_BESIDE_LOGARITHM = range(-6, 8)


class Leftover(NamedTuple):
    """`value` is `at(f, w)*w'`. `w` is written as a term only if it is needed."""

    value: Ratio
    f: Term
    w: Term | Ratio


class Composition(NamedTuple):
    """`height` is the function `outer` at `value`."""

    outer: Term
    value: Ratio
    height: Ratio


class Leftovers:
    """`poles` are the irreducible factors of the denominators of `target` and of the slopes."""

    def __init__(self, writer: Writer, target: Ratio, poles: list[Polynomial]) -> None:
        self.tower: Tower = writer.tower
        self.write, self.target, self.poles = writer.short, target, poles
        self.conjugates = list(self._conjugates())

    def logarithmic(self) -> Iterator[Leftover]:
        tower = self.tower
        for pole in map(tower.whole, self.poles):
            with suppress(NotApplicable, ZeroDivisionError):
                yield Leftover(tower.derivative(pole) / pole, power(X, MINUS_ONE), pole)

    def of_generators(self) -> Iterator[Leftover]:
        """An exponent or an angle may be outside the tower, and so may `log(cos(z))`."""
        tower = self.tower
        for place, slope in tower.slopes.items():
            part = tower.parts[place]
            if part.kind == "exp":
                yield Leftover(slope / tower.generator(part.term), ONE, part.source)
            elif part.kind in ("sin", "tan"):
                rate = tower.of(tower.kernels.slopes[part.source])
                yield Leftover(rate, ONE, part.source)
                for name in ("tan",) if part.kind == "tan" else ("sec", "csc"):
                    wave = sibling(name, part.term)
                    yield Leftover(rate * tower.of(wave), call(wave.head, X), part.source)

    def _conjugates(self) -> Iterator[Leftover]:
        """`dw/(w^2 - k)` for poles in several generators. Its own further poles join the others."""
        tower = self.tower
        pending = [(pole, self.target) for pole in self.poles]
        for pole, value in pending:
            if not self._is_in_one_generator(pole):
                with suppress(NotApplicable, ZeroDivisionError):
                    w, k = conjugate_poles(tower, value, pole)
                    rate = tower.derivative(w) / (w * w - k)
                    new = [p for p, _ in tower.factors((w * w - k).top) if p not in self.poles]
                    pending += [(p, rate) for p in new]
                    self.poles += new
                    yield Leftover(rate, power(sub(power(X, TWO), self.write(k)), MINUS_ONE), w)

    def _is_in_one_generator(self, pole: Polynomial) -> bool:
        place, *others = self.tower.variables(pole)
        return not others and self.tower.parts[place].kind != "root"

    def rational(self) -> Iterator[Leftover]:
        """Those whose residues are irrational."""
        tower = self.tower
        yield from self.conjugates
        for pole in filter(self._is_in_one_generator, self.poles):
            [place] = tower.variables(pole)
            degree, part = int(pole.degrees()[place]), tower.parts[place]
            if place in tower.slopes and degree <= _MAX_RATIONAL_DEGREE:
                own, bottom = tower.generator(part.term), tower.whole(pole)
                for n in range(degree - 1):
                    f = div(power(X, number(n)), self._in_x(pole, place))
                    yield Leftover(own**n * tower.slopes[place] / bottom, f, part.term)

    def _in_x(self, polynomial: Polynomial, place: int) -> Term:
        parts = enumerate(map(self.tower.whole, self.tower.coefficients(polynomial, place)))
        return add(*[mul(self.write(c), power(X, number(k))) for k, c in parts])

    def of_squares(self) -> Iterator[Leftover]:
        """Where a radicand, a divisor, an exponent or an angle is `c + k*w^2`."""
        for outer, value, height in self._compositions():
            with suppress(NotApplicable, ZeroDivisionError):
                for c, k, w in self._squares(value):
                    square = add(self.write(c), mul(self.write(k), power(X, TWO)))
                    f = replace(outer, {X: square})
                    yield Leftover(height * self.tower.derivative(w), f, w)

    def of_two_roots(self) -> Iterator[Leftover]:
        """Where two radicands differ by a constant, as in the derivative of `acosh(w)`."""
        tower = self.tower
        bases = [base for base, k in tower.kernels.roots.items() if base.has_x and k % 2 == 0]
        for first, second in combinations(bases, 2):
            if (gap := tower.of(second) - tower.of(first)) and not tower.varies(gap):
                with suppress(NotApplicable, ZeroDivisionError):
                    w = (tower.of(first) + tower.of(second)) / 2
                    half, root = self.write(gap / 2), number(-1, 2)
                    f = mul(power(sub(X, half), root), power(add(X, half), root))
                    height = tower.of(mul(power(first, root), power(second, root)))
                    yield Leftover(height * tower.derivative(w), f, w)

    def of_quotients(self) -> Iterator[Leftover]:
        """`dw/(1 - k*w^2)` for `w = A/sqrt(k*A^2 + B)`."""
        tower = self.tower
        for base, degree in tower.kernels.roots.items():
            if base.head != ADD or not base.has_x or degree % 2 or len(base.args) > 2:
                continue
            for square in map(tower.of, base.args):
                with suppress(NotApplicable, ZeroDivisionError):
                    if (top := self._root(square)) is not None:
                        w, k = top * tower.of(power(base, number(-1, 2))), square / (top * top)
                        rate = tower.derivative(w) / (-square / tower.of(base) + 1)
                        f = power(sub(ONE, mul(self.write(k), power(X, TWO))), MINUS_ONE)
                        yield Leftover(rate, f, w)

    def _compositions(self) -> Iterator[Composition]:
        tower, root = self.tower, number(-1, 2)
        for part in (tower.parts[place] for place in tower.algebraic):
            if part.kind == "root" and part.term.has_x and part.degree % 2 == 0:
                height = tower.of(power(part.source, root))
                yield Composition(power(X, root), tower.of(part.source), height)
        if any(place in tower.dependent for place in tower.algebraic):
            powers = [
                part.args
                for part in subterms(tower.kernels.term, only_with_x=True)
                if part.head == POW
            ]
            written = [tower.of(base) for base, k in powers if base.head == ADD and k is MINUS_ONE]
            for value in _distinct([*written, *map(tower.whole, self.poles)]):
                yield Composition(power(X, MINUS_ONE), value, value**-1)
        yield from self._exponentials_and_waves

    @cached_property
    def _exponentials_and_waves(self) -> list[Composition]:
        tower, found = self.tower, []
        pairs = [
            (power(term.args[0], X), term.args[1])
            for term in tower.kernels.products
            if term.has_x and not term.args[0].has_x
        ]
        pairs += [(call(p.term.head, X), p.source) for p in tower.parts if p.kind in ("sin", "cos")]
        for outer, inner in pairs:
            with suppress(NotApplicable, ZeroDivisionError):
                height = tower.of(replace(outer, {X: inner}))
                found.append(Composition(outer, tower.of(inner), height))
        # The exponential in the derivative of an exponent has merged with its own.
        units = {i: tower.parts[i] for i in tower.slopes if tower.parts[i].kind == "exp"}
        for (i, unit), (j, nested) in permutations(units.items(), 2):
            if tower.slopes[i].top.degrees()[j] > 0:
                with suppress(NotApplicable, ZeroDivisionError):
                    value = tower.of(sub(unit.source, nested.source))
                    height = tower.generator(unit.term) / tower.generator(nested.term)
                    found.append(Composition(power(E, X), value, height))
        return found

    def _squares(self, value: Ratio) -> Iterator[tuple[Ratio, Ratio, Ratio]]:
        """`c, k, w` with `value == c + k*w^2`. Where `w` is 0 the derivative is, or a root."""
        tower = self.tower
        if len(value.top) + len(value.bottom) > _MAX_SQUARE_TERMS:
            return
        roots = [
            (tower.of(part.source), tower.of(power(part.source, HALF)))
            for part in tower.parts
            if part.kind == "root" and part.term.has_x and part.degree % 2 == 0
        ]
        zeros = [tower.derivative(value).top, *[radicand.top for radicand, _ in roots]]
        places = [factor for zero in zeros for factor, _ in tower.factors(zero)]
        places += [tower.generators[i] for i in tower.variables(value.top)]
        levels = [tower.level(value, place) for place in places]
        if not tower.varies(c := tower.whole(value.top // value.bottom)):
            levels.append(c)
        for c in _distinct(levels):
            for radicand, root in [(tower.constant(1), tower.constant(1)), *roots]:
                if (w := self._root(rest := (value - c) / radicand)) is not None:
                    yield c, rest / (w * w), w * root

    def _root(self, value: Ratio) -> Ratio | None:
        """Its square root, apart from a constant factor."""
        root = self.tower.constant(1)
        for side, sign in ((value.top, 1), (value.bottom, -1)):
            if any(side.degrees()[place] % 2 for place in self.tower.dependent):
                return None
            for factor, count in self.tower.factors(side):
                if count % 2:
                    return None
                root *= self.tower.whole(factor) ** (sign * count // 2)
        return root

    def of_exponents(self) -> Iterator[Leftover]:
        """`exp(w)*dw/(w - c)`, and the same for a sine and a cosine."""
        tower = self.tower
        for outer, value, height in self._exponentials_and_waves:
            with suppress(NotApplicable, ZeroDivisionError):
                levels = [tower.level(value, pole) for pole in self.poles]
                for c in _distinct([tower.constant(0), *levels]):
                    f = div(outer, sub(X, self.write(c)))
                    yield Leftover(height * tower.derivative(value) / (value - c), f, value)

    def of_products(self) -> Iterator[Leftover]:
        """`exp(w)*dw/(w - c)`, where `w` is a sum of several exponents and logarithms."""
        tower, logarithms = self.tower, {}
        for part in (tower.parts[place] for place in tower.slopes):
            with suppress(NotApplicable, ZeroDivisionError):
                if part.kind == "exp":
                    logarithms[part.source] = (tower.of(part.source), tower.generator(part.term))
                elif part.term.head == "log":
                    logarithms[part.term] = (tower.of(part.term), tower.of(part.term.args[0]))
        for pole in self.poles if len(logarithms) > 1 else ():
            counts = constant_combination(tower, {t: v[0] for t, v in logarithms.items()}, pole)
            if len(counts) < 2:
                continue
            value = reduce(plus, (logarithms[term][0] * k for term, k in counts.items()))
            height = reduce(times, (logarithms[term][1] ** k for term, k in counts.items()))
            if (c := tower.level(value, pole)) is not None:
                w = add(*[mul(number(k), term) for term, k in counts.items()])
                rate = tower.derivative(value) / (value - c)
                for k in _MULTIPLES:
                    f = div(power(E, mul(number(k), X)), sub(X, self.write(c)))
                    yield Leftover(height**k * rate, f, w)

    def of_logarithms(self) -> Iterator[Leftover]:
        """`w^k*dw/(log(w) + c)`."""
        tower = self.tower
        for pole in self.poles:
            place, *others = tower.variables(pole)
            part = tower.parts[place]
            if others or part.term.head != "log" or pole.degrees()[place] > 1:
                continue
            with suppress(NotApplicable, ZeroDivisionError):
                [w] = part.term.args
                bottom = replace(self.write(tower.whole(pole)), {part.term: call("log", X)})
                rate = tower.derivative(tower.of(w)) / tower.whole(pole)
                for k in _POWERS_BESIDE_LOGARITHM:
                    yield Leftover(tower.of(w) ** k * rate, div(power(X, number(k)), bottom), w)


def _distinct(values: Iterable[Ratio | None]) -> Iterable[Ratio]:
    return {str((value.top, value.bottom)): value for value in values if value is not None}.values()
