"""What the tests of answers share."""

import yaml
from click.testing import CliRunner

import integrule
from integrule.text.reading import read
from integrule_tools.bench.grading import verdicts
from integrule_tools.cli import main


def checked_answer(integrand, book=integrule):
    """The answer as text, once it is found and differentiates back to the integrand."""
    derivation = book.derive(integrand, "x", timeout=60)
    assert derivation.solved, f"{integrand}: {derivation.explanation}"
    answer = derivation.format()
    found = verdicts(read(answer), read(integrand))
    assert found, f"{answer} could not be evaluated"
    assert all(verdict for _, verdict in found), f"{answer} is wrong for {integrand}"
    return answer


def rule_file(folder, rules, name="mine.yaml", header=""):
    """Write a rule file. Each rule is a dict, and gets the fields that a test does not care for."""
    filled = [
        {"id": f"mine.rule-{index}", "basis": "a test", "reference": "derived", **rule}
        for index, rule in enumerate(rules)
    ]
    path = folder / name
    path.write_text(f"format: 1\n{header}\n" + yaml.safe_dump({"rules": filled}, sort_keys=False))
    return path


def cli(*arguments, **options):
    """Run the command line in this process. An exception that it lets through fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)
