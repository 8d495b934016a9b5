"""Simultaneous equations, derivatives and integrals, from the file to the marks and the record."""

import json
import math
from concurrent.futures import ThreadPoolExecutor

import pytest
from printed_keys import flat
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.manifest import record_from_json
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.bundle import Bundle, shipped_problems
from examsmith.problem_templates.loader import read_problem
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.problem_templates.sampling import draw_variant
from examsmith.solver.algebra import sympy_process

BEAM = """
format: 2
title: Beam
given: {F: 12 kN, L: 4 m, a: 1 m, E: 200 GPa, I: 1000 cm^4}
text: "{{ F }} {{ L }} {{ a }} {{ E }} {{ I }}"
variables: {x: 0..4 m}
steps:
  reactions:
    equations:
      - R_A + R_B = F
      - R_B * L = F * a
    unknowns:
      R_A: {label: Reaction at A, unit: kN, points: 2}
      R_B: {label: Reaction at B, unit: kN, points: 2}
  M: {formula: R_A * x, unit: kN*m, symbolic: true, points: 2}
  V: {formula: "diff(M, x)", unit: kN}
  U: {formula: "integral(M^2 / (2 * E * I), x, 0, a)", unit: J, points: 3}
  M_max: {formula: R_A * a, also: ["R_B * (L - a)"], unit: kN*m, points: 2}
"""


def variant_of(given, steps, variables="x: 0..1"):
    text = f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nvariables: {{{variables}}}\nsteps: {{{steps}}}"
    return draw_variant(loaded(text), "")


def solved(given, equations, unknowns):
    return variant_of(given, f"system: {{equations: {json.dumps(equations)}, unknowns: {{{unknowns}}}}}", "t: 0..1")


def outcomes(*typed):
    question = PaperQuestion.alone(draw_variant(loaded(BEAM), ""))
    answers = {f"Q1{letter}": text for letter, text in zip("abcde", typed, strict=True)}
    return [str(mark.outcome) for mark in mark_questions([question], answers, Marking(), "en")]


@pytest.fixture
def without_sympy(monkeypatch):
    return lambda: monkeypatch.setattr(sympy_process, "ask_sympy", lambda request: pytest.fail(f"asked {request}"))


def test_the_values_of_a_beam():
    variant = draw_variant(loaded(BEAM), "")
    # U = 9000² × 1³ / (6 × 2×10⁶)
    assert [variant.plain(name) for name in ("R_A", "R_B", "M", "V", "U")] == [9, 3, "9*x", 9, pytest.approx(6.75)]


def test_the_key_shows_the_equations_the_solved_forms_and_the_numbers():
    steps = worked_steps(PaperQuestion.alone(draw_variant(loaded(BEAM), "")), "en")
    lines = [flat(block) for step in steps for block in step.blocks]
    assert lines[:2] == ["(1) R_A+R_B=F", "(2) R_B·L=F·a"]
    assert "R_B={F·a}/{L}={12 kN·1 m}/{4 m}=3 kN" in lines
    assert "R_A=F−R_B=12 kN−3 kN=9 kN" in lines


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("9", "3", "9x", "6.75", "9"), "correct correct correct correct correct"),
        (("8", "4", "8x", "5.33", "8"), "follow-through wrong follow-through follow-through follow-through"),
        (("9", "4.5", "9x", "6.75", "13.5"), "correct wrong correct correct follow-through"),
        (("7", "4", "9x", "6.75", "9"), "wrong wrong correct correct correct"),
        (("9", "3", "9x - x^2", "5.7", "9"), "correct correct wrong follow-through correct"),
        (("9", "3", "0", "0", "9"), "correct correct wrong wrong correct"),
    ],
)
def test_follow_through_across_unknowns_and_functions(typed, expected):
    assert outcomes(*typed) == expected.split()


