format: 1
sections:
  building: {inputs: [diagnosis_level]}
  demand: {inputs: [G, U]}
  strength: {inputs: [members, contribution_in_groups, keep_CTU_SD]}
  shape: {inputs: [SD, shape, Rl, Rn]}
  condition: {inputs: [T]}
  published:
    title: {ja: 公表された診断結果, en: A published result}
    folded: true
    inputs:
      [listed_facility, listed_wing, listed_year, listed_structure, listed_Is, listed_CT_SD, listed_q, listed_CT_SD_or_q]
