import json

import jsonschema
import pytest
import yaml

from helpers import rule_file
from integrule import RuleBook, RuleError
from integrule.sources.locations import DATA, SCHEMA

GOOD = {"pattern": "Int(f(a*x), x)", "result": "g(a*x)/a"}


def faults(path):
    with pytest.raises(RuleError) as caught:
        RuleBook.load(path)
    return caught.value.faults


@pytest.mark.parametrize(
    ("change", "message", "excerpt"),
    [
        ({"result": "g(b*x)"}, "`b` is used, but the pattern does not bind it", "g(b*x)"),
        ({"result": "g(a*x"}, "never closed", "g(a*x"),
        ({"result": "2 a"}, "an operator such as `*` is missing", "2 a"),
        ({"result": "a > 0"}, "a condition stands where a value belongs", "a > 0"),
        ({"result": "divide(a, x)"}, "gives 2 value(s) where 1 belong", "divide"),
        ({"conditions": ["integr(a)"]}, "`integr` is not a known condition", "integr"),
        ({"conditions": ["a = 1"]}, "write `==` to compare", "a = 1"),
        ({"conditions": ["free(a, x)"]}, "`free` takes 1 argument(s), not 2", "free"),
        ({"condition": []}, "`condition` is not a key", "condition"),
        ({"optional": ["k"]}, "`k` is not in the pattern", "k"),
        ({"pattern": "f(a*x)"}, "must be a declared operator", "f(a*x)"),
        ({"pattern": "Int(f(a*t), t)"}, "must have the form Int(u, x)", "Int"),
        ({"variants": "nowhere"}, "no table of variants is called", "nowhere"),
        ({"let": {"a": "2"}}, "`a` is taken", "a:"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, change, message, excerpt):
    path = rule_file(tmp_path, [{**GOOD, **change}])
    [fault] = faults(path)
    assert message in fault.message
    assert fault.rule == "mine.rule-0"
    assert excerpt in path.read_text().splitlines()[fault.line - 1]


def test_all_faults_come_in_one_run(tmp_path):
    rules = [{**GOOD, "result": "b"}, {"pattern": "Int(x, x)"}, {**GOOD, "id": "a"}]
    found = faults(rule_file(tmp_path, [*rules, {**GOOD, "id": "a"}]))
    assert len(found) == 3
    assert "used twice" in found[-1].message


def test_scalars_stay_text(tmp_path):
    path = tmp_path / "text.yaml"
    path.write_text(
        "format: 1\nrules:\n- id: no\n  pattern: Int(f(x), x)\n  result: 0\n"
        "  basis: null\n  reference: 2.630\n"
    )
    rule = RuleBook.load(path).derive("f(x)").steps[0].rule
    assert (rule.id, rule.result, rule.basis, rule.reference) == ("no", "0", "null", ("2.630",))


def test_a_later_format_is_refused(tmp_path):
    path = tmp_path / "future.yaml"
    path.write_text("format: 2\nrules: []\n")
    assert "cannot read format 2" in faults(path)[0].message


def test_an_edit_takes_effect_on_the_next_load(tmp_path):
    top = tmp_path / "top.yaml"
    top.write_text("format: 1\nchapters: [one.yaml, two.yaml]\n")
    rule_file(tmp_path, [{"id": "one", "pattern": "Int(h(x), x)", "result": "h(x)"}], "one.yaml")
    for result in ("g(x)", "f(x)"):
        rule_file(tmp_path, [{"pattern": "Int(f(x), x)", "result": result}], "two.yaml")
        assert RuleBook.load(top).derive("f(x) + h(x)").format() == f"{result} + h(x)"


def test_editors_accept_the_shipped_files():
    """They read numbers and booleans as such, where the library reads text."""
    validator = jsonschema.Draft7Validator(json.loads(SCHEMA.read_text(encoding="utf-8")))
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    for path in [DATA / "rules.yaml", *(DATA / "rules").rglob("*.yaml")]:
        validator.validate(yaml.load(path.read_bytes(), loader))
