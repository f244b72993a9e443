"""The application without a socket. `test_serve_page.py` has the real server and a browser."""

import re
import socket
import subprocess
import sys
from contextlib import closing
from html import escape

import pytest

from helpers import cli
from integrule_tools.serve.app import create_app
from integrule_tools.serve.examples import FORMS, INTEGRALS
from integrule_tools.serve.plot import figure
from integrule_tools.serve.query import MOST_BYTES, Query, Settings
from integrule_tools.serve.replies import Desk
from integrule_tools.serve.workers import Workers

SETTINGS = Settings((), "default", 60)
MARKUP = "<img src=x onerror=alert(1)> {{ 7*7 }}"


@pytest.fixture(scope="module")
def client():
    return create_app("default", Desk(SETTINGS).reply).test_client()


@pytest.fixture(scope="module")
def ask(client):
    return lambda job, **query: client.post(f"/ask/{job}", json=query).json


def words(html):
    return re.sub(r"<.*?>|\s", "", html).replace("\N{MINUS SIGN}", "-")


def edit(ask, rule, old, new, **query):
    opened = ask("open", rule=rule, **query)
    assert old in opened["text"]
    return [[opened["name"], opened["text"].replace(old, new)]]


@pytest.mark.parametrize("example", INTEGRALS)
def test_each_example_is_solved_typeset_and_plotted(ask, example):
    html = ask("integrate", book="classroom", **example._asdict())["html"]
    assert "<h2>Answer</h2>" in html
    assert "<code>" not in html
    plot = ask("plot", book="classroom", **example._asdict())["html"]
    assert f'<path class="{"area-above" if example.lower else "antiderivative"}"' in plot


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"integrand": "x^n"}, "Providedthatn≠-1."),
        ({"integrand": "C*t", "variable": "t"}, "Ct22+K"),
        ({"integrand": "1/x", "book": "classroom"}, "=ln"),
        ({"integrand": "1/(1+x^2)", "lower": "0", "upper": "1"}, "=π4≈0.7853981634"),
        ({"integrand": "1/x", "lower": "-1", "upper": "1"}, "hasnovalueTheintegraldiverges"),
        ({"integrand": "|x-a|", "lower": "0", "upper": "1"}, "ifa≥1"),
        ({"integrand": r"\int_0^1 \lambda t\,dt"}, "∫01λtdt=λ2"),
        ({"integrand": "Sum(x^k, (k, 0, n))"}, "∑k=0nxk"),
        ({"integrand": "N*x^x"}, "Notsolved"),
        ({"integrand": "x", "lower": "0"}, "needsbothlimits"),
    ],
)
def test_what_an_answer_says(ask, query, shown):
    assert shown in words(ask("integrate", **query)["html"])


def test_a_fault_of_typing_has_its_field_and_place(ask):
    reply = ask("integrate", integrand="x", lower="0", upper="2*(pi")
    assert (reply["field"], reply["position"]) == ("upper", 2)
    assert "2*<mark>(</mark>pi" in reply["html"]


def test_the_table_of_cases_leads_to_rules_and_examples(ask):
    html = ask("covers", integrand="(a + b*x)^m")["html"]
    assert "m=-1" in words(html)
    assert 'data-rule="linear.reciprocal"' in html
    assert 'href="#integrand=1%2F%28a+%2B+b%2Ax%29&amp;variable=x"' in html
    assert "Whatisdone" in words(ask("covers", integrand=FORMS[-1].integrand)["html"])
    assert "isused" in words(ask("covers", integrand="x*sin(x)")["html"])


def test_an_edit_changes_the_answer_of_its_own_request_alone(ask):
    edits = edit(ask, "linear.reciprocal", "result: ", "result: 2*")
    reply = ask("integrate", integrand="1/x", edits=edits)
    assert (reply["result"], reply["edits"]) == ("2*log(x)", ["linear.reciprocal.yaml"])
    assert ask("check", edits=edits)["verdict"] == "error"
    assert ask("open", rule="linear.reciprocal", edits=edits)["text"] == edits[0][1]
    assert ask("integrate", integrand="1/x")["result"] == "log(x)"


