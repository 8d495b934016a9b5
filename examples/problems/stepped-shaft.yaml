# Torsion. `repeat` writes the givens, the table's row and the steps once for each segment.
format: 2
title: {en: A stepped shaft with three pulleys, tr: Üç kasnaklı kademeli mil}
repeat: {i: 1..3, k: 2..3}
given:
  G: 80 GPa
  M_<i>: 100..400 N*m step 10
  L_<i>: {value: 200..600 mm step 50, distinct: true}
  d_1: 28..34 mm
  d_<k>: {value: 30..60 mm, where: 1.1 <= d_<k> / d_<k-1> <= 1.3}
text:
  en: |
    A solid shaft with $G$ = {{ G }} has three segments, numbered from its free end to the wall. A pulley at the
    outer end of each segment applies the torque $M$. All three turn the same way.

    | Segment | Length $L$ | Diameter $d$ | Torque $M$ |
    |---|---|---|---|
    | <i> | {{ L_<i> }} | {{ d_<i> }} | {{ M_<i> }} |
  tr: |
    Dolu bir milin ($G$ = {{ G }}) serbest uçtan duvara doğru numaralanmış üç kademesi vardır. Her kademenin dış
    ucundaki kasnak $M$ momentini uygular. Üçü de aynı yönde döndürür.

    | Kademe | Uzunluk $L$ | Çap $d$ | Moment $M$ |
    |---|---|---|---|
    | <i> | {{ L_<i> }} | {{ d_<i> }} | {{ M_<i> }} |
steps:
  T_1: {formula: M_1, unit: N*m}
  T_<k>: {formula: T_<k-1> + M_<k>, unit: N*m}
  J_<i>: {formula: pi * d_<i>^4 / 32, unit: mm^4}
  tau_<i>:
    label: {en: Greatest shear stress in segment <i>, tr: <i>. kademedeki en büyük kayma gerilmesi}
    formula: T_<i> * d_<i> / (2 * J_<i>)
    unit: MPa
    points: 2
  phi:
    label: {en: Twist of the free end, tr: Serbest ucun dönme açısı}
    formula: T_<i> * L_<i> / (G * J_<i>) + ...
    unit: deg
    points: 4
examples:
  - given: {M_<i>: 200 N*m, L_<i>: 500 mm, d_1: 30 mm, d_2: 40 mm, d_3: 50 mm}
    expect: {tau_1: 37.73 MPa, tau_2: 31.83 MPa, tau_3: 24.45 MPa, phi: 1.8207 deg}
    source: With 16 T / (pi d^3); the segments twist by 15.719, 9.947 and 6.112 mrad.
