# The lesser of stone and joint.
building: cases/buildings/house.yaml
cases:
  - name: tests of the stone do not lift the joints in compression
    working: >-
      The joints have 10 × 0.07. At mid-height σc = 352.5/600 and σb = 16.875/60, so the ratio is
      (0.5875 + 0.281)/0.7 = 1.241, Kmin = 0.806 and Is = 0.6 × 0.806.
    with:
      shear_strength: 0.07
      stone_strength: 28.6
      compression_tests: [28.6, 33.9, 39.4]
      height: 3
      storeys: [{storey: 1, storey_height: 3, weight: 1500}]
      frame:
        - {storey: 1, direction: X, Aw: 24, SD: 1}
        - {storey: 1, direction: Y, Aw: 24, SD: 1}
      panels:
        - {storey: 1, direction: X, name: P, support: pinned, width: 1000, length: 1000, thickness: 600, load: 330}
        - {storey: 1, direction: Y, name: P, support: pinned, width: 1000, length: 1000, thickness: 600, load: 330}
    expect: {fc: 0.7, Kmin: {1 X: ~0.806}, Is: {1 X: ~0.483}, risk: some}
    findings: [panel_load_fits_width]
  - name: nor do the stone's strengths, where they are given as the wall's
    with: {compressive_strength: 28.6, tensile_strength: 2.86}
    expect: {fc: 2, ft: 0.2}
    findings: [joints_limit_given_strengths]
  - name: a soft stone that is only among the tests
    with: {shear_strength: 0.45, compression_tests: [2.5, 3]}
    findings: [tested_stone_is_stronger]
  - name: each storey takes its weakest test, up to the strength of the stone
    with:
      shear_strength: null
      strength_by_storey: true
      stone_strength: 3.5
      joint_tests:
        - {storey: 1, name: J1, strength: 0.2}
        - {storey: 1, name: J2, strength: 0.3}
        - {storey: 2, name: J1, strength: 0.4}
        - {storey: 2, name: J2, strength: 0.5}
    expect: {storey_tau_w: {1: 0.2, 2: 0.35}, fc: 2}
  - name: a storey with no tests takes the weakest of all
    with:
      shear_strength: null
      strength_by_storey: true
      joint_tests:
        - {storey: 1, name: J1, strength: 0.2}
        - {storey: 1, name: J2, strength: 0.3}
    expect: {storey_tau_w: {2: 0.2}}
