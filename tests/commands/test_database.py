"""`build`, `search` and `show`, and the ways in which users' rules join the book."""

import json
import os
import sqlite3
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest

from helpers import cli, rule_file
from integrule import RuleBook, RuleError
from integrule.book import cache, memory
from integrule.book.library import Library

MINE = {
    "id": "mine.first",
    "pattern": "Int(f(a*x), x)",
    "optional": ["a"],
    "result": "g(a*x)/a",
    "derivation": "the zebra method",
    "reference": ["Z&Y 2.631.1", "Zoo 7"],
}
SUM = {
    "id": "linearity.sum",
    "pattern": "Int(h, x)",
    "conditions": ["splits(h)"],
    "result": "total(h)",
}
ENDLESS = "with recursive r(key, value) as (select 1, 1 union all select * from r) select * from r"
HEADER = (
    "kinds: {anything: [h]}\ndefinitions: {splits(u): is_sum(u)}\ndisable: [linearity.constant]"
)


@pytest.fixture(scope="module")
def mine(tmp_path_factory):
    return rule_file(tmp_path_factory.mktemp("mine"), [MINE, SUM], header=HEADER)


@pytest.fixture(scope="module")
def built(mine):
    assert cli("build", mine.with_name("book.db"), "--rules", mine).exit_code == 0
    return mine.with_name("book.db")


def edited(built, folder, sql):
    path = folder / "edited.db"
    path.write_bytes(built.read_bytes())
    with closing(sqlite3.connect(path)) as database:
        database.executescript(sql)
    return path


class Unserializable(sqlite3.Connection):
    serialize = deserialize = None


def assert_is_my_book(book):
    assert book.derive("f(2*x)").format() == "g(2*x)/2"
    assert book.derive("x + 1").format() == "total(x + 1)"
    assert "linearity.constant" not in [step.rule.id for step in book.derive("3", "x").steps]


def test_a_file_adds_replaces_and_disables(mine):
    assert_is_my_book(RuleBook.load(mine))
    order = [rule for rule in Library([]).places if rule != "linearity.constant"]
    assert list(Library([mine]).places) == ["mine.first", *order]


def test_the_environment_lists_files_after_the_option(mine, tmp_path):
    other = rule_file(tmp_path, [{**MINE, "id": "other", "result": "h(a*x)"}])
    listed = {"INTEGRULE_RULES": os.pathsep.join(["", str(mine), str(other)])}
    assert cli("integrate", "f(x)", env=listed).stdout == "g(x)\n"
    assert cli("integrate", "f(x)", "--rules", other, env=listed).stdout == "h(x)\n"


def test_the_built_file_is_the_whole_book(mine, built):
    assert_is_my_book(RuleBook.load(built))
    assert_is_my_book(RuleBook.load(built, shipped=False))
    assert list(Library([built]).places) == list(Library([mine]).places)
    assert str(mine.parent).encode() not in built.read_bytes()


def test_plain_sql(built):
    with closing(sqlite3.connect(built)) as database:
        first = "select id, pattern, result, reference, conditions from rules order by position"
        assert database.execute(first).fetchone() == (
            "mine.first", "Int(f(a*x), x)", "g(a*x)/a", "Z&Y 2.631.1\nZoo 7", None,
        )  # fmt: skip
        found = database.execute("select id from rules_fts where rules_fts match 'zebra'")
        assert found.fetchall() == [("mine.first",)]
        assert not database.execute("pragma foreign_key_check").fetchall()


def test_a_later_release_compiles_the_same_rules(built, monkeypatch):
    now = Library([built], shipped=False)
    monkeypatch.setattr(cache, "_COMPILER_VERSION", -1)
    later, faults = cache.open_store(built, {"operators": {}}, now.words)
    assert not faults
    assert later.content != now.stores[0].content
    assert later.places() == now.stores[0].places()
    for rule in now.places:
        assert later.parsed_forms(rule) == now.stores[0].parsed_forms(rule)


def test_format_1_stays_readable(tmp_path):
    with closing(sqlite3.connect(tmp_path / "old.db")) as database:
        database.executescript((Path(__file__).parents[1] / "data" / "format-1.sql").read_text())
    for _ in ("compiled", "from the cache"):
        book = RuleBook.load(tmp_path / "old.db")
        derivation = book.derive("g(2*x)^3")
        assert derivation.format() == "6*x*f(2*x)"
        assert derivation.steps[0].rule.reference == ("G&R 2.630", "CRC 1")
        assert book.derive("f(x)").solved
        assert book.derive("x*f(x)").stopped == "no-closed-form"


def test_a_snapshot_keeps_its_own_order_and_takes_edits_in_sql(built, tmp_path):
    sql = """
        pragma journal_mode = wal;
        delete from rules where id not in ('mine.first', 'linearity.sum');
        update rules set position = 0, result = 'first(h)' where id = 'linearity.sum';
    """
    path = edited(built, tmp_path, sql)
    assert list(Library([path]).places)[:2] == ["linearity.sum", "mine.first"]
    assert RuleBook.load(path).derive("x + 1").format() == "first(x + 1)"


