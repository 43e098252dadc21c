building:
  height: 11
  total_floor_area: 1500
  storeys:
    - {storey: 3, weight: 5000, storey_height: 3.5}
    - {storey: 2, weight: 6500, storey_height: 3.5}
    - {storey: 1, weight: 6500, storey_height: 3.5}
cases:
  - name: a careful survey
    working: 18000/1500 = 12 kN/m². The storeys stack to 10.5 m, which allows 7.35 to 19.65 m.
    expect: {unit_weight: 12, least_height: 7.35, greatest_height: 19.65}
    no_findings: [weight_fits_floor_area, weight_fits_other_storeys, height_fits_storeys]

  - name: weights in tonnes
    with: {storeys: [{storey: 3, weight: 510}, {storey: 2, weight: 660}, {storey: 1, weight: 660}]}
    findings: [weight_fits_floor_area]
    no_findings: [weight_fits_other_storeys]

  - name: one weight is a place out
    with: {storeys: [{storey: 3, weight: 5000}, {storey: 2, weight: 6500}, {storey: 1, weight: 650}]}
    findings: [weight_fits_other_storeys]

  - name: a penthouse written as storey 4, with nothing else to show it
    with: {storeys: [{storey: 4, weight: 500}, {storey: 3, weight: 5000}, {storey: 2, weight: 6500}, {storey: 1, weight: 6500}]}
    findings: [weight_fits_other_storeys]

  - name: the steel storey of a composite building is light
    with: {Ai_method: composite, storeys: [{storey: 2, weight: 600}, {storey: 1, weight: 9000}]}
    no_findings: [weight_fits_other_storeys]

  - name: running totals are given for the weights
    working: 18000 − 11500 = 6500 is over 0.8 × 18000/3, and 11500 − 5000 is over 0.8 × 11500/2.
    with: {storeys: [{storey: 3, weight: 5000}, {storey: 2, weight: 11500}, {storey: 1, weight: 18000}]}
    warnings: [weights_are_not_running_totals]

  - name: a light roof is no running total
    working: 7000 − 6000 is under 0.8 × 7000/3.
    with: {storeys: [{storey: 3, weight: 1500}, {storey: 2, weight: 6000}, {storey: 1, weight: 7000}]}
    no_findings: [weights_are_not_running_totals]

  - name: a penthouse as heavy as a storey
    with: {storeys: [{storey: PH, weight: 5000}, {storey: 2, weight: 6500}, {storey: 1, weight: 6500}]}
    findings: [penthouse_is_light]

  - {name: the height of one storey is given for the building's, with: {height: 3.5}, findings: [height_fits_storeys]}

  - name: the height is held against the number of storeys alone
    with: {height: 40, storeys: [{storey: 1, weight: 18000}]}
    expect: {least_height: 2, greatest_height: 20}
    findings: [height_fits_storeys]

  - {name: a period a place out, with: {period: 2.2}, findings: [period_fits_height, period]}
  - {name: Rt is lowered for a stiff building, with: {Rt: 0.8, soil_class: 2}, findings: [Rt_fits_period]}
  - {name: and on any soil, with: {Rt: 0.8}, findings: [Rt_fits_period]}

  - name: Ai is given as 1 throughout
    with: {storeys: [{storey: 2, weight: 9000, Ai: 1}, {storey: 1, weight: 9000, Ai: 1}]}
    findings: [Ai_rises]

  - name: a drift and a stiffness ratio are a place out
    with:
      frame:
        - {storey: 3, direction: X, drift: 1/400}
        - {storey: 2, direction: X, drift: 1/300}
        - {storey: 1, direction: X, drift: 1/30}
        - {storey: 3, direction: Y, Rs: 1.3}
        - {storey: 2, direction: Y, Rs: 1.2}
        - {storey: 1, direction: Y, Rs: 5}
    findings: [drift_fits_other_storeys, stiffness_ratios_average_one]

  - name: a true soft storey leaves the mean at 1
    with:
      frame:
        - {storey: 3, direction: X, Rs: 1.4}
        - {storey: 2, direction: X, Rs: 1.35}
        - {storey: 1, direction: X, Rs: 0.25}
        - {storey: 3, direction: Y}
        - {storey: 2, direction: Y}
        - {storey: 1, direction: Y}
    no_findings: [stiffness_ratios_average_one]

  - name: the eccentricity given is less than the plan shows
    working: In Y, e = 16000 and re = √((2 × 5000² + 9 × 4000² + 36000²)/10) = 12207, so Re = 1.31.
    with:
      frame: [{storey: 1, direction: X, Re: 0}, {storey: 1, direction: Y, Re: 0.13}]
      masses: [{storey: 1, weight: 7000, x: 20000, y: 5000}]
      elements:
        - {storey: 1, direction: X, stiffness: 1, position: 0}
        - {storey: 1, direction: X, stiffness: 1, position: 10000}
        - {storey: 1, direction: Y, stiffness: 9, position: 0}
        - {storey: 1, direction: Y, stiffness: 1, position: 40000}
    findings: [eccentricity_fits_plan]
