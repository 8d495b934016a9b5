# Matrices: a stiffness matrix from other givens, its determinant and inverse, and a solved system.
format: 2
title: {en: Two carts on springs, tr: Yaylara bağlı iki araba}
given:
  k_1: 20..60 N/mm
  k_2: 10..40 N/mm
  K: {formula: "[[k_1 + k_2, -k_2], [-k_2, k_2]]", unit: N/mm}
  F: {vector: [100..400 step 10, 100..400 step 10], unit: N}
text:
  en: Two carts on springs have the stiffness matrix $K$ = {{ K }} and carry the forces $F$ = {{ F }}.
  tr: Yaylara bağlı iki arabanın rijitlik matrisi $K$ = {{ K }}, yük vektörü $F$ = {{ F }} olarak verilmiştir.
steps:
  D: {label: {en: Determinant of $K$, tr: $K$ matrisinin determinantı}, formula: det(K), unit: N^2/mm^2, points: 1}
  C: {label: {en: Flexibility matrix, tr: Esneklik matrisi}, formula: inverse(K), unit: mm/N, points: 2}
  x: {label: {en: Displacements, tr: Yer değiştirmeler}, formula: C * F, also: ["solve(K, F)"], unit: mm, points: 2}
  s: {label: {en: Stretch of the second spring, tr: İkinci yayın uzaması}, formula: "x[2] - x[1]", unit: mm, points: 1}
  k:
    label: {en: Eigenvalues of $K$, tr: $K$ matrisinin özdeğerleri}
    formula: eigenvalues(K)
    any_order: true
    unit: N/mm
    points: 2
require: ["s > 0.4 * x[1]"]
examples:
  - given: {K: "[[60, -20], [-20, 20]] N/mm", F: "[100, 300] N"}
    expect: {D: 800, C: [[0.025, 0.025], [0.025, 0.075]], x: "[10, 25] mm", s: 15 mm, k: [68.28, 11.72]}
    source: The first spring carries both forces, and the second carries one. The eigenvalues are 40 ± √800.
