# Chloride in the concrete, converted to a share of the aggregate (5.2.3 (3)(a)(iv)).
building: cases/buildings/sound.yaml
cases:
  - name: the sand carries it
    working: (0.03 + 0.036) / 2 / 0.3.
    with: {chloride_samples: [0.03, 0.036]}
    expect: {chloride: 0.11, carbonation_grade: 0.5}
    no_findings: [two_chloride_samples, chloride_samples_shown]
  - name: exactly 0.1% of the sand
    with: {chloride_samples: [0.03, 0.03]}
    expect: {chloride: 0.1, carbonation_grade: 1.0}
  - name: the gravel carries it
    working: 0.033 / 0.5.
    with: {chloride_samples: [0.03, 0.036], salty_aggregate: coarse}
    expect: {chloride: 0.066, carbonation_grade: 1.0}
  - name: both carry it
    working: 0.088 / 0.8.
    with: {chloride_samples: [0.088, 0.088], salty_aggregate: both}
    expect: {chloride: 0.11}
  - name: the share is known from the mix
    working: 0.033 / 0.33.
    with: {chloride_samples: [0.03, 0.036], salty_share: 0.33}
    expect: {chloride: 0.1}
  - name: one sample is too few
    with: {chloride_samples: [0.05]}
    findings: [two_chloride_samples]
  - name: a figure with no samples says what it is taken for
    with: {chloride: 0.05}
    expect: {carbonation_grade: 1.0}
    findings: [chloride_samples_shown]
  - name: the figure given was not converted
    with: {chloride: 0.05, chloride_samples: [0.05, 0.05]}
    expect: {chloride: 0.05}
    findings: [chloride_agrees_with_samples]
