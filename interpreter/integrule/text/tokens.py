"""Text to tokens, and the habits of handwriting that are settled before parsing."""

from __future__ import annotations

import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple

from integrule.errors import ExpressionError
from integrule.text.prose import INTEGRAL_WORDS, is_prose
from integrule.text.python_names import without_modules
from integrule.text.spelling import SIGNS, SUPERSCRIPTS, glued_parts, is_function, may_be_product

MAX_LENGTH = 200_000

_RAISED = "".join(SUPERSCRIPTS)
_ALONE = "πℯⅇⅈ½⅓⅔¼¾"
_QUOTED = r"""(?:Symbol|Function)\((?:'(?:[^'\\\n]|\\.)+'|"[^"\\\n]+")\)"""
# Equation editors write italic letters, and East Asian keyboards full-width signs.
_STYLED = re.compile(
    rf"{_QUOTED}|([\U0001d434-\U0001d467\u210e\U0001d6e2-\U0001d71b\uff01-\uff5e])"
)
_ESCAPE = re.compile(r"\\(?:u(00[0-9a-f]{2}|202[89])|(.))")
_RAISED_LETTER = re.compile("[ʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻⁱⁿ⁺⁽⁾]")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<quoted>{_QUOTED})"
    rf"|(?P<raised>[{_RAISED}]+)|(?P<fraction>[½⅓⅔¼¾])"
    rf"|(?P<name>[{_ALONE}∞]|[^\W\d{_ALONE}{_RAISED}][^\W{_ALONE}{_RAISED}]*)"
    r"|(?P<sign>\*\*|[=!<>]=|[^\s\u200b-\u200f\u2060-\u2063\ufeff])"
)


class Token(NamedTuple):
    """`kind` is number, fraction, raised, sign, end, name, or what a name is known to be:
    a value (not a function), a symbol (not a constant either) or a function."""

    kind: str
    text: str
    position: int


