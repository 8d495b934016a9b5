# Circuits. A complex answer in symbols, two right ways to one end, and an option that is half right.
format: 2
title: {en: A coil on alternating current, tr: Alternatif akımda bobin}
given:
  R: 10..60 ohm
  L: 20..90 mH
  omega: 300..900 rad/s step 50
text:
  en: A coil has the resistance $R$ = {{ R }} and the inductance $L$ = {{ L }}. It is fed at $\omega$ = {{ omega }}.
  tr: Bir bobinin direnci $R$ = {{ R }}, endüktansı $L$ = {{ L }} olup bobin $\omega$ = {{ omega }} ile besleniyor.
steps:
  Z:
    label: {en: Its complex impedance, tr: Karmaşık empedansı}
    formula: R + 1j * omega * L
    symbolic: true
    unit: ohm
    points: 2
  Z_m:
    label: {en: The modulus of the impedance, tr: Empedansın büyüklüğü}
    formula: abs(Z)
    unit: ohm
    points: 2
  way:
    label: {en: Give one way to find the current., tr: Akımı bulmanın bir yolunu yazınız.}
    points: 2
    order:
      reactance: {en: Find the reactance., tr: Reaktans bulunur.}
      impedance: {en: Form the impedance., tr: Empedans yazılır.}
      divide: {en: Divide the voltage by the impedance., tr: Gerilim empedansa bölünür.}
    extra:
      invert: {en: Invert the impedance., tr: Empedansın tersi alınır.}
      multiply: {en: Multiply the voltage by the admittance., tr: Gerilim admitansla çarpılır.}
    also: [[reactance, impedance, invert, multiply]]
  phase:
    label: {en: "How does the current lie to the voltage?", tr: "Akım gerilime göre nasıldır?"}
    points: 1
    choice:
      lags: {text: {en: It lags by less than 90°., tr: 90°'den az geridedir.}, correct: true}
      ideal: {text: {en: It lags by exactly 90°., tr: Tam 90° geridedir.}, credit: 50%}
      leads: {en: It leads., tr: İleridedir.}
      same: {en: It is in phase., tr: Aynı fazdadır.}
examples:
  - source: By hand. The reactance is 500 × 0.08 = 40 Ω, and 30² + 40² = 50².
    given: {R: 30 ohm, L: 80 mH, omega: 500 rad/s}
    expect: {Z_m: 50 ohm, phase: lags}
