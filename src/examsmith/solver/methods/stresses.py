"""Equivalent stresses where one normal stress σ meets one shear stress τ, as on the surface of a shaft."""

import math

from examsmith.solver.methods.registry import Moment, Stress, method
from examsmith.solver.methods.validity import require_positive
from examsmith.translation import _


@method(written="sqrt(sigma^2 + 3 * tau^2)")
def von_mises(sigma: Stress, tau: Stress) -> Stress:
    """The distortion-energy criterion, for ductile materials."""
    return math.sqrt(sigma**2 + 3 * tau**2)


@method(written="sqrt(sigma^2 + 4 * tau^2)")
def tresca(sigma: Stress, tau: Stress) -> Stress:
    """The greatest-shear criterion, for ductile materials."""
    return math.sqrt(sigma**2 + 4 * tau**2)


@method(written="0.35 * sigma + 0.65 * sqrt(sigma^2 + 4 * tau^2)")
def bach(sigma: Stress, tau: Stress) -> Stress:
    """The greatest-strain criterion with ν = 0.3, for σ ≥ 0 (Bayvas, Cisimlerin Dayanımı, formula 91)."""
    if sigma < 0:
        raise ValueError(_("Bach's criterion takes the magnitude of the normal stress"))
    return 0.35 * sigma + 0.65 * math.sqrt(sigma**2 + 4 * tau**2)


@method(written="sigma / 2 + sqrt((sigma / 2)^2 + tau^2)")
def principal_stress(sigma: Stress, tau: Stress) -> Stress:
    """The greater principal stress, from Mohr's circle."""
    return sigma / 2 + math.sqrt((sigma / 2) ** 2 + tau**2)


@method(written="sqrt((sigma / 2)^2 + tau^2)")
def max_shear_stress(sigma: Stress, tau: Stress) -> Stress:
    """The radius of Mohr's circle."""
    return math.sqrt((sigma / 2) ** 2 + tau**2)


@method(written="sigma_allow / (1.3 * tau_allow)")
def bach_ratio(sigma_allow: Stress, tau_allow: Stress) -> float:
    """α₀, which weighs torsion against bending when the two vary differently in time."""
    require_positive(sigma_allow=sigma_allow, tau_allow=tau_allow)
    return sigma_allow / (1.3 * tau_allow)


@method(written="0.35 * M + 0.65 * sqrt(M^2 + (alpha_0 * T)^2)")
def bach_moment(M: Moment, T: Moment, alpha_0: float) -> Moment:
    """The ideal bending moment of a round shaft, for M ≥ 0 (Bayvas, formula 93)."""
    if M < 0:
        raise ValueError(_("Bach's criterion takes the magnitude of the bending moment"))
    return 0.35 * M + 0.65 * math.sqrt(M**2 + (alpha_0 * T) ** 2)
