"""Every rule id of format 1 keeps working in a user's file. The list of them never changes."""

from pathlib import Path

from helpers import rule_file
from integrule import RuleBook
from integrule.book.library import Library
from integrule.book.switches import needless_switches
from integrule.book.tiers import SUCCESSORS

IDS = (Path(__file__).parent / "data" / "format-1-rule-ids.txt").read_text().split()


def test_each_is_in_the_book_or_has_a_successor_there():
    shipped = Library([]).places
    assert len(set(IDS)) == 356
    assert [each for each in IDS if SUCCESSORS.get(each, each) not in shipped] == []


def test_each_can_be_switched_off_without_a_warning(tmp_path):
    header = f"disable: [{', '.join(IDS)}, never.released]"
    library = Library([rule_file(tmp_path, [], header=header)])
    assert library.places.keys() == Library([]).places.keys() - set(IDS)
    [warning] = needless_switches(library)
    assert "never.released" in warning.message


def test_each_can_be_replaced_at_its_place(tmp_path):
    rules = [
        {"id": each, "pattern": f"Int(mine(x, {number}), x)", "result": f"{number}*x"}
        for number, each in enumerate(IDS, 2)
    ]
    path = rule_file(tmp_path, rules)
    shipped, places = Library([]).places, Library([path]).places
    assert [each for each in places if each not in SUCCESSORS] == list(shipped)
    assert all(places[old] == places[new] for old, new in SUCCESSORS.items())
    book = RuleBook.load(path)
    for number, each in enumerate(IDS, 2):
        assert [step.rule.id for step in book.derive(f"mine(x, {number})", "x").steps] == [each]
