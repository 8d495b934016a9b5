"""How a name typesets itself: `sigma_allow` is σ with the subscript "allow"."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau"
_GREEK_NAMES += " upsilon phi chi psi omega"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()} | {"varphi": "φ", "varepsilon": "ε"}
# A mark over a letter is kept as the combining character that follows it.
ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302"}
ACCENT_SIGNS = dict(zip(ACCENTS.values(), "˙¨¯^", strict=True))
TALL_LETTERS = "bdfhklβδζθλξ"  # a mark stands as high over these as over a capital
_LATEX_ACCENT = re.compile(r"\\(d?dot|bar|overline|hat)(?:\s*\{([^{}]*)\}|\s+(\\?[A-Za-z]+))")

_RAISED = re.compile(r"(?<=[^\s^])\^(?:\{([^{}\\]+)\}|([^\W_]+|[*+-]))(?=_|\$?$)")


@dataclass(frozen=True)
class Symbol:
    base: str
    sub: str = ""
    sup: str = ""

    def __str__(self) -> str:
        """Return the symbol as it is typed."""
        accents = [name for name, mark in ACCENTS.items() if self.base.endswith(mark)]
        sub = ",".join(filter(None, (*accents, self.sub)))
        base = self.base[:-1] if accents else self.base
        return (f"{base}_{sub}" if sub else base) + (f"^{self.sup}" if self.sup else "")


@lru_cache(maxsize=4096)
def parse_symbol(text: str, *, accents: bool = True) -> Symbol:
    r"""Read a name or an author's symbol: `sigma_em`, `\sigma_{em}`, `σ_em`, `Delta L`, `rho'`, `Q_dot`, `s^2`.

    Without `accents`, the "bar" of `F_bar` is a subscript. LaTeX's `\bar{F}` is an accent in any case.
    """
    if text.count("^") == 1 and (raised := _RAISED.search(text)):
        below = parse_symbol(text.replace(raised[0], ""), accents=accents)
        return replace(below, sup=(raised[1] or raised[2]).replace("-", "−"))
    plain = _LATEX_ACCENT.sub(lambda found: f"{found[2] or found[3]}_{found[1].replace('overline', 'bar')}", text)
    plain = re.sub(r"\\(?:mathrm|text)|[${}]", "", plain).replace("\\", " ").replace("'", "′")
    base, *subs = (re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), part) for part in plain.split("_"))
    if not base.strip():
        return Symbol(text)
    if base == "Δ" and subs and (len(subs[0]) == 1 and subs[0].isalpha()):
        base += subs.pop(0)  # Delta_T is ΔT
    takes_accent = len(base.strip()) == 1 and (accents or _LATEX_ACCENT.search(text))
    marks = "".join(ACCENTS[sub] for sub in subs if sub in ACCENTS)[:1] if takes_accent else ""
    if marks:
        subs.remove(next(sub for sub in subs if sub in ACCENTS))
    return Symbol(base.replace(" ", "") + marks, ",".join(sub.strip() for sub in subs))
