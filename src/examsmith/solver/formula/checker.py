"""The dimension check: what kind of value a formula gives, or why it gives none."""

from dataclasses import replace
from difflib import get_close_matches

from examsmith.errors import InputError, did_you_mean
from examsmith.solver.algebra import calculus
from examsmith.solver.dimensions import NUMBER, Dimension
from examsmith.solver.formula import array_checker, functions, powers
from examsmith.solver.formula.array_functions import (
    ARRAY_FUNCTIONS,
    BETWEEN_POINTS,
    OPERATIONS,
    array_function,
    holds_arrays,
)
from examsmith.solver.formula.entry_conditions import EachEntry, is_data_or_number
from examsmith.solver.formula.evaluator import UNDEFINED, compares_words
from examsmith.solver.formula.functions import DimensionRule
from examsmith.solver.formula.scope import ArrayKind, Kind, OneOf, Scope, UnknownName, describe, dimension_of
from examsmith.solver.formula.sizes import Size, size_written
from examsmith.solver.formula.table_readings import TABLE_FUNCTIONS, TableReading
from examsmith.solver.formula.tree import (
    CHOSEN,
    COUNTED,
    ENTRY,
    Call,
    Comparison,
    Field,
    Name,
    Node,
    Number,
    Operation,
    Pi,
    Several,
    Word,
    children,
    is_condition,
    unparse,
)
from examsmith.solver.methods.registry import shipped_methods, signature
from examsmith.solver.tables.table import Table
from examsmith.solver.units import Unit
from examsmith.translation import _

_TWO_MEANINGS = ("stdev", "std", "sd", "var", "variance")
_OTHER_NAMES = {"arg": "angle(z)", "phase": "angle(z)", "real": "re(z)", "imag": "im(z)", "inv": "inverse(A)"}
_OTHER_NAMES |= {"average": "mean(x)", "len": "count(x)", "magnitude": "norm(a)", "complex": "a + 1j * b"}
_OTHER_NAMES |= {"qnorm": "normal_quantile(p)", "pnorm": "normal_cdf(z)", "qt": "t_quantile(p, n)", "pt": "t_cdf(t, n)"}
_OTHER_NAMES |= {"qchisq": "chi2_quantile(p, n)", "pchisq": "chi2_cdf(x, n)", "choose": "binomial(n, k)"}
_OTHER_NAMES |= {"qf": "f_quantile(p, n_1, n_2)", "pf": "f_cdf(x, n_1, n_2)", "chol": "cholesky(A)"}
_OTHER_NAMES |= {"quartile": "quantile(x, 0.25)", "percentile": "quantile(x, 0.9)"}
_OTHER_NAMES |= dict.fromkeys(("c", "concat", "append"), "join(x, y)") | {"ifelse": "if(x > a, x, a)"}
_OTHER_NAMES |= {"countif": "count(x > a)", "sumif": "sum(x[x > a])", "filter": "x[x > a]", "length": "count(x)"}
_OTHER_NAMES |= {
    "sec": "1/cos(x)",
    "csc": "1/sin(x)",
    "cosec": "1/sin(x)",
    "pow": "x^n",
    "asinh": "ln(x + hypot(x, 1))",
}
_OTHER_NAMES |= {"acosh": "ln(x + sqrt(x^2 - 1))", "atanh": "ln((1 + x)/(1 - x))/2"}
_OTHER_NAMES |= dict.fromkeys(("sign", "sgn"), "if(x < 0, -1, 1)")
_OTHER_NAMES |= dict.fromkeys(("u", "step", "heaviside"), "if(t >= t_0, 1, 0)")
_OTHER_NAMES |= {"any": "count(x > a) > 0", "all": "count(x > a) == count(x)"}
_OTHER_NAMES |= {"fivenum": "five_numbers(x)", "cumsum": "running_sum(x)", "eye": "identity(n)", "tr": "trace(A)"}
_OTHER_NAMES |= {"diag": "diagonal(A)", "tril": "below_diagonal(A)", "triu": "above_diagonal(A)"}
_OTHER_NAMES |= dict.fromkeys(("seq", "range", "arange", "linspace"), "a + h * (sequence(n) - 1)")
_OTHER_NAMES |= {"column": "transpose(A)[2]", "matrix_power": "A^3", "interp": "interpolate(xs, ys, x)"}


def _unit_advice() -> str:
    return _("Check the formula. A constant with a unit is written like 0.4[cm].")


