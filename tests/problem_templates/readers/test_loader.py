from decimal import Decimal
from textwrap import dedent

import pytest
from course_files import ROD, problem_from, write

from examsmith.errors import InputError
from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.steps import StepKind
from examsmith.problem_templates.variant import solve

EVERY_KIND = """
    format: 2
    title: Every kind
    text: "{{ F }} {{ thread.d_2 }} {% if ends == 'free' %}free{% endif %}"
    given:
      F: 180 kN
      D: 120 mm
      mu: 0.50
      thread: {table: metric_threads, rows: [M12]}
      b: {formula: D / 7, step: 5 mm, unit: mm}
      c: {from: "b + 1[mm]", to: 1.1 * b, step: 1 mm, unit: mm}
      ends: {words: {free: free at the top}}
    tables: [walls.csv]
    variables: {x: 0..1 m}
    steps:
      s_min: {root: "F / (pi * (D - s_min) * s_min) = 55[MPa]", from: 0, to: D / 2, unit: mm}
      s: {select: [8 mm, 10 mm, 12 mm], where: s >= s_min}
      wall: {select: walls, where: t >= s_min, among: stocked == 1}
      k: {formula: "interpolate(walls.t, walls.m, s)", unit: kg/m}
      n: {formula: ceil(D / c)}
      safe: {formula: wall.t > thread.d}
      K: {formula: "if(ends == 'free', 2, 1)"}
      mode:
        choice:
          thin: {text: Thin, when: s < D / 20}
          thick: {text: Thick, when: s >= D / 20}
      area: {formula: pi * D^2 / 4, unit: mm^2}
      stress: {formula: F / area, symbolic: true}
      girder: {formula: "beam(D, pin(0), roller(D), point_load(F, D / 2))"}
      M: {formula: max_moment(girder), unit: kN*m}
      moment: {formula: F * x, unit: kN*m, symbolic: true}
      phasor: {formula: "polar(F, 30[deg])", unit: kN}
      metals: {tick_all: [{text: Steel, correct: true}, Oak]}
      sequence: {order: [Cut, Weld]}
      holds: {label: It holds., true_or_false: safe}
      shape: {short_text: tube}
      sketch: {manual: true, rubric: A free body}
      loads:
        free_body: [{at: A, reaction: any}]
        points: 1
        draw_on: {plot: [{points: [[0, 0]], label: A}], x: {from: -1, to: 1}, y: {from: -1, to: 1}, to_scale: true}
"""


def test_every_kind_of_given_and_step(tmp_path):
    write(tmp_path / "walls.csv", "name;t [mm];m [kg/m];stocked\nA;8;2,0;1\nB;9,5;2,5;0\nC;12,5;4;1\n")
    problem = problem_from(tmp_path, EVERY_KIND)
    variant = draw_variant(problem, "any")
    expected = {"b": 15, "c": 16, "s": 10, "wall": "C", "n": 8, "safe": True, "K": 2, "mode": "thick", "M": 5.4}
    assert {name: variant.plain(name) for name in expected} == expected
    assert variant.plain("s_min") == pytest.approx(60 - (3600 - 180_000 / 55 / 3.14159265359) ** 0.5)
    assert variant.plain("k") == pytest.approx(2.75)
    assert str(variant.givens["mu"]) == "0.50"
    assert {step.kind for step in problem.steps.values()} == set(StepKind)


