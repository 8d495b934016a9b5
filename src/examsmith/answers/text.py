"""What every reader does first: one spelling for each sign, whichever keyboard or program it came from."""

import html
import re
import unicodedata

from examsmith import limits
from examsmith.answers import vocabulary
from examsmith.answers.results import Blank, Unreadable
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.solver.symbols import GREEK
from examsmith.translation import Phrase

TOO_LONG = Phrase("The answer is longer than {limit} characters.")
SEVERAL = Phrase("More than one answer is given.")
PASSED_OVER = Phrase("“{text}” was read as {name}.")
UNREAD_WORDS = Phrase("The words “{words}” were passed over.")

_NO_ANSWER = WordPattern("(?:@address,? )?@no_answer(?:,? @address)?")

_SIGNS = {
    "-": "−–—―‐‑‒﹣－﹘˗➖⁃",
    "*": "×·⋅∙•∗✕✖⨯",
    "/": "÷⁄∕",
    "°": "º˚ᵒ∘",
    "'": "′’‘´`ʼ",
    '"': "″“”„",
    "Ø": "ø⌀∅",
    "≈": "≅≃≊∼",
    "→": "⇒⟹⟶➔",
    "≥": "⩾≧",
    "≤": "⩽≦",
    ",": "٫‚",
    "^": "ˆ˄",
}
# Letters of a Greek or Cyrillic keyboard, and a calculator's exponent, that look like Latin ones.
_SIGNS |= {"M": "ΜМ", "N": "Ν", "K": "ΚК", "P": "ΡР", "H": "ΗН", "A": "ΑА", "B": "ΒВ", "C": "С", "E": "ΕЕᴇ", "a": "а"}
_RICH_TEXT = re.compile(
    r"</?(?:p|br|div|span|b|i|u|em|strong|sup|sub)(?: [a-z]+=\"[^\"<>]*\")* ?/?>|&#?\w{2,8};|_x000D_"
)
_WORD_BETWEEN_NUMBERS = re.compile(r"(?<=[\dm]) ([^\W\d]+) (?=-?\d)")
_BREAK_BETWEEN_DIGITS = re.compile(r"(?<=\d) ?[\t\r\n]\s*(?=\d)")
_ELLIPSIS = re.compile(r"(?<=\d)\.{3}(?= ?[^\W\d])")
_WORD = re.compile(r"[^\W\d_]+")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")
_ONE_SIGN = str.maketrans({sign: plain for plain, signs in _SIGNS.items() for sign in signs})
_RAISED_ZERO_AS_DEGREE = re.compile(r"(?:(?<=\d)|(?<=\d ))⁰(?![⁰¹²³⁴-⁹])")
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+")
_LOWERED = re.compile("[₀-₉ₐ-ₜᵢ-ᵥ]+")
FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
_LATEX_GROUP = r"\{([^{}]*)\}"
_LATEX_SIGNS = GREEK | {"times": "*", "cdot": "*", "div": "/", "approx": "≈", "sim": "≈", "circ": "°", "degree": "°"}
_LATEX_SIGNS |= {"ge": "≥", "geq": "≥", "le": "≤", "leq": "≤", "pm": "±", "left": "", "right": "", "quad": " "}
_LATEX_SIGNS |= {"Rightarrow": "→", "rightarrow": "→", "to": "→", "varnothing": "Ø"}
_LATEX_GROUPS = [
    (re.compile(r"\\(?:text|textrm|mathrm|mathbf|operatorname|boxed) ?" + _LATEX_GROUP), r"\1"),
    (re.compile("_" + _LATEX_GROUP), r"_\1 "),
    (re.compile(r"\^" + _LATEX_GROUP), r"^(\1)"),
    (re.compile(r"\\sqrt\[(\d)\]" + _LATEX_GROUP), r"((\2)^(1/\1))"),
    (re.compile(r"\\sqrt" + _LATEX_GROUP), r" sqrt(\1)"),
    (re.compile(r"\\[dt]?frac" + _LATEX_GROUP + " ?" + _LATEX_GROUP), r"((\1)/(\2))"),
]
_LATEX_DEPTH = 8
_NO_CONTENT = "-?.,_/*'\"=()[] "
_BRACKETS = {"(": ")", "[": "]", '"': '"', "'": "'"}
_WRAPPERS = (*_BRACKETS, " ")


def prepare(text: str, language: str, limit: int = limits.ANSWER_LENGTH) -> str | Blank | Unreadable:
    """Return the text in plain signs, unless there is nothing to read or too much."""
    if len(text.strip()) > limit:
        return Unreadable(TOO_LONG(language, limit=limit))
    text = plain(text, language)
    if not text.strip(_NO_CONTENT) or (not text[0].isdigit() and _NO_ANSWER(language).fullmatch(fold(text))):
        return Blank()
    if len(text) > 2 * limit:  # one ligature may stand for many letters
        return Unreadable(TOO_LONG(language, limit=limit))
    return text