def kind_of(node: Node, scope: Scope) -> Kind:
    """Return the kind of value that a formula gives, or raise InputError."""
    match node:
        case Number(_, unit):
            return unit.dimension
        case Pi():
            return NUMBER
        case Word():
            return str
        case Name(name):
            return scope.kind(name)
        case Field(name):
            if not isinstance(table := scope.kind(name), Table):
                raise InputError(
                    _("'{name}' is {kind}, not a row of a table, so it has no columns", name=name, kind=describe(table))
                )
            return _column(node, table)
        case _ if is_condition(node) and holds_arrays(node, scope):
            return EachEntry if _condition(node, scope).shape else bool
        case Operation() | Call() | Several() if holds_arrays(node, scope) and (kind := _with_arrays(node, scope)):
            return kind
        case Operation():
            return _operation(node, scope)
        case Comparison():
            _comparison(node, scope)
            return bool
        case Call():
            return _call(node, scope)
        case Several():
            raise InputError(
                _("{formula} is a list", formula=unparse(node)), _("Square brackets give a number its unit: 0.4[cm].")
            )


def _with_arrays(node: Operation | Call | Several, scope: Scope) -> Kind | None:
    """Return the kind of a node that takes or gives an array, or None if the rules of real numbers cover it."""
    name = array_function(node, scope)
    is_ordinary = isinstance(node, Call) and node.function in functions.BUILT_IN & functions.FUNCTIONS.keys()
    is_arithmetic = isinstance(node, Operation) and node.operator in OPERATIONS
    if not (name or is_ordinary or is_arithmetic or isinstance(node, Several)):
        return None
    if not scope.is_strict:
        raise InputError(
            _("`{key}` needs the line 'format: 2'", key=unparse(node)), _("Add it at the top of the file.")
        )
    if name and isinstance(node, Call):
        _check_array_call(node, name, scope)
    if name in (CHOSEN, COUNTED):
        return _by_condition(node.operands, scope)
    if name in ("sequence", "identity"):
        return array_checker.of_size(name, size_of(node.operands[0], scope))
    kinds = [_as_array(operand, scope) for operand in node.operands]
    if name == BETWEEN_POINTS:
        _shared_dimension(node.operands[::2], kinds[::2], scope)
    if name == "join":
        return array_checker.of_join(node, kinds, _shared_dimension(node.operands, kinds, scope))
    if name == "mod" and isinstance(node, Call):
        kind = array_checker.of_array_function(node, name, [replace(each, dimension=NUMBER) for each in kinds])
        return array_checker.simplest(replace(kind, dimension=_shared_dimension(node.operands, kinds, scope)))
    if name and isinstance(node, Call):
        return array_checker.simplest(array_checker.of_array_function(node, name, kinds))
    if isinstance(node, Several):
        return array_checker.of_list(node, kinds, _shared_dimension(node.operands, kinds, scope))
    plain, inner = _as_real_numbers(node.operands, kinds, scope)
    dimension = _dimension(replace(node, operands=plain), inner)
    if isinstance(node, Operation):
        return array_checker.simplest(array_checker.of_operation(node, kinds, dimension))
    return array_checker.simplest(array_checker.of_ordinary_function(node, kinds, dimension))


def size_of(node: Node, scope: Scope) -> Size:
    """Return the size that a formula such as `2 * n` or `count(x) - 1` gives, or raise InputError."""

    def length_counted(part: Node) -> Size | None:
        return _as_array(children(part)[0], scope).shape[0] if array_function(part, scope) == "count" else None

    require(node, NUMBER, scope)
    return size_written(node, length_counted)


def _as_real_numbers(nodes: tuple[Node, ...], kinds: list[ArrayKind], scope: Scope) -> tuple[tuple[Node, ...], Scope]:
    """Return the nodes as real numbers of the same dimensions, which stand under their own text, and their scope."""
    numbers = {unparse(each): kind.dimension for each, kind in zip(nodes, kinds, strict=True)}
    plain = tuple(Name(unparse(each)) if holds_arrays(each, scope) else each for each in nodes)
    return plain, replace(scope, kinds={**numbers, **{n: dimension_of(k) or k for n, k in scope.kinds.items()}})


def _shared_dimension(nodes: tuple[Node, ...], kinds: list[ArrayKind], scope: Scope) -> Dimension:
    plain, inner = _as_real_numbers(nodes, kinds, scope)
    return _common(tuple(each for each, written in zip(plain, nodes, strict=True) if not _is_zero(written)), inner)


