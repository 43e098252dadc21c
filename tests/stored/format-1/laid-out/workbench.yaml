format: 1
sections:
  on_site:
    title: {ja: 現地で測る, en: Measured on site}
    subtotal: soundness
    folded: true
    inputs: [cover, carbonation]
questions:
  coast:
    ask: {ja: 海から何キロなら該当するか, en: "How near the sea would make it dangerous?"}
    kind: value
    vary: coast_distance
    until: dangerous
    goal: {ja: 危険な建物, en: dangerous}
adverse: [true]
adjustable: [threshold]
