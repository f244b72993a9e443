"""The arithmetic of a formula: sums, products, powers, fractions, roots and brackets."""

from __future__ import annotations

import re
from dataclasses import replace
from difflib import get_close_matches
from typing import NoReturn

from integrule.errors import ExpressionError
from integrule.text.decimals import exact_value
from integrule.text.latex import calls, cases, operators
from integrule.text.latex.letters import ACCENTS, Letters, name_at
from integrule.text.latex.tokens import GLUED, LETTERS, SPACE, Token
from integrule.text.spelling import EVERYDAY
from integrule.text.syntax import DECIMAL, MAX_DIGITS, MAX_NESTING, QUOTED, Tree

_AROUND = {"|": "Abs", "⌊": "floor", "⌈": "ceiling"}
_INFIX = ("over", "choose", "in", "circ")
_KNOWN = ("frac", "sqrt", "int", "iint", "sum", "infty", "cdot", "left", "right", "mathrm", "pi")
_HINTS = {
    "=": "give an expression or an integral, not an equation",
    ",": "give the formula alone, and write a decimal with a point, as in 0.5",
    "'": "derivatives are not read in this form",
    "_": "only a letter takes a subscript",
    "^": "put braces around the power that is raised",
    "oint": "a contour must be given by a parameter",
    "lim": "limits are not read",
    **dict.fromkeys(("pm", "mp"), "choose one sign"),
    **dict.fromkeys(("dots", "ldots", "cdots"), r"write every term, or use \sum"),
    **dict.fromkeys(("vec", "mathbf", "boldsymbol"), "vectors are not read"),
    **dict.fromkeys(("dot", "ddot", "partial"), "derivatives are not read in this form"),
    **dict.fromkeys(
        ("<", ">", "<=", ">=", "!=", "in"), "give the formula alone, and conditions with --assume"
    ),
}


def product_of(factors: list[Tree]) -> Tree:
    return ["*", *factors] if len(factors) > 1 else factors[0] if factors else 1