def _condition(node: Node, scope: Scope) -> ArrayKind:
    """Check a condition, and return the kind of the list of whose entries it speaks. A plain one has no shape."""
    if not (is_condition(node) and holds_arrays(node, scope)):
        require(node, bool, scope)
    elif isinstance(node, Operation):
        return array_checker.of_entries(node, [_condition(operand, scope) for operand in node.operands], NUMBER)
    elif isinstance(node, Comparison) and compares_words(node, scope):
        _comparison(node, scope)
    elif isinstance(node, Comparison):
        kinds = [_as_array(operand, scope) for operand in node.operands]
        for operand, kind in zip(node.operands, kinds, strict=True):
            if (kind.shape or kind.is_complex) and not kind.is_data:
                _dimension(operand, scope)  # which says what it is instead
        _shared_dimension(node.operands, kinds, scope)
        return array_checker.of_entries(node, kinds, NUMBER)
    return ArrayKind(NUMBER)


def _by_condition(operands: tuple[Node, ...], scope: Scope) -> Kind:
    """Return the kind of `count(x > a)` or of `x[x > a]`."""
    *data, condition = operands
    tested = _condition(condition, scope)
    if not tested.shape:
        raise InputError(
            _("'{formula}' compares no list of data", formula=unparse(condition)),
            _("For a single comparison, write if(a > b, 1, 0)."),
        )
    if not data:
        return NUMBER
    kind = _as_array(data[0], scope)
    if not kind.shape:
        raise InputError(_("{formula} is not a vector, a matrix or a list", formula=unparse(data[0])))
    kind = array_checker.of_entries(Call(CHOSEN, operands), [kind, tested], kind.dimension)
    return replace(kind, shape=(f"count({unparse(condition)})",))


def refuse_each_entry(node: Node, kind: Kind) -> None:
    """Raise InputError for a condition on each entry, where a value or one verdict is needed."""
    if kind is EachEntry:
        raise InputError(
            _("'{formula}' is true or false for each entry of a list", formula=unparse(node)),
            _("Write count({test}), x[{test}] or if({test}, 1, 0).", test=unparse(node)),
        )


def _check_array_call(node: Call, name: str, scope: Scope) -> None:
    if name != ENTRY:
        _count_arguments(node, *ARRAY_FUNCTIONS[name].arguments)
    elif not node.operands[1:] or not isinstance(kind_of(node.operands[0], scope), ArrayKind):
        raise InputError(
            _("{formula} is not a vector, a matrix or a list", formula=unparse(node.operands[0])),
            _("Square brackets give a number its unit: 0.4[cm]."),
        )


def _as_array(node: Node, scope: Scope) -> ArrayKind:
    kind = kind_of(node, scope)
    if isinstance(kind, Dimension | ArrayKind):
        return kind if isinstance(kind, ArrayKind) else ArrayKind(kind)
    return ArrayKind(_dimension(node, scope))  # which says what it is instead


def require(node: Node, wanted: Kind, scope: Scope) -> None:
    """Raise InputError unless the formula gives the wanted kind of value."""
    found = kind_of(node, scope)
    refuse_each_entry(node, found)
    if found == wanted or (isinstance(found, type) and isinstance(wanted, type) and issubclass(found, wanted)):
        return
    if isinstance(wanted, ArrayKind) and found == array_checker.simplest(replace(wanted, is_complex=False)):
        return
    if not (_is_zero(node) and isinstance(wanted, Dimension)) and not (wanted is str and isinstance(found, OneOf)):
        mend = _unit_advice() if isinstance(wanted, Dimension) else ""
        if wanted is bool and found == NUMBER:
            mend = _("Compare it, as in {formula} == 1.", formula=unparse(node))
        raise InputError(
            _(
                "'{formula}' is {found}, where {wanted} is needed",
                formula=unparse(node),
                found=describe(found),
                wanted=describe(wanted),
            ),
            mend,
        )


def _is_zero(node: Node) -> bool:
    """Tell whether the node is a bare 0, or a list of them, which suits every dimension."""
    if isinstance(node, Several):
        return all(map(_is_zero, node.operands))
    return isinstance(node, Number) and not node.number and not node.unit.text


def _dimension(node: Node, scope: Scope) -> Dimension:
    if not isinstance(kind := kind_of(node, scope), Dimension):
        refuse_each_entry(node, kind)
        mend = (
            _("Name a column, as in {formula}.{column}.", formula=unparse(node), column=next(iter(kind.columns)))
            if isinstance(kind, Table)
            else ""
        )
        raise InputError(
            _("'{formula}' is {found}, where a number is needed", formula=unparse(node), found=describe(kind)), mend
        )
    return kind


