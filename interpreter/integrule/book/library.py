"""Several rule databases read as one book, and the choice of candidate rules for a goal."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book.cache import open_store
from integrule.book.declarations import NOTHING_DECLARED, Json, for_users, with_declarations
from integrule.book.own_functions import OwnFunctions
from integrule.book.rule import Form, Rule
from integrule.book.store import IndexEntry, Store
from integrule.book.tiers import SUCCESSORS, released_words
from integrule.errors import Fault, RuleError
from integrule.functions.table import FAULTS as TABLE_FAULTS
from integrule.patterns.outline import fits, outline_of, rows_of
from integrule.patterns.shape import ALTERNATIVE, ANY_HEAD, factor_count, index_head
from integrule.patterns.traits import SYMBOLIC_EXPONENT, traits_of
from integrule.sources.locations import BOOK_NAMES, BOOKS, DEFAULT_BOOK, FRONT_PAGE
from integrule.terms.term import ADD, MUL, POW, ROOT, Term, head_mask

_ARITHMETIC, _ROOT_BIT = head_mask(ADD, MUL, POW), head_mask(ROOT)
_MAX_REMEMBERED_KINDS = 5000
_ANY_COUNT = -1


@cache
def _mask(heads: str) -> int:
    return head_mask(*heads.split())


class _Group(NamedTuple):
    """Entries that ask the same of a term."""

    needs: list[int]  # masks, each of which must meet the term's heads, beside the rarest
    forbidden: int
    entries: list[IndexEntry]


def _grouped(entries: list[IndexEntry]) -> dict[int, list[_Group]]:
    """The groups by their rarest need, so that one test passes over the rules for a function."""
    alike: dict[tuple[Any, ...], list[IndexEntry]] = {}
    for entry in entries:
        alike.setdefault(entry[3:5], []).append(entry)
    groups: dict[int, list[_Group]] = {}
    for (needs, allows), members in alike.items():
        masks = [_mask(need.replace(ALTERNATIVE, " ")) for need in needs.split()]
        forbidden = 0 if allows is None else ~_mask(allows)
        masks.sort()
        rarest = masks.pop() if masks else 0
        groups.setdefault(rarest, []).append(_Group(masks, forbidden, members))
    return groups


def _kind_by_heads(goal: Term, assumed: int = 0) -> tuple[str, str, int, int]:
    """The operator, and the subject's own head, all its heads and those that depend on x."""
    subject = goal.args[0]
    present = (subject.heads | subject.x_heads) & ~_ARITHMETIC | assumed
    return goal.head, index_head(subject), present, subject.x_heads & ~_ARITHMETIC


class _StoredRule:
    def __init__(self, store: Store, rule_id: str, own: OwnFunctions) -> None:
        self.store, self.id, self.own = store, rule_id, own

    @cached_property
    def rule(self) -> Rule:
        return self.store.rule(self.id)

    def encoded_form(self, variant: int) -> tuple[str, str]:
        return self.own.encoded_form(self.store, self.id, variant)


