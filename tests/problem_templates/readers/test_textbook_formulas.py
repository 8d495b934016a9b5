"""Formulas as textbooks print them. Each gives the book's value, or is refused with a form that gives it.

The values are worked in plain Python, in the units that the book's formula assumes.
"""

from math import cos, exp, log, log10, pi, radians, sin, sqrt, tan

import pytest
from written_problems import key_of, loaded, problem_text

from examsmith.errors import InputError
from examsmith.problem_templates.warnings import problem_warnings
from examsmith.solver.formula.operands import Ambiguous

SHAFT = "P: 15 kW, n: 1450 rpm, D: 200 mm, r: 100 mm, T: 80 N*m, m: 3 kg, t: 10 min"
SPUN = "omega: 600 rpm, r: 0.2 m, m: 3 kg, P: 2 kW, t: 4 s, J: 0.5 kg*m^2, mu: 0.1 Pa*s, h: 1 mm"
ANGULAR = "omega: 50 rad/s, r: 0.2 m, P: 2 kW, t: 0.01 s, n: 300 rpm, v: 12 m/s, D: 0.4 m"
SPRING = "k: 400 N/m, m: 2 kg, L: 0.8 m, g: 9.81 m/s^2, n: 100 rpm, f: 2 Hz"
US = "H: 10 hp, n: 1750 rpm, d: 6 in, T: 40 lbf*ft, N: 20"
LIFE = "C: 30 kN, P: 5 kN, n: 900 rpm, L_h: 20000 h, L_10: 216e6 rev"
CIRCUIT = "f: 50 Hz, L: 10 mH, C: 47 uF, R: 2.2 kohm, V: 230 V, t: 2 ms, p: 4"
WAVE = "f: 2 MHz, c: 3e8 m/s, h: 6.626e-34 J*s, T: 20 ms, lambda: 0.5 m, v: 340 m/s, D: 20 mm"
GAS = "T: 20 degC, p: 100 kPa, R: 0.287 kJ/(kg*K), k: 1.4, r: 8, sigma: 5.67e-8 W/(m^2*K^4), V: 2 m^3, m: 2.5 kg"
HEAT = "T_1: 20 degC, T_2: 80 degC, m_1: 2 kg, m_2: 3 kg, c: 4.18 kJ/(kg*degC), Q: 418 kJ, t: 60 s, tau: 120 s"
MIXED = "T_1: 300 K, T_2: 212 degF, T_0: 10 degC, Delta_T: 30 K, r: 8, alpha: 6.5e-6 1/degF, L: 40 in"
FLOW = "Q: 500 gpm, D: 6 in, rho: 62.4 lbm/ft^3, mu: 1 cP, h: 100 ft, g: 32.174 ft/s^2, Re: 1e5"
ANGLES = "theta: 30 deg, T: 80 N*m, r: 0.5 m, N: 12 rev, mu: 0.3, z: 24, F: 2 kN"
OMEGA = 1450 * pi / 30

