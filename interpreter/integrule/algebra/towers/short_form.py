"""A short term for an element of a tower, by a small search among ways to bracket it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.ring import irreducible_factors, rational_term
from integrule.algebra.simplification import merge_powers, smallest
from integrule.algebra.towers.cancelling import fewest_terms
from integrule.algebra.towers.tower import Tower
from integrule.algebra.trig.forms import trig_product
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, mul, negated, power, terms_of
from integrule.terms.functions import with_args
from integrule.terms.term import ADD, MINUS_ONE, ONE, ZERO, Term, number, remembered

_MAX_FACTORINGS = 400  # after these, only the first way is tried
_LONG_ARGUMENT = 16
_WORTH_RESPELLING = 0.75


@remembered
def _respelt(kernel: Term) -> Term:
    """A function or a power, as the question wrote it unless its arguments can be much shorter."""
    if kernel.size < _LONG_ARGUMENT:
        return kernel
    try:
        writers = [(Writer(Tower(arg, with_slopes=False)), arg) for arg in kernel.args]
        short = with_args(
            kernel, [smallest(arg, w.short(w.tower.of(w.tower.kernels.term))) for w, arg in writers]
        )
    except (NotApplicable, ZeroDivisionError):
        return kernel
    return short if short.size < _WORTH_RESPELLING * kernel.size else kernel


class Writer:
    def __init__(self, tower: Tower) -> None:
        self.tower, self.factorings = tower, 0
        self._sums: dict[str, Term] = {}

    @cached_property
    def _symbols(self) -> list[Term]:
        return [_respelt(part.term) for part in self.tower.parts]

    @property
    def _is_fresh(self) -> bool:
        return self.factorings < _MAX_FACTORINGS

    def short(self, value: Ratio) -> Term:
        return self._fraction(self._in_roots(value))

    def up_to_constant(self, value: Ratio) -> Term:
        """A short term that differs from the value by a constant."""
        tower, value = self.tower, self._in_roots(fewest_terms(self.tower, value))
        choices = [value, *[value - level for level in self._levels(value)]]
        choices = list({str(choice.top): choice for choice in choices}.values())
        choices.sort(key=lambda choice: self._weight(choice.top))
        terms = [self._fraction(choice) for choice in choices[:2] if tower.varies(choice)]
        terms = [add(ZERO, *[t for t in terms_of(term) if t.has_x]) for term in terms]
        return smallest(*terms) if terms else ZERO

    def _levels(self, value: Ratio) -> Iterator[Ratio]:
        """Constants whose removal cancels a term of the numerator, or makes a factor repeat."""
        tower = self.tower
        tops, bottoms = (
            tower.by_monomials(side, len(tower.dependent)) for side in (value.top, value.bottom)
        )
        for key in [key for key in bottoms if key in tops][:12]:
            yield tops[key] / bottoms[key]
        for place in tower.variables(value.top)[:1]:
            top, bottom = value.top, value.bottom
            slope = top.derivative(place) * bottom - top * bottom.derivative(place)
            for factor, _ in tower.factors(slope):
                if (level := tower.level(value, factor)) is not None:
                    yield level

    def _weight(self, polynomial: Polynomial) -> int:
        return sum(len(factor) for factor, _ in self._factored(polynomial)[1])

    def _in_roots(self, value: Ratio) -> Ratio:
        """With each generator standing for its term, without the scale of a root."""
        tower = self.tower
        for place in tower.algebraic:
            if (
                tower.parts[place].kind == "root"
                and not (scale := tower.root_scale(place)).is_one()
            ):
                images = list(tower.generators)
                images[place] = images[place] * scale
                value = tower.ratio(value.top.compose(*images), value.bottom.compose(*images))
        return value

    def _factored(self, polynomial: Polynomial) -> tuple[Term, list[tuple[Polynomial, int]]]:
        self.factorings += 1
        if polynomial.is_constant():
            return rational_term(polynomial.leading_coefficient()), []
        content, factors = irreducible_factors(polynomial)
        return rational_term(content), factors

    def _fraction(self, value: Ratio) -> Term:
        tower = self.tower
        whole = mul(self._product(value.top), power(self._product(value.bottom), MINUS_ONE))
        best = trig_product(merge_powers(whole)) if tower.algebraic else whole
        if len(value.top) > 1 and not value.bottom.is_constant() and self._is_fresh:
            for parts in self._splits(value):
                best = smallest(best, add(*map(self._fraction, parts)))
        return best

    def _splits(self, value: Ratio) -> Iterator[list[Ratio]]:
        """The value as sums of simpler fractions."""
        tower, below = self.tower, self.tower.variables(value.bottom)
        for place in self._heaviest_first(value.top)[:3]:
            variable = tower.generators[place]
            if (
                place not in below
                or tower.leading(value.bottom, place) * variable ** value.bottom.degrees()[place]
                == value.bottom
            ):
                parts = [
                    c * variable**k for k, c in enumerate(tower.coefficients(value.top, place))
                ]
                ratios = [tower.ratio(part, value.bottom) for part in parts if not part.is_zero()]
                if len(ratios) > 1 and any(ratio.bottom != value.bottom for ratio in ratios):
                    yield ratios
                    if len(ratios) > 2:
                        yield [ratios[0], value - ratios[0]]
                    return
            elif value.top.degrees()[place] >= value.bottom.degrees()[place]:
                rest = tower.remainder(value.top, value.bottom, place) / value.denominator
                if len(rest.top) < len(value.top) >= len((value - rest).top):
                    yield [value - rest, rest]
                    return

    def _heaviest_first(self, polynomial: Polynomial) -> list[int]:
        used = [place for place, degree in enumerate(polynomial.degrees()) if degree > 0]
        return sorted(used, key=lambda i: (i not in self.tower.dependent, -self._symbols[i].size))

    def _product(self, polynomial: Polynomial) -> Term:
        if len(polynomial) <= 1:
            return self._expanded(polynomial)
        content, factors = self._factored(polynomial)
        parts = [(self._sum(factor), int(count)) for factor, count in factors]
        for index, (base, count) in enumerate(parts):
            if base.head == ADD and (opposite := negated(base)).size < base.size:
                parts[index], content = (opposite, count), mul(content, number((-1) ** count))
        product = mul(content, *[power(base, number(count)) for base, count in parts])
        sums = [factor for factor, _ in factors if len(factor) > 1]
        if len(sums) < 2 or len(polynomial) > sum(map(len, sums)):
            return product
        shared = polynomial.term_content()
        return smallest(product, mul(self._expanded(shared), self._expanded(polynomial / shared)))

    def _expanded(self, polynomial: Polynomial) -> Term:
        parts = [ZERO]
        for exponents, value in polynomial.terms():
            pairs = zip(self._symbols, exponents, strict=True)
            powers = [power(term, number(int(k))) for term, k in pairs if k]
            parts.append(trig_product(mul(rational_term(value), ONE, *powers)))
        return add(*parts) if len(parts) != 2 else parts[1]

    def _sum(self, polynomial: Polynomial) -> Term:
        """For an irreducible polynomial."""
        if len(polynomial) <= 2:
            return self._expanded(polynomial)
        key = str(polynomial)
        if key not in self._sums:
            forms = [add(*map(self._product, parts)) for parts in self._groupings(polynomial)]
            self._sums[key] = smallest(self._expanded(polynomial), *forms)
        return self._sums[key]

    def _groupings(self, polynomial: Polynomial) -> Iterator[list[Polynomial]]:
        """Ways to write it as a sum of polynomials that have factors."""
        tower = self.tower
        places = self._heaviest_first(polynomial)
        for place in places[:3]:
            variable, coefficients = tower.generators[place], tower.coefficients(polynomial, place)
            parts = [c * variable**k for k, c in enumerate(coefficients) if not c.is_zero()]
            if 1 < len(parts) < len(polynomial):
                yield parts
            if len(parts) > 2 and self._is_fresh:
                yield from self._completed_powers(polynomial, place)
                if len(places) > 1 and len(self._factored(polynomial - parts[0])[1]) > 1:
                    yield [parts[0], polynomial - parts[0]]
            if not self._is_fresh:
                return

    def _completed_powers(self, polynomial: Polynomial, place: int) -> Iterator[list[Polynomial]]:
        """If it is `r + a*f^k` and `r` lacks the generator, then `f` divides the derivative."""
        for factor, count in self._factored(polynomial.derivative(place))[1]:
            if len(factor) > 1 and factor.degrees()[place] > 0:
                with suppress(NotApplicable):
                    rest = self.tower.remainder(polynomial, factor ** (count + 1), place)
                    is_free = rest.top.degrees()[place] <= 0 and rest.bottom.is_one()
                    if is_free and rest and len(rest.top) + 1 < len(polynomial):
                        yield [rest.top, polynomial - rest.top]
