building:
  Ai_method: simple
  storeys_above: 2
  storeys:
    - {storey: PH, weight: 100, storey_height: 3}
    - {storey: 2, weight: 300, storey_height: 4}
    - {storey: 1, weight: 1200, storey_height: 4}
    - {storey: B1, weight: 2000, storey_height: 4}
cases:
  - name: neither a penthouse nor a basement is in n
    working: n = 2, so Ai is 5/3 on the penthouse (i = 3), then 4/3 and 1. The basement is on no storey above it.
    expect:
      storey_count: 2
      supported_weight: {PH1: 100, 2: 400, 1: 1600, B1: 3600}
      Ai: {PH1: 5/3, 2: 4/3, 1: 1, B1: 1}
      is_judged: {PH1: true, 1: true, B1: false}
    findings: [storey_left_unjudged]
    no_findings: [key-over-count, weight_fits_other_storeys, penthouse_is_light]

  - name: the notice's Ai is of the weight above ground
    working: 2T/(1 + 3T) = 0.25. With α = 1/16 and 1/4, Ai = 1 + (4 − 1/16)/4 and 1 + (2 − 1/4)/4.
    with: {Ai_method: notice, period: 0.2}
    expect: {Ai: {PH1: 127/64, 2: 23/16, 1: 1, B1: 1}}

  - name: a penthouse rides on the steel storey of a composite building
    working: >-
      The upper part weighs 400 kN, so storey 2 has 1.5 × 23/16, and storey 1 has 1 + 0.5 × 23/16 × 400/1600. The
      penthouse has 1.5 × 127/64.
    with: {Ai_method: composite, period: 0.2}
    expect: {Ai: {PH1: 381/128, 2: 69/32, 1: 151/128}}

  - name: the two masses leave out the basement
    working: a = 1200/400 = 3 and r = (0.03/0.02)² = 2.25. So C2/C1 = 8 / (−2.75 + √(10.75² − 81)) = 2.557.
    with: {Ai_method: two_mass, period: 0.2}
    expect: {mass_ratio: 3, period_ratio: 2.25, Ai: {PH1: 381/128, 2: ~2.557}}

  - name: a stiff basement and a soft penthouse are not in the mean of the stiffness ratio
    working: The mean of 600 and 400 is 500.
    with:
      frame:
        - {storey: PH, direction: X, drift: 1/50}
        - {storey: PH, direction: Y}
        - {storey: 2, direction: X, drift: 1/600}
        - {storey: 2, direction: Y, drift: 1/500}
        - {storey: 1, direction: X, drift: 1/400}
        - {storey: 1, direction: Y, drift: 1/500}
        - {storey: B1, direction: X, drift: 1/9000}
        - {storey: B1, direction: Y}
    expect: {Rs: {PH1 X: 1, 2 X: 1.2, 1 X: 0.8, B1 X: 1}}
    no_findings: [drift_fits_other_storeys]

  - name: a penthouse is classed, and a basement is not
    assume:
      Is: {PH1 X: 0.5, PH1 Y: 1, 2 X: 1, 2 Y: 1, 1 X: 1, 1 Y: 1}
      q: {PH1 X: 2, PH1 Y: 2, 2 X: 2, 2 Y: 2, 1 X: 2, 1 Y: 2}
    expect: {least_Is: 0.5, risk: some}

  - name: a storey above those declared is reported, and left out of n
    with: {storeys: [{storey: 3, weight: 400}, {storey: 2, weight: 1000}, {storey: 1, weight: 1000}]}
    expect: {counted_storeys: 2, Ai: {3: 5/3, 2: 4/3}}
    findings: [key-over-count, extra_storeys_not_counted]

  - name: a penthouse does not make up the storeys declared
    with: {storeys_above: 3}
    errors: [storeys_agree]

  - name: a basement alone is no building
    with: {storeys_above: null, storeys: [{storey: B1, weight: 100}]}
    errors: [every_storey_listed]

  - name: cores from a storey that is not listed
    with: {storeys_above: null, cores: [{storey: 3, strength: 20}]}
    findings: [every-key]
