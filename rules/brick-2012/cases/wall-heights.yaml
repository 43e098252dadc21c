building: cases/buildings/hall.yaml
cases:
  - name: walls as high as their storey
    expect: {thickness_to_height: {1 X: 3/40}, Is: {1 X: ~0.628, 1 Y: ~0.628}, risk: low}
    findings: [wall_height_assumed, walls.end_wall, walls.through_joint]
    warnings: [out_of_plane_checked]
  - name: g3 takes the height of the wall
    working: 300/6500 is under 1/20, so G = 0.8, SD = 0.9 and Is = 0.628 × 0.9.
    with:
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
        - {storey: 1, direction: Y, name: c, length: 5000, thickness: 300, opening_height: 2000, position: 0, height: 6500}
        - {storey: 1, direction: Y, name: d, length: 5000, thickness: 300, opening_height: 2000, position: 9000, height: 6500}
    expect: {G_g3: {1 X: 1, 1 Y: 0.8}, SD: {1 Y: 0.9}, Is: {1 Y: ~0.565}, risk: some}
  - name: each wall is held against its own height
    working: 500/6500 and 300/4000 are both over 1/15. The 100 mm wall is no shear wall.
    with:
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
        - {storey: 1, direction: Y, name: c, length: 5000, thickness: 500, opening_height: 2000, position: 0, height: 6500}
        - {storey: 1, direction: Y, name: d, length: 5000, thickness: 300, opening_height: 2000, position: 9000}
        - {storey: 1, direction: Y, name: e, length: 5000, thickness: 100, opening_height: 2000, position: 4000}
    expect: {thickness_to_height: {1 Y: 3/40}, G_g3: {1 Y: 1}}
  - name: a given thickness is held against the tallest wall, which no panel reaches
    working: 300/5000 is between 1/20 and 1/15.
    with:
      frame:
        - {storey: 1, direction: X, room_length: 9000, wall_thickness: 300}
        - {storey: 1, direction: Y, room_length: 9000, wall_thickness: 300}
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0, height: 5000}
        - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
        - {storey: 1, direction: Y, name: c, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: Y, name: d, length: 5000, thickness: 300, opening_height: 2000, position: 9000}
      panels:
        - {storey: 1, direction: X, name: P, support: pinned, thickness: 300, length: 1000,
           weight: 22000, axial_top: 30000}
    expect: {G_g3: {1 X: 0.9, 1 Y: 1}}
    findings: [span_fits_walls, span_assumed]

  - name: no wall counts in one direction
    working: 190 mm is under the 200 mm of 4条1. The walls along X are symmetrical, so they keep their 0.628.
    with:
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
        - {storey: 1, direction: Y, name: c, length: 5000, thickness: 190, opening_height: 2000, position: 0}
        - {storey: 1, direction: Y, name: d, length: 5000, thickness: 190, opening_height: 2000, position: 9000}
    expect: {Qu: {1 Y: 0}, Is: {1 X: ~0.628, 1 Y: 0}, q: {1 Y: 0}, SD2: {1 Y: 1/3}, risk: high}
    findings: [some_wall_counts]
  - name: none counts in either
    with:
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 190, opening_height: 2000, position: 0}
        - {storey: 1, direction: Y, name: c, length: 500, thickness: 300, opening_height: 2000, position: 0}
    expect: {Is: {1 X: 0, 1 Y: 0}, risk: high}
  - name: the one wall that counts resists no twist
    working: Fe is 1.5, so Is = 1.5 m² × 300 × 0.6 / (860 × 1.5).
    with:
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: Y, name: c, length: 5000, thickness: 190, opening_height: 2000, position: 0}
    expect: {Is: {1 X: 9/43, 1 Y: 0}}
  - name: a direction given as having no wall needs no shape index
    with:
      frame: [{storey: 1, direction: X, SD: 1}, {storey: 1, direction: Y, Aw: 0}]
      walls:
        - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
        - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
    expect: {Is: {1 X: ~0.628, 1 Y: 0}}
