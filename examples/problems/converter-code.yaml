# Digital logic. Whole numbers in binary and hexadecimal, and a truth table.
format: 2
title: {en: An 8-bit converter, tr: 8 bitlik dönüştürücü}
given:
  N: {value: 20..140, base: 2}
  K: {value: 17..110, base: 16}
  gate: {words: {nand: {en: NAND, tr: VE DEĞİL}, xor: {en: XOR, tr: ÖZEL VEYA}}}
  A: {data: [0, 0, 1, 1]}
  B: {data: [0, 1, 0, 1]}
text:
  en: An 8-bit converter reads $N$ = {{ N }}. The controller adds the offset $K$ = {{ K }}.
  tr: 8 bitlik bir dönüştürücü $N$ = {{ N }} değerini okuyor. Denetleyici buna $K$ = {{ K }} düzeltmesini ekliyor.
steps:
  S:
    label: {en: The sum, tr: Toplam}
    formula: N + K
    base: 16
    points: 2
  C:
    label: {en: "The two's complement of the sum, in 8 bits", tr: Toplamın 8 bitlik ikiye tümleyeni}
    formula: 256 - S
    base: 2
    points: 2
    mistakes:
      - formula: 255 - S
        hint: {en: "The bits were inverted, but 1 was not added.", tr: Bitler ters çevrilmiş ancak 1 eklenmemiş.}
        credit: 50%
  F:
    text:
      en: |
        Two status bits pass through one {{ gate }} gate.

        {{ A.table }}
        {{ B.row }}
      tr: |
        İki durum biti bir {{ gate }} kapısından geçiyor.

        {{ A.table }}
        {{ B.row }}
    label: {en: The output in each case, tr: Her durumdaki çıkış}
    formula: "if(gate == 'nand', 1 - A * B, abs(A - B))"
    tolerance: exact
    all_or_nothing: true
    points: 1
examples:
  - source: By hand. 45 + 26 = 71, and 256 − 71 = 185.
    given: {N: 45, K: 26, gate: xor, A: "[0, 0, 1, 1]", B: "[0, 1, 0, 1]"}
    expect: {S: 71, C: 185, F: "[0, 1, 1, 0]"}
