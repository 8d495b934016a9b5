# Strength of materials. Two diagrams that are marked by machine, with follow-through from the reaction.
# The moment is drawn positive downward, so its axis runs from 50 at the bottom to -10 at the top.
format: 2
title: {en: Shear and moment diagrams, tr: Kesme kuvveti ve moment diyagramları}
given:
  q: 2..8 kN/m
  F: 4..20 kN
  a: 2..4 m
  b: 1..3 m
  L: {formula: a + b, unit: m}
text:
  en: >
    The beam carries the load $q$ and the force $F$. A shear force is positive if it turns a piece of the beam clockwise,
    and a moment if the beam sags.
  tr: >
    Kiriş $q$ yayılı yükünü ve $F$ kuvvetini taşıyor. Kiriş parçasını saat yönünde döndüren kesme kuvveti ile alt lifleri
    uzatan moment pozitiftir.
figure: >
  loaded_beam(lengths=[a, b], pins=0, rollers=L, forces=F, forces_at=a, distributed=q, distributed_from=0, distributed_to=a)
steps:
  R_A:
    label: {en: Reaction at A, tr: A mesnedindeki tepki}
    formula: (q * a * (L - a / 2) + F * b) / L
    unit: kN
    points: 2
  V:
    label: {en: Draw the shear force., tr: Kesme kuvveti diyagramını çiziniz.}
    formula: "[R_A, R_A - q * a, R_A - q * a - F, R_A - q * a - F]"
    unit: kN
    tolerance: 1 kN
    points: 4
    draw: line
    at: [0, a, a, L]
    draw_on: {plot: [], x: {name: x, unit: m, from: 0, to: L, step: 0.5}, y: {name: V, unit: kN, from: -30, to: 30}}
  M:
    label: {en: Draw the bending moment., tr: Eğilme momenti diyagramını çiziniz.}
    formula: "[0, R_A * a / 2 - q * a^2 / 8, R_A * a - q * a^2 / 2, R_A * a - q * a^2 / 2, 0]"
    unit: kN*m
    tolerance: 1 kN*m
    points: 4
    draw: curve
    at: [0, a / 2, a, a, L]
    draw_on: {plot: [], x: {name: x, unit: m, from: 0, to: L, step: 0.5}, y: {name: M, unit: kN*m, from: 50, to: -10}}
examples:
  - source: By hand. Moments about B give 6 m × R_A = 12 kN × 4 m + 6 kN × 2 m.
    given: {q: 3 kN/m, F: 6 kN, a: 4 m, b: 2 m}
    expect: {R_A: 10 kN, V: "[10, -2, -8, -8] kN", M: "[0, 14, 16, 16, 0] kN*m"}
