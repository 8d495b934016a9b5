"""Buckling of straight, centrally loaded bars (Bayvas, Cisimlerin Dayanımı, formulas 102 to 110).

The effective length L_k is K L, with K = 1 pinned-pinned, 2 fixed-free, 0.7 fixed-pinned and 0.5 fixed-fixed.
"""

import math

from examsmith.solver.methods.registry import Area, Force, Length, SecondMoment, Stress, method
from examsmith.solver.methods.validity import require_positive
from examsmith.translation import _


@method(written="sqrt(I / A)")
def gyration_radius(I: SecondMoment, A: Area) -> Length:
    """The radius of gyration i. Buckling takes the least I."""
    require_positive(I=I, A=A)
    return math.sqrt(I / A)


@method(written="L_k / i")
def slenderness(L_k: Length, i: Length) -> float:
    """λ, from the effective length and the least radius of gyration."""
    require_positive(L_k=L_k, i=i)
    return L_k / i


@method(written="pi * sqrt(E / sigma_p)")
def limit_slenderness(E: Stress, sigma_p: Stress) -> float:
    """λ₀, below which the stress passes the proportional limit σ_p and Euler's formula fails."""
    require_positive(E=E, sigma_p=sigma_p)
    return math.pi * math.sqrt(E / sigma_p)


@method(written="pi^2 * E * I / L_k^2")
def euler_load(E: Stress, I: SecondMoment, L_k: Length) -> Force:
    """The elastic buckling load, for λ ≥ λ₀."""
    require_positive(E=E, I=I, L_k=L_k)
    return math.pi**2 * E * I / L_k**2


@method(written="pi^2 * E / lambda_^2")
def euler_stress(E: Stress, lambda_: float) -> Stress:
    """The elastic buckling stress, for λ ≥ λ₀."""
    require_positive(E=E, lambda_=lambda_)
    return math.pi**2 * E / lambda_**2


@method(written="a - b * lambda_")
def tetmajer_stress(a: Stress, b: Stress, lambda_: float) -> Stress:
    """Tetmajer's straight line for steel and timber, for λ < λ₀. The constants are in the table `tetmajer`."""
    require_positive(lambda_=lambda_, sigma_k=a - b * lambda_)
    return a - b * lambda_


@method(written="a - b * lambda_ + c * lambda_^2")
def tetmajer_parabola(a: Stress, b: Stress, c: Stress, lambda_: float) -> Stress:
    """Tetmajer's parabola for cast iron, for λ < λ₀."""
    require_positive(lambda_=lambda_)
    if 2 * c * lambda_ > b:
        raise ValueError(_("the bar is too slender for Tetmajer's parabola"))
    stress = a - b * lambda_ + c * lambda_**2
    require_positive(sigma_k=stress)
    return stress


@method(written="sigma_allow * A / omega")
def omega_load(sigma_allow: Stress, A: Area, omega: float) -> Force:
    """The safe load by the omega method. ω holds the safety against buckling, and comes from the omega tables."""
    if not omega >= 1:
        raise ValueError(_("omega must be at least 1"))
    return sigma_allow * A / omega


@method()
def buckling_stress(lambda_: float, lambda_0: float, E: Stress, a: Stress, b: Stress, c: Stress = 0.0) -> Stress:
    """Euler's stress from λ₀ upward, and Tetmajer's below it."""
    return euler_stress(E, lambda_) if lambda_ >= lambda_0 else tetmajer_parabola(a, b, c, lambda_)
