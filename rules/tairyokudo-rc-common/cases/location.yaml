# The location factors that every edition has (3.2.4, 表5.3).
building: cases/buildings/sound.yaml
cases:
  - name: zone 1
    with: {seismic_zone: 1}
    expect: {zone_factor: 0.8}
  - name: zone 2
    with: {seismic_zone: 2}
    expect: {zone_factor: 0.85}
  - name: zone 3
    with: {seismic_zone: 3}
    expect: {zone_factor: 0.9}
  - name: zone 4
    with: {seismic_zone: 4}
    expect: {zone_factor: 1.0}
  - name: zone 1 from the prefecture
    with: {seismic_zone: null, prefecture: 東京都}
    expect: {seismic_zone: 1}
  - name: zone 2 from the prefecture
    with: {seismic_zone: null, prefecture: 新潟県}
    expect: {seismic_zone: 2}
  - name: zone 3 from the prefecture
    with: {seismic_zone: null, prefecture: 福岡県}
    expect: {seismic_zone: 3}
  - name: zone 4 from the prefecture
    with: {seismic_zone: null, prefecture: 沖縄県}
    expect: {seismic_zone: 4}
  - name: soil class 1
    with: {soil_class: 1}
    expect: {soil_factor: 1.0}
  - name: soil class 2
    with: {soil_class: 2}
    expect: {soil_factor: 0.9}
  - name: soil class 3
    with: {soil_class: 3}
    expect: {soil_factor: 0.8}
  - name: snow region other
    with: {snow_region: other}
    expect: {snow_factor: 1.0}
  - name: snow region class 2
    with: {snow_region: class_2}
    expect: {snow_factor: 0.9}
  - name: snow region class 1
    with: {snow_region: class_1}
    expect: {snow_factor: 0.8}
  - name: 0 km from the coast
    with: {coast_distance: 0}
    expect: {coast_factor: 0.8}
  - name: 5 km from the coast
    with: {coast_distance: 5}
    expect: {coast_factor: 0.8}
  - name: 5.01 km from the coast
    with: {coast_distance: 5.01}
    expect: {coast_factor: 0.9}
  - name: 8 km from the coast
    with: {coast_distance: 8}
    expect: {coast_factor: 0.9}
  - name: 8.01 km from the coast
    with: {coast_distance: 8.01}
    expect: {coast_factor: 1.0}
  - name: a Z that the notice does not have
    with: {seismic_zone: null, Z: 0.85}
    errors: [refused]
  - name: zone 1 agrees with the prefecture
    with: {seismic_zone: 1, prefecture: 東京都}
    no_findings: [zone_agrees_with_Z]
  - name: zone 2 agrees with the prefecture
    with: {seismic_zone: 2, prefecture: 新潟県}
    no_findings: [zone_agrees_with_Z]
  - name: zone 3 agrees with the prefecture
    with: {seismic_zone: 3, prefecture: 福岡県}
    no_findings: [zone_agrees_with_Z]
  - name: zone 4 agrees with the prefecture
    with: {seismic_zone: 4, prefecture: 沖縄県}
    no_findings: [zone_agrees_with_Z]
  - name: zone 4 in Tokyo
    with: {prefecture: 東京都}
    expect: {zone_factor: 1.0}
    findings: [zone_agrees_with_Z]
  - name: zone 4 with a Z of 0.9
    with: {Z: 0.9}
    findings: [zone_agrees_with_Z]
  - name: zone 2 in Kushiro
    working: The notice does not list 釧路市, so Z = 1.0, which is zone 1.
    with: {seismic_zone: 2, prefecture: 北海道, municipality: 釧路市}
    findings: [zone_agrees_with_Z]
  - name: a city in two zones takes the lower factor
    working: 高松市 has Z = 0.9 or 1.0, which are zones 2 (0.85) and 1 (0.8).
    with: {seismic_zone: null, prefecture: 香川県, municipality: 高松市}
    expect: {zone_factor: 0.8}
    findings: [former_municipality_needed]
  - name: either zone of Takamatsu may be stated
    with: {seismic_zone: 2, prefecture: 香川県, municipality: 高松市}
    no_findings: [zone_agrees_with_Z, former_municipality_needed]
  - name: either zone of Hita may be stated
    with: {seismic_zone: 3, prefecture: 大分県, municipality: 日田市}
    no_findings: [zone_agrees_with_Z, former_municipality_needed]
  - name: but not a third
    with: {seismic_zone: 3, prefecture: 香川県, municipality: 高松市}
    findings: [zone_agrees_with_Z]
  - name: nor the other once the address settles it
    with: {seismic_zone: 2, prefecture: 香川県, municipality: 高松市牟礼町}
    findings: [zone_agrees_with_Z]
  - name: a stated zone is used though the name is not known
    with: {seismic_zone: 2, prefecture: 北海道, municipality: Sapporo}
    expect: {zone_factor: 0.85}
    findings: [address_is_known]
  - name: a stated zone needs no city in a split prefecture
    with: {seismic_zone: 2, prefecture: 北海道}
    expect: {zone_factor: 0.85}
    no_findings: [zone_agrees_with_Z]
