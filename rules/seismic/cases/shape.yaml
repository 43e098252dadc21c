building:
  Ai_method: simple
  storeys: [{storey: 1, weight: 1000, storey_height: 4}]
cases:
  - name: the stone museum's storey 1
    working: >-
      The centres and distances are as its report prints them. About the centre of rigidity, KR = 1.38e15, so
      Re in X = 1793 / √(1.3817e15 / 13044000) = 0.174, and Fe = 1 + 0.5 × 0.0242/0.15 = 1.08.
    with:
      masses:
        - {storey: 1, weight: 3863.37, x: 11963.5, y: 10078.5}
        - {storey: 1, weight: 390.27, x: 3785.5, y: 2360}
        - {storey: 1, weight: 267.52, x: 11884.5, y: 3870}
        - {storey: 1, weight: 390.27, x: 19984, y: 2360}
      elements:
        - {storey: 1, direction: X, stiffness: 6244000, position: 4720}
        - {storey: 1, direction: X, stiffness: 6800000, position: 15437}
        - {storey: 1, direction: Y, stiffness: 3442500, position: 0}
        - {storey: 1, direction: Y, stiffness: 3602500, position: 23927}
    expect:
      mass_centre: {1 X: ~8514, 1 Y: ~11947}
      rigidity_centre: {1 X: ~10307, 1 Y: ~12235}
      eccentric_distance: {1 X: ~1793, 1 Y: ~289}
      torsional_stiffness: {1: ~1.38e15}
      Re: {1 X: ~0.174}
      Rs: {1 X: 1, 1 Y: 1}
      Fes: {1 X: ~1.08, 1 Y: 1}
  - name: a made-up plan, far from the origin
    working: >-
      From the first line, l = 1 × 8000/4 = 2000 and KR = 3 × 2000² + 6000² + 2 × 2 × 2000² = 64e6. So re = 4000, and
      Re = 900/4000 = 0.225, half-way to an Fe of 1.5.
    with:
      frame: [{storey: 1, direction: X, mass_centre: 102900}, {storey: 1, direction: Y, mass_centre: 52000}]
      elements:
        - {storey: 1, direction: X, stiffness: 3, position: 100000}
        - {storey: 1, direction: X, stiffness: 1, position: 108000}
        - {storey: 1, direction: Y, stiffness: 2, position: 50000}
        - {storey: 1, direction: Y, stiffness: 2, position: 54000}
    expect: {torsional_stiffness: {1: 64000000}, torsional_radius: {1 X: 4000}, Re: {1 X: 0.225, 1 Y: 0}, Fe: {1 X: 1.25}}
  - name: stiffness ratios from stiffness, height and shear
    working: The shears are 400 and 1000. In X, rs = 400 × 3/400 = 3 and 250 × 4/1000 = 1, so Fs = 2 − 0.5/0.6 = 7/6.
    with:
      storeys: [{storey: 2, weight: 300, storey_height: 3}, {storey: 1, weight: 700, storey_height: 4}]
      elements:
        - {storey: 2, direction: X, stiffness: 400}
        - {storey: 1, direction: X, stiffness: 250}
        - {storey: 2, direction: Y, stiffness: 400}
        - {storey: 1, direction: Y, stiffness: 750}
    expect: {Rs: {2 X: 1.5, 1 X: 0.5, 2 Y: 1, 1 Y: 1}, Fs: {2 X: 1, 1 X: 7/6}}
  - name: stiffness ratios from drifts
    working: The mean of 700 and 300 is 500, and of 900 and 100 too.
    with:
      storeys: [{storey: 2, weight: 300}, {storey: 1, weight: 700}]
      frame:
        - {storey: 2, direction: X, drift: 1/700}
        - {storey: 1, direction: X, drift: 1/300}
        - {storey: 2, direction: Y, drift: 1/900}
        - {storey: 1, direction: Y, drift: 1/100}
    expect: {Rs: {2 X: 1.4, 1 X: 0.6, 1 Y: 0.2}, Fs: {1 X: 1, 1 Y: 5/3}}
  - name: the edges of Fe and Fs
    with: {frame: [{storey: 1, direction: X, Re: 0.15, Rs: 0.6}, {storey: 1, direction: Y, Re: 0.3, Rs: 0.3}]}
    expect: {Fe: {1 X: 1, 1 Y: 1.5}, Fs: {1 X: 1, 1 Y: 1.5}, Fes: {1 X: 1, 1 Y: 2.25}}
  - name: Fe stops at 1.5, and Fes may be given
    with: {frame: [{storey: 1, direction: X, Re: 0.9, Rs: 1}, {storey: 1, direction: Y, Fes: 1.2}]}
    expect: {Fes: {1 X: 1.5, 1 Y: 1.2}}
  - name: a single storey needs no drift or stiffness
    working: The storey is its own mean, so Rs = 1, and Fes is Fe alone.
    with: {frame: [{storey: 1, direction: X, Re: 0.3}, {storey: 1, direction: Y, Re: 0}]}
    expect: {Rs: {1 X: 1, 1 Y: 1}, Fes: {1 X: 1.5, 1 Y: 1}}
  - name: a single storey, known from storeys_above
    with: {storeys: null, storeys_above: 1, frame: [{storey: 1, direction: X}, {storey: 1, direction: Y}]}
    expect: {Rs: {1 X: 1, 1 Y: 1}}
  - name: rows for storey 1 alone do not make a single storey
    with: {storeys: null, storeys_above: 2, frame: [{storey: 1, direction: X}, {storey: 1, direction: Y}]}
    expect: {Rs: {1 X: 1}}
    errors: [missing-input]
  - name: one line of elements each way resists no twist
    working: KR = 0. The load along X is 2000 mm off its line, and that along Y is on it.
    with:
      masses: [{storey: 1, weight: 1000, x: 0, y: 2000}]
      elements: [{storey: 1, direction: X, stiffness: 1, position: 0}, {storey: 1, direction: Y, stiffness: 1, position: 0}]
    expect: {Fe: {1 X: 1.5, 1 Y: 1.5}}
