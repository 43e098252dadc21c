# Age from dates. Months are compared, and part of a year counts as a year (3.2.1, checklist 第1 1②).
building: cases/buildings/sound.yaml
cases:
  - name: exactly forty years
    working: 480 months. The day of the survey does not count.
    with: {age: null, built: 1980-03, surveyed: 2020-03-31}
    expect: {age: 40}
  - name: a month more is another year
    working: 481 months.
    with: {age: null, built: 1980-03, surveyed: 2020-04-01}
    expect: {age: 41}
  - name: a month less still rounds up
    working: 479 months.
    with: {age: null, built: 1980-03, surveyed: 2020-02-29}
    expect: {age: 40}
  - name: surveyed in the month built
    with: {age: null, built: 2020-03, surveyed: 2020-03-01}
    expect: {age: 0}
  - name: a stated age that agrees with the dates
    with: {age: 41, built: 1980-03, surveyed: 2020-04-01}
    expect: {age: 41}
    no_findings: [age_agrees_with_dates]
  - name: a stated age that was rounded down
    with: {age: 40, built: 1980-03, surveyed: 2020-04-01}
    findings: [age_agrees_with_dates]
  - name: built after the survey
    with: {age: null, built: 2020-04, surveyed: 2020-03-31}
    errors: [built_before_survey]
  - name: a survey of Reiwa 6 written as Heisei 6
    with: {age: null, built: 1975-03, surveyed: 1994-06-01}
    findings: [survey_date_in_era]
  - name: a survey of Heisei 29 written as Reiwa 29
    with: {age: null, built: 1985-03, surveyed: 2047-06-01}
    findings: [survey_date_in_era]
  - name: Showa 44 written as Meiji 44
    with: {age: null, built: 1911-03, surveyed: 2020-06-01}
    findings: [built_in_era]
