"""Numbers and units as students type them. Conversions are worked from the definitions of the units."""

import math

import pytest

from examsmith import limits
from examsmith.answers import Blank, Quantity, Unreadable, WrongDimension, decimal_habit, read_quantity
from examsmith.solver.units import parse_unit

G = 9.80665


def read(text, unit="", language="tr", **options):
    return read_quantity(text, parse_unit(unit), language, **options)


def values(text, unit="", language="tr", **options):
    quantity = read(text, unit, language, **options)
    assert isinstance(quantity, Quantity), quantity
    return [candidate.value for candidate in quantity.candidates]


def cases(table):
    return [(*key, text) for key, texts in table.items() for text in texts.split("|")]


NOTATIONS = {
    (37.5,): "37,5|37.5|+37,5|３７，５|37\u200b,5|\ufeff37.5 |37½|37 1/2|75/2|$37{,}5$|\\frac{75}{2}|37,5.",
    (0.62,): ",62|.62|0.620|62e-2|6,2*10^-1|6.2×10⁻¹|6,2x10-1|6.2*10**(-1)|6,2.10^-1",
    (-8.4,): "-8,4|−8.4|－8.4|﹣8,4|–8,4|'-8.4|- 8,4|(-8.4)|eksi 8,4|M = -8,4",
    (4300,): "4 300|4\u00a0300|4\u202f300|4\u2009300|4'300|4.300,0|4,300.00|4,3E+03|4.3 x 10^3|4,3·10³|43.10^2|4,3 bin",
    (4200,): "4,2*(10^3)|4,2×10\u02c63|4,2 çarpı 10 üzeri 3|4.2 times 10^3|4,2\u1d073|<p>4,2&times;10<sup>3</sup></p>",
    (-8.5,): "(-)8,5|-(8,5)|8,5 (negatif)|eksi 8 buçuk|-8 virgül 5",
    (2750000,): "2.750.000|2,750,000|2 750 000|2,75 milyon",
    (0.0000047,): "0.0000047|0,000 004 7|$4.7\\times10^{-6}$",
    (1000,): "10^3|10³|1.E3",
    (0,): "0|-0|0,0|sıfır|zero",
}
SURROUNDINGS = (
    "F_b=964,2 N.|=964,2|≈ 964.2|~964,2|yaklaşık 964,2 N|(964.2 N)|964,2 [N]|cevap: 964,2|964,2 N'dur|a) 964,2"
    "|964,2 N olarak bulunur|F₂ = 964,2|F(x=2) = 964,2|F ≥ 964,2 N|F (kN) = 0,9642|kN 0,9642|3856,8/4 = 964,2 N"
    "|F = F_0 + F_p/4 = 800 + 164,2 = 964,2|964,2 N (98,3 kgf)|964,2 N (≈ 96,4 kgf)|0,96 kN = 964,2 N|964,2 N, 0,96 kN"
    "|Soru 1a: 964,2|a- 964,2|F 1 = 964,2|964,2 N (g = 9,81 aldım)|964.2 N (4 s.f.)|964,2 N/cıvata|964,2 N :)|964,2 tür"
    "|964.2 N in tension|964.2 in tension|964,2 N (1 cıvata için)|964,2 N, uygun değil|kN cinsinden 0,9642|964,2… N"
)
UNITS = {
    ("MPa√m", 45): "45 MPa√m|45 MPa m^(1/2)|45 MPa.m^0,5|45 MPa m½|45 MPa-m1/2|45 MN m^-3/2|450 MPa*sqrt(cm)",
    ("wt%", 0.4): "0,4 wt%|0,4 wt.% C|%0,4|0,4% Ni",
    ("ohm", 4700): "4,7k|4,7 K|0,0047M",
    ("nF", 2200): "2,2u|2,2 µ|2200n",
    ("V", 120): "120 VDC|120 V (ac)",
    ("Å", 3.6): "3,6 Å|3,6 A|0,36 nm",
    ("N*m", 72): "72 Nm|72 N.m|72 N-m|72 N m|72 N·m|72000 Nmm|0,072 kNm|7,2 daNm|72 nm|72 NM|72 mN|72 newton metre",
    ("N*m", 3 * G): "3 kgm|300 kg.cm|300 kgfcm|3 kpm|0,003 tm|3 mkg",
    (
        "MPa",
        85,
    ): "85 N/mm2|85 N/mm²|85 N / mm^2|85 N\\mm2|85 Nmm-2|85 Mpa|85 mpa|85 MPA|850 Bar|85 newton/milimetrekare",
    ("MPa", 20 * G): "2000 kg/cm2|2 t/cm2|20 kp/mm²|2000 atü|2000 ATÜ",
    ("MPa", 86): "86 M.Pa|86 N/mm2 MPa|86 N/(mm)^2|86 N/mm*2|86 \u039cPa",
    ("Hz", 16): "saniyede 16 devir|dakikada 960 devir",
    ("N", 3000): "3 KN|3 kn|3 kilonewton|3 kilo newton|300 daN|3000 Newtons",
    ("N", 3000 * G): "3 ton|3 t|3000 kg|3000 kgf|3000 kg-f|3 Mp",
    ("mm", 0.04): "40 µm|40 μm|40 um|40 mikron|40 µ|0,04 mm.'dir|0,04 MM|0,004 santimetre|Ø0,04",
    ("mm", 44.45): '1 3/4 in|1¾"|1-3/4 in|1,75 inç',
    ("m", 1.8288): "6 feet|2 yards",
    ("mm^4", 60000): "6 cm4|6 cm⁴|6e4 mm^4",
    ("N*mm^2", 5e6): "5 Nm2|5e6 Nmm²",
    ("deg", 22.5): "22,5°|22,5º|22,5⁰|22,5 derece|22°30'|22° 30′ 0″|π/8 rad",
    ("rpm", 900): "900 d/d|900 dev/dk|900 devir/dakika|900 rev/min|900 1/min|900/min|900 min-1|15 Hz|15 1/s|900 RPM",
    ("Hz", 15): "900 rpm|900 1/min|15 1/s|15 s^-1",
    ("rad/s", 30 * math.pi): "900 rpm|900 1/min|15 Hz|30π 1/s|15 dev/s",
    ("W", 2941.995): "4 BG|4 PS|4 beygir gücü",
    ("degC", 60): "60 °C|60 C|60 derece|60℃|333,15 K|140 °F",
    ("K", 35): "35 K|63 °R",
    ("delta_K", 35): "35 °C|35 K|63 °F",
    ("delta_degC", 35): "35 K|35 °C",
    ("%", 18): "18|18%|%18|yüzde 18",
    ("", 0.18): "18%|%18|0,18 [-]",
    ("", 4): "4:1|4 kat",
    ("Pa*s", 0.03): "30 mPa.s|30 mpas|30 cP",
}


