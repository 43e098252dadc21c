# Fire damage (3.2.3 ⑦).
building: cases/buildings/sound.yaml
cases:
  - name: no fire
    expect: {fire_factor: 1.0}
    findings: [no_fire_recorded]
  - name: 図5.4
    working: Storey 1 governs at S = 0.35. Its grade of 0.825 is printed as 0.82, but 3.2.1 rounds it up.
    with:
      fire:
        - {storey: 3, floor_area: 100, s3: 40, s4: 20}
        - {storey: 2, floor_area: 100, s2: 40, s4: 15}
        - {storey: 1, floor_area: 100, s1: 20, s3: 30}
    expect: {burnt_area: {1: 35, 2: 33.75, 3: 25}, fire_factor: 0.83}
    no_findings: [no_fire_recorded]
  - name: S = 0
    with: {fire: [{storey: 1, floor_area: 100, s1: 0}]}
    expect: {fire_factor: 1.0}
  - name: S = 1
    with: {fire: [{storey: 1, floor_area: 100, s1: 100}]}
    expect: {fire_factor: 0.5}
  - name: the worst storey is the one with the largest share
    working: Storey 2 has S = 0.4, against 0.2 on storey 1.
    with: {fire: [{storey: 1, floor_area: 400, s1: 80}, {storey: 2, floor_area: 100, s1: 40}]}
    expect: {fire_factor: 0.8}
  - name: more area burnt than the storey has
    with: {fire: [{storey: 1, floor_area: 100, s3: 60, s4: 41}]}
    errors: [fire_areas_fit]
  - name: a storey with no burnt area stated
    with: {fire: [{storey: 1, floor_area: 100}]}
    errors: [fire_areas_given]
  - name: a row of zeros, as on the forms of the model schools
    with: {fire: [{storey: 1, floor_area: 0, s1: 0, s2: 0, s3: 0, s4: 0}]}
    expect: {fire_factor: 1.0}
