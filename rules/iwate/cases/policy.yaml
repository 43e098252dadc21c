building: cases/buildings/one-storey.yaml
cases:
  - name: a school
    with: {facility: school}
    expect: {Iso: 0.7, CTU_SD_target: 0.35}
    no_findings: [use_stated]

  - name: a use index that lowers a school's target
    with: {facility: school, U: 1}
    expect: {Iso: 0.6}
    findings: [school_target_kept]

  - name: Iso alone is raised for a school
    with: {facility: school, U: 1, Iso: 0.7}
    expect: {CTU_SD_target: 0.3}
    no_findings: [school_target_kept]

  - {name: a general building, with: {facility: general}, expect: {Iso: 0.6}}
  - {name: no use is stated, expect: {Iso: 0.6}, findings: [use_stated]}
  - {name: the first level for a frame, with: {diagnosis_level: 1}, findings: [second_level_is_the_norm]}

  - name: the third level
    with:
      diagnosis_level: 3
      frame: [{storey: 1, direction: X, Is: 0.7, CTU_SD: 0.4}, {storey: 1, direction: Y, Is: 0.7, CTU_SD: 0.4}]
    findings: [third_level_by_arrangement]

  - name: a wall structure
    working: 500000 mm² × 2.0 = 1000 kN.
    with:
      diagnosis_level: 1
      wall_structure: whole
      members: &walls
        - {storey: 1, direction: X, name: W1, kind: wall, area: 500000}
        - {storey: 1, direction: Y, name: W1, kind: wall, area: 500000, unit_strength: 1.5}
    expect: {Is: {1 X: 1.0, 1 Y: 0.75}, route: null, ask_wall_structure: true, ask_hoops: false}
    no_findings: [second_level_is_the_norm]

  - name: the wall part of a mixed structure
    with: {diagnosis_level: 1, wall_structure: part, members: *walls}
    expect: {Is: {1 X: 0.5}}

  - {name: other walls have no unit strength, with: {diagnosis_level: 1, members: *walls}, errors: [missing-input]}

  - name: cantilevers
    with:
      cantilevers:
        - {name: G1, kind: beam, length: 2.0}
        - {name: G2, kind: beam, length: 1.99}
        - {name: S1, kind: slab, length: 1.5, adequate: false}
        - {name: S2, kind: slab, length: 1.49}
        - {name: R1, kind: rooftop, length: 2.0, adequate: true}
        - {name: R2, kind: rooftop, length: 1.99}
    expect:
      cantilever_needs_check: {G1: true, G2: false, S1: true, S2: false, R1: true, R2: false}
      ask_cantilevers: false
    findings: [cantilever_checked, cantilever_adequate]

  - name: an inadequate cantilever shows in the checklist
    with: {cantilevers: [{name: S1, kind: slab, length: 1.5, adequate: false}]}
    expect: {checklist_status: {1-15: inadequate}}

  - name: short cantilevers need no check
    with: {cantilevers: [{name: S2, kind: slab, length: 1.49}]}
    expect: {checklist_status: {1-15: may_omit}}

  - name: answers close their entries
    with:
      checklist:
        - {item: 1-5, answer: done}
        - {item: 1-10, answer: departs, remark: 多雪区域の値による}
        - {item: 2-1, answer: done}
        - {item: 2-6, answer: not_applicable}
    expect:
      checklist_applies: {1-5: true, 1-9: false, 4-5: true, 5-7: false}
      checklist_status:
        {1-5: done, 1-9: not_asked, 1-10: departs, 2-1: done, 2-6: not_applicable, 4-5: open, 4-6: open, 5-7: not_asked}
    findings: [no_departure, checklist_complete]
