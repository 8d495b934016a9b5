# Strength. A ranking that follows from the student's numbers, and a choice with several right options in its list.
format: 2
title: {en: Three bars in tension, tr: Çekmeye çalışan üç çubuk}
given:
  F: 10..40 kN
  d: 14..22 mm
  a: 12..20 mm
  b: 25..50 mm step 5
  t: 5..10 mm
text:
  en: >
    Three bars each carry {{ F }}. Bar A is round, of diameter {{ d }}. Bar B is square, of side {{ a }}.
    Bar C is flat, {{ b }} wide and {{ t }} thick.
  tr: >
    Üç çubuğun her biri {{ F }} taşıyor. A çubuğu {{ d }} çapında dairesel, B çubuğu {{ a }} kenarlı kare kesitlidir.
    C çubuğu {{ b }} genişliğinde ve {{ t }} kalınlığında bir lamadır.
steps:
  sigma_A:
    label: {en: Stress in bar A, tr: A çubuğundaki gerilme}
    formula: 4 * F / (pi * d^2)
    unit: MPa
    points: 2
  rank:
    label: {en: Rank the bars by their stress., tr: Çubukları gerilmelerine göre sıralayınız.}
    points: 3
    order:
      A: {text: {en: Bar A, tr: A çubuğu}, value: sigma_A}
      B: {text: {en: Bar B, tr: B çubuğu}, value: F / a^2}
      C: {text: {en: Bar C, tr: C çubuğu}, value: F / (b * t)}
  lower:
    label: {en: "What lowers the stress in a bar?", tr: "Hangisi çubuktaki gerilmeyi azaltır?"}
    points: 1
    show: 3
    choice:
      area: {text: {en: A larger section, tr: Daha büyük kesit}, correct: true}
      load: {text: {en: A smaller load, tr: Daha küçük yük}, correct: true}
      steel: {en: A stronger steel, tr: Daha dayanımlı çelik}
      length: {en: A shorter bar, tr: Daha kısa çubuk}
      modulus: {en: A greater modulus of elasticity, tr: Daha büyük elastisite modülü}
examples:
  - source: By hand. The areas are 314, 225 and 400 mm².
    given: {F: 20 kN, d: 20 mm, a: 15 mm, b: 40 mm, t: 10 mm}
    expect: {sigma_A: 63.66 MPa, rank: [C, A, B], lower: [area, load]}