def _common(nodes: tuple[Node, ...], scope: Scope) -> Dimension:
    """Return the dimension that all the nodes share, or raise InputError."""
    measured = [(node, _dimension(node, scope)) for node in nodes if not _is_zero(node)]
    if not measured:
        return NUMBER
    first, shared = measured[0]
    for other, dimension in measured[1:]:
        if not dimension.agrees_with(shared):
            cause = _(
                "the dimensions differ: '{first}' is {shared}, but '{other}' is {dimension}",
                first=unparse(first),
                shared=shared,
                other=unparse(other),
                dimension=dimension,
            )
            raise InputError(cause, _unit_advice())
    return shared


def _column(node: Field, table: Table) -> Kind:
    if node.column not in table.columns:
        raise InputError(
            _("{table} has no column '{column}'", table=table.name, column=node.column),
            did_you_mean(node.column, table.columns),
        )
    unit = table.columns[node.column]
    return unit.dimension if unit else str


def _operation(node: Operation, scope: Scope) -> Kind:
    if node.operator in ("and", "or", "not"):
        for operand in node.operands:
            require(operand, bool, scope)
        return bool
    if node.operator in "+-":
        return _common(node.operands, scope)
    left, right = (_dimension(operand, scope) for operand in node.operands)
    if node.operator != "^":
        return left * right if node.operator == "*" else left / right
    if right != NUMBER:
        raise InputError(_("in '{formula}' the power must be a pure number", formula=unparse(node)))
    try:
        return powers.raised(left, node.operands[1], scope) if left != NUMBER else NUMBER
    except UNDEFINED:
        raise InputError(_("the power in '{formula}' has no value", formula=unparse(node))) from None


def _comparison(node: Comparison, scope: Scope) -> None:
    if not compares_words(node, scope):
        if _common(node.operands, scope).is_drawn and node.signs != ("==",):
            raise powers.drawn_unit_error(unparse(node.operands[0]))
        return
    words = [operand.text for operand in node.operands if isinstance(operand, Word)]
    kind = kind_of(next((operand for operand in node.operands if not isinstance(operand, Word)), Word("")), scope)
    if node.signs not in (("==",), ("!=",)) or not (kind is str or isinstance(kind, Table | OneOf)):
        raise InputError(
            _("in '{formula}' a word can only be compared with a row or a choice, by == or !=", formula=unparse(node))
        )
    known = [row.name for row in kind.rows] if isinstance(kind, Table) else getattr(kind, "words", words)
    if words and words[0] not in known:
        raise InputError(
            _("'{word}' can never be the value in '{formula}'", word=words[0], formula=unparse(node)),
            did_you_mean(words[0], known),
        )


def _count_arguments(node: Call, least: int, most: int, names: str = "") -> None:
    if node.keywords:
        raise InputError(
            _("{function} takes its arguments in order, without names", function=node.function),
            _("To compare, write ==."),
        )
    if not least <= len(node.operands) <= most:
        function = node.function + names
        given = len(node.operands)
        if least == most:
            cause = _("{function} takes {least} argument(s), not {given}", function=function, least=least, given=given)
        elif given < least:
            cause = _(
                "{function} takes at least {least} argument(s), not {given}",
                function=function,
                least=least,
                given=given,
            )
        else:
            cause = _(
                "{function} takes up to {most} argument(s), not {given}", function=function, most=most, given=given
            )
        raise InputError(cause, _("Commas part the arguments, and numbers have a decimal point."))


def _call(node: Call, scope: Scope) -> Kind:
    name = node.function
    if name in calculus.OPERATORS and scope.calculus.variables:
        return _calculus(node, scope)
    if name not in functions.BUILT_IN:
        return _method(node, scope)
    if name in TABLE_FUNCTIONS:
        return _table_function(node, scope)
    if name == "if":
        _count_arguments(node, 3, 3)
        return _if(node, scope)
    function = functions.FUNCTIONS[name]
    _count_arguments(node, *function.arguments)
    first = node.operands[0]
    if name in ("ln", "log10") and (found := _dimension(first, scope)) != NUMBER:
        raise InputError(
            _("'{formula}' is {found}, which has no logarithm", formula=unparse(first), found=found),
            _("Take that of a ratio, as in {function}(p_2 / p_1) or {function}(t / 1[h]).", function=name),
        )
    if function.rule is DimensionRule.PURE:
        require(first, NUMBER, scope)
        return NUMBER
    if function.rule is DimensionRule.ROOT:
        return _dimension(first, scope) ** function.power
    dimension = _common(node.operands, scope)
    if function.rule is DimensionRule.ROUNDING and len(node.operands) == 1 and dimension != NUMBER:
        mend = _("Say to what it is rounded, as in {name}({first}, 1[mm]).", name=name, first=unparse(first))
        raise InputError(_("cannot round {dimension} to a whole number", dimension=dimension), mend)
    return NUMBER if function.rule is DimensionRule.RATIO else dimension


