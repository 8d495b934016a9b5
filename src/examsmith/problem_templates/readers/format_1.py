"""Problem files of format 1, read with the values that they have always had.

Format 1 differs in its units, so the migration gives each the unit of format 2 that has the same value. A turn was 2π:
its rpm and Hz are angular speeds. Degrees Celsius counted like kelvins: its degC has no zero of its own. Symbols
outside its short list came from Pint. Its formulas are taken as they are written, however ambiguous.
"""

from dataclasses import replace
from functools import lru_cache

from examsmith.errors import InputError
from examsmith.problem_templates.bundle import Bundle
from examsmith.solver import dimensions as dim
from examsmith.solver.formula.scope import Scope
from examsmith.solver.tables.table import Table, parse_table
from examsmith.solver.unit_table import TURN
from examsmith.solver.units import PER_MINUTE, UNITS, Unit, combined, parse_unit, uncommon_unit
from examsmith.translation import _

_SYMBOLS = """
m km dm cm mm um nm g kg mg s ms us N GN MN kN daN mN Nm MNm kNm daNm Nmm kNmm Ncm kNcm Pa GPa MPa kPa hPa mPa bar
mbar J GJ MJ kJ mJ W GW MW kW mW Wh GWh MWh kWh L mL l ml rad mrad Hz kHz in ft t ton tonne min dk h K degC °C
delta_degC kgf kp tf Mp at atü BG PS deg ° arcmin rev dev rpm %
"""
_LISTED = frozenset(_SYMBOLS.split())
_LOWER_CASE = {symbol.lower() for symbol in _LISTED}
# Pint gave these the values that the table has, so it need not be loaded for them.
_AS_IN_PINT = ("psi", "ksi", "lbf", "lb", "kip", "hp", "atm", "cP", "mi", "day", "year", "A", "V", "ohm", "mA", "kV")


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit:
    """Read a unit as format 1 did."""
    text = text.strip()
    return _as_angle(parse_unit(text)) if text in PER_MINUTE else combined(text, _symbol)


def _as_angle(unit: Unit) -> Unit:
    return replace(unit, factor=unit.factor * TURN, turns=0, angles=1) if unit.turns else unit


def _symbol(symbol: str) -> Unit | None:
    listed = UNITS.get(symbol)
    if listed and (symbol in _LISTED or symbol in _AS_IN_PINT):
        return replace(_as_angle(listed), zero=0.0, level=listed.level if listed.dimension == dim.TEMPERATURE else None)
    if listed and listed.zero:
        raise InputError(_("{unit} needs format 2", unit=symbol), _("Add the line 'format: 2' to the problem file."))
    is_slip = symbol.lower() in _LOWER_CASE  # `kn` and `Mpa` are not knots and megapicoyears
    return (None if is_slip else uncommon_unit(symbol)) or (listed and _as_angle(listed))


def table(bundle: Bundle, name: str, file: str) -> Table:
    """Read an author's table. It is the same object as in format 2 if its units are, so that it is printed once."""
    own = _table(name, bundle.text(file), bundle.shown(file))
    try:
        usual = bundle.table(name, file)
    except InputError:
        return own
    return usual if usual.columns == own.columns else own


@lru_cache(maxsize=1024)
def _table(name: str, text: str, file: str) -> Table:
    return parse_table(name, text, file, read_unit)


SCOPE = Scope(read_unit=read_unit, is_strict=False)
