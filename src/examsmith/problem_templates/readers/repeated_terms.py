"""Finds what repeats inside one value: a formula's term or argument before `...`, or a text's row or item."""

import re
from dataclasses import dataclass

from examsmith import limits
from examsmith.errors import InputError
from examsmith.translation import _

DOTS = ("...", "…")
# An index, with the step to its neighbour: <i>, <i-1>.
INDEX = re.compile(r"<([^\W\d]\w{0,30})(?: ?([-+]) ?([0-9]{1,3}))?>")

_TOKEN = re.compile(rf"\.\.\.|{INDEX.pattern}|[0-9.]*[0-9]\.?[eE][-+][0-9]+|\w+|'[^']*'|\"[^\"]*\"|[<>=!]=|\S")
_DOTS_OF_A_SUM = re.compile(r"[+,] ?(?:\.\.\.|…)")
_ROW_OR_ITEM = re.compile(r" *(?:\||[-*+] |[0-9]+[.)] )")
_UNDER_A_HEADER = re.compile(r" *\|[ :]*-[-| :]*")
_LATEX = re.compile(r"(?<![\\$])(\$\$?)[^$]+\1")
# A gap is matched too, so that a name inside it is passed over.
_GAP_OR_SCRIPT = re.compile(rf"\{{[{{%][^{{}}]*[}}%]\}}|(?P<sign>[_^])(?P<indices>(?:{INDEX.pattern})+)")
_BESIDE_A_SUM = {"<", ">", "<=", ">=", "==", "!=", "=", "≤", "≥", "≠", "and", "or", "not"}
_SIGNS = {"+", "-", "−", "–"}
_FACTORS = {"*", "/", "^", "×", "·", "⋅"}


@dataclass(frozen=True)
class Repeated:
    """A part of a text that is written once for each value of its indices."""

    text: str
    separator: str


@dataclass
class _Bracket:
    """Where the last argument and the last term start inside one pair of brackets."""

    argument: int
    term: int
    is_subtracted: bool = False


def text_parts(text: str) -> list[str | Repeated]:
    """Split a text into its fixed lines, and the rows and items that may repeat."""
    if not INDEX.search(text):
        return [text]
    lines = _LATEX.sub(lambda latex: _GAP_OR_SCRIPT.sub(_in_braces, latex[0]), text).split("\n")
    parts: list[str | Repeated] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        repeats = _ROW_OR_ITEM.match(line) and not _UNDER_A_HEADER.fullmatch(following)
        parts += Repeated(line, "\n") if repeats else line, "\n"
    return parts[:-1]


def _in_braces(found: re.Match[str]) -> str:
    """Write `$F_<i>$` as `$F_{<i>}$`, or LaTeX would lower only the first digit of 10."""
    return f"{found['sign']}{{{found['indices']}}}" if found["sign"] else found[0]


def formula_parts(formula: str) -> list[str | Repeated]:
    """Split a formula into its fixed parts and its outermost repeated ones."""
    has_index = INDEX.search(formula)
    if not has_index and _DOTS_OF_A_SUM.search(formula):
        raise InputError(_("`...` has no index of its own to repeat"), dots_advice())
    if not has_index or not any(dots in formula for dots in DOTS):
        return [formula]
    if len(formula) > limits.FORMULA_LENGTH:
        raise InputError(_("the text is longer than {limit} characters", limit=limits.FORMULA_LENGTH))
    parts: list[str | Repeated] = []
    done = 0
    for start, end, repeated in sorted(_spans(formula), key=lambda span: (span[0], -span[1])):
        if start >= done:
            parts += formula[done:start], repeated
            done = end
    return [*parts, formula[done:]]


def _spans(formula: str) -> list[tuple[int, int, Repeated]]:
    tokens = list(_TOKEN.finditer(formula))
    words = ["", *(token[0] for token in tokens), "", ""]
    brackets = [_Bracket(0, 0)]
    spans = []
    for at, token in enumerate(tokens):
        before, word, after, beyond = words[at : at + 4]
        bracket = brackets[-1]
        if after in DOTS and word in (",", "+"):
            _require_clear(word, beyond, bracket)
            text = formula[bracket.argument if word == "," else bracket.term : token.start()].lstrip()
            repeated = Repeated(text.rstrip(), ", " if word == "," else " + ")
            spans.append((token.start() - len(text), tokens[at + 1].end(), repeated))
        elif word in DOTS and before not in (",", "+"):
            raise InputError(_("`...` goes after a comma or a plus sign"), dots_advice())
        elif word in ("(", "["):
            brackets.append(_Bracket(token.end(), token.end()))
        elif word in (")", "]") and brackets[1:]:
            brackets.pop()
        elif word == ",":
            brackets[-1] = _Bracket(token.end(), token.end())
        elif word in _BESIDE_A_SUM or (word in _SIGNS and before not in _FACTORS):
            is_subtracted = word in _SIGNS and (word != "+" or before in _SIGNS)
            brackets[-1] = _Bracket(bracket.argument, token.end(), is_subtracted)
    return spans


def _require_clear(separator: str, following: str, bracket: _Bracket) -> None:
    """Refuse `F - a_<i> + ...` and `a_<i> + ... + a_3`, which a reader could take in two ways."""
    if separator == "+" and bracket.is_subtracted:
        cause = _("it is not clear whether `...` repeats the minus sign")
        raise InputError(cause, _("Use brackets: F - (a_<i> + ...), or (a_<i> - b_<i>) + ..."))
    if following not in ({"", ")", "]"} if separator == "," else {"", ")", "]", ",", *_BESIDE_A_SUM}):
        cause = _("`...` stands for all the rest, so it must end its sum or its list")
        raise InputError(cause, _("Put the other terms first, or put the sum in brackets."))


def dots_advice() -> str:
    return _("For all of them, write a_<i> + ... or max(a_<i>, ...).")
