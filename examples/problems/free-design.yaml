# Strength of materials. Any answer that meets a condition, and a later step that goes on from the student's choice.
format: 2
title: {en: Wall of a pressure pipe, tr: Basınçlı borunun et kalınlığı}
given:
  p: 30..120 bar step 5
  D: 150..500 mm step 10
  sigma_allow: {value: 90..140 MPa step 10, symbol: {tr: sigma_em}}
  rho: 7850 kg/m^3
  m_max: {formula: 1.4 * rho * pi * D * p * D / (2 * sigma_allow), step: 1 kg/m, unit: kg/m}
require: p * D / (2 * sigma_allow) > 4[mm]
text:
  en: >
    A thin-walled pipe of mean diameter {{ D }} carries a pressure of {{ p }}. Its steel has a density of {{ rho }}.
    Choose a wall thickness for which the hoop stress is at most {{ sigma_allow }}, and the mass at most {{ m_max }}.
  tr: >
    Ortalama çapı {{ D }} olan ince cidarlı bir boru {{ p }} basınç taşıyor. Çeliğin yoğunluğu {{ rho }} olarak
    verilmiştir. Çevresel gerilme en çok {{ sigma_allow }}, kütle en çok {{ m_max }} olacak bir et kalınlığı seçiniz.
steps:
  s_min:
    label: {en: Least wall thickness, tr: En küçük et kalınlığı}
    formula: p * D / (2 * sigma_allow)
    unit: mm
    points: 2
  s:
    label: {en: Your wall thickness, tr: Seçtiğiniz et kalınlığı}
    formula: ceil(s_min, 1[mm])
    where: s >= s_min and rho * pi * D * s <= m_max
    unit: mm
    points: 2
  sigma:
    label: {en: Hoop stress in your pipe, tr: Borunuzdaki çevresel gerilme}
    formula: p * D / (2 * s)
    unit: MPa
    points: 2
examples:
  - source: By hand. 6 MPa × 320 mm / (2 × 100 MPa) is 9.6 mm, and 10 mm carry 96 MPa.
    given: {p: 60 bar, D: 320 mm, sigma_allow: 100 MPa}
    expect: {s_min: 9.6 mm, s: 10 mm, sigma: 96 MPa}
