"""Typesets a formula: in symbols, or with a student's numbers and units put in."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from examsmith.language import MINUS, decimal_mark, split_number
from examsmith.output.mathematics import (
    Accented,
    Fenced,
    Fraction,
    Grid,
    Letters,
    Math,
    Operator,
    Radical,
    Run,
    Scripts,
    Upright,
)
from examsmith.problem_templates.problem import Problem
from examsmith.solver.arrays import in_rows
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import BETWEEN_POINTS
from examsmith.solver.formula.tree import Node
from examsmith.solver.symbols import ACCENT_SIGNS, Symbol
from examsmith.solver.units import Unit, with_unit
from examsmith.translation import Phrase

PARTIAL = "∂"  # what `diff` is called where it is printed as a partial derivative
EQUALS = Operator("=")

_SIGNS = {"+": "+", "-": MINUS, "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">"}
_OPERATORS = {sign: Operator(printed) for sign, printed in _SIGNS.items()}
_WORDS = {
    "and": Phrase("and", context="in a formula"),
    "or": Phrase("or", context="in a formula"),
}
_NOT = Phrase("not {condition}", context="in a formula")
_BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln"}
_FUNCTION_NAMES |= {"re": "Re", "im": "Im", "least": "min", "greatest": "max", "count": "n", "normal_cdf": "Φ"}
_FUNCTION_NAMES |= {
    "t_cdf": "F",
    "chi2_cdf": "F",
    "f_cdf": "F",
    "correlation": "r",
    tree.COUNTED: "n",
    "eigenvalues": "λ",
    "trace": "tr",
    "diagonal": "diag",
}
_FUNCTION_WORDS = {
    "five_numbers": Phrase("five numbers", context="in a formula"),
    "running_sum": Phrase("running sum", context="in a formula"),
    "below_diagonal": Phrase("below diagonal", context="in a formula"),
    "above_diagonal": Phrase("above diagonal", context="in a formula"),
}
_BETWEEN_ARRAYS = {"dot": "·", "cross": "×", "outer": "⊗", "polar": "∠"}
_QUANTILES = {f"{name}_quantile": Scripts(Letters(sign)) for name, sign in (("normal", "z"), ("t", "t"), ("f", "F"))}
_QUANTILES["chi2_quantile"] = Scripts(Letters("χ"), sup=Upright("2"))
_RAISED = {"transpose": "T", "inverse": f"{MINUS}1", "conj": "*"}
_OTHERWISE = Phrase("otherwise", context="in a formula")
_MEAN = Phrase("mean", context="in a formula")
_MOST_IN_A_COLUMN = 4

Leaf = Callable[[tree.Name | tree.Field], Math]


@lru_cache(maxsize=1024)
def symbol_math(symbol: Symbol) -> Math:
    base: Math = Letters(symbol.base) if len(symbol.base.rstrip("′")) <= 2 else Upright(symbol.base)
    if accent := ACCENT_SIGNS.get(symbol.base[-1:]):
        base = Accented(Letters(symbol.base[:-1]), accent)
    sub, sup = (Upright(text) if text else None for text in (symbol.sub, symbol.sup))
    return Scripts(base, sub, sup) if sub or sup else base


@lru_cache(maxsize=4096)
def name_math(problem: Problem, name: str, language: str) -> Math:
    """Typeset the symbol of a given or a step."""
    return symbol_math(problem.symbol(name, language))


def quantity_math(number: Decimal, unit: Unit, language: str) -> Math:
    return _quantity_math(str(number), unit, language)  # 2.0 and 2.00 are equal, but print differently


@lru_cache(maxsize=4096)
def _quantity_math(number: str, unit: Unit, language: str) -> Math:
    digits, power = split_number(Decimal(number), language)
    if not power:
        return Upright(with_unit(digits, unit, language))
    raised = Scripts(Upright("10"), sup=Upright(str(power).replace("-", MINUS)))
    return Run((Upright(digits), Operator("×"), raised, Upright(with_unit("", unit, language))))


def bracketed_math(cells: Sequence[Math], shape: tuple[int, ...], language: str, *, as_column: bool = False) -> Math:
    """Return a matrix, a short vector as a column, or a longer list in a line."""
    if shape[1:]:
        return Fenced(Grid(tuple(in_rows(cells, shape))), "[", "]")
    if shape and len(cells) > 1 and (as_column or len(cells) <= _MOST_IN_A_COLUMN):
        return Fenced(Grid(tuple((cell,) for cell in cells)))
    listed = _joined(cells, [Operator(";" if decimal_mark(language) == "," else ",")] * len(cells))
    return Fenced(listed) if shape else listed


def equality_chain(*sides: Math | None, remark: str = "") -> tuple[Math, ...]:
    """Return the parts of `a = b = c`, each side once. A `remark` in brackets stays on the line of the last."""
    first, *rest = [side for index, side in enumerate(sides) if side and side not in sides[:index]]
    parts = [first, *(Run((EQUALS, side)) for side in rest)]
    return (*parts[:-1], with_remark(parts[-1], remark))


def with_remark(math: Math, remark: str) -> Math:
    if not remark:
        return math
    return Run((*(math.parts if isinstance(math, Run) else (math,)), Upright(f"\u2003({remark})")))


def comparison_sign(sign: str) -> Operator:
    return _OPERATORS[sign]


class Typesetter:
    """`leaf` typesets a name: as its symbol, or as its value."""

    def __init__(self, leaf: Leaf, language: str) -> None:
        self.leaf = leaf
        self.language = language

    def __call__(self, node: Node) -> Math:
        match node:
            case tree.Name() | tree.Field():
                return self.leaf(node)
            case tree.Operation():
                return self._operation(node)
            case tree.Number(number, unit):
                return quantity_math(number, unit, self.language)
            case tree.Pi():
                return Letters("π")
            case tree.Word(text):
                return Upright(text)
            case tree.Comparison(signs, operands):
                return _joined(map(self, operands), [_OPERATORS[sign] for sign in signs])
            case tree.Call():
                return self._call(node)
            case tree.Several(operands):
                rows = [tree.children(row) for row in operands if isinstance(row, tree.Several)]
                if len(rows) == len(operands):
                    cells = [self(cell) for row in rows for cell in row]
                    return bracketed_math(cells, (len(rows), len(rows[0])), self.language)
                return bracketed_math([self(each) for each in operands], (len(operands),), self.language)

    def _operand(self, node: Node, least: int, *, leading: bool = False) -> Math:
        """Typeset an operand, in brackets if it binds too weakly, or starts with a minus in the middle of a line."""
        math = self(node)
        if isinstance(node, tree.Call):
            is_weak = node.function in (*_BETWEEN_ARRAYS, "solve") and least >= tree.SIGNED - 1
        else:
            is_weak = tree.strength(node) < least and not (isinstance(node, tree.Operation) and node.operator == "/")
        return Fenced(math) if is_weak or (not leading and _is_negative(math)) else math

    def _operation(self, node: tree.Operation) -> Math:
        sign = node.operator
        first = node.operands[0]
        last = node.operands[-1]
        strength = tree.strength(node)
        if sign == "not":
            before, after = _NOT(self.language, condition="#").split("#")
            parts = (Operator(before.strip()), Fenced(self(first)), Operator(after.strip()))
            return Run(tuple(part for part in parts if part != Operator("")))
        if sign in _WORDS:
            word = Upright(f"\u2002{_WORDS[sign](self.language)}\u2002")
            return Run(
                (self._operand(first, strength, leading=True), word, self._operand(last, strength, leading=True))
            )
        if len(node.operands) == 1:
            return Run((Upright(MINUS), self._operand(first, strength - 1)))
        if sign == "/":
            return Fraction(self(first), self(last))
        if sign == "^":
            return self._power(first, last)
        left = self._operand(first, strength, leading=True)
        return Run((left, _OPERATORS[sign], self._operand(last, strength + (sign == "-"))))

    def _power(self, base: Node, exponent: Node) -> Math:
        math = self(base)
        raised = self(exponent)
        if isinstance(base, tree.Call) and base.function == "macaulay":
            return Scripts(math, sup=raised)
        if isinstance(raised, Fraction) and isinstance(raised.above, Upright) and isinstance(raised.below, Upright):
            raised = Upright(f"{raised.above.text}/{raised.below.text}")
        if isinstance(math, Scripts) and math.sup is None:
            return Scripts(math.base, math.sub, raised)
        bare = isinstance(math, Letters | Fenced | Accented) or (isinstance(math, Upright) and _is_bare(math.text))
        return Scripts(math if bare else Fenced(math), sup=raised)

    def _call(self, node: tree.Call) -> Math:
        name = node.function
        operands = node.operands
        if name == "@":
            return Run((self(operands[0]), Fenced(self._listed(operands[1:]))))
        if name in ("diff", PARTIAL) and isinstance(operands[-1 if len(operands) < 3 else 1], tree.Name):
            return self._derivative(Upright("d" if name == "diff" else PARTIAL), *operands)
        if name == "integral" and len(operands) == 4:
            sign = Scripts(Operator("∫"), self(operands[2]), self(operands[3]))
            return Run((sign, self._operand(operands[0], tree.SIGNED - 1), Upright("\u202fd"), self(operands[1])))
        if name == "if":
            return Fenced(Grid(tuple(self._cases(node))), "{", "")
        if name in ("macaulay", "heaviside"):
            bracket = Run((Upright("⟨"), self(operands[0]), Upright("⟩")))
            return bracket if name == "macaulay" else Scripts(bracket, sup=Upright("0"))
        if math := self._of_arrays(name, operands):
            return math
        if name in ("sqrt", "cbrt"):
            return Radical(self(operands[0]), Upright("3") if name == "cbrt" else None)
        if name in ("lookup", "interpolate", BETWEEN_POINTS):  # the column, as a function of where it is entered
            column, *entered = operands[len(operands) // 2 :]
            return Run((self._operand(column, tree.ATOMIC), Fenced(self._listed(tuple(entered)))))
        if name in _BRACKETS and len(operands) == 1:
            return Fenced(self(operands[0]), *_BRACKETS[name])
        if name in _BRACKETS:
            multiples = Fenced(Fraction(self(operands[0]), self(operands[1])), *_BRACKETS[name])
            return Run((multiples, Operator("·"), self._operand(operands[1], tree.SIGNED)))
        return Run((Operator(_FUNCTION_NAMES.get(name, name)), Fenced(self._listed(operands))))

    def _cases(self, node: Node) -> Iterator[tuple[Math, Math]]:
        """Yield each value of a piecewise formula beside the condition under which it holds."""
        while isinstance(node, tree.Call) and node.function == "if":
            condition, value, node = node.operands
            yield self(value), self(condition)
        yield self(node), Upright(_OTHERWISE(self.language))

    def _derivative(self, sign: Math, body: Node, variable: Node, order: Node | None = None) -> Math:
        above = Scripts(sign, sup=self(order)) if order else sign
        below = Run((sign, self._power(variable, order) if order else self(variable)))
        if isinstance(body, tree.Name):
            return Fraction(Run((above, self(body))), below)
        return Run((Fraction(above, below), Fenced(self(body))))

    def _of_arrays(self, name: str, operands: tuple[Node, ...]) -> Math | None:
        """Return a function of arrays that has a notation of its own."""
        match name, operands:
            case tree.IMAGINARY, (tree.Number(number, unit),):
                size = quantity_math(number, unit, self.language)
                return Upright("j") if number == 1 and not unit.text else Run((Upright("j"), size))
            case tree.ENTRY, (array, *indices):
                base = self(array)
                sub = _joined(map(self, indices), [Upright(",")] * len(indices))
                if isinstance(base, Scripts) and base.sub and not base.sup:
                    return Scripts(base.base, Run((base.sub, Upright(","), sub)))
                return Scripts(self._operand(array, tree.ATOMIC), sub)
            case "dot" | "cross" | "outer" | "polar", (left, right):
                sides = self._operand(left, tree.SIGNED, leading=True), self._operand(right, tree.SIGNED)
                return Run((sides[0], Operator(_BETWEEN_ARRAYS[name]), sides[1]))
            case tree.CHOSEN, (data, condition):
                return Run((self._operand(data, tree.ATOMIC), Fenced(self(condition), "[", "]")))
            case "join", _:
                return Fenced(self._listed(operands))
            case "sequence", (last,):
                return Fenced(self._listed((tree.ONE, tree.Word("…"), last)))
            case "identity", (size,):
                return Scripts(Letters("I"), self(size))
            case _ if name in _FUNCTION_WORDS:
                return Run((Upright(_FUNCTION_WORDS[name](self.language)), Fenced(self._listed(operands))))
            case "norm", (only,):
                return Fenced(self(only), "|", "|")
            case "unit_vector", (only,):
                return Fraction(self(only), Fenced(self(only), "|", "|"))
            case "transpose" | "inverse" | "conj", (only,):
                return self._power(only, tree.Word(_RAISED[name]))
            case "solve", (matrix, right):
                return Run(
                    (
                        self._power(matrix, tree.Word(_RAISED["inverse"])),
                        Operator("·"),
                        self._operand(right, tree.SIGNED),
                    )
                )
            case "angle", (only,):
                return Run((Operator("arg"), Fenced(self(only))))
            case "angle", (_, _):
                return Run((Upright("∠"), Fenced(self._listed(operands))))
            case "sum", (only,):
                return Run((Upright("Σ"), self._operand(only, tree.ATOMIC)))
            case "mean", (only,):
                return (
                    Accented(self(only), "¯")
                    if isinstance(self(only), Letters)
                    else Run((Operator(_MEAN(self.language)), Fenced(self(only))))
                )
            case "stdev_s" | "stdev_p" | "var_s" | "var_p", (only,):
                letter = Letters("s" if name.endswith("_s") else "σ")
                return Run(
                    (Scripts(letter, sup=Upright("2")) if name.startswith("var") else letter, Fenced(self(only)))
                )
            case "binomial", (_, _):
                return Fenced(Grid(tuple((self(each),) for each in operands)))
            case _ if name in _QUANTILES:
                return replace(_QUANTILES[name], sub=_joined(map(self, operands), [Upright("; ")] * 2))
        return None

    def _listed(self, operands: tuple[Node, ...]) -> Math:
        comma = Operator(";" if decimal_mark(self.language) == "," else ",")
        return _joined(map(self, operands), [comma] * len(operands))


def _joined(parts: Iterable[Math], signs: Sequence[Math]) -> Math:
    joined: list[Math] = []
    for index, part in enumerate(parts):
        joined += (signs[index - 1], part) if index else (part,)
    return joined[0] if len(joined) == 1 else Run(tuple(joined))


def _is_negative(math: Math) -> bool:
    while isinstance(math, Run) and math.parts:
        math = math.parts[0]
    return isinstance(math, Upright) and math.text.startswith(MINUS)


def _is_bare(text: str) -> bool:
    """Return whether this is a word, or a number with neither sign nor unit."""
    return text.isalpha() or all(character in "0123456789.," for character in text)
