"""Mathematics for WeasyPrint, which has no MathML.

Most of it is set as plain HTML, which is quick, follows the stylesheet's font and can be copied out of the PDF.
A formula with a matrix, an accent over several letters or a large operator is drawn as SVG by ziamath.
"""

from base64 import b64encode
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from markupsafe import Markup

from examsmith.output.mathematics import (
    Accented,
    Fenced,
    Fraction,
    Letters,
    Math,
    Operator,
    Radical,
    Run,
    Scripts,
    Upright,
)
from examsmith.output.render import layout
from examsmith.output.render.notation import to_latex, to_mathml
from examsmith.solver.symbols import TALL_LETTERS

WIDEST_EM = 39.0

# In ems, for a Times-like font at the line height that print.css gives mathematics.
_ASCENT, _DESCENT, _AXIS = 0.96, 0.29, 0.27
_SCRIPT_SIZE = 0.72
_SVG_SIZE = 100
_AROUND_A_MATRIX_EM = 0.2
_LARGE_OPERATORS = frozenset("∑∏∫∬∭∮")
_THIN, _WIDE = "\u202f", "\u00a0"


@dataclass(frozen=True, slots=True)
class _Box:
    html: str
    ascent: float = _ASCENT
    descent: float = _DESCENT


class _NeedsDrawingError(Exception):
    pass


@lru_cache(maxsize=2048)
def printed_math(math: Math, display: bool = False) -> Markup:
    try:
        inner = _set(math, small=not display).html
    except _NeedsDrawingError:
        return svg_math(math, display)
    width = layout.width_em(math)
    if width <= WIDEST_EM:
        return Markup(f'<span class="math">{inner}</span>')
    if display:
        return Markup(f'<span class="math" style="font-size:{WIDEST_EM / width:.3f}em">{inner}</span>')
    return Markup(f'<span class="math" style="white-space:normal">{inner.replace(_WIDE, " ")}</span>')


def svg_math(math: Math, display: bool = False) -> Markup:
    from ziamath import zmath

    # ziamath would slant the letters of a unit that shares an <mn> with its number.
    source = to_mathml(math).replace("mn>", "mtext>")
    source = source.replace("<math>", f'<math display="{"block" if display else "inline"}">')
    # Its columns stand so close that "3 + j4" and the next entry would read as one.
    source = source.replace("</mtd><mtd>", '</mtd><mtd><mspace width="0.7em"></mspace>')
    drawn = zmath.Math(source, size=_SVG_SIZE)
    _, top, width, height = (float(number) / _SVG_SIZE for number in drawn.svgxml().attrib["viewBox"].split())
    room = _AROUND_A_MATRIX_EM if "<mtable>" in source else 0
    style = f"width:{width:.3f}em;vertical-align:{-(top + height + room):.3f}em" + f";margin:{room}em 0" * bool(room)
    return Markup(f'<img class="math" src="{_address(drawn.svg())}" alt="{escape(to_latex(math))}" style="{style}">')


def _address(svg: str) -> str:
    return "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()


def _text(text: str) -> str:
    return escape(layout.printable(text)).replace(" ", _WIDE)


def _set(math: Math, small: bool, script: bool = False) -> _Box:
    """Fractions are `small` in running text; in a `script`, operators have no space around them."""
    match math:
        case Letters(text):
            return _Box(f"<i>{_text(text)}</i>")
        case Upright(text) | Operator(text) if text not in _LARGE_OPERATORS:
            return _Box(_text(text))
        case Run():
            return _row(list(layout.flattened(math)), small, script)
        case Fraction(above, below):
            return _fraction(_set(above, small, script), _set(below, small, script), 0.8 if small else 1)
        case Radical(body, degree):
            return _radical(_set(body, small, script), _set(degree, True, True).html if degree else "")
        case Scripts():
            return _scripts(math, small, script)
        case Accented(Letters(letter), "˙" | "¨" | "¯" | "^" as accent) if len(letter) == 1:
            rise = 0.22 if letter.isupper() or letter in TALL_LETTERS else 0
            mark = f'<span class="accent" style="top:{-rise}em">{accent.replace("^", "ˆ")}</span>'
            return _Box(f'<span class="accented"><i>{_text(letter)}</i>{mark}</span>')
        case Fenced(body, opening, closing):
            inner = _set(body, small, script)
            return _Box(_bracket(opening, inner) + inner.html + _bracket(closing, inner), inner.ascent, inner.descent)
    raise _NeedsDrawingError