ACCEPTED = [
    # Machine design
    (SHAFT, "omega = 2*pi*n", "rad/s", OMEGA),
    (SHAFT, "v = pi*D*n", "m/s", pi * 0.2 * 1450 / 60),
    (SHAFT, "M = P/(2*pi*n)", "N*m", 15000 / OMEGA),
    (SHAFT, "W = 2*pi*n*T", "kW", 80 * OMEGA / 1000),
    (SHAFT, "N = n*t", "", 14500),
    (SHAFT, "N = n*t", "rev", 14500),
    (SHAFT, "F = m*r*(2*pi*n)^2", "N", 0.3 * OMEGA**2),
    (SHAFT, "n_2 = P/(2*pi*T)", "rpm", 15000 / 80 * 30 / pi),
    (SHAFT, "f = n", "Hz", 1450 / 60),
    ("z: 19, p: 12.7 mm, n: 900 rpm", "v = z*p*n", "m/s", 19 * 12.7 * 900 / 60000),
    (LIFE, "t = L_10/n", "h", 4000),
    (LIFE, "t = (C/P)^3*10^6/n", "h", 4000),
    (LIFE, "F = P*(L_10/10^6)^(1/3)", "kN", 30),
    ("mu: 4 ureyn, N: 30 rev/s, P: 222 psi, r: 0.75 in, c: 0.0015 in", "S = (r/c)^2*mu*N/P", "", 500**2 * 120e-6 / 222),
    ("mu: 30 mPa*s, n: 1200 rpm, p: 2 MPa, r: 25 mm, c: 25 um", "f = 2*pi^2*mu*n/p*r/c", "", 2 * pi**2 * 3e-4),
    (ANGLES, "W = T*theta", "J", 80 * pi / 6),
    (ANGLES, "s = r*theta", "m", pi / 12),
    (ANGLES, "F_1 = F*exp(mu*theta)", "kN", 2 * exp(0.05 * pi)),
    (ANGLES, "F_x = F*cos(theta)", "kN", 2 * cos(pi / 6)),
    ("F: 2 kip, t: 50 mil, b: 2 in", "sigma = F/(b*t)", "ksi", 20),
    ("alpha: 20, F: 1 kN", "F_r = F*tan(alpha*pi/180)", "kN", tan(radians(20))),
    # Dynamics
    (SPRING, "f_n = pi^2*sqrt(k/m)/(2*pi)", "Hz", pi / 2 * sqrt(200)),
    (ANGULAR, "M = P/omega", "N*m", 40),
    (ANGULAR, "u = omega*r", "m/s", 10),
    (ANGULAR, "f = omega/(2*pi)", "Hz", 25 / pi),
    (ANGULAR, "T = 2*pi/omega", "s", pi / 25),
    (ANGULAR, "x = r*sin(omega*t)", "m", 0.2 * sin(0.5)),
    (ANGULAR, "n_2 = v/(pi*D)", "rpm", 1800 / pi),
    (SPRING, "omega = sqrt(k/m)", "rad/s", sqrt(200)),
    (SPRING, "omega = sqrt(k/m)", "1/s", sqrt(200)),
    (SPRING, "f_n = sqrt(k/m)/(2*pi)", "Hz", sqrt(200) / 2 / pi),
    (SPRING, "f_n = 1/(2*pi)*sqrt(g/L)", "1/s", sqrt(9.81 / 0.8) / 2 / pi),
    (SPRING, "T = 2*pi*sqrt(L/g)", "s", 2 * pi * sqrt(0.8 / 9.81)),
    (SPRING, "k_2 = 4*pi^2*m*f^2", "N/m", 32 * pi**2),
    ("a: 3 1/min", "b = a", "1/h", 180),
    # Circuits and waves
    (CIRCUIT, "X = 2*pi*f*L", "ohm", pi),
    (CIRCUIT, "X = 6.28*f*L", "Ω", 3.14),
    (CIRCUIT, "omega = 6.28*f", "rad/s", 314),
    (CIRCUIT, "X = 1/(2*pi*f*C)", "ohm", 1 / (100 * pi * 47e-6)),
    (CIRCUIT, "f_0 = 1/(2*pi*sqrt(L*C))", "kHz", 1e-3 / (2 * pi * sqrt(47e-8))),
    (CIRCUIT, "f_c = 1/(2*pi*R*C)", "Hz", 1 / (2 * pi * 2200 * 47e-6)),
    (CIRCUIT, "Z = sqrt(R^2 + (2*pi*f*L - 1/(2*pi*f*C))^2)", "ohm", sqrt(2200**2 + (pi - 1e4 / (47 * pi)) ** 2)),
    (CIRCUIT, "u = V*sin(2*pi*f*t)", "V", 230 * sin(0.2 * pi)),
    (CIRCUIT, "T = 1/f", "ms", 20),
    (CIRCUIT, "V_r = V/(f*R*C)", "V", 230 / (50 * 2200 * 47e-6)),
    (CIRCUIT, "u = V*(1 - exp(-t/(R*C)))", "V", 230 * (1 - exp(-0.002 / 0.1034))),
    (CIRCUIT, "G = 1/R", "mS", 1 / 2.2),
    ("B: 50 mT, I: 2 A, L: 30 cm", "F = B*I*L", "mN", 30),
    (WAVE, "L = c/f", "m", 150),
    (WAVE, "E = h*f", "eV", 6.626e-34 * 2e6 / 1.602176634e-19),
    (WAVE, "f_1 = 1/T", "Hz", 50),
    (WAVE, "f_1 = v/lambda", "Hz", 680),
    (WAVE, "f_1 = f", "kHz", 2000),
    # Heat
    (HEAT, "H = m_1*c*(T_2 - T_1)", "kJ", 2 * 4.18 * 60),
    (HEAT, "T_m = (T_1 + T_2)/2", "degC", 50),
    (HEAT, "T_m = (T_1 + T_2)/2", "K", 323.15),
    (HEAT, "T = T_1 + Q/(m_1*c)", "degC", 70),
    (HEAT, "T = (m_1*T_1 + m_2*T_2)/(m_1 + m_2)", "degC", 56),
    (HEAT, "T = (m_1*T_1 + m_2*T_2)/(m_1 + m_2)", "degF", 132.8),
    (HEAT, "T = T_1 + (T_2 - T_1)*exp(-t/tau)", "degC", 20 + 60 * exp(-0.5)),
    (HEAT, "Delta_T = T_2 - T_1", "degF", 108),
    (HEAT, "Delta_T = Q/(m_1*c)", "degC", 50),
    (MIXED, "T = T_1*r^(0.4/1.4)", "degC", 300 * 8 ** (0.4 / 1.4) - 273.15),
    (MIXED, "Delta = T_2 - T_1", "K", 73.15),
    (MIXED, "delta = alpha*(T_2 - T_0)*L", "in", 6.5e-6 * 162 * 40),
    (MIXED, "T = T_0 + Delta_T", "degC", 40),
    (MIXED, "T = T_2", "degR", 671.67),
    (MIXED, "T = max(T_0, T_1)", "degC", 26.85),
    ("n: 2 kmol, R: 8.314 J/(mol*K), T: 300 K, V: 10 m^3", "p = n*R*T/V", "kPa", 2 * 8.314 * 30),
    # Fluids
    (FLOW, "v = 4*Q/(pi*D^2)", "ft/s", 500 * 231 / 60 / (9 * pi) / 12),
    (FLOW, "p = rho*g*h", "psf", 6240),
    (FLOW, "P = rho*g*Q*h", "hp", 62.4 * 500 * 231 / 1728 / 60 * 100 / 550),
    (WAVE, "f_s = 0.2*v/D", "Hz", 3400),
    ("V: 25 cm^3, n: 1500 rpm", "Q = V*n", "L/min", 37.5),
    ("V: 25 cm^3/rev, Q: 30 L/min", "n = Q/V", "rpm", 1200),
    ("p: 30 psig, p_0: 14.7 psia", "p_1 = p + p_0", "psia", 44.7),
]

