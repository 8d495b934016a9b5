# Complex numbers: a phasor as a given, an impedance, and answers in either form.
format: 2
title: {en: A coil on an AC supply, tr: Alternatif gerilime bağlı bobin}
given:
  V: {complex: 100..240 step 10 ∠ -60..60 step 15°, unit: V}
  R: 20..60 ohm
  L: 80..200 mH step 10
  f: 50 Hz
text:
  en: A coil with $R$ = {{ R }} and $L$ = {{ L }} is supplied with $V$ = {{ V }} (rms) at $f$ = {{ f }}.
  tr: $R$ = {{ R }} ve $L$ = {{ L }} olan bir bobin, $f$ = {{ f }} frekanslı $V$ = {{ V }} (etkin) ile beslenmektedir.
steps:
  Z: {label: {en: Impedance, tr: Empedans}, formula: R + 1j * 2 * pi * f * L, unit: ohm, points: 2}
  I: {label: {en: Current, tr: Akım}, formula: V / Z, unit: A, points: 2}
  phi: {label: {en: Angle of the impedance, tr: Empedans açısı}, formula: angle(Z), unit: deg, points: 1}
  P: {label: {en: Real power, tr: Aktif güç}, formula: abs(I)^2 * R, unit: W, require_units: true, points: 2}
examples:
  - given: {V: 100∠0° V, R: 30 ohm, L: 127.324 mH}
    expect: {Z: 30+40j ohm, I: 2∠-53.13° A, phi: 53.13 deg, P: 120 W}
    source: A 3-4-5 triangle.
