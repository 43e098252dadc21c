# The score and the verdict.
building: cases/buildings/sound.yaml
cases:
  - name: 4,500 is dangerous
    assume: {structural: 100, soundness: 50, location: 0.9}
    expect: {score: 4500, threshold: 4500, dangerous: true}
  - name: 4,501 is not
    assume: {score: 4501}
    expect: {dangerous: false}
  - name: 5,000 is dangerous under the relaxation
    with: {relaxed_threshold: true}
    assume: {score: 5000}
    expect: {threshold: 5000, dangerous: true}
  - name: 5,001 is not
    with: {relaxed_threshold: true}
    assume: {score: 5001}
    expect: {dangerous: false}
  - name: a lowered threshold
    assume: {threshold: 4000}
    findings: [threshold_not_lowered]
  - name: a raised threshold
    assume: {threshold: 5000}
    no_findings: [threshold_not_lowered, Is_target_not_lowered]
  - name: a lowered target for Is
    assume: {Is_target: 0.6}
    findings: [Is_target_not_lowered]
