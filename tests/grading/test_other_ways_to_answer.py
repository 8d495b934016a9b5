"""Answers as students write them in trials: none that is right gets zero without review."""

import json

import pytest
from typed_answers import marks_of
from written_problems import loaded

from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.check.template_checks import check_template

GRID = "{plot: [], x: {name: x, from: 0, to: 400}, y: {name: y, from: 0, to: 400}}"


def written(keys, given="a: 1"):
    return f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nsteps: {{r: {{{keys}, points: 1}}}}"


def result(keys, typed, language="en"):
    """Return the points of an answer, and whether it goes to review."""
    mark = marks_of(written(keys), typed, language=language)[0]
    return pytest.approx(mark.points), bool(mark.review)


def drawn(form, formula="[[160, 160], [300, 200]]"):
    return f'formula: "{formula}", tolerance: 10, draw: {form}, draw_on: {GRID}'


@pytest.mark.parametrize(
    ("keys", "typed", "points"),
    [
        (drawn("point"), "(160; 200) (300; 160)", 0),
        (drawn("point"), "(300; 205) (160; 100)", 0.5),
        (drawn("point"), "(300; 205) (300; 205)", 0.5),
        (drawn("point", "[160, 200]"), "(160; 100)", 0),
        (drawn("line"), "(160; 200) (300; 200)", 0.5),
        (drawn("arrow"), "(160; 160) (300; 100)", 0),
        (drawn("arrow, at: [0, 0]", "[160, 200]"), "(160; 100)", 0),
        (drawn("line, at: [0, 100]", "[160, 200]"), "160; 100", 0.5),
        (drawn("point"), "(300, 200) and (160, 160)", 1),
        (drawn("point"), "(300; 200) ve (160; 160)", 1),
        (drawn("arrow"), "(160,160) to (300,200)", 1),
        (drawn("arrow"), "(160;160) -> (300;200)", 1),
        (drawn("arrow"), "(300;200) -> (160;160)", 0),
    ],
)
def test_a_point_or_an_arrow_counts_as_a_whole(keys, typed, points):
    assert result(keys, typed) == (points, False)


@pytest.mark.parametrize(
    ("tolerance", "typed", "points"),
    [
        ("4 sig", "13.10; 0.5089; 0", 1),
        ("4 sig", "13.10; 0.5085; 0", 0.5),
        ("4 sig", "13.10; 0.5089; 0.0004", 1),
        ("4 sig", "13.10; 0.5089; 0.002", 2 / 3),
        ("3 dec", "13.1; 0.508; 0", 0.5),
        ("[4 sig, 0.001]", "13.10; 0.5085; 0", 1),
    ],
)
def test_digits_hold_for_each_entry(tolerance, typed, points):
    assert result(f'formula: "[13.1, 0.508896, sin(pi)]", tolerance: {tolerance}', typed) == (points, False)


@pytest.mark.parametrize(
    ("keys", "typed", "expected"),
    [
        *(
            ("formula: '1.48[floz]', unit: floz", f"1.48 {oz}", (1, False))
            for oz in ("oz", "fl oz", "fl. oz.", "ounces")
        ),
        ("formula: '29.57[mL]', unit: mL", "1 fluid ounce", (1, False)),
        ("formula: '28.35[g]', unit: g", "1 oz", (1, False)),
        ("formula: '28.35[g]', unit: g", "1 fl oz", (0, False)),
        ("formula: -5", "-5 m/s", (0, True)),
        ("formula: -5", "v = -5 km/h", (0, True)),
        ("formula: -5", "-7 m/s", (0, False)),
        ("formula: 5, count: true", "5 kg", (0, True)),
        ("formula: '[3, 4]'", "(3; 4) kN", (0, True)),
        ("formula: '[3, 4]'", "(7; 8) kN", (0, False)),
        ("formula: '[114.88, 119.12]'", "114.88 EUR; 119.12 EUR", (1, True)),
        ("formula: 114.88", "114.88 €", (1, True)),
        ("formula: '5[mm]', unit: mm", "5 EUR", (0, False)),
    ],
)
def test_a_unit_that_the_box_does_not_have(keys, typed, expected):
    assert result(keys, typed) == expected


@pytest.mark.parametrize(
    ("keys", "in_celsius", "is_unclear"),
    [
        ("formula: h / c, unit: K", ("30.5", "303.6"), True),
        ("formula: kelvin(h / c), unit: K", ("30.5",), False),
        ("formula: h / c, unit: delta_K", ("303.6",), False),
    ],
)
def test_kelvins_that_may_be_a_temperature_or_a_difference(keys, in_celsius, is_unclear):
    problem = written(keys, "h: 305.15 kJ/kg, c: 1.005 kJ/(kg*K)")
    for number in ("30.5", "303.6"):
        mark = marks_of(problem, f"{number} °C")[0]
        assert (mark.points, bool(mark.review)) == (number in in_celsius, is_unclear)
    assert ("another scale" in marks_of(problem, "30.5")[0].reason) == ("30.5" in in_celsius)
    findings = Findings("T")
    check_template(loaded(problem), findings)
    assert any("kelvin()" in warning for warning in findings.warnings) == is_unclear