@pytest.mark.parametrize(
    ("given", "equations", "unknowns", "expected"),
    [
        ("b: 0, c: 6", ["2 * u + b * v = c", "u + v = 4"], "v: {}, u: {}", {"u": 3, "v": 1}),
        ("b: 0, c: 6", ["2 * u + b * v = c", "u + v = 4"], "u: {}, v: {}", {"u": 3, "v": 1}),
        ("r: 5 m", ["u^2 + v^2 = r^2", "u - v = r / 5"], "u: {unit: m, from: 0}, v: {unit: m}", {"u": 4, "v": 3}),
        ("c: 0.5", ["sin(u) = c"], "u: {unit: deg, from: 450, to: 630}", {"u": 510}),
        ("c: 7", ["u^3 - c * u + 6 = 0"], "u: {from: 1.5, to: 5}", {"u": 2}),
        (
            "W: 100 N, alpha: 30 deg",
            ["S * sin(alpha) = W", "S * cos(alpha) = H"],
            "H: {unit: N}, S: {unit: N}",
            {"S": 200, "H": 100 * math.sqrt(3)},
        ),
        (
            "T_1: 100 degC, T_2: 283.15 K, R_1: 1 K/W, R_2: 2 K/W",
            ["Q = (T_1 - T_m) / R_1", "Q = (T_m - T_2) / R_2"],
            "Q: {unit: W}, T_m: {unit: degC}",
            {"Q": 30, "T_m": 70},
        ),
    ],
)
def test_solutions(given, equations, unknowns, expected):
    variant = solved(given, equations, unknowns)
    assert {name: variant.plain(name) for name in expected} == pytest.approx(expected)
    assert worked_steps(PaperQuestion.alone(variant), "tr")


@pytest.mark.parametrize(
    ("equations", "unknowns", "message"),
    [
        (["u^2 = c"], "u: {}", r"(?s)u = -2 and u = 2.*`from` and `to`"),
        (["u^2 = -c"], "u: {}", "no solution"),
        (["u = c"], "u: {to: 1}", "no solution"),
        (["sin(u) = 1 / c"], "u: {}", "within a range"),
        (["sin(u) = 1 / c"], "u: {from: 0, to: 3}", "several solutions"),
        (["u + v = c", "2 * u + 2 * v = 2 * c"], "u: {}, v: {}", "adds nothing new"),
        (["u + v = c", "u + v = 2 * c"], "u: {}, v: {}", "contradict"),
        (["u + v = c"], "u: {}, v: {}", "1 equation"),
        (["u + c"], "u: {}", "not an equation"),
        (["u = c"], "u: {unit: kN}", "dimensions differ"),
        (["u = c * t"], "u: {points: 1}", "u is a function of t"),
        (["c = 4"], "c: {}", "already the name"),
    ],
)
def test_what_has_no_single_solution_is_refused(equations, unknowns, message):
    with pytest.raises(InputError, match=message):
        solved("c: 4", equations, unknowns)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(c / x, x, 1, 2)", 4 * math.log(2)),
        ("integral(1 / sqrt(x), x, 0, c)", 4),
        ("integral(exp(-x^2), x, 0, 1)", math.sqrt(math.pi) / 2 * math.erf(1)),
        ("integral(if(x < 1, x, 2 - x), x, 0, 2)", 1),
        ("integral(diff(sin(c * x), x, 2), x, 0, 1)", 4 * (math.cos(4) - 1)),
    ],
)
def test_calculus(formula, expected):
    variant = variant_of("c: 4", f'y: {{formula: "{formula}"}}')
    assert variant.plain("y") == pytest.approx(expected, rel=1e-7)
    assert worked_steps(PaperQuestion.alone(variant), "en")


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ('formula: "integral(1 / x^2, x, -1, c)"', "does not converge|divides by zero"),
        ('formula: "integral(x, x)"', "antiderivative"),
        ('formula: "diff(c^2, z)"', "not one of the problem's `variables`"),
        ('formula: "integral(x, x, 0, c)", unit: m', "wrong dimension"),
        ("formula: c * x, points: 1", "symbolic: true"),
        ('formula: "integral(exp(-x^2), x, 0, x)", symbolic: true', "no formula"),
    ],
)
def test_faulty_calculus_is_refused(step, message):
    with pytest.raises(InputError, match=message):
        variant_of("c: 4", f"y: {{{step}}}")


