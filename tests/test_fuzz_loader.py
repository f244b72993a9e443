"""Whatever a rule file holds, it is loaded and used, or refused with the library's own error."""

import pytest

import integrule
from fuzzing import mutated, rounds

SEED_FILE = """format: 1
title: Waves
operators:
  Twice:
    description: Twice u.
    arguments: [u]
kinds:
  anything: [t]
definitions:
  small(n): integer(n) and 0 < n < 4
variants:
  twin:
    - {S: wave, C(z): crest(z), k: 1}
    - {S: crest, C(z): -wave(z), k: -1}
disable: []
rules:
  - &first
    id: mine.wave
    variants: twin
    pattern: Int(x^m*S(a + b*x), x)
    optional: [a, b, m]
    conditions:
      - small(m)
      - b != 0
    let:
      z: a + b*x
    result: >
      k*x^m*C(z)/b - Subst(Int(Twice(x)^m, x), x, z)
    basis: by parts
    reference: [derived]
    examples:
      - x*wave(x)
  - id: mine.twice
    pattern: Twice(t)
    result: 2*t
    basis: a definition
    reference: derived
"""
PIECES = [
    *":-[]{},#&*!|>'\"%@`?\t\n ()+^/0xmu",
    *("\n  ", "\n    ", "\n  - ", ": ", "---\n", "*first", "<<: *first\n", "!!python/object ", "~"),
    *("[]", "{}", "9^9^9", "1/0", "Int(", "if(", "not ", " == ", " or ", "small(m)", "S", "C(z)"),
    *("degree(", "divide(x, ", "hyper(", "(1, 2)", "Twice", "0.5", "\\0", '"\\ud800"'),
]
LINES = [
    *SEED_FILE.splitlines(),
    *("chapters: [mine.yaml]", "chapters: [., '', /]", "    partial: true", "    gives_up: no"),
    *(
        "    may_vanish: [b]",
        "      z, y: divide(x, b)",
        "  small(n): small(n)",
        "    derivative: u",
    ),
]


def changed(random):
    lines = SEED_FILE.splitlines()
    for _ in range(random.choice([1, 1, 2, 3])):
        index, kind = random.randrange(len(lines)), random.random()
        key, colon, value = lines[index].partition(": ")
        if kind < 0.4:
            lines[index] = key + colon + mutated(random, value, PIECES)
        elif kind < 0.55:
            lines[index] = key + colon + random.choice(LINES).partition(": ")[2]
        elif kind < 0.8:
            lines[index] = mutated(random, lines[index], PIECES)
        else:
            lines[index : index + random.randint(0, 1)] = [random.choice([*LINES, ""])]
    encoding = random.choice(["utf-8"] * 8 + ["utf-16", "cp1252"])
    return "\n".join(lines).encode(encoding, "replace")


def test_only_our_own_errors_are_raised(tmp_path):
    path, loaded, refused = tmp_path / "mine.yaml", 0, 0
    path.write_text(SEED_FILE)
    assert integrule.RuleBook.load(path).derive("x*wave(2*x)").solved
    for random in rounds(150):
        path.write_bytes(content := changed(random))
        try:
            book = integrule.RuleBook.load(path)
            book.derive("x*wave(2*x) + x^2*crest(x)", timeout=0.2).to_dict()
            loaded += 1
        except integrule.IntegruleError as error:
            assert str(error)
            refused += 1
        except Exception as error:
            pytest.fail(f"{content!r}: {error!r}")
    assert min(loaded, refused) > 10