def _calculus(node: Call, scope: Scope) -> Dimension:
    """Return the dimension of `M(a)`, a derivative or an integral. Their reader has checked their form."""
    first, *rest = node.operands
    dimension = _dimension(first, scope)
    if node.function == calculus.DIFF:
        return dimension / _dimension(rest[0], scope) ** calculus.order_of(node)
    if node.function == calculus.INTEGRAL:
        return dimension * _common(tuple(end for end in rest if not calculus.infinite_limit(end)), scope)
    for variable, place in zip(scope.calculus.free_in(first), rest, strict=True):
        require(place, scope.kind(variable), scope)
    return dimension


def _if(node: Call, scope: Scope) -> Kind:
    """Return the kind of both branches. They may differ only if one is a bare zero, or in size."""
    condition = node.operands[0]
    branches = node.operands[1:]
    if (tested := _condition(condition, scope)).shape:
        kinds = [_as_array(branch, scope) for branch in branches]
        return array_checker.of_entries(node, [tested, *kinds], _shared_dimension(branches, kinds, scope))
    yes, no = (kind_of(branch, scope) for branch in branches)
    refuse_each_entry(branches[0], yes)
    refuse_each_entry(branches[1], no)
    if yes == no:
        return yes
    if (
        isinstance(yes, ArrayKind)
        and isinstance(no, ArrayKind)
        and (either := array_checker.of_branches(condition, yes, no))
    ):
        return either
    if is_data_or_number(branches[0], branches[1], scope):
        kinds = [_as_array(branch, scope) for branch in branches]
        return array_checker.of_entries(node, kinds, _shared_dimension(branches, kinds, scope))
    zero, kind = (branches[0], no) if _is_zero(branches[0]) else (branches[1], yes)
    if not (_is_zero(zero) and isinstance(kind, Dimension)):
        raise InputError(
            _("one branch of the if is {yes}, the other {no}", yes=describe(yes), no=describe(no)),
            array_checker.branch_advice(yes, no) or _unit_advice(),
        )
    return kind


def _table_function(node: Call, scope: Scope) -> Kind:
    reading = TableReading.of(node, scope)
    *key_kinds, value_kind = (_column(column, reading.table) for column in (*reading.keys, reading.result))
    if str in (*key_kinds, value_kind):
        raise InputError(_("{function} needs columns of numbers", function=node.function))
    for argument, kind in zip(reading.arguments, key_kinds, strict=True):
        require(argument, kind, scope)
    return value_kind


def _method(node: Call, scope: Scope) -> Kind:
    if not (method := scope.method(node.function)):
        if node.function in _TWO_MEANINGS:
            raise InputError(
                _("{function} can be that of a sample or of a population", function=node.function),
                _("Write stdev_s or var_s, which divide by n − 1, or stdev_p or var_p, which divide by n."),
            )
        if (other := _OTHER_NAMES.get(node.function)) and not (node.function == "u" and "u" in scope.kinds):
            raise UnknownName(
                _("unknown function '{function}'", function=node.function), _("Write: {form}", form=other)
            )
        known = [
            *functions.BUILT_IN,
            *filter(str.isidentifier, ARRAY_FUNCTIONS),
            "kelvin",
            *shipped_methods(),
            *scope.own_methods,
        ]
        # A short name is near to many words that mean something else, as `if` is to `diff`.
        near = get_close_matches(node.function[:100].lower(), known, n=1, cutoff=0.75)
        advice = did_you_mean(node.function, near, _("docs/problems.md and docs/methods.md list the functions."))
        mend = _("Write * before the bracket.") if node.function in scope.kinds else advice
        raise UnknownName(_("unknown function '{function}'", function=node.function), mend)
    wanted = signature(method.function, scope.read_unit)
    most = 999 if wanted.repeats_last else len(wanted.parameters)
    _count_arguments(node, wanted.required, most, f"({', '.join(wanted.parameters)})")
    for operand, (_name, parameter) in zip(node.operands, wanted.for_arguments(len(node.operands)), strict=True):
        require(operand, parameter.dimension if isinstance(parameter, Unit) else parameter, scope)
    return wanted.result.dimension if isinstance(wanted.result, Unit) else wanted.result
