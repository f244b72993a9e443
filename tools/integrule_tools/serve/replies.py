"""What a worker answers to each kind of request."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from integrule import Case, Derivation, ExpressionError, IntegruleError, RuleBook, RuleError
from integrule.book.library import Library
from integrule.book.switches import needless_switches
from integrule.errors import Fault, OutOfTime
from integrule.sources.locations import BOOK_NAMES
from integrule.terms.clock import check_deadline, time_limit
from integrule.terms.term import LIST
from integrule.terms.traversal import replace, symbols_of
from integrule.text.reading import read
from integrule_tools.check.findings import ERROR, UNCHECKED
from integrule_tools.check.functions import check_function
from integrule_tools.check.report import DEFAULT_SAMPLES, check_rule
from integrule_tools.coverage_text import summary
from integrule_tools.rule_file import as_rule_file
from integrule_tools.serve.display import failure, rendered
from integrule_tools.serve.plot import approximation, figure
from integrule_tools.serve.query import Pairs, Query, Reply, Settings

Data = dict[str, Any]

_TYPED_FIELDS = ("integrand", "variable", "lower", "upper")
_A_MOMENT = 0.5  # an answer waits no longer for its plot, which the page then asks for
_AN_INSTANT = 1e-9  # reading has a time limit of its own


class Desk:
    """The books are read once, here. No request makes it open a file."""

    def __init__(self, settings: Settings) -> None:
        self.timeout = settings.timeout
        self._books = {name: Library(settings.rules, book=name) for name in BOOK_NAMES}
        self._library = lru_cache(maxsize=32)(self._edited)

    def reply(self, job: str, query: Query) -> Reply:
        try:
            return Reply(JOBS[job](self, query))
        except ExpressionError as error:
            fields = [name for name in _TYPED_FIELDS if getattr(query, name) == error.text != ""]
            field = next(iter(fields), "integrand")
            return failure(error.reason, 422, field=field, text=error.text, position=error.position)
        except RuleError as error:
            return Reply({"error": str(error), **_verdict("unreadable", error.faults)}, 422)
        except IntegruleError as error:
            return failure(str(error), 422)
        except Exception:
            traceback.print_exc()
            return failure("integrule failed on this; its terminal has the details", 500)

    def _edited(self, book: str, edits: Pairs) -> Library:
        if not edits:
            return self._books[book]
        return self._library(book, edits[:-1]).with_draft(*edits[-1])

    def _derivation(self, query: Query, timeout: float) -> Derivation:
        if bool(query.lower) != bool(query.upper):
            raise IntegruleError("a definite integral needs both limits")
        variable = query.variable or None
        over = (variable, query.lower, query.upper) if query.lower else variable
        book = RuleBook(self._library(query.book, query.edits))
        return book.derive(query.integrand, over, timeout=timeout)

    def preview(self, query: Query) -> Data:
        """The integral as it is read."""
        integral = self._derivation(query, _AN_INSTANT).to_dict(steps=False)["input"]
        return {"html": rendered("preview.html", integral=integral, book=query.book)}

    def integrate(self, query: Query) -> Data:
        derivation = self._derivation(query, self.timeout)
        data = derivation.to_dict(steps=False)
        edited = dict(query.edits)
        html = rendered(
            "answer.html", **data, derivation=derivation, book=query.book, edited=edited,
            constant=_constant_for(data["input"]), query=query,
            approximation=approximation(data["result"]), figure=figure(data, query, _A_MOMENT),
        )  # fmt: skip
        used = {step.rule.file for step in derivation.steps}
        return {"html": html, "result": data["result"], "edits": sorted(used & edited.keys())}

    def plot(self, query: Query) -> Data:
        data = self._derivation(query, self.timeout).to_dict(steps=False)
        drawn = figure(data, query, self.timeout * 0.7)
        if lacks_answer := drawn.is_late and data["solved"]:
            drawn = figure({**data, "solved": False}, query, self.timeout * 0.3)
        return {"html": rendered("plot.html", figure=drawn, lacks_answer=lacks_answer)}

    def latex(self, query: Query) -> Data:
        return {"result": self._derivation(query, self.timeout).format("latex")}

    def covers(self, query: Query) -> Data:
        book = RuleBook(self._library(query.book, query.edits))
        coverage = book.covers(query.integrand, query.variable or None, timeout=2 * self.timeout)
        has_cases = any(case.example or case.given for case in coverage.cases)
        html = rendered(
            "covers.html", coverage=coverage, note=summary(coverage.cases) if has_cases else "",
            instance=lambda case: _instance(coverage.form, case), book=query.book,
            edited=dict(query.edits),
        )  # fmt: skip
        return {"html": html, "edits": []}

    def open(self, query: Query) -> Data:
        """The name and the text of a file with the rule. It is an edit, if one has the rule."""
        library = _home(self._library(query.book, query.edits), query.rule)
        edited = dict(query.edits)
        if query.rule not in library.places:
            raise IntegruleError(f"no rule has the id `{query.rule}`")
        rule = library.rule(query.rule)
        if rule.file in edited:
            return {"name": rule.file, "text": edited[rule.file]}
        name, text = f"{rule.id}.yaml", as_rule_file(library, rule).partition("\n")[2]
        return {"name": name, "text": f"{text}\n"}

    def _last_edit(self, query: Query) -> tuple[Library, list[str]]:
        if not query.edits:
            raise IntegruleError("the request has no rule file among its `edits`")
        library = self._library(query.book, query.edits)
        return library, [rule for rule in library.stores[0].places() if rule in library.places]

    def typeset(self, query: Query) -> Data:
        library, ids = self._last_edit(query)
        return {"html": rendered("rules.html", rules=map(library.rule, ids))}

    def check(self, query: Query) -> Data:
        library, ids = self._last_edit(query)
        name = query.edits[-1][0]
        faults = [fault for fault in needless_switches(library) if fault.file == name]
        try:
            with time_limit(2 * self.timeout):
                for rule_id in ids:
                    found = check_rule(_home(library, rule_id), rule_id, DEFAULT_SAMPLES, seed=0)
                    check_deadline()  # a check that was cut short proves nothing, either way
                    faults += found
                for function in library.own.functions:
                    faults += check_function(function) if function.file == name else []
                    check_deadline()
        except OutOfTime:
            hint = "download the file and run `integrule check` on it"
            faults.append(Fault(name, 0, "the check ran out of time", "", hint, severity=UNCHECKED))
        severities = {fault.severity for fault in faults}
        return _verdict(next((s for s in (ERROR, UNCHECKED) if s in severities), "passed"), faults)


JOBS: dict[str, Callable[[Desk, Query], Data]] = {
    job.__name__: job
    for job in (
        Desk.preview, Desk.integrate, Desk.plot, Desk.latex, Desk.covers,
        Desk.open, Desk.typeset, Desk.check,
    )
}  # fmt: skip


def _home(library: Library, rule_id: str) -> Library:
    """What the chosen book hands over is done by rules of the default book."""
    behind = library.fallback
    return behind if behind and rule_id in library.default.places() else library


def _verdict(verdict: str, faults: Sequence[Fault]) -> Data:
    return {"verdict": verdict, "html": rendered("verdict.html", verdict=verdict, faults=faults)}


def _constant_for(integral: str) -> str:
    """A free letter for the constant of integration, or nothing if the integral has limits."""
    with suppress(ExpressionError):
        term = read(integral, {})
        if term.head == "Integral" and term.args[-1].head != LIST:
            taken = {name.name for name in symbols_of(term)}
            return next((letter for letter in "CKD" if letter not in taken), "constant")
    return ""


def _instance(form: str, case: Case) -> Data:
    """The integrand and the variable of a case's simplest example, if there is one."""
    with suppress(ExpressionError, ZeroDivisionError):
        whole = read(form, {})
        if whole.head == "Integral" and case.example and not case.given:
            values = {read(name, {}): read(value, {}) for name, value in case.example.items()}
            integrand = str(replace(whole.args[0], values)).replace("**", "^")
            return {"integrand": integrand, "variable": str(whole.args[1])}
    return {}
