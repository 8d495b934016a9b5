# Measurement. A box plot to read, and a histogram of the same data in the key.
format: 2
title: {en: Diameters of turned shafts, tr: Tornalanmış millerin çapları}
given:
  d_0: {value: 4..9 mm, hidden: true}
  s: {value: 0.10..0.40 mm, hidden: true}
  u: {data: 0.001..0.999, size: 41, hidden: true}
  d: {formula: d_0 + s * normal_quantile(u), unit: mm, step: 0.01}
figure:
  plot: [{box: d, hinges: true}]
  x: {name: d, unit: mm}
text:
  en: The box plot shows the diameters of 41 shafts from one lathe.
  tr: Kutu grafiği, aynı tornadan çıkan 41 milin çaplarını gösteriyor.
steps:
  d_m:
    label: {en: Median, tr: Medyan}
    formula: median(d)
    unit: mm
    tolerance: (max(d) - min(d)) / 20    # the scale of the plot is drawn too
    points: 1
    figure:
      plot: [{histogram: d}]
      x: {name: d, unit: mm}
  Q_3:
    label: {en: Upper quartile, tr: Üst çeyrek}
    formula: "five_numbers(d)[4]"
    unit: mm
    tolerance: (max(d) - min(d)) / 20
    points: 1
examples:
  - source: By hand. Twenty values lie below 20.2 mm, and twenty above.
    given:
      d: >-
        [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20.2,
        21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21] mm
    expect: {d_m: 20.2 mm, Q_3: 21 mm}