@pytest.mark.parametrize(
    ("sql", "message"),
    [
        ("update meta set value = '2' where key = 'format'", "cannot read database format 2"),
        ("drop table rules", "not a rule database"),
        (f"drop table meta; create view meta as {ENDLESS}", "`meta` is computed"),
        (f"drop table rules; create view RULES as {ENDLESS}", "`rules` is computed"),
        ("drop table files; create virtual table files using fts5(path)", "`files` is computed"),
        ("alter table rules add more as (zeroblob(1e9))", "`rules` is computed"),
        ("""update files set header = '{"disable": 5}'""", "no list of names"),
        ("update files set header = '['", "not a rule database"),
        ("delete from rules where position > 1; update rules set result = 'b'", "`b` is used"),
    ],
)
def test_an_unusable_database_is_refused(built, tmp_path, sql, message):
    with pytest.raises(RuleError, match=message):
        RuleBook.load(edited(built, tmp_path, sql))


def test_only_the_format_tables_decide_what_runs(built, tmp_path):
    sql = f"""
        delete from rules where id != 'mine.first';
        update forms set body = replace(body, '"g"', '"other"');
        drop table compiled; create view compiled as {ENDLESS};
    """
    path = edited(built, tmp_path, sql)
    path.write_bytes(cache.sealed(path.read_bytes()))
    assert RuleBook.load(path).derive("f(x)").format() == "g(x)"


def test_a_python_without_deserialize(tmp_path, monkeypatch):
    monkeypatch.setattr(memory, "_CAN_SERIALIZE", False)
    monkeypatch.setattr(sqlite3, "connect", partial(sqlite3.connect, factory=Unserializable))
    for result in ("g(a*x)", "h(a*x)"):  # the second is compiled on top of the first
        path = rule_file(tmp_path, [{**MINE, "result": result}])
        assert RuleBook.load(path).derive("f(2*x)").format() == result.replace("a", "2")


def test_a_misspelt_id_under_disable_draws_a_warning(mine, built, tmp_path):
    path = rule_file(tmp_path, [MINE], header="disable:\n- linearity.sum\n- linearity.constnat")
    with pytest.warns(UserWarning, match="(?s)mine.yaml:4: .*did you mean `linearity.constant`"):
        RuleBook.load(path)
    for command in (("integrate", "x"), ("batch", "-", "--jobs", 1)):
        outcome = cli(*command, "--rules", path, input="x")
        assert (outcome.exit_code, outcome.stderr.count("no rule has that id")) == (0, 1)
    for sound in (mine, built):
        assert not cli("integrate", "x", "--rules", sound).stderr


def test_build_does_not_replace_a_rule_file(mine):
    before = mine.read_bytes()
    assert cli("build", mine).exit_code == 2
    assert mine.read_bytes() == before


@pytest.mark.parametrize(
    ("words", "is_found"),
    [
        ("Z&Y 2.631", True),
        ("zebras", True),
        ("zebr method", True),
        ('"method zebra"', False),
        ("Z&Y 2.63", False),
        ("zebra OR giraffe", False),
        ("zebra'; drop table rules; --", False),
        ('"(*', False),
    ],
)
def test_search(mine, built, words, is_found):
    for source in (mine, built):
        outcome = cli("search", words, "--json", "--rules", source)
        assert [rule["id"] for rule in json.loads(outcome.stdout)] == ["mine.first"] * is_found
        assert outcome.exit_code == (not is_found)


def test_search_sees_only_the_rules_in_force(mine):
    found = json.loads(cli("search", "linearity", "--json", "--rules", mine).stdout)
    results = {rule["id"]: rule["result"] for rule in found}
    assert len(results) == len(found)
    assert results["linearity.sum"] == "total(h)"
    assert "linearity.constant" not in results


def test_what_show_prints_is_a_rule_file(mine, tmp_path):
    shipped = Library([])
    with_variants = next(rule for rule in shipped.places if len(shipped.forms(rule)) > 1)
    for rule in ("linearity.sum", "mine.first", with_variants):
        (tmp_path / "copy.yaml").write_text(cli("show", rule, "--rules", mine).stdout, "utf-8")
        copy, original = Library([tmp_path / "copy.yaml"]), Library([mine])
        assert not copy.faults
        assert copy.stores[0].parsed_forms(rule) == original.store_of(rule).parsed_forms(rule)


def test_show_explains_a_missing_id(mine):
    assert "did you mean mine.first" in cli("show", "mine.frist", "--rules", mine).stderr
    assert "switched off" in cli("show", "linearity.constant", "--rules", mine).stderr
    assert json.loads(cli("show", "mine.first", "--json", "--rules", mine).stdout)["line"] == 6
