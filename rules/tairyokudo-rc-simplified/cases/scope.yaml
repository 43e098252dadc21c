# The three conditions of use (8), and the items that cannot be left out.
building: cases/buildings/sound.yaml
cases:
  - name: just under 200 m²
    with: {total_floor_area: 199.9}
    expect: {score: 10000}
  - name: 200 m²
    with: {total_floor_area: 200}
    errors: [small_building]
  - name: a diagnosed building
    with: {seismic_basis: diagnosed}
    errors: [never_diagnosed]
  - name: not clearly low
    with: {clearly_low: false}
    errors: [clearly_low_durability]
  - name: no total floor area
    with: {total_floor_area: null}
    errors: [total_floor_area]
  - name: no seismic basis
    with: {seismic_basis: null}
    errors: [seismic_basis]
  - name: no clearly low
    with: {clearly_low: null}
    errors: [clearly_low]
  - name: no diagnosis
    with: {diagnosis: null}
    errors: [diagnosis]
  - name: no corrosion ranks
    with: {corrosion_ranks: null}
    errors: [corrosion_ranks]
  - name: no condition ranks
    with: {condition_ranks: null}
    errors: [condition_ranks]
  - name: no age
    with: {age: null}
    errors: [age]
  - name: the date of a diagnosis
    with: {diagnosed: 2005-03}
    errors: [never_diagnosed]
  - name: a second-level diagnosis
    with: {diagnosis_level: 2}
    errors: [never_diagnosed]
  - name: settlement cracks with no rank
    with: {settlement_ranks: null, settlement_cracks: true}
    errors: [cracked_settlement_measured]
  - name: measured settlement with no rank
    with:
      settlement_ranks: null
      settlement:
        - {storey: 1, direction: X, difference: 5.0, span: 1000}
        - {storey: 1, direction: Y, difference: 0, span: 1000}
    errors: [cracked_settlement_measured]
  - name: only what is on the form
    no_findings: [no_steel_roof, no_material_tests, foundation_by_type_only]
  - name: a steel roof is reported, and not counted
    with: {steel_roof: true}
    expect: {structural: 100}
    findings: [no_steel_roof]
  - name: material tests are reported, and not counted
    with:
      chloride: 0.2
      cores:
        - {storey: 1, strength: 9}
        - {storey: 1, strength: 9}
        - {storey: 1, strength: 9}
        - {storey: 1, strength: 9}
        - {storey: 1, strength: 9}
        - {storey: 1, strength: 9}
    expect: {score: 10000}
    findings: [no_material_tests]
  - name: ground conditions are reported, and not counted
    with: {liquefaction_index: 12}
    expect: {score: 10000}
    findings: [foundation_by_type_only]
  - name: a part with no rank
    with: {corrosion_ranks: [1, 1]}
    findings: [every_part_ranked]
  - name: settlement ranked on the walls alone
    with: {settlement_ranks: [1]}
    findings: [both_parts_ranked_for_settlement]
  - name: ample walls beside a low Is
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.9}, {storey: 1, direction: Y, Is: 0.72, ample_walls: true}]}
    expect: {q_least: 0.8}
    findings: [Is_before_ample_walls]
  - name: an Is of 6.3 for 0.63, beside ample walls
    building: cases/buildings/store.yaml
    with:
      diagnosis: [{storey: 1, direction: X, Is: 6.3}, {storey: 1, direction: Y, ample_walls: true}]
      condition_ranks: [2, 2, 1]
    warnings: [Is_fits_its_neighbours]
