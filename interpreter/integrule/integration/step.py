"""The lines of a derivation, in the caller's terms."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from integrule.book.rule import Rule
from integrule.integration.question import Question
from integrule.terms.term import Term, X
from integrule.terms.traversal import replace

if TYPE_CHECKING:
    from integrule.steps.lines import RemarkLine, Sentence, StepLine


class _Equation:
    def __init__(self, line: StepLine | RemarkLine, question: Question, style: str) -> None:
        self._before, self._after, self._question = line.before, line.after, question
        self._style = style  # in which a reader sees its expressions

    @property
    def before(self) -> Any:
        return self._question.to_sympy(self._before)

    @property
    def after(self) -> Any:
        return self._question.to_sympy(self._after)

    @property
    def _words(self) -> Sentence:
        raise NotImplementedError

    @property
    def sentence(self) -> str:
        """What is done, in words."""
        return "".join(part if isinstance(part, str) else self._shown(part) for part in self._words)

    def _shown(self, term: Term) -> str:
        return self._question.to_text(term, self._style)

    @property
    def parts(self) -> list[Any]:
        """The sentence as its words and its SymPy expressions, for typesetting."""
        convert = self._question.to_sympy
        return [part if isinstance(part, str) else convert(part) for part in self._words]

    def _texts(self) -> dict[str, str]:
        text = self._question.to_text
        return {"before": text(self._before), "after": text(self._after), "sentence": self.sentence}


class Step(_Equation):
    """One application of a rule: `before` equals `after`. `depth` is its level in the tree."""

    def __init__(self, line: StepLine, question: Question, style: str) -> None:
        super().__init__(line, question, style)
        self._line = line
        self.rule: Rule = line.solution.form.rule
        self.depth = line.depth

    @property
    def substitutions(self) -> dict[Any, Any]:
        """Each new variable, with what it stands for."""
        convert, line = self._question.to_sympy, self._line
        return {convert(new): convert(replace(old, line.names)) for new, old in line.substitutions}

    @cached_property
    def _words(self) -> Sentence:
        from integrule.steps.sentences import sentence_of

        variable = self._shown(self._line.names[X])
        method = self.rule.derivation or self.rule.gives_up
        return sentence_of(self._line, variable) or [method[:1].upper() + method[1:]]

    def to_dict(self) -> dict[str, Any]:
        rule = self.rule
        return {
            "rule": rule.id,
            "depth": self.depth,
            **self._texts(),
            "derivation": rule.derivation or rule.gives_up,
            "basis": rule.basis,
            "reference": list(rule.reference),
            "kind": rule.kind,
            "form": rule.form,
            "identity": rule.identity,
            "where": rule.where,
        }

    def __repr__(self) -> str:
        text = self._question.to_text
        return f"<Step {self.rule.id}: {text(self._before)} = {text(self._after)}>"


class Remark(_Equation):
    """What is done by no rule, after the first `position` steps.

    `kind` is tidied, split (an interval), evaluated (an antiderivative between its limits),
    returned (from a substitution) or handed-over (to the default book).
    """

    def __init__(self, line: RemarkLine, position: int, question: Question, style: str) -> None:
        super().__init__(line, question, style)
        self._line, self.kind, self.position = line, line.kind, position

    @property
    def _words(self) -> Sentence:
        return self._line.sentence

    def to_dict(self) -> dict[str, Any]:
        return {"kind": self.kind, "position": self.position, **self._texts()}

    def __repr__(self) -> str:
        return f"<Remark: {self.sentence}>"


def shown_sides(line: Step | Remark) -> tuple[str, str]:
    """`before` and `after` as the book writes them for a reader."""
    return line._shown(line._before), line._shown(line._after)


def sentence_texts(line: Step | Remark) -> list[tuple[str, bool]]:
    """Like `parts`, without SymPy: each piece as text, and whether it is an expression."""
    text = line._question.to_text
    return [(part, False) if isinstance(part, str) else (text(part), True) for part in line._words]
