# The threshold, which fell from 5,000 to 4,500 after fiscal 2007.
building: cases/buildings/sound.yaml
cases:
  - name: the last day of fiscal 2007
    with: {surveyed: 2008-03-31}
    assume: {score: 5000}
    expect: {threshold: 5000, dangerous: true}
  - name: 5,001 was not dangerous
    with: {surveyed: 2008-03-31}
    assume: {score: 5001}
    expect: {dangerous: false}
  - name: the first day of fiscal 2008
    with: {surveyed: 2008-04-01}
    assume: {score: 4501}
    expect: {threshold: 4500, dangerous: false}
  - name: 4,500 is dangerous
    with: {surveyed: 2008-04-01}
    assume: {score: 4500}
    expect: {dangerous: true}
  - name: the relaxation in fiscal 2007
    with: {surveyed: 2008-03-31, relaxed_threshold: true}
    expect: {threshold: 5500}
  - name: the relaxation since
    with: {surveyed: 2008-04-01, relaxed_threshold: true}
    expect: {threshold: 5000}
  - name: a stated date comes before the survey date
    as_of: 2010-01-01
    with: {surveyed: 2005-06-01}
    expect: {threshold: 4500}
  - name: a lowered threshold
    assume: {threshold: 4000}
    findings: [threshold_not_lowered]
