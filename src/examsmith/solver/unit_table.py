"""The one table of units, read by the authors' strict grammar and by the students' lenient one.

The US units are exact by definition, as listed in NIST Special Publication 811, appendix B. A turn or a cycle counts
as 1, as in ISO 80000-3.
"""

import math
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto

from examsmith.solver import dimensions as dim
from examsmith.solver.dimensions import Dimension
from examsmith.translation import Phrase

STANDARD_GRAVITY = 9.80665
TURN = 2 * math.pi
_INCH = 0.0254
_POUND = 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY
_FOOT = 12 * _INCH
_PSI = _POUND_FORCE / _INCH**2
_GALLON = 231 * _INCH**3
_HORSEPOWER = 550 * _FOOT * _POUND_FORCE
_BTU = 1055.05585262  # International Table
_RANKINE = 5 / 9

PREFIXES = {"T": 1e12, "G": 1e9, "M": 1e6, "k": 1e3, "h": 1e2, "da": 10.0}
PREFIXES |= {"d": 0.1, "c": 1e-2, "m": 1e-3, "u": 1e-6, "n": 1e-9, "p": 1e-12, "f": 1e-15}
_USUAL = "T G M k m u n p f"


class Level(Enum):
    """From where a temperature or a pressure is counted."""

    ABSOLUTE = auto()  # a temperature on any scale, or a pressure above vacuum
    DIFFERENCE = auto()  # a change of temperature
    GAUGE = auto()  # a pressure above the atmosphere's


@dataclass(frozen=True)
class Entry:
    """One unit. Lists are separated by spaces. Names in other languages are in answers/languages/."""

    symbols: str  # the usual symbol, then its other spellings
    factor: float  # turns a number in this unit into SI
    dimension: Dimension
    _: KW_ONLY
    prefixes: str = ""
    names: str = ""  # English words and informal signs, which only students may type
    printed: str | Phrase = ""  # how the usual symbol is printed, if not as it is written
    rare: str = ""  # symbols that nobody means who types them in another letter case
    zero: float = 0.0  # the kelvins at which a temperature scale reads 0
    level: Level | None = None
    angle: bool = False
    turns: bool = False  # it counts turns or cycles
    technical: bool = False  # it belongs to the kgf system of older textbooks


_OTHER_CURRENCIES = "CHF JPY CNY CAD AUD NZD INR SEK NOK DKK PLN CZK HUF RUB BRL MXN ZAR KRW AZN"
_CURRENCY_NAMES = dict.fromkeys(("CAD", "AUD", "NZD"), "dollar") | dict.fromkeys(("SEK", "NOK", "DKK"), "kr")
_CURRENCY_NAMES |= {"CHF": "franc franken fr", "JPY": "yen", "CNY": "yuan", "INR": "rupee rs"}

