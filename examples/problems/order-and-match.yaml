# Statics. Steps to put in order, of which two may change places, and statements to match.
format: 2
title: {en: Finding a beam's reactions, tr: Kirişte mesnet tepkilerinin bulunması}
text:
  en: A plane beam rests on a pin and a roller, and carries an inclined force.
  tr: Bir düzlem kiriş, bir sabit ve bir kayıcı mesnede oturuyor ve eğik bir kuvvet taşıyor.
steps:
  method:
    label: {en: Put the work in order., tr: İşlemleri sıraya koyunuz.}
    points: 3
    order:
      body: {en: Draw the free body., tr: Serbest cisim diyagramı çizilir.}
      moments: {en: Write the balance of moments., tr: Moment dengesi yazılır.}
      forces: {text: {en: Write the balance of forces., tr: Kuvvet dengesi yazılır.}, after: body}
      verify:
        text: {en: Verify all the reactions that were found., tr: Bulunan bütün tepkilerin sağlaması yapılır.}
        after: [moments, forces]
    extra:
      - {en: Look up the modulus of elasticity., tr: Elastisite modülüne bakılır.}
  reactions:
    label: {en: "What can each support exert on a plane beam?", tr: "Her mesnet, düzlem kirişe neler uygulayabilir?"}
    points: 3
    match:
      - [{en: Roller, tr: Kayıcı mesnet}, {en: One force, tr: Bir kuvvet}]
      - [{en: Pin, tr: Sabit mesnet}, {en: Two forces, tr: İki kuvvet}]
      - [{en: Clamp, tr: Ankastre mesnet}, {en: Two forces and a moment, tr: İki kuvvet ve bir moment}]
    extra:
      - {en: A moment alone, tr: Yalnızca bir moment}
examples:
  - source: A pin holds the beam in both directions, and lets it turn.
    expect: {reactions_2: Two forces}
