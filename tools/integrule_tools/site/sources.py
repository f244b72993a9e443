"""The works that rules cite, and the rules that cite each place in them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from integrule import Rule

_RUBI = "Albert Rich's Rubi"
_WORKS = {
    "Rubi 4.1.1.3": f"{_RUBI}, version 4: its rules for (g*tan(z))^p*(a + b*sin(z))^m.",
    "Rubi 4.1.9": f"{_RUBI}, version 4: its rules for trinomials in a sine.",
    "Rubi 4.1.12": f"{_RUBI}, version 4: its rules for (e*x)^m*(a + b*sin(c + d*x^n))^p.",
    "Rubi 2 sine-degenerate": f"{_RUBI}, version 2: its rules for powers of a + a*sin(z).",
    "Rubi 2 trig-substitution": f"{_RUBI}, version 2: its trigonometric substitutions.",
    "G&R": "Gradshteyn and Ryzhik, Table of Integrals, Series, and Products.",
    "CRC": "The table of integrals in the CRC Standard Mathematical Tables.",
    "A&S": "Abramowitz and Stegun, Handbook of Mathematical Functions.",
}


class Source(NamedTuple):
    """`rules` has the rules for each citation, in the order of the work."""

    name: str
    description: str
    rules: dict[str, list[Rule]]

    @property
    def anchor(self) -> str:
        return re.sub(r"\W+", "-", self.name)


def citations(rules: Iterable[Rule]) -> list[Source]:
    pairs = [(text, rule) for rule in rules for text in rule.reference if text != "derived"]
    sources = {name: Source(name, description, {}) for name, description in _WORKS.items()}
    other = Source("Others", "", {})
    for text, rule in sorted(pairs, key=lambda pair: _in_order(pair[0])):
        source = next((sources[name] for name in sources if text.startswith(f"{name} ")), other)
        source.rules.setdefault(text, []).append(rule)
    return [source for source in (*sources.values(), other) if source.rules]


def _in_order(text: str) -> list[str]:
    """So that 2.10 follows 2.9."""
    return [part.rjust(9, "0") if part.isdigit() else part for part in re.split(r"(\d+)", text)]