def plain(text: str, language: str = "en") -> str:
    """Spell each sign one way, and remove LaTeX, enclosing brackets, Moodle's apostrophe and a full stop."""
    if "<" in text or "&" in text or "_" in text:
        text = _RICH_TEXT.sub(_without_markup, text)
    if not text.isascii():
        text = _plain_characters(text)
    if "\\" in text or "{" in text or "$" in text:
        text = _without_latex(text)
    if not text.isprintable():
        text = _BREAK_BETWEEN_DIGITS.sub("; ", text)  # digits on two lines are two numbers
    text = " ".join(text.split()).rstrip(".,;! ")
    text = text.replace("=>", "→").replace("->", "→").replace(">=", "≥").replace("<=", "≤").replace("+/-", "±")
    text = text.replace("!=", "≠").replace("^^", "^")
    if _WORD_BETWEEN_NUMBERS.search(text):
        spoken_signs = vocabulary.meanings(language, "spoken_signs")
        text = _WORD_BETWEEN_NUMBERS.sub(lambda word: spoken_signs.get(word[1], word[0]), text)
    if "..." in text:
        text = _ELLIPSIS.sub("", text)  # the digits go on: 3.1415... rad
    if text.startswith("**") and text.endswith("**"):
        text = text.strip("*")
    if text.startswith(_WRAPPERS):
        text = unwrapped(unwrapped(text).lstrip("' "))
    return text.replace("**", "^")


def unwrapped(text: str) -> str:
    """Remove the brackets or quotes that enclose all of the text."""
    while len(text) > 1 and _BRACKETS.get(text[0]) == text[-1]:
        depth = 0
        for character in text[1:-1]:
            depth += (character == text[0]) - (character == text[-1])
            if depth < 0:
                return text
        text = text[1:-1].strip()
    return text


def has_words(text: str) -> bool:
    return _WORD.search(text) is not None


def words_in(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def offers_alternatives(text: str, language: str) -> bool:
    """Tell whether the text has a word such as "or"."""
    return not vocabulary.words(language, "alternatives").isdisjoint(words_in(text))


def _without_markup(found: re.Match[str]) -> str:
    """Replace the HTML of a platform's editor, or a workbook's escaped carriage return."""
    markup = found[0]
    if markup.startswith("&"):
        return html.unescape(markup)
    if re.match(r"</?(?:p|br|div)\b|_", markup):
        return "\n"
    return {"<sup>": "^(", "</sup>": ")", "<sub>": "_"}.get(markup, "")


def _plain_characters(text: str) -> str:
    if not text.isprintable():
        text = "".join(character for character in text if unicodedata.category(character) not in ("Cf", "Cs"))
    # Raised and lowered digits go first: NFKC would turn 10³ into 103, and 1½ into 11/2.
    if not unicodedata.is_normalized("NFKC", text):
        text = _RAISED_ZERO_AS_DEGREE.sub(lambda zero: zero[0] if _ends_in_ten_times(zero) else "°", text)
        text = _RAISED.sub(lambda run: f"^({run[0]})", text)
        text = _LOWERED.sub(lambda run: f"_{run[0]}", text)
        text = FRACTION_SIGN.sub(lambda sign: f" {sign[0]} ", text)
    text = unicodedata.normalize("NFKC", text.translate(_ONE_SIGN)).translate(_ONE_SIGN).replace("\ufe0f", "")
    return _OTHER_DIGIT.sub(lambda digit: str(int(digit[0])), text)


def _ends_in_ten_times(zero: re.Match[str]) -> bool:
    return zero.string[: zero.start()].translate(_ONE_SIGN).replace(" ", "").endswith(("*10", "x10"))


def _without_latex(text: str) -> str:
    text = re.sub(r"\$|\\[()\[\]!]", "", text.replace("{,}", ",").replace("{.}", ".").replace("\\%", "%"))
    text = re.sub(r"(?<=[Nfg])\\(?=[cm]?m(?![a-z]))", "/", text)  # N\mm2 is a slash typed backwards
    text = re.sub(r"\\[,;: ]|(?<=\d)~", " ", text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _LATEX_SIGNS.get(command[1], command[0]), text)
    for _ in range(_LATEX_DEPTH):
        for pattern, replacement in _LATEX_GROUPS:
            text = pattern.sub(replacement, text)
    text = text.replace("^(°)", "°").replace("^°", "°").replace("μ m", "μm")
    return re.sub(r"\\(?=[A-Za-z])", " ", text).replace("{", "(").replace("}", ")")
