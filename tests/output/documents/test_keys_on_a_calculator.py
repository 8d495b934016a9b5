"""A key hides nothing: its printed numbers, typed into a calculator without their units, give its printed results."""

import math
import re
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

import pytest
from course_files import problem_from
from printed_keys import SymbolError, calculated, flat

from examsmith.generator.paper import PaperQuestion
from examsmith.output import mathematics as m
from examsmith.output.document import Formula, Paragraph
from examsmith.output.documents.key import question_key
from examsmith.output.documents.solutions import worked_steps
from examsmith.output.documents.working.conversions import conversion_text
from examsmith.problem_templates.bundle import shipped_problems
from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.shipped import library
from examsmith.solver.symbols import Symbol
from examsmith.solver.units import parse_unit

RELATIONS = {m.Operator(sign) for sign in "=<>≤≥≠⇒"}


def number_in(text):
    text = text.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·", "0123456789--*", "\u202f ")).replace("×10", "e")
    return eval(re.sub(r"(?<=\d)π", "*π", text).replace("π", "pi"), {"pi": math.pi})


def leading_arithmetic(text):
    text = re.sub(r"(?<![×\d])10(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])", "1×10", text)
    return number_in(
        re.match(r"[(−]*[\dπ](?:[\d\u202f.π/·+−() ]|×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)*?(?= 1/| ?[^\d\u202f.π/·+−()× ]|$)", text)[0]
    )


def checked_equalities(formula):
    """Check each `numbers = number` of a line, and return how many there were."""
    *parts, last = formula.parts
    rule = isinstance(last, m.Run) and re.fullmatch(r" \((.*) = (.*)\)", flat(last.parts[-1]))
    sides = []
    for part in (*parts, m.Run(last.parts[:-1]) if rule else last):
        pieces = [piece for piece in part.parts if piece != m.Upright("\u2003")] if isinstance(part, m.Run) else [part]
        sign = pieces.pop(0) if pieces[0] in RELATIONS else None
        sides.append((sign, pieces[0] if len(pieces) == 1 else m.Run(tuple(pieces))))
    count = 0
    for index, ((_, left), (sign, right)) in enumerate(pairwise(sides), 1):
        with suppress(SymbolError, SyntaxError):
            if sign != m.Operator("="):
                continue
            results, (printed, *_) = calculated(left), calculated(right)
            if rule and index == len(sides) - 1:
                first, second = map(leading_arithmetic, rule.groups())
                results = [
                    x
                    for each in results
                    for x in ((each * second, each / second) if first else (each - second, each + second))
                ]
            assert any(math.isclose(result, printed, rel_tol=2e-3, abs_tol=1e-20) for result in results), flat(formula)
            count += 1
    return count


def check_conversions(paragraph):
    for conversion in flat(paragraph).removeprefix("Units: ").split("; "):
        *_, arithmetic, result = conversion.split(" = ")
        assert leading_arithmetic(arithmetic) == pytest.approx(leading_arithmetic(result), rel=6e-4), conversion


@pytest.mark.parametrize("technical", [False, True])
def test_every_line_of_every_shipped_key_can_be_redone(technical, monkeypatch):
    monkeypatch.setattr("examsmith.output.documents.solutions.picture_blocks", lambda *_: ())  # figures are not read
    equalities = 0
    problems = library()
    if technical:
        problems = [load_problem(name, Defaults(technical_units=True)) for name in list(shipped_problems())[::3]]
    for problem in problems:
        variant = draw_variant(problem, "calculator")
        for step in worked_steps(PaperQuestion.alone(variant), "en"):
            for block in step.blocks:
                if isinstance(block, Formula):
                    equalities += checked_equalities(block)
                elif isinstance(block, Paragraph) and flat(block).startswith("Units: "):
                    check_conversions(block)
    assert equalities > 4 * len(problems)