def choice(right, *wrong):
    return "choice: " + json.dumps([{"text": right, "correct": True}, *wrong])


RATE = choice(r"$\omega = \frac{d\theta}{dt}$", r"$\omega = \frac{d\alpha}{dt}$", r"$\alpha = \frac{d^2s}{dt^2}$")
HEIGHT = choice(r"$x = h \tan(\theta)$", r"$x = h \cos(\theta)$", "$x = h/L$")


@pytest.mark.parametrize(
    ("keys", "typed", "points"),
    [
        (choice("It shows *no* outliers.", "It shows outliers."), "it shows no outliers", 1),
        (choice("It shows **no** `outliers`.", "It shows outliers."), "It shows no outliers.", 1),
        (RATE, "ω = dθ/dt", 1),
        (RATE, "omega=dtheta/dt", 1),
        (RATE, "α = d²s/dt²", 0),
        (HEIGHT, "x = h*tan(theta)", 1),
        (HEIGHT, "x = h tan θ", 1),
        (HEIGHT, "x = h·cos(θ)", 0),
        (choice(r"$\frac{a+b}{c}$", "$a$"), "(a+b)/c", 1),
        (choice("None of the above", "Quick sort"), "none", 1),
        (choice("None of the above", "None"), "none", 0),
        (choice("Yukarıdakilerin hiçbiri", "Çelik"), "Hiçbiri", 1),
    ],
)
def test_an_option_typed_from_its_print(keys, typed, points):
    assert result(keys, typed) == (points, False)


@pytest.mark.parametrize(
    ("printed", "typed"),
    [
        (r"$\frac{a+b}{c}$", "a+b/c"),
        (r"$\frac{a}{bc}$", "a/b*c"),
        (r"$\frac{a}{b}c$", "a/(bc)"),
        (r"$\sin(\frac{a}{b})$", "sin(a)/b"),
        (r"$\sqrt{2g}$", "sqrt(2)*g"),
        ("$(ab)^2$", "ab^2"),
        ("$e^{2x}$", "e^2*x"),
        ("23", "2*3"),
        ("Steel", "none"),
    ],
)
def test_another_formula_is_not_taken_for_an_option(printed, typed):
    assert result(choice(printed, "Wood"), typed) == (0, True)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("2, 7 and 13", (1, False)), ("2, 7, and 13", (1, False)), ("2 ve 7 ve 13", (1, False)), ("2 or 7", (0, True))],
)
def test_ticks_joined_by_words(typed, expected):
    primes = [{"text": each, "correct": True} for each in (2, 7, 13)]
    assert result(f"tick_all: {json.dumps([*primes, 9])}", typed) == expected


@pytest.mark.parametrize(
    ("formula", "typed", "expected"),
    [
        ("[153.1, 158.9]", "153.1 to 158.9", (1, False)),
        ("[153.1, 158.9]", "CI = 153,1 ile 158,9", (1, False)),
        ("[153.1, 158.9]", "153.1 or 158.9", (0, True)),
        ("[153.1, 158.9]", "156 ± 2.9", (1, True)),
        ("[156, 2.9]", "156 +/- 2.9", (1, True)),
        ("[155.98, 156.02]", "156 ± 2%", (0, True)),
        ("[1, 2, 3]", "1, 2 and 3", (1, False)),
        ("[1, 2, 3]", "1 to 3", (0, True)),
    ],
)
def test_an_interval(formula, typed, expected):
    assert result(f'formula: "{formula}", tolerance: 0.01', typed) == expected


@pytest.mark.parametrize(
    ("typed", "language", "expected"),
    [
        ("A up; A to the left; B down; B counterclockwise", "en", (1, False)),
        ("A: up, left; B: downward, ccw", "en", (1, False)),
        ("A up; A right; B down; B clockwise", "en", (0.5, False)),
        ("A yukarı; A sola; B AŞAĞI; B saat yönünün tersine", "tr", (1, False)),
        ("A nach oben; A links; B abwärts; B gegen den Uhrzeigersinn", "de", (1, False)),
        ("A up left; B down; B ccw", "en", (0, True)),
        ("A 90; A 180; B 30° down", "en", (0, True)),
    ],
)
def test_loads_in_words(typed, language, expected):
    loads = "[{at: A, force: 90}, {at: A, force: 180}, {at: B, force: 270}, {at: B, couple: 1}]"
    points = "[{points: [[100, 100]], label: A}, {points: [[300, 100]], label: B}], to_scale: true"
    assert result(f"free_body: {loads}, draw_on: {GRID.replace('[]', points)}", typed, language) == expected