# The last number says which of the advised forms is the book's meaning.
REFUSED = [
    (SHAFT, "omega = pi*n/30", "rad/s", OMEGA, 0),
    (SHAFT, "omega = 2*pi*n/60", "rad/s", OMEGA, 0),
    (SHAFT, "omega = n", "rad/s", OMEGA, 0),
    (SHAFT, "v = pi*D*n/60", "m/s", 0.1 * OMEGA, 0),
    (SHAFT, "v = pi*D*n/60000", "m/s", 0.1 * OMEGA, 0),
    (SHAFT, "v = pi*D*n/(60*1000)", "m/s", 0.1 * OMEGA, 0),
    (SHAFT, "v = pi*D*n/1000", "m/min", 6 * OMEGA, 0),
    (SHAFT, "M = 9550*P/n", "N*m", 9550 * 15 / 1450, 0),
    (SHAFT, "M = 30*P/(pi*n)", "N*m", 15000 / OMEGA, 0),
    (SHAFT, "M = P/n", "N*m", 15000 / OMEGA, 0),
    (SHAFT, "W = T*n", "W", 80 * OMEGA, 0),
    (SHAFT, "W = T*n/9549", "kW", 80 * 1450 / 9549, 0),
    (SHAFT, "v = n*r", "m/s", 0.1 * OMEGA, 0),
    (SHAFT, "F = m*r*n^2", "N", 0.3 * OMEGA**2, 0),
    (SHAFT, "n_2 = P/T", "rpm", 15000 / 80 * 30 / pi, 0),
    (SHAFT, "theta = n*t", "rad", OMEGA * 600, 0),
    ("N: 10 PS, n: 716 d/d", "M = 71620*N/n", "kgf*cm", 716200 / 716, 0),
    ("P: 15 kW, n: 1450 1/min", "M = P/n", "N*m", 15000 / OMEGA, 0),
    (US, "M = 63025*H/n", "lbf*in", 630250 / 1750, 0),
    (US, "P = T*n/5252", "hp", 40 * 1750 / 5252, 0),
    (US, "V = pi*d*n/12", "ft/min", pi * 875, 0),
    (US, "P = 2*pi*n*T/33000", "hp", 2 * pi * 70000 / 33000, 0),
    (LIFE, "L = 60*n*L_h/10^6", "", 1080, 0),
    (LIFE, "t = 10^6/(60*n)*(C/P)^3", "h", 4000, 0),
    (LIFE, "t = 16667/n*(C/P)^3", "h", 4000, 0),
    (SPUN, "v = omega*r", "m/s", 4 * pi, 0),
    (SPUN, "M = P/omega", "N*m", 100 / pi, 0),
    (SPUN, "E = J*omega^2/2", "J", 100 * pi**2, 0),
    (SPUN, "alpha = omega/t", "rad/s^2", 5 * pi, 0),
    (SPUN, "T = 2*pi/omega", "s", 0.1, 0),
    (SPUN, "M = pi*mu*omega*r^4/(2*h)", "N*m", pi * 0.1 * 20 * pi * 0.2**4 / 0.002, 0),
    (ANGULAR, "f = omega", "Hz", 25 / pi, 0),
    (ANGULAR, "n_2 = 60*omega/(2*pi)", "rpm", 1500 / pi, 0),
    (ANGULAR, "n_2 = v/r", "rpm", 1800 / pi, 0),
    (ANGULAR, "eta = n/omega", "", pi / 5, 0),
    (ANGULAR, "omega_2 = omega + n", "rad/s", 50 + 10 * pi, 0),
    (SPRING, "f_n = sqrt(k/m)", "Hz", sqrt(200) / 2 / pi, 0),
    (SPRING, "n_c = sqrt(k/m)", "rpm", sqrt(200) * 30 / pi, 0),
    (SPRING, "n_c = 30/pi*sqrt(g/L)", "rpm", 30 / pi * sqrt(9.81 / 0.8), 0),
    (SPRING, "eta = n/sqrt(k/m)", "", 10 * pi / 3 / sqrt(200), 0),
    ("F: 90 N, mu: 1 g/m, L: 0.5 m", "f = sqrt(F/mu)/(2*L)", "Hz", 300, 1),
    (ANGLES, "s = r*N", "m", 12 * pi, 0),
    (ANGLES, "W = T*N", "J", 80 * 24 * pi, 0),
    (ANGLES, "k = theta", "rev", 1 / 12, 0),
    (ANGLES, "phi = 360/z", "deg", 15, 0),
    (ANGLES, "phi = 180 - 2*theta", "deg", 120, 0),
    (ANGLES, "phi = atan(mu)*180/pi", "deg", 16.699, 0),
    (ANGLES, "s = pi*r*theta/180", "m", pi / 12, 0),
    (ANGLES, "F_y = F*sin(60)", "kN", sqrt(3), 0),
    (ANGLES, "K = tan(45 - theta/2)^2", "", tan(radians(30)) ** 2, 0),
    (CIRCUIT, "n = 120*f/p", "rpm", 1500, 0),
    (CIRCUIT, "f_c = 1/(R*C)", "Hz", 1 / (2 * pi * 0.1034), 0),
    (CIRCUIT, "u = V*sin(f*t)", "V", 230 * sin(0.2 * pi), 0),
    (CIRCUIT, "G = 20*log(V/1[V])", "dB", 20 * log10(230), 1),
    (GAS, "rho = p/(R*T)", "kg/m^3", 100 / (0.287 * 293.15), 0),
    (GAS, "rho = p/(R*(T + 273))", "kg/m^3", 100 / (0.287 * 293.15), 0),
    (GAS, "T_K = T + 273.15[K]", "K", 293.15, 0),
    (GAS, "E = sigma*T^4", "W/m^2", 5.67e-8 * 293.15**4, 0),
    (GAS, "a = sqrt(k*R*T)", "m/s", sqrt(1.4 * 287 * 293.15), 0),
    (GAS, "T_2 = T*r^(k - 1)", "degC", 293.15 * 8**0.4 - 273.15, 0),
    (GAS, "T_2 = p*V/(m*R)", "degC", 200 / (2.5 * 0.287) - 273.15, 0),
    (HEAT, "eta = 1 - T_1/T_2", "", 1 - 293.15 / 353.15, 0),
    (HEAT, "COP = T_1/(T_2 - T_1)", "", 293.15 / 60, 0),
    (HEAT, "S = m_1*c*ln(T_2/T_1)", "kJ/K", 8.36 * log(353.15 / 293.15), 0),
    ("R_0: 100 ohm, alpha: 0.004 1/degC, t: 50 degC", "R = R_0*(1 + alpha*t)", "ohm", 120, 1),
    (ANGULAR, "lambda = n*D/2/v", "", pi / 6, 0),
    (ANGULAR, "J = v/(n*D)", "", 6, 1),
    (MIXED, "eta = 1 - T_1/T_2", "%", 100 * (1 - 300 / 373.15), 0),
    (FLOW, "f = (1.8*log(Re/6.9))^-2", "", (1.8 * log10(1e5 / 6.9)) ** -2, 1),
    ("rho: 1000 kg/m^3, n: 600 rpm, D: 0.5 m", "P = 5*rho*n^3*D^5", "kW", 5000 * 0.5**5, 1),
]


