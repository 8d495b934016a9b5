"""An answer in symbols. It is parsed by the grammar here and compared with the key by its values."""

import cmath
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation

from examsmith import limits
from examsmith.answers import vocabulary
from examsmith.answers.expression_tokens import MALFORMED, ExpressionError, Kind, Token, tokens_of
from examsmith.answers.remarks import without_remarks
from examsmith.answers.results import Blank, Unreadable
from examsmith.answers.text import FRACTION_SIGN, SEVERAL, prepare
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import decimal_mark, fold
from examsmith.solver.arrays import Array
from examsmith.solver.formula.evaluator import UNDEFINED, Compiled, Values, compile_tree
from examsmith.solver.formula.functions import FUNCTIONS
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import (
    IMAGINARY,
    Call,
    Name,
    Node,
    Number,
    Operation,
    Pi,
    is_deeper_than,
    rewrite,
    unparse,
    walk,
)
from examsmith.translation import Phrase

RELATIVE_NOISE = 1e-9
ROUNDED_DIGITS = 3  # 0.785 may stand for π/4; 0.8 may not
MOST_ROUNDED_NUMBERS = 6
DEEPEST_TREE = 2 * limits.FORMULA_DEPTH  # a student may write a key in a longer form

TOO_DEEP = Phrase("The expression is nested too deeply.")
UNFINISHED = Phrase("The expression is unfinished.")
TWO_READINGS = Phrase("Without brackets the expression can be read as {first} or as {second}.")
OTHER_CASE = Phrase("Letter case was corrected in {names}.")

_END = Token(Kind.SIGN, "")
_E = Number(Decimal(math.e), typed="e")
_J = Call(IMAGINARY, (Number(Decimal(1)),))
_MINUS_ONE = Operation("-", (Number(Decimal(1)),))
_OPENING = WordPattern(r"^(?:[^\W\d]+ ){1,4}@is |^[^\W\d]\w* ?[≥≤] ?")
_CLOSING = WordPattern(r"'@is_ending$| ?[↑↓]$| \[(?:[cm]?m|k?N|N[.*]?m?m|[MG]?Pa|rad)\]$| ?= ?[^\W\d]\w*$")


@dataclass(frozen=True)
class Expression:
    """One tree, or two where missing brackets leave a doubt, as in `PL^3/3EI`."""

    trees: tuple[Node, ...]
    read_as: str
    notes: tuple[str, ...] = ()
    doubt: str = ""

    def readings(self, language: str) -> list["Expression"]:
        """Return an expression for each tree."""
        return [Expression((tree,), printed(tree, language)) for tree in self.trees]

    def with_imaginary_unit(self, name: str) -> "Expression":
        """Return the expression in which the symbol of this name stands for the imaginary unit."""
        trees = (rewrite(tree, lambda node: _J if node == Name(name) else node) for tree in self.trees)
        return replace(self, trees=tuple(trees))

    def value_at(self, values: Values) -> complex:
        """Return the value of the first reading, which may be complex, or NaN if it has none."""
        return _value(compile_tree(self.trees[0], Scope()), values)


def value_of(tree: Node, values: Values) -> float:
    """Return the real value of a tree, or NaN if it has none."""
    value = _value(compile_tree(tree, Scope()), values)
    return math.nan if value.imag else value.real


def printed(tree: Node, language: str) -> str:
    """Write the tree with every multiplication shown, so that a student sees how it was understood."""
    return unparse(tree).replace(",", ";").replace(".", decimal_mark(language))


