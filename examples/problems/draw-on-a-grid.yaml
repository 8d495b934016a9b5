# Statics. The student draws on a grid, and the key shows their own right drawing on it.
format: 2
title: {en: Resultant of two forces, tr: İki kuvvetin bileşkesi}
given:
  P_x: 1..8 kN
  P_y: 1..3 kN
  Q_x: -6..-1 kN
  Q_y: 2..6 kN
text:
  en: The forces $P$ and $Q$ on the grid act at one point.
  tr: Izgarada gösterilen $P$ ve $Q$ kuvvetleri aynı noktaya etkiyor.
steps:
  R:
    label: {en: Magnitude of the resultant, tr: Bileşkenin büyüklüğü}
    formula: hypot(P_x + Q_x, P_y + Q_y)
    unit: kN
    points: 2
  drawing:
    label: {en: Draw the resultant., tr: Bileşkeyi çiziniz.}
    manual: true
    rubric: {en: It is the diagonal of the parallelogram., tr: Bileşke paralelkenarın köşegenidir.}
    points: 2
    draw_on:
      plot:
        - {arrow: [[0, 0], [P_x, P_y]], label: $P$}
        - {arrow: [[0, 0], [Q_x, Q_y]], label: $Q$}
      x: {name: F_x, unit: kN, from: -7, to: 9, step: 1}
      y: {name: F_y, unit: kN, from: -1, to: 10}
      to_scale: true
    figure:
      plot:
        - line: [[P_x, P_y], [P_x + Q_x, P_y + Q_y], [Q_x, Q_y]]
        - {arrow: [[0, 0], [P_x + Q_x, P_y + Q_y]], label: $R$}
examples:
  - source: By hand. The components add up to 3 kN and 4 kN.
    given: {P_x: 5 kN, P_y: 1 kN, Q_x: -2 kN, Q_y: 3 kN}
    expect: {R: 5 kN}
