building: {listed_wing: 南舎, listed_structure: RC, storeys_above: 3, listed_Is: 0.6, listed_CT_SD: 0.3}
cases:
  - name: a listed building at both targets
    working: With no site Z is 1.0, so Iso = 0.6 and the target for CTU·SD is 0.3.
    expect: {least_Is: 0.6, Z: 1.0, Iso: 0.6, risk: low}
    findings: [listed_zone_known]
    no_findings: [listed_strength_known, listed_kind_clear, listed_figures_used]

  - {name: a listed Is just under Iso, with: {listed_Is: 0.59}, expect: {risk: some}}
  - {name: a listed Is at half of Iso, with: {listed_Is: 0.3, listed_CT_SD: 0.15}, expect: {risk: some}}
  - {name: a listed Is under half of Iso, with: {listed_Is: 0.29}, expect: {risk: high}}
  - {name: a listed CT·SD just under its target, with: {listed_CT_SD: 0.29}, expect: {risk: some}}
  - {name: a listed CT·SD under half of its target, with: {listed_CT_SD: 0.14}, expect: {risk: high}}
  - {name: a listed Is of 3.5 for 0.35, with: {listed_Is: 3.5}, warnings: [listed_indices_agree]}
  - {name: a listed CT·SD of 2.5 for 0.25, with: {listed_CT_SD: 2.5}, warnings: [listed_indices_agree]}
  - {name: a ductile listed building, with: {listed_Is: 0.96}, no_findings: [listed_indices_agree]}

  - name: a list that gives the site
    working: With Z = 0.9, Iso = 0.54 and the target for CTU·SD is 0.27.
    with: {prefecture: 秋田県, listed_Is: 0.54, listed_CT_SD: 0.27}
    expect: {Iso: 0.54, risk: low}
    no_findings: [listed_zone_known]

  - name: a list with Is alone
    building: {listed_Is: 0.7}
    expect: {risk: low}
    findings: [listed_strength_known]

  - name: a listed building with no Is
    building: {listed_wing: 南舎}
    errors: [listed_Is]

  - name: a listed steel building at the targets of the notice
    building: {listed_structure: Ｓ, listed_Is: 0.6, listed_q: 1.0}
    expect: {risk: low}

  - name: q in the column for both
    working: 0.49 would pass as CT·SD, but as q it is under 0.5.
    building: {listed_structure: S造, listed_Is: 0.7, listed_CT_SD_or_q: 0.49}
    expect: {risk: high}

  - name: a steel building's CT·SD is not taken for q
    building: {listed_structure: S, listed_Is: 0.59, listed_CT_SD: 0.4}
    expect: {risk: some}
    findings: [listed_strength_known]

  - {name: a listed mixed structure, with: {listed_structure: RC+S}, expect: {risk: low}, findings: [listed_kind_clear]}
  - {name: a listed timber building, with: {listed_structure: W}, errors: [refused]}

  - name: figures by storey outrank the listed ones
    building:
      Z: 1.0
      listed_Is: 0.2
      frame:
        - {storey: 1, direction: X, Is: 0.7, CTU_SD: 0.4}
        - {storey: 1, direction: Y, Is: 0.8, CTU_SD: 0.4}
    expect: {least_Is: 0.7, risk: low}
    findings: [listed_figures_used]
