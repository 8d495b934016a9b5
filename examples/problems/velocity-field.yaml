# Fluid mechanics. A function whose value is a vector is printed, differentiated, asked for and solved.
format: 2
title: {en: Flow towards a wall, tr: Duvara doğru akış}
given:
  U: 1.0..4.0 m/s
  W: 1.0..4.0 m/s
  k: 2..6 1/s
  P: {vector: [1.0..2.0, 0.1..0.4], unit: m}
  V: {formula: "[U + k * x, -W - k * y]", unit: m/s}
variables: {x: -2..2 m, y: -2..2 m}
text:
  en: A steady plane flow has the velocity $\vec V$ = {{ V }}, with $x$ and $y$ in metres. $P$ is the point {{ P }}.
  tr: Daimi bir düzlemsel akışın hızı $\vec V$ = {{ V }} olup $x$ ve $y$ metre cinsindendir. $P$, {{ P }} noktasıdır.
steps:
  a:
    label: {en: Acceleration, tr: İvme}
    formula: "V[1] * diff(V, x) + V[2] * diff(V, y)"
    unit: m/s^2
    symbolic: true
    points: 4
  a_P:
    label: {en: Magnitude of the acceleration at $P$, tr: $P$ noktasında ivmenin büyüklüğü}
    formula: "norm(a(P[1], P[2]))"
    unit: m/s^2
    points: 2
  stagnation:
    equations: ["V(x_s, y_s) = 0"]
    unknowns:
      x_s: {label: {en: Stagnation point, tr: Durma noktası}, unit: m, points: 1}
      y_s: {label: {en: Stagnation point, tr: Durma noktası}, unit: m, points: 1}
examples:
  - given: {U: 1 m/s, W: 2 m/s, k: 2 1/s, P: "[1, 1] m"}
    expect: {a_P: 10 m/s^2, x_s: -0.5 m, y_s: -1 m}
    source: a = (2 + 4x, 4 + 4y), which is (6, 8) at P.
