"""LaTeX to tokens, without what only changes the looks: spaces, sizes, fonts and wrappers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from integrule.errors import ExpressionError
from integrule.functions.table import NAMES
from integrule.text.prose import is_prose
from integrule.text.spelling import EVERYDAY, SIGNS, SUPERSCRIPTS, is_function
from integrule.text.syntax import MAX_NESTING

GLUED, BLANK, SPACE, WIDE = range(4)

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron rho sigma"
    " tau upsilon phi chi psi omega"
)
LETTERS = {*_GREEK.split(), *_GREEK.title().split(), "Pi", "ell", "hbar"}
LETTERS |= {"var" + name for name in ("epsilon", "theta", "phi", "rho", "sigma", "kappa", "pi")}

_SAME = {
    "sign": {
        "cdot": "*", "times": "*", "ast": "*", "div": "/", "lt": "<", "gt": ">", "le": "<=",
        "leq": "<=", "leqslant": "<=", "ge": ">=", "geq": ">=", "geqslant": ">=", "ne": "!=",
        "neq": "!=", "vert": "|", "mid": "|", "prime": "'", "\\": "\\\\", "wedge": "and",
        "land": "and", "vee": "or", "lor": "or",
    },
    "open": {"{": "\\{", "lbrace": "\\{", "lbrack": "[", "lvert": "|", "lfloor": "⌊", "lceil": "⌈"},
    "close": {
        "}": "\\}", "rbrace": "\\}", "rbrack": "]", "rvert": "|", "rfloor": "⌋", "rceil": "⌉",
    },
    "constant": {"pi": "pi", "infty": "oo", "infin": "oo", "imaginaryI": "I", "exponentialE": "E"},
    "upright-d": dict.fromkeys(("d", "dd", "diff", "dif", "ud", "rd", "differentialD"), "d"),
    "function": {
        "Re": "re", "Im": "im", "max": "Max", "min": "Min", "sh": "sinh", "ch": "cosh",
        "th": "tanh", "cth": "coth", "cotg": "cot", "arcctg": "acot", "cosech": "csch",
    },
    "command": {
        **dict.fromkeys(("dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"), "frac"),
        "dbinom": "binom", "tbinom": "binom", "intop": "int", "overline": "bar", "widehat": "hat",
        "widetilde": "tilde", "degree": "circ",
    },
}  # fmt: skip
_COMMANDS = {name: (kind, text) for kind, same in _SAME.items() for name, text in same.items()}
_UNICODE = {"∫": "int", "∬": "iint", "∭": "iiint", "∞": "infty", "√": "sqrt", "°": "circ"}
_UNICODE |= {"≤": "le", "≥": "ge", "≠": "ne", "∈": "in", "ⅆ": "dd"}  # noqa: RUF001
_UPRIGHT = {"d": ("upright-d", "d"), "e": ("constant", "E"), "i": ("constant", "I")}

_DISPLAYS = r"(?:equation|align|aligned|gather|gathered|multline|split|eqnarray|displaymath|math)"
_FONTS = r"(?:operatorname\*?|math(?:rm|it|sf|normal|op)|text(?:rm|it|normal|up)?|mbox)"
_TOKEN = re.compile(
    r"(?P<blank>[\s\u200b-\u200f\u2060-\u2063\ufeff]+|(?<![0-9])%.*|\\!|\\mathop\s*\{\}"
    r"|\\(?:(?:display|text|script)style|(?:no)?limits|nonumber|notag|boxed)(?![a-zA-Z])"
    r"|\\(?:label|tag\*?)\s*\{[^{}]*\})"
    r"|(?P<space>\\[,;:>\s]|~|\\(?:thin|med|thick|en)?space(?![a-zA-Z])|\\hspace\*?\{[^{}]*\})"
    r"|(?P<wide>\\q?quad(?![a-zA-Z]))"
    rf"|(?P<edge>\$+|\\[][()]|\\(?:begin|end)\s*\{{{_DISPLAYS}\*?\}})"
    r"|(?P<environment>\\(?:begin|end)\s*\{[a-zA-Z*]+\})"
    r"|(?P<size>\\(?:m?left|m?right|middle|[bB]igg?[lrm]?)(?![a-zA-Z]))"
    rf"|\{{\s*\\{_FONTS}\s*\{{\s*(?P<braced>d)\s*\}}\s*\}}"
    rf"|\\{_FONTS}\s*\{{(?P<font>(?:[\w\s:~]|\\[,;:! _])*)\}}|\\mathrm\s+(?P<single>[a-zA-Z])"
    r"|\{\s*\\rm(?![a-zA-Z])(?P<roman>[a-zA-Z\s]*)\}|\\rm\s+(?P<switched>[a-zA-Z])"
    r"|\\(?:rm|bf|mathbf)\s*\{(?P<bold>[de])\}"
    r"|\\mathbb\s*(?:\{\s*(?P<set>[A-Z])\s*\}|(?P<bare_set>[A-Z]))"
    r"|\\(?P<command>[a-zA-Z]+|.)"
    r"|(?P<number>[0-9]+(?:\\,[0-9]{3}(?![0-9]))*(?:\.[0-9]+)?|\.[0-9]+)"
    rf"|(?P<letters>[a-zA-Z]+)|(?P<raised>[{''.join(SUPERSCRIPTS)}]+)|(?P<sign>[<>!]=|.)"
)
_RUN_PART = re.compile("|".join(sorted({*EVERYDAY} - {"abs"}, key=len, reverse=True)) + "|pi|.")
_OPENS = re.compile(r"\s*(?:\^\\prime)?(?:\(|\\left)")
# What Python makes of \frac, \alpha, \beta, \varphi, \tan, \right and \nu outside a raw string.
_ESCAPED = re.compile(r"[\a\b]|\frac|\var|\t(?:an|heta|imes|ext|au|frac)|\r(?:ight|ho)|\nu\b")
_CLOSERS = {"(": ")]", "[": "])", "{": "}", "\\{": "\\}", "|": "|", "⌊": "⌋", "⌈": "⌉"}


@dataclass(slots=True)
class Token:
    """`gap` is the room before it. A bracket has the index of its `partner`."""

    kind: str
    text: str
    position: int
    end: int
    gap: int = GLUED
    is_sized: bool = False
    partner: int = -1


def tokenize(text: str) -> list[Token]:
    """The last token is of the kind `end`."""
    if lost := _ESCAPED.search(text):
        reason = r"a backslash became a control character: in Python, write r'\frac{1}{x}'"
        raise ExpressionError(reason, text, lost.start())
    tokens = _unwrapped(text, list(_scanned(text)))
    end = tokens[-1].end if tokens else 0
    tokens.append(Token("end", "", end, end))
    _pair_brackets(text, tokens)
    tokens = _without_idle_braces(tokens)
    _pair_brackets(text, tokens)
    return tokens


def _scanned(text: str) -> Iterator[Token]:
    is_doubled = "\\\\" in text and not re.search(r"(?<!\\)\\(?!\\)", text)  # as JSON has it
    source = text.replace("\\\\", "\u2060\\") if is_doubled and "&" not in text else text
    gap, size = GLUED, ""
    for found in _TOKEN.finditer(source):
        group = found.lastgroup or ""
        if group in ("blank", "space", "wide"):
            room = {"blank": BLANK * found[0].isspace(), "space": SPACE, "wide": WIDE}[group]
            gap = max(gap, room)
        elif group == "size":
            size = found[0]
        else:
            tokens = list(_tokens_of(found, group))
            for token in tokens:
                token.kind = "command" if token.text == "sqrt" else token.kind
            if tokens and size:
                _resize(tokens[0], size)
            if tokens:
                tokens[0].gap = gap
            yield from tokens
            gap, size = GLUED if tokens else max(gap, SPACE), ""


def _resize(token: Token, size: str) -> None:
    token.is_sized = True
    if size == r"\middle":
        token.text = "middle" if token.text == "|" else token.text
    elif token.text == "|" and size.endswith(("left", "l")):
        token.kind = "open"
    elif token.text == "|" and size.endswith(("right", "r")):
        token.kind = "close"


def _tokens_of(found: re.Match[str], group: str) -> Iterator[Token]:
    text, (start, end) = found[group], found.span()
    if group == "letters":
        yield from _letters(text, start, bool(_OPENS.match(found.string, end)))
    elif group in ("font", "roman", "single", "switched", "braced", "bold"):
        word = re.sub(r"\\[,;:! ]|[\s:~\\]", "", text)
        if re.fullmatch("d[a-zA-Z]", word):
            yield Token("upright-d", "d", start, start)
            yield Token("letter", word[1], start, end)
        elif word:
            yield Token(*_upright(word, found[0]), start, end)
    elif group == "raised":
        yield Token("raised", "".join(map(SUPERSCRIPTS.__getitem__, text)), start, end)
    elif group == "command":
        yield Token(*_command(text), start, end)
    elif group == "sign":
        yield Token(*_character(text), start, end)
    else:
        yield Token(group.removeprefix("bare_"), re.sub(r"\\,|\s", "", text), start, end)


def _command(name: str) -> tuple[str, str]:
    if name in _COMMANDS:
        return _COMMANDS[name]
    if name in LETTERS:
        return "letter", name
    return "function" if is_function(name) or name == "sinc" else "command", name


def _character(character: str) -> tuple[str, str]:
    if len(character) > 1:
        return "sign", character
    if character in _UNICODE:
        return _command(_UNICODE[character])
    if name := greek_name(character):
        return _command(name)
    text = SIGNS.get(character, character)
    return "open" if text in "([{" else "close" if text in ")]}" else "sign", text


def greek_name(character: str) -> str:
    found = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    name = found[2].lower().replace("lamda", "lambda") if found else ""
    return name.title() if found and found[1] == "CAPITAL" else name


def _upright(word: str, source: str) -> tuple[str, str]:
    if word in _UPRIGHT:
        return _UPRIGHT[word]
    if word in _SAME["function"]:
        return _COMMANDS[word]
    if word.isascii() and word.isdigit():
        return "number", word
    if "operatorname" in source or is_function(word) or word in NAMES:
        return "function", word
    return "letter" if len(word) == 1 and word.isalpha() else "word", word


def _letters(run: str, start: int, opens: bool) -> Iterator[Token]:
    """Each letter is a factor, except in the name of a function whose backslash was left out."""
    is_name = run in ("inf", "infty", "oo", "frac", "left", "right", "cdot") or run in LETTERS
    if (is_name and (len(run) > 3 or run in ("inf", "oo"))) or (is_prose(run) and run != "by"):
        yield Token("word", run, start, start + len(run))
    elif opens and (is_function(run) or run in ("Ai", "Bi") or (len(run) > 3 and run in NAMES)):
        yield Token("function", run, start, start + len(run))
    else:
        for part in _RUN_PART.finditer(run):
            kind = "letter" if len(part[0]) == 1 else "constant" if part[0] == "pi" else "function"
            yield Token(kind, part[0], start + part.start(), start + part.end())


def _unwrapped(text: str, tokens: list[Token]) -> list[Token]:
    """Without dollars and environments, the full stop of the sentence, and `= ?` at the end."""
    ends = [token.text for token in tokens]
    start, stop = 0, len(tokens)
    while start < stop and (tokens[start].kind == "edge" or ends[start] == "&"):
        start += 1
    while start < stop and (tokens[stop - 1].kind == "edge" or _is_stop(ends[stop - 1])):
        stop -= 1
    if stop - start > 2 and ends[stop - 1] == "}" and _is_stop(ends[stop - 2]):
        del tokens[stop - 2]  # {\displaystyle x.}
        stop -= 1
    kept: list[Token] = []
    tables = 0
    for index in range(start, stop):
        token = tokens[index]
        if token.kind == "edge":
            raise ExpressionError("give one formula, without text around it", text, token.position)
        if token.kind == "environment":
            tables += 1 if "begin" in token.text else -1
        if token.text == "\\\\" and not tables:
            beside = [kept[-1].text if kept else "", *ends[index + 1 : index + 3]]
            if not {"+", "-", "*"} & {*[each for each in beside if each != "&"][:2]}:
                raise ExpressionError("give one formula, not several lines", text, token.position)
        elif token.text != "&" or tables:
            kept.append(token)
    return kept


def _is_stop(text: str) -> bool:
    return text in (".", ",", ";", "=", "?", "\\\\")


def _pair_brackets(text: str, tokens: list[Token]) -> None:
    waiting: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind == "open":
            waiting.append(index)
            if len(waiting) > 2 * MAX_NESTING:  # a level may have braces and a bracket
                reason = f"the expression is nested more than {MAX_NESTING} deep"
                raise ExpressionError(reason, text, token.position)
        elif token.kind == "close":
            if not waiting:
                raise ExpressionError(f"this `{token.text}` closes nothing", text, token.position)
            opener = tokens[waiting[-1]]
            if token.text not in _CLOSERS[opener.text]:
                break
            opener.partner, token.partner = index, waiting.pop()
    if waiting:
        opener = tokens[waiting[-1]]
        raise ExpressionError(f"this `{opener.text}` is never closed", text, opener.position)


def _without_idle_braces(tokens: list[Token]) -> list[Token]:
    """Equation editors write `{{\\sin }^2}x` and `{x}_1`."""
    idle: set[int] = set()
    for index, token in enumerate(tokens):
        start, stop = index, index + 1
        while token.kind in ("function", "letter") and start and tokens[start - 1].text == "{":
            while token.kind == "function" and tokens[stop].text in ("^", "_"):
                stop = after(tokens, stop + 1)
            is_subscript = start > 1 and tokens[start - 2].text == "_"
            if tokens[start - 1].partner != stop or is_subscript:
                break
            if token.kind == "letter" and tokens[stop + 1].text != "_":
                break
            start, stop = start - 1, stop + 1
            idle |= {start, stop - 1}
    return [token for index, token in enumerate(tokens) if index not in idle]


def after(tokens: list[Token], index: int) -> int:
    """The index that follows a token, or the whole bracket that it opens."""
    token = tokens[index]
    return token.partner + 1 if token.kind == "open" else min(index + 1, len(tokens) - 1)


def within(tokens: list[Token], opener: int) -> Iterator[Token]:
    """The tokens in a bracket, with each inner bracket as its opener."""
    index = opener + 1
    while index < tokens[opener].partner:
        yield tokens[index]
        index = after(tokens, index)
