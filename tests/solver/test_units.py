"""The engineering units, against Pint and against NIST Special Publication 811, appendix B."""

import math

import pint
import pytest

from examsmith.answers.typed_units import read_unit
from examsmith.errors import InputError
from examsmith.solver import dimensions as dim
from examsmith.solver.dimensions import Dimension
from examsmith.solver.unit_table import SYMBOLS, TABLE
from examsmith.solver.units import NO_UNIT, UNITS, parse_unit, unit_text, with_unit

# Where Pint has another name for a unit, or takes the name for something else. A turn counts as 1.
PINT_NAMES = {
    "ton": "tonne",
    "dk": "min",
    "mil": "thou",
    "lbm": "lb",
    "lbmol": "453.59237*mol",
    "gpm": "gal/min",
    "lpm": "L/min",
    "cfm": "ft**3/min",
    "cfs": "ft**3/s",
    "fpm": "ft/min",
    "acre": "43560*ft**2",  # Pint has the survey acre
    "Nm": "N*m",
    "Nmm": "N*mm",
    "Ncm": "N*cm",
    "cal": "cal_it",
    "Btu": "Btu_it",
    "kp": "kgf",
    "Mp": "1000*kgf",
    "BG": "metric_horsepower",
    "Msi": "1e6*psi",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "Torr": "torr",
    "mmH2O": "0.1*cmH2O",
    "mH2O": "100*cmH2O",
    "inH2O": "2.54*cmH2O",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "delta_K": "K",
    "var": "V*A",
    "rev": "1",
    "cycle": "1",
    "dB": "1",
    "rpm": "1/min",
    "rps": "1/s",
    "atoms": "1",
    "Np": "1",
    "TR": "12000*Btu_it/hour",
    "amu": "1.6605390689e-24*g",  # Pint's last digits change with its release
    **dict.fromkeys(("%", "wt%", "at%", "vol%", "mol%"), "percent"),
    **dict.fromkeys(("bara", "barg"), "bar"),
    **dict.fromkeys(("ata", "atü"), "at"),
    **dict.fromkeys(("psia", "psig"), "psi"),
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


PHYSICAL = [entry for entry in TABLE if not entry.dimension.labels]  # Pint has no currencies


@pytest.mark.parametrize("entry", PHYSICAL, ids=lambda entry: entry.symbols)
def test_every_spelling_with_every_prefix_agrees_with_pint(entry, registry):
    usual = entry.symbols.split()[0]
    expected = registry.Quantity(f"1.0*{PINT_NAMES.get(usual, usual)}").to_base_units()
    dimension = Dimension(**{base.strip("[]"): power for base, power in expected.dimensionality.items()})
    for prefix in ("", *entry.prefixes.split()):
        size = registry.Quantity(1.0, prefix + "V").to("V").magnitude
        for spelling in entry.symbols.split():
            unit = parse_unit(prefix + spelling)
            assert unit.factor == pytest.approx(size * expected.magnitude, rel=1e-12, abs=0), unit.text
            assert unit.dimension == dimension


def test_no_symbol_has_two_meanings():
    assert len(UNITS) == sum(len(entry.symbols.split()) * (1 + len(entry.prefixes.split())) for entry in TABLE)


@pytest.mark.parametrize("scale", ["degC", "degF", "degR", "K"])
def test_a_temperature_scale_starts_where_pint_has_it(scale, registry):
    assert parse_unit(scale).zero == pytest.approx(registry.Quantity(0.0, scale).to("K").magnitude)


@pytest.mark.parametrize("entry", TABLE, ids=lambda entry: entry.symbols)
def test_a_student_may_type_every_spelling_with_every_prefix(entry):
    box = parse_unit(entry.symbols.split()[0])
    for symbol, (_prefix, own) in SYMBOLS.items():
        if own is entry:
            conversion = read_unit(symbol, box, "en")
            assert conversion.factor == pytest.approx(UNITS[symbol].factor / box.factor), symbol


@pytest.mark.parametrize(
    ("text", "advice"), [("Mpa", "MPa"), ("kN/mK", "m[*]K"), ("degrees", "deg"), ("Taler", "symbol")]
)
def test_advice_names_only_spellings_of_the_same_unit(text, advice):
    with pytest.raises(InputError, match=advice):
        parse_unit(text)


@pytest.mark.parametrize(
    ("text", "factor", "dimension"),
    [
        ("kgf/cm²", 9.80665e4, dim.STRESS),
        ("kgf/mm2", 9.80665e6, dim.STRESS),
        ("kgf*m", 9.80665, dim.MOMENT),
        ("PS", 7.354988e2, dim.POWER),
        ("psi", 6.894757e3, dim.STRESS),
        ("lbf*ft", 1.355818, dim.MOMENT),
        ("rpm", 1 / 60, dim.FREQUENCY),
        ("1/min", 1 / 60, dim.FREQUENCY),
        ("in^4", 4.162314e-7, dim.LENGTH**4),
        ("km/h", 2.777778e-1, dim.LENGTH / dim.TIME),
        ("W/(m*K)", 1, dim.POWER / dim.LENGTH / dim.TEMPERATURE),
        ("m*s^(-2)", 1, dim.LENGTH / dim.TIME**2),
        ("MPa*m^0.5", 1e6, dim.STRESS * dim.LENGTH**0.5),
        ("MPa*m^(1/2)", 1e6, dim.STRESS * dim.LENGTH**0.5),
        ("MPa√m", 1e6, dim.STRESS * dim.LENGTH**0.5),
        ("MPa/sqrt(cm)", 1e7, dim.STRESS * dim.LENGTH**-0.5),
        ("wt%", 0.01, dim.NUMBER),
        ("atoms/Å^3", 1e30, dim.LENGTH**-3),
    ],
)
def test_compound_units_have_their_published_factors(text, factor, dimension):
    unit = parse_unit(text)
    assert unit.factor == pytest.approx(factor, rel=1e-6, abs=0)
    assert unit.dimension == dimension


def test_a_hertz_is_one_turn_a_second():
    assert math.isclose(parse_unit("Hz").factor, 60 * parse_unit("rpm").factor)


@pytest.mark.parametrize("text", ["kn", "Mpa", "blorp", "furlong", "N/", "N^", "m" * 100, "Gm^9*Gm^9"])
def test_a_slip_is_refused_and_not_taken_for_a_rare_unit(text):
    with pytest.raises(InputError):
        parse_unit(text)


@pytest.mark.parametrize(
    ("text", "language", "printed"),
    [
        ("N*m", "en", "N·m"),
        ("N/mm^2", "en", "N/mm²"),
        ("um", "en", "µm"),
        ("rpm", "tr", "dev/dk"),
        ("degC", "tr", "°C"),
    ],
)
def test_a_printed_unit_parses_to_the_same_unit(text, language, printed):
    assert unit_text(parse_unit(text), language) == printed
    assert parse_unit(printed).factor == pytest.approx(parse_unit(text).factor)


def test_a_percentage_leads_in_turkish():
    assert [with_unit("5", parse_unit("%"), language) for language in ("en", "tr")] == ["5%", "%5"]
    assert with_unit("5", NO_UNIT, "en") == "5"