def _row(parts: list[Math], small: bool, script: bool) -> _Box:
    boxes = [_set(part, small, script) for part in parts]
    pieces = []
    for index, (part, box) in enumerate(zip(parts, boxes, strict=True)):
        before = parts[index - 1] if index else None
        gap = _gap(parts[index - 2] if index > 1 else None, before, part) if before and not script else ""
        pieces.append(gap + box.html)
    return _Box(
        "".join(pieces).replace("</i><i>", ""),
        max((box.ascent for box in boxes), default=_ASCENT),
        max((box.descent for box in boxes), default=_DESCENT),
    )


def _gap(earlier: Math | None, before: Math, part: Math) -> str:
    if part in (Operator(","), Operator(";")) or layout.is_sign(before, earlier):
        return ""
    if layout.is_function(before):
        return "" if isinstance(part, Fenced) or part == Upright("(") else _THIN
    if any(isinstance(side, Operator) and not layout.is_function(side) for side in (before, part)):
        return _WIDE
    return _THIN if layout.is_function(part) else ""


def _fraction(above: _Box, below: _Box, size: float) -> _Box:
    # An inline block stands on the baseline of its last line, which is the denominator's.
    style = f"font-size:{size}em;vertical-align:{_AXIS / size - below.ascent:.2f}em"
    return _Box(
        f'<span class="fraction" style="{style}"><span class="above">{above.html}</span>{below.html}</span>',
        size * (above.ascent + above.descent) + _AXIS,
        size * (below.ascent + below.descent) - _AXIS,
    )


def _radical(body: _Box, degree: str) -> _Box:
    height = body.ascent + body.descent + 0.05
    foot = round(height * 100) - 8
    hook = foot - min(foot * 0.45, 70)
    sign = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 70 {height * 100:.0f}"><path fill="none" stroke="#000" '
        f'stroke-width="5" stroke-linejoin="round" d="M4 {hook + 9:.0f}L17 {hook:.0f}L37 {foot}L67 2.5H70"/></svg>'
    )
    style = f"width:0.7em;height:{height:.2f}em;vertical-align:{-body.descent:.2f}em"
    index = f'<sup class="degree">{degree}</sup>' if degree else ""
    return _Box(
        f'{index}<img src="{_address(sign)}" alt="√" style="{style}"><span class="radicand">{body.html}</span>',
        body.ascent + 0.05,
        body.descent,
    )


def _scripts(math: Scripts, small: bool, script: bool) -> _Box:
    base = _set(math.base, small, script)
    sub, sup = (_set(part, True, True).html if part else "" for part in (math.sub, math.sup))
    rise = (base.ascent - _ASCENT) / _SCRIPT_SIZE
    raised = f' style="vertical-align:{0.5 + rise:.2f}em"' if rise > 0.1 else ""
    lower, upper = f"<sub>{sub}</sub>" if sub else "", f"<sup{raised}>{sup}</sup>" if sup else ""
    if sub and sup:  # the narrower takes no room, so that one stands over the other
        narrower, wider = (lower, upper) if layout.width_em(math.sub) < layout.width_em(math.sup) else (upper, lower)
        lower, upper = f'<span class="overlaid">{narrower}</span>', wider
    return _Box(base.html + lower + upper, base.ascent, base.descent)


def _bracket(sign: str, inner: _Box) -> str:
    height = inner.ascent + inner.descent
    if height < 1.2 * (_ASCENT + _DESCENT):
        return _text(sign)
    middle = (inner.ascent - inner.descent - _ASCENT + _DESCENT) / 2
    style = f"transform:scale(1.3,{height:.2f});vertical-align:{middle + 0.05 * height:.2f}em"
    return f'<span class="bracket" style="{style}">{_text(sign)}</span>'
