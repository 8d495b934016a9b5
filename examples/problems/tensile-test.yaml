# Materials. "None of the above" among numbers, statements marked one by one, and an order with drawn extra items.
format: 2
title: {en: Tensile test, tr: Çekme deneyi}
given:
  d: 8.0..10.0 mm
  F: 24.0..30.0 kN
text:
  en: A round specimen of mild steel with the diameter {{ d }} bears at most {{ F }}.
  tr: Çapı {{ d }} olan yuvarlak bir yumuşak çelik numune en çok {{ F }} taşıyor.
steps:
  R_m:
    label: {en: Tensile strength, tr: Çekme dayanımı}
    formula: 4 * F / (pi * d^2)
    unit: MPa
    points: 2
    multiple_choice: 4 or none
  facts:
    label: {en: "Which statements are true?", tr: "Hangi ifadeler doğrudur?"}
    points: 2
    partial: each
    tick_all:
      - {text: {en: The strength refers to the original area., tr: Dayanım ilk kesit alanına göredir.}, correct: true}
      - {text: {en: Necking starts at the greatest force., tr: Boyun verme en büyük kuvvette başlar.}, correct: true}
      - {en: The specimen breaks at the greatest force., tr: Numune en büyük kuvvette kopar.}
      - {en: A longer specimen has a lower modulus., tr: Daha uzun bir numunenin elastisite modülü daha düşüktür.}
  stages:
    label: {en: Put the stages of the test in order., tr: Deneyin aşamalarını sıraya koyunuz.}
    points: 2
    show: 5
    order:
      - {en: Elastic stretching, tr: Elastik uzama}
      - {en: Yielding, tr: Akma}
      - {en: Strain hardening, tr: Pekleşme}
      - {en: Necking, tr: Boyun verme}
    extra:
      - {en: Buckling, tr: Burkulma}
      - {en: Fatigue, tr: Yorulma}
      - {en: Tempering, tr: Menevişleme}
examples:
  - source: By hand. The area is 78.54 mm², and 30 000 / 78.54 = 382.
    given: {d: 10 mm, F: 30 kN}
    expect: {R_m: 382 MPa}
