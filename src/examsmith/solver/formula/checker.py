"""The dimension check: what kind of value a formula gives, or why it gives none."""

from dataclasses import replace

from examsmith.errors import InputError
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
from examsmith.solver.formula.kind_checks import (
    check_argument_count,
    check_word_comparison,
    column_kind,
    common_dimension,
    number_dimension,
    refuse_each_entry,
    require_kind,
    unit_advice,
)
from examsmith.solver.formula.scope import ArrayKind, Kind, Scope, describe, dimension_of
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
    is_zero,
    unparse,
)
from examsmith.solver.formula.unknown_functions import unknown_function
from examsmith.solver.methods.registry import signature
from examsmith.solver.tables.table import Table
from examsmith.solver.units import Unit
from examsmith.translation import _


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
            return column_kind(node, table)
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
    return _common(tuple(each for each, written in zip(plain, nodes, strict=True) if not is_zero(written)), inner)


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


def _check_array_call(node: Call, name: str, scope: Scope) -> None:
    if name != ENTRY:
        check_argument_count(node, *ARRAY_FUNCTIONS[name].arguments)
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
    require_kind(node, kind_of(node, scope), wanted)


def _dimension(node: Node, scope: Scope) -> Dimension:
    return number_dimension(node, kind_of(node, scope))


def _common(nodes: tuple[Node, ...], scope: Scope) -> Dimension:
    """Return the dimension that all the nodes share, or raise InputError."""
    return common_dimension([(node, _dimension(node, scope)) for node in nodes if not is_zero(node)])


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
    if compares_words(node, scope):
        compared = next((operand for operand in node.operands if not isinstance(operand, Word)), Word(""))
        check_word_comparison(node, kind_of(compared, scope))
    elif _common(node.operands, scope).is_drawn and node.signs != ("==",):
        raise powers.drawn_unit_error(unparse(node.operands[0]))


def _call(node: Call, scope: Scope) -> Kind:
    name = node.function
    if name in calculus.OPERATORS and scope.calculus.variables:
        return _calculus(node, scope)
    if name not in functions.BUILT_IN:
        return _method(node, scope)
    if name in TABLE_FUNCTIONS:
        return _table_function(node, scope)
    if name == "if":
        check_argument_count(node, 3, 3)
        return _if(node, scope)
    function = functions.FUNCTIONS[name]
    check_argument_count(node, *function.arguments)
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
    if dimension.is_drawn and powers.has_a_variable_power(first, scope):
        raise powers.drawn_unit_error(unparse(first))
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
    zero, kind = (branches[0], no) if is_zero(branches[0]) else (branches[1], yes)
    if not (is_zero(zero) and isinstance(kind, Dimension)):
        raise InputError(
            _("one branch of the if is {yes}, the other {no}", yes=describe(yes), no=describe(no)),
            array_checker.branch_advice(yes, no) or unit_advice(),
        )
    return kind


def _table_function(node: Call, scope: Scope) -> Kind:
    reading = TableReading.of(node, scope)
    *key_kinds, value_kind = (column_kind(column, reading.table) for column in (*reading.keys, reading.result))
    if str in (*key_kinds, value_kind):
        raise InputError(_("{function} needs columns of numbers", function=node.function))
    for argument, kind in zip(reading.arguments, key_kinds, strict=True):
        require(argument, kind, scope)
    return value_kind


def _method(node: Call, scope: Scope) -> Kind:
    if not (method := scope.method(node.function)):
        raise unknown_function(node.function, scope)
    wanted = signature(method.function, scope.read_unit)
    most = 999 if wanted.repeats_last else len(wanted.parameters)
    check_argument_count(node, wanted.required, most, f"({', '.join(wanted.parameters)})")
    for operand, (_name, parameter) in zip(node.operands, wanted.for_arguments(len(node.operands)), strict=True):
        require(operand, parameter.dimension if isinstance(parameter, Unit) else parameter, scope)
    return wanted.result.dimension if isinstance(wanted.result, Unit) else wanted.result
