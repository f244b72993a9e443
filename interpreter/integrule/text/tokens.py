"""Text to tokens, and the habits of handwriting that are settled before parsing."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from integrule.errors import ExpressionError
from integrule.text.spelling import SIGNS, SUPERSCRIPTS, glued_parts, is_function, may_be_product

MAX_LENGTH = 200_000

_RAISED = "".join(SUPERSCRIPTS)
_ALONE = "πℯ½⅓⅔¼¾"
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


def tokenize(text: str) -> list[Token]:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is longer than {MAX_LENGTH:,} characters")
    return [
        Token(found.lastgroup or "", SIGNS.get(found[0], found[0]), found.start())
        for found in _TOKEN.finditer(text)
    ]


def typed_tokens(text: str, variable: str | None) -> tuple[list[Token], str | None]:
    """The tokens of typed text, and the variable, which a `dx` may name."""
    if not text.isascii() and len(text) <= MAX_LENGTH:
        text = _STYLED.sub(lambda m: unicodedata.normalize("NFKC", m[1]) if m[1] else m[0], text)
    tokens, variable = _without_differential(text, tokenize(text), variable)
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


def _without_differential(
    text: str, tokens: list[Token], variable: str | None
) -> tuple[list[Token], str | None]:
    """Read `∫ x dx`, `x*dx` and `dx/x`. Only `x dt` and `∫ x*dt` name another variable."""
    has_sign = bool(tokens) and tokens[0].text == "∫"
    if has_sign and re.match("[_^₀-₎]", text[tokens[0].position + 1 :]):
        reason = "limits are not read here: give them beside the variable, or with --from and --to"
        raise ExpressionError(reason, text, tokens[0].position + 1)
    tokens, depth = tokens[has_sign:], 0
    for index, token in enumerate(tokens):
        depth += (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
        if depth or token.kind != "name" or not re.fullmatch(r"d[^\W\d_]", token.text):
            continue
        before = tokens[index - 1] if index else None
        after = tokens[index + 1].text if index + 1 < len(tokens) else ""
        if after not in ("", "/") or (before and before.text in ("+", "-", "/", "^")):
            continue
        if sum(other.text == token.text for other in tokens) > 1:
            break
        apart = bool(before and before.text != "*" and text[token.position - 1] in " )")
        if token.text[1] != (variable or "x") and not (has_sign or (apart and not after)):
            continue
        if variable not in (None, token.text[1]):
            reason = f"`{token.text}` does not fit the variable {variable}"
            raise ExpressionError(reason, text, token.position)
        if before is None:
            return [Token("number", "1", token.position), *tokens[1:]], token.text[1]
        return tokens[: index - (before.text == "*")] + tokens[index + 1 :], token.text[1]
    return tokens, variable
