"""Where YAML reads a rule file otherwise than its writer sees it."""

import pytest

from integrule import RuleBook, RuleError

RULE = """format: 1
rules:
  - id: mine.f
    basis: {basis}
    reference: !!str 2.630
    pattern: Int(f(x)^n*g(x)^m, x)
    conditions:
      - {conditions}
    result: {result}
"""


def load(folder, basis="a test", conditions="n > 0", result="h(x)"):
    path = folder / "mine.yaml"
    path.write_text(RULE.format(basis=basis, conditions=conditions, result=result), "utf-8")
    return RuleBook.load(path, shipped=False)


@pytest.mark.parametrize(
    ("fields", "line", "message"),
    [
        ({"conditions": "! n == 2"}, 8, "write `not`"),
        ({"conditions": "!integer(n) and m > 0"}, 8, "for a tag"),
        ({"conditions": "&first ! 'n == 2'"}, 8, "for a tag"),
        ({"result": "!n -x"}, 9, "for a tag"),
        ({"conditions": "n > 0\n        - m > 0"}, 9, "joins this condition"),
        ({"conditions": "n > 0  # or\u2028      - m > 0"}, 8, "U+2028 ends a comment"),
        ({"basis": "by\u2029parts"}, 4, "U+2029 starts a new line"),
        ({"basis": '"by' + "\u2028 \x85 " * 9 + 'parts"', "result": "h(x +)"}, 9, "unexpected"),
        ({"basis": '"by\u2028 parts"', "result": "\x01"}, 9, "control character"),
    ],
)
def test_a_trap_is_reported_at_the_line_that_an_editor_shows(tmp_path, fields, line, message):
    with pytest.raises(RuleError) as caught:
        load(tmp_path, **fields)
    assert caught.value.faults[0].line == line
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "fields",
    [
        {"conditions": "n\n        - m > 0"},
        {"conditions": "n > 0 and n\n        - m > 0"},
        {"conditions": "n > 0\u2028      - m > 0"},
        {"conditions": "&positive n > 0\n      - *positive"},
        {"basis": "! by parts"},
    ],
)
def test_what_only_looks_like_one_is_read(tmp_path, fields):
    book = load(tmp_path, **fields)
    assert book.derive("f(x)^3*g(x)^2").format() == "h(x)"
    assert book["mine.f"].lines["result"] == 9 + "".join(fields.values()).count("\n")
