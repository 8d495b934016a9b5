"""The error for a function that does not exist, with what to write instead."""

from difflib import get_close_matches

from examsmith.errors import InputError, did_you_mean
from examsmith.solver.formula import functions
from examsmith.solver.formula.array_functions import ARRAY_FUNCTIONS
from examsmith.solver.formula.scope import Scope, UnknownName
from examsmith.solver.methods.registry import shipped_methods
from examsmith.translation import _

_TWO_MEANINGS = ("stdev", "std", "sd", "var", "variance")
# Each form, and its names in books, Excel, R and NumPy.
_NAMES_ELSEWHERE = {
    "angle(z)": "arg phase",
    "re(z)": "real",
    "im(z)": "imag",
    "inverse(A)": "inv",
    "mean(x)": "average",
    "count(x)": "len length",
    "norm(a)": "magnitude",
    "a + 1j * b": "complex",
    "normal_quantile(p)": "qnorm",
    "normal_cdf(z)": "pnorm",
    "t_quantile(p, n)": "qt",
    "t_cdf(t, n)": "pt",
    "chi2_quantile(p, n)": "qchisq",
    "chi2_cdf(x, n)": "pchisq",
    "binomial(n, k)": "choose",
    "f_quantile(p, n_1, n_2)": "qf",
    "f_cdf(x, n_1, n_2)": "pf",
    "cholesky(A)": "chol",
    "quantile(x, 0.25)": "quartile",
    "quantile(x, 0.9)": "percentile",
    "join(x, y)": "c concat append",
    "if(x > a, x, a)": "ifelse",
    "count(x > a)": "countif",
    "sum(x[x > a])": "sumif",
    "x[x > a]": "filter",
    "1/cos(x)": "sec",
    "1/sin(x)": "csc cosec",
    "x^n": "pow",
    "ln(x + hypot(x, 1))": "asinh",
    "ln(x + sqrt(x^2 - 1))": "acosh",
    "ln((1 + x)/(1 - x))/2": "atanh",
    "if(x < 0, -1, 1)": "sign sgn",
    "if(t >= t_0, 1, 0)": "u step heaviside",
    "count(x > a) > 0": "any",
    "count(x > a) == count(x)": "all",
    "five_numbers(x)": "fivenum",
    "running_sum(x)": "cumsum",
    "identity(n)": "eye",
    "trace(A)": "tr",
    "diagonal(A)": "diag",
    "below_diagonal(A)": "tril",
    "above_diagonal(A)": "triu",
    "a + h * (sequence(n) - 1)": "seq range arange linspace",
    "transpose(A)[2]": "column",
    "A^3": "matrix_power",
    "interpolate(xs, ys, x)": "interp",
}


def unknown_function(name: str, scope: Scope) -> InputError:
    if name in _TWO_MEANINGS:
        return InputError(
            _("{function} can be that of a sample or of a population", function=name),
            _("Write stdev_s or var_s, which divide by n − 1, or stdev_p or var_p, which divide by n."),
        )
    return UnknownName(_("unknown function '{function}'", function=name), _advice(name, scope))


def _advice(name: str, scope: Scope) -> str:
    if name in scope.kinds:
        return _("Write * before the bracket.")
    for form, names in _NAMES_ELSEWHERE.items():
        if name in names.split():
            return _("Write: {form}", form=form)
    known = [
        *functions.BUILT_IN,
        *filter(str.isidentifier, ARRAY_FUNCTIONS),
        "kelvin",
        *shipped_methods(),
        *scope.own_methods,
    ]
    # A short name is near to many words that mean something else, as `if` is to `diff`.
    near = get_close_matches(name[:100].lower(), known, n=1, cutoff=0.75)
    return did_you_mean(name, near, _("docs/problems.md and docs/methods.md list the functions."))
