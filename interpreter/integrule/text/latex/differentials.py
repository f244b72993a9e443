"""Which `d` starts a differential. In `\\int (c + dx)^2 dx` only the last one does."""

from __future__ import annotations

from typing import NamedTuple

from integrule.errors import ExpressionError
from integrule.text.latex.letters import name_at
from integrule.text.latex.tokens import GLUED, Token, after

INTEGRAL_SIGNS = {"int": 1, "iint": 2, "iiint": 3}
_UPRIGHT = r"write \mathrm{d}x for a differential, and d \cdot x for a product"


class _Candidate(NamedTuple):
    start: int
    stop: int
    name: str


def mark_differentials(text: str, tokens: list[Token]) -> list[str]:
    """Give each the kind `differential`, and return their variables."""
    _mark_derivatives(tokens)
    signs = [token for token in tokens if token.kind == "command" and token.text in INTEGRAL_SIGNS]
    wanted = sum(INTEGRAL_SIGNS[sign.text] for sign in signs)
    found = _candidates(tokens)
    upright = [each for each in found if tokens[each.start].kind == "upright-d"]
    if len(upright) >= max(wanted, 1):
        found = upright
    elif not signs:
        found = [each for each in found if tokens[each.start + 1].gap == GLUED]
        for each in found:
            token = tokens[each.start]
            if each.start and token.gap == GLUED and tokens[each.start - 1].kind == "letter":
                raise ExpressionError(f"this `d` is ambiguous: {_UPRIGHT}", text, token.position)
    elif len(found) > wanted:
        glued = [each for each in found if tokens[each.start + 1].gap == GLUED]
        choices = (glued, _last_run(tokens, glued), _last_run(tokens, found))
        found = next((choice for choice in choices if len(choice) == wanted), found)
    if len(found) > max(wanted, 1):
        reason = f"there are more differentials than integral signs: {_UPRIGHT}"
        raise ExpressionError(reason, text, tokens[found[-1].start].position)
    has_d = any(token.text == "d" for token in tokens)
    if len(found) < wanted and (wanted > 1 or has_d):
        reason = "each integral sign needs a differential, which is `d` and one variable: dx"
        raise ExpressionError(reason, text, signs[0].position)
    for each in found:
        tokens[each.start].kind = "differential"
    return [each.name for each in found]


def _is_d(token: Token) -> bool:
    return token.text == "d" and token.kind in ("letter", "upright-d")


def _mark_derivatives(tokens: list[Token]) -> None:
    """A fraction with `d` at the start of both its parts."""
    for index, token in enumerate(tokens):
        if token.kind != "command" or token.text != "frac":
            continue
        top, bottom = index + 1, after(tokens, index + 1)
        starts = [tokens[top + (tokens[top].text == "{")], *tokens[bottom + 1 : bottom + 3]]
        if tokens[bottom].text != "{" or len(starts) < 3 or starts[2].kind != "letter":
            continue
        is_alone = tokens[name_at(tokens, bottom + 2)[1]].text in ("}", "^")
        if is_alone and all(_is_d(each) or each.text == "partial" for each in starts[:2]):
            token.kind = "derivative"
            starts[0].kind = starts[1].kind = "derivative-d"


def _candidates(tokens: list[Token]) -> list[_Candidate]:
    """A differential is a factor of an integrand, or of the numerator of such a factor."""
    found = []
    allowed = [True]
    closed: set[int] = set()  # the braces that hold a denominator
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else Token("sign", "", 0, 0)
        if token.kind == "open":
            is_argument = before.text in ("^", "_", "sqrt") or before.kind == "function"
            allowed.append(
                allowed[-1] and token.text == "{" and not is_argument and index not in closed
            )
        elif token.kind == "close":
            allowed.pop()
        elif token.kind == "command" and token.text == "frac":
            closed.add(after(tokens, index + 1))
        elif token.kind == "command" and token.text in (*INTEGRAL_SIGNS, "over"):
            allowed[-1] = token.text != "over"
        elif _is_d(token) and (candidate := _candidate_at(tokens, index)):
            is_factor = before.text not in ("+", "-", "/", "^", "_")
            if token.kind == "upright-d" or (allowed[-1] and is_factor):
                found.append(candidate)
    return found


def _candidate_at(tokens: list[Token], index: int) -> _Candidate | None:
    is_braced = tokens[index + 1].text == "{"
    letter = tokens[index + 1 + is_braced]
    if letter.kind != "letter" or letter.text == "d":
        return None
    name, stop = name_at(tokens, index + 1 + is_braced)
    if is_braced and stop != tokens[index + 1].partner:
        return None
    stop += is_braced
    return None if tokens[stop].text == "^" else _Candidate(index, stop, name)


def _last_run(tokens: list[Token], found: list[_Candidate]) -> list[_Candidate]:
    """Those that end the formula."""
    run: list[_Candidate] = []
    stop = len(tokens) - 1
    for each in reversed(found):
        if each.stop != stop:
            break
        run.insert(0, each)
        stop = each.start
    return run