TABLE = (
    # Length, area, volume and flow
    Entry("m", 1.0, dim.LENGTH, prefixes="k d c m u n p f", names="metre meter mt", rare="nm pm fm"),
    Entry("micron", 1e-6, dim.LENGTH, names="micron"),
    Entry("Å angstrom", 1e-10, dim.LENGTH, names="angstrom", rare="Å"),
    Entry("in inch", _INCH, dim.LENGTH, names='inch inches "'),
    Entry("mil thou", _INCH / 1000, dim.LENGTH),
    Entry("ft", 0.3048, dim.LENGTH, names="foot feet '"),
    Entry("yd", 3 * _FOOT, dim.LENGTH, names="yard"),
    Entry("mi mile", 63360 * _INCH, dim.LENGTH, names="mile"),
    Entry("ha", 1e4, dim.LENGTH**2, names="hectare"),
    Entry("acre", 43560 * _FOOT**2, dim.LENGTH**2, names="acre"),
    Entry("L l", 1e-3, dim.VOLUME, prefixes="k h d c m u", names="litre liter lt"),
    Entry("cc", 1e-6, dim.VOLUME),
    Entry("gal", _GALLON, dim.VOLUME, names="gallon"),
    Entry("floz", _GALLON / 128, dim.VOLUME),
    Entry("gpm", _GALLON / 60, dim.VOLUME / dim.TIME),
    Entry("lpm", 1e-3 / 60, dim.VOLUME / dim.TIME),
    Entry("cfm", _FOOT**3 / 60, dim.VOLUME / dim.TIME),
    Entry("cfs", _FOOT**3, dim.VOLUME / dim.TIME),
    # Mass and amount of substance
    Entry("g", 1e-3, dim.MASS, prefixes="M k m u n", names="gram gramme gr", rare="mg Mg ng"),
    Entry("t ton tonne", 1e3, dim.MASS, names="ton tonne"),
    Entry("lb lbm", _POUND, dim.MASS, names="pound lbs"),
    Entry("oz", _POUND / 16, dim.MASS, names="ounce"),
    Entry("slug slugs", _POUND_FORCE / _FOOT, dim.MASS, names="slug"),
    Entry("amu", 1.6605390689e-27, dim.MASS),
    Entry("atoms atom", 1.0, dim.NUMBER, printed=Phrase("atoms", context="unit")),
    Entry("mol", 1.0, dim.SUBSTANCE, prefixes="k m u n", names="mole"),
    Entry("lbmol", 1e3 * _POUND, dim.SUBSTANCE),
    # Time and speed
    Entry("s sec", 1.0, dim.TIME, prefixes="m u n p f", names="second sec", rare="ns ps fs"),
    Entry("min dk", 60.0, dim.TIME, names="minute", printed=Phrase("min", context="unit")),
    Entry("h hr hour", 3600.0, dim.TIME, names="hour hr hrs"),
    Entry("day", 86400.0, dim.TIME, names="day"),
    Entry("week", 7 * 86400.0, dim.TIME, names="week"),
    Entry("year yr", 365.25 * 86400, dim.TIME, names="year yr"),
    Entry("mph", 63360 * _INCH / 3600, dim.VELOCITY),
    Entry("kph", 1 / 3.6, dim.VELOCITY),
    Entry("fps", _FOOT, dim.VELOCITY),
    Entry("fpm", _FOOT / 60, dim.VELOCITY),
    Entry("knot knots", 1852 / 3600, dim.VELOCITY, names="knot"),
    # Force
    Entry("N", 1.0, dim.FORCE, prefixes="G M k da m u n p", names="newton nt", rare="mN nN pN"),
    Entry("kgf", STANDARD_GRAVITY, dim.FORCE, technical=True),
    Entry("kp", STANDARD_GRAVITY, dim.FORCE, names="kilopond", technical=True),
    Entry("tf", 1e3 * STANDARD_GRAVITY, dim.FORCE, names="tonf", technical=True),
    Entry("Mp", 1e3 * STANDARD_GRAVITY, dim.FORCE),
    Entry("lbf", _POUND_FORCE, dim.FORCE),
    Entry("ozf", _POUND_FORCE / 16, dim.FORCE),
    Entry("kip kips", 1e3 * _POUND_FORCE, dim.FORCE, names="kip"),
    Entry("dyn", 1e-5, dim.FORCE, names="dyne"),
    # Moment, energy and power
    Entry("Nm", 1.0, dim.MOMENT, prefixes="M k da m", rare="mNm"),
    Entry("Nmm", 1e-3, dim.MOMENT, prefixes="k"),
    Entry("Ncm", 1e-2, dim.MOMENT, prefixes="k"),
    Entry("J", 1.0, dim.MOMENT, prefixes=_USUAL, names="joule", rare="mJ"),
    Entry("Wh", 3600.0, dim.MOMENT, prefixes="T G M k m", rare="mWh"),
    Entry("cal", 4.1868, dim.MOMENT, prefixes="G M k", names="calorie"),  # International Table, as in heat engineering
    Entry("Btu BTU", _BTU, dim.MOMENT),
    Entry("eV", 1.602176634e-19, dim.MOMENT, prefixes="G M k"),
    Entry("W", 1.0, dim.POWER, prefixes=_USUAL, names="watt", rare="mW"),
    Entry("BG PS", 75 * STANDARD_GRAVITY, dim.POWER, names="cv", printed=Phrase("PS", context="unit"), technical=True),
    Entry("hp", _HORSEPOWER, dim.POWER, names="horsepower"),
    Entry("TR", 12000 * _BTU / 3600, dim.POWER, rare="TR"),  # a ton of refrigeration
    # Stress, pressure and viscosity
    Entry("Pa", 1.0, dim.STRESS, prefixes="T G M k h m u", names="pascal", rare="mPa"),
    Entry("bar", 1e5, dim.STRESS, prefixes="k m", names="bar"),
    Entry("bara", 1e5, dim.STRESS, level=Level.ABSOLUTE),
    Entry("barg", 1e5, dim.STRESS, level=Level.GAUGE),
    Entry("at", 1e4 * STANDARD_GRAVITY, dim.STRESS, technical=True),
    Entry("ata", 1e4 * STANDARD_GRAVITY, dim.STRESS, level=Level.ABSOLUTE, technical=True),
    Entry("atü", 1e4 * STANDARD_GRAVITY, dim.STRESS, level=Level.GAUGE, technical=True),
    Entry("atm", 101325.0, dim.STRESS, names="atmosphere"),
    Entry("psi", _PSI, dim.STRESS, prefixes="M k"),
    Entry("psia", _PSI, dim.STRESS, level=Level.ABSOLUTE),
    Entry("psig", _PSI, dim.STRESS, level=Level.GAUGE),
    Entry("ksi", 1e3 * _PSI, dim.STRESS),
    Entry("Msi", 1e6 * _PSI, dim.STRESS),
    Entry("psf", _PSI / 144, dim.STRESS),
    Entry("ksf", 1e3 * _PSI / 144, dim.STRESS),
    Entry("mmHg", 13.5951 * STANDARD_GRAVITY, dim.STRESS),
    Entry("inHg", 13595.1 * STANDARD_GRAVITY * _INCH, dim.STRESS),
    Entry("Torr torr", 101325 / 760, dim.STRESS),
    Entry("mmH2O mmSS mmWS", STANDARD_GRAVITY, dim.STRESS),
    Entry("mH2O mSS mWS", 1e3 * STANDARD_GRAVITY, dim.STRESS),
    Entry("inH2O", 1e3 * STANDARD_GRAVITY * _INCH, dim.STRESS),
    Entry("poise", 0.1, dim.STRESS * dim.TIME),
    Entry("cP", 1e-3, dim.STRESS * dim.TIME, names="centipoise"),
    Entry("reyn", _PSI, dim.STRESS * dim.TIME, prefixes="u"),
    Entry("St", 1e-4, dim.LENGTH**2 / dim.TIME, prefixes="c", names="stokes"),
    # Angle, rotation and frequency
    Entry("rad", 1.0, dim.NUMBER, prefixes="k M m u", names="radian rd", rare="Mrad", angle=True),
    Entry("deg °", math.pi / 180, dim.NUMBER, names="degree deg", printed="°", angle=True),
    Entry("arcmin", math.pi / 180 / 60, dim.NUMBER, names="arcminute '", printed="′", angle=True),
    Entry("arcsec", math.pi / 180 / 3600, dim.NUMBER, names="arcsecond", angle=True),
    Entry("rev dev", 1.0, dim.NUMBER, names="revolution rev turn", printed=Phrase("rev", context="unit"), turns=True),
    Entry("cycle cycles", 1.0, dim.NUMBER, turns=True),
    Entry("rpm RPM", 1 / 60, dim.FREQUENCY, printed=Phrase("rpm", context="unit"), turns=True),
    Entry("rps", 1.0, dim.FREQUENCY, turns=True),
    Entry("Hz", 1.0, dim.FREQUENCY, prefixes="T G M k m u", names="hertz", rare="mHz", turns=True),
    # Temperature. K and degR do not say whether they are a temperature or a difference.
    Entry("K", 1.0, dim.TEMPERATURE, names="kelvin °k"),
    Entry("degR °R", _RANKINE, dim.TEMPERATURE, names="rankine r", printed="°R"),
    Entry(
        "degC °C",
        1.0,
        dim.TEMPERATURE,
        names="celsius centigrade c oc c° ° degree deg",
        printed="°C",
        zero=273.15,
        level=Level.ABSOLUTE,
    ),
    Entry(
        "degF °F",
        _RANKINE,
        dim.TEMPERATURE,
        names="fahrenheit f",
        printed="°F",
        zero=459.67 * _RANKINE,
        level=Level.ABSOLUTE,
    ),
    Entry("delta_K", 1.0, dim.TEMPERATURE, printed="K", level=Level.DIFFERENCE),
    Entry("delta_degC", 1.0, dim.TEMPERATURE, printed="°C", level=Level.DIFFERENCE),
    Entry("delta_degF", _RANKINE, dim.TEMPERATURE, printed="°F", level=Level.DIFFERENCE),
    # Electricity and magnetism
    Entry("A", 1.0, dim.CURRENT, prefixes="M k m u n p", names="ampere amp amper", rare="A MA pA"),
    Entry("V", 1.0, dim.VOLTAGE, prefixes="G M k m u n p", names="volt"),
    Entry("ohm Ω Ohm", 1.0, dim.RESISTANCE, prefixes="T G M k m u n", names="ohm", printed="Ω"),
    Entry("S mho", 1.0, dim.RESISTANCE**-1, prefixes="M k m u n p", names="siemens", rare="S MS mS kS uS nS pS"),
    Entry("F", 1.0, dim.CHARGE / dim.VOLTAGE, prefixes="m u n p f", names="farad"),
    Entry("H", 1.0, dim.RESISTANCE * dim.TIME, prefixes="m u n p", names="henry henries"),
    Entry("C", 1.0, dim.CHARGE, prefixes="k m u n p f", names="coulomb"),
    Entry("Ah", 3600.0, dim.CHARGE, prefixes="k m"),
    Entry("Wb", 1.0, dim.VOLTAGE * dim.TIME, prefixes="m u n", names="weber"),
    Entry("T", 1.0, dim.VOLTAGE * dim.TIME / dim.LENGTH**2, prefixes="m u n", names="tesla"),
    Entry("VA", 1.0, dim.POWER, prefixes="G M k m"),
    Entry("var VAr VAR", 1.0, dim.POWER, prefixes="G M k m"),
    # Shares and levels
    Entry("%", 0.01, dim.NUMBER, names="percent pct"),
    *(Entry(f"{basis}%", 0.01, dim.NUMBER) for basis in ("wt", "at", "vol", "mol")),
    Entry("permille", 1e-3, dim.NUMBER, names="‰"),
    Entry("ppm", 1e-6, dim.NUMBER),
    Entry("dB", 1.0, dim.NUMBER, names="decibel"),  # the formula takes the logarithm
    Entry("Np", 1.0, dim.NUMBER, names="neper", rare="Np"),
    # Money and things. Each is a dimension of its own.
    Entry("EUR €", 1.0, dim.labelled("EUR"), prefixes="k M", names="euro avro"),
    Entry("ct", 0.01, dim.labelled("EUR"), names="cent"),
    Entry("TL TRY ₺", 1.0, dim.labelled("TL"), names="lira"),
    Entry("kuruş", 0.01, dim.labelled("TL"), names="kr krş"),
    Entry("USD $", 1.0, dim.labelled("USD"), prefixes="k M", names="dollar dolar"),
    Entry("UScent", 0.01, dim.labelled("USD"), names="cent sent ct"),
    Entry("GBP £", 1.0, dim.labelled("GBP"), names="pound sterlin"),
    *(Entry(code, 1.0, dim.labelled(code), names=_CURRENCY_NAMES.get(code, "")) for code in _OTHER_CURRENCIES.split()),
    Entry(
        "pieces piece pcs",
        1.0,
        dim.labelled("pieces"),
        names="piece pc item unit part adet tane parça stück stk",
        printed=Phrase("pcs", context="unit"),
    ),
)
# The force that a typed mass stands for where a force is needed.
FORCE_OF_MASS = {"kg": "kgf", "t": "tf", "ton": "tf", "tonne": "tf", "lb": "lbf"}

# Every symbol, as its prefix and its entry.
SYMBOLS: dict[str, tuple[str, Entry]] = {
    prefix + symbol: (prefix, entry)
    for entry in TABLE
    for symbol in entry.symbols.split()
    for prefix in ("", *entry.prefixes.split())
}
ANGLES = frozenset(symbol for symbol, (_, entry) in SYMBOLS.items() if entry.angle)
TURNS = frozenset(symbol for symbol, (_, entry) in SYMBOLS.items() if entry.turns)
TECHNICAL = frozenset(symbol for symbol, (_, entry) in SYMBOLS.items() if entry.technical)
CURRENCY_SIGNS = {"€": "EUR", "₺": "TL", "$": "USD", "£": "GBP"}
CURRENCIES = frozenset({*CURRENCY_SIGNS, *CURRENCY_SIGNS.values(), "TRY", *_OTHER_CURRENCIES.split()})
RARE = frozenset(symbol for entry in TABLE for symbol in entry.rare.split())
