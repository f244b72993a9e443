"""One rule file to the records that the database stores. All of its faults are gathered."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book.building.exponents import indexed_slots
from integrule.book.building.function_lint import declaration_complaints
from integrule.book.building.kinds import kind_of
from integrule.book.building.lint import Complaint, Linter
from integrule.book.building.macros import Macros, expand_macros, parse_macro
from integrule.book.building.visibility import Visible, definitions_used, visible_to
from integrule.book.building.word_guards import traits_asked_for
from integrule.book.declarations import Json, declared_name, is_shipped, with_declarations
from integrule.book.guards import indexed_shape
from integrule.book.rule import parsed_pattern
from integrule.book.statements import (
    MATHEMATICS,
    PLACEHOLDER,
    letters_defined,
    new_variables,
    parse_statement,
    pieces,
)
from integrule.book.tiers import DEFINITE, private_name, shipped_head
from integrule.errors import ExpressionError, Fault, TooLargeError
from integrule.patterns.outline import allowed_rows
from integrule.patterns.pattern import stored_plan
from integrule.sources.validation import did_you_mean, schema_faults
from integrule.sources.yaml_source import Path, Source
from integrule.text.reading import subtrees
from integrule.text.syntax import COMPARISONS, CONNECTIVES, Tree, parse_formula


@dataclass
class CompiledFile:
    """`header` is the file without its rules. A rule with a fault is not among `rules`."""

    header: Json = field(default_factory=dict)
    rules: list[Json] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def compile_file(source: Source, inherited: Json, words: Mapping[str, Word]) -> CompiledFile:
    located = list(schema_faults(source))
    compiled = CompiledFile(faults=list(dict.fromkeys(fault for _, fault in located)))
    if any(path[:1] != ("rules",) or len(path) < 2 for path, _ in located):
        return compiled
    compiled.header = {key: value for key, value in source.data.items() if key != "rules"}
    if is_shipped(inherited) and (operators := compiled.header.get("operators")):
        compiled.header["operators"] = {shipped_head(name): op for name, op in operators.items()}
    compiler = _Compiler(source, with_declarations(inherited, compiled.header), words)
    compiler.check_declarations(compiled.header)
    broken = {path[1] for path, _ in located}
    for index, rule in enumerate([] if compiler.faults else source.data.get("rules", [])):
        if index not in broken and (record := compiler.rule(rule, ("rules", index))):
            compiled.rules.append(record)
    compiled.faults += dict.fromkeys(compiler.faults)
    return compiled


class _Compiler:
    def __init__(self, source: Source, declared: Json, words: Mapping[str, Word]) -> None:
        self.source, self.declared, self.words = source, declared, words
        self.operators = {name: op["arguments"] for name, op in declared["operators"].items()}
        self.linter = Linter(words, self.operators)
        self.faults: list[Fault] = []
        self.rule_id = ""
        self.file_definitions = self.macros(declared["definitions"], ("definitions",))
        self.definitions, self.tables = self.file_definitions, declared["variants"]
        self.variant: Macros = {}

    def complain(self, path: Path, complaints: Iterable[Complaint]) -> None:
        for message, hint, word in complaints:
            self.faults.append(self.source.fault(path, message, hint, rule=self.rule_id, word=word))

    def unreadable(self, path: Path, error: ExpressionError) -> None:
        hint = ""
        if "never closed" in error.reason and isinstance(path[-1], int):
            hint = "in a list within [ ], YAML splits at every comma: put each item on a `- ` line"
        self.faults.append(
            self.source.fault(path, error.reason, hint, rule=self.rule_id, offset=error.position)
        )

    def macros(self, entries: Mapping[str, str], path: Path) -> Macros:
        found = []
        for name, body in entries.items():
            try:
                found.append(parse_macro(name, body))
            except ExpressionError as error:
                self.unreadable((*path, name), error)
        return dict(found)

    def check_declarations(self, header: Json) -> None:
        taken = {*self.words, *self.operators}
        for form, fields in list(header.get("functions", {}).items()):
            entry = ("functions", form)
            complaints = list(declaration_complaints(form, fields, taken))
            for within, complaint in complaints:
                self.complain((*entry, *within), [complaint])
            if complaints:
                del header["functions"][form]
            else:
                header["functions"][form] = {**fields, "line": self.source.line_of((*entry, ":"))}
            taken.add(declared_name(form))
        for name, operator in header.get("operators", {}).items():
            formulas: list[tuple[Path, str]] = [
                ((key,), operator[key])
                for key in ("derivative", "value", "integral")
                if key in operator
            ]
            formulas += [(("limits", i), end) for i, end in enumerate(operator.get("limits", []))]
            for place, text in formulas:
                path = ("operators", name, *place)
                if (tree := self.parse(text, path)) is not None:
                    self.complain(path, self.linter.formula(tree, operator["arguments"]))

    def parse(self, text: str, path: Path) -> Tree | None:
        try:
            return _with_limits(expand_macros(parse_formula(text), self.definitions, self.variant))
        except ExpressionError as error:
            self.unreadable(path, error)
            return None

    def rule(self, rule: Json, path: Path) -> Json | None:
        self.rule_id, before = rule["id"], len(self.faults)
        seen = self.enter(rule, path)
        self.check_statements(rule, path)
        forms = []
        for row in self.variant_rows(rule, (*path, "variants")):
            self.variant = self.macros(row, (*path, "variants"))
            forms.append({"variant": row, **self.form(rule, path)})
        if len(self.faults) > before:
            return None
        lines = {key: self.source.line_of((*path, key)) for key in rule}
        for index in range(len(rule.get("examples", []))):
            lines[f"examples.{index}"] = self.source.line_of((*path, "examples", index))
        source = {**rule, "kind": kind_of(forms, self.linter.words, self.operators)}
        source["in_force"] = {
            "variants": [form["variant"] for form in forms if form["variant"]],
            "definitions": definitions_used(rule, seen),
            "kinds": {name: kind for form in forms for name, kind in form["kinds"].items()},
        }
        for part in [source, *forms] if seen.borrowed else ():
            part["borrows"] = seen.borrowed
        return {"source": source, "line": self.source.line_of(path), "lines": lines, "forms": forms}

    def enter(self, rule: Json, path: Path) -> Visible:
        """Bring into force what this rule sees."""
        seen = visible_to(rule, self.declared, self.words)
        borrowed = {
            k: v for k, v in seen.definitions.items() if k not in self.declared["definitions"]
        }
        aliases = {name: (None, head) for name, head in seen.aliases.items()}
        self.definitions = {**aliases, **self.macros(borrowed, path), **self.file_definitions}
        self.tables, self.linter = seen.variants, Linter(seen.words, self.operators)
        hint = "private names change between releases: copy the rule afresh with `integrule show`"
        gone = [Complaint(f"the shipped book has no `{name}`", hint, name) for name in seen.missing]
        self.complain((*path, "borrows"), gone)
        return seen

    def check_statements(self, rule: Json, path: Path) -> None:
        for key in [key for key in ("form", "identity", "where") if key in rule]:
            try:
                for text in pieces(rule[key], MATHEMATICS)[1::2] if key == "where" else [rule[key]]:
                    parse_statement(text)
            except ExpressionError as error:
                self.complain((*path, key), [Complaint(error.reason)])

    def step(self, text: str, path: Path, bound: Collection[str]) -> list[Tree | None]:
        """The sentence as prose and parsed placeholders in turn."""
        try:
            parts: list[Any] = pieces(" ".join(text.split()), PLACEHOLDER)
        except ExpressionError as error:
            self.complain(path, [Complaint(error.reason)])
            return []
        parts[1::2] = [self.parse(formula, path) for formula in parts[1::2]]
        for tree in [tree for tree in parts[1::2] if tree is not None]:
            self.complain(path, self.linter.formula(tree, bound))
        return parts

    def variant_rows(self, rule: Json, path: Path) -> list[Json]:
        rows, tables = rule.get("variants", [{}]), self.tables
        if not isinstance(rows, str):
            return list(rows)
        if rows not in tables:
            complaint = Complaint(
                f"no table of variants is called `{rows}`", did_you_mean(rows, tables)
            )
            self.complain(path, [complaint])
        return list(tables.get(rows, []))

    def form(self, rule: Json, path: Path) -> Json:
        """One variant of a rule, parsed. It is complete only if no fault was added."""
        form = self.pattern(rule, path)
        if not form:
            return form
        bound = set(form.pop("names"))
        form["let"] = []
        for key, text in rule.get("let", {}).items():
            place, names = (*path, "let", key), [name.strip() for name in key.split(",")]
            if (tree := self.parse(text, place)) is not None:
                self.complain(place, self.linter.formula(tree, bound, len(names)))
            taken = [name for name in names if name in bound or name in ("x", "E", "I", "pi")]
            self.complain((*place, ":"), [Complaint(f"`{name}` is taken") for name in taken])
            form["let"].append([names, tree])
            bound.update(names)
        form["conditions"] = []
        for index, text in enumerate(rule.get("conditions", [])):
            place = (*path, "conditions", index)
            if (tree := self.parse(text, place)) is None:
                break  # YAML may have split one condition into several items
            complaints = list(self.linter.condition(tree, bound))
            self.complain(place, complaints)
            form["conditions"] += [] if complaints else [tree]
        form["result"] = self.parse(rule["result"], (*path, "result")) if "result" in rule else None
        form["shape"], form["plan"] = self.shape(form), stored_plan(*parsed_pattern(form))
        if form["result"] is not None:
            self.complain((*path, "result"), self.linter.formula(form["result"], bound))
        if "step" in rule:
            trees = [form["result"], *[tree for _, tree in form["let"]]]
            bound.update(new_variables(trees), letters_defined(rule["step"]))
            form["step"] = self.step(rule["step"], (*path, "step"), bound)
        if self.declared.get("variable") == "real":
            form["is_real"] = True
        return form

    def shape(self, form: Json) -> list[Any]:
        """What the index holds of it. In a user's rule, a word's name may mean something else."""
        trees = [form["result"], *form["conditions"], *[tree for _, tree in form["let"]]]
        called = {part[0] for tree in trees for part in subtrees(tree) if isinstance(part, list)}
        ours = vocabulary.words()
        shipped = all(self.linter.words.get(name) is ours[name] for name in called & ours.keys())
        shape = indexed_shape(form)
        shape = shape._replace(traits=shape.traits | traits_asked_for(form)) if shipped else shape
        slots = indexed_slots(form, shipped)
        return [*shape, slots, ~allowed_rows(slots)]

    def pattern(self, rule: Json, path: Path) -> Json:
        place = (*path, "pattern")
        tree = self.parse(rule["pattern"], place)
        complaints = [] if tree is None else self.pattern_complaints(tree)
        self.complain(place, complaints)
        if complaints or not isinstance(tree, list):
            return {}
        heads_and_names = {p[0] if isinstance(p, list) else p for p in subtrees(tree)}
        form = {
            "pattern": tree,
            "kinds": {n: k for n, k in self.declared["kinds"].items() if n in heads_and_names},
            "optional": rule.get("optional", []),
            "may_vanish": rule.get("may_vanish", []),
        }
        try:
            term, variables = parsed_pattern(form)
        except (ZeroDivisionError, TooLargeError) as error:
            self.complain(place, [Complaint(f"the pattern is undefined: {error}")])
            return {}
        names = variables.names_in(term)
        for key in ("optional", "may_vanish"):
            for name in [name for name in rule.get(key, []) if name not in (*names, *self.variant)]:
                self.complain(
                    (*path, key), [Complaint(f"`{name}` is not in the pattern", "", name)]
                )
        return {**form, "names": names}

    def pattern_complaints(self, tree: Tree) -> list[Complaint]:
        if not isinstance(tree, list) or tree[0] not in self.operators:
            public = [name for name in self.operators if not private_name(name)]
            hint = f"the operators are {', '.join(public)}; write `Int(integrand, x)`"
            return [Complaint("the outer head of a pattern must be a declared operator", hint)]
        wanted = self.operators[tree[0]]
        if len(tree) != len(wanted) + 1 or ("x" in wanted and tree[wanted.index("x") + 1] != "x"):
            return [Complaint(f"the pattern must have the form {tree[0]}({', '.join(wanted)})")]
        if any(
            isinstance(p, list) and p[0] in (*COMPARISONS, *CONNECTIVES) for p in subtrees(tree)
        ):
            return [Complaint("a pattern cannot hold a condition", "list it under `conditions`")]
        return []


def _with_limits(tree: Tree) -> Tree:
    """`Int` with four arguments is the operator for definite integrals."""
    if not isinstance(tree, list):
        return tree
    head = DEFINITE if tree[0] == "Int" and len(tree) == 5 else tree[0]
    return [head, *map(_with_limits, tree[1:])]