def test_a_rule_to_which_the_classroom_book_hands_over_opens_and_passes(ask):
    html = ask("integrate", integrand="besselj(1, x)", book="classroom")["html"]
    rule = re.findall(r'data-rule="(.*?)"', html)[-1]
    assert not rule.startswith("classroom.")
    edits = edit(ask, rule, "format", "format", book="classroom")
    assert ask("check", edits=edits, book="classroom")["verdict"] == "passed"


def test_a_check_that_runs_out_of_time_is_no_pass(ask):
    edits = tuple(map(tuple, edit(ask, "linear.reciprocal", "format", "format")))
    reply = Desk(SETTINGS._replace(timeout=1e-9)).reply("check", Query(edits=edits))
    assert reply.data["verdict"] == "unchecked"


def test_typed_text_stays_text(ask):
    rule = f"id: mine, pattern: 'Int(f(x), x)', result: x, step: '{MARKUP[:28]}', "
    rule += (
        f"basis: '{MARKUP}', derivation: '{MARKUP}', reference: '{MARKUP}', examples: ['{MARKUP}']"
    )
    edits = [[MARKUP, f"format: 1\nrules: [{{{rule}}}]"]]
    for reply in (
        *(ask(job, integrand="f(x)", edits=edits) for job in ("integrate", "covers")),
        *(ask(job, edits=edits) for job in ("typeset", "check")),
        ask("typeset", edits=[["a", f"format: 1\n'{MARKUP}': 1"]]),
        ask("integrate", integrand=f"Symbol('{MARKUP}')*x"),
        ask("plot", integrand="a*x", values=[["a", MARKUP]], left=MARKUP),
        ask("open", rule=MARKUP),
    ):
        assert escape("<") in reply["html"]
        assert "<img" not in reply["html"]


def test_no_request_opens_a_file_but_the_programs_own(ask, tmp_path, monkeypatch):
    chapter = tmp_path / "chapter.yaml"
    chapter.write_text("format: 1\n")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("INTEGRULE_CACHE", str(tmp_path / "cache"))
    [[_, text]] = edit(ask, "linear.reciprocal", "result: ", "result: 3*")
    opened, is_listening = [], True
    sys.addaudithook(
        lambda event, args: is_listening and event == "open" and opened.append(args[0])
    )
    for name in (chapter.name, str(chapter)):
        assert ask("integrate", integrand="1/x", edits=[[name, text]])["result"] == "3*log(x)"
        assert ask("check", edits=[[name, text]])["verdict"] == "error"
        refusal = ask("typeset", edits=[["mine.yaml", f"format: 1\nchapters: ['{name}']"]])
        assert "mine.yaml:2:1: error: an edit cannot have `chapters`" in refusal["error"]
        assert "no rule has the id" in ask("open", rule=name)["error"]
    chapter.read_text()  # the hook works
    is_listening = False
    assert [name for name in map(str, opened) if name.endswith((".yaml", ".db"))] == [str(chapter)]
    assert list(tmp_path.iterdir()) == [chapter]


@pytest.mark.parametrize(
    ("path", "request_", "status"),
    [
        ("/ask/preview", {"headers": {"Origin": "http://localhost"}}, 200),
        ("/ask/preview", {"headers": {"Origin": "http://localhost:1"}}, 403),
        ("/ask/preview", {"headers": {"Origin": "http://other.invalid"}}, 403),
        ("/ask/preview", {"headers": {"Origin": "null"}}, 403),
        ("/ask/preview", {"headers": {"Host": "other.invalid"}}, 400),
        ("/ask/preview", {"content_type": "text/plain"}, 415),
        ("/ask/preview", {"json": {"integrand": "x" * MOST_BYTES}}, 413),
        ("/ask/preview", {"json": {"integrand": "x+" * 1000 + "x"}}, 400),
        ("/ask/preview", {"json": {"integrand": 1}}, 400),
        ("/ask/preview", {"json": {"book": "../rules"}}, 400),
        ("/ask/preview", {"json": {"edits": [["a", "b"]] * 13}}, 400),
        ("/ask/preview", {"json": {"edits": ["ab"]}}, 400),
        ("/ask/preview", {"json": []}, 400),
        ("/ask/preview", {"json": {"integrand": "\ud800"}}, 422),
        ("/ask/reply", {}, 404),
    ],
)
def test_what_is_refused(client, path, request_, status):
    response = client.post(path, **{"json": {"integrand": "x"}, **request_})
    assert response.status_code == status
    assert ("error" in response.json) == (status != 200)


