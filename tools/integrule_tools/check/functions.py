"""Whether an entry of the table of functions is true: each field is tested against its values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import cycle, islice, product
from typing import Any

from integrule.algebra.table_formulas import first_case, holds, polynomial_written_out, written_out
from integrule.book.building.function_lint import entry_complaints
from integrule.errors import Fault, OutOfTime
from integrule.functions.entry import INFINITE, Function, split_case
from integrule.numerics.context import context
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import add, mul, sub
from integrule.terms.clock import time_limit
from integrule.terms.functions import REWRITTEN, call
from integrule.terms.term import LIST, ZERO, I, Term, node, number
from integrule.terms.traversal import transform
from integrule.text.function_formulas import formula, instance, names_of, tree_of
from integrule.text.reading import build
from integrule_tools.check.findings import ERROR, UNCHECKED, Finding

_SECONDS = 60
_BY_QUADRATURE = ("elliptic_pi", "lerchphi")  # in Arb, over much of the plane
_WITH_PAIRS_OF_LISTS = ("meijerg",)
_DIGITS, _TOLERANCE = 40, 1e-9
_STEP, _HAIR, _NEAR = number(1, 10**10), number(1, 10**24), number(1, 10**12)
_SERIES_TERMS, _SERIES_TOLERANCE = 12, 1e-7


def _numbers(text: str) -> list[Term]:
    return [formula(item) for item in text.split(";")]


_REALS = _numbers("2/5; -3/5; 23/10; -17/10; -1/5")
_IMAGINARY = _numbers("3*I/5; -7*I/4; 9*I/5; -I/3")
_COMPLEX = _numbers("3/10 + 6*I/5; -4/5 - I/2")
_LANDMARKS = _numbers("0; 1; -1; -2; pi/2; pi; I; -I; I*pi/2; I*pi")
_DIRECTIONS = _numbers("1; -1; I; -I; 3/5 + 4*I/5; -3/5 + 4*I/5; -4/5 - 3*I/5")
# Each row has the first parameter, the second, and so on.
_PARAMETERS = [_numbers(row) for row in ("1/3; 3/4; 5/2", "3; 2; 1/3", "0; 1/5; 2", "1; 1; 3/2")]
_PARAMETERS += [_numbers("-2; 5/3; 1/4")]


def check_function(function: Function) -> list[Fault]:
    findings = [Finding(ERROR, each.message, each.hint) for _, each in entry_complaints(function)]
    if not findings and function.sources:
        findings = [Finding(UNCHECKED, "checking it took too long")]
        with suppress(OutOfTime), time_limit(_SECONDS):
            findings = list(_Trial(function).findings())
    return [
        Fault(function.file, function.line, f"{function.form}: {m}", hint=hint, severity=severity)
        for severity, m, hint in findings
    ]


Pair = tuple[Sequence[Term], Any, Any]  # arguments, and two values there that should be equal


class _Trial:
    def __init__(self, function: Function) -> None:
        self.function, self.point = function, Point({}, _DIGITS)
        self.is_slow = (
            function.sources[0] in ("mpmath", "integral") or function.head in _BY_QUADRATURE
        )
        self.points = _REALS + (_IMAGINARY + _COMPLEX if function.head != "atan2" else [])
        if self.is_slow:
            self.points = [_REALS[0], _REALS[1], _COMPLEX[1]]

    def findings(self) -> Iterator[Finding]:
        function = self.function
        if all(self.at(args) is None for args in self.samples(self.points)):
            yield Finding(UNCHECKED, "it could not be evaluated at any point")
            return
        for field in function.sources[1:]:
            yield from self.judged(f"`{field}`", self.other_source(field))
        for name, text in function.derivative.items():
            yield from self.judged(f"the derivative `{text.strip()}`", self.slopes(name, text))
        for left, right in {**function.symmetries, **function.compositions}.items():
            yield from self.judged(f"`{left}`", self.identity(left, right))
        if function.singular_form:
            yield from self.judged("`singular_form`", self.identity("", function.singular_form))
        if function.recurrence:
            raised = function.form.replace("(", "(1 + ", 1)
            yield from self.judged("`recurrence`", self.identity(raised, function.recurrence))
        if function.polynomial:
            yield from self.judged("`polynomial`", self.polynomials())
        for case, text in function.values.items():
            yield from self.judged(f"the value of `{case}`", self.special_values(case, text))
        for field in ("at_zero", "at_one", "at_infinity"):
            for condition in getattr(function, field):
                yield from self.judged(f"`{field}` ({condition})", self.series(field, condition))
        yield from self.range_findings()
        if (
            function.analytic
            and not function.lists
            and not self.is_slow
            and function.head not in REWRITTEN
        ):
            yield from islice(self.continuity_findings(), 1)

    def judged(self, subject: str, pairs: Iterator[Pair]) -> Iterator[Finding]:
        confirmed = False
        for args, found, wanted in pairs:
            if found is None or wanted is None:
                continue
            if not _is_close(found, wanted):
                hint = f"it gives {_shown(found)}, and the function {_shown(wanted)}"
                yield Finding(ERROR, f"{subject} is wrong at {self.place(args)}", hint)
                return
            confirmed = True
        if not confirmed:
            yield Finding(UNCHECKED, f"{subject} could not be tested at any point")

    def place(self, args: Sequence[Term]) -> str:
        pairs = zip(self.function.parameters, args, strict=True)
        return ", ".join(f"{name} = {arg}" for name, arg in pairs)

    def samples(self, points: Sequence[Term]) -> Iterator[list[Term]]:
        function = self.function
        is_few = len(function.parameters) == 1 or self.is_slow
        rows = _PARAMETERS[:1] if is_few else _PARAMETERS
        for row, z in product(rows, points):
            values = cycle(row)
            args = [
                z if k == function.place else next(values) for k in range(len(function.parameters))
            ]
            for name in function.lists:
                k = function.parameters.index(name)
                args[k] = node(LIST, (args[k],))
                if function.head in _WITH_PAIRS_OF_LISTS:
                    args[k] = node(LIST, (args[k], node(LIST, ())))
            yield args

    def value(self, term: Term) -> Any:
        try:
            return self.point.value(term)
        except NoValue:
            return None

    def at(self, args: Sequence[Term]) -> Any:
        """The function's own value. `call` would look it up in the table that is on trial."""
        if self.function.head in REWRITTEN and not self.function.arb:
            return self.formula(self.function.form, args)
        return self.value(node(self.function.head, tuple(args)))

    def formula(self, text: str, args: Sequence[Term]) -> Any:
        try:
            return self.value(instance(self.function, text, args))
        except ZeroDivisionError:
            return None

    def moved(self, args: Sequence[Term], step: Term, place: int | None = None) -> list[Term]:
        place = self.function.place if place is None else place
        return [add(arg, step) if k == place else arg for k, arg in enumerate(args)]

    def other_source(self, field: str) -> Iterator[Pair]:
        others = dict.fromkeys({*self.function.sources} - {field}, "")
        alone = self.function._replace(**others, values={})  # type: ignore[arg-type]
        for args in self.samples(self.points):
            found = None
            with suppress(NoValue):
                found = self.point.value_by(alone, args)
            yield args, found, self.at(args)

    def slopes(self, name: str, text: str) -> Iterator[Pair]:
        place = self.function.parameters.index(name)
        for args in self.samples(self.points):
            if call(self.function.head, *args).head != self.function.head:
                continue  # no such term is ever differentiated
            step = mul(I, _STEP) if args[place] in _IMAGINARY else _STEP  # so as to stay on a cut
            above, below = (
                self.at(self.moved(args, h, place)) for h in (step, mul(number(-1), step))
            )
            if above is not None and below is not None:
                yield args, self.formula(text, args), (above - below) / (2 * self.value(step))

    def identity(self, left: str, right: str) -> Iterator[Pair]:
        for args in self.samples(self.points):
            yield (
                args,
                self.formula(right, args),
                self.formula(left, args) if left else self.at(args),
            )

    def polynomials(self) -> Iterator[Pair]:
        for args in self.samples(self.points[::4]):
            if polynomial := polynomial_written_out(node(self.function.head, tuple(args))):
                yield args, self.value(polynomial), self.at(args)

    def special_values(self, case: str, text: str) -> Iterator[Pair]:
        """Against a point close by, since an evaluator may itself rest on this value."""
        function, (form, condition) = self.function, split_case(case)
        slots: Any = tree_of(function, form)
        for sample in self.samples(_REALS[:1]):
            args = [build(slot, names_of(function, sample)) for slot in slots[1:]]
            if not holds(function, condition, args):
                continue
            directions = _DIRECTIONS[:4] if function.analytic else [ZERO]
            close = [self.at(self.moved(args, mul(d, _HAIR))) for d in directions]
            close = [value for value in close if value is not None]
            if text == INFINITE:
                farther = self.at(self.moved(args, _NEAR))
                if close and farther is not None:
                    is_growing = abs(close[0]) > 1.5 * abs(farther) > 1
                    yield args, close[0] if is_growing else context().inf, close[0]
            elif close and (found := self.formula(text, args)) is not None:
                yield args, found, min(close, key=lambda value: abs(value - found))

    def series(self, field: str, condition: str) -> Iterator[Pair]:
        function, cases = self.function, getattr(self.function, field)
        size = number(40) if field == "at_infinity" else number(1, 50)
        points = [add(number(field == "at_one"), mul(size, d)) for d in _DIRECTIONS]
        for args in self.samples(points):
            side = _sign(self.value(args[function.place]).real)
            chosen = first_case(function, cases, args, lambda: side)  # noqa: B023
            if chosen is not cases[condition] or (wanted := self.at(args)) is None:
                continue
            with suppress(ZeroDivisionError):
                form = written_out(function, chosen, args, _SERIES_TERMS)
                found, most = (self.value(_with_errors(form, weight)) for weight in (0, 1))
                if found is not None and most is not None:
                    slack = _SERIES_TOLERANCE * abs(wanted) + 10 * abs(most - found)
                    yield args, wanted if abs(found - wanted) <= slack else found, wanted

    def range_findings(self) -> Iterator[Finding]:
        function = self.function
        bound = function.bound and self.value(formula(function.bound))
        for args in (
            self.samples([*_REALS, number(9), number(-40)]) if bound or function.on_reals else ()
        ):
            if (value := self.at(args)) is None:
                continue
            sign = _sign(self.value(args[function.place]))
            wanted = {"positive": 1, "sign of z": sign}.get(function.on_reals)
            if function.on_reals and (value.imag or wanted not in (None, _sign(value))):
                yield Finding(ERROR, f"`on_reals` is wrong at {self.place(args)}")
                return
            if bound and not value.imag and abs(value) > bound:
                yield Finding(ERROR, f"`bound` is passed at {self.place(args)}")
                return

    def continuity_findings(self) -> Iterator[Finding]:
        for args in self.samples(_REALS + _IMAGINARY):
            across = _NEAR if args[self.function.place] in _IMAGINARY else mul(I, _NEAR)
            left, right = (self.at(self.moved(args, h)) for h in (across, sub(ZERO, across)))
            if left is None or right is None or _is_close(left, right):
                continue
            cuts = [self.formula(text, args) for text in self.function.cuts]
            if not any(cut is not None and not cut.imag and cut < 0 for cut in cuts):
                message = f"it jumps at {self.place(args)}, where none of its `cuts` is negative"
                yield Finding(ERROR, message, "list a formula that is, such as `cuts: [z]`")
        for args in self.samples(_LANDMARKS):
            close, farther = (self.at(self.moved(args, h)) for h in (_HAIR, _NEAR))
            if close is None or farther is None or not abs(close) > 1.5 * abs(farther) > 1:
                continue
            if all(
                self.formula(text, args) for text in (*self.function.cuts, *self.function.breaks)
            ):
                message = (
                    f"it is infinite at {self.place(args)}, where none of its `breaks` is zero"
                )
                yield Finding(ERROR, message, "list a formula that is, such as `breaks: [z]`")


def _with_errors(term: Term, weight: int) -> Term:
    def changed(part: Term) -> Term:
        return mul(number(weight), part.args[0]) if part.head == "O" else part

    return transform(term, changed, only_with_x=False)


def _is_close(found: Any, wanted: Any) -> bool:
    return bool(abs(found - wanted) <= _TOLERANCE * (1 + abs(wanted)))


def _sign(value: Any) -> int:
    return int(value > 0) - int(value < 0)


def _shown(value: Any) -> str:
    return str(context().nstr(value, 8))
