# The lower half of each wall is weighed with the storey below.
building: cases/buildings/warehouse.yaml
cases:
  - name: the wall above has its own thickness
    working: 60 × 2 × 22 × (0.7 + 0.4).
    expect: {wall_subtotal: {1: 2904, 2: 1056}, member_subtotal: {1: 5.5, 2: 0}}
    findings: [take_off_has_openings, stone_assumed_stronger]
    warnings: [out_of_plane_checked]
  - name: a thicker wall above, with its openings
    working: ((120 − 5) × 0.4 + (120 − 20) × 0.7) × 22.
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 400, length: 60}
        - {storey: 2, type: A, thickness: 700, length: 60}
      openings:
        - {storey: 1, type: A, name: door, count: 5, upper_area: 1, lower_area: 3}
        - {storey: 2, type: A, name: window, count: 10, upper_area: 1, lower_area: 2}
    expect: {wall_subtotal: {1: 2552}}
  - name: a face area is split by the length above
    working: (130 × 0.7 + 120 × 0.4) × 22.
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 700, face_area: 250}
        - {storey: 2, type: A, thickness: 400, length: 60}
    expect: {wall_subtotal: {1: 3058}}
    no_findings: [face_area_covers_lengths]
  - name: a face area that leaves out the wall above
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 700, length: 60, face_area: 120}
        - {storey: 2, type: A, thickness: 400, length: 60}
    findings: [face_area_covers_lengths]
  - name: face areas cannot be split
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 400, face_area: 240}
        - {storey: 2, type: A, thickness: 700, face_area: 120}
    findings: [thicker_wall_above_is_split]

  - name: the storey above has a weight and no walls
    working: >-
      The walls go on up, for 2 × 60 × 2 × 0.5 × 22 = 2640 kN, and storey 1 weighs 3245.5 kN. Ai = 1.28 above it, so
      Is = 16000 × 0.3 × 0.6/(3245.5 + 1.28 × 1925.5).
    with:
      storeys:
        - {storey: 1, storey_height: 4, partition_length: 0}
        - {storey: 2, storey_height: 4, partition_length: 0, weight: 1925.5}
      members: [{storey: 1, name: c, count: 1, length: 1000, width: 500, depth: 500}]
      decks: [{storey: 1, deck: d, area: 200, load: 3000}]
      outer_walls:
        - {storey: 1, type: A, thickness: 500, length: 60}
      frame:
        - {storey: 1, direction: X, Aw: 16, SD: 1}
        - {storey: 1, direction: Y, Aw: 16, SD: 1}
        - {storey: 2, direction: X, Aw: 16, SD: 1}
        - {storey: 2, direction: Y, Aw: 16, SD: 1}
    expect: {wall_subtotal: {1: 2640}, Is: {1 X: ~0.505}, risk: some}
    findings: [walls_above_are_listed]
  - name: it has a weight, and its walls are listed for the storey below
    with:
      storeys:
        - {storey: 1, storey_height: 4, partition_length: 0}
        - {storey: 2, storey_height: 4, partition_length: 0, weight: 1925.5}
      members: [{storey: 1, name: c, count: 1, length: 1000, width: 500, depth: 500}]
      decks: [{storey: 1, deck: d, area: 200, load: 3000}]
    expect: {wall_subtotal: {1: 2904}, storey_weight: {2: 1925.5}}
    warnings: [out_of_plane_checked]
  - name: the storey below has a weight, and needs no row for the lower half
    working: 1056 + 600.
    with:
      storeys: [{storey: 1, storey_height: 4, weight: 3500}, {storey: 2, storey_height: 4, partition_length: 0}]
      outer_walls:
        - {storey: 2, type: A, thickness: 400, length: 60}
      members: [{storey: 2, name: none, count: 0}]
      decks: [{storey: 2, deck: d, area: 200, load: 3000}]
    expect: {storey_weight: {1: 3500, 2: 1656}}
    warnings: [out_of_plane_checked]
  - name: the wall above is of another type, and by face area
    working: The 700 mm wall is taken to go on up, for 240 × 0.7 × 22.
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 700, length: 60}
        - {storey: 2, type: B, thickness: 400, face_area: 120}
    expect: {wall_subtotal: {1: 3696}}
    findings: [walls_above_are_listed, lower_half_is_placed]
  - name: a gable has no lower half
    with:
      outer_walls:
        - {storey: 1, type: A, thickness: 700, length: 60}
        - {storey: 2, type: A, thickness: 400, length: 60}
        - {storey: 2, type: gable, thickness: 400, length: 0, face_area: 20}
    expect: {wall_subtotal: {1: 2904, 2: 1232}}
    warnings: [out_of_plane_checked]

  - name: columns are listed for one storey of two
    with: {members: [{storey: 1, name: c, count: 1, length: 1000, width: 500, depth: 500}]}
    expect: {member_subtotal: {2: 0}}
    warnings: [take_off_has_members, out_of_plane_checked]
  - name: and so are openings
    with: {openings: [{storey: 1, type: A, name: door, count: 5, upper_area: 1, lower_area: 3}]}
    findings: [openings_on_every_storey]

  - name: the top storey takes the lower half of a penthouse, and a basement needs no take-off
    working: Storey 2 gains 12 × 1.5 × 0.3 × 22 = 118.8 kN. The strip runs on up, with 25 × 1 × 3 × 0.3 kN more.
    with:
      storeys:
        - {storey: B1, storey_height: 3}
        - {storey: 1, storey_height: 4, partition_length: 0}
        - {storey: 2, storey_height: 4, partition_length: 0}
        - {storey: PH, storey_height: 3, partition_length: 0, weight: 150}
      outer_walls:
        - {storey: 1, type: A, thickness: 700, length: 60}
        - {storey: 2, type: A, thickness: 400, length: 60}
        - {storey: PH, type: A, thickness: 300, length: 12}
      frame:
        - {storey: 1, direction: X, Aw: 16, SD: 1}
        - {storey: 1, direction: Y, Aw: 16, SD: 1}
        - {storey: 2, direction: X, Aw: 10, SD: 1}
        - {storey: 2, direction: Y, Aw: 10, SD: 1}
        - {storey: PH, direction: X, Aw: 1, SD: 1}
        - {storey: PH, direction: Y, Aw: 1, SD: 1}
      panels:
        - {storey: PH, direction: X, name: P, support: pinned, width: 1000, length: 1000, thickness: 300, load: 2}
        - {storey: 2, direction: X, name: P, support: pinned, width: 1000, length: 1000, thickness: 400, load: 8}
    expect:
      wall_subtotal: {2: 1174.8, 1: 2904}
      storey_above: {B1: 1}
      axial_top: {2 X P: 32500}