@pytest.mark.parametrize("language", ["en", "tr"])
@pytest.mark.parametrize(("value", "text"), cases(NOTATIONS))
def test_a_notation_reads_exactly_in_either_language(value, text, language):
    assert values(text, language=language) == [value]


@pytest.mark.parametrize("text", SURROUNDINGS.split("|"))
def test_labels_working_and_restatements_leave_the_value_alone(text):
    assert values(text, "N") == [964.2]
    assert not read(text, "N").doubt


@pytest.mark.parametrize(("unit", "value", "text"), cases(UNITS))
def test_a_typed_unit_is_converted(unit, value, text):
    assert values(text, unit) == [pytest.approx(value, rel=1e-11)]
    assert not read(text, unit).doubt


@pytest.mark.parametrize("text", ["120 Vrms", "120 V (rms)", "0,12 kV RMS"])
def test_an_rms_value_is_read_with_a_doubt_since_the_key_may_be_a_peak(text):
    assert values(text, "V") == [pytest.approx(120, rel=1e-11)]
    assert "rms" in read(text, "V").doubt


@pytest.mark.parametrize(
    ("unit", "text"),
    cases({("mm",): "5 N|5 Nm|5 mm2", ("N",): "5 N m|5 MPa", ("N*m",): "5 N|5 N/m", ("deg",): "5%", ("",): "5 mm"}),
)
def test_a_unit_of_something_else_is_the_wrong_dimension(unit, text):
    assert isinstance(read(text, unit), WrongDimension)


@pytest.mark.parametrize(
    ("unit", "text"),
    cases(
        {
            ("mm",): "21 or 22|21 veya 22|21-22|21 22|21, 22|21; 22|21 (22)|21=22|d=21 d=22|a = 21 mm, b = 22 mm|21±2"
            "|nan|inf|#DIV/0!|1e999|1/0|1.25.000|20+1|not 21|ln 21|M21|21 pcs|21 blorp|21-|--21|21 mm < 30 mm|x - 21",
            ("MPa",): "σ = 90 N/mm2 τ = 40 N/mm2|a=90 MPa / b=40 MPa|120\n135",
            ("N*m",): "5 N mtr",
            ("deg",): "22°3|3O",
        }
    ),
)
def test_what_is_not_one_quantity_is_unreadable(unit, text):
    assert isinstance(read(text, unit), Unreadable)


@pytest.mark.parametrize("text", ["3.Nis", "14-Feb", "Mar-25", "03.04.2027", "3/4/27", "2027-04-03 00:00:00"])
@pytest.mark.parametrize("counting", [False, True])
def test_a_date_is_named_as_one(text, counting):
    assert "date" in read(text, language="en", counting=counting).reason


@pytest.mark.parametrize("text", ["", "  ", "-", "—", "?", "'-", "...", "\u200b", "BOŞ", "I don't know"])
def test_no_answer_is_blank(text):
    assert read(text, "mm") == Blank()


def test_an_answer_past_the_limit_is_not_read():
    assert isinstance(read("1" * (limits.ANSWER_LENGTH + 1)), Unreadable)


def test_the_other_mark_before_three_digits_has_two_readings():
    assert values("4.615", "N", "tr") == values("4,615", "N", "en") == [4615, 4.615]
    assert read("4.615 N", "N").doubt
    assert values("4,615", "N", "tr") == values("4.615", "N", "en") == [4.615]
    assert values("0.615") == [0.615]
    assert values("1234.615") == [1234.615]


