"""Circles, rings and rectangles (Bayvas, Cisimlerin Dayanımı, tables 7 and 13, with exact constants)."""

import math

from examsmith.solver.methods.registry import Area, Length, SecondMoment, SectionModulus, method
from examsmith.solver.methods.validity import require_bore


@method(written="pi * d^2 / 4")
def circle_area(d: Length) -> Area:
    """A of a circle."""
    return math.pi * d**2 / 4


@method(written="pi * d^4 / 64")
def circle_second_moment(d: Length) -> SecondMoment:
    """I of a circle about a diameter."""
    return math.pi * d**4 / 64


@method(written="pi * d^3 / 32")
def circle_modulus(d: Length) -> SectionModulus:
    """W of a circle in bending."""
    return math.pi * d**3 / 32


@method(written="pi * d^4 / 32")
def circle_polar_moment(d: Length) -> SecondMoment:
    """J of a circle."""
    return math.pi * d**4 / 32


@method(written="pi * d^3 / 16")
def circle_polar_modulus(d: Length) -> SectionModulus:
    """W_p of a circle in torsion."""
    return math.pi * d**3 / 16


@method(written="pi * (D^2 - d^2) / 4")
def ring_area(D: Length, d: Length) -> Area:
    """A of a ring with outer diameter D and bore d."""
    require_bore(D, d)
    return math.pi * (D**2 - d**2) / 4


@method(written="pi * (D^4 - d^4) / 64")
def ring_second_moment(D: Length, d: Length) -> SecondMoment:
    """I of a ring about a diameter."""
    require_bore(D, d)
    return math.pi * (D**4 - d**4) / 64


@method(written="pi * (D^4 - d^4) / (32 * D)")
def ring_modulus(D: Length, d: Length) -> SectionModulus:
    """W of a ring in bending."""
    require_bore(D, d)
    return math.pi * (D**4 - d**4) / (32 * D)


@method(written="pi * (D^4 - d^4) / 32")
def ring_polar_moment(D: Length, d: Length) -> SecondMoment:
    """J of a ring."""
    require_bore(D, d)
    return math.pi * (D**4 - d**4) / 32


@method(written="pi * (D^4 - d^4) / (16 * D)")
def ring_polar_modulus(D: Length, d: Length) -> SectionModulus:
    """W_p of a ring in torsion."""
    require_bore(D, d)
    return math.pi * (D**4 - d**4) / (16 * D)


@method(written="b * h^3 / 12")
def rectangle_second_moment(b: Length, h: Length) -> SecondMoment:
    """I of a rectangle about the centroidal axis parallel to b."""
    return b * h**3 / 12


@method(written="b * h^2 / 6")
def rectangle_modulus(b: Length, h: Length) -> SectionModulus:
    """W of a rectangle about the centroidal axis parallel to b."""
    return b * h**2 / 6