@pytest.mark.parametrize(("givens", "equation", "unit", "value"), ACCEPTED, ids=[row[1] for row in ACCEPTED])
def test_a_formula_gives_the_books_value(givens, equation, unit, value):
    problem = loaded(problem_text(givens, equation, unit))
    assert key_of(problem) == pytest.approx(value, rel=1e-5, abs=0)
    assert problem_warnings(problem) == []


@pytest.mark.parametrize(("givens", "equation", "unit", "value", "meant"), REFUSED, ids=[row[1] for row in REFUSED])
def test_a_formula_is_refused_with_a_form_that_gives_the_books_value(givens, equation, unit, value, meant):
    with pytest.raises(Ambiguous) as refusal:
        loaded(problem_text(givens, equation, unit))
    form = refusal.value.forms[meant]
    assert form in str(refusal.value)
    corrected = loaded(problem_text(givens, f"{equation.split(' = ')[0]} = {form}", unit))
    assert key_of(corrected) == pytest.approx(value, rel=5e-4)


@pytest.mark.parametrize(
    ("givens", "equation", "unit", "written", "right", "value"),
    [
        ("alpha: 12e-6 1/K, Delta_T: 50 degC", "e = alpha*Delta_T", "", "degC", "delta_degC", 6e-4),
        ("alpha: 6e-6 1/degR, t: 50 degF", "e = alpha*t", "", "degF", "delta_degF", 3e-4),
        ("T_0: 20 °C, a: 50 degC", "T = T_0 + a", "°C", "degC", "delta_degC", 70),
        ("F: 2000 lb, A: 2 in^2", "sigma = F/A", "psi", "lb", "lbf", 1000),
        ("W: 2000 lb", "R = W/2", "lb", "lb", "lbf", 1000),
        ("Q: 500 kg, A: 2 cm^2", "sigma = Q/A", "kg/cm^2", "kg", "kgf", 250),
        ("Q: 500 kg, A: 2 cm^2", "sigma = Q/A", "MPa", "kg", "kgf", 24.516625),
    ],
)
def test_a_unit_is_refused_with_the_one_that_gives_the_books_value(givens, equation, unit, written, right, value):
    text = problem_text(givens, equation, unit)
    with pytest.raises(InputError, match=right):
        loaded(text)
    assert key_of(loaded(text.replace(written, right))) == pytest.approx(value)