def read_expression(text: str, symbols: Mapping[str, Sequence[str]], language: str) -> Blank | Unreadable | Expression:
    """Read an answer in symbols. `symbols` maps each variable's name to its other spellings."""
    prepared = prepare(FRACTION_SIGN.sub(r"(\g<0>)", text), language)
    if not isinstance(prepared, str):
        return prepared
    expression = _expression(prepared, symbols, language)
    if isinstance(expression, Unreadable):
        # Words are passed over only when they cannot be symbols of the question.
        words = _CLOSING(language).sub("", _OPENING(language).sub("", without_remarks(prepared, language))).split()
        while (
            words[1:] and len(words[-1]) > 1 and fold(words[-1]) in vocabulary.words(language, "filler", "directions")
        ):
            words.pop()
        if isinstance(bare := _expression(" ".join(words), symbols, language), Expression):
            return bare
    return expression


def _expression(prepared: str, symbols: Mapping[str, Sequence[str]], language: str) -> Unreadable | Expression:
    *earlier, last = re.split("[=≈→]", re.sub(r"^[^\W\d]{4,} ?: ", "", prepared))
    is_list = any(re.search(", |;", side) for side in earlier[1:])
    alternatives = vocabulary.words(language, "alternatives") - vocabulary.words(language, "parts_of_alternatives")
    if is_list or alternatives.intersection(fold(prepared).split()):
        return Unreadable(SEVERAL(language))
    try:
        tokens = tokens_of(last, symbols, language)
        trees = [_Parser(tokens, runs_bind=runs_bind).whole() for runs_bind in (True, False)]
    except ExpressionError as error:
        return Unreadable(error.phrase(language, text=error.text))
    readings = {printed(tree, language): tree for tree in trees}
    first, *second = readings
    slips = sorted({token.text for token in tokens if token.other_case})
    return Expression(
        tuple(readings.values()),
        first,
        (OTHER_CASE(language, names=", ".join(slips)),) if slips else (),
        TWO_READINGS(language, first=first, second=second[0]) if second else "",
    )


def equivalent(expression: Expression, samples: Sequence[tuple[Mapping[str, float], complex]]) -> bool:
    """Tell whether a reading has the key's value at every sample: the variables' values, and the key there."""
    samples = [(values, key) for values, key in samples if cmath.isfinite(key)]
    if not samples:
        return False
    floor = RELATIVE_NOISE / 1000 * (max(abs(key) for _, key in samples) or 1)  # for a key that passes through zero
    return any(_agrees(tree, samples, floor) for tree in expression.trees)


def _agrees(tree: Node, samples: Sequence[tuple[Values, complex]], floor: float) -> bool:
    evaluate = compile_tree(tree, Scope())
    for values, key in samples:
        value = _value(evaluate, values)
        gap = _distance(value, key)
        noise = RELATIVE_NOISE * abs(key) + floor
        # A rounded constant may be off by half its last digit, but cannot excuse a gap of more than 1%.
        if not (gap <= noise or (gap <= 0.01 * abs(key) and gap <= noise + _rounding_error(tree, values, value))):
            return False
    return True


def _distance(a: complex, b: complex) -> float:
    # `abs` raises OverflowError for a huge complex number, and also for NaN just after an overflow.
    return math.hypot(a.real - b.real, a.imag - b.imag)


def _value(evaluate: Compiled, values: Values) -> complex:
    """Evaluate in floats, which overflow at once, so that no expression takes long."""
    try:
        value = evaluate(values)
        return value.entries[0] if isinstance(value, Array) else float(value)
    except (*UNDEFINED, TypeError):
        return math.nan


def _rounding_error(tree: Node, values: Values, value: complex) -> float:
    """Return how far the value moves if each rounded constant is off by half its last digit."""
    constants = dict.fromkeys(node.typed for node in walk(tree) if isinstance(node, Number))
    rounded = [digits for digits in constants if _is_rounded(digits)][:MOST_ROUNDED_NUMBERS]
    moved = (compile_tree(_with_half_digit_more(tree, digits), Scope()) for digits in rounded)
    return sum(_distance(_value(each, values), value) for each in moved)


def _is_rounded(digits: str) -> bool:
    return bool(re.fullmatch(r"\d*\.\d+", digits)) and len(digits.replace(".", "").strip("0")) >= ROUNDED_DIGITS


