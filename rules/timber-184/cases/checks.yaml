# Slips and doubts.
building: cases/buildings/one-storey.yaml
cases:
- name: no wall one way
  with:
    timber_walls:
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  expect:
    Iw: {1 X: 0.25}
  findings: [walls_listed]
- name: an end with no wall
  with:
    timber_walls:
    - {storey: 1, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  expect:
    sufficiency_a: {1 X: 0}
  findings: [ends_have_walls]
- name: a bare wall
  with:
    timber_walls:
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: X, name: W1, length: 1, zone: middle, joint: conforming}
  findings: [wall_described]
- name: crossed braces of no size
  with:
    timber_walls:
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: X, name: W1, length: 1, zone: middle, joint: conforming, crossed: true, face: gypsum}
  findings: [crossed_has_brace]
- name: an end taller than the building
  with:
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, end_storeys_a: 2}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, end_storeys_a: 2}
  errors: [end_storeys_possible]
- name: deep snow that is not counted
  with: {snow_depth: 1.5}
  findings: [snow_counted]
- name: a wall is left out
  with:
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, plan_wall_length: 9.82}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, plan_wall_length: 9.82}
  findings: [walls_add_up]
- name: a floor too small for its walls
  with:
    storeys:
    - {storey: 1, floor_area: 4, floor_above: braced}
  findings: [walls_fit_floor]
- name: an end ten times too small
  with:
    frame:
    - {storey: 1, direction: X, end_area_a: 1, end_area_b: 10}
    - {storey: 1, direction: Y, end_area_a: 1, end_area_b: 10}
  findings: [ends_fit_floor]
- name: areas that do not add up
  with: {total_floor_area: 80}
  findings: [floors_add_up]
- name: a basement and a penthouse move nothing
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
    - {storey: B1, floor_area: 20}
    - {storey: PH, floor_area: 8}
  expect:
    Iw: {1 X: ~2.0357, 1 Y: ~2.0357}
  findings: [storey_assessed]
