"""Screw threads and preloaded joints (Bakşiyev and Selçuk, Makine Elemanları Problemleri).

The joint is linear, and its working load acts on the bolt's axis, under the head and the nut.
"""

import math

from examsmith.solver.methods.registry import Angle, Area, Force, Length, Moment, Stiffness, Stress, method
from examsmith.solver.methods.validity import require_bore, require_positive
from examsmith.translation import _


@method(written="atan(P / (pi * d_2))")
def lead_angle(P: Length, d_2: Length) -> Angle:
    """The helix angle at the pitch diameter d_2. P is the lead, which in a single-start thread is the pitch."""
    require_positive(P=P, d_2=d_2)
    return math.atan(P / (math.pi * d_2))


@method(written="atan(mu / cos(30[deg]))")
def thread_friction_angle(mu: float) -> Angle:
    """The friction angle ρ′ of a 60° thread, from the coefficient between flat faces."""
    return math.atan(mu / math.cos(math.radians(30)))


@method(written="F * d_2 / 2 * tan(phi + rho)")
def thread_torque(F: Force, d_2: Length, phi: Angle, rho: Angle) -> Moment:
    """The torque in the thread that tightens against the force F, without the friction under the head."""
    if not abs(phi + rho) < math.pi / 2:
        raise ValueError(_("the lead and friction angles together must stay below 90°"))
    return F * d_2 / 2 * math.tan(phi + rho)


@method(written="F * d_2 / 2 * (P / (pi * d_2) + mu_thread)")
def thread_torque_approx(F: Force, d_2: Length, P: Length, mu_thread: float) -> Moment:
    """The same with tan(φ + ρ′) ≈ tan φ + μ′, about 1% low for a fastener. μ′ includes the flank angle."""
    require_positive(P=P, d_2=d_2)
    return F * d_2 / 2 * (P / (math.pi * d_2) + mu_thread)


@method(written="E * A / l")
def axial_stiffness(E: Stress, A: Area, l: Length) -> Stiffness:
    """The spring rate of a bolt or sleeve of constant section."""
    require_positive(E=E, A=A, l=l)
    return E * A / l


@method(written="pi / 4 * ((s + k_0 * l / 2)^2 - d_h^2)")
def sleeve_area(s: Length, k_0: float, l: Length, d_h: Length) -> Area:
    """The sleeve that stands for the clamped parts, from the width across flats s, the grip l and the hole d_h.

    k_0 is 0.2 for steel and 0.25 for cast iron. The parts must be at least as wide as the sleeve.
    """
    require_bore(s + k_0 * l / 2, d_h)
    return math.pi / 4 * ((s + k_0 * l / 2) ** 2 - d_h**2)


@method(written="k_bolt / (k_bolt + k_part)")
def load_factor(k_bolt: Stiffness, k_part: Stiffness) -> float:
    """Φ, the share of the working load that the bolt feels."""
    require_positive(k_bolt=k_bolt, k_part=k_part)
    return k_bolt / (k_bolt + k_part)


@method(written="F_0 + Phi * F_w")
def bolt_force(F_0: Force, Phi: float, F_w: Force) -> Force:
    """The force in a bolt with preload F_0 under the working load F_w, while the joint stays closed."""
    if residual_clamp_force(F_0, Phi, F_w) < -1e-9 * abs(F_0):
        raise ValueError(_("the working load opens the joint"))
    return F_0 + Phi * F_w


@method(written="F_0 - (1 - Phi) * F_w")
def residual_clamp_force(F_0: Force, Phi: float, F_w: Force) -> Force:
    """The force left between the parts. A negative value means that the joint has opened."""
    _require_share(Phi)
    return F_0 - (1 - Phi) * F_w


@method(written="F_0 / (1 - Phi)")
def separation_load(F_0: Force, Phi: float) -> Force:
    """The working load at which the joint opens."""
    _require_share(Phi)
    return F_0 / (1 - Phi)


def _require_share(Phi: float) -> None:
    if not 0 <= Phi < 1:
        raise ValueError(_("the load factor must be at least 0 and less than 1"))
