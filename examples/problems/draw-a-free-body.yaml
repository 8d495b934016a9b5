# Statics. A point and two arrows on one figure, marked by machine. Of the last arrow only the direction counts.
format: 2
title: {en: A plate on a pin and a roller, tr: Mafsal ve makaraya oturan levha}
given:
  b: 3..15 m
  h: 3..8 m
  theta: 20..60 deg step 5
text:
  en: >
    A uniform triangular plate has a base of {{ b }} and a height of {{ h }}. It is pinned at A. At B it rests on a roller,
    on a slope that rises to the right at {{ theta }}.
  tr: >
    Homojen üçgen levhanın tabanı {{ b }}, yüksekliği {{ h }} olarak verilmiştir. Levha A'da mafsallıdır. B'de, sağa doğru
    {{ theta }} açıyla yükselen bir düzlem üzerindeki makaraya oturmaktadır.
steps:
  G:
    label: {en: Mark the centroid., tr: Ağırlık merkezini işaretleyiniz.}
    formula: "[b / 3, h / 3]"
    unit: m
    tolerance: 0.4 m
    points: 2
    draw: point
    draw_on:
      plot:
        - polygon: [[0, 0], [b, 0], [0, h]]
        - {points: [[0, 0]], label: A}
        - {points: [[b, 0]], label: B}
      x: {name: x, unit: m, from: -2, to: 16, step: 1}
      y: {name: y, unit: m, from: -2, to: 8}
      to_scale: true
  W:
    label: {en: Draw the weight., tr: Ağırlığı çiziniz.}
    formula: "[G, G - [0, 2.5[m]]]"
    where: "angle(W[2] - W[1], [0, -1]) <= 10[deg] and abs(W[1, 1] - G[1]) <= 0.4[m]"
    unit: m
    points: 1
    draw: arrow
  N:
    label: {en: Draw the direction of the roller's force., tr: Makara kuvvetinin yönünü çiziniz.}
    formula: "4 * [-sin(theta), cos(theta)]"
    where: "angle(N, [-sin(theta), cos(theta)]) <= 8[deg]"
    points: 2
    draw: arrow
    at: [b, 0]
examples:
  - source: By hand. The centroid lies a third of each side from the right angle.
    given: {b: 6 m, h: 3 m, theta: 30 deg}
    expect: {G: "[2, 1] m", N: "[-2, 3.464]"}
