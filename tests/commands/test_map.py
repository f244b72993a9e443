import json
from xml.etree import ElementTree

import pytest

from helpers import cli, rule_file

FORM = "Int(f(x)^m*g(x)^n, x)"
ANY = {"pattern": FORM, "optional": ["m", "n"], "may_vanish": ["m", "n"]}
RULES = [
    {
        **ANY,
        "id": "lower",
        "conditions": ["m > 0"],
        "result": "h(x) + 2*Int(f(x)^(m - 1)*g(x)^n, x)",
        "derivation": "<b>&\x07",
    },
    {**ANY, "id": "end", "conditions": ["m == 0", "n > 0"], "result": "h(x)"},
    {
        **ANY,
        "id": "swap",
        "conditions": ["m == 0", "n < 0"],
        "result": "Subst(Int(g(x), x), x, x^2)",
    },
]


@pytest.fixture(scope="module")
def command(tmp_path_factory):
    rules = rule_file(tmp_path_factory.mktemp("map"), RULES)
    return ("map", "3*f(x)^p*g(x)^q", "--range", 1, "--step", 1, "--rules", rules)


def test_each_point_follows_its_derivation(command):
    points = {tuple(p["at"]): p for p in json.loads(cli(*command, "--json").stdout)["points"]}
    found = {at: (p["rule"], p["kind"], p["targets"]) for at, p in points.items()}
    assert len(found) == 9
    assert found["1", "1"] == ("lower", "moves", [["0", "1"]])
    assert found["0", "1"] == ("end", "final", [])
    assert found["0", "-1"] == ("swap", "leaves", [])
    assert found["-1", "1"] == (None, "gap", [])


def test_the_picture(command, tmp_path):
    assert "9 points, 3 unsolved" in cli(*command, "-o", tmp_path / "map.svg").stdout
    svg = ElementTree.parse(tmp_path / "map.svg").getroot()
    cells = {g[0].text.partition(":")[0]: g for g in svg if g.find("{*}title") is not None}
    assert len(cells) == 9
    assert cells["p = 1, q = 1"].find("{*}path").get("transform").endswith("rotate(180)")
    assert cells["p = 0, q = 1"].find("{*}circle") is not None
    assert len({cell.find("{*}rect").get("fill") for cell in cells.values()}) == 5
    assert any(text.startswith("<b>&") for text in svg.itertext())


def test_a_legend_of_many_rules_is_no_higher_than_the_plot(tmp_path):
    places = [(m, n) for m in range(1, 5) for n in range(-4, 5)]
    rules = [
        {**ANY, "id": f"row{m}.at{n}", "conditions": [f"m == {m}", f"n == {n}"], "result": "h(x)"}
        for m, n in places
    ]
    command = ("map", "f(x)^m*g(x)^n", "--step", 1, "--rules", rule_file(tmp_path, rules))
    svg = ElementTree.fromstring(cli(*command).stdout)
    assert int(svg.get("height")) < 500
    labels = [text for text in svg.iterfind(".//{*}text") if text.text.startswith("at")]
    assert len({(text.get("x"), text.get("y")) for text in labels}) == len(places)
    assert max(int(text.get("x")) for text in labels) + 450 < int(svg.get("width"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["x^m"], "needs two symbols as exponents"),
        (["x^m*(a + x)^n", "--axes", "m,k"], "no parameter `k`"),
        (["x^m*(1 + x)^n", "--step", "0"], "positive number"),
        (["x^m*(1 + x)^n", "--range", "1000"], "points an axis"),
        (["x^m*(1 + x)^n", "-o", "map.png"], "is SVG"),
    ],
)
def test_bad_input(arguments, message):
    outcome = cli("map", *arguments)
    assert outcome.exit_code == 2
    assert message in outcome.stderr
