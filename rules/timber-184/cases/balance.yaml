# Every cell of 別表第4, at the edges of its bands.
building: cases/buildings/one-storey.yaml
cases:
- name: ends of 0.1 and 0.32, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 0.32}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.1 and 0.32, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 0.32}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.1 and 0.32, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 0.32}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.32 and 0.33, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.32}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.7}
- name: ends of 0.32 and 0.33, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.32}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.5}
- name: ends of 0.32 and 0.33, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.32}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.3}
- name: ends of 0.66 and 0.1, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.1}
  expect:
    E: {1 X: 0.6}
- name: ends of 0.66 and 0.1, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.1}
  expect:
    E: {1 X: 0.45}
- name: ends of 0.66 and 0.1, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.1}
  expect:
    E: {1 X: 0.3}
- name: ends of 0.1 and 1, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.6}
- name: ends of 0.1 and 1, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.45}
- name: ends of 0.1 and 1, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.1}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.3}
- name: ends of 0.33 and 0.65, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.33}
    sufficiency_b: {1 X: 0.65}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.33 and 0.65, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.33}
    sufficiency_b: {1 X: 0.65}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.33 and 0.65, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.33}
    sufficiency_b: {1 X: 0.65}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.66 and 0.33, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.8}
- name: ends of 0.66 and 0.33, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.8}
- name: ends of 0.66 and 0.33, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.33}
  expect:
    E: {1 X: 0.75}
- name: ends of 0.65 and 1, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.65}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.75}
- name: ends of 0.65 and 1, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.65}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.75}
- name: ends of 0.65 and 1, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.65}
    sufficiency_b: {1 X: 1}
  expect:
    E: {1 X: 0.75}
- name: ends of 0.66 and 0.66, under a floor that is plywood
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: plywood}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.66}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.66 and 0.66, under a floor that is braced
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.66}
  expect:
    E: {1 X: 1.0}
- name: ends of 0.66 and 0.66, under a floor that is other
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: other}
  assume:
    sufficiency_a: {1 X: 0.66}
    sufficiency_b: {1 X: 0.66}
  expect:
    E: {1 X: 1.0}
