"""The technical units of older textbooks (kgf, cm, BG), for an exam that asks for them."""

from examsmith.solver import dimensions as dim
from examsmith.solver.unit_table import TECHNICAL
from examsmith.solver.units import Unit, parse_unit, unit_powers

_BY_DIMENSION = {
    dim.FORCE: "kgf",
    dim.STRESS: "kgf/cm^2",
    dim.MOMENT: "kgf*cm",
    dim.POWER: "BG",
    dim.FORCE / dim.LENGTH: "kgf/cm",
    dim.FORCE / dim.LENGTH**3: "kgf/m^3",
    dim.FORCE * dim.LENGTH**2: "kgf*cm^2",
}


def technical_unit(unit: Unit, keeps_millimetres: bool = False) -> Unit:
    """Return the technical unit that takes the place of a unit, or the unit itself if there is none."""
    powers = dict(unit_powers(unit.text)) if unit.text else {}
    if TECHNICAL & powers.keys() or (keeps_millimetres and unit.text == "mm"):
        return unit
    if list(powers) == ["mm"]:
        return parse_unit("cm" if powers["mm"] == 1 else f"cm^{powers['mm']:g}")
    if unit.dimension == dim.FORCE / dim.LENGTH and "m" in powers:
        return parse_unit("kgf/m")
    return parse_unit(_BY_DIMENSION[unit.dimension]) if unit.dimension in _BY_DIMENSION else unit
