# Materials. A running sum of data, and a value between its points.
format: 2
title: {en: Sieve analysis of sand, tr: Kumun elek analizi}
given:
  a: {data: [0.125, 0.25, 0.5, 1, 2, 4], unit: mm}
  m: {data: 40..160, size: count(a), unit: g}
text:
  en: |
    A sample of sand is sieved. The mass $m$ passes the aperture $a$, but not the next finer one.

    {{ a.table }}
    {{ m.row }}
  tr: |
    Bir kum numunesi eleniyor. $m$ kütlesi $a$ açıklığından geçiyor, ancak bir sonraki daha ince elekten geçmiyor.

    {{ a.table }}
    {{ m.row }}
steps:
  P:
    label: {en: Share that passes each sieve, tr: Her elekten geçen oran}
    formula: running_sum(m) / sum(m)
    unit: "%"
    points: 3
  d_50:
    label: {en: "Median grain size, by linear interpolation", tr: Doğrusal ara değerle medyan tane boyutu}
    formula: "interpolate(P, a, 50[%])"
    unit: mm
    tolerance: 3%
    points: 2
    figure:
      plot: [{line: {x: a, y: P}}, {points: [[d_50, 50]]}]
      x: {name: a, unit: mm}
      y: {name: P, unit: "%"}
examples:
  - source: By hand. 40% passes 0.5 mm and 60% passes 1 mm.
    given: {m: "[50, 50, 100, 100, 100, 100] g"}
    expect: {P: "[10, 20, 40, 60, 80, 100] %", d_50: 0.75 mm}
