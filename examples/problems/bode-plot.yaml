# A plot with a logarithmic axis.
format: 2
title: {en: Bode plot of a low-pass filter, tr: Alçak geçiren süzgecin Bode diyagramı}
topics: [circuits]
given:
  A_0: {value: [10, 100, 1000], hidden: true}
  f_c: {value: [100 Hz, 200 Hz, 500 Hz, 1000 Hz, 2000 Hz, 5000 Hz], hidden: true}
  R: 10..99 kohm
text:
  en: >
    The plot shows the gain of an amplifier with one pole, and its asymptotes. The pole comes from a capacitor $C$
    beside a resistor of $R$ = {{ R }}. Read the corner frequency $f_c$ and the gain $A_0$ at low frequencies.
  tr: >
    Grafik, tek kutuplu bir yükseltecin kazancını ve asimptotlarını gösteriyor. Kutbu, $R$ = {{ R }} direncine paralel
    bir $C$ kondansatörü oluşturuyor. Köşe frekansı $f_c$ ile alçak frekanslardaki kazancı ($A_0$) okuyunuz.
figure:
  plot:
    - {formula: "20 * log10(abs(A_0 / (1 + 1j * f / f_c)))", label: {en: gain, tr: kazanç}}
    - {formula: "20 * log10(A_0 * min(1, f_c / f))", label: {en: asymptotes, tr: asimptotlar}}
  x: {name: f, unit: Hz, from: 10, to: 100000, log: true}
  y: {name: G, unit: dB, from: -20, to: 70, step: 5}
steps:
  C:
    label: {en: Capacitance, tr: Sığa}
    formula: 1 / (2 * pi * f_c * R)
    unit: nF
    tolerance: 5%
    points: 3
  f_T:
    label: {en: Frequency at which the gain is 0 dB, tr: Kazancın 0 dB olduğu frekans}
    formula: f_c * sqrt(A_0^2 - 1)
    unit: kHz
    tolerance: 5%
    points: 2
examples:
  - given: {A_0: 100, f_c: 1000 Hz, R: 10 kohm}
    expect: {C: 15.92 nF, f_T: 100 kHz}