@pytest.mark.parametrize(
    ("givens", "equation", "unit", "form", "value"),
    [
        ("m: 50 kg, a: 4 m/s^2", "F = m*a/1000", "kN", "m*a", 0.2),
        ("F: 5 kN, A: 100 mm^2", "sigma = 1000*F/A", "MPa", "F/A", 50),
        ("M: 2 kN*m, W: 1e4 mm^3", "sigma = M*10^6/W", "MPa", "M/W", 200),
        ("a: 3 kW, b: 4 kW", "eta = a/b*100", "%", "a/b", 75),
        ("V: 90 L, t: 3 min", "Q = V/(60*t)", "L/s", "V/t", 0.5),
        ("F: 2 kN, v: 3 m/s", "P = F*v/1000", "kW", "F*v", 6),
        ("F: 150 kgf, v: 3 m/s", "P = F*v/75", "PS", "F*v", 6),
        ("u: 72 km/h, t: 2 s", "s = u/3.6*t", "m", "u*t", 40),
    ],
)
def test_a_conversion_by_hand_is_warned_of_with_the_form_that_gives_the_books_value(
    givens, equation, unit, form, value
):
    (warning,) = problem_warnings(loaded(problem_text(givens, equation, unit)))
    assert f"write: {form} ;" in warning
    assert key_of(loaded(problem_text(givens, f"x = {form}", unit))) == pytest.approx(value)


