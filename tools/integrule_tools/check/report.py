"""Check some rules of a book, in several processes, and gather what is found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache, partial
from pathlib import Path

from integrule.book.library import Library
from integrule.book.switches import needless_switches
from integrule.errors import Fault
from integrule.functions.entry import Function
from integrule.functions.table import SHIPPED
from integrule.sources.locations import BOOK_NAMES, BOOKS, DEFAULT_BOOK
from integrule_tools.check.examples import run_example
from integrule_tools.check.findings import ERROR, UNCHECKED, WARNING, Finding
from integrule_tools.check.functions import check_function
from integrule_tools.check.mathematics import check_mathematics
from integrule_tools.check.shadowing import check_shadowing
from integrule_tools.check.slips import slips

DEFAULT_SAMPLES = 24
_RULES_WORTH_A_PROCESS = 12


@dataclass
class Report:
    faults: list[Fault] = field(default_factory=list)
    passed: int = 0
    functions_passed: int = 0

    def count(self, severity: str) -> int:
        return sum(fault.severity == severity for fault in self.faults)

    @property
    def is_clean(self) -> bool:
        return not self.count(ERROR) and not self.count(UNCHECKED)


def check(
    files: Sequence[Path] = (),
    context: Sequence[Path] = (),
    *,
    book: str = DEFAULT_BOOK,
    only: Sequence[str] = (),
    samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
    jobs: int = 1,
) -> Report:
    """Check `files`, or the whole book. `context` files are loaded too; `only` holds globs."""
    book = _book_of(files) or book
    shipped = Library([], book=book).shipped
    chapters = {(shipped.folder / name).resolve() for name in shipped.headers}
    chapters |= {Path(function.file).resolve() for function in SHIPPED}
    paths = tuple(dict.fromkeys(p for p in (*files, *context) if p.resolve() not in chapters))
    library = Library(paths, book=book)
    chosen = [rule for rule in _rules_of(library, files) if not only or _matches(rule, only)]
    report = Report([*library.faults, *needless_switches(library)])
    if jobs > 1 and len(chosen) > _RULES_WORTH_A_PROCESS:
        with ProcessPoolExecutor(jobs) as pool:
            work = partial(_check_in_worker, paths, book, samples, seed)
            results = list(pool.map(work, chosen, chunksize=4))
    else:
        results = [check_rule(library, rule, samples, seed) for rule in chosen]
    for faults in results:
        report.faults += faults
        report.passed += all(fault.severity == WARNING for fault in faults)
    for function in _functions_of(library, files):
        if not only or _matches(function.name, only):
            faults = check_function(function)
            report.faults += faults
            report.functions_passed += not faults
    report.faults.sort(key=lambda fault: (fault.file, fault.line))
    return report


def _book_of(files: Sequence[Path]) -> str | None:
    """The shipped book of which one of the files is a part, unless that is the default."""
    places = {
        place.with_suffix("")
        for path in files
        for place in (path.resolve(), path.resolve().parent)
        if place.name
    }
    return next((name for name in BOOK_NAMES if BOOKS.resolve() / name in places), None)


def _matches(rule_id: str, globs: Sequence[str]) -> bool:
    return any(fnmatchcase(rule_id, glob) for glob in globs)


def _with_chapters(library: Library, files: Sequence[Path]) -> set[Path]:
    wanted = {path.resolve() for path in files}
    for store in library.stores:  # a file comes before its chapters
        for name, header in store.headers.items():
            if (path := (store.folder / name).resolve()) in wanted:
                wanted.update((path.parent / c).resolve() for c in header.get("chapters", []))
    return wanted


def _functions_of(library: Library, files: Sequence[Path]) -> list[Function]:
    wanted = _with_chapters(library, files)
    functions = [*library.own.functions, *(SHIPPED if library.book == DEFAULT_BOOK else ())]
    # In a database, a function's file is named as if the database were a folder.
    return [
        each
        for each in functions
        if not wanted or wanted & {Path(each.file).resolve(), *Path(each.file).resolve().parents}
    ]


def _rules_of(library: Library, files: Sequence[Path]) -> Iterator[str]:
    wanted = _with_chapters(library, files)
    for rule in library.rules():
        store = library.store_of(rule.id)
        root = Path(store.name)
        if not wanted or wanted & {root.resolve(), Path(rule.file).resolve()}:
            yield rule.id


@cache
def _library(paths: tuple[Path, ...], book: str) -> Library:
    return Library(paths, book=book)


def _check_in_worker(
    paths: tuple[Path, ...], book: str, samples: int, seed: int, rule_id: str
) -> list[Fault]:
    return check_rule(_library(paths, book), rule_id, samples, seed)


def check_rule(library: Library, rule_id: str, samples: int, seed: int) -> list[Fault]:
    rule = library.rule(rule_id)
    findings = slips(library, rule)
    if library.form(rule_id, 0).body.has_provisos:
        from integrule_tools.check.definite import check_definite  # it imports the analysis

        findings += check_definite(library, rule, samples, seed)
        return [finding.placed(rule, key) for key, finding in findings]
    seeds = []
    for index, text in enumerate(rule.examples):
        finding, reached = run_example(library, rule, text)
        seeds += reached
        findings += [(f"examples.{index}", finding)] if finding else []
    if not rule.examples:
        findings.append(("id", Finding(WARNING, "the rule has no example", "they are its tests")))
    if not seeds and (finding := check_shadowing(library, rule_id, samples, seed)):
        findings.append(("id", finding))
    if not rule.gives_up:  # one that gives up asserts no identity
        found = check_mathematics(library, library.forms(rule_id), seeds, samples, seed)
        findings += [("result", finding) for finding in found]
    return [finding.placed(rule, key) for key, finding in findings]