def require_short(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is longer than {MAX_LENGTH:,} characters")


def without_quoted(text: str) -> str:
    """Without the names in `Symbol('name')`, which may have any characters."""
    require_short(text)
    return re.sub(_QUOTED, "", text)


def tokenize(text: str) -> list[Token]:
    require_short(text)
    return [
        Token(found.lastgroup or "", SIGNS.get(found[0], found[0]), found.start())
        for found in _TOKEN.finditer(text)
    ]


def typed_tokens(text: str, variable: str | None) -> tuple[list[Token], str | None]:
    """The tokens of typed text, and the variable, which a `dx` may name."""
    if not text.isascii() and len(text) <= MAX_LENGTH:
        text = text.replace("ⅆ", "d")  # noqa: RUF001
        text = _STYLED.sub(lambda m: unicodedata.normalize("NFKC", m[1]) if m[1] else m[0], text)
    tokens = without_modules(text, tokenize(text)) if "." in text else tokenize(text)
    tokens, variable = _without_differential(text, tokens, variable)
    _refuse_prose(text, tokens)
    pairs = list(zip(tokens, [token.text for token in tokens[1:]] + [""], strict=False))
    values = {t.text for t, after in pairs if t.kind == "name" and after not in ("(", "[")}
    likely = variable or ("x" if "x" in text.replace("exp", "") or "t" not in text else "t")
    values = {name for name in values if not is_function(name)} | {likely, "pi", "π", "Pi"}
    rewritten = []
    for token, after in pairs:
        if token.kind == "quoted":
            rewritten.append(_unquoted(text, token))
        elif _RAISED_LETTER.search(token.text):
            raise ExpressionError("write this exponent with `^`", text, token.position)
        elif token.kind != "name":
            rewritten.append(token)
        elif parts := glued_parts(token.text, after, likely, values):
            rewritten += _split(token, parts)
        elif may_be_product(token.text, variable or "x"):
            product, name = "*".join(token.text), token.text
            reason = f"`{name}` is ambiguous: write {product}, or Symbol('{name}') for one name"
            raise ExpressionError(reason, text, token.position)
        else:
            rewritten.append(token._replace(kind="value") if token.text in values else token)
    return rewritten, variable


def _refuse_prose(text: str, tokens: list[Token]) -> None:
    """Beside an operator, as in `to*x`, such a word is a name like any other."""
    for left, right in pairwise(tokens):
        if (left.kind != "sign" or left.text in ")]}") and right.kind != "sign":
            word = next((t for t in (left, right) if t.kind == "name" and is_prose(t.text)), None)
            if word:
                reason = f"`{word.text}` is a word: give the formula alone, or put `*` by a name"
                raise ExpressionError(reason, text, word.position)


def declared_functions(text: str) -> set[str]:
    """The names that it writes as `Function('name')`."""
    quoted = [t for t in tokenize(text) if t.kind == "quoted"] if "Function(" in text else []
    return {_unquoted(text, token).text for token in quoted if token.text.startswith("Function")}


def _unquoted(text: str, token: Token) -> Token:
    kind, _, rest = token.text.partition("(")
    name = _ESCAPE.sub(lambda found: found[2] or chr(int(found[1], 16)), rest[1:-2])
    if kind == "Function" and (is_function(name) or not name.isidentifier()):
        raise ExpressionError(f"`{name}` cannot name a function of yours", text, token.position)
    return Token(kind.lower(), name, token.position)


def _split(token: Token, parts: list[str]) -> list[Token]:
    tokens, position = [], token.position
    for part in parts:
        kind = "number" if part[0] in "0123456789" else "name" if is_function(part) else "value"
        tokens.append(Token(kind, part, position))
        position += len(part)
    return tokens


def _is_differential(token: Token) -> bool:
    return token.kind == "name" and bool(re.fullmatch(r"d[^\W\d_]", token.text))


def _has_integral_sign(text: str, tokens: list[Token]) -> bool:
    """`∫`, or a word for it. In `int*x` that word is a name, and in `Int(x, x)` a head."""
    if len(tokens) < 2:
        return False
    first, second = tokens[:2]
    word = re.split("[_₀-₎]", first.text)[0]
    is_closed = _is_differential(tokens[-1]) and tokens[-2].text not in ("*", "+", "-", "/", "^")
    starts_operand = second.kind != "sign" or second.text in ("√", "|")
    is_word = word.lower() in INTEGRAL_WORDS and second.text not in ("*", "/")
    if word != "∫" and not (is_word and (is_closed or starts_operand)):
        return False
    end = first.position + len(word)
    if re.match("[_^₀-₎]", text[end:]):
        reason = (
            r"limits are not read here: write \int_a^b in LaTeX, or give them with the variable"
        )
        raise ExpressionError(reason, text, end)
    return True


def _without_differential(
    text: str, tokens: list[Token], variable: str | None
) -> tuple[list[Token], str | None]:
    """Read `∫ x dx`, `x*dx` and `dx/x`. Only `x dt` and `∫ x*dt` name another variable."""
    has_sign = _has_integral_sign(text, tokens)
    tokens, depth = tokens[has_sign:], 0
    names = {variable, *[token.text for token in tokens if token.kind == "name"]}
    if has_sign and len(tokens) > 2 and tokens[-2].text == "d" and tokens[-1].kind == "name":
        reason = f"write d{tokens[-1].text} for the differential, or d*{tokens[-1].text}"
        raise ExpressionError(reason, text, tokens[-2].position)
    for index, token in enumerate(tokens):
        depth += (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
        name = token.text[1:]
        if depth or not (_is_differential(token) or (token.text[0] == "d" and name in names)):
            continue
        before = tokens[index - 1] if index else None
        after = tokens[index + 1].text if index + 1 < len(tokens) else ""
        if after not in ("", "/") or (before and before.text in ("+", "-", "/", "^")):
            continue
        if sum(other.text == token.text for other in tokens) > 1:
            break
        apart = bool(before and before.text != "*" and text[token.position - 1] in " )")
        is_evident = len(name) == 1 and name == (variable or "x")
        if not (is_evident or has_sign or (apart and not after)):
            continue
        if before and apart and _is_differential(before):
            reason = "give one differential here, and the other variables beside the integrand"
            raise ExpressionError(reason, text, before.position)
        if variable not in (None, name):
            reason = f"`{token.text}` does not fit the variable {variable}"
            raise ExpressionError(reason, text, token.position)
        if before is None:
            return [Token("number", "1", token.position), *tokens[1:]], name
        return tokens[: index - (before.text == "*")] + tokens[index + 1 :], name
    return tokens, variable
