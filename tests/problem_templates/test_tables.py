"""Tables of an author's own: a first column of numbers, two keys, and a table inside the problem."""

import textwrap

import pytest
from printed_keys import flat
from written_problems import key_of, loaded, problem_text

from examsmith.errors import InputError
from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.solutions import worked_steps
from examsmith.output.documents.tables import table_block
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.variant import Unsolvable
from examsmith.problem_templates.warnings import problem_warnings

# An invented fluid, so that each value can be worked in the head.
VAPOUR = """\
p [MPa],T [degC],h [kJ/kg]
0.5,200,2800
0.5,300,3000
0.5,400,3300
1.5,300,2900
1.5,400,3100
"""


def with_table(givens, equation, unit, table=VAPOUR, **defaults):
    return loaded(problem_text(givens, equation, unit, more="tables: [t.csv]"), {"t.csv": table}, **defaults)


def written(table):
    return f"tables:\n  - name: t\n    csv: |\n{textwrap.indent(table, ' ' * 6)}"


@pytest.mark.parametrize(
    ("givens", "equation", "unit", "expected"),
    [
        ("p: 5 bar, T: 250 degC", "h = interpolate(t.p, t.T, t.h, p, T)", "kJ/kg", 2900),
        ("p: 1 MPa, T: 623.15 K", "h = interpolate(t.p, t.T, t.h, p, T)", "kJ/kg", (3150 + 3000) / 2),
        ("p: 0.75 MPa, T: 400 degC", "h = interpolate(t.p, t.T, t.h, p, T)", "kJ/kg", 3250),
        ("p: 1.5 MPa, h: 2950 kJ/kg", "T = interpolate(t.p, t.h, t.T, p, h)", "K", 325 + 273.15),
        ("p: 1 MPa, T: 350 degC", "h = lookup(t.p, t.T, t.h, p, T)", "kJ/kg", 3100),
    ],
)
def test_a_table_is_read_at_two_keys(givens, equation, unit, expected):
    problem = with_table(givens, equation, unit)
    assert key_of(problem) == pytest.approx(expected)
    assert not problem_warnings(problem)


def test_nothing_is_extrapolated_where_one_neighbour_lacks_the_rows():
    with pytest.raises((InputError, Unsolvable), match="outside the table"):
        key_of(with_table("p: 1 MPa, T: 250 degC", "h = interpolate(t.p, t.T, t.h, p, T)", "kJ/kg"))


def test_the_key_interpolates_at_each_pressure_and_then_between_them():
    problem = with_table("p: 1 MPa, T: 350 degC", "h = interpolate(t.p, t.T, t.h, p, T)", "kJ/kg")
    (step,) = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")
    rows, low, _rows, high, last = map(flat, step.blocks)
    assert rows.endswith("p = 0.5 MPa, T = 300 °C → 3000 kJ/kg; p = 0.5 MPa, T = 400 °C → 3300 kJ/kg")
    assert (low[-11:], high[-11:]) == ("=3150 kJ/kg", "=3000 kJ/kg")
    assert last == "h=3150 kJ/kg+(3000 kJ/kg−3150 kJ/kg)·{1 MPa−0.5 MPa}/{1.5 MPa−0.5 MPa}=3075 kJ/kg"


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        (VAPOUR, "several rows have the same t.T"),
        ("h [kJ/kg],T [degC]\n1,200\n2,400\n3,300\n", "t.T both rises and falls"),
    ],
)
def test_keys_that_do_not_decide_the_value_get_a_warning(table, warning):
    (found,) = problem_warnings(with_table("T: 350 degC", "h = interpolate(t.T, t.h, T)", "kJ/kg", table))
    assert warning in found


def test_a_first_column_of_numbers_is_printed_once_with_its_unit():
    block = table_block(with_table("x: 1", "y = x", "").tables[0], "tr")
    assert [line[-1] for line in block.header] == ["MPa", "°C", "kJ/kg"]
    assert block.rows[0] == (("0,5",), ("200",), ("2800",))


@pytest.mark.parametrize(
    "table", ["Bolt size,y\n8,1\n", "d [bananas],y\n8,1\n", "y,y\n8,1\n", "d,y\n8,1\nM10,2\n", "d;y\n1.250;1\n"]
)
def test_any_other_first_column_only_names_the_rows(table):
    assert list(with_table("x: 1", "z = x", "", table).tables[0].columns) == ["y"]


def test_millimetres_in_the_first_column_do_not_change_technical_units():
    problem = with_table("d: 20 mm", "r = d / 2", "cm", "s [mm],k\n8,1\n", technical_units=True)
    assert problem.givens["d"].unit.text == "cm"


def test_a_table_in_the_problem_gives_values_that_are_drawn_together():
    gases = written("name, R [J/(kg*K)], k\nair, 287, 1.4\nargon, 208, 1.65\n")
    problem = loaded(problem_text("gas: {table: t}", "c = gas.R / (gas.k - 1)", "J/(kg*K)", more=gases))
    assert {round(draw_variant(problem, str(seed)).plain("c"), 6) for seed in range(20)} == {717.5, 320}


def test_an_error_in_a_written_table_names_the_line_of_the_problem():
    text = problem_text("x: 1", "y = x", more=written("name,k\na,1\nb,two\n"))
    with pytest.raises(InputError, match="'two' in column k") as error:
        loaded(text)
    assert text.splitlines()[error.value.place.line - 1].strip() == "b,two"


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        (written(VAPOUR).replace("|", ">"), "on one line"),
        (written(VAPOUR).replace("name: t", "print: true"), "'name' is missing"),
        (written(VAPOUR) + "  - t.csv", "two tables are named 't'"),
    ],
)
def test_a_table_that_is_written_wrongly_is_refused(tables, cause):
    with pytest.raises(InputError, match=cause):
        loaded(problem_text("x: 1", "y = x", more=tables), {"t.csv": VAPOUR})


@pytest.mark.parametrize(
    ("table", "cause", "line"),
    [
        ("N;S\n1.000;5\n10.000;4\n", "can be read in two ways", 2),
        ("N [cycels],S\n1,5\n9,4\n", "unknown unit 'cycels'", 1),
        ("N,S\n1,5\nlimit,4\n", "'limit' in column N is not a number", 3),
    ],
)
def test_a_first_column_that_cannot_be_read_says_why(table, cause, line):
    assert key_of(with_table("N: 5", "S = lookup(t.S, t.S, N)", "", table)) == 5
    with pytest.raises(InputError, match=cause) as raised:
        with_table("N: 5", "S = interpolate(t.N, t.S, N)", "", table)
    assert (raised.value.place.file, raised.value.place.line) == ("t.csv", line)


def test_a_gauge_pressure_in_a_steam_table_is_warned_of():
    reading = "h = interpolate(t.p, t.T, t.h, {}, T)"
    (warning,) = problem_warnings(with_table("p: 5 barg, T: 300 degC", reading.format("p"), "kJ/kg"))
    assert "a pressure in barg" in warning
    assert problem_warnings(with_table("p: 5 barg, T: 300 degC", reading.format("p + 1[atm]"), "kJ/kg")) == []
