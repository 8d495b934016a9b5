# Reliability. A power of a matrix whose size is drawn.
format: 2
title: {en: States of a machine, tr: Bir makinenin durumları}
given:
  n: 3..4
  B: {matrix: 0.05..0.20, size: [n, n], hidden: true}
  W: {formula: above_diagonal(B), hidden: true}
  ones: {data: 1, size: n, hidden: true}
  P: {formula: W + identity(n) - diagonal(W * ones)}    # each row adds up to 1
  k: 2..4
text:
  en: >
    A machine wears from state 1 to state {{ n }}. In a year it goes from state $i$ to state $j$ with the probability
    $P_{ij}$, where $P$ = {{ P }}.
  tr: >
    Bir makine aşınarak 1. durumdan {{ n }}. duruma ilerliyor. Bir yılda $i$ durumundan $j$ durumuna geçme olasılığı
    $P_{ij}$ olup $P$ = {{ P }} olarak verilmiştir.
steps:
  Q: {label: {en: "Transition matrix for {{ k }} years", tr: "{{ k }} yıllık geçiş matrisi"}, formula: P^k}
  p:
    label:
      en: Probability that a new machine is in the last state after {{ k }} years
      tr: Yeni bir makinenin {{ k }} yıl sonra son durumda olma olasılığı
    formula: "Q[1, n]"
    points: 3
examples:
  - source: By hand, 0.7 × 0.1 + 0.2 × 0.2 + 0.1 × 1.
    given: {n: 3, k: 2, P: "[[0.7, 0.2, 0.1], [0, 0.8, 0.2], [0, 0, 1]]"}
    expect: {p: 0.21}