class Parser:
    def __init__(self, text: str, tokens: list[Token], letters: Letters) -> None:
        self.text, self.tokens, self.letters = text, tokens, letters
        self.index = self.nesting = 0
        self.within_bars = False
        self.differential_end = -1  # the index after the last differential

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    def ahead(self, count: int) -> Token:
        return self.tokens[min(self.index + count, len(self.tokens) - 1)]

    def take(self) -> Token:
        token = self.next
        self.index = min(self.index + 1, len(self.tokens) - 1)
        return token

    def takes(self, *texts: str) -> bool:
        return self.next.text in texts and bool(self.take())

    def expect(self, text: str) -> None:
        if not self.takes(text):
            self.fail_unexpected()

    def source(self, token: Token) -> str:
        return self.text[token.position : token.end]

    def fail(self, reason: str, token: Token | None = None) -> NoReturn:
        raise ExpressionError(reason, self.text, (token or self.next).position)

    def fail_unexpected(self) -> NoReturn:
        token, shown = self.next, self.source(self.next)[:40]
        if token.kind == "end":
            self.fail("the expression ends too early" if self.index else "the expression is empty")
        if token.text in _HINTS:
            self.fail(f"unexpected `{shown}`: {_HINTS[token.text]}")
        if token.kind == "word":
            is_command = token.text in (*LETTERS, *_KNOWN)
            advice = f"write \\{token.text}" if is_command else "give the formula alone"
            self.fail(f"`{shown}` is a word: {advice}")
        if token.kind == "upright-d":
            self.fail("a differential is `d` and one variable, as a factor of the integrand")
        if token.kind == "command" and token.text not in _INFIX:
            close = get_close_matches(token.text, [*_KNOWN, *EVERYDAY, *sorted(LETTERS)], 1, 0.7)
            close = [name for name in close if name != token.text]
            advice = f"; did you mean `\\{close[0]}`?" if close else ""
            self.fail(f"the LaTeX command `{shown}` is not read{advice}")
        self.fail(f"unexpected `{shown}`")

    def formula(self) -> Tree:
        """All of a group, which plain TeX's infix commands divide in two."""
        left = self.sum()
        if self.takes("over"):
            return ["*", left, ["^", self.sum(), -1]]
        return ["binomial", left, self.sum()] if self.takes("choose") else left

    def sum(self) -> Tree:
        terms = [self.product()]
        while self.next.text in ("+", "-"):
            terms.append(self.product())
        return ["+", *terms] if len(terms) > 1 else terms[0]

    def starts_operand(self) -> bool:
        token = self.next
        if token.kind == "sign":
            return token.text == "|" and not self.within_bars
        if token.kind == "environment":
            return "begin" in token.text
        return token.kind not in ("close", "end", "word") and token.text not in _INFIX

    def product(self, is_integrand: bool = False, before_differential: bool = False) -> Tree:
        start = self.next
        factors, is_divided = [self.signed()], False
        while True:
            if is_integrand and operators.ends_integrand(self, start):
                break
            if before_differential and self.next.kind == "differential":
                break
            if self.next.text in ("*", "/"):
                is_divided = self.take().text == "/"
                factors.append(["^", self.signed(), -1] if is_divided else self.signed())
            elif self.starts_operand():
                if is_divided and self.next.kind != "differential":
                    self.fail(r"it is unclear whether this factor divides: use \frac or brackets")
                factors.append(self.next_factor())
            else:
                break
        return product_of(factors)

    def signed(self) -> Tree:
        is_negative = False
        while self.next.text in ("+", "-"):
            is_negative ^= self.take().text == "-"
        return ["*", -1, self.power()] if is_negative else self.power()

    def next_factor(self) -> Tree:
        """One that follows another with no sign between them."""
        last, token = self.tokens[self.index - 1], self.next
        is_script = self.index > 1 and self.tokens[self.index - 2].text in ("^", "_")
        if last.kind == "number" and not is_script:
            if token.kind == "number":
                self.fail(r"write \cdot between two numbers")
            if re.match(r"[eE][-+]?[0-9]", self.text[last.end : last.end + 3]):
                self.fail(r"this `e` is ambiguous: write \cdot 10^{n}, or \cdot e")
            if token.text == "frac" and token.gap < SPACE and self.is_proper_fraction():
                self.fail(r"this may be a mixed number or a product: write `+` or \cdot")
        is_glued = token.kind == "number" and token.gap == GLUED
        if is_glued and last.kind == "letter" and not is_script and self.ahead(1).text != "^":
            self.fail(r"this number is ambiguous: write `^`, `_` or \cdot before it")
        return self.power()

    def is_proper_fraction(self) -> bool:
        texts = " ".join(token.text for token in self.tokens[self.index + 1 : self.index + 7])
        return bool(re.match(r"\{ \d+ \} \{ \d+ \}|\d\d\b|\d \d\b", texts))

    def power(self) -> Tree:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            self.fail(f"the expression is nested more than {MAX_NESTING} deep")
        tree = self.raised(self.operand())
        if self.takes("!"):
            if self.next.text == "!":
                self.fail("a double factorial is not read")
            tree = self.raised(["factorial", tree])
        self.nesting -= 1
        return tree

    def raised(self, base: Tree) -> Tree:
        for degrees in (["circ"], ["^", "circ"], ["^", "{", "circ", "}"]):
            if all(self.ahead(k).text == text for k, text in enumerate(degrees)):
                self.index += len(degrees)
                return ["*", base, "pi", ["^", 180, -1]]
        exponent = self.exponent(of_e=base == ["exp", 1])
        return base if exponent is None else ["^", base, exponent]

    def exponent(self, of_e: bool = False) -> Tree | None:
        if self.next.kind == "raised":
            if not re.fullmatch(r"-?[0-9]{1,100}", self.next.text):
                self.fail("this raised exponent is not an integer")
            return int(self.take().text)
        if not self.takes("^"):
            return None
        first, exponent = self.next, self.script()
        is_doubtful = first.text in ("+", "-") or (of_e and first.kind == "number")
        if is_doubtful and self.next.kind == "letter" and self.next.gap == GLUED:
            self.fail("it is unclear whether this belongs to the exponent: add braces or a space")
        return exponent

    def script(self) -> Tree:
        """What follows `^` or `_`. TeX would take only the sign of `-1`, which nobody means."""
        is_negative = self.next.text in ("+", "-") and self.take().text == "-"
        self.require_one_digit()
        tree = self.operand() if self.next.text == "(" else self.argument()
        return ["*", -1, tree] if is_negative else tree

    def require_one_digit(self) -> None:
        if self.next.kind == "number" and len(self.next.text) > 1:
            self.fail(f"LaTeX takes only one digit here: write {{{self.next.text[:20]}}}")

    def argument(self) -> Tree:
        """A group in braces, or one token."""
        token = self.next
        if token.kind == "letter":
            return self.symbol(self.take().text)
        is_single = token.kind in ("number", "constant") or token.text in ("{", "frac", "sqrt")
        if not is_single and token.kind != "end":
            self.fail("put braces around this argument")
        self.require_one_digit()
        return self.operand()

    def symbol(self, name: str) -> Tree:
        if self.letters.is_constant(name):
            return ["exp", 1] if name == "e" else "I"
        return [QUOTED, self.letters.spelt(name)]

    def operand(self) -> Tree:
        token = self.next
        if token.kind == "number":
            return self.number()
        if token.kind == "letter":
            return calls.named(self)
        if token.kind == "constant":
            return ["exp", 1] if self.take().text == "E" else token.text
        if token.kind == "function":
            return calls.applied(self)
        if calls.starts_hypergeometric(self):
            return calls.hypergeometric(self)
        if token.kind == "open":
            return self.bracketed()
        if token.text == "|" and token.kind == "sign":
            return self.between_bars()
        if token.kind == "environment" and token.text.endswith("cases}"):
            return cases.piecewise(self)
        if token.kind in ("differential", "derivative") or token.text in operators.SIGNS:
            return operators.operation(self)
        if token.kind != "command":
            self.fail_unexpected()
        return self.command()

    def command(self) -> Tree:
        if self.takes("frac"):
            top, bottom = self.two_arguments()
            return ["*", top, ["^", bottom, -1]]
        if self.takes("binom"):
            return ["binomial", *self.two_arguments()]
        if self.takes("sqrt"):
            degree = self.bracketed() if self.next.text == "[" else 2
            radicand = self.bracketed() if self.next.text == "(" else self.argument()
            return ["^", radicand, ["^", degree, -1]]
        if self.next.text not in ACCENTS:
            self.fail_unexpected()
        return self.accented()

    def two_arguments(self) -> tuple[Tree, Tree]:
        token = self.next
        if token.kind == "number" and len(token.text) > 1 and token.text.isdigit():
            first, middle = int(token.text[0]), token.position + 1
            self.tokens[self.index] = replace(token, text=token.text[1:], position=middle)
            return first, self.argument()
        return self.argument(), self.argument()

    def accented(self) -> Tree:
        """`\\bar{x}` is a name, spelt `xbar` as in SymPy."""
        accent, is_braced = self.take(), self.takes("{")
        letter = self.take()
        is_conjugate = accent.text == "bar" and letter.text in ("z", "w")
        if letter.kind != "letter" or is_conjugate or (is_braced and not self.takes("}")):
            advice = r"for a conjugate, write \operatorname{conjugate}(z)"
            self.fail(f"an accent is read only as part of a name: {advice}", accent)
        name, stop = name_at(self.tokens, self.index - 1)
        name = letter.text + accent.text + name.removeprefix(self.tokens[self.index - 1].text)
        self.index = stop
        return self.symbol(name)

    def number(self) -> Tree:
        text = self.next.text
        if len(text) > MAX_DIGITS:
            self.fail(f"the number has more than {MAX_DIGITS:,} digits")
        self.take()
        if text.isdigit():
            return int(text)
        value = exact_value(text)
        return [DECIMAL, value.numerator, value.denominator]

    def items(self, separators: tuple[str, ...] = (",", ";", "middle")) -> list[Tree]:
        """What stands in the bracket that opens here."""
        opener = self.take()
        outer, self.within_bars = self.within_bars, False
        items = [self.formula()]
        while self.takes(*separators):
            items.append(self.formula())
        if self.index != opener.partner:
            self.fail_unexpected()
        if opener.text + self.next.text in ("(]", "[)"):
            self.fail(f"this `{opener.text}` is closed by `{self.next.text}`", opener)
        self.take()
        self.within_bars = outer
        return items

    def bracketed(self) -> Tree:
        head = _AROUND.get(self.next.text)
        [inner] = self.items(separators=())
        return [head, inner] if head else inner

    def between_bars(self) -> Tree:
        opener, outer, self.within_bars = self.take(), self.within_bars, True
        inner = self.sum()
        if self.next.kind != "sign" or not self.takes("|"):
            self.fail(
                r"this `|` is never closed: write \left| and \right| if bars are nested", opener
            )
        self.within_bars = outer
        return ["Abs", inner]