class Library:
    """Earlier stores come first. A rule with the id of one in a later store takes its place.

    `faults` lists what was wrong in the files; the rules concerned are left out.
    `shipped` is the store of the chosen book, and `default` that of the default book.
    """

    def __init__(
        self,
        paths: Sequence[Path],
        *,
        shipped: bool = True,
        book: str = DEFAULT_BOOK,
        extra: Mapping[str, Word] | None = None,
    ) -> None:
        self.words = {**released_words(), **(extra or {})}
        self.book = book
        self.default, self.faults = open_store(FRONT_PAGE, NOTHING_DECLARED, vocabulary.words())
        self.faults += TABLE_FAULTS
        self.shipped = self.default if book == DEFAULT_BOOK else self._other_book(book)
        declared = self.declared_for_users() if paths else {}
        self.operators: dict[str, Json] = self.default.operators
        self.stores: list[Store] = []
        for path in paths:
            if path.resolve() == FRONT_PAGE.resolve():
                shipped = True
                continue
            store, faults = open_store(path, {**declared, "operators": self.operators}, self.words)
            self.stores.append(store)
            self.faults += faults
            self.operators = {**self.operators, **store.operators}
        self._arrange(self.stores, [self.shipped] if shipped else [])

    def _other_book(self, name: str) -> Store:
        if name not in BOOK_NAMES:
            hint = f"the books are {' and '.join(BOOK_NAMES)}"
            raise RuleError([Fault(str(name), 0, "no shipped book has this name", hint=hint)])
        inherited = {**self.front, "front": self.front}
        store, faults = open_store(BOOKS / f"{name}.yaml", inherited, vocabulary.words())
        self.faults += faults
        return store

    @property
    def front(self) -> Json:
        """What the front page of the default book declares. It holds in every shipped book."""
        return with_declarations(NOTHING_DECLARED, self.default.headers[FRONT_PAGE.name])

    @cached_property
    def fallback(self) -> Library | None:
        """The default book with the users' rules, if this is another. It takes what this cannot."""
        if self.shipped is self.default or self.shipped not in self.stores:
            return None
        behind = self._unarranged()
        behind.book, behind.shipped = DEFAULT_BOOK, self.default
        behind._arrange(self._users, [self.default])
        behind.disabled.update(self.shipped.places())
        behind.is_textbook = False
        return behind

    def _unarranged(self) -> Library:
        other = copy(self)
        other.faults = []
        for name in ("places", "fallback"):
            vars(other).pop(name, None)
        return other

    def with_draft(self, name: str, text: str) -> Library:
        """A book that tries this text, as a rule file, first. Its faults raise `RuleError`."""
        from integrule.book.drafts import draft_store  # it imports the slow libraries

        inherited = {**self.declared_for_users(), "operators": self.operators}
        store = draft_store(name, text, inherited, self.words)
        edited = self._unarranged()
        edited.operators = {**self.operators, **store.operators}
        edited._arrange([store, *self._users], self.stores[len(self._users) :])
        if edited.faults:
            raise RuleError(edited.faults)
        return edited

    def _arrange(self, users: list[Store], shipped: list[Store]) -> None:
        self._users, self.stores = users, [*users, *shipped]
        self.own = OwnFunctions(users)
        self.faults += self.own.faults
        self._overrides: dict[str, Store] = {}
        for store in reversed(users):
            self._overrides |= dict.fromkeys(store.places(), store)
        headers = [header for store in self.stores for header in store.headers.values()]
        self.disabled = {rule for header in headers for rule in header.get("disable", [])}
        if users and self.shipped is not self.default:
            # A user's version of a default rule stands in the default book.
            self.disabled.update(self._overrides.keys() & self.default.places().keys())
        self.is_textbook = any(header.get("style") == "textbook" for header in headers)
        self.operator_mask = head_mask(*self.operators, "Subst")
        self._entries: dict[tuple[str, str], dict[int, list[_Group]]] = {}
        self._candidates: dict[tuple[Any, ...], dict[int, list[IndexEntry]]] = {}
        self._offers: dict[tuple[Any, ...], tuple[tuple[Form, ...], int]] = {}
        self._verdicts: dict[tuple[int, ...], dict[str, bool]] = {}
        self._sources: dict[str, _StoredRule] = {}
        self._forms: dict[tuple[str, int], Form] = {}

    def declared_for_users(self) -> Json:
        sql = "select id, borrows from rules where borrows is not null"
        rows = {row for store in (self.default, self.shipped) for row in store.query(sql)}
        borrowed = {rule_id: names.split(", ") for rule_id, names in sorted(rows)}
        return for_users(self.front, borrowed)

    def store_of(self, rule_id: str) -> Store:
        return self._overrides.get(rule_id, self.shipped)

    @cached_property
    def places(self) -> dict[str, tuple[int, int]]:
        """The ids in force, in book order, each with a key for that order."""
        found: dict[str, tuple[int, int]] = {}
        fixed: set[str] = set()  # a snapshot keeps its own order, whatever a later release ships
        for layer, store in enumerate(self.stores):
            places = store.places()
            found |= {rule: (layer, place) for rule, place in places.items() if rule not in fixed}
            fixed.update(places if store.is_snapshot else ())
        kept = [old for old in SUCCESSORS if old in found and old not in fixed]
        found |= {old: found.get(SUCCESSORS[old], found[old]) for old in kept}
        ordered = sorted(found, key=found.__getitem__)
        return {rule: found[rule] for rule in ordered if rule not in self.disabled}

    def _source(self, rule_id: str) -> _StoredRule:
        source = self._sources.get(rule_id)
        return source or self._sources.setdefault(
            rule_id, _StoredRule(self.store_of(rule_id), rule_id, self.own)
        )

    def rule(self, rule_id: str) -> Rule:
        return self._source(rule_id).rule

    def rules(self) -> Iterator[Rule]:
        return map(self.rule, self.places)

    def form(self, rule_id: str, variant: int) -> Form:
        form = self._forms.get((rule_id, variant))
        if form is None:
            # A host's word may have the name of a shipped one, and shipped rules mean theirs.
            words = self.words if rule_id in self._overrides else vocabulary.words()
            form = Form(self._source(rule_id), variant, words)
            form = self._forms.setdefault((rule_id, variant), form)
        return form

    def forms(self, rule_id: str) -> list[Form]:
        count = len(self.store_of(rule_id).parsed_forms(rule_id))
        return [self.form(rule_id, variant) for variant in range(count)]

    def _indexed(self, operator: str, head: str) -> dict[int, list[_Group]]:
        groups = self._entries.get((operator, head))
        if groups is None:
            entries = [
                entry
                for store in self.stores
                for entry in self.own.entries(store, operator, head)
                if self.store_of(entry.rule) is store and entry.rule not in self.disabled
            ]
            groups = self._entries[operator, head] = _grouped(entries)
        return groups

    def candidates(self, goal: Term, *, any_exponents: bool = False) -> list[Form]:
        """The variants that the index cannot rule out for an operator's term, in book order.

        With `any_exponents`, a rule stays in although it asks for other exponents.
        """
        if not any_exponents:
            return list(self.offered(goal))
        lacking = ~(traits_of(goal.args[0]) | SYMBOLIC_EXPONENT)
        entries = [e for e in self._by_heads(goal, _ROOT_BIT) if not e.traits & lacking]
        return [self.form(entry.rule, entry.variant) for entry in entries]

    def offered(self, goal: Term) -> Iterator[Form]:
        """The candidates one by one, since a search mostly stops at one of the first."""
        subject = goal.args[0]
        traits, outline = traits_of(subject), outline_of(subject)
        key = (*_kind_by_heads(goal), factor_count(subject), traits, outline)
        forms, start = self._offers.get(key, ((), 0))  # as far as goals of this kind have come
        yield from forms
        entries, lacking, verdicts = self._by_heads(goal), ~traits, self._verdicts_for(outline)
        rows = rows_of(outline)
        for place in range(start, len(entries)):
            entry = entries[place]
            if not (entry.refused & rows or entry.traits & lacking):
                may_match = verdicts.get(slots := entry.slots)
                if may_match is None:
                    may_match = verdicts[slots] = fits(outline, slots)
                if may_match:
                    forms += (self.form(entry.rule, entry.variant),)
                    if len(self._offers) < _MAX_REMEMBERED_KINDS:
                        self._offers[key] = forms, place + 1
                    yield forms[-1]

    def _verdicts_for(self, outline: tuple[int, ...]) -> dict[str, bool]:
        if outline in self._verdicts or len(self._verdicts) < _MAX_REMEMBERED_KINDS:
            return self._verdicts.setdefault(outline, {})
        return {}

    def _by_heads(self, goal: Term, assumed: int = 0) -> list[IndexEntry]:
        """The entries that fit the heads of the subject and the `assumed` ones, in book order."""
        key, count = _kind_by_heads(goal, assumed), factor_count(goal.args[0])
        by_count = self._candidates.get(key)
        if by_count is None:
            by_count = {_ANY_COUNT: self._with_heads(*key)}
            if len(self._candidates) < _MAX_REMEMBERED_KINDS:
                self._candidates[key] = by_count
        if count not in by_count:
            by_count[count] = [e for e in by_count[_ANY_COUNT] if e.fewest <= count <= e.most]
        return by_count[count]

    def _with_heads(
        self, operator: str, head: str, present: int, dependent: int
    ) -> list[IndexEntry]:
        entries: list[IndexEntry] = []
        for each in (head, ANY_HEAD):
            for rarest, groups in self._indexed(operator, each).items():
                for needs, forbidden, members in groups if not rarest or rarest & present else ():
                    if not dependent & forbidden and all(map(present.__and__, needs)):
                        entries += members
        entries.sort()
        if self._overrides:
            entries.sort(key=lambda entry: self.places[entry.rule])
        return entries