def test_only_the_pages_own_files_are_served(client):
    page = client.get("/")
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    for name in re.findall(r'(?:href|src)="(?!#|data:)(.*?)"', page.text):
        assert client.get(f"/{name}").status_code == 200
    for name in ("answer.html", "..%2Fapp.py", "static/page.css"):
        assert client.get(f"/{name}").status_code == 404
    assert client.get("/", headers={"Host": "other.invalid"}).status_code == 400


def test_a_worker_that_overruns_is_replaced():
    with closing(Workers(SETTINGS)) as workers:
        patience, workers.seconds = workers.seconds, 1e-6
        reply = workers.answer("covers", Query(integrand="sin(x)^m*cos(x)^n"))
        assert (reply.status, "time limit" in reply.data["error"]) == (503, True)
        workers.seconds = patience
        assert workers.answer("integrate", Query(integrand="2*x")).data["result"] == "x**2"


def test_a_port_in_use_is_reported():
    with closing(socket.create_server(("127.0.0.1", 0))) as taken:
        outcome = cli("serve", "--port", taken.getsockname()[1])
    assert outcome.exit_code == 2
    assert "--port 0 takes a free one" in outcome.stderr


def test_no_other_command_imports_the_framework():
    program = "import sys; from integrule_tools.cli import main; "
    program += "main(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "integrule_tools.commands.serve" in loaded
    assert not {"flask", "werkzeug", "waitress"} & {*loaded}


def drawn(integrand, result="", over="x", **query):
    derivation = {
        "input": f"Integral({integrand}, {over})",
        "result": result,
        "solved": bool(result),
    }
    return figure(derivation, Query(**query), 60)


@pytest.mark.parametrize(
    ("integrand", "pieces"),
    [
        ("sin(x)/x", 1), ("atan(200*x)", 1), ("sqrt(1 - x^2)", 1), ("1/x", 2), ("sign(x)", 2),
        ("tan(x)", 5), ("sqrt(x^2 - 1)", 2), ("Piecewise((x, x < 1), (3, True))", 2),
    ],
)  # fmt: skip
def test_a_graph_is_broken_where_the_function_is(integrand, pieces):
    assert drawn(integrand).paths["integrand"].count("M") == pieces


def test_the_scale_keeps_a_narrow_summit_and_leaves_out_poles_and_fast_growth():
    assert drawn("exp(-50*x^2)").up.start > 1
    assert drawn("1/x").up.start < 10
    assert drawn("exp(x^2)").up.start < 100
    assert drawn("tan(x)", "-log(cos(x))").paths["antiderivative"].count("M") >= 5


def test_the_points_of_a_graph_are_right():
    plot = drawn("1/(a*t)", "log(t)/a", "t", values=(("a", "1/3"),), left="-4", right="-1")
    assert plot.is_real_part
    for name, ends in {"integrand": (-0.75, -3), "antiderivative": (4.1589, 0)}.items():
        points = [point.split(",") for point in plot.paths[name][1:].split()]
        assert [float(points[k][1]) for k in (0, -1)] == list(map(plot.up.place, ends))


def test_an_area_lies_between_its_limits():
    plot = drawn("x", over="(x, 2, -1)")
    places = [float(point.split(",")[0]) for point in plot.paths["area"][1:].split()]
    assert (min(places), max(places)) == (plot.across.place(-1), plot.across.place(2))
    assert plot.dips


@pytest.mark.parametrize(
    ("integrand", "query", "trouble"),
    [
        ("f(x)", {}, "no real values"),
        ("a*x", {"values": (("a", "I"),)}, "needs a real number"),
        ("x", {"left": "1", "right": "1"}, "to the left of"),
    ],
)
def test_why_there_is_no_plot(integrand, query, trouble):
    assert trouble in drawn(integrand, **query).trouble