@pytest.mark.parametrize(
    ("written", "values"),
    [
        ("3..5 bar step 0.5", "3.0 3.5 4.0 4.5 5.0"),
        ("0.10..0.12", "0.10 0.11 0.12"),
        ("-1..1 kN", "-1 0 1"),
        ("1..2 m step 400 mm", "1.0 1.4 1.8"),
        ("[1 m, 50 cm]", "1 0.5"),
    ],
)
def test_ranges_and_lists(tmp_path, written, values):
    problem = problem_from(tmp_path, f"title: T\ntext: T\ngiven: {{x: {written}}}\nsteps: {{y: {{formula: 1}}}}")
    assert {str(problem.givens["x"].source.draw(chance, {})) for chance in range(60)} == set(values.split())


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("F / A", "F / a", 8, "Did you mean 'A'"),
        ("unit: MPa", "unit: N", 8, "the formula gives a stress or pressure, but N is a force"),
        ("unit: MPa, ", "", 8, "has no unit"),
        ("9000 N", "9000 Nx", 4, "unknown unit 'Nx'"),
        ("1000..9000", "9000..1000", 4, "smaller end"),
        ("10..40 mm", "12,5 mm", 5, "decimal point"),
        ("10..40 mm", "[12,5 mm, 16 mm]", 5, "a comma parts the list"),
        ("d: 10", "F: 10", 5, "written twice, here and on line 4"),
        ("F / A", "max(F, F) / A", 8, "a comma ends a value"),
        ("F / A", "F / 3[mm^2]", 8, "single quotes"),
        ("points: 3", "pionts: 3", 8, "Did you mean 'points'"),
        ("points: 3", "tolerance: 2", 8, "Write 2% or 2 MPa"),
        ("  d: 10", "\td: 10", 5, "not tabs"),
        ("{{ F }}", "{{ sigma }}", 2, "never steps"),
        ("{{ F }}", "{{ F.__class__ }}", 2, "unknown part"),
        ("{{ F }}", "{{ 9 ** 9 ** 9 }}", 2, "tries to compute"),
        ("{{ F }}", "{% include 'x' %}", 2, "tries to compute"),
        ("title: Rod", "title: !!python/object/apply:os.getcwd []", 1, "YAML tag"),
        ("title: Rod", "format: 3\ntitle: Rod", 1, "Upgrade"),
        ("title: Rod", "figure: missing.png\ntitle: Rod", 1, "no file 'missing.png'"),
        ("  A: {", "  F: {", 7, "already the name of a given"),
    ],
)
def test_an_error_names_the_file_the_line_and_the_mend(tmp_path, old, new, line, message):
    with pytest.raises(InputError) as error:
        problem_from(tmp_path, dedent(ROD).replace(old, new))
    assert f"problem.yaml, line {line}" in str(error.value)
    assert message in str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1254"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    path = tmp_path / "p.yaml"
    path.write_bytes(dedent(ROD).replace("Rod", "Çubuğun ışığı").replace("\n", "\r\n").encode(encoding))
    assert load_problem(path).title("tr") == "Çubuğun ışığı"


def test_aliases_that_unfold_without_bound_are_refused(tmp_path):
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    with pytest.raises(InputError, match="counting aliases"):
        problem_from(tmp_path, f"a0: &a0 x\n{levels}")


def test_loops_in_a_statement_are_bounded(tmp_path):
    loops = "{% for i in range(999) %}{% for j in range(999999999) %}{% endfor %}{% endfor %}"
    with pytest.raises(InputError, match="loops turn more than"):
        problem_from(tmp_path, dedent(ROD).replace("{{ F }}", loops)).text.fill("en", {"d": 1})


def test_technical_units_round_the_givens_and_the_key_follows_them(tmp_path):
    text = dedent(ROD).replace("1000..9000 N", "5 kN").replace("10..40 mm", "12.35 mm")
    problem = load_problem(write(tmp_path / "p.yaml", text), Defaults(technical_units=True))
    variant = draw_variant(problem, "any")
    assert variant.givens == {"F": Decimal(510), "d": Decimal("1.235")}
    assert problem.steps["sigma"].unit.text == "kgf/cm^2"
    assert variant.plain("sigma") == pytest.approx(510 / (0.7853982 * 1.235**2))


def test_technical_units_leave_sizes_alone_and_round_a_tolerance(tmp_path):
    steps = "  s: {select: [8 mm, 50 mm], where: s > d}\n  t: {formula: 'ceil(d, 5[mm])', unit: mm}\n"
    text = dedent(ROD).replace("unit: MPa", "unit: MPa, tolerance: 0.5 MPa") + steps
    steps = load_problem(write(tmp_path / "p.yaml", text), Defaults(technical_units=True)).steps
    assert [steps[name].unit.text for name in "Ast"] == ["cm^2", "mm", "mm"]
    assert steps["sigma"].tolerance.describe(steps["sigma"].unit, "en") == "±5.099\u00a0kgf/cm²"


@pytest.mark.parametrize(
    ("more", "length"),
    [("", "cm"), ("  t: {formula: 'ceil(d, 5[mm])', unit: mm}\n", "mm"), ("tables: [metric_threads]\n", "mm")],
)
def test_technical_units_give_all_lengths_of_a_format_2_problem_one_unit(tmp_path, more, length):
    text = "format: 2\n" + dedent(ROD) + "  r: {formula: d / 2, unit: mm}\n" + more
    problem = load_problem(write(tmp_path / "p.yaml", text), Defaults(technical_units=True))
    assert [problem.part(name).unit.text for name in ("d", "r", "sigma")] == [length, length, "kgf/cm^2"]


def test_a_step_without_a_value_names_itself(tmp_path):
    problem = problem_from(tmp_path, ROD)
    with pytest.raises(InputError, match=r"line 8.*sigma has no value: it divides by zero"):
        solve(problem, {"F": Decimal(1), "d": Decimal(0)})
