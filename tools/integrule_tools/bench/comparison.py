"""The same problems through integrule and its peers, one at a time, and the table that results."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from statistics import mean, median

from integrule.errors import IntegruleError
from integrule.sources.locations import DEFAULT_BOOK
from integrule.terms.term import Term
from integrule_tools.bench.definite import DefiniteProblem
from integrule_tools.bench.peers import Peer
from integrule_tools.bench.problems import Problem

OURS = "integrule"
Timings = dict[str, list[float | None]]


def integrands_with_closed_forms(problems: Sequence[Problem | DefiniteProblem]) -> Iterator[Term]:
    for problem in problems:
        try:
            integrand, best = problem.terms()
        except IntegruleError:
            continue
        if best is not None:
            yield integrand


def timings(
    problems: Sequence[Problem | DefiniteProblem],
    names: Sequence[str],
    paths: Sequence[Path],
    timeout: float,
    book: str = DEFAULT_BOOK,
) -> Timings:
    """Each problem goes to every system in turn, so that a change in load affects all alike."""
    environment = {"INTEGRULE_RULES": os.pathsep.join(str(path.resolve()) for path in paths)}
    environment["INTEGRULE_BOOK"] = book
    peers = [Peer(name, environment) for name in (OURS, *names)]
    found: Timings = {peer.name: [] for peer in peers}
    with ExitStack() as stack:
        for peer in peers:
            stack.callback(peer.stop)
        for integrand in dict.fromkeys(integrands_with_closed_forms(problems)):
            for peer in peers:
                found[peer.name].append(peer.seconds_to_solve(integrand, timeout))
    return found


def table(found: Timings) -> Iterator[str]:
    """The times are means, and then medians, over the problems that both we and it answer."""
    titles = f"{'its ms':>9} {'our ms':>9} {'ours/its':>9} {'its median':>11} {'our median':>11}"
    yield f"{'system':10} {'answered':>9} {'both':>6} {titles}"
    for name, times in found.items():
        both = [(a, b) for a, b in zip(times, found[OURS], strict=True) if a and b]
        share = sum(time is not None for time in times) / max(len(times), 1)
        line = f"{name:10} {share:9.1%} {len(both):6}"
        if both:
            columns = list(zip(*both, strict=True))
            theirs, ours = (1000 * mean(column) for column in columns)
            line += f" {theirs:9.1f} {ours:9.1f} {ours / theirs:9.3f}"
            line += "".join(f" {1000 * median(column):11.1f}" for column in columns)
        yield line