def test_an_integral_keeps_turns_and_radians_apart():
    def angle(integrand, unit):
        step = f'y: {{formula: "integral({integrand}, t, 0, T)", unit: {unit}}}'
        return variant_of("n: 600 rpm, T: 10 s", step, "t: 0..10 s").plain("y")

    assert angle("n * (1 - t / T)", "rev") == pytest.approx(50)
    assert angle("2 * pi * n * (1 - t / T)", "rad") == pytest.approx(100 * math.pi)
    with pytest.raises(InputError, match="radians"):
        angle("n * (1 - t / T)", "rad")
    with pytest.raises(InputError, match="radians"):
        angle("2 * pi * n * (1 - t / T)", "rev")


def test_numbers_take_over_when_sympy_has_no_answer(monkeypatch):
    monkeypatch.setattr(sympy_process, "ask_sympy", lambda request: None)
    unknowns = "u: {from: 0, to: 10}, v: {from: 0, to: 10}"
    variant = solved("c: 25", ["u^2 + v^2 = c", "u - v = 1"], unknowns)
    assert [variant.plain("u"), variant.plain("v")] == pytest.approx([4, 3])
    variant = variant_of("c: 3", 'f: {formula: "diff(exp(c * x), x, 2)"}, y: {formula: f(1)}')
    assert variant.plain("y") == pytest.approx(9 * math.exp(3), rel=1e-8)


def test_the_time_limit_holds_in_a_thread():
    process = sympy_process.SympyProcess(seconds=0.2)
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(process.ask, "diff((x0 + 9^(9^9))^2, x0)").result() is None
    process.close()


def test_the_record_is_read_without_sympy(tmp_path, without_sympy):
    (tmp_path / "beam.yaml").write_text(BEAM, encoding="utf-8")
    (tmp_path / "exam.yaml").write_text("title: T\nseed: s\nquestions: [beam.yaml]\n", encoding="utf-8")
    (tmp_path / "roster.csv").write_text("student_id,name\n1,Ada Example\n", encoding="utf-8")
    examsmith.generate(tmp_path / "exam.yaml", tmp_path / "roster.csv", tmp_path / "out", pdf=False, jobs=1)
    without_sympy()
    record = record_from_json(json.loads((tmp_path / "out" / "manifest.json").read_bytes()))
    typed = {"Q1a": "8", "Q1b": "4", "Q1c": "8x", "Q1d": "5.33", "Q1e": "8"}
    marks = mark_questions(record.papers[0].questions, typed, Marking(), "en")
    assert [mark.points for mark in marks] == [2, 0, 2, 3, 2]


def test_the_library_is_read_without_sympy(tmp_path, without_sympy):
    """If this fails, run tools/solved_forms.py."""
    without_sympy()
    bundle = Bundle(tmp_path)
    for id, path in shipped_problems().items():
        if b"variables:" in path.read_bytes() or b"equations:" in path.read_bytes():
            read_problem(bundle, bundle.shipped_problem(id), Defaults())
    assert bundle.solved_forms


@pytest.mark.parametrize("said_in", ["", "p.yaml", "exam.yaml"])
def test_a_calculator_allows_a_tight_tolerance(tmp_path, said_in):
    files = {
        "p.yaml": "format: 2\ntitle: T\ntext: '{{ d }}'\ngiven: {d: 100..900 mm}\n"
        "steps: {A: {formula: pi * d^2 / 4, unit: m^2, tolerance: 0.01%, points: 1}}\n",
        "exam.yaml": "title: T\nseed: s\nquestions: [p.yaml]\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text + "calculator: true\n" * (name == said_in), encoding="utf-8")
    (report,) = examsmith.check(tmp_path / "exam.yaml", draws=20, jobs=1)
    assert ["hand calculation" in fault for fault in report.faults] == ([] if said_in else [True])
