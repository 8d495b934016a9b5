# Statics. Tick all that apply, true or false, a pinned option, and values in labels and options.
format: 2
title: {en: Crate on a ramp, tr: Eğik düzlemde sandık}
given:
  m: 20..80 kg
  theta: 10..40 deg
  mu: 0.25..0.70 step 0.05
  P: 50..400 N step 10
text:
  en: >
    A crate of mass {{ m }} is put down on a ramp that rises at {{ theta }}. The coefficient of static friction is
    {{ mu }}. Take $g$ = 9.81 m/s².
  tr: >
    Kütlesi {{ m }} olan bir sandık, eğimi {{ theta }} olan bir düzleme bırakılıyor. Statik sürtünme katsayısı
    {{ mu }} olarak verilmiştir. $g$ = 9,81 m/s² alınız.
steps:
  N:
    label: {en: Normal force, tr: Normal kuvvet}
    formula: m * 9.81[m/s^2] * cos(theta)
    unit: N
    points: 2
  facts:
    label: {en: "Which statements are true?", tr: "Hangi ifadeler doğrudur?"}
    points: 3
    tick_all:
      slides:
        text: {en: The crate slides., tr: Sandık kayar.}
        when: tan(theta) > mu
      friction:
        text: {en: "Static friction can reach {{ P }}.", tr: "Statik sürtünme {{ P }} değerine ulaşabilir."}
        when: mu * N >= P
      less:
        text: {en: The normal force is less than the weight., tr: Normal kuvvet ağırlıktan küçüktür.}
        correct: true
      area:
        text: {en: A wider base gives more friction., tr: Taban genişlerse sürtünme artar.}
        note: {en: Dry friction does not depend on the area of contact., tr: Kuru sürtünme temas alanına bağlı değildir.}
  heavier:
    label:
      en: A crate heavier than {{ m }} starts to slide at a smaller angle.
      tr: Kütlesi {{ m }} değerinden büyük bir sandık daha küçük bir açıda kaymaya başlar.
    true_or_false: false
    points: 1
  help:
    label: {en: "What lets the crate rest on a steeper ramp?", tr: "Sandığın daha dik bir düzlemde durmasını ne sağlar?"}
    points: 1
    choice:
      rubber: {text: {en: A rubber mat, tr: Kauçuk bir paspas}, correct: true}
      load: {text: {en: A heavier load, tr: Daha ağır bir yük}}
      oil: {text: {en: A film of oil, tr: Bir yağ filmi}}
      none: {text: {en: None of the above, tr: Hiçbiri}, pinned: true}
examples:
  - source: By hand. tan 30° = 0.577 is above 0.5, and 0.5 × 424.8 N is below 300 N.
    given: {m: 50 kg, theta: 30 deg, mu: 0.5, P: 300 N}
    expect: {N: 424.8 N, facts: [slides, less], heavier: false}