NOZZLE = "h_1: 3000 kJ/kg, h_2: 2900 kJ/kg, V: 200 m/s, m: 2 kg/s"
OIL = "omega: 600 rpm, om: 600 rpm, n: 600 rpm, mu: 0.1 Pa*s, R: 0.05 m, L: 0.1 m, h: 1 mm"


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "value"),
    [
        (NOZZLE, "h_1 + V^2/2000", "kJ/kg", 3020),
        (NOZZLE, "m*(h_1 - h_2 - V^2/2000)", "kW", 160),
        (NOZZLE, "44.72*sqrt(h_1 - h_2)", "m/s", 447.2),
        ("Q: 100 gpm, d: 2 in", "0.4085*Q/d^2", "ft/s", 10.21),
        ("Q: 36 m^3/h, v: 2 m/s", "18.8*sqrt(Q/v)", "mm", 79.76),
        ("T: 100 N*m, tau: 40 MPa", "cbrt(16000*T/(pi*tau))", "mm", 23.35),
        ("V: 60 mph, t: 2 s", "V*t*88/60", "ft", 176),
        ("V: 100 V, I: 1 A, t: 41.868 s", "0.24*V*I*t", "cal", 1000),
        ("P: 13.6 PS", "P/1.36", "kW", 10),
    ],
)
def test_a_conversion_inside_a_coefficient_is_warned_of_with_the_right_form(givens, formula, unit, value):
    (warning,) = problem_warnings(loaded(problem_text(givens, f"x = {formula}", unit)))
    corrected = loaded(problem_text(givens, f"x = {warning.split('write: ')[1].split(' ;')[0]}", unit))
    assert key_of(corrected) == pytest.approx(value, rel=1e-3)
    assert problem_warnings(corrected) == []


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "value"),
    [
        (OIL, "2*pi*omega*mu*R^3*L/h", "N*m", 0.4935),
        (OIL, "pi*mu*om*R^4/(2*h)", "N*m", 0.06169),
        (OIL, "pi*mu*n*R^4/(2*h)", "N*m", 0.06169),
        (OIL, "2*pi*omega*R^2", "m^2/s", 0.987),
        ("m: 2 kg, f_n: 5 Hz, zeta: 0.1", "2*zeta*m*f_n", "N*s/m", 4 * pi),
        ("n: 600 rpm, t: 0.01 s", "6*n*t", "deg", 36),
        ("z: 6, p: 10 mm", "p/sin(180/z)", "mm", 20),
        ("S_ut: 600 MPa", "4.51*S_ut^(-0.265)", "", 4.51 * 600**-0.265),
        ("V: 5 m/s", "(6.1 + V)/6.1", "", 11.1 / 6.1),
        ("V: 900 ft/min", "(50 + sqrt(V))/50", "", 1.6),
        ("n: 0.013, R: 0.5 m, S: 0.001", "R^(2/3)*sqrt(S)/n", "m/s", 0.5 ** (2 / 3) * 0.001**0.5 / 0.013),
        ("N: 10 kW, n: 1000 rpm", "120*(N/n)^0.25", "mm", 120 * 0.01**0.25),
        ("Q: 1000 cfm, dT: 20 delta_degF", "1.08*Q*dT", "Btu/h", 21600),
        ("V: 3 m/s", "V^2/(2*9.81)", "m", 9 / 19.62),
        ("R_0: 10 ohm, alpha: 0.004 1/degC, T: 80 degC", "R_0*(1 + alpha*(T - 20))", "ohm", 12.4),
    ],
)
def test_the_first_form_in_a_refusal_gives_the_books_value(givens, formula, unit, value):
    with pytest.raises(InputError) as refusal:
        loaded(problem_text(givens, f"x = {formula}", unit))
    form = refusal.value.mend.split("rite: ")[1].split(" ;")[0]
    assert key_of(loaded(problem_text(givens, f"x = {form}", unit))) == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "value"),
    [
        ("T: 100 N*m, omega: 600 rpm", "T*2*pi*omega", "kW", 2 * pi),
        ("p: 800 kPa, L: 0.1 m, A: 50 cm^2, N: 3000 rpm", "p*L*A*N/2", "kW", 10),
        (OIL, "4*pi^2*R^3*L*mu*n/h", "N*m", 0.4935),
        (OIL, "pi*mu*(2*pi*n)*L^4/(32*h)", "N*m", 0.06169),
        ("F: 10 kN, h: 5 mm, l: 10 cm", "F/(0.707*h*l)", "MPa", 28.29),
        ("T: 100 N*m, d: 20 mm", "T/(0.2*d^3)", "MPa", 62.5),
        ("L: 20 ft", "L/360", "in", 2 / 3),
    ],
)
def test_a_formula_that_only_resembles_a_faulty_one_is_accepted(givens, formula, unit, value):
    problem = loaded(problem_text(givens, f"x = {formula}", unit))
    assert key_of(problem) == pytest.approx(value, rel=1e-3)
    assert problem_warnings(problem) == []


def test_a_formula_of_theory_with_a_wrong_dimension_is_not_called_empirical():
    with pytest.raises(InputError) as refusal:
        loaded(problem_text("m: 2 kg, v: 3 m/s", "E = 0.5*m*v", "J"))
    assert "1[" not in refusal.value.mend


def test_a_share_of_a_temperature_must_say_whether_it_is_a_difference():
    givens = "T_L: 270 K, COP: 5"
    with pytest.raises(Ambiguous, match="delta_degC"):
        loaded(problem_text(givens, "lift = T_L/COP", "degC"))
    assert key_of(loaded(problem_text(givens, "lift = T_L/COP", "delta_degC"))) == pytest.approx(54)
