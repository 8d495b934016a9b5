"""From a formula's text to its tree."""

import re
from decimal import Decimal
from functools import lru_cache

from examsmith import limits
from examsmith.errors import InputError
from examsmith.solver.formula import tree
from examsmith.solver.formula.tree import Node
from examsmith.solver.units import UnitReader, parse_unit
from examsmith.translation import _

RESERVED = frozenset({"pi", "π", "and", "or", "not"})
NAME = re.compile(r"[^\W\d_]\w*")

_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)(?P<imaginary>[ij]\b)?
        (?:\s*\[(?P<unit>[^\]]*)\] | (?P<sign>[%°])(?!\w))?
      | (?P<name>[^\W\d_]\w*)(?:\.(?P<column>[^\W\d]\w*))?
      | '(?P<word>[^']*)'
      | <= | >= | == | != | \S""",
    re.VERBOSE,
)
_SAME = {"**": "^", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "²": "^2", "³": "^3", "⁴": "^4"}
_SAME |= dict.fromkeys('"‘’“”', "'")
_UNIT_OF_SIGN = {"%": "%", "°": "deg"}
_POWER_OF_A_FUNCTION = re.compile(r"\b(sin|cos|tan)\^(-1|\d)\s*\(")
_SIGNS = ("<", "<=", ">", ">=", "==", "=", "!=")


@lru_cache(maxsize=4096)
def parse(text: str, read_unit: UnitReader = parse_unit) -> Node:
    """Return the tree of a formula, or raise InputError."""
    if len(text) > limits.FORMULA_LENGTH:
        raise InputError(
            _("the formula is longer than {limit} characters", limit=limits.FORMULA_LENGTH), _("Split it into steps.")
        )
    for written, plain in _SAME.items():
        text = text.replace(written, plain)
    root = _Parser(text, read_unit).whole()
    if tree.is_deeper_than(root, limits.FORMULA_DEPTH):
        raise _too_deep()
    return root


def derivative_advice() -> str:
    return _("For a derivative at a point, give it a step of its own, such as v with diff(s, t), and write v(t_1).")


def _too_deep() -> InputError:
    return InputError(
        _("the formula nests deeper than the limit of {limit}", limit=limits.FORMULA_DEPTH), _("Split it into steps.")
    )


class _Parser:
    """Recursive descent, one method per strength of binding."""

    def __init__(self, text: str, read_unit: UnitReader) -> None:
        self.text = text
        self.read_unit = read_unit
        self.tokens = list(_TOKEN.finditer(text))
        self.position = 0
        self.depth = 0

    def whole(self) -> Node:
        node = self.disjunction()
        if self.peek():
            raise self.unexpected()
        return node

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.position + ahead][0] if self.position + ahead < len(self.tokens) else ""

    def take(self, *wanted: str) -> str:
        token = self.peek()
        if token not in wanted:
            return ""
        self.position += 1
        return token

    def unexpected(self) -> InputError:
        if not (token := self.peek()):
            return InputError(
                _("the formula '{text}' ends too soon", text=self.text), _("Is a bracket or a value missing?")
            )
        mend = _("Check the brackets and operators.")
        if token == ",":
            mend = _("Write numbers with a decimal point: 0.5.")
        elif token == "|":
            mend = _("Write abs(x) for |x|, and a * b / (a + b) for two resistances in parallel.")
        elif token == "[":
            mend = _("A list gets its unit like this: [3, 4, 0] * 1[kN].")
        elif token == "(" and (power := _POWER_OF_A_FUNCTION.search(self.text)):
            mend = _("Write: {form}", form=f"a{power[1]}(x)" if power[2] == "-1" else f"{power[1]}(x)^{power[2]}")
        elif token == "(" and "diff(" in self.text and self.tokens[self.position - 1][0] == ")":
            mend = _("Write * between factors.") + f" {derivative_advice()}"
        elif token[0].isalnum() or token in ("(", "°"):
            mend = _("Write * between factors, and a quantity's unit in square brackets: 0.4[cm].")
        column = self.tokens[self.position].start() + 1
        return InputError(
            _("unexpected '{token}' at character {column} of '{text}'", token=token, column=column, text=self.text),
            mend,
        )

    def disjunction(self) -> Node:
        node = self.conjunction()
        while self.take("or"):
            node = tree.Operation("or", (node, self.conjunction()))
        return node

    def conjunction(self) -> Node:
        node = self.comparison()
        while self.take("and"):
            node = tree.Operation("and", (node, self.comparison()))
        return node

    def comparison(self) -> Node:
        negations = 0
        while self.take("not"):
            negations += 1
        signs = []
        operands = [self.sum()]
        while sign := self.take(*_SIGNS):
            signs.append("==" if sign == "=" else sign)
            operands.append(self.sum())
        node = tree.Comparison(tuple(signs), tuple(operands)) if signs else operands[0]
        return tree.Operation("not", (node,)) if negations % 2 else node

    def sum(self) -> Node:
        node = self.product()
        while operator := self.take("+", "-"):
            node = tree.Operation(operator, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while operator := self.take("*", "/"):
            node = tree.Operation(operator, (node, self.signed()))
        return node

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise _too_deep()
        if sign := self.take("-", "+"):
            node = tree.Operation("-", (self.signed(),)) if sign == "-" else self.signed()
        else:
            node = self.atom()
            if isinstance(node, tree.Name | tree.Call | tree.Operation) and self.take("["):
                node = tree.Call(tree.ENTRY, (node, *self.arguments("]")[0]))
            if self.take("^"):
                node = tree.Operation("^", (node, self.signed()))
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.disjunction()
            if not self.take(")"):
                raise self.unexpected()
            return node
        if self.take("["):
            return tree.Several(self.arguments("]")[0])
        if self.take("pi", "π"):
            return tree.Pi()
        if not self.peek() or self.peek() in RESERVED or not (token := self.tokens[self.position]).lastgroup:
            raise self.unexpected()
        self.position += 1
        if token["number"]:
            unit = token["unit"] or _UNIT_OF_SIGN.get(token["sign"], "")
            number = tree.Number(Decimal(token["number"]), self.read_unit(unit))
            return tree.Call(tree.IMAGINARY, (number,)) if token["imaginary"] else number
        if token["column"]:
            return tree.Field(token["name"], token["column"])
        if token["name"]:
            return tree.Call(token["name"], *self.arguments(")")) if self.take("(") else tree.Name(token["name"])
        return tree.Word(token["word"])

    def arguments(self, closing: str) -> tuple[tuple[Node, ...], tuple[str, ...]]:
        operands: list[Node] = []
        keywords: list[str] = []
        while not self.take(closing):
            if operands and not self.take(","):
                raise self.unexpected()
            if closing == ")" and self.peek(1) == "=" and NAME.fullmatch(self.peek()):
                keywords.append(self.peek())
                self.position += 2
            operands.append(self.disjunction())
        return tuple(operands), tuple(keywords)
