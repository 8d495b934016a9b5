# Circuits. Equations with the variable s, whose unknowns are functions.
format: 2
title: {en: Two RC stages, tr: İki RC katı}
variables: {s: 1..50 1/s}
given:
  R_1: 10..50 kohm step 5
  R_2: 10..50 kohm step 5
  C: [1 uF, 2 uF, 4 uF, 5 uF]
text:
  en: >
    The input feeds node 1 through $R_1$ = {{ R_1 }}, and node 1 feeds node 2 through $R_2$ = {{ R_2 }}. Each node has a
    capacitor $C$ = {{ C }} to ground. $H_1(s)$ and $H_2(s)$ are the node voltages divided by the input voltage.
  tr: >
    Giriş, $R_1$ = {{ R_1 }} üzerinden 1. düğümü, 1. düğüm de $R_2$ = {{ R_2 }} üzerinden 2. düğümü besliyor. Her düğümle
    toprak arasında $C$ = {{ C }} kondansatörü vardır. $H_1(s)$ ve $H_2(s)$, düğüm gerilimlerinin giriş gerilimine oranıdır.
steps:
  nodes:
    equations:
      - (1 - H_1) / R_1 = s * C * H_1 + (H_1 - H_2) / R_2
      - (H_1 - H_2) / R_2 = s * C * H_2
    unknowns:
      H_1: {}
      H_2: {label: {en: The transfer function, tr: Transfer fonksiyonu}, symbolic: true, points: 3}
  gain:
    label: {en: The gain at 10 rad/s, tr: 10 rad/s için kazanç}
    formula: abs(H_2(10j[1/s]))
    points: 2
examples:
  - source: By hand. With RC = 0.1 s in both stages, the function is 1/(0.01s² + 0.3s + 1), which is 1/(3j) at s = 10j.
    given: {R_1: 20 kohm, R_2: 20 kohm, C: 5 uF}
    expect: {gain: 0.3333}