def lines(folder, given, step, head=""):
    problem = problem_from(folder, f"{head}title: T\ntext: T\ngiven: {given}\nsteps:\n  y: {step}")
    return [flat(block) for block in worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")[0].blocks]


def test_horsepower_is_converted_before_it_is_divided(tmp_path):
    assert lines(tmp_path, "{P: 20.4 PS, w: 48.17 rad/s}", "{formula: P / w, unit: kgf*cm}") == [
        "Units: P = 20.4 PS = 20.4 · 7500 kgf·cm/s = 153\u202f000 kgf·cm/s",
        "y={P}/{w}={153\u202f000 kgf·cm/s}/{48.17 rad/s}=3176 kgf·cm",
    ]


@pytest.mark.parametrize(("version", "formula"), [(1, "P / n"), (2, "P / (2 * pi * n)")])
def test_two_pi_stands_in_the_key_of_either_format(tmp_path, version, formula):
    step = f"{{formula: {formula}, unit: N*m}}"
    units, line = lines(tmp_path, "{P: 11 kW, n: 1450 rpm}", step, f"format: {version}\n")
    assert ("1450 · 2π/60 rad/s = 151.8 rad/s" if version == 1 else "1450/60 rev/s = 24.17 rev/s") in units
    assert line.startswith("y={P}/{2·π·n}={11\u202f000 W}")
    assert line.endswith("=72.44 N·m")


def test_degrees_celsius_become_kelvins_on_a_line_of_their_own(tmp_path):
    given = "{n: 2 kmol, R: 8.314 J/(mol*K), T: 20 degC, V: 500 L}"
    kelvins, units, line = lines(tmp_path, given, "{formula: n * R * kelvin(T) / V, unit: MPa}", "format: 2\n")
    assert kelvins == "T+273.15 K=20 °C+273.15 K=293.15 K"
    assert "= 2000 mol" in units
    assert "{2000 mol·8.314 J/(mol·K)·293.15 K}/{0.5 m³}" in line
    assert "=9.749 MPa" in line


def test_stresses_in_two_systems_are_brought_into_one(tmp_path):
    assert lines(tmp_path, "{R: 400 MPa, s: 3063 kgf/cm^2}", "{formula: R / s}") == [
        "Units: R = 400 MPa = 400 · 10.1972 kgf/cm² = 4079 kgf/cm²",
        "y={R}/{s}={4079 kgf/cm²}/{3063 kgf/cm²}=1.332",
    ]


def test_prefixes_that_cancel_by_luck_are_still_converted(tmp_path):
    units, _ = lines(tmp_path, "{s: 100 MPa, L: 2 m, E: 200 GPa}", "{formula: s * L / E, unit: mm}")
    assert "2000 mm" in units
    assert "200\u202f000 N/mm²" in units


def test_a_result_is_converted_with_its_rule(tmp_path):
    assert lines(tmp_path, "{s: 100 MPa, A: 250 mm^2}", "{formula: s * A, unit: kN}") == [
        "y=s·A=100 MPa·250 mm²=25\u202f000 N=25 kN (1 kN = 1000 N)"
    ]


def test_a_rule_is_never_a_part_of_its_own_that_could_stand_alone_on_a_line(tmp_path):
    problem = problem_from(tmp_path, "title: T\ntext: T\ngiven: {F: 2 N}\nsteps: {y: {formula: 3 * F, unit: kN}}")
    *_, line = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")[0].blocks
    assert flat(line.parts[-1]) == "=0.006 kN (1 kN = 1000 N)"


@pytest.mark.parametrize(
    ("unit", "new_unit", "text"),
    [
        ("mm^4", "m^4", "2 mm⁴ = 2/10¹² m⁴"),
        ("J", "GWh", "2 J = 2/(3.6×10¹²) GWh"),
        ("1/ms", "1/s", "2 ms⁻¹ = 2 · 1000 s⁻¹"),
    ],
)
def test_a_conversion_can_be_read_in_one_way_only(unit, new_unit, text):
    printed = conversion_text(Decimal(2), parse_unit(unit), Decimal(1), parse_unit(new_unit), "en")
    assert " ".join(printed.split()).startswith(text)


@pytest.mark.parametrize(("version", "symbol"), [(1, Symbol("F", "bar")), (2, Symbol("F\u0304"))])
def test_only_format_2_takes_the_end_of_a_name_for_an_accent(tmp_path, version, symbol):
    text = f"format: {version}\ntitle: T\ntext: T\ngiven: {{F_bar: 2 N}}\nsteps: {{y: {{formula: F_bar, unit: N}}}}"
    assert problem_from(tmp_path, text).symbol("F_bar", "en") == symbol


def test_an_interpolation_shows_its_rows_and_the_arithmetic_round_it(tmp_path):
    step = "{formula: '2 * interpolate(size_factors.d, size_factors.k, d)'}"
    assert lines(tmp_path, "{d: 27 mm}", step) == [
        "From the table “Size factor in fatigue”: d = 20 mm → 0.90; d = 30 mm → 0.80",
        "k(d)=0.90+(0.80−0.90)·{27 mm−20 mm}/{30 mm−20 mm}=0.83",
        "y=2·k(d)=2·0.83=1.66",
    ]


def test_a_lookup_shows_the_row_that_it_reads(tmp_path):
    reading, result = lines(tmp_path, "{d: 27 mm}", "{formula: 'lookup(size_factors.d, size_factors.k, d)'}")
    assert reading.endswith("d = 30 mm → 0.80")
    assert result.startswith("y=0.8")


def test_a_difference_of_close_results_is_given_the_digits_that_it_needs(tmp_path):
    text = "title: T\ntext: T\ngiven: {a: 100 mm}\nsteps:\n  b: {formula: a * 1.0012345, unit: mm}\n"
    problem = problem_from(tmp_path, text + "  c: {formula: b - a, unit: mm}")
    (line,) = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")[1].blocks
    assert flat(line) == "c=b−a=100.1235 mm−100 mm=0.1235 mm"


def test_a_key_stands_alone(tmp_path):
    given = "{s: {table: metric_threads, rows: M12}, hidden: {table: steels}, a: 2 mm}"
    text = f"title: T\ntext: Take {{{{ s }}}}.\napproach: Add.\nconclusion: Done.\ngiven: {given}\n"
    variant = draw_variant(problem_from(tmp_path, text + "steps:\n  y: {formula: a, unit: mm, points: 1}"), "")
    posed, givens, approach, _, conclusion = question_key(PaperQuestion.alone(variant), "en")
    assert flat(posed.blocks[1]) == "Take M12."
    assert flat(givens) == "Given: Thread: M12; a = 2 mm"
    assert (flat(approach), flat(conclusion.blocks[0])) == ("Approach. Add.", "Conclusion. Done.")