def test_a_habit_settles_two_readings_but_not_the_languages_own_mark():
    assert values("4.615", habit=".") == values("4,615", habit=".") == [4.615]
    assert values("4.615", habit=",") == [4615]
    assert not read("4.615", habit=",").doubt


@pytest.mark.parametrize(
    ("texts", "habit"),
    [
        (["4.615", "12,5 mm", "7"], ","),
        (["d = 0.125", "45 N.m"], "."),
        (["1.250.000"], ","),
        (["4.615", "300", "M10x1.5", "2.10^3", "03.04.2027"], None),
        (["1.5", "2,5"], None),
    ],
)
def test_a_habit_is_the_one_mark_that_the_answers_prove(texts, habit):
    assert decimal_habit(texts) == habit


@pytest.mark.parametrize("text", ["6 diş", "6 adet", "6 bolts", "altı", "six", "n = 5,2 → 6 adet", "6 (5,2)"])
def test_a_count_may_name_what_it_counts(text):
    assert values(text, counting=True) == [6]
    assert not read(text, counting=True).unit_typed


@pytest.mark.parametrize(
    ("text", "resolution", "read_as"),
    [("46,50", 0.01, "46,50 mm"), ("4,6 cm", 1, "46 mm"), ("4.6e3", 100, "4600 mm"), ("46000", 1, "46\u202f000 mm")],
)
def test_a_reading_keeps_its_last_digit_and_prints_in_the_language(text, resolution, read_as):
    [candidate] = read(text, "mm").candidates
    assert (candidate.resolution, candidate.read_as.replace("\u00a0", " ")) == (resolution, read_as)


def test_a_conversion_adds_no_noise():
    assert values("1,1 cm", "mm") == [11]
    assert values("273,16 K", "degC") == [0.01]


def test_a_unit_that_fits_as_typed_stays_as_typed():
    [candidate] = read("85 mPa", "MPa").candidates
    assert (candidate.value, candidate.in_other_case) == (85e-9, 85)


def test_corrections_to_a_unit_are_noted():
    assert read("20 kg", "N", "en").notes == ("kg was read as kgf.", "Converted from kg.")
    assert read("20 Mpa", "MPa", "tr").notes == ("Mpa, MPa olarak okundu.",)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("< 90", [90]), ("90 MPa upwards", [90]), ("90 MPa (basma)", [90, -90]), ("8,62 ≈ 9", [8.62]), ("90?", [90])],
)
def test_a_judgement_call_carries_a_doubt(text, expected):
    assert values(text, "MPa") == expected
    assert read(text, "MPa").doubt


def test_the_value_that_reasoning_comes_to_is_marked_and_listed():
    texts = (
        "37, 5|37 ,5|37,,5|37'5|37,5 = d|d = 37,5 < 40|d² = 1406 → d = 37,5|F = 9 kN, d = 37,5|37,5 because F = 9 kN"
    )
    for text in texts.split("|"):
        assert (values(text, "mm"), bool(read(text, "mm").doubt)) == ([37.5], True), text
    for text in ("5.2, round up to 6", "5,2 çıktı 6 aldım", "6 (rounded up from 5.2)"):
        assert values(text, counting=True) == [6], text


def test_reasoning_gives_no_second_try():
    for text in ("37, 38", "37, 500", "d = 30 → d = 37", "D = 40, d = 37", "37 = cm", "d != 37", "37k"):
        assert isinstance(read(text, "mm"), Unreadable), text
    for text in ("5,2 veya 6", "5,2 bölü 6", "5,2 yani 6 değil", "altı yüz", "6 dozen"):
        assert isinstance(read(text, counting=True), Unreadable), text


@pytest.mark.parametrize("text", ["120 (F=135", "120 N (F=135", "120 (F)=135", "120 [F=135", "2*60 (F = 135 N"])
def test_a_value_before_an_aside_is_not_taken_for_working(text):
    assert isinstance(read(text, "N"), Unreadable)


def test_a_month_that_is_also_a_fitting_unit_is_the_unit():
    assert values("5 jul", "J") == [5]
    assert isinstance(read("5-Jul", "J"), Unreadable)
    assert isinstance(read("5 jul", "mm"), Unreadable)


@pytest.mark.parametrize("text", ["5,1 cıvata için", "12,1 vida başına"])
def test_a_decimal_is_not_cut_off_as_the_one_of_for_one_bolt(text):
    assert isinstance(read(text, "kN"), Unreadable)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("5 at%", "wt%"),
        ("5 wt.% Cu", "at%"),
        ("5 atoms", "%"),
        ("5 Np", "dB"),
        ("5 dB/m", "Np/m"),
        ("55.8 amu", "g/mol"),
        ("5 tons", "TR"),
        ("1500 tr/min", "rpm"),
        ("4R7", "ohm"),
    ],
)
def test_a_unit_that_a_field_uses_loosely_is_left_for_review(text, unit):
    assert isinstance(read(text, unit, "en"), Unreadable)
