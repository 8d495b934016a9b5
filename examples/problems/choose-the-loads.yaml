# Statics. The student decides which loads act on a body. The letter C is there to mislead.
format: 2
title: {en: Free body of a bracket, tr: Bir konsolun serbest cisim diyagramı}
given:
  b: 4..8 m
  h: 3..5 m
  F: 2..9 kN
  alpha: 20..70 deg step 5
text:
  en: >
    A bent bar of negligible weight is built into the floor at A. Its post is {{ h }} high and its arm {{ b }} long.
    A crate hangs from B. At D, a cable pulls up and to the right with {{ F }}, at {{ alpha }} to the horizontal.
  tr: >
    Ağırlığı ihmal edilen kırık çubuk A'da zemine ankastredir. Dikmesinin yüksekliği {{ h }}, kolunun uzunluğu {{ b }}
    olarak verilmiştir. B'ye bir sandık asılıdır. D'de bir halat, yatayla {{ alpha }} açı yaparak sağ yukarıya doğru {{ F }} ile çekmektedir.
steps:
  loads:
    label: {en: Draw the free-body diagram of the bar., tr: Çubuğun serbest cisim diyagramını çiziniz.}
    points: 5
    free_body:
      - {at: A, reaction: any}
      - {at: A, couple: any}
      - {at: B, force: 270}
      - {at: D, force: alpha}
    draw_on:
      plot:
        - line: [[0, 0], [0, h], [b, h]]
        - {points: [[0, 0]], label: A}
        - {points: [[0, h]], label: C}
        - {points: [[b / 2, h]], label: B}
        - {points: [[b, h]], label: D}
      x: {unit: m, from: -3, to: 11}
      y: {unit: m, from: -2, to: 7}
      to_scale: true
  A_x:
    label: {en: Size of the horizontal reaction, tr: Yatay tepkinin büyüklüğü}
    formula: F * cos(alpha)
    unit: kN
    points: 1
examples:
  - source: By hand. Only the cable has a horizontal component.
    given: {F: 8 kN, alpha: 60 deg}
    expect: {loads: A 0°; A 90°; A ↺; B 270°; D 60°, A_x: 4 kN}
