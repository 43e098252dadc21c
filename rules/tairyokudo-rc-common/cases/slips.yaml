# Readings that the rest of the survey makes unlikely.
building: cases/buildings/sound.yaml
cases:
  - name: a careful survey
    with: {age: 50, carbonation: [4.5, 2.0, 3.7, 2.7], cover: [5.0, 2.6, 0.6, 2.5], design_strength: 18}
    warnings: []
    no_findings: [carbonation_fits_age, carbonation_readings_agree, cover_not_too_deep, cover_not_too_thin]
  - name: cores of over two and a half times the design strength
    with: {design_strength: 9}
    findings: [cores_fit_design_strength]
  - name: cores of 55 in an old school
    with: {age: 45, cores: [{storey: 1, strength: 55}, {storey: 1, strength: 52}, {storey: 1, strength: 58}]}
    findings: [cores_fit_age]
  - name: carbonation of 6 cm at 25 years
    working: 0.37 √25 = 1.85.
    with: {age: 25, carbonation: [6, 5, 7, 6]}
    findings: [carbonation_fits_age]
  - name: one reading of 8 for 0.8
    with: {carbonation: [1.2, 8, 1.5, 1.0]}
    findings: [carbonation_readings_agree]
  - name: one reading of 0.3 for 3
    with: {carbonation: [2.8, 0.3, 3.2, 2.6]}
    findings: [carbonation_not_too_shallow]
  - name: one cover of 9 for 0.9
    with: {cover: [1.2, 9, 1.5, 1.0]}
    findings: [cover_not_too_deep]
  - name: one cover of 0.3 for 3
    with: {cover: [2.8, 0.3, 3.2, 2.6]}
    findings: [cover_not_too_thin]
  - name: settlement in mm
    with:
      settlement: [{storey: 1, direction: X, difference: 6, span: 450}, {storey: 1, direction: Y, difference: 4, span: 700}]
    findings: [settlement_not_too_steep]
  - name: a span in mm
    with:
      settlement: [{storey: 1, direction: X, difference: 2, span: 4500}, {storey: 1, direction: Y, difference: 1, span: 7000}]
    warnings: [settlement.span]
  - name: settlement on two storeys of three
    with:
      storeys_above: 3
      settlement: &two_storeys
        - {storey: 1, direction: X, difference: 0.5, span: 450}
        - {storey: 1, direction: Y, difference: 0.5, span: 700}
        - {storey: 2, direction: X, difference: 0.5, span: 450}
        - {storey: 2, direction: Y, difference: 0.5, span: 700}
    warnings: [settlement_on_every_storey]
  - name: settlement on both of two storeys
    with: {settlement: *two_storeys}
    warnings: []
  - name: settlement that costs points, with nothing said of cracks
    with:
      settlement: [{storey: 1, direction: X, difference: 1, span: 400}, {storey: 1, direction: Y, difference: 1, span: 700}]
    findings: [settlement_cracks_stated]
  - name: a burnt storey larger than the building
    with: {total_floor_area: 1200, fire: [{storey: 1, floor_area: 4000, s2: 100}]}
    warnings: [burnt_storey_fits_building]
  - name: a fire in the history, with no areas
    with: {damage_history: [{kind: 火災, year: H3}]}
    warnings: [recorded_fire_measured]
  - name: a seaside school in Nagano
    with: {prefecture: 長野県, seismic_zone: null, coast_distance: 6}
    findings: [coast_fits_prefecture]
  - name: an inland school in Okinawa
    with: {prefecture: 沖縄県, coast_distance: 30}
    findings: [coast_fits_prefecture]
  - name: a burnt storey of 3000 m² for 300
    with: {fire: [{storey: 1, floor_area: 3000, s2: 100}]}
    findings: [burnt_storey_of_a_school]
