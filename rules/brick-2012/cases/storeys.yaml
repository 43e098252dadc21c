building: cases/buildings/office.yaml
cases:
  - name: tests are pooled, and a weak storey is warned of
    working: The six tests give 0.375 − 0.247/2 = 0.252, so Is = 24000 × 0.252 × 0.6/6000.
    expect: {tau_w: ~0.252, Is: {1 X: ~0.604}, risk: low}
    warnings: [storey_joints_weaker, out_of_plane_checked]
  - name: the strength is adopted by storey
    working: 0.15 − 0.01/2 = 0.145, so Is = 24000 × 0.145 × 0.6/6000. Storey 2 has 0.59, over the cap.
    with: {strength_by_storey: true}
    expect: {storey_tau_w: {1: 0.145, 2: 0.45}, storey_ft: {1: 0.145}, Is: {1 X: 0.348}, risk: some}
    warnings: [out_of_plane_checked]
  - name: a storey with no tests takes the weakest storey's
    with: {strength_by_storey: true, joint_tests: [{storey: 2, name: a, strength: 0.2}]}
    expect: {storey_tau_w: {1: 0.2, 2: 0.2}}
  - name: a smaller difference is warned of where it decides
    working: Pooled, 0.29 − 0.067/2 = 0.257 gives Is = 0.616. Storey 1 alone has 0.225, for 0.54.
    with:
      joint_tests:
        - {storey: 1, name: J1, strength: 0.22}
        - {storey: 1, name: J2, strength: 0.23}
        - {storey: 1, name: J3, strength: 0.24}
        - {storey: 2, name: J1, strength: 0.34}
        - {storey: 2, name: J2, strength: 0.35}
        - {storey: 2, name: J3, strength: 0.36}
    expect: {Is: {1 X: ~0.616}}
    warnings: [pooled_tests_decide, out_of_plane_checked]
  - name: there are no tests to adopt
    with: {strength_by_storey: true, joint_tests: null, shear_strength: 0.3}
    expect: {storey_tau_w: {1: 0.3}}
    findings: [by_storey_needs_tests]
  - name: tests that leave no strength
    with:
      deviation_factor: 2
      panels:
        - {storey: 1, direction: X, name: P, support: pinned, thickness: 300, length: 1000,
           weight: 20000, axial_top: 90000}
    errors: [tests_leave_strength]

  - name: a penthouse is carried and a basement is not, and neither is in n
    working: Storey 2 has 24000 × 0.3 × 0.6/(3600 × 4/3), and storey 1 has 4320/6600.
    with:
      Ai_method: simple
      joint_tests: null
      shear_strength: 0.3
      storeys:
        - {storey: PH, storey_height: 3, weight: 600}
        - {storey: 2, storey_height: 3.5, weight: 3000}
        - {storey: 1, storey_height: 3.5, weight: 3000}
        - {storey: B1, storey_height: 3, weight: 5400}
    expect: {storey_count: 2, Is: {2 X: 0.9, 1 X: 36/55, PH1 X: null, B1 X: null}, risk: low}
    findings: [storey_left_unjudged]
    warnings: [out_of_plane_checked]
  - name: each is judged where its walls are given
    working: The penthouse has 2000 × 0.3 × 0.6/(600 × 5/3), and the basement 40000 × 0.3 × 0.6/12000.
    with:
      Ai_method: simple
      joint_tests: null
      shear_strength: 0.3
      storeys:
        - {storey: PH, storey_height: 3, weight: 600}
        - {storey: 2, storey_height: 3.5, weight: 3000}
        - {storey: 1, storey_height: 3.5, weight: 3000}
        - {storey: B1, storey_height: 3, weight: 5400}
      frame:
        - {storey: PH, direction: X, Aw: 2, SD: 1}
        - {storey: PH, direction: Y, Aw: 2, SD: 1}
        - {storey: 2, direction: X, Aw: 24, SD: 1}
        - {storey: 2, direction: Y, Aw: 24, SD: 1}
        - {storey: 1, direction: X, Aw: 24, SD: 1}
        - {storey: 1, direction: Y, Aw: 24, SD: 1}
        - {storey: B1, direction: X, Aw: 40, SD: 1}
        - {storey: B1, direction: Y, Aw: 40, SD: 1}
    expect: {Is: {PH1 X: 0.36, B1 X: 0.6}, risk: some}
  - name: a sound penthouse does not raise T
    working: (0.85 + 0.95)/2, and not (0.85 + 0.95 + 1)/3.
    with:
      T: null
      storeys:
        - {storey: PH, storey_height: 3, weight: 600}
        - {storey: 2, storey_height: 3.5, weight: 3000}
        - {storey: 1, storey_height: 3.5, weight: 3000}
        - {storey: B1, storey_height: 3, weight: 5400}
      defects:
        - {storey: 1, part: wall, defect: a, extent: wide}
        - {storey: 2, part: wall, defect: a, extent: partial}
        - {storey: PH, part: wall, defect: a, extent: none}
    expect: {T: 0.9}
    no_findings: [every_storey_surveyed]
  - name: a basement that only another table has
    with: {defects: [{storey: B1, part: wall, defect: a, extent: wide}]}
    errors: [storey_exists]
