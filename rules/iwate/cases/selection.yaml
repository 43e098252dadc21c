building: cases/buildings/one-storey.yaml
cases:
  - name: (b) governs
    working: >-
      In X, (a) is 400 × 3 = 1200, and (b) is 100 + 0.72 × 400 = 388. In Y the cause is a brittle column, and (b) is
      (100 + 0.65 × 800) × 0.8 = 496.
    with:
      frame: &eccentric [{storey: 1, direction: X, eccentricity_l: 0.2}, {storey: 1, direction: Y, Re: 0.2}]
      members:
        - {storey: 1, direction: X, name: W1, kind: shear_wall, strength: 100, causes_eccentricity: true}
        - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 400, F: 3.0}
        - &wall {storey: 1, direction: Y, name: W1, kind: shear_wall, strength: 800}
        - {storey: 1, direction: Y, name: B1, kind: brittle_column, strength: 100, second_class: false,
           causes_eccentricity: true}
    expect:
      E0_a: {1 X: 1.2, 1 Y: 0.8}
      exception_adopted: {1 X: b, 1 Y: b}
      Is: {1 X: 0.388, 1 Y: 0.496}
      Fu: {1 X: 1, 1 Y: 0.8}
      CTU_SD: {1 X: 0.388, 1 Y: 0.62}
      route: {1 Y: route_0_1}
    no_findings: [eccentricity_known]

  - name: (b) leaves out what fails first, and (a) may have a weight of its own
    working: >-
      X has (a) = 100 × 3 / 250 = 1.2 and (b) = (300 + 100 + 200) × 1.5 / 1000 = 0.9.
      Y has (b) = (300 + 0.86 × 500) × 1.135 / 1000 = 0.82855.
    with:
      frame: [{storey: 1, direction: X, Re: 0.2, flexible_weight: 250}, {storey: 1, direction: Y, Re: 0.2}]
      members:
        - {storey: 1, direction: X, name: W0, kind: shear_wall, strength: 500, in_flexible_frame: false}
        - {storey: 1, direction: X, name: W1, kind: flexural_wall, strength: 300, F: 1.5, causes_eccentricity: true}
        - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 100, F: 3.0}
        - {storey: 1, direction: X, name: C2, kind: flexural_column, strength: 200, F: 3.0, in_flexible_frame: false}
        - {storey: 1, direction: Y, name: W1, kind: flexural_wall, strength: 300, F: 1.135, causes_eccentricity: true}
        - {storey: 1, direction: Y, name: C1, kind: flexural_column, strength: 500, F: 3.0}
    expect: {E0_a: {1 X: 1.2}, Is: {1 X: 0.9, 1 Y: 0.82855}}

  - name: naming the members to extract leaves the others out
    working: X has (a) = 100 × 2 / 500 = 0.4, where C2 as well would make it 1.6. (b) is 600 + 0.72 × 400 = 888.
    with:
      frame: &partial [{storey: 1, direction: X, Re: 0.2, flexible_weight: 500}, {storey: 1, direction: Y, Re: 0.1}]
      members:
        - &cause {storey: 1, direction: X, name: W1, kind: shear_wall, strength: 600, causes_eccentricity: true}
        - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 100, F: 2.0, in_flexible_frame: true}
        - &unmarked {storey: 1, direction: X, name: C2, kind: flexural_column, strength: 300, F: 2.0}
        - *wall
    expect: {E0_a: {1 X: 0.4}, Is: {1 X: 0.4}}
    no_findings: [flexible_weight_has_its_members]

  - name: a weight for the extracted frames, with no member named
    with: {frame: *partial, members: [*cause, *unmarked, *wall]}
    findings: [flexible_weight_has_its_members]

  - name: full strengths in formula (4) change nothing where (b) governs
    working: (a) is 500 + 0.72 × 100 = 572, or 600 in full. (b) is (100 + 0.65 × 500 + 0.51 × 100) × 0.8 = 380.8.
    with:
      frame: [{storey: 1, direction: X, Re: 0.2}, {storey: 1, direction: Y, Re: 0.1}]
      members:
        - {storey: 1, direction: X, name: B1, kind: brittle_column, strength: 100, second_class: false,
           causes_eccentricity: true}
        - {storey: 1, direction: X, name: W1, kind: shear_wall, strength: 500}
        - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 100, F: 2.0}
        - *wall
    expect: {E0_a: {1 X: 0.572}, E0_ductility_in_full: {1 X: 0.6}, E0_in_full: {1 X: 0.3808}, E0: {1 X: 0.3808}}
    no_findings: [contribution_changes_E0]

  - {name: an eccentric storey needs its cause, with: {frame: *eccentric}, errors: [refused]}

  - name: the frames extracted weigh no more than the storey
    with:
      frame: [{storey: 1, direction: X, Re: 0.2, flexible_weight: 1001}, {storey: 1, direction: Y}]
      members: [{storey: 1, direction: X, name: W1, kind: shear_wall, strength: 100, causes_eccentricity: true}, *wall]
    errors: [flexible_weight_is_a_part]

  - name: route 3 by formula (5) with the brittle columns, and route 5 by choice
    working: X has (900 + 0.51 × 100) × 0.8 = 760.8. Y gives up 800 for (100 + 0.65 × 800) × 0.8 = 496.
    with:
      frame: [{storey: 1, direction: X}, {storey: 1, direction: Y, F_max: 0.8}]
      members:
        - {storey: 1, direction: X, name: B1, kind: brittle_column, strength: 900, second_class: false}
        - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 100, F: 2.0}
        - *wall
        - {storey: 1, direction: Y, name: B1, kind: brittle_column, strength: 100, second_class: false}
    expect:
      route: {1 X: route_3, 1 Y: route_5}
      brittle_second_class: {1 X: false, 1 Y: false}
      Is: {1 X: 0.7608, 1 Y: 0.496}
    findings: [eccentricity_known]

  - name: ignoring a column, and the column with the least ηu/η
    working: >-
      C1 is ignored, which leaves 500 + 0.72 × 200 = 644 against √(500² + 400²) = 640.3. C2 has 0.4 / 0.55, and C3 the
      greater η but 0.5 / 0.6. So Is = 0.644 × (0.4 / 0.55)².
    with:
      built: 1971-01
      members:
        - {storey: 1, direction: X, name: W1, kind: shear_wall, strength: 500}
        - {storey: 1, direction: X, name: C1, kind: shear_column, strength: 900}
        - {storey: 1, direction: X, name: C2, kind: flexural_column, strength: 100, F: 2.0}
        - {storey: 1, direction: X, name: C3, kind: flexural_column, strength: 100, F: 2.0}
        - *wall
      wall_columns:
        - &ignored {storey: 1, direction: X, line: A, name: C1, width: 500, depth: 500, column_Fc: 20, hoop_pitch: 100,
                    NL: 1000, NE: 2000, treatment: ignore}
        - &reduces {storey: 1, direction: X, line: B, name: C2, width: 500, depth: 500, column_Fc: 20, hoop_pitch: 101,
                    NL: 1000, NE: 1750, treatment: second_class}
        - {storey: 1, direction: X, line: C, name: C3, width: 500, depth: 500, column_Fc: 20, hoop_pitch: 100,
           NL: 1000, NE: 2000, treatment: second_class}
    expect:
      route: {1 X: route_2B, 1 Y: route_1}
      Is: {1 X: ~0.34063}
      CTU_SD: {1 X: 0.644}
      close_hoops: {1 X: false, 1 Y: null}
      ordinary_columns: {1 X: false}
      over_axial_limit: {1 X: true}
      built_from_1971: {1 X: true}
      has_regrouped_column: {1 X: true}
    findings: [strength_at_long_term_load]

  - name: a highly loaded second-class column also limits F
    working: (100 + 300) × 1.5 = 600, where C3 on its own would give 960. Is = 0.6 × (0.4 / 0.55)².
    with:
      members:
        - {storey: 1, direction: X, name: C2, kind: flexural_column, strength: 100, F: 1.5}
        - &ductile {storey: 1, direction: X, name: C3, kind: flexural_column, strength: 300, F: 3.2}
        - *wall
      wall_columns: [*reduces]
    expect: {F_limit: {1 X: 1.5}, Is: {1 X: ~0.31736}}
    no_findings: [second_class_in_both]

  - name: unless the schedule clears it, which is reported
    with:
      members:
        - {storey: 1, direction: X, name: C2, kind: flexural_column, strength: 100, F: 1.5, second_class: false}
        - *ductile
        - *wall
      wall_columns: [*reduces]
    expect: {F_limit: {1 X: 3.2}}
    findings: [second_class_in_both]

  - name: a given E0 is reduced, and a given Is is not
    working: 1.21 × (0.4 / 0.55)² = 0.64.
    with:
      members: null
      frame:
        - {storey: 1, direction: X, E0: 1.21, CTU_SD: 0.5}
        - {storey: 1, direction: Y, E0: 0.6, Is: 0.7, CTU_SD: 0.5, Re: 0.2}
      wall_columns: [*ignored, *reduces]
    expect: {Is: {1 X: 0.64, 1 Y: 0.7}, route: null}
    findings: [given_index_allows_for_columns, given_index_allows_for_eccentricity, Is_agrees_with_E0]

  - name: a given Is needs CTU·SD
    with: {frame: [{storey: 1, direction: X, Is: 0.9}, {storey: 1, direction: Y}]}
    errors: [refused]

  - name: a column is second-class or it is not, and is in the schedule
    with:
      members: [{storey: 1, direction: X, name: C1, kind: shear_column, strength: 900, second_class: true}, *wall]
      wall_columns: [*ignored, *reduces]
    errors: [load_passed_on_or_not, column_in_the_schedule]

  - name: the exemptions of 別紙1
    with:
      members:
        - *wall
        - {storey: 1, direction: X, name: a, kind: brittle_column, strength: 100, attached_wall: cross_wall,
           attached_thickness: 120, attached_opening_ratio: 0}
        - {storey: 1, direction: X, name: b, kind: brittle_column, strength: 100, attached_wall: cross_wall,
           attached_thickness: 120, attached_opening_ratio: 0.4, opening_beside: false}
        - {storey: 1, direction: X, name: c, kind: brittle_column, strength: 100, attached_wall: cross_wall,
           attached_thickness: 120, attached_opening_ratio: 0.4, opening_beside: true}
        - {storey: 1, direction: X, name: d, kind: brittle_column, strength: 100, attached_wall: cross_wall,
           attached_thickness: 120, attached_opening_ratio: 0.41}
        - {storey: 1, direction: X, name: e, kind: brittle_column, strength: 100, attached_wall: cross_wall,
           attached_thickness: 119}
        - {storey: 1, direction: X, name: f, kind: shear_column, strength: 100, attached_wall: wing_wall,
           attached_thickness: 120, attached_length: 2.0}
        - {storey: 1, direction: X, name: g, kind: shear_column, strength: 100, attached_wall: wing_wall,
           attached_thickness: 120, attached_length: 1.99}
        - {storey: 1, direction: X, name: h, kind: shear_column, strength: 100}
        - {storey: 1, direction: X, name: C2, kind: shear_column, strength: 100, attached_wall: wing_wall,
           attached_thickness: 120, attached_length: 2.0}
      wall_columns: [*reduces]
    expect:
      is_second_class:
        {1 X a: false, 1 X b: false, 1 X c: true, 1 X d: true, 1 X e: true, 1 X f: false, 1 X g: true, 1 X h: true,
         1 X C2: true}