def _with_half_digit_more(tree: Node, digits: str) -> Node:
    larger = Number(Decimal(digits + "5"))
    return rewrite(tree, lambda node: larger if isinstance(node, Number) and node.typed == digits else node)


class _Parser:
    """Recursive descent. With `runs_bind`, factors side by side stay together after `/` or a function's name."""

    def __init__(self, tokens: list[Token], *, runs_bind: bool) -> None:
        self.tokens = [*tokens, _END]
        self.runs_bind = runs_bind
        self.position = 0
        self.depth = 0
        self.open_bars = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *signs: str) -> str | None:
        token = self.next
        if token.kind is not Kind.SIGN or token.text not in signs:
            return None
        self.position += 1
        return token.text

    def error(self) -> ExpressionError:
        return ExpressionError(UNFINISHED if self.next is _END else MALFORMED, self.next.text)

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.error()

    def whole(self) -> Node:
        tree = self.sum()
        if self.next is not _END:
            raise self.error()
        if is_deeper_than(tree, DEEPEST_TREE):
            raise ExpressionError(TOO_DEEP, "")
        return tree

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Operation(sign, (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree = self.power()
        while (sign := self.take("*", "/")) or self.run_goes_on():
            tree = Operation(sign or "*", (tree, self.run() if sign == "/" else self.power()))
        return tree

    def run(self, *, up_to_function: bool = False) -> Node:
        """Parse factors that stand side by side without a sign."""
        tree = self.power()
        while self.runs_bind and self.run_goes_on() and not (up_to_function and self.next.kind is Kind.FUNCTION):
            tree = Operation("*", (tree, self.power()))
        return tree

    def run_goes_on(self) -> bool:
        if self.next.kind is Kind.NUMBER:  # `2 3` is no product
            return self.tokens[self.position - 1].kind is not Kind.NUMBER
        return (
            self.next.kind is not Kind.SIGN or self.next.text == "(" or (self.next.text == "|" and not self.open_bars)
        )

    def power(self) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise ExpressionError(TOO_DEEP, "")
        if sign := self.take("+", "-"):
            tree = self.power() if sign == "+" else Operation("-", (self.power(),))
        else:
            tree = self.atom()
            if self.take("°"):
                tree = Call("°", (tree,))
            if self.take("^"):
                tree = Operation("^", (tree, self.power()))
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        if self.take("("):
            tree = self.sum()
            self.expect(")")
            return tree
        if self.take("|"):
            self.open_bars += 1
            tree = self.sum()
            self.expect("|")
            self.open_bars -= 1
            return Call("abs", (tree,))
        token = self.next
        if token.kind is Kind.SIGN:
            raise self.error()
        self.position += 1
        if token.kind is Kind.FUNCTION:
            return self.call(token.text)
        if token.kind is Kind.CONSTANT:
            if token.text == "pi" and [each.text for each in self.tokens[self.position :][:2]] == ["(", ")"]:
                self.position += 2  # a spreadsheet's PI()
            return Pi() if token.text == "pi" else _E
        return _number(token.text) if token.kind is Kind.NUMBER else Name(token.text)

    def call(self, name: str) -> Node:
        exponent = self.power() if self.take("^") else None
        if self.take("("):
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            self.expect(")")
        else:
            arguments = [self.run(up_to_function=True)]
        if (len(arguments) > 1) != (FUNCTIONS[name].arguments[0] > 1):
            raise ExpressionError(MALFORMED, name)
        if exponent == _MINUS_ONE and name in ("sin", "cos", "tan"):
            return Call("a" + name, tuple(arguments))
        call = Call(name, tuple(arguments))
        return Operation("^", (call, exponent)) if exponent else call


def _number(digits: str) -> Number:
    try:
        return Number(Decimal(digits), typed=digits)
    except InvalidOperation:  # a power of ten with too many digits
        raise ExpressionError(MALFORMED, digits) from None
