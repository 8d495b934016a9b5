# A table inside the problem, whose rows are values that are drawn together, and a drawn power.
format: 2
title: {en: Polytropic compression, tr: Politropik sıkıştırma}
topics: [heat]
tables:
  - name: gases
    csv: |
      # title.en: Ideal gases near room temperature
      # title.tr: Oda sıcaklığında ideal gazlar
      # heading.name.en: Gas
      # heading.name.tr: Gaz
      # row.air.tr: hava
      # row.helium.tr: helyum
      name,   R [J/(kg*K)], k
      air,    287,          1.40
      argon,  208,          1.67
      helium, 2077,         1.67
given:
  gas: {table: gases}
  p_1: 100..200 kPa step 5
  V_1: 20..40 L
  V_2: 3..6 L
  n: 1.10..1.25
text:
  en: >
    A piston compresses {{ gas }} from $p_1$ = {{ p_1 }} and $V_1$ = {{ V_1 }} to $V_2$ = {{ V_2 }}, with $pV^n$
    constant and $n$ = {{ n }}.
  tr: >
    Bir piston, $p_1$ = {{ p_1 }} ve $V_1$ = {{ V_1 }} durumundaki gazı ({{ gas }}) $V_2$ = {{ V_2 }} hacmine
    sıkıştırıyor. $pV^n$ sabit ve $n$ = {{ n }}.
steps:
  p_2:
    label: {en: Final pressure, tr: Son basınç}
    formula: p_1 * V_1^n / V_2^n
    unit: kPa
    points: 2
  W:
    label: {en: Work done on the gas, tr: Gaz üzerinde yapılan iş}
    formula: (p_2 * V_2 - p_1 * V_1) / (n - 1)
    unit: kJ
    tolerance: 5%
    points: 2
  Q:
    label: {en: Heat given off, tr: Dışarı verilen ısı}
    formula: W * (gas.k - n) / (gas.k - 1)
    unit: kJ
    tolerance: 5%
    points: 2
examples:
  - given: {gas: air, p_1: 100 kPa, V_1: 32 L, V_2: 1 L, n: 1.2}
    expect: {p_2: 6400 kPa, W: 16 kJ, Q: 8 kJ}
